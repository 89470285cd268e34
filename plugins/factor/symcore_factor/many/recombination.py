"""Which factors of f(x, 0) belong to the same factor of f(x, y).

Lift them to power series g_i. The series f g_i' / g_i add up to a polynomial of no higher degree in
y than f has, if their g_i make up a true factor. That is a linear condition. From a precision of
2 deg_x deg_y on, and mostly far sooner, nothing else meets it (Belabas, van Hoeij, Klüners, Steel).
"""

from collections.abc import Sequence
from functools import partial, reduce
from itertools import accumulate

import symcore as sc
from symcore_factor.many.planes import Planes
from symcore_polynomials.dense import Vector
from symcore_polynomials.sparse.samples import UnluckyError

_FIRST_SPARE_ROWS = 2


def recombine(
    planes: Planes, f: Vector, factors: Sequence[Vector]
) -> list[tuple[list[int], Vector]]:
    """Return the finest groups of the first row's monic factors that lift to polynomials.

    With each comes that polynomial, up to a constant. The last factor's group is left out.
    """
    if len(factors) <= 3:  # then a group is a single factor, or the rest
        series = planes.lift(f, factors[:-1], planes.rows)
        singles = [[i] for i in range(len(factors))]
        found = _divisors(planes, f, factors, series, singles[:-1])
        if len(factors) == 3 and not found:
            return _divisors(planes, f, factors, series, [[0, 1]])
        return found
    spare = _FIRST_SPARE_ROWS
    while spare <= 4 * planes.width * planes.rows:
        sc.check_limit("degree", (rows := planes.rows + spare) * planes.width)
        series = planes.lift(f, factors[:-1], rows)
        if groups := _partition(planes.field, _conditions(planes, series, rows)):
            wanted = [group for group in groups if len(factors) - 1 not in group]
            if len(found := _divisors(planes, f, factors, series, wanted)) == len(wanted):
                return found
        spare = max(2 * spare, min(planes.rows, 8 * spare))
    raise UnluckyError


def _divisors(
    planes: Planes,
    f: Vector,
    factors: Sequence[Vector],
    series: Sequence[Vector],
    groups: Sequence[list[int]],
) -> list[tuple[list[int], Vector]]:
    """Keep the groups that give divisors of f."""
    lead, found = planes.column(f, planes.width - 1), []
    for group in groups:
        degree = sum(len(factors[i]) - 1 for i in group)
        monic = reduce(partial(planes.product, rows=planes.rows), [series[i] for i in group])
        candidate = planes.primitive(monic, degree, lead)
        if planes.quotient(f, candidate, planes.width - 1 - degree):
            found.append((group, candidate))
    return found


def _conditions(planes: Planes, series: Sequence[Vector], rows: int) -> list[Vector]:
    """Return, for each g, the rows of f g' / g that a polynomial would lack."""
    bulk, width, times = planes.bulk, planes.width, partial(planes.product, rows=rows)
    exponents = bulk.concat([bulk.from_ints(range(width))] * rows)
    before = accumulate(series[:-1], times, initial=planes.line.one)
    after = [*accumulate(series[:0:-1], times, initial=planes.line.one)][::-1]
    conditions = []
    for g, left, right in zip(series, before, after, strict=True):
        slope = bulk.trim(bulk.pointwise(g, exponents)[1:])
        tail = times(times(left, slope), right)[planes.rows * width :]
        conditions.append(bulk.resize(tail, (rows - planes.rows) * width))
    return conditions


def _partition(field: sc.Ring, vectors: Sequence[Vector]) -> list[list[int]] | None:
    """Return the groups that add up to 0, if they are disjoint and span all relations."""
    bulk, count, length = field.vectors, len(vectors), len(vectors[0])
    pivots: list[tuple[int, Vector]] = []
    groups = []
    for i, vector in enumerate(vectors):
        # After each vector comes a record of how it has been combined.
        row = bulk.concat([vector, bulk.sum_at([field.one], [i], count)])
        for place, pivot in pivots:
            row = bulk.sub(row, bulk.scale(pivot, row[place]))
        places = bulk.support(row)
        if places[0] < length:
            pivots.append((places[0], bulk.scale(row, field.inverse(row[places[0]]))))
        elif all(row[place] == field.one for place in places):
            groups.append([place - length for place in places])
        else:
            return None
    return groups if sorted(i for group in groups for i in group) == [*range(count)] else None
