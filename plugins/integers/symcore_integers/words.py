"""Integer arithmetic as it is taught: on arrays of base-2^64 digits, lowest first."""

from itertools import zip_longest

import symcore as sc
from symcore_integers.encoding import WORD, WORD_BITS, from_digits, to_digits
from symcore_integers.integers import IntegerRing

MOST_SUBTRACTIONS = 10**6


def add_digits(a: list[int], b: list[int], sign: int = 1) -> list[int]:
    """Return a + sign * b, which must not be negative. A borrow is a carry of -1."""
    total, carry = [], 0
    for x, y in zip_longest(a, b, fillvalue=0):
        carry, digit = divmod(x + sign * y + carry, WORD)
        total.append(digit)
    total.append(carry)
    while total and not total[-1]:
        total.pop()
    return total


def is_less(a: list[int], b: list[int]) -> bool:
    """Compare two arrays without leading zeros."""
    return (len(a), a[::-1]) < (len(b), b[::-1])


@sc.algorithm("add", "schoolbook", IntegerRing, cost="n word additions")
def add(ring: IntegerRing, a: int, b: int) -> int:
    """Add the magnitudes if the signs agree; else take the smaller from the larger."""
    x, y = to_digits(a), to_digits(b)
    if is_less(x, y):
        a, b, x, y = b, a, y, x
    sign = ring.normal_unit(a)
    return sign * from_digits(add_digits(x, y, sign * ring.normal_unit(b)))


@sc.algorithm("mul", "schoolbook", IntegerRing, cost="n m word multiplications")
def mul(ring: IntegerRing, a: int, b: int) -> int:
    """Add one shifted row for each digit of a."""
    x, y = to_digits(a), to_digits(b)
    product = [0] * (len(x) + len(y))
    for i, digit in enumerate(x):
        carry = 0
        for k, other in enumerate(y, start=i):
            carry, product[k] = divmod(product[k] + digit * other + carry, WORD)
        product[i + len(y)] = carry
    return ring.normal_unit(a) * ring.normal_unit(b) * from_digits(product)


@sc.algorithm("divrem", "shift-subtract", IntegerRing, cost="O(n m) word operations")
def shift_subtract(_: IntegerRing, a: int, b: int) -> tuple[int, int]:
    """Long division in base 2: bring down one bit, and subtract the divisor if it fits."""
    dividend, divisor = to_digits(a), to_digits(b)
    quotient = [0] * len(dividend)
    remainder: list[int] = []
    for position in reversed(range(a.bit_length())):
        word, bit = divmod(position, WORD_BITS)
        remainder = add_digits(add_digits(remainder, remainder), [dividend[word] >> bit & 1])
        if not is_less(remainder, divisor):
            remainder = add_digits(remainder, divisor, -1)
            quotient[word] |= 1 << bit
    return with_signs(a, b, from_digits(quotient), from_digits(remainder))


@sc.algorithm("divrem", "repeated-subtraction", IntegerRing, from_size=None, cost="q subtractions")
def repeated_subtraction(_: IntegerRing, a: int, b: int) -> tuple[int, int]:
    """Count how often the divisor can be taken away. This is exponential in the length."""
    quotient, remainder, divisor = 0, abs(a), abs(b)
    if remainder > MOST_SUBTRACTIONS * divisor:
        raise sc.LimitError(
            f"repeated subtraction has a limit of {MOST_SUBTRACTIONS:,} on the quotient"
        )
    while remainder >= divisor:
        quotient, remainder = quotient + 1, remainder - divisor
    return with_signs(a, b, quotient, remainder)


def with_signs(a: int, b: int, quotient: int, remainder: int) -> tuple[int, int]:
    """Turn the division of |a| by |b| into Python's `divmod(a, b)`."""
    if (a < 0) != (b < 0):
        quotient, remainder = (-quotient - 1, abs(b) - remainder) if remainder else (-quotient, 0)
    return quotient, -remainder if b < 0 else remainder


ALGORITHMS = (add, mul, shift_subtract, repeated_subtraction)
