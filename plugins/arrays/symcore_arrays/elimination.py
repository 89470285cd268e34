"""Gauss-Jordan elimination, row by row.

Each row is cleared by the pivot rows so far. Its first entry that is not 0 becomes a pivot, and
clears that column in the others. This takes O(m n r) operations for the rank r. Outside a field it
goes on until a pivot is no unit.
"""

from typing import Any, NamedTuple

import symcore as sc
from symcore_arrays.costs import entry_costs, matrix_shape, shorter_side
from symcore_arrays.matrix import Matrix, Places, Vector, complement


class Echelon(NamedTuple):
    """The reduced row echelon form of a matrix A, without its zero rows and pivot columns."""

    rows: Places
    """Rows of A that span all the others."""
    pivots: Places
    """The column of each one's pivot. They need not rise."""
    tail: Matrix
    """For each pivot, its reduced row in the other columns, times the denominator."""
    minor: Any
    """The determinant of A[rows, pivots], or None if the method does not find it."""
    denominator: Any


def leading_place(ring: sc.Ring, vector: Vector) -> int:
    """Return the place of the first entry that is not 0, or the length if there is none."""
    bulk = ring.vectors
    return len(vector) - len(bulk.trim(bulk.reverse(vector)))


def _time(c: sc.Estimator, m: int, n: int, bits: int) -> float:
    r = min(m, n)
    costs = entry_costs(c, bits * r / 2)
    step = 2 * costs.call + 300 + n * (costs.scale + costs.add)
    swelling = 1 if bits == 1 else 1 + r / 4  # each entry has a denominator of its own
    return 4000 + r * costs.inverse + r * r * step * swelling


@sc.algorithm(
    "echelon",
    "gauss-jordan",
    sc.FieldLike,
    invalid_for=lambda ring: None if ring.is_exact else "needs exact arithmetic",
    cost="O(n^3)",
    estimate=_time,
)
def gauss_jordan(ring: sc.Ring, a: Matrix) -> Echelon:
    """Reduce a matrix, or raise `NotInvertibleError`."""
    bulk, minor = ring.vectors, ring.one
    rows: list[int] = []
    reduced: dict[int, Vector] = {}

    def cleared(row: Vector, column: int, by: Vector) -> Vector:
        return row if ring.is_zero(c := row[column]) else bulk.sub(row, bulk.scale(by, c))

    for i in range(a.rows):
        if len(reduced) == a.columns:
            break
        row = a.row(i)
        for column, earlier in reduced.items():
            row = cleared(row, column, earlier)
        if (pivot := leading_place(ring, row)) < a.columns:
            minor = ring.mul(minor, row[pivot])
            row = bulk.scale(row, ring.inverse(row[pivot]))
            reduced = {column: cleared(earlier, pivot, row) for column, earlier in reduced.items()}
            reduced[pivot] = row
            rows.append(i)
    return finished(a, rows, reduced, minor, ring.one)


def finished(
    a: Matrix, rows: Places, reduced: dict[int, Vector], minor: Any, denominator: Any
) -> Echelon:
    """Make the result from the whole reduced row of each pivot."""
    pivots, whole = list(reduced), Matrix.from_rows(a.ring, list(reduced.values()), a.columns)
    tail = whole.take_columns(complement(pivots, a.columns))
    return Echelon(rows, pivots, tail, minor, denominator)


ECHELON = sc.Operation("echelon", size=shorter_side, shape=matrix_shape)
"""(a): the fields of an `Echelon`, over a field or a ring that may be treated as one."""
