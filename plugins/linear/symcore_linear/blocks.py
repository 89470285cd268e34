"""Gauss-Jordan elimination by blocks of rows, at the speed of the product.

The top half is reduced, and one product clears its pivot columns in the bottom half. What is left
of that is reduced, and another product clears the new pivot columns in the top. A square matrix
takes n^3 / 3 multiplications, as many as Gauss's method, and meets the same pivots as row by row.
"""

import math

import symcore as sc
from symcore_arrays import Echelon, Matrix
from symcore_arrays.costs import entry_costs, moves, time_of
from symcore_arrays.elimination import gauss_jordan
from symcore_arrays.matrix import Places, complement


def _cleared(a: Matrix, form: Echelon) -> Matrix:
    """Subtract pivot rows from the rows of a, and drop the pivot columns, which are then 0."""
    others = a.take_columns(complement(form.pivots, a.columns))
    return others - a.take_columns(form.pivots) @ form.tail if form.pivots else others


def _joined(first: Places, second: Places, names: Places) -> Places:
    """Go on with some places, whose numbers count among `names`."""
    if all(isinstance(each, range) for each in (first, second, names)) and names[0] == len(first):
        return range(len(first) + len(second))
    return [*first, *map(names.__getitem__, second)]


def _time(c: sc.Estimator, m: int, n: int, bits: int) -> float:
    if m > n + n // 8:  # the first n rows are likely to leave nothing for the others
        return time_of(c, "echelon", n, n, bits=bits) + 3000 if n > 8 else math.inf
    half, costs = m / 2, entry_costs(c, bits)
    rest, free = max(n - half, 1), max(n - m, 1)
    halves = sum(time_of(c, "echelon", half, each, bits=bits) for each in (n, rest))
    products = sum(time_of(c, "matmul", half, half, each, bits=bits) for each in (rest, free))
    moving = moves(c, half, n, bits) + moves(c, half, rest, bits) + half * (rest + free) * costs.add
    return halves + products + 2 * moving + 15000


@sc.algorithm(
    "echelon",
    "blocks",
    sc.FieldLike,
    invalid_for=gauss_jordan.invalid_for,
    from_size=2,
    estimate=_time,
    priority=10,
    cost="O(n^w), as a product",
)
def blocks(ring: sc.Ring, a: Matrix) -> Echelon:
    """Reduce a matrix, or raise `NotInvertibleError`."""
    if min(a.rows, a.columns) < 2:
        return gauss_jordan.run(ring, a)  # type: ignore[no-any-return]
    echelon, half = sc.dispatch("echelon", ring), min(a.rows // 2, a.columns)
    upper = Echelon(*echelon(a.take_rows(range(half))))
    if len(upper.pivots) == a.columns:
        return upper
    bottom = _cleared(a.take_rows(range(half, a.rows)), upper)
    if bottom.is_zero():
        return upper
    lower = Echelon(*echelon(bottom))
    return Echelon(
        _joined(upper.rows, lower.rows, range(half, a.rows)),
        _joined(upper.pivots, lower.pivots, complement(upper.pivots, a.columns)),
        _cleared(upper.tail, lower).above(lower.tail),
        ring.mul(upper.minor, lower.minor),
        ring.one,
    )


ALGORITHMS = (blocks,)
