"""The classical matrix product, in two orders, and powers by repeated squaring."""

from typing import Any

import symcore as sc
from symcore_arrays.costs import entry_costs, moves, time_of
from symcore_arrays.matrix import Matrix

_LARGE_BITS = 2**12


def _dots_time(c: sc.Estimator, rows: int, inner: int, columns: int, bits: int) -> float:
    costs = entry_costs(c, bits)
    each = costs.call + 100 + min(costs.scale, costs.scalar) + inner * costs.step
    return 2000 + (rows + columns) * costs.call + rows * columns * each


@sc.algorithm("matmul", "classical", sc.Ring, cost="O(n^3)", estimate=_dots_time)
def classical(ring: sc.Ring, a: Matrix, b: Matrix) -> Matrix:
    """Take the dot product of each row with each column."""
    if not (len(a.entries) and len(b.entries)):
        return Matrix.zeros(ring, a.rows, b.columns)
    dot, columns = ring.vectors.dot, [b.column(j) for j in range(b.columns)]
    entries = [dot(row, column) for row in map(a.row, range(a.rows)) for column in columns]
    return a.like(a.rows, b.columns, ring.vectors.pack(entries))


def _rows_time(c: sc.Estimator, rows: int, inner: int, columns: int, bits: int) -> float:
    costs, few, many = entry_costs(c, bits), min(rows, columns), max(rows, columns)
    each = 2 * costs.call + 100 + many * (costs.scale + costs.add)
    return 3 * moves(c, inner, many, bits) + few * inner * each


@sc.algorithm("matmul", "by-rows", sc.Ring, priority=1, cost="O(n^3)", estimate=_rows_time)
def by_rows(ring: sc.Ring, a: Matrix, b: Matrix) -> Matrix:
    """Make each row of the product as a weighted sum of the rows of b. This suits long rows."""
    if not (len(a.entries) and len(b.entries)):
        return Matrix.zeros(ring, a.rows, b.columns)
    if a.rows > b.columns:
        return by_rows.run(ring, b.transposed(), a.transposed()).transposed()  # type: ignore[no-any-return]
    mix = ring.vectors.linear_map([b.row(k) for k in range(b.rows)], b.columns)
    return Matrix.from_rows(ring, [mix(a.row(i)) for i in range(a.rows)], b.columns)


def _squarings_time(c: sc.Estimator, n: int, exponent_bits: int, bits: int) -> float:
    return 1.5 * exponent_bits * (1000 + time_of(c, "matmul", n, n, n, bits=bits))


@sc.algorithm(
    "matrix_power", "squaring", sc.Ring, cost="up to 2 log e products", estimate=_squarings_time
)
def squaring(ring: sc.Ring, a: Matrix, exponent: int) -> Matrix:
    """Square for each bit of the exponent, and multiply by a for each bit that is 1."""
    if not exponent:
        return Matrix.diagonal(ring, a.rows, ring.one)
    return sc.power(Matrix.__matmul__, a, exponent)


def check_growth(a: Matrix, exponent: int) -> None:
    """Refuse a power whose entries would pass the limits. Those of some powers never grow."""
    ring: Any = a.ring
    if not ring.vectors.entry_bits:
        return

    def bits(m: Matrix) -> int:
        return sum(map(ring.bit_size, m.entries))

    # Polynomials grow in each variable, and in their coefficients too.
    rate = 1 + len(sc.generator_names(ring))
    if (bits(a) + a.rows**3) * min(exponent, 2**99) ** rate > sc.current_limits().bits:
        stages = sc.power_stages(Matrix.__matmul__, bits, a, exponent)
        sc.check_limit("bits", sc.extrapolate_bits(stages, _LARGE_BITS * len(a.entries), rate))


ALGORITHMS = (classical, by_rows, squaring)
