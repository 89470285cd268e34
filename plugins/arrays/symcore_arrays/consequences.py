"""What can be read off a reduced echelon form: det, rank, rref, solve, inverse and null_space.

Each way to eliminate gives all six, through `Elimination`. Over a domain the form is that over its
fractions, so a result that needs a fraction is refused.
"""

from collections.abc import Callable, Iterable
from typing import Any

import symcore as sc
from symcore_arrays.costs import time_of
from symcore_arrays.elimination import Echelon
from symcore_arrays.matrix import Matrix, Places, complement
from symcore_arrays.shapes import check_size

CONSEQUENCES = ("det", "rank", "rref", "solve", "inverse", "null_space")


class Elimination:
    """The six operations, from a function `echelon(ring, a)`."""

    def __init__(self, echelon: Callable[[Any, Matrix], Echelon]) -> None:
        self.echelon = echelon

    def algorithms(
        self,
        name: str,
        domain: Any,
        operations: Iterable[str] = CONSEQUENCES,
        estimate: Callable[..., float] | None = None,
        **options: Any,
    ) -> list[sc.Algorithm]:
        """Declare them. `estimate(c, rows, columns, bits)` is that of the elimination."""

        def time(operation: str) -> Callable[..., float] | None:
            if estimate and operation == "inverse":
                return lambda c, rows, columns, bits: estimate(c, rows, 2 * columns, bits)
            return estimate

        return [
            sc.Algorithm(each, name, domain, getattr(self, each), estimate=time(each), **options)
            for each in operations
        ]

    def det(self, ring: sc.Ring, a: Matrix) -> Any:
        """Return the product of the pivots, with the sign of their order."""
        form = self.echelon(ring, a)
        if len(form.pivots) < a.rows:
            return ring.zero
        return form.minor if _is_odd(form.rows) == _is_odd(form.pivots) else ring.neg(form.minor)

    def rank(self, ring: sc.Ring, a: Matrix) -> int:
        """Count the pivots. A few columns of a wide matrix often have them all."""
        if isinstance(ring, sc.Field) and ring.is_exact and a.columns > 4 * a.rows + 64:
            left = a.take_columns(range(a.rows + 8))
            if len(self.echelon(ring, left).pivots) == a.rows:
                return a.rows
        return len(self.echelon(ring, a).pivots)

    def rref(self, ring: sc.Ring, a: Matrix) -> Matrix:
        """Put the pivot columns and the zero rows back."""
        form = self.echelon(ring, a)
        rank, pivots = len(form.pivots), sorted(form.pivots)
        try:
            tail = form.tail.take_rows(_order(form.pivots)).divided(form.denominator)
        except sc.InexactDivisionError:
            raise needs_fractions("the reduced echelon form", ring) from None
        whole = _merged(Matrix.diagonal(ring, rank, ring.one), pivots, tail)
        return whole.above(Matrix.zeros(ring, a.rows - rank, a.columns))

    def solve(self, ring: sc.Ring, a: Matrix, b: Matrix) -> Matrix:
        """Reduce (a | b), and set each unknown that has no pivot to 0."""
        n, form = a.columns, self.echelon(ring, a.beside(b))
        if max(form.pivots, default=-1) >= n:
            raise inconsistent(a, sum(pivot < n for pivot in form.pivots))
        free, below = complement(form.pivots, n), form.denominator
        values = form.tail.take_columns(range(len(free), len(free) + b.columns))
        try:
            chosen, values = Matrix.zeros(ring, len(free), b.columns), values.divided(below)
        except sc.InexactDivisionError:
            if not free:
                raise no_solution_in(ring) from None
            weights = form.tail.take_columns(range(len(free)))
            order = _order(form.pivots)  # so that the choice depends on no algorithm
            chosen = self.free_unknowns(
                ring, weights.take_rows(order), values.take_rows(order), below
            )
            values = (values - weights @ chosen).divided(below)
        if not free:
            return values.take_rows(_order(form.pivots))
        return values.above(chosen).take_rows(_order([*form.pivots, *free]))

    def free_unknowns(self, ring: sc.Ring, weights: Matrix, values: Matrix, modulus: Any) -> Matrix:
        """Find a y with weights @ y = values modulo a denominator, where 0 does not do."""
        raise sc.NoAlgorithmError(
            f"the system has many solutions in fractions, and there is no telling if one lies in "
            f"{ring}; convert it to the field of fractions"
        )

    def inverse(self, ring: sc.Ring, a: Matrix) -> Matrix:
        """Reduce (a | 1)."""
        if ring.is_zero(ring.one):
            return a
        n = a.rows
        form = self.echelon(ring, a.beside(Matrix.diagonal(ring, n, ring.one)))
        if (rank := sum(pivot < n for pivot in form.pivots)) < n:
            raise singular(f"its rank is {rank}, and its size {n}")
        try:
            return form.tail.take_rows(_order(form.pivots)).divided(form.denominator)
        except sc.InexactDivisionError:
            raise not_a_unit(ring, sc.dispatch("det", ring)(a)) from None

    def null_space(self, ring: sc.Ring, a: Matrix) -> Matrix:
        """Give each column without a pivot a solution in which the other such unknowns are 0.

        With the columns taken from the last, these solutions are in reduced echelon form.
        """
        n, bulk = a.columns, ring.vectors
        form = self.echelon(ring, a.take_columns(range(n - 1, -1, -1)))
        tail = form.tail.take_rows(_order(form.pivots))
        check_size(ring, (tail.columns, n))
        units = Matrix.diagonal(ring, tail.columns, form.denominator)
        basis = _merged(-tail.transposed(), sorted(form.pivots), units)
        basis = basis.with_entries(bulk.reverse(basis.entries))
        if isinstance(ring, sc.FieldLike):
            return basis.divided(form.denominator)
        if not isinstance(ring, sc.GcdDomain):
            return basis
        rows = [_primitive(ring, basis.row(i), form.denominator) for i in range(basis.rows)]
        return Matrix.from_rows(ring, rows, n)


