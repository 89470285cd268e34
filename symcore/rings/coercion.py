"""How values enter rings: silently along canonical maps, or on request by `ring(value)`."""

from __future__ import annotations

import math
import numbers
import operator
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import reduce
from itertools import islice
from typing import TYPE_CHECKING, Any, NamedTuple

from symcore.engine.limits import check_limit, current_limits
from symcore.engine.loading import missing_plugin_advice, registry
from symcore.errors import ArgumentError, CoercionError, shorten
from symcore.rings import element as elements

if TYPE_CHECKING:
    from symcore.rings.base import Ring

_ring_of, _value_of = operator.attrgetter("_ring"), operator.attrgetter("_value")


class Operands(NamedTuple):
    """Values in their common ring. `wrap` makes a result an element, or plain if all were."""

    ring: Any
    values: Sequence[Any]
    wrap: Callable[[Any], Any]


def embedding(source: Ring, target: Ring) -> Callable[[Any], Any] | None:
    """Return the canonical map between two rings' raw values, or None."""
    if source is target or source == target:
        return _same
    if source.is_integers:
        return lambda a: target.from_int(source.to_number(a))
    return target.embedding(source)


def common_ring(first: Ring, second: Ring) -> Ring:
    """Return the ring in which elements of two rings meet."""
    if embedding(second, first):
        return first
    if embedding(first, second):
        return second
    found = {first.extended_to(second), second.extended_to(first)} - {None}
    if len(found) != 1 or (ring := found.pop()) is None:
        raise CoercionError(f"{first} and {second} have no common ring; convert one operand first")
    return ring


def number_ring(kind: type) -> Any:
    """Return the ring of plain `int` or `Fraction` values."""
    ring = registry().number_rings.get(kind)
    if ring is None:
        raise CoercionError(
            f"no loaded plugin has a ring for {kind.__name__}. {missing_plugin_advice()}"
        )
    return ring


def is_operand(value: object) -> bool:
    """Tell whether a value is an element or a number."""
    return isinstance(value, elements.Element | numbers.Number)


def unify(*values: Any) -> Operands:
    """Bring elements and plain numbers into their common ring."""
    ring = _meeting_ring(None, values)
    plain = not any(isinstance(value, elements.Element) for value in values)
    return Operands(
        ring, [convert(ring, v) for v in values], ring.to_number if plain else ring.element
    )


def unify_vector(values: Any, start: Ring | None = None) -> Operands:
    """Like `unify` for many values, giving a vector. The common ring also takes `start`."""
    values = _materialize(values)
    kinds = _kinds(values)
    ring = _meeting_ring(start, _representatives(values, kinds))
    plain = start is None and not any(issubclass(kind, elements.Element) for kind in kinds)
    return Operands(ring, _pack(ring, values, kinds), ring.to_number if plain else ring.element)


def convert_vector(ring: Ring, values: Any) -> Sequence[Any]:
    """Like `convert` for many values, giving a vector."""
    values = _materialize(values)
    return _pack(ring, values, _kinds(values))


def convert(ring: Ring, value: Any) -> Any:
    """Return the raw value that `ring(value)` wraps."""
    if type(value) is int:
        return ring.from_int(value)
    if isinstance(value, elements.Element):
        return _convert_element(ring, value.ring, value.value)
    if isinstance(value, str):
        from symcore.text.evaluation import parse

        return parse(ring, value)
    if type(value).__module__.startswith("sympy.") and hasattr(value, "free_symbols"):
        from symcore.text.sympy_bridge import from_sympy

        return from_sympy(ring, value)
    if isinstance(value, numbers.Integral):
        return ring.from_int(int(value))
    if isinstance(value, numbers.Rational):
        parts = (ring.from_int(int(part)) for part in (value.numerator, value.denominator))
        return ring.exact_div(*parts) if value.denominator != 1 else next(parts)
    if isinstance(value, numbers.Number):
        return ring.from_float(value)
    if (converted := ring.from_other(value)) is not None:
        return converted
    if hasattr(value, "__index__") and not isinstance(value, Iterable):
        return ring.from_int(operator.index(value))
    raise CoercionError(f"cannot make an element of {ring} from {type(value).__name__}")


