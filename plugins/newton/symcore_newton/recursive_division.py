"""Division with remainder by halves of the quotient, in O(M(n) log n).

It needs no inverse. Over the integers, that of a divisor has coefficients of about n times its
bits, even where the quotient's are short. Here nothing is larger than the result.
"""

import math

import symcore as sc
from symcore_polynomials import DensePolynomialRing
from symcore_polynomials.costs import DISPATCH, sums, unless_rounding
from symcore_polynomials.dense import Vector
from symcore_polynomials.schoolbook import divrem as schoolbook


def _estimate(c: sc.Estimator, count: int, m: int) -> float:
    """Estimate the division of the tops and the product that it owes, or else the two halves."""
    if count < 4 or m < 8:
        return math.inf
    if m >= 1.5 * count:
        owed = 1.25 * c.product(count, m - count)  # as measured against Newton's division
        return c.of("divrem", count, count) + owed + sums(c, 7, m / 3)
    return 2 * (c.of("divrem", count / 2, m) + DISPATCH) + sums(c, 9, (count + m) / 6)


@sc.algorithm(
    "divrem",
    "divide-and-conquer",
    DensePolynomialRing,
    from_size=unless_rounding,
    estimate=_estimate,
    priority=20,
    cost="O(M(n) log n)",
)
def divrem(ring: DensePolynomialRing, a: Vector, b: Vector) -> tuple[Vector, Vector]:
    """Find the upper half of the quotient, and from what remains, the lower."""
    count = len(a) - len(b) + 1
    if count <= 1:
        return schoolbook.run(ring, a, b)  # type: ignore[no-any-return]
    if (drop := len(b) - count) > 0:  # the quotient depends on the top `count` coefficients alone
        quotient, top = ring.divrem(a[drop:], b[drop:])
        owed = ring.mul(quotient, ring.bulk.trim(b[:drop]))
        return quotient, ring.sub(ring.bulk.concat([a[:drop], top]), owed)
    half = count // 2
    high, rest = ring.divrem(a[half:], b)
    low, remainder = ring.divrem(ring.join([a[:half], rest], half), b)
    return ring.join([low, high], half), remainder


ALGORITHMS = (divrem,)
