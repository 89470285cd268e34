"""The discriminant: (-1)^(n (n - 1) / 2) res(f, f') / lc(f), for f of degree n.

The formula counts f' as of degree n - 1. In characteristic p it can be lower, and each degree that
it lacks is another factor lc(f).
"""

from typing import Any

import symcore as sc
from symcore_euclid.many.elimination import eliminate
from symcore_euclid.validity import lacks
from symcore_integers import ZZ
from symcore_polynomials import PolynomialRing


def discriminant(
    f: object, *, variable: object = None, algorithm: str | sc.Algorithm | None = None
) -> Any:
    """Return the discriminant, which is 0 if f has a repeated root or is constant.

    Of many variables it eliminates `variable`, or the first. The result is then in the same ring.
    """
    return eliminate("discriminant", (f,), variable, algorithm)


@sc.algorithm(
    "discriminant",
    "resultant",
    PolynomialRing,
    invalid_for=lacks("resultant"),
    priority=10,
    cost="one resultant",
)
def _by_resultant(ring: PolynomialRing, f: Any) -> Any:
    base, n, lead = ring.base, ring.degree(f), ring.leading_coefficient(f)
    if ring.is_zero(slope := sc.dispatch("derivative", ring)(f)):
        return base.zero
    value, lacking = sc.dispatch("resultant", ring)(f, slope), n - 1 - ring.degree(slope)
    value = base.mul(value, base.pow(lead, lacking - 1)) if lacking else base.exact_div(value, lead)
    return base.neg(value) if n % 4 > 1 else value


@sc.algorithm(
    "discriminant",
    "integers",
    sc.Over(PolynomialRing, sc.IntegerLift),
    invalid_for=lambda ring: (
        "is for residues that may be zero divisors"
        if isinstance(ring.base, sc.IntegralDomain)
        else None
    ),
    cost="one discriminant over the integers",
)
def _over_integers(ring: Any, f: Any) -> Any:
    """The discriminant is a polynomial in the coefficients, and a lift keeps the degree."""
    above = ring.over(ZZ)
    lifted = above.map_coefficients(ring.base.lift, ring, f)
    return ring.base.from_int(sc.dispatch("discriminant", above)(lifted))


OPERATIONS = (
    sc.Operation("discriminant", function=discriminant, keywords={"variable": "name"}, exact=True),
)
ALGORITHMS = (_by_resultant, _over_integers)
