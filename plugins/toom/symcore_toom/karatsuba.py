"""Karatsuba's product: three products of half the length, instead of four.

With a = a0 + a1 X and b = b0 + b1 X,

    a b = a0 b0 + ((a0 + a1)(b0 + b1) - a0 b0 - a1 b1) X + a1 b1 X^2.

It divides by nothing, so it is valid in every ring.
"""

from typing import Any

import symcore as sc
from symcore_toom.blocks import (
    estimate_of_any_lengths,
    of_any_lengths,
    passes,
    worth_splitting_from,
)


@sc.algorithm(
    "mul",
    "karatsuba",
    sc.Positional,
    from_size=worth_splitting_from,
    priority=10,
    cost=sc.Recurrence(3, 2),
    estimate=estimate_of_any_lengths(lambda c, n: 3 * c.product(n / 2) + passes(c, 12, n / 3)),
)
@of_any_lengths
def karatsuba(ring: sc.Positional, a: Any, b: Any) -> Any:
    """Multiply. A square stays a square in all three products."""
    multiply = sc.dispatch("mul", ring)
    half = (ring.length(a) + 1) // 2

    def halves_and_sum(operand: Any) -> list[Any]:
        low, high = ring.split(operand, half, 2)
        return [low, high, ring.add(low, high)]

    left = halves_and_sum(a)
    low, high, mixed = map(multiply, left, left if a is b else halves_and_sum(b))
    return ring.join([low, ring.sub(ring.sub(mixed, low), high), high], half)
