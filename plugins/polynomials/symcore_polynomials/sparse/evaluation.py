"""Horner's rule for terms, with a power of the point for each gap between two exponents."""

from collections.abc import Callable, Sequence
from functools import lru_cache, partial
from typing import Any

import symcore as sc
from symcore_polynomials.dense import Vector
from symcore_polynomials.sparse.algebra import Terms
from symcore_polynomials.sparse.ring import SparsePolynomialRing

_SHORT = 32


def evaluator(ring: sc.Ring, point: Any) -> Callable[[Sequence[int], Sequence[Any]], Any]:
    """Return the function from rising exponents and their coefficients to the value at a point."""
    add, mul, power = ring.add, ring.mul, lru_cache(maxsize=256)(partial(ring.pow, point))

    def value(exponents: Sequence[int], values: Sequence[Any], offset: int = 0) -> Any:
        """Evaluate, with `offset` taken from each exponent."""
        if len(values) > _SHORT:  # in halves, so that growing values meet fast products
            half = len(values) // 2
            high = value(exponents[half:], values[half:], exponents[half])
            low = value(exponents[:half], values[:half], offset)
            return add(low, mul(high, power(exponents[half] - offset)))
        if not values:
            return ring.zero
        total = values[-1]
        for k in range(len(values) - 1, 0, -1):
            total = add(mul(total, power(exponents[k] - exponents[k - 1])), values[k - 1])
        return mul(total, power(exponents[0] - offset)) if exponents[0] > offset else total

    return value


@sc.algorithm("evaluate", "horner", SparsePolynomialRing, cost="one power for each term and point")
def horner(ring: SparsePolynomialRing, f: Terms, points: Vector) -> Vector:
    """Evaluate at each point in turn."""
    return ring.base.vectors.pack([evaluator(ring.base, point)(f[1], f[2]) for point in points])


ALGORITHMS = (horner,)
