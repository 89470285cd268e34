"""Zassenhaus's recombination: try the subsets of the r local factors, the smallest first.

It is the fastest way while r is small, but an irreducible f can cost 2^(r-1) trials.
"""

import itertools
import math
from collections.abc import Iterator

from symcore_factor.local_factors import LocalFactors
from symcore_polynomials.dense import Vector


def search_subsets(local: LocalFactors, degrees: int, most_trials: float) -> Iterator[Vector]:
    """Take irreducible factors out of `local`, until one size of subset needs too many trials.

    The bits of `degrees` are the degrees that a true factor can have.
    """
    size = 1
    while 2 * size <= len(local.factors):
        if size > 1 and math.comb(len(local.factors), size) > most_trials:
            return
        yield from _of_size(local, degrees, size)
        size += 1
    yield local.f
    local.remove(range(len(local.factors)), (1,))


def _of_size(local: LocalFactors, degrees: int, size: int) -> Iterator[Vector]:
    first = 0  # subsets that begin earlier have failed, and still would after a removal
    while 2 * size <= len(local.factors):
        for chosen in itertools.combinations(range(first, len(local.factors)), size):
            if found := _split(local, degrees, chosen):
                break
        else:
            return
        yield found[0]
        local.remove(chosen, found[1])
        first = chosen[0]


def _split(local: LocalFactors, degrees: int, chosen: tuple[int, ...]) -> tuple[Vector, ...] | None:
    """Build whichever side has the lower degree, as that needs only half the precision."""
    degree = sum(len(local.factors[index]) - 1 for index in chosen)
    if not degrees >> degree & 1:
        return None
    if 2 * degree < len(local.f):
        return local.divisor(chosen, local.f)
    others = [index for index in range(len(local.factors)) if index not in chosen]
    found = local.divisor(others, local.f)
    return found and found[::-1]
