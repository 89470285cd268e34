"""Berkowitz's characteristic polynomial, which never divides, and so serves every ring.

Border a matrix M by a row R, a column C and a corner c. Its polynomial is then multiplied by the
series x - c - R C / x - R M C / x^2 - ..., of which only the terms down to x^0 are left. By Cayley
and Hamilton, the polynomial also gives the inverse. This takes O(n^4) operations.
"""

from typing import Any

import symcore as sc
from symcore_arrays import Matrix
from symcore_arrays.consequences import not_a_unit
from symcore_arrays.costs import entry_costs, time_of
from symcore_arrays.matrix import Vector


def charpoly(ring: sc.Ring, a: Matrix) -> Vector:
    """Return the coefficients of det(x - a), the constant term first."""
    bulk, krylov = ring.vectors, sc.dispatch("krylov", ring)
    coefficients = one = bulk.pack([ring.one])  # here the leading one is first
    for k in range(a.rows):
        top, row = a.take_rows(range(k)), a.row(k)
        terms = krylov(top.take_columns(range(k)), row[:k], k) @ top.take_columns([k])
        series = bulk.reverse(bulk.concat([one, bulk.neg(row[k : k + 1]), (-terms).entries]))
        coefficients = bulk.pack([bulk.dot(coefficients, series[-1 - i :]) for i in range(k + 2)])
    return bulk.reverse(coefficients)


def det(ring: sc.Ring, a: Matrix) -> Any:
    """Take the constant term, with its sign."""
    constant = charpoly(ring, a)[0]
    return ring.neg(constant) if a.rows % 2 else constant


def _adjugate_times(ring: sc.Ring, a: Matrix, b: Matrix) -> tuple[Matrix, Any]:
    """Return y and d with a y = d b, where d is the determinant up to its sign."""
    constant, *others = sc.dispatch("charpoly", ring)(a)
    total = Matrix.zeros(ring, b.rows, b.columns)
    for coefficient in reversed(others):
        total = a @ total - b.scaled(coefficient)
    return total, constant


def inverse(ring: sc.Ring, a: Matrix) -> Matrix:
    """Divide the adjugate by the determinant."""
    adjugate, constant = _adjugate_times(ring, a, Matrix.diagonal(ring, a.rows, ring.one))
    if not ring.is_unit(constant):
        raise not_a_unit(ring, ring.neg(constant) if a.rows % 2 else constant)
    return adjugate.scaled(ring.inverse(constant))


def solve(ring: sc.Ring, a: Matrix, b: Matrix) -> Matrix:
    """Apply Cramer's rule, if the determinant is a unit."""
    multiple, constant = _adjugate_times(ring, a, b)
    if ring.is_unit(constant):
        return multiple.scaled(ring.inverse(constant))
    if sc.can_compute("echelon", ring):
        return sc.dispatch("solve", ring, "elimination")(a, b)  # type: ignore[no-any-return]
    raise sc.UndecidedDivisionError(
        f"the determinant is no unit of {ring}, so there is no telling whether the system has a "
        "solution"
    )


def _time(c: sc.Estimator, n: int, _: int, bits: int) -> float:
    grown = bits * n / 3
    rows = n / 4 * time_of(c, "krylov", n, n, bits=grown)
    return 30000 * n + rows + n * n / 2 * (entry_costs(c, grown).call + 200)


def _has_better(ring: sc.Ring) -> int | None:
    """Leave those rings to elimination in which it always succeeds."""
    is_safe = isinstance(ring, sc.Field | sc.IntegerLift) and isinstance(ring, sc.FieldLike)
    return None if is_safe or (isinstance(ring, sc.IntegralDomain) and ring.is_exact) else 0


def _undecided(ring: sc.Ring) -> str | None:
    return "cannot decide all the systems of this ring" if _has_better(ring) is None else None


_COST = "O(n^4), without division"
ALGORITHMS = (
    sc.Algorithm("charpoly", "berkowitz", sc.Ring, charpoly, estimate=_time, cost=_COST),
    *(
        sc.Algorithm(
            run.__name__,
            "berkowitz",
            sc.Ring,
            run,
            invalid_on=lambda _, a, *__: None if a.rows == a.columns else "needs a square matrix",
            invalid_for=_undecided if run is solve else None,
            from_size=_has_better,
            estimate=_time,
            priority=-1,
            cost=_COST,
        )
        for run in (det, inverse, solve)
    ),
)
