"""Bareiss's elimination, without fractions.

The reduced rows are kept times the last pivot. By Sylvester's identity every entry is then a minor
of the matrix, so the one division in each step is exact, and entries grow only linearly.
"""

from typing import Any

import symcore as sc
from symcore_arrays import Echelon, Matrix
from symcore_arrays.costs import entry_costs
from symcore_linear.domains import OverDomain, is_fractions, on_numerators


def bareiss(ring: sc.Ring, a: Matrix) -> Echelon:
    """Take in one row after another, and keep only the columns that have no pivot."""
    mul, sub, dot, divide = ring.mul, ring.sub, ring.dot, ring.exact_div
    rows: list[int] = []
    pivots: list[int] = []
    free: dict[int, list[Any]] = {j: [] for j in range(a.columns if a.rows else 0)}
    minor = ring.one
    for i in range(a.rows):
        if not free:
            break
        row = tuple(a.row(i))
        weights = [row[j] for j in pivots]
        rest = {j: sub(mul(minor, row[j]), dot(weights, above)) for j, above in free.items()}
        pivot = next((j for j, entry in rest.items() if not ring.is_zero(entry)), None)
        if pivot is None:
            continue
        lead, column = rest[pivot], free.pop(pivot)
        for j, above in free.items():
            pairs, entry = zip(above, column, strict=True), rest[j]
            free[j] = [*(divide(sub(mul(lead, x), mul(y, entry)), minor) for x, y in pairs), entry]
        rows.append(i)
        pivots.append(pivot)
        minor = lead
    entries = ring.vectors.pack([above[k] for k in range(len(rows)) for above in free.values()])
    return Echelon(rows, pivots, a.like(len(rows), a.columns - len(rows), entries), minor, minor)


def _time(c: sc.Estimator, m: int, n: int, bits: int) -> float:
    r = min(m, n)
    ring: Any = c.ring
    inner = c.within(ring.ground) if is_fractions(ring) else c
    steps = r * r * (n - 2 * r / 3) / 2
    each = entry_costs(inner, bits * r / 2).scalar
    return 6000 + 5000 * r * (inner is not c) + 400 * r * n + steps * (250 + 5 * each)


def _rounds(ring: sc.Ring) -> str | None:
    return None if ring.is_exact else "needs exact arithmetic"


ALGORITHMS = OverDomain(on_numerators(bareiss)).algorithms(
    "bareiss",
    sc.IntegralDomain,
    invalid_for=_rounds,
    from_size=lambda ring: None if isinstance(ring, sc.Field) and not is_fractions(ring) else 0,
    estimate=_time,
    priority=5,
    cost="O(n^3) operations on minors",
)
