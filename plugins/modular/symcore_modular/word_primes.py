"""A fixed sequence of word-size primes, for algorithms that work on modular images."""

import math
import operator
from collections.abc import Iterator, Sequence
from functools import lru_cache

import symcore as sc
from symcore_integers import is_prime
from symcore_modular.fields import PrimeField

PRIME_BITS = 50
TWO_ADICITY = 30


def word_fields() -> Iterator[PrimeField]:
    """Yield GF(p) for the primes p = c * 2^30 + 1 between 2^49 and 2^50, the largest first."""
    prime = (1 << PRIME_BITS) + 1
    while True:
        field = _field_below(prime)
        prime = field.modulus
        yield field


def combine_images(images: Sequence[Sequence[int]], primes: Sequence[int]) -> list[int]:
    """Return the integers nearest to 0 that have these vectors of residues."""
    modulus = math.prod(primes)
    basis = [modulus // p * pow(modulus // p, -1, p) for p in primes]
    half = modulus // 2
    columns = zip(*images, strict=True)
    return [(sum(map(operator.mul, column, basis)) + half) % modulus - half for column in columns]


@lru_cache(maxsize=1024)
def _field_below(prime: int) -> PrimeField:
    step = 1 << TWO_ADICITY
    for candidate in range(prime - step, 1 << PRIME_BITS - 1, -step):
        if is_prime(candidate):
            return PrimeField(candidate)
    raise sc.LimitError("the coefficients are too large for the supply of word-size primes")
