"""The minimal polynomial of a: the first linear relation among 1, a, a^2, and so on."""

from collections.abc import Sequence
from functools import reduce
from typing import Any

import symcore as sc
from symcore_fields.coordinates import coordinates, dimension, floors, span_of_powers
from symcore_polynomials import polynomials_over


def _has_no_basis(ring: sc.Ring) -> str | None:
    if any(isinstance(each, sc.GcdDomain) for each in floors(ring)[1:] or [ring]):
        return None
    return "needs a finite basis over a field or a gcd domain"


def _cannot_eliminate(ring: sc.Ring, _a: Any, over: sc.Ring) -> str | None:
    if isinstance(over, sc.Field) or over == ring:
        return None
    has_gcds = isinstance(over, sc.GcdDomain) and sc.can_compute("gcd", over)
    return None if has_gcds else f"needs gcd in {over}"


@sc.algorithm(
    "minimal_polynomial",
    "elimination",
    sc.Ring,
    invalid_for=_has_no_basis,
    invalid_on=_cannot_eliminate,
    cost="n products, and O(n^3) steps below",
)
def elimination(ring: sc.Ring, a: Any, over: sc.Ring) -> Sequence[Any]:
    """Over a gcd domain, Gauss's lemma makes the relation a multiple of a monic one."""
    if over == ring:
        return over.vectors.pack([over.neg(a), over.one])
    relation = span_of_powers(ring, over, a)[1]
    return relation if relation[-1] == over.one else over.vectors.exact_div(relation, relation[-1])


def _has_no_recurrences(field: sc.FiniteField) -> str | None:
    polynomials = polynomials_over(floors(field)[-1])
    return None if sc.can_compute("berlekamp_massey", polynomials) else "needs berlekamp_massey"


@sc.algorithm(
    "minimal_polynomial",
    "recurrence",
    sc.FiniteField,
    invalid_for=_has_no_recurrences,
    from_size=24,
    priority=10,
    cost="2n products, and one recurrence",
)
def recurrence(field: sc.FiniteField, a: Any, over: sc.Ring) -> Sequence[Any]:
    """One coordinate of the powers follows the minimal polynomial as its rule.

    As that is irreducible, no shorter rule fits, unless the coordinate is always 0.
    """
    j = len(over.vectors.trim(coordinates(field, over, field.one))) - 1
    powers = field.vectors.powers(a, 2 * dimension(field, over))
    terms = over.vectors.pack([coordinates(field, over, each)[j] for each in powers])
    return sc.dispatch("berlekamp_massey", polynomials_over(over))(terms)  # type: ignore[no-any-return]


def _has_no_traces(field: sc.Field) -> str | None:
    *upper, lowest = floors(field)
    if field.characteristic != 0 or not all(hasattr(each, "trace") for each in upper):
        return "needs traces, and characteristic 0"
    return None if sc.can_compute("gcd", polynomials_over(lowest)) else "needs gcd"


@sc.algorithm(
    "minimal_polynomial",
    "traces",
    sc.Field,
    invalid_for=_has_no_traces,
    from_size=4,
    priority=10,
    cost="2n products, and one gcd",
)
def traces(field: sc.Field, a: Any, over: sc.Ring) -> Sequence[Any]:
    """Newton's identities give the characteristic polynomial, a power of the minimal one."""
    tower, sums, coefficients = floors(field), [], [over.one]  # from the top down
    for k, power in enumerate(field.vectors.powers(a, dimension(field, over) + 1)[1:], 1):
        sums.append(reduce(lambda b, floor: floor.trace(b), tower[: tower.index(over)], power))
        coefficients.append(over.exact_div(over.dot(sums[::-1], coefficients), over.from_int(-k)))
    ring, f = polynomials_over(over), over.vectors.pack(coefficients[::-1])
    repeated = sc.dispatch("gcd", ring)(f, sc.dispatch("derivative", ring)(f))
    return ring.exact_div(f, repeated)  # type: ignore[no-any-return]


ALGORITHMS = (elimination, recurrence, traces)
