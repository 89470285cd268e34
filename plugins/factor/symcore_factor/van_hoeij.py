"""Van Hoeij's recombination, which finds the right subsets as short vectors of a lattice.

The map g -> f g'/g turns products into sums. For a true factor g its coefficients are small
integers; for a local factor they look random. So each coefficient poses a knapsack problem that the
0-1 vectors of the true factors solve. The lattice starts as Z^r, takes one such problem at a time
as a new column, and is cut down by LLL to what can hold short vectors. The time is polynomial.
"""

import itertools
import math
import operator
from collections.abc import Iterator

import symcore as sc
from symcore_factor.hensel import image
from symcore_factor.lattices import short_sublattice
from symcore_factor.local_factors import LocalFactors
from symcore_polynomials.dense import Vector

_LEAST_GAIN = 8  # bits by which a column's modulus has to exceed its entry in a true vector


def solve_knapsacks(local: LocalFactors) -> list[Vector]:
    """Return the irreducible factors of what is left in `local`."""
    r = len(local.factors)
    weight = math.isqrt(r)  # makes the 0-1 part count as much as the rounding in one column
    rows = [[weight * (i == j) for j in range(r)] for i in range(r)]
    bound, most_bits = r * weight**2, 2 * r + 30
    while True:
        for column, modulus in _knapsacks(local, most_bits):
            sums = [sum(map(operator.mul, row, column)) // weight for row in rows]
            entries = [(each + modulus // 2) % modulus - modulus // 2 for each in sums]
            if max(map(abs, entries)) <= 4 * r:  # the lattice knows this already
                continue
            wrap = [0] * len(rows[0]) + [modulus]
            bound += (r + 2) ** 2
            rows = [[*row, entry] for row, entry in zip(rows, entries, strict=True)]
            rows = short_sublattice([wrap, *rows], bound)
            if factors := _read_factors(local, rows):
                return factors
        if factors := _read_factors(local, rows):
            return factors
        local.lift(2 * local.modulus.bit_length())
        most_bits *= 4  # faster than the precision, so that in the end no bit is left out


def _knapsacks(local: LocalFactors, most_bits: int) -> Iterator[tuple[list[int], int]]:
    """Yield the leading bits of one coefficient of each f g'/g, and those of the modulus.

    Over a true factor they sum to at most r + 2 in size, modulo that: 1 for the true coefficient,
    and 1/2 for rounding each of r terms and each of at most r/2 + 1 moduli.
    """
    ring, precision = local.ring, local.modulus.bit_length()
    f, derivative = image(ring, local.f), sc.dispatch("derivative", ring)
    products = [ring.mul(ring.exact_div(f, g), derivative(g)) for g in local.factors]
    for bits, exponent in sorted(zip(_coefficient_bits(local.f), itertools.count())):
        drop = max(bits, precision - most_bits)
        if precision - drop < len(products).bit_length() + _LEAST_GAIN:
            return
        column = [local.centered(ring.coefficient(each, exponent)) for each in products]
        yield [_rounded(c, drop) for c in column], _rounded(local.modulus, drop)


def _rounded(n: int, bits: int) -> int:
    return ((n >> bits - 1) + 1) >> 1


def _coefficient_bits(f: Vector) -> list[int]:
    """Bound the bits of each coefficient of f g'/g, for every true factor g.

    It is the sum of f / (x - z) over the roots z of g. The coefficient of x^j there is the sum of
    f_k z^(k-j-1) over k > j, and also minus that over k <= j. Whatever |z| is, one of the two sums
    has no term above the concave hull of the points (k, bits of f_k), taken at j + 1.
    """
    hull: list[tuple[int, int]] = []
    for k, bits in ((k, c.bit_length()) for k, c in enumerate(f) if c):
        while len(hull) > 1:
            (k0, bits0), (k1, bits1) = hull[-2:]
            if (bits1 - bits0) * (k - k0) > (bits - bits0) * (k1 - k0):
                break
            hull.pop()
        hull.append((k, bits))
    terms = (len(f) ** 2).bit_length()
    return [
        bits0 + (bits1 - bits0) * (k - k0) // (k1 - k0) + 1 + terms
        for (k0, bits0), (k1, bits1) in itertools.pairwise(hull)
        for k in range(k0 + 1, k1 + 1)
    ]


def _read_factors(local: LocalFactors, rows: list[list[int]]) -> list[Vector] | None:
    """Group the local factors that no row tells apart, and see if the groups are true factors.

    The rows span the true vectors, so a group lies within one true factor, and is irreducible.
    """
    groups: dict[tuple[int, ...], list[int]] = {}
    for index in range(len(local.factors)):
        groups.setdefault(tuple(row[index] for row in rows), []).append(index)
    if len(groups) > len(rows):
        return None
    by_degree = sorted(groups.values(), key=lambda g: sum(len(local.factors[i]) - 1 for i in g))
    factors, rest = [], local.f
    for group in by_degree[:-1]:
        if not (found := local.divisor(group, rest)):
            return None
        factors.append(found[0])
        rest = found[1]
    return [*factors, rest]