def as_integer(value: Any, role: str, minimum: int | None = None) -> int:
    """Check an argument that has to be a plain integer, such as a length or an exponent."""
    try:
        number = int(operator.index(value))
    except TypeError:
        shown = repr(value) if isinstance(value, float) else type(value).__name__
        raise CoercionError(f"{role} must be an integer, not {shown}") from None
    if minimum is not None and number < minimum:
        shown = f", not {number}" if number > -(10**20) else ""
        raise ArgumentError(f"{role} must be at least {minimum}{shown}")
    return number


def as_list(values: Any) -> list[Any]:
    """Check an argument that has to be a sequence."""
    return list(_materialize(values))


def refuse_float(ring: object, number: object) -> CoercionError:
    """Build the error for a float in an exact ring, with the exact spelling where there is one."""
    from fractions import Fraction

    text, hint = shorten(str(number)), "use integers and fractions"
    try:
        if math.isfinite(size := float(text)) and (size or "e" not in text.lower()):
            hint = f"write {shorten(str(Fraction(text)))!r} instead"
    except ValueError:
        pass
    return CoercionError(f"{ring} is exact, and refuses the floating-point number {text}: {hint}")


def _same(value: Any) -> Any:
    return value


def _convert_element(ring: Ring, source: Ring, value: Any) -> Any:
    if canonical := embedding(source, ring):
        return canonical(value)
    modulus, target = source.characteristic, ring.characteristic
    if not (modulus and target and modulus % target):  # a lift to characteristic 0 is allowed
        if (number := source.to_number(value)) is not None:
            return convert(ring, number)
        if (converted := ring.from_element(source, value)) is not None:
            return converted
        if parts := source.as_fraction(value):
            return ring.exact_div(*(convert(ring, part) for part in parts))
    raise CoercionError(f"cannot convert {source.describe(value)} from {source} to {ring}")


def _meeting_ring(start: Ring | None, values: Iterable[Any]) -> Ring:
    rings = [start] if start else []
    for value in values:
        if isinstance(value, elements.Element):
            rings.append(value.ring)
        elif not isinstance(value, numbers.Number):
            raise CoercionError(f"expected a number or an element, not {type(value).__name__}")
        elif isinstance(value, numbers.Rational) and not isinstance(value, numbers.Integral):
            from fractions import Fraction

            rings.append(number_ring(Fraction))
    return reduce(common_ring, rings) if rings else number_ring(int)


def _materialize(values: Any) -> Any:
    if isinstance(values, str | Mapping | set | frozenset) or not isinstance(values, Iterable):
        raise CoercionError(f"expected a sequence of values, not {type(values).__name__}")
    # In GF(2^8), the integers that these yield would all be 0 or 1.
    if isinstance(values, bytes | bytearray) or _holds_field_indices(values):
        raise CoercionError(
            f"{type(values).__name__} is ambiguous here: map from_index over it for the elements "
            "with these numbers, or pass a list for the integers"
        )
    if isinstance(values, range):
        check_limit("degree", (values.stop - values.start) // values.step - 1)
    elif hasattr(values, "dtype"):
        if getattr(values, "ndim", 1) != 1 or hasattr(values, "mask"):
            raise CoercionError("an array of values must have one dimension, and no mask")
        values = values.__array__()  # type: ignore[attr-defined]
        if values.dtype.kind not in "iu":
            return values.tolist()
    elif not isinstance(values, list | tuple):
        values = list(islice(values, current_limits().degree + 2))
    check_limit("degree", len(values) - 1)
    return values


def _holds_field_indices(values: Any) -> bool:
    """Tell whether this is an array of the library galois, over a field that is not prime."""
    return hasattr(values, "dtype") and getattr(type(values), "is_extension_field", False)


def _kinds(values: Any) -> set[type]:
    return set(map(type, values)) if isinstance(values, list | tuple) else {int}


def _representatives(values: Any, kinds: set[type]) -> Any:
    if kinds <= {int}:
        return ()
    return values[:1] if _share_a_ring(values, kinds) else values


def _share_a_ring(values: Any, kinds: set[type]) -> bool:
    if len(kinds) != 1 or not issubclass(next(iter(kinds)), elements.Element):
        return False
    return operator.countOf(map(_ring_of, values), values[0].ring) == len(values)


def _pack(ring: Ring, values: Any, kinds: set[type]) -> Sequence[Any]:
    if kinds <= {int}:
        return ring.vectors.from_ints(values)
    if _share_a_ring(values, kinds) and values[0].ring == ring:
        return ring.vectors.pack(list(map(_value_of, values)))
    return ring.vectors.pack([convert(ring, value) for value in values])
