"""Factors over coefficients that have variables, or whose fractions are easier to work in.

By Gauss's lemma, a primitive polynomial has the same factors over a gcd domain and its fractions.
"""

from collections.abc import Callable
from functools import partial
from typing import Any

import symcore as sc
from symcore_factor.results import Factors, in_rank_order, with_constant
from symcore_integers import QQ
from symcore_polynomials import DensePolynomialRing

_DOMAIN = sc.Over(sc.PolynomialAlgebra, sc.GcdDomain)


def _primitive(ring: Any, f: Any) -> Any:
    is_field = isinstance(ring.base, sc.Field)
    return ring.normalize(f if is_field else sc.dispatch("primitive_part", ring)(f))


def _brought_back(ring: Any, factors: Factors, back: Callable[[Any], Any]) -> Factors:
    """Convert factors from another ring, and drop those that are constants here."""
    converted = [(back(g), count) for g, count in factors]
    return [(_primitive(ring, g), k) for g, k in converted if ring.to_constant(g) is None]


def _flattened(operation: str, ring: Any, f: Any) -> Any:
    maps = sc.dispatch("flatten", ring)()
    _, factors = sc.dispatch(operation, maps.flat)(maps.there(_primitive(ring, f)))
    factors = _brought_back(ring, factors, maps.back)
    return with_constant(
        ring, f, in_rank_order(ring, factors) if operation == "factor" else factors
    )


def _cannot_flatten(operation: str, ring: sc.Ring) -> str | None:
    if not sc.can_compute("flatten", ring):
        return "needs variables in the coefficients, and a ring for all of them"
    flat = sc.dispatch("flatten", ring)().flat
    return None if sc.can_compute(operation, flat) else f"needs {operation} in {flat}"


def _over_fractions(ring: Any) -> Any:
    """Return the ring over the fractions of numbers that have coordinates in ZZ; or else None."""
    base = ring.base
    if isinstance(base, sc.Field) or not isinstance(base, sc.ModularImages):
        return None
    if not base.ground.is_integers or (base.is_integers and isinstance(ring, DensePolynomialRing)):
        return None
    try:
        field = sc.common_ring(base, QQ)
    except sc.CoercionError:
        return None
    return ring.over(field) if isinstance(field, sc.ModularImages) else None


def _lacks_fractions(ring: sc.Ring) -> str | None:
    if (larger := _over_fractions(ring)) is None:
        return "needs the integers of a number field"
    return None if sc.can_compute("factor", larger) else f"needs factor in {larger}"


@sc.algorithm(
    "factor",
    "fractions",
    _DOMAIN,
    invalid_for=_lacks_fractions,
    priority=-1,
    cost="one factoring over the fractions",
)
def _through_fractions(ring: Any, f: Any) -> Any:
    larger = _over_fractions(ring)

    def cleared(g: Any) -> Any:
        terms, field = dict(larger.terms(g)), larger.base
        numerators, _ = field.coordinates(field.vectors.pack(terms.values()))
        values = ring.base.from_coordinates(numerators, 1)
        return ring.from_terms(dict(zip(terms, values, strict=True)))

    _, factors = sc.dispatch("factor", larger)(sc.convert(larger, ring.element(f)))
    return with_constant(ring, f, in_rank_order(ring, _brought_back(ring, factors, cleared)))


ALGORITHMS = (
    _through_fractions,
    *(
        sc.Algorithm(
            operation,
            "flatten",
            _DOMAIN,
            partial(_flattened, operation),
            invalid_for=partial(_cannot_flatten, operation),
            priority=15,
            cost="the same in all the variables",
        )
        for operation in ("factor", "square_free_decomposition")
    ),
)
