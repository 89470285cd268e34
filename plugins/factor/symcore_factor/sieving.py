"""Sieving the polynomials ((a x + b)^2 - N) / a for values that have many small primes.

If t^2 = N modulo a prime p, then p divides the values at x = (±t - b) / a modulo p. Adding log p
along these progressions leaves large sums where the values are smooth.
"""

import math
from collections.abc import Sequence
from functools import cache
from typing import TypeAlias

import symcore as sc
from symcore_integers import IntegerRing

Hit: TypeAlias = tuple[int, int, list[int]]

_LEAST_SIEVED = 32  # smaller primes take long, and tell little

OPERATION = sc.Operation(
    "sieve",
    size=lambda _, primes, *_rest: len(primes),
    arguments=("elements", "elements", "integer"),
)
"""(primes, roots, a, terms, radius, threshold): the `Hit`s of one a, for -radius <= x < radius.

The primes are odd, and each has its t among the roots. b goes through the sums of the terms, each
but the last with either sign. A hit is the mask of the negative terms, an x at which the rounded
logarithms of the primes from 32 up reach the threshold, and the places of the primes that divide
the value, but not a.
"""


@cache
def _adding(amount: int) -> bytes:
    return bytes((byte + amount) % 256 for byte in range(256))


@sc.algorithm("sieve", "slices", IntegerRing, cost="O(radius log log p) for each b")
def by_slices(
    _: IntegerRing,
    primes: Sequence[int],
    roots: Sequence[int],
    a: int,
    terms: Sequence[int],
    radius: int,
    threshold: int,
) -> list[Hit]:
    """Keep the sums in bytes, and add along a progression by translating a slice."""
    usable = [(k, p, roots[k], pow(a, -1, p)) for k, p in enumerate(primes) if a % p]
    adders = [_adding(round(math.log2(p))) for p in primes]
    is_high, hits = bytes(byte >= threshold for byte in range(256)), []
    for mask in range(1 << len(terms) - 1):
        b = sum(-term if mask >> j & 1 else term for j, term in enumerate(terms))
        starts = [
            (k, p, (middle := radius - b % p * inverse) + t * inverse, middle - t * inverse)
            for k, p, t, inverse in usable
        ]
        sums = bytearray(2 * radius)
        for k, p, first, second in starts:
            for start in (first % p, second % p) if p >= _LEAST_SIEVED else ():
                sums[start::p] = sums[start::p].translate(adders[k])
        marks, i = sums.translate(is_high), -1
        while (i := marks.find(1, i + 1)) >= 0:
            places = [k for k, p, first, second in starts if (i - first) * (i - second) % p == 0]
            hits.append((mask, i - radius, places))
    return hits
