"""Elimination without inverses, by Euclid's algorithm on each column.

It serves Z_n, where a matrix can be invertible although no entry is a unit, and Euclidean domains.
In Z_n a multiple of a pivot row can vanish at the pivot and not after it. Howell's form keeps that
multiple as a row of its own, and then each vector of the row space reduces to 0.
"""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

import symcore as sc
from symcore_arrays import Elimination, Matrix
from symcore_arrays.consequences import by_dispatch, inconsistent, not_a_unit
from symcore_arrays.costs import time_of
from symcore_arrays.shapes import check_size


class _Division(NamedTuple):
    size: Callable[[Any], int]
    normal_unit: Callable[[Any], Any]
    quotient: Callable[[Any, Any], Any]
    """By a value in normal form, which leaves a smaller remainder."""
    annihilator: Callable[[Any], Any]


def _division(ring: Any) -> _Division:
    if not (isinstance(ring, sc.IntegerLift) and (n := ring.characteristic)):
        return _Division(
            ring.euclidean_size,
            ring.normal_unit,
            lambda a, b: ring.divrem(a, b)[0],
            lambda _: ring.zero,
        )
    lift, residue = ring.lift, ring.from_int

    def normal_unit(a: Any) -> Any:
        """Return the unit that takes a to gcd(a, n)."""
        common = math.gcd(lift(a), n)
        unit = pow(lift(a) // common, -1, n // common)
        while math.gcd(unit, n) != 1:
            unit += n // common
        return residue(unit)

    return _Division(
        lambda a: math.gcd(lift(a), n),
        normal_unit,
        lambda a, b: residue(lift(a) // lift(b)),
        lambda a: residue(n // lift(a)),
    )


def _reduced(a: Matrix, column: int, row: Matrix, division: _Division) -> Matrix:
    """Subtract multiples of a pivot row, so that one column keeps only remainders."""
    ring, pivot, weights = a.ring, row.entries[column], a.column(column)
    if pivot != ring.one:
        weights = ring.vectors.pack([division.quotient(each, pivot) for each in weights])
    return a - a.like(a.rows, 1, weights) @ row


def triangular(a: Matrix, columns: int, *, complete: bool = True) -> tuple[dict[int, Matrix], Any]:
    """Find the pivot row of each of the first columns that has one.

    Also return the unit by which that has multiplied the determinant, unless it is `complete`.
    """
    ring, division = a.ring, _division(a.ring)
    found, factor, least = {}, ring.one, division.size(ring.one)
    for j in range(columns):
        row = None
        while not (column := a.like(a.rows, 1, a.column(0))).is_zero():
            if row:  # a remainder is left, which makes a smaller pivot
                a, column = row.above(a), row.take_columns([0]).above(column)
            best, size = 0, math.inf
            for i, entry in enumerate(column.entries):
                if not ring.is_zero(entry) and division.size(entry) < size:
                    best, size = i, division.size(entry)
                    if size == least:
                        break
            unit = division.normal_unit(column.entries[best])
            factor = ring.mul(factor, ring.neg(unit) if best % 2 else unit)
            row = a.take_rows([best]).scaled(unit)
            others = a.take_rows(range(best)).above(a.take_rows(range(best + 1, a.rows)))
            a = _reduced(others, 0, row, division)
        if row:
            found[j] = Matrix.zeros(ring, 1, j).beside(row)
            if complete and not ring.is_zero(multiple := division.annihilator(row.entries[0])):
                a = a.above(row.scaled(multiple))
        if not a.rows:
            break
        a = a.take_columns(range(1, a.columns))
    return found, factor


def _form(a: Matrix) -> tuple[list[int], Matrix]:
    """Return the pivot columns and the rows of Howell's form, which the row space determines."""
    found, division = triangular(a, a.columns)[0], _division(a.ring)
    form = Matrix.zeros(a.ring, 0, a.columns)
    for column, row in found.items():
        form = _reduced(form, column, row, division).above(row)
    return list(found), form


def _with_identity(a: Matrix) -> Matrix:
    check_size(a.ring, (a.rows, a.columns + a.rows))
    return a.beside(Matrix.diagonal(a.ring, a.rows, a.ring.one))


def det(ring: sc.Ring, a: Matrix) -> Any:
    """Multiply the diagonal of a triangular form."""
    found, factor = triangular(a, a.columns, complete=False)
    if len(found) < a.rows:
        return ring.zero
    diagonal = [row.entries[column] for column, row in found.items()]
    return sc.fold_balanced(ring.mul, [ring.inverse(factor), *diagonal])


def rref(ring: sc.Ring, a: Matrix) -> Matrix:
    """Return Howell's form, if its pivots are 1. Otherwise no reduced form has the same rows."""
    pivots, form = _form(a)
    for i, column in enumerate(pivots):
        if (pivot := form.row(i)[column]) != ring.one:
            cause = ring.not_invertible(pivot)
            raise sc.UndecidedDivisionError(
                f"the matrix has no reduced echelon form to tell its rank, as the pivot {cause}",
                cause.factor,
            )
    return form.above(Matrix.zeros(ring, a.rows - form.rows, a.columns))


def rank(ring: sc.Ring, a: Matrix) -> int:
    """Count the rows of the reduced form."""
    return -(-len(ring.vectors.trim(rref(ring, a).entries)) // a.columns)


def solve(ring: sc.Ring, a: Matrix, b: Matrix) -> Matrix:
    """Reduce (b, 0) to (0, -x) by the rows (a y, y)."""
    m, division = a.rows, _division(ring)
    rest = b.transposed().beside(Matrix.zeros(ring, b.columns, a.columns))
    for column, row in triangular(_with_identity(a.transposed()), m)[0].items():
        rest = _reduced(rest, column, row, division)
    if not rest.take_columns(range(m)).is_zero():
        raise inconsistent(a)
    return -rest.take_columns(range(m, rest.columns)).transposed()


def inverse(ring: sc.Ring, a: Matrix) -> Matrix:
    """Take (a, 1) to (1, 1 / a)."""
    n = a.rows
    if not ring.is_unit(determinant := det(ring, a)):
        raise not_a_unit(ring, determinant)
    return _form(_with_identity(a))[1].take_columns(range(n, 2 * n))


def null_space(ring: sc.Ring, a: Matrix) -> Matrix:
    """Among the rows (a y, y), take those that begin with zeros."""
    pivots, form = _form(_with_identity(a.transposed()))
    first = sum(column < a.rows for column in pivots)
    return form.take_rows(range(first, form.rows)).take_columns(range(a.rows, form.columns))


def _declared(steps: Callable[..., Any]) -> sc.Algorithm:
    """Try plain elimination first, which is quicker while its pivots are units."""
    plain = getattr(Elimination(by_dispatch), steps.__name__)

    def run(ring: sc.Ring, *operands: Matrix) -> Any:
        try:
            return plain(ring, *operands)
        except sc.UndecidedDivisionError:
            pass
        return steps(ring, *operands)

    return sc.Algorithm(
        steps.__name__,
        "howell",
        sc.IntegerLift,
        run,
        invalid_for=lambda ring: (
            None if is_residues(ring) else "is for Z_n, where no field is promised"
        ),
        estimate=lambda c, m, n, _: time_of(c, "echelon", m, n) + 1000,
        priority=20,
        cost="O(n^3) operations, and gcds",
    )


def is_residues(ring: sc.Ring) -> bool:
    """Tell whether a ring is some Z_n that does not promise to be a field."""
    is_lifted = isinstance(ring, sc.IntegerLift) and isinstance(ring, sc.FieldLike)
    return is_lifted and not isinstance(ring, sc.Field)


_STEPS: list[Callable[..., Any]] = [det, rank, rref, solve, inverse, null_space]
ALGORITHMS = tuple(map(_declared, _STEPS))
