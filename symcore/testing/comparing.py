"""One algorithm against another, through the functions that users call."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any

from symcore.edge.element import Element
from symcore.edge.elements import Elements
from symcore.edge.pairs import make_elements
from symcore.engine.declarations import Algorithm, Operation
from symcore.engine.dispatching import can_compute, operations
from symcore.engine.plan import Plan
from symcore.engine.scope import Scope, current, entered
from symcore.errors import (
    ConformanceError,
    LimitError,
    NoAlgorithmError,
    SymcoreError,
    shorten,
)
from symcore.rings.algebra import Algebra
from symcore.rings.base import Ring
from symcore.testing.laws import same
from symcore.testing.sampling import Sampler

_UNUSED = object()
_Call = tuple[Operation, Sequence[Any]]


class Comparison:
    """Calls that reach an operation in a ring, with the outcomes that are taken to be right."""

    def __init__(self, reference: Algorithm, ring: Ring, sampler: Sampler) -> None:
        self.ring, self.by = ring, reference.name
        calls = list(_calls_for(reference.operation, ring, sampler))
        pairs = zip(calls, _outcomes(reference, ring, calls), strict=True)
        self.cases = [pair for pair in pairs if pair[1] is not _UNUSED]

    def check(self, algorithm: Algorithm) -> bool:
        """Raise if an algorithm disagrees. Return False if it could take none of the calls."""
        compared = False
        results = _outcomes(algorithm, self.ring, [call for call, _ in self.cases])
        for (call, expected), found in zip(self.cases, results, strict=True):
            if found is not _UNUSED and not _agree(found, expected):
                show = _show_raw if _show(found) == _show(expected) else _show
                gives = f"{show(found)}, but {self.by} gives {show(expected)}"
                raise _failure(algorithm, self.ring, call, gives)
            compared |= found is not _UNUSED and not isinstance(found, SymcoreError)
        return compared


def _calls_for(name: str, ring: Ring, sampler: Sampler) -> Iterator[_Call]:
    """Yield calls of an operation's function or, if it has none, of all that might use it."""
    every = operations()
    for operation in [every[name]] if every[name].function else every.values():
        if operation.function and (operation.name == name or can_compute(operation.name, ring)):
            for arguments in sampler.calls(operation, ring):
                yield operation, arguments


def _outcomes(algorithm: Algorithm, ring: Ring, calls: Iterable[_Call]) -> Iterator[Any]:
    """Make calls in which `algorithm` does its operation's work. Errors are outcomes too."""
    outer, used = current.get(), False

    def forced(*operands: Any) -> Any:
        nonlocal used
        with entered(outer):  # its own sub-calls follow the policy
            if algorithm.invalid_on and (why := algorithm.invalid_on(ring, *operands)):
                raise NoAlgorithmError(why)
            used = True
            return algorithm.run(ring, *operands)

    def intercept(plan: Plan) -> Callable[..., Any]:
        is_ours = plan.operation.name == algorithm.operation and plan.ring == ring
        return forced if is_ours else plan.compile()

    scope = Scope(outer, observer=intercept)  # one for all calls, which so share their plans
    for operation, arguments in calls:
        assert operation.function
        try:
            with entered(scope):
                result = operation.function(*arguments)
        except (NoAlgorithmError, LimitError):
            result = _UNUSED
        except SymcoreError as error:
            result = error
        except Exception as error:
            if used:
                raise _failure(algorithm, ring, (operation, arguments), _show(error)) from error
            call = f"{operation.name}({', '.join(map(_show, arguments))})"
            raise ConformanceError(f"in {ring}, {call} raises {_show(error)}") from error
        if used and not _is_normal(result):
            gives = f"{_show_raw(result)}, which is not in normal form"
            raise _failure(algorithm, ring, (operation, arguments), gives)
        yield result if used else _UNUSED
        used = False


def _is_normal(result: Any) -> bool:
    """Tell whether each polynomial in a result is what its own terms would make."""
    if isinstance(result, list | tuple):
        return all(map(_is_normal, result))
    if not (isinstance(result, Element) and isinstance(ring := result.ring, Algebra)):
        return True
    try:
        rebuilt = ring.from_terms(dict(ring.terms(value := result.value)))
        # The difference from itself is 0, or the unknown terms of a series.
        return bool(rebuilt == value or ring.add(rebuilt, ring.sub(value, value)) == value)
    except Exception:  # noqa: BLE001 (a wrong raw value can fail in any way)
        return False


def _agree(found: Any, expected: Any) -> bool:
    if isinstance(expected, SymcoreError) or isinstance(found, SymcoreError):
        return type(found) is type(expected)
    if isinstance(expected, list | tuple) and isinstance(found, list | tuple):
        return len(found) == len(expected) and all(map(_agree, found, expected))
    if isinstance(expected, Elements) and isinstance(found, Elements):
        entries = (make_elements(each.ring, each.vector) for each in (found, expected))
        return found.shape == expected.shape and _agree(*entries)
    if isinstance(expected, Element) and isinstance(found, Element):
        return found.ring == expected.ring and same(found.ring, found.value, expected.value)
    return bool(found == expected)


def _show(value: Any) -> str:
    if isinstance(value, Exception):
        return shorten(f"{type(value).__name__}: {value}", 200)
    try:
        return shorten(repr(value), 200)
    except Exception:  # noqa: BLE001 (a wrong raw value may not even print)
        return _show_raw(value)


def _show_raw(value: Any) -> str:
    if isinstance(value, list | tuple):
        return f"({shorten(', '.join(map(_show_raw, value)), 200)})"
    return shorten(f"the raw value {getattr(value, 'value', value)!r}", 200)


def _failure(algorithm: Algorithm, ring: Ring, call: _Call, gives: str) -> ConformanceError:
    operation, arguments = call
    return ConformanceError(
        f"{algorithm.operation}:{algorithm.name} is wrong in {ring}: "
        f"{operation.name}({', '.join(map(_show, arguments))}) gives {gives}"
    )
