"""Zassenhaus's recombination: try the subsets of the r local factors, the smallest first.

It is the fastest way while r is small, but an irreducible f can cost 2^(r-1) trials. A trial is one
sum: the map g -> f g'/g turns products into sums, and true factors into small coefficients.
"""

import itertools
import math
from collections.abc import Iterator

from symcore_factor.local_factors import LocalFactors, leftover
from symcore_polynomials.dense import Vector

_MOST_TERMS = 24  # of f g'/g, in a fingerprint
_MARGIN = 12  # bits by which a fingerprint of chance is larger than a true one


def search_subsets(local: LocalFactors, degrees: int, most_trials: float) -> Iterator[Vector]:
    """Take irreducible factors out of `local`, until one size of subset needs too many trials.

    The bits of `degrees` are the degrees that a true factor can have.
    """
    marks, modulus, limit = fingerprints(local)
    size, first = 1, 0  # subsets that begin before `first` have failed, and always will
    while 2 * size <= (r := len(marks)):
        if size > 1 and not first and math.comb(r, size) > most_trials:
            return
        sums = map(sum, itertools.combinations(marks[first:], size))
        for chosen, total in zip(itertools.combinations(range(first, r), size), sums, strict=True):
            if (total + limit) % modulus <= 2 * limit and (found := _split(local, degrees, chosen)):
                yield found
                local.keep(others := leftover(r, chosen))
                marks, first = [marks[index] for index in others], chosen[0]
                break
        else:
            size, first = size + 1, 0
    yield local.rest
    local.keep(())


def fingerprints(local: LocalFactors) -> tuple[list[int], int, int]:
    """Return a residue for each local factor, their modulus, and a bound on a true factor's sum."""
    sizes = local.subject.quotient_sizes[: -_MOST_TERMS - 1 : -1]
    weight_bits, margin = 2 * _MOST_TERMS.bit_length(), min(len(local.factors), _MARGIN)
    local.reach(max(sizes[:2]) + weight_bits + margin)
    count = sum(
        1 for _ in itertools.takewhile((local.capacity - weight_bits - margin).__ge__, sizes)
    )
    (modulus, multipliers, slack, _), bulk = local.window, local.ring.bulk
    weights = bulk.from_ints(range(1, count + 1))
    marks = [bulk.dot(weights, each) * multipliers[0] % modulus for each in local.quotients(count)]
    return marks, modulus, count * count << max(sizes[:count]) + slack


def _split(local: LocalFactors, degrees: int, chosen: tuple[int, ...]) -> Vector | None:
    """Build whichever side has the lower degree, as that needs less precision."""
    degree = local.degree(chosen)
    if not degrees >> degree & 1:
        return None
    if 2 * degree < len(local.rest):
        return local.divisor(chosen)
    if (other := local.divisor(leftover(len(local.factors), chosen))) is None:
        return None
    found, local.rest = local.rest, other
    return found
