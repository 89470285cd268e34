"""The half-GCD algorithm, in O(M(n) log n), for polynomials over a field.

The quotients that lower the degree by k depend only on the top 2k + 1 coefficients. So they can be
found from those alone, in two halves, and applied to the rest as one 2x2 matrix.

The operation `remainders(a, b, stop, with_matrix)` takes Euclid's steps until b has at most `stop`
coefficients. It returns that a and b, and, if asked, the product (m00, m01, m10, m11) of the steps'
matrices [[0, 1], [1, -q]].
"""

from collections.abc import Sequence
from typing import Any, TypeAlias

import symcore as sc
from symcore_euclid.classical import Row, finished, first_rows, step
from symcore_euclid.thresholds import half_gcd_from, remainders_from
from symcore_polynomials import DensePolynomialRing
from symcore_polynomials.dense import Vector

State: TypeAlias = tuple[Vector, Vector, Any]
_DOMAIN = sc.Over(DensePolynomialRing, sc.FieldLike)
_COST = "O(M(n) log n)"


@sc.algorithm("remainders", "euclid", _DOMAIN, cost="O(n^2)")
def classical(
    ring: DensePolynomialRing, a: Vector, b: Vector, stop: int, with_matrix: bool
) -> State:
    """Take one step at a time."""
    if not with_matrix:
        while len(b) > stop:
            a, b = b, ring.divrem(a, b)[1]
        return a, b, None
    upper, lower = first_rows(ring, a, b)
    while len(lower.r) > stop:
        upper, lower = lower, step(ring, upper, lower)[1]
    return upper.r, lower.r, (upper.s, upper.t, lower.s, lower.t)


@sc.algorithm("remainders", "half-gcd", _DOMAIN, from_size=remainders_from, priority=70, cost=_COST)
def half_gcd(
    ring: DensePolynomialRing, a: Vector, b: Vector, stop: int, with_matrix: bool
) -> State:
    """Drop the coefficients that cannot matter, or else go half the way twice."""
    if len(b) <= stop:
        return a, b, (ring.one, ring.zero, ring.zero, ring.one)
    recurse, bulk, degree = sc.dispatch("remainders", ring), ring.bulk, len(a) - 1
    middle, drop = (degree + stop + 1) // 2, 2 * stop - degree
    if len(b) >= len(a) or len(b) <= middle:  # one step is all of the first half
        q, r = ring.divrem(a, b)
        a, b, first = b, r, (ring.zero, ring.one, ring.one, ring.neg(q))
    elif drop > 0:
        top_a, top_b, matrix = recurse(a[drop:], b[drop:], stop - drop, True)
        low_a, low_b = _times_columns(ring, matrix, [(a[:drop], b[:drop])])
        return ring.join([low_a, top_a], drop), ring.join([low_b, top_b], drop), matrix
    else:
        a, b, first = recurse(a, b, middle, with_matrix)
    if len(b) <= stop:
        return a, b, first
    a, b, second = recurse(a, b, stop, with_matrix)
    if not with_matrix:
        return a, b, None
    return a, b, tuple(map(bulk.trim, _times_columns(ring, second, [first[::2], first[1::2]])))


def _times_columns(
    ring: DensePolynomialRing, matrix: Sequence[Vector], columns: Sequence[Sequence[Vector]]
) -> list[Vector]:
    """Multiply a 2x2 matrix by columns, transforming each entry once. Return it row by row."""
    length = max(max(map(len, matrix)) + max(len(x) for column in columns for x in column) - 1, 1)
    transform = sc.dispatch("transform", ring)(length, 2)
    m00, m01, m10, m11 = map(transform.forward, matrix)
    images = [tuple(map(transform.forward, column)) for column in columns]
    return [
        transform.inverse([(left, x), (right, y)], 0, length)
        for left, right in ((m00, m01), (m10, m11))
        for x, y in images
    ]


@sc.algorithm("gcd", "half-gcd", _DOMAIN, from_size=half_gcd_from, priority=20, cost=_COST)
def gcd(ring: DensePolynomialRing, a: Vector, b: Vector) -> Vector:
    """Go all the way to 0."""
    return ring.normalize(_to_the_end(ring, a, b, with_matrix=False)[0])


@sc.algorithm("xgcd", "half-gcd", _DOMAIN, from_size=half_gcd_from, priority=20, cost=_COST)
def xgcd(ring: DensePolynomialRing, a: Vector, b: Vector) -> Row:
    """Go all the way to 0. The matrix's first row holds the cofactors."""
    last, _, matrix = _to_the_end(ring, a, b, with_matrix=True)
    return finished(ring, Row(last, *matrix[:2]))


def _to_the_end(ring: DensePolynomialRing, a: Vector, b: Vector, *, with_matrix: bool) -> State:
    return half_gcd.run(ring, a, b, 0, with_matrix)  # type: ignore[no-any-return]


OPERATIONS = (
    sc.Operation(
        "remainders", size=lambda _, a, b, stop, _m: max(len(a), len(b), stop) - stop, exact=True
    ),
)
ALGORITHMS = (classical, half_gcd, gcd, xgcd)
