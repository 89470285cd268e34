"""The two checks: of a ring, and of an algorithm."""

import inspect
import traceback
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from typing import Any

from symcore.engine import ring_names
from symcore.engine.candidates import find_operation
from symcore.engine.declarations import Algorithm
from symcore.engine.dispatching import operations
from symcore.engine.loading import registry
from symcore.engine.plan import Planner
from symcore.engine.scope import current
from symcore.engine.typechecks import check_fields, check_type
from symcore.errors import (
    CoercionError,
    ConformanceError,
    NoAlgorithmError,
    ParseError,
    PluginError,
    shorten,
)
from symcore.rings.algebra import fresh_name
from symcore.rings.base import Ring
from symcore.testing.comparing import Comparison
from symcore.testing.laws import LAWS, Law
from symcore.testing.report import Report, announced
from symcore.testing.sampling import Sampler


def check_ring(ring: Ring | str, *, samples: Iterable[object] = (), seed: int = 0) -> Report:
    """Check the laws that a ring claims, and then the algorithms on polynomials over it.

    Values come from `ring.sample`, mixed with any `samples`. A broken law raises
    `ConformanceError`. A check that cannot run is in the report, and in a warning.
    """
    ring = ring_names.ring(ring)
    report = Report(str(ring))
    for name in ("characteristic", "order", "is_exact"):
        if callable(getattr(ring, name)):
            raise ConformanceError(f"{name} of {ring} must be an attribute or a property")
    try:
        hash(ring)
        sampler = Sampler(ring, seed, samples)
    except Exception as error:
        problem = f"{ring} must be hashable, and able to make samples"
        raise ConformanceError(f"{problem}: {error!r}{_blame(ring, '', error)}") from error
    if sampler.is_blind:
        report.skipped["values other than integers"] = "define sample(), or pass samples="
    for law in LAWS:
        if isinstance(ring, law.protocol):
            _check_law(law, sampler, report)
    if (polynomials := _polynomials_over(ring)) is None:
        report.skipped["algorithms"] = "no loaded plugin has polynomials"
        return announced(report)
    for name, operation in operations().items():
        # Tables, such as matrices, have their entries in the ring itself.
        place = ring if any(map(callable, operation.arguments)) else polynomials
        usable = current.get().planner.plan(name, place).usable
        if len(usable) > 1:
            reference, *others = _simplest_first(usable, place)
            comparison = Comparison(reference, place, sampler)
            if not (comparison.cases or operation.function):
                continue  # a step inside other operations, which takes longer operands to reach
            for each in others:
                _compare(each, comparison, f"{name}:{each.name}", report)
    return announced(report)


def check_algorithm(
    algorithm: Algorithm,
    rings: Iterable[Ring | str] | None = None,
    *,
    reference: Callable[..., Any] | None = None,
    seed: int = 0,
) -> Report:
    """Check an algorithm in each of `rings`, and in polynomials over each, where it is valid.

    By default the rings are `sample_rings()`, and the right result is that of the operation's
    simplest algorithm. `reference(ring, *operands)`, on raw values, can take its place.
    """
    check_type(algorithm, Algorithm, "check_algorithm takes an Algorithm", CoercionError)
    check_fields(algorithm, PluginError)
    name = find_operation(algorithm.operation).name
    report = Report(f"{name}:{algorithm.name}")
    for base in sample_rings() if rings is None else map(ring_names.ring, rings):
        for ring in filter(None, (base, _polynomials_over(base))):
            plan = Planner(()).plan(name, ring)
            if plan.invalidity(algorithm):
                continue
            rivals = [each for each in plan.usable if each is not algorithm]
            if reference:
                rivals = [Algorithm(name, "the reference", Ring, reference)]
            if not rivals:
                report.skipped[str(ring)] = "there is no other algorithm; pass reference="
                continue
            comparison = Comparison(_simplest_first(rivals, ring)[0], ring, Sampler(base, seed))
            _compare(algorithm, comparison, str(ring), report)
    if not report.passed:
        raise ConformanceError(f"nothing was checked, as no ring suits it. {report}")
    return announced(report)


def sample_rings() -> list[Ring]:
    """Return the rings that the loaded plugins offer for tests."""
    found = []
    for name in registry().sample_rings:
        try:
            found.append(ring_names.ring(name))
        except (ParseError, NoAlgorithmError):  # its name needs a plugin that is not loaded
            continue
    return found


def _check_law(law: Law, sampler: Sampler, report: Report) -> None:
    ring = sampler.ring
    _, *names = inspect.signature(law.holds).parameters
    for values in sampler.tuples(len(names)):
        cause = None
        try:
            if law.holds(ring, *values):
                continue
        except NoAlgorithmError as error:
            report.skipped[law.name] = str(error)
            report.passed[:] = [each for each in report.passed if each != law.name]
            return
        except Exception as error:  # noqa: BLE001 (it is raised again below, as the cause)
            cause = error
        shown = [
            f"{name} = {_show(ring, value)}" for name, value in zip(names, values, strict=True)
        ]
        where = f" for {', '.join(shown)}" if shown else ""
        why = f" ({type(cause).__name__}: {cause})" if cause else ""
        broken = f'{ring} breaks the law "{law.name}"{where}{why}'
        raise ConformanceError(broken + _blame(ring, law.suspects, cause)) from cause
    if law.name not in report.passed and law.name not in report.skipped:
        report.passed.append(law.name)


def _blame(ring: Ring, suspects: str, cause: BaseException | None) -> str:
    """Name the ring's own method in which an exception arose, or else the suspects."""
    for frame, _ in traceback.walk_tb(cause.__traceback__ if cause else None):
        for name, method in inspect.getmembers_static(type(ring), inspect.isfunction):
            if method.__code__ is frame.f_code and not method.__module__.startswith("symcore."):
                suspects = name
    return f". Look at {suspects}" if suspects else ""


def _show(ring: Ring, value: Any) -> str:
    with suppress(Exception):  # the text may be the very thing that is broken
        if ring(text := ring.format(value)).value == value:
            return shorten(text)
    return shorten(repr(value))


def _polynomials_over(ring: Ring) -> Any:
    try:
        return ring[fresh_name(ring)]
    except ParseError:
        return None


def _simplest_first(algorithms: Sequence[Algorithm], ring: Ring) -> list[Algorithm]:
    return sorted(algorithms, key=lambda each: (each.threshold(ring) != 0, each.priority))


def _compare(algorithm: Algorithm, comparison: Comparison, label: str, report: Report) -> None:
    if comparison.check(algorithm):
        report.passed.append(label)
    else:
        report.skipped[label] = f"no sample suits both it and {comparison.by}"
