"""Euclid's algorithm: gcd(a, b) = gcd(b, a mod b), until b is 0.

The extended form writes each remainder as r = s a + t b, by applying each step to s and t too.
"""

from collections import deque
from collections.abc import Iterator
from typing import Any, NamedTuple

import symcore as sc
from symcore_euclid.validity import not_euclidean
from symcore_polynomials import PolynomialRing


class Row(NamedTuple):
    """A remainder r = s a + t b."""

    r: Any
    s: Any
    t: Any

    def normalized(self, ring: Any) -> "Row":
        """Return the multiple whose remainder is in normal form."""
        unit = ring.normal_unit(self.r)
        return self if unit == ring.one else Row(*[ring.mul(x, unit) for x in self])


def step(ring: Any, upper: Row, lower: Row) -> tuple[Any, Row]:
    """Return the quotient of two rows' remainders, and the next row."""
    q, r = ring.divrem(upper.r, lower.r)
    return q, Row(
        r, ring.sub(upper.s, ring.mul(q, lower.s)), ring.sub(upper.t, ring.mul(q, lower.t))
    )


def first_rows(ring: sc.Ring, a: Any, b: Any) -> tuple[Row, Row]:
    """Return the rows of a and b themselves."""
    return Row(a, ring.one, ring.zero), Row(b, ring.zero, ring.one)


def rows(ring: Any, a: Any, b: Any) -> Iterator[Row]:
    """Yield the rows from that of a to that of 0, each up to a unit."""
    upper, lower = first_rows(ring, a, b)
    if isinstance(ring, sc.EuclideanDomain):  # on negative integers, cofactors would not be least
        upper, lower = upper.normalized(ring), lower.normalized(ring)
    yield upper
    swells = _swells(ring)
    while not ring.is_zero(lower.r):
        yield lower
        upper, lower = lower, step(ring, upper, lower)[1]
        if swells:
            lower = lower.normalized(ring)
    yield lower


def finished(ring: Any, last: Row) -> Row:
    """Turn the last row that is not 0 into the result of `xgcd`."""
    return Row(ring.zero, ring.zero, ring.zero) if ring.is_zero(last.r) else last.normalized(ring)


def _swells(ring: sc.Ring) -> bool:
    """Tell whether remainders have to be made monic to keep their coefficients small."""
    return isinstance(ring, PolynomialRing) and ring.base.order is None


@sc.algorithm("gcd", "euclid", sc.Ring, invalid_for=not_euclidean, priority=2, cost="O(n^2)")
def gcd(ring: Any, a: Any, b: Any) -> Any:
    """Divide until nothing remains."""
    swells = _swells(ring)
    while not ring.is_zero(b):
        a, b = b, ring.divrem(a, b)[1]
        if swells:
            b = ring.normalize(b)
    return ring.normalize(a)


@sc.algorithm("xgcd", "euclid", sc.Ring, invalid_for=not_euclidean, priority=2, cost="O(n^2)")
def xgcd(ring: Any, a: Any, b: Any) -> Row:
    """Keep the row before the one of 0."""
    return finished(ring, deque(rows(ring, a, b), maxlen=2)[0])


ALGORITHMS = (gcd, xgcd)
