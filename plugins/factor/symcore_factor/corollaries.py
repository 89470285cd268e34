"""Irreducibility and roots in every ring where some plugin can factor."""

from typing import Any

import symcore as sc
from symcore_factor.results import rank
from symcore_polynomials import DensePolynomialRing
from symcore_polynomials.dense import Vector

_DOMAIN = sc.Over(DensePolynomialRing, sc.IntegralDomain)


def _cannot_factor(ring: sc.Ring) -> str | None:
    return None if sc.can_compute("factor", ring) else "needs factor"


@sc.algorithm("is_irreducible", "factor", _DOMAIN, invalid_for=_cannot_factor, cost="one factoring")
def _is_irreducible(ring: DensePolynomialRing, f: Vector) -> bool:
    if len(f) <= 1:
        return bool(sc.dispatch("is_irreducible", ring.base)(ring.leading_coefficient(f)))
    constant, factors = sc.dispatch("factor", ring)(f)
    return ring.base.is_unit(constant) and [count for _, count in factors] == [1]


@sc.algorithm("roots", "factor", _DOMAIN, invalid_for=_cannot_factor, cost="one factoring")
def _roots(ring: DensePolynomialRing, f: Vector) -> list[Any]:
    base, (_, factors) = ring.base, sc.dispatch("factor", ring)(f)
    linear = [g for g, _ in factors if len(g) == 2 and base.is_unit(g[1])]
    return sorted((base.neg(base.exact_div(*g)) for g in linear), key=lambda r: rank(base, r))


@sc.algorithm("is_irreducible", "field", sc.Field, cost="O(1)")
def _in_a_field(_ring: sc.Ring, _a: Any) -> bool:
    """Everything in a field is 0 or a unit."""
    return False


ALGORITHMS = (_is_irreducible, _roots, _in_a_field)
