"""The norm and the adjugate of a residue over any ring, without dividing.

Multiplication by a is a matrix. Berkowitz's algorithm finds its characteristic polynomial in O(k^4)
operations, and by Cayley and Hamilton that polynomial vanishes at a.
"""

from collections.abc import Sequence
from typing import Any

import symcore as sc


def characteristic_polynomial(ring: sc.Ring, matrix: Sequence[Sequence[Any]]) -> list[Any]:
    """Return the coefficients of det(t - matrix), the leading one first."""
    coefficients = [ring.one]
    for size, row in enumerate(matrix):  # add one row and column to the top left corner
        column = [each[size] for each in matrix[:size]]
        series = [ring.one, ring.neg(row[size])]
        for _ in range(size):
            series.append(ring.neg(ring.dot(row, column)))
            column = [ring.dot(each, column) for each in matrix[:size]]
        coefficients = [ring.dot(coefficients, series[k::-1]) for k in range(size + 2)]
    return coefficients


def adjugate_and_norm(ring: Any, a: Any) -> tuple[Any, Any]:
    """Return the b, and the determinant n of the base ring, for which a * b = n."""
    base, multiples = ring.base, [a]
    while len(multiples) < ring.degree:
        multiples.append(ring.mul(multiples[-1], ring.gen.value))
    matrix = [list(base.vectors.resize(ring.to_polynomial(b), ring.degree)) for b in multiples]
    *upper, last = characteristic_polynomial(base, matrix)
    cofactor = ring.zero
    for coefficient in upper:
        cofactor = ring.add(ring.mul(cofactor, a), ring.constant(coefficient))
    return (cofactor, base.neg(last)) if ring.degree % 2 else (ring.neg(cofactor), last)
