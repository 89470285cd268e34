"""Conversion between natural numbers and decimal digits, in less than quadratic time."""

import decimal
from functools import cache

import symcore as sc
from symcore_integers.integers import IntegerRing

_SHORT_DIGITS = 600  # Python converts this many whatever its cap is set to
_SHORT_BITS = 1900
_COST = "O(M(n) log n)"


@sc.algorithm("from_decimal", "divide-and-conquer", IntegerRing, cost=_COST)
def from_decimal(ring: IntegerRing, digits: str) -> int:
    """Read both halves, and return high * 10^k + low."""
    power_of_five = cache(lambda k: ring.pow(5, k))

    def read(text: str) -> int:
        if len(text) <= _SHORT_DIGITS:
            return int(text)
        k = len(text) // 2
        return (ring.mul(read(text[:-k]), power_of_five(k)) << k) + read(text[-k:])

    return read(digits)


@sc.algorithm("to_decimal", "divide-and-conquer", IntegerRing, cost=_COST)
def to_decimal(_: IntegerRing, n: int) -> str:
    """Halve in binary, and compute high * 2^k + low in `decimal`, whose products are fast."""
    exact = decimal.Context(prec=decimal.MAX_PREC, Emax=decimal.MAX_EMAX, traps=[decimal.Inexact])
    power_of_two = cache(lambda k: exact.power(2, k))

    def write(value: int, bits: int) -> decimal.Decimal:
        if bits <= _SHORT_BITS:
            return decimal.Decimal(value)
        k = bits // 2
        high = value >> k
        return exact.fma(write(high, bits - k), power_of_two(k), write(value - (high << k), k))

    return str(write(n, n.bit_length()))


OPERATIONS = (
    sc.Operation("from_decimal", size=lambda _, digits: len(digits) // 19 + 1),
    sc.Operation("to_decimal"),
)
ALGORITHMS = (from_decimal, to_decimal)
