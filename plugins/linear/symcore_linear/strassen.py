"""Strassen's product, in Winograd's form: 7 products of half the size, and 15 sums."""

import symcore as sc
from symcore_arrays import Matrix
from symcore_arrays.costs import entry_costs, moves, time_of


def _quarters(a: Matrix) -> list[Matrix]:
    """Cut a matrix into four, row by row. An odd side gets a line of zeros."""
    if a.columns % 2:
        a = a.beside(Matrix.zeros(a.ring, a.rows, 1))
    if a.rows % 2:
        a = a.above(Matrix.zeros(a.ring, 1, a.columns))
    rows = range(a.rows // 2), range(a.rows // 2, a.rows)
    columns = range(a.columns // 2), range(a.columns // 2, a.columns)
    return [a.take_rows(i).take_columns(j) for i in rows for j in columns]


def _time(c: sc.Estimator, rows: int, inner: int, columns: int, bits: int) -> float:
    m, k, n = ((length + 1) // 2 for length in (rows, inner, columns))
    costs = entry_costs(c, bits)
    sums = 15 * (costs.call + 500) + (4 * k * (m + n) + 7 * m * n) * 2 * costs.add
    cutting = 4 * (moves(c, m, k, bits) + moves(c, k, n, bits) + 2 * moves(c, m, n, bits))
    return 7 * time_of(c, "matmul", m, k, n, bits=bits) + sums + cutting


@sc.algorithm(
    "matmul",
    "strassen",
    sc.Ring,
    from_size=lambda ring: 2 if ring.is_exact else None,  # its differences would lose digits
    estimate=_time,
    priority=10,
    cost=sc.Recurrence(calls=7, shrink=2, overhead=2),
)
def strassen(ring: sc.Ring, a: Matrix, b: Matrix) -> Matrix:
    """Multiply two by two blocks."""
    if min(a.rows, a.columns, b.columns) < 2:
        return sc.dispatch("matmul", ring, "classical")(a, b)  # type: ignore[no-any-return]
    (a11, a12, a21, a22), (b11, b12, b21, b22) = _quarters(a), _quarters(b)
    s1, t1 = a21 + a22, b12 - b11
    s2, t2 = s1 - a11, b22 - t1
    p1, p5 = a11 @ b11, s1 @ t1
    u2 = p1 + s2 @ t2
    u3 = u2 + (a11 - a21) @ (b22 - b12)
    c11, c12 = p1 + a12 @ b21, u2 + p5 + (a12 - s2) @ b22
    c21, c22 = u3 - a22 @ (t2 - b21), u3 + p5
    product = c11.beside(c12).above(c21.beside(c22))
    return product.take_rows(range(a.rows)).take_columns(range(b.columns))


ALGORITHMS = (strassen,)
