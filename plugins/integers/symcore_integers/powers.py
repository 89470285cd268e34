"""Roots of integers, and perfect powers."""

import itertools
import math

import symcore as sc
from symcore_integers.integers import ZZ
from symcore_integers.sieve import primes_below

_FLOAT_BITS = 40  # of a root that floating point gets right to within 1
_SHORT_BITS = 4096
_WITNESSES = 3


def integer_root(n: int, k: int) -> int:
    """Return the floor of the k-th root of n >= 0.

    The root of the top half gives half of the digits, and Newton's iteration comes down from there.
    """
    bits = -(-n.bit_length() // k)
    if bits <= 1 or k == 1:
        return n if k == 1 else min(n, 1)
    if k == 2 and bits < _SHORT_BITS:
        return math.isqrt(n)
    if bits <= _FLOAT_BITS:
        root = round(2 ** (math.log2(n) / k))
        return int(root - (ZZ.pow(root, k) > n))
    root = integer_root(n >> k * (bits // 2), k) + 1 << bits // 2
    while (smaller := ((k - 1) * root + ZZ.divrem(n, ZZ.pow(root, k - 1))[0]) // k) < root:
        root = smaller
    return root


def perfect_power(n: int, least_bits: int) -> tuple[int, int]:
    """Return m and the largest k with n = m^k, for an n with no prime below 2^least_bits."""
    exponent = 1
    for k in primes_below(n.bit_length() // least_bits + 1):
        while _may_be_power(n, k) and ZZ.pow(root := integer_root(n, k), k) == n:
            n, exponent = root, exponent * k
    return n, exponent


def _may_be_power(n: int, k: int) -> bool:
    """Modulo a prime 1 + k j, only one unit in k is a k-th power. That saves most long roots."""
    if n.bit_length() < _SHORT_BITS:
        return True
    primes = filter(sc.dispatch("is_prime", ZZ), itertools.count(2 * k + 1, 2 * k))
    return all(pow(n % p, p // k, p) <= 1 for p in itertools.islice(primes, _WITNESSES))
