"""The sieve of Eratosthenes."""

import itertools
import math


def prime_flags(count: int) -> bytearray:
    """Return 1 for each prime and 0 for each other number, from 0 to count - 1."""
    flags = bytearray(b"\0\1") * (count // 2 + 2)
    flags[1:3] = b"\0\1"
    del flags[count:]
    for p in range(3, math.isqrt(count) + 1, 2):
        if flags[p]:
            flags[p * p :: 2 * p] = bytes(len(range(p * p, count, 2 * p)))
    return flags


def primes_below(bound: int) -> list[int]:
    """List them in rising order."""
    return list(itertools.compress(range(bound), prime_flags(bound)))