def _primitive(ring: sc.GcdDomain, row: Any, lead: Any) -> Any:
    """Divide a row by its content, and put its leading entry in normal form."""
    bulk = ring.vectors
    if sc.can_compute("gcd", ring) and (content := bulk.content(row, lead)) != ring.one:
        row, lead = bulk.exact_div(row, content), ring.exact_div(lead, content)
    return row if (unit := ring.normal_unit(lead)) == ring.one else bulk.scale(row, unit)


def _merged(first: Matrix, places: Places, others: Matrix) -> Matrix:
    """Put the columns of `first` at some rising places, and the others between them."""
    rest = complement(places, first.columns + others.columns)
    if isinstance(rest, range):
        return first.beside(others)
    return first.beside(others).take_columns(_order([*places, *rest]))


def _order(places: Places) -> Places:
    """Return the positions that sort some places."""
    if type(places) is range:
        return range(len(places))
    return sorted(range(len(places)), key=places.__getitem__)


def _is_odd(permutation: Places) -> bool:
    """Tell whether it takes an odd number of swaps to sort 0, 1, ..., given in some order."""
    if type(permutation) is range:
        return False
    places, swaps = list(permutation), 0
    for k in range(len(places)):
        while (other := places[k]) != k:
            places[k], places[other], swaps = places[other], other, swaps + 1
    return swaps % 2 == 1


def singular(reason: str, factor: object = None) -> sc.NotInvertibleError:
    """Build the error for a matrix that has no inverse."""
    return sc.NotInvertibleError(f"the matrix is singular: {reason}", factor)


def not_a_unit(ring: sc.Ring, det: Any) -> sc.NotInvertibleError:
    """Build the error for a determinant that is no unit."""
    if ring.is_zero(det):
        return singular("its determinant is 0", ring.not_invertible(det).factor)
    cause = ring.not_invertible(det)
    return sc.NotInvertibleError(
        f"the matrix has no inverse: its determinant {cause}", cause.factor
    )


def inconsistent(a: Matrix, rank: int | None = None) -> sc.NoSolutionError:
    """Build the error for equations that contradict each other."""
    kind = "is singular, of" if a.rows == a.columns else "has"
    detail = "" if rank is None else f": the matrix {kind} rank {rank}"
    return sc.NoSolutionError(f"the system is inconsistent, and has no solution{detail}")


def no_solution_in(ring: sc.Ring) -> sc.NoSolutionError:
    """Build the error for a system whose solutions all need fractions."""
    return sc.NoSolutionError(
        f"the system has no solution in {ring}, though it has one in the field of fractions"
    )


def needs_fractions(result: str, ring: sc.Ring) -> sc.InexactDivisionError:
    """Build the error for a result that does not lie in the ring."""
    return sc.InexactDivisionError(
        f"{result} does not lie in {ring}: convert the matrix to the field of fractions"
    )


def by_dispatch(ring: sc.Ring, a: Matrix) -> Echelon:
    """Reduce over a field, or a ring that may be treated as one until a pivot is no unit."""
    try:
        return Echelon(*sc.dispatch("echelon", ring)(a))
    except sc.NotInvertibleError as error:
        raise sc.UndecidedDivisionError(
            f"elimination cannot go on, as {error}", error.factor
        ) from None


ALGORITHMS = Elimination(by_dispatch).algorithms(
    "elimination",
    sc.FieldLike,
    invalid_for=lambda ring: None if sc.can_compute("echelon", ring) else "needs a field",
    declines=lambda ring, *_: None if isinstance(ring, sc.Field) else "can meet a non-unit",
    estimate=lambda c, rows, columns, bits: time_of(c, "echelon", rows, columns, bits=bits),
    cost="one echelon form",
)
