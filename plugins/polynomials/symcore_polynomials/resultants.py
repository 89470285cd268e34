"""The resultant by plain divisions, for algorithms whose coefficients may turn out to be no field.

With r = a mod b, res(a, b) = (-1)^(deg a deg b) lc(b)^(deg a - deg r) res(b, r).
"""

from typing import Any

from symcore_polynomials.dense import DensePolynomialRing, Vector


def resultant_by_steps(ring: DensePolynomialRing, a: Vector, b: Vector) -> Any:
    """Take Euclid's steps. One that meets a non-unit raises `NotInvertibleError`."""
    base, result = ring.base, ring.base.one
    while len(b) > 1 and (r := ring.divrem(a, b)[1]):
        result = base.mul(result, base.pow(b[-1], len(a) - len(r)))
        a, b, result = b, r, result if len(a) % 2 or len(b) % 2 else base.neg(result)
    return base.mul(result, base.pow(b[0], len(a) - 1)) if len(b) == 1 else base.zero
