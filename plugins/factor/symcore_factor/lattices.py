"""The LLL reduction of a lattice basis, in de Weger's form, which needs only integers.

With b* the Gram-Schmidt vectors and mu their coefficients, d[i] is the product of the first i of
the |b*|^2, and scaled[i][j] = d[j + 1] mu[i][j]. All of these are integers.

The operation `short_sublattice(columns, bound)` reduces a basis of independent rows, which is given
by its columns. It keeps enough rows to span all vectors v with |v|^2 <= bound; for None, all rows.
"""

import operator
from collections.abc import Sequence
from typing import TypeAlias

import symcore as sc
from symcore_integers import ZZ, IntegerRing

Columns: TypeAlias = Sequence[Sequence[int]]
Matrix: TypeAlias = list[list[int]]


@sc.algorithm("short_sublattice", "de-weger", IntegerRing, cost="O(n^4 b) steps on n b bits")
def de_weger(_: IntegerRing, columns: Columns, bound: int | None) -> Columns:
    """A vector that involves the last row is at least as long as the last b*."""
    rows = [list(row) for row in zip(*columns, strict=True)]
    d, scaled = _gram_schmidt(rows)

    def shorten(k: int, j: int) -> None:
        if 2 * abs(scaled[k][j]) > d[j + 1]:
            q = (2 * scaled[k][j] + d[j + 1]) // (2 * d[j + 1])
            rows[k] = [a - q * b for a, b in zip(rows[k], rows[j], strict=True)]
            scaled[k][:j] = [a - q * b for a, b in zip(scaled[k], scaled[j], strict=False)]
            scaled[k][j] -= q * d[j + 1]

    k = 1
    while True:
        while bound is not None and d[len(rows)] > bound * d[len(rows) - 1]:
            del rows[-1], scaled[-1]
        if k >= len(rows):
            return [ZZ.vectors.pack(column) for column in zip(*rows, strict=True)]
        shorten(k, k - 1)
        mu = scaled[k][k - 1]
        swapped = (d[k - 1] * d[k + 1] + mu * mu) // d[k]  # what d[k] would become
        if 4 * swapped >= 3 * d[k]:  # Lovász's condition
            for j in reversed(range(k - 1)):
                shorten(k, j)
            k += 1
            continue
        rows[k - 1], rows[k] = rows[k], rows[k - 1]
        scaled[k - 1], scaled[k] = scaled[k][:-1], [*scaled[k - 1], mu]
        for later in scaled[k + 1 :]:
            a, b = later[k - 1 : k + 1]
            later[k - 1] = (d[k - 1] * b + mu * a) // d[k]
            later[k] = (d[k + 1] * a - mu * b) // d[k]
        d[k], k = swapped, max(k - 1, 1)


def _gram_schmidt(rows: list[list[int]]) -> tuple[list[int], list[list[int]]]:
    d: list[int] = [1]
    scaled: list[list[int]] = []
    for i, row in enumerate(rows):
        own: list[int] = []
        scaled.append(own)
        for j in range(i + 1):
            value = sum(map(operator.mul, row, rows[j]))
            for k in range(j):
                value = (d[k + 1] * value - own[k] * scaled[j][k]) // d[k]
            (own if j < i else d).append(value)
    return d, scaled


def inverse(matrix: Matrix) -> tuple[Matrix, int]:
    """Return a square matrix's inverse over a denominator, which is the determinant up to its sign.

    In Bareiss's elimination every division is exact. A singular matrix gets the denominator 0.
    """
    n, previous = len(matrix), 1
    rows = [[*row, *(int(i == j) for j in range(n))] for i, row in enumerate(matrix)]
    for k in range(n):
        if (found := next((i for i in range(k, n) if rows[i][0]), None)) is None:
            return matrix, 0
        rows[k], rows[found] = rows[found], rows[k]
        pivot, *top = rows[k]
        rows = [
            [(pivot * a - c * b) // previous for a, b in zip(row, top, strict=True)]
            if i != k
            else top
            for i, (c, *row) in enumerate(rows)
        ]
        previous = pivot
    return rows, previous


OPERATIONS = (sc.Operation("short_sublattice", size=lambda _, columns, _bound: len(columns[0])),)
ALGORITHMS = (de_weger,)
