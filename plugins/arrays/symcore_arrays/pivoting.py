"""Elimination where arithmetic rounds: the largest entry of each column is its pivot.

An entry counts as 0 when it is no larger than the rounding errors that can have gone into it. So
the scale of a row or a column decides nothing: diag(1, 1e-30) has rank 2.

Of the errors that an entry inherits from others, only the largest counts. Their sum would be a true
bound, but it grows exponentially, and would make every large matrix singular.
"""

from typing import Any

import symcore as sc
from symcore_arrays.elimination import Echelon, finished
from symcore_arrays.matrix import Matrix

_MOST_DIGITS = 4096  # binary


def size_of(ring: sc.Ring, a: Any) -> Any:
    """Return the absolute value, or 1 if it is no number."""
    number = ring.to_number(a)
    return 1 if number is None else abs(number)


def _rounding_unit(ring: sc.Ring) -> Any:
    half = unit = ring.inverse(ring.from_int(2))
    for _ in range(_MOST_DIGITS):
        if ring.add(ring.one, unit) == ring.one:
            break
        unit = ring.mul(unit, half)
    return 0 if ring.to_number(unit) is None else size_of(ring, unit)


def _product(ring: sc.Ring, factors: list[Any]) -> Any:
    """Take large and small factors in turn, so that only the result itself can overflow."""
    total, left = ring.one, sorted(factors, key=lambda a: size_of(ring, a))
    while left:
        total = ring.mul(total, left.pop(0 if size_of(ring, total) > 1 else -1))
    return total


@sc.algorithm(
    "echelon",
    "partial-pivoting",
    sc.Field,
    invalid_for=lambda ring: "is for inexact rings" if ring.is_exact else None,
    cost="O(n^3)",
)
def partial_pivoting(ring: sc.Ring, a: Matrix) -> Echelon:
    """Clear below each pivot in turn, and then above each, from the last."""
    bulk, divisors = ring.vectors, []
    tolerance = 4 * min(a.rows, a.columns) * _rounding_unit(ring)
    waiting = {i: a.row(i) for i in range(a.rows if a.columns else 0)}
    # The sum of the sizes of all the terms that have gone into each entry.
    terms = {i: [size_of(ring, x) for x in row] for i, row in waiting.items()}
    doubts = dict(terms)  # the size whose rounding is the largest error that each has inherited
    rows, reduced = [], {}
    for j in range(a.columns if waiting else 0):
        sizes = {i: size_of(ring, row[j]) for i, row in waiting.items()}
        sizes = {i: size for i, size in sizes.items() if size > tolerance * doubts[i][j]}
        if not sizes:
            continue
        best = max(sizes, key=sizes.__getitem__)
        row, largest = waiting.pop(best), sizes.pop(best)
        divisors.append(row[j])
        row = bulk.shift(bulk.exact_div(row[j:], row[j]), j)
        weights = [size_of(ring, x) for x in row]
        for i, size in sizes.items():
            waiting[i] = bulk.sub(waiting[i], bulk.scale(row, waiting[i][j]))
            share = size / largest
            of_factor = max(terms[i][j], share * terms[best][j])
            sources = zip(doubts[i], doubts[best], weights, strict=True)
            doubts[i] = [max(x, share * y, of_factor * w) for x, y, w in sources]
            terms[i] = [x + size * w for x, w in zip(terms[i], weights, strict=True)]
        rows.append(best)
        reduced[j] = row
    pivots = list(reduced)
    for k, j in reversed(list(enumerate(pivots))):
        for above in pivots[:k]:
            reduced[above] = bulk.sub(reduced[above], bulk.scale(reduced[j], reduced[above][j]))
    return finished(a, rows, reduced, _product(ring, divisors), ring.one)
