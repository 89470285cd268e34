"""The resultant over a field, by Euclid's algorithm.

With r = a mod b, res(a, b) = (-1)^(deg a deg b) lc(b)^(deg a - deg r) res(b, r).
"""

from typing import Any

import symcore as sc
from symcore_polynomials import DensePolynomialRing
from symcore_polynomials.dense import Vector


@sc.algorithm(
    "resultant",
    "euclid",
    sc.Over(DensePolynomialRing, sc.Field),
    from_size=lambda ring: 0 if ring.base.order else None,  # or else the remainders swell
    priority=10,
    cost="O(n^2)",
)
def resultant(ring: DensePolynomialRing, a: Vector, b: Vector) -> Any:
    """Divide down to a constant, and collect the factors on the way."""
    base, divide = ring.base, sc.dispatch("divrem", ring)
    factor = base.one
    while a and len(b) > 1:
        r = divide(a, b)[1]
        factor = base.mul(factor, base.pow(b[-1], len(a) - len(r)))
        if ring.degree(a) * ring.degree(b) % 2:
            factor = base.neg(factor)
        a, b = b, r
    return base.mul(factor, base.pow(b[0], ring.degree(a))) if a and b else base.zero


ALGORITHMS = (resultant,)
