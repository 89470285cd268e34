"""The extended gcd of integers, from Python's own gcd and modular inverse."""

import math

import symcore as sc
from symcore_integers import IntegerRing


@sc.algorithm("xgcd", "python", IntegerRing, priority=5, cost="O(n^2)")
def xgcd(ring: IntegerRing, a: int, b: int) -> tuple[int, int, int]:
    """With g = gcd(a, b), the cofactor s is the inverse of a / g modulo b / g that is nearest 0."""
    g = math.gcd(a, b)
    if b == 0:
        return g, ring.normal_unit(a) if a else 0, 0
    modulus = abs(b) // g
    s = pow(abs(a) // g, -1, modulus)
    s = ring.normal_unit(a) * (s - modulus if 2 * s > modulus else s)
    return g, s, (g - s * a) // b


ALGORITHMS = (xgcd,)
