"""Division of integers at the cost of a few products, through Newton's iteration for 1 / b."""

import symcore as sc
from symcore_integers import IntegerRing
from symcore_integers.words import with_signs
from symcore_newton.blocks import block_count

_GUARD_BITS = 8
_WORD_BITS = 64


def reciprocal(ring: IntegerRing, b: int, precision: int) -> int:
    """Return 2^(bits of b + precision) / b, give or take a few units."""
    b >>= max(b.bit_length() - precision - _GUARD_BITS, 0)
    scale = b.bit_length() + precision
    if precision <= _WORD_BITS:
        return (1 << scale) // b
    known = precision // 2 + _GUARD_BITS
    x, gained = reciprocal(ring, b, known), precision - known
    error = (1 << scale - gained) - ring.mul(b, x)
    return (x << gained) + (ring.mul(x, error) >> scale - 2 * gained)  # x + x (1 - b x)


def _divide_block(
    ring: IntegerRing, a: int, b: int, inverse: int, precision: int
) -> tuple[int, int]:
    """Estimate a short quotient from the reciprocal, and correct it by the remainder."""
    dropped = max(b.bit_length() - _GUARD_BITS, 0)
    quotient = ring.mul(a >> dropped, inverse) >> b.bit_length() + precision - dropped
    remainder = a - ring.mul(quotient, b)
    while remainder < 0:
        quotient, remainder = quotient - 1, remainder + b
    while remainder >= b:
        quotient, remainder = quotient + 1, remainder - b
    return quotient, remainder


def _estimate(c: sc.Estimator, quotient: int, m: int) -> float:
    """Estimate a reciprocal as two products, and two more for each block."""
    length = max(quotient, 1)
    count = block_count(length, m)
    width = length / count
    each = 4000 + c.product(width) + c.product(width, m) + 25 * (width + m) * c.add
    return 10_000 + 1.7 * c.product(width) + count * each


@sc.algorithm("divrem", "newton", IntegerRing, estimate=_estimate, priority=75, cost="O(M(n))")
def divrem(ring: IntegerRing, a: int, b: int) -> tuple[int, int]:
    """Long division, with blocks for digits."""
    dividend, divisor = abs(a), abs(b)
    length = max(ring.length(a) - ring.length(b) + 1, 1)
    count = block_count(length, ring.length(b))
    width = -(-length // count)
    bits = width * _WORD_BITS
    precision = bits + _GUARD_BITS
    inverse = reciprocal(ring, divisor, precision)
    remainder, digits = dividend >> bits * count, []
    for block in reversed(ring.split(dividend - (remainder << bits * count), width, count)):
        digit, remainder = _divide_block(
            ring, remainder << bits | block, divisor, inverse, precision
        )
        digits.append(digit)
    return with_signs(a, b, ring.join(digits[::-1], width), remainder)


ALGORITHMS = (divrem,)
