"""How many variables the images of a gcd should be dense in. Times are in nanoseconds."""

import math
from collections.abc import Sequence
from functools import lru_cache

import symcore as sc
from symcore_polynomials.sparse.samples import Sampler

_AN_IMAGE, _A_STAGE, _A_GROUP = 20_000, 120_000, 3000  # the calls around the arithmetic
_HALF_GCD = 400  # it takes as long as so many steps, for each coefficient and halving


@lru_cache(maxsize=256)
def _costs(base: sc.Ring) -> sc.Costs:
    return base.vectors.costs(64, 64)


class Plan:
    """The choices for two operands, given bounds on the degrees of their gcd."""

    def __init__(self, a: Sampler, b: Sampler, bounds: Sequence[int]) -> None:
        costs, self.bounds = _costs(a.ring.base), bounds
        self.degrees = list(map(max, a.degrees, b.degrees))
        self.step, self.entry = costs.step, 2 + costs.scale + costs.add
        self.image = _AN_IMAGE + (len(a.values) + len(b.values)) * self.entry
        # A high degree spreads the terms best.
        self.order = sorted((k for k, d in enumerate(bounds) if d), key=lambda k: -bounds[k])

    def gcd_time(self, variables: Sequence[int]) -> float:
        """Estimate the gcd of two images that are dense in some variables."""
        length, stride = 1, 1
        for k in variables:
            length, stride = length + stride * self.degrees[k], stride * (self.bounds[k] + 1)
        if length > sc.current_limits().degree:
            return math.inf
        return self.step * length * min(length, _HALF_GCD * length.bit_length())

    def first(self, patience: float = 1) -> int:
        """Count the variables to start with: more while that is cheaper than a stage for each."""
        count, stage = 1, patience * (_A_STAGE + 4 * self.image)
        while count < len(self.order) and self.gcd_time(self.order[: count + 1]) < stage:
            count += 1
        return count

    def main(self, done: int, terms: int) -> list[int]:
        """Choose the main variables, from the `done` in which the gcd has so many terms."""
        new, best, least, box = self.order[done], 0, math.inf, 1
        for count in range(done + 1):
            images = 1 if count == done else min(terms, 1 + 2 * terms / box)
            gcd = self.gcd_time([*self.order[:count], new])
            solving = terms * (self.bounds[new] + 4) * self.entry
            time = images * (self.image + gcd + solving) + (images > 1) * min(box, terms) * _A_GROUP
            if time < least:
                best, least = count, time
            if gcd > least:
                break
            box *= self.bounds[self.order[count]] + 1
        return self.order[:best]
