"""What the ways to eliminate over a domain have in common: denominators, and integral solutions."""

from collections.abc import Callable
from typing import Any

import symcore as sc
import symcore_linear.howell as howell
from symcore_arrays import Echelon, Elimination, Matrix
from symcore_arrays.consequences import no_solution_in
from symcore_arrays.matrix import Vector, complement
from symcore_modular import Zmod


def is_fractions(ring: sc.Ring) -> bool:
    """Tell whether a ring is the fractions of its ground, as QQ and K(t) are."""
    return isinstance(ring, sc.ModularImages) and ring.rank == 1 and ring.ground != ring


def cleared_rows(a: Matrix) -> tuple[Vector, list[Any]]:
    """Return the coordinates of a matrix whose rows are cleared of denominators, and these."""
    ring: Any = a.ring
    if ring.ground == ring:
        return a.entries, [ring.one] * a.rows
    rows = [ring.coordinates(a.row(i)) for i in range(a.rows)]
    return ring.ground.vectors.concat([row for row, _ in rows]), [each for _, each in rows]


def product(ring: sc.Ring, values: list[Any]) -> Any:
    """Multiply raw values."""
    return sc.fold_balanced(ring.mul, [ring.one, *values])


def on_numerators(echelon: Callable[[Any, Matrix], Echelon]) -> Callable[[Any, Matrix], Echelon]:
    """Extend an elimination from a domain to its fractions. To scale a row changes only minors."""

    def run(ring: Any, a: Matrix) -> Echelon:
        if not is_fractions(ring):
            return echelon(ring, a)
        ground, (numerators, scales) = ring.ground, cleared_rows(a)
        rows, pivots, tail, minor, below = echelon(ground, a.with_entries(numerators, ground))
        if minor is not None:
            scale = product(ground, [scales[i] for i in rows])
            minor = ring.from_coordinates(ground.vectors.pack([minor]), scale)[0]
        tail = tail.with_entries(ring.from_coordinates(tail.entries, below), ring)
        return Echelon(rows, pivots, tail, minor, ring.one)

    return run


def explains(a: Matrix, form: Echelon) -> bool:
    """Tell whether each row of a is the combination of the pivot rows that its entries give."""
    others = a.take_columns(complement(form.pivots, a.columns)).scaled(form.denominator)
    return (others - a.take_columns(form.pivots) @ form.tail).is_zero()


class OverDomain(Elimination):
    """The consequences of an elimination, where free unknowns can make a solution integral."""

    def solve(self, ring: sc.Ring, a: Matrix, b: Matrix) -> Matrix:
        if 0 < 2 * a.rows < a.columns:  # most columns would be reduced for nothing
            square = a.take_columns(range(a.rows))
            if sc.dispatch("rank", ring)(square) == a.rows:
                try:
                    x = super().solve(ring, square, b)
                    return x.above(Matrix.zeros(ring, a.columns - a.rows, b.columns))
                except sc.NoSolutionError:
                    pass
        return super().solve(ring, a, b)

    def free_unknowns(self, ring: Any, weights: Matrix, values: Matrix, modulus: Any) -> Matrix:
        if not (isinstance(ring, sc.EuclideanDomain) and sc.can_compute("gcd", ring)):
            return super().free_unknowns(ring, weights, values, modulus)
        bulk = ring.vectors
        common = bulk.content(weights.entries, bulk.content(values.entries, modulus))
        common = ring.exact_div(common, ring.normal_unit(ring.exact_div(modulus, common)))
        weights, values = weights.divided(common), values.divided(common)
        modulus = ring.exact_div(modulus, common)
        try:
            if isinstance(ring, sc.IntegerLift):
                return _modulo(ring, weights, values, ring.lift(modulus))
            multiples = Matrix.diagonal(ring, weights.rows, modulus)
            solution = howell.solve(ring, weights.beside(multiples), values)
            return solution.take_rows(range(weights.columns))
        except sc.NoSolutionError:
            raise no_solution_in(ring) from None


def _modulo(ring: sc.IntegerLift, weights: Matrix, values: Matrix, modulus: int) -> Matrix:
    """Solve among residues, which cannot swell as the entries of Hermite's form do."""
    residues = Zmod(abs(modulus))
    a, b = (
        m.with_entries(residues.vectors.from_ints(ring.lift_all(m.entries)), residues)
        for m in (weights, values)
    )
    x = howell.solve(residues, a, b)
    return x.with_entries(ring.vectors.from_ints(x.entries), ring)
