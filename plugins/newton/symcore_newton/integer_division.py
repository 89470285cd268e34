"""Division of integers at the cost of a few products, through Newton's iteration for 1 / b."""

import symcore as sc
from symcore_integers import IntegerRing
from symcore_integers.words import with_signs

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


@sc.algorithm("divrem", "newton", IntegerRing, from_size=1000, priority=60, cost="O(M(n))")
def divrem(ring: IntegerRing, a: int, b: int) -> tuple[int, int]:
    """Estimate the quotient from the reciprocal, and correct it by the remainder."""
    dividend, divisor = abs(a), abs(b)
    width = divisor.bit_length()
    precision = max(dividend.bit_length() - width, 0) + _GUARD_BITS
    dropped = max(width - _GUARD_BITS, 0)
    estimate = ring.mul(dividend >> dropped, reciprocal(ring, divisor, precision))
    quotient = estimate >> width + precision - dropped
    remainder = dividend - ring.mul(quotient, divisor)
    while remainder < 0:
        quotient, remainder = quotient - 1, remainder + divisor
    while remainder >= divisor:
        quotient, remainder = quotient + 1, remainder - divisor
    return with_signs(a, b, quotient, remainder)


ALGORITHMS = (divrem,)
