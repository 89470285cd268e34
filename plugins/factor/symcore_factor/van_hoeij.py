"""Van Hoeij's recombination, which finds the right subsets as short vectors of a lattice.

The map g -> f g'/g turns products into sums. For a true factor g its coefficients are small
integers; for a local factor they look random. So each coefficient poses a knapsack problem that the
0-1 vectors of the true factors solve. The lattice starts as Z^r, takes one such problem at a time
as a new column, and is cut down by LLL to what can hold short vectors. The time is polynomial.
"""

import itertools
from collections.abc import Iterator
from typing import Any

import symcore as sc
from symcore_factor.lattices import Columns
from symcore_factor.local_factors import LocalFactors
from symcore_integers import ZZ
from symcore_polynomials.dense import Vector

_LEAST_GAIN = 8  # bits by which a column's modulus has to exceed its entry in a true vector


def solve_knapsacks(local: LocalFactors) -> list[Vector]:
    """Return the irreducible factors of what is left in `local`."""
    r, bulk = len(local.factors), ZZ.vectors
    # With the weight r, the 0-1 part outweighs the rounding in all the columns.
    columns = [bulk.from_ints([r * (i == j) for i in range(r)]) for j in range(r)]
    bound, most_bits = r**3, 3 * r + 30
    local.reach(sorted(local.subject.quotient_sizes)[1] + 2 * r)
    while True:
        for knapsack, modulus in _knapsacks(local, most_bits):
            entries = bulk.exact_div(bulk.balanced_sum(columns[:r], knapsack, r * modulus), r)  # type: ignore[attr-defined]
            if max(map(abs, entries)) <= 4 * r:  # the lattice knows this already
                continue
            bound += (r + 2) ** 2
            last = bulk.concat([bulk.pack([modulus]), entries])
            wider = [*(bulk.shift(each, 1) for each in columns), last]
            columns = sc.dispatch("short_sublattice", ZZ)(wider, bound)
            if factors := _read_factors(local, columns):
                return factors
        if factors := _read_factors(local, columns):
            return factors
        local.reach(2 * local.capacity)
        most_bits *= 4  # faster than the precision, so that in the end no bit is left out


def _knapsacks(local: LocalFactors, most_bits: int) -> Iterator[tuple[list[int], int]]:
    """Yield the leading bits of one coefficient of each f g'/g, and those of the modulus.

    Over a true factor they sum to at most r + 2 in size, modulo that: 1 for the true coefficient,
    and 1/2 for rounding each of r terms and each of at most r/2 + 1 moduli.
    """
    (modulus, multipliers, slack, _), sizes = local.window, local.subject.quotient_sizes
    precision, quotients, half = modulus.bit_length(), local.quotients(len(sizes)), modulus // 2
    for bits, exponent in sorted(zip(sizes, itertools.count())):
        drop = max(bits + slack, precision - most_bits)
        if precision - drop < len(quotients).bit_length() + _LEAST_GAIN:
            return
        for c in multipliers:
            column = [(each[exponent] * c + half) % modulus - half for each in quotients]
            yield [_rounded(entry, drop) for entry in column], _rounded(modulus, drop)


def _rounded(n: int, bits: int) -> int:
    return ((n >> bits - 1) + 1) >> 1


def _read_factors(local: LocalFactors, columns: Columns) -> list[Vector] | None:
    """Group the local factors that no row tells apart, and see if the groups are true factors.

    The rows span the true vectors, so a group lies within one true factor, and is irreducible.
    """
    groups: dict[Any, list[int]] = {}
    for index, column in enumerate(columns[: len(local.factors)]):
        groups.setdefault(tuple(column), []).append(index)
    if len(groups) > len(columns[0]):
        return None
    factors, whole = [], local.rest
    for group in sorted(groups.values(), key=local.degree)[:-1]:
        if (found := local.divisor(group)) is None:
            local.rest = whole
            return None
        factors.append(found)
    return [*factors, local.rest]
