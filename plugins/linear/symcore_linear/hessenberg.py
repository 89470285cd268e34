"""The characteristic polynomial where arithmetic rounds.

Berkowitz's method takes powers of the matrix, whose terms cancel: no digit is left at 80 rows.
Here a similar matrix H is found that is 0 below its subdiagonal, with the largest pivots. Expanding
det(x - H) along the last column then gives it from the polynomials of the leading blocks.
"""

from typing import Any

import symcore as sc
from symcore_arrays import Matrix
from symcore_arrays.matrix import Vector
from symcore_arrays.pivoting import size_of

_FROM_ROWS = 12  # below, Berkowitz's method loses little, and is exact on small integers


def _hessenberg_form(ring: sc.Ring, a: Matrix) -> list[list[Any]]:
    """Clear each column by row operations, and undo them on the columns."""
    bulk, n = ring.vectors, a.rows
    h = [list(a.row(i)) for i in range(n)]
    for k in range(1, n - 1):
        sizes = {i: size_of(ring, h[i][k - 1]) for i in range(k, n)}
        best = max(sizes, key=sizes.__getitem__)
        if ring.is_zero(pivot := h[best][k - 1]):
            continue
        h[k], h[best] = h[best], h[k]
        for row in h:
            row[k], row[best] = row[best], row[k]
        factors = [ring.exact_div(row[k - 1], pivot) for row in h[k + 1 :]]
        for i, factor in enumerate(factors, k + 1):
            h[i] = list(bulk.sub(bulk.pack(h[i]), bulk.scale(bulk.pack(h[k]), factor)))
        for row in h:
            row[k] = ring.add(row[k], ring.dot(factors, row[k + 1 :]))
    return h


@sc.algorithm(
    "charpoly",
    "hessenberg",
    sc.Field,
    invalid_for=lambda ring: "is for inexact rings" if ring.is_exact else None,
    from_size=_FROM_ROWS,
    priority=20,
    cost="O(n^3)",
)
def charpoly(ring: sc.Ring, a: Matrix) -> Vector:
    """Return the coefficients of det(x - a), the constant term first."""
    bulk, h = ring.vectors, _hessenberg_form(ring, a)
    blocks = [bulk.pack([ring.one])]
    for k in range(a.rows):
        total, subdiagonal = bulk.shift(blocks[k], 1), ring.one
        for i in range(k, -1, -1):
            term = bulk.scale(blocks[i], ring.mul(subdiagonal, h[i][k]))
            total = bulk.sub(total, bulk.resize(term, k + 2))
            if i:
                subdiagonal = ring.mul(subdiagonal, h[i][i - 1])
        blocks.append(total)
    return blocks[-1]


ALGORITHMS = (charpoly,)
