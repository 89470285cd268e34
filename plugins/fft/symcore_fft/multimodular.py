"""Products of integer polynomials from their images modulo several primes.

A coefficient of a b is a sum of at most min(len a, len b) products, so its absolute value is at
most B = min(len a, len b) max|a| max|b|. Primes whose product exceeds 2B determine it. All of them
have roots of unity of order 2^30, so each image is an FFT product.
"""

from collections.abc import Sequence
from typing import Any

import symcore as sc
from symcore_fft.product import fft_time
from symcore_integers import IntegerRing
from symcore_modular import PrimeField
from symcore_modular.word_primes import PRIME_BITS, TWO_ADICITY, combine_images, word_fields
from symcore_polynomials import DensePolynomialRing, polynomials_over
from symcore_polynomials.dense import Vector

_MOST_BITS = 2**20  # the supply of primes covers 1.5 million bits


def _bound(a: Sequence[int], b: Sequence[int]) -> int:
    return min(len(a), len(b)) * max(map(abs, a), default=0) * max(map(abs, b), default=0)


def _bound_bits(ring: Any, a: Vector, b: Vector) -> int:
    return _bound(ring.base.lift_all(a), ring.base.lift_all(b)).bit_length()


def _convolve(a: Sequence[int], b: Sequence[int], algorithm: str | None) -> list[int]:
    fields: list[PrimeField] = []
    supply, modulus, bound = word_fields(), 1, _bound(a, b)
    while modulus <= 2 * bound:
        fields.append(next(supply))
        modulus *= fields[-1].modulus
    tasks = []
    for field in fields:
        ring = polynomials_over(field)
        left = ring(a)
        tasks.append((left, left if a is b else ring(b), algorithm))
    length = len(a) + len(b) - 1
    images = [image.ring.bulk.resize(image.value, length) for image in sc.spread(_multiply, tasks)]
    return combine_images(images, [field.modulus for field in fields])


def _multiply(a: Any, b: Any, algorithm: str | None) -> Any:
    return sc.mul(a, b, algorithm=algorithm)


def _convolution_time(c: sc.Estimator, n: int, m: int, bits: int) -> float:
    """Estimate an FFT product for each prime, and conversions that are quadratic in them."""
    primes = (bits + min(n, m).bit_length()) // (PRIME_BITS - 1) + 1
    conversions = 30_000 + (n + m) * (150 + 10 * primes)
    if c.is_free:  # spare the search for a prime
        return primes * (conversions + 30_000)
    image = c.within(polynomials_over(next(word_fields())))
    return primes * (conversions + fft_time(image, n, m)) + 500 * (n + m)


def _multimodular_time(c: sc.Estimator, n: int, m: int) -> float:
    return _convolution_time(
        c, n, m, 2 * c.ring.characteristic.bit_length() or c.bits + c.other_bits
    )


def _too_large(ring: DensePolynomialRing, a: Vector, b: Vector) -> str | None:
    too_large = _bound_bits(ring, a, b) > _MOST_BITS
    return f"is limited to coefficients of {_MOST_BITS} bits" if too_large else None


@sc.algorithm(
    "mul",
    "multimodular",
    sc.Over(DensePolynomialRing, sc.IntegerLift),
    invalid_on=_too_large,
    estimate=_multimodular_time,
    priority=30,
    cost="O(n log n) for each of about bits / 25 primes",
)
def multimodular(ring: DensePolynomialRing, a: Vector, b: Vector) -> Vector:
    """Multiply the lifts over the integers, and map the result back."""
    base: Any = ring.base
    modulus = base.characteristic
    # Dispatch could hand an image straight back to this algorithm, so there the FFT is forced.
    is_image = modulus.bit_length() == PRIME_BITS and modulus % (1 << TWO_ADICITY) == 1
    left = base.lift_all(a)
    product = _convolve(left, left if a is b else base.lift_all(b), "fft" if is_image else None)
    return ring.bulk.trim(ring.bulk.from_ints(product))


@sc.algorithm(
    "mul",
    "fft",
    IntegerRing,
    estimate=lambda c, n, m: _convolution_time(c, n, m, 2 * 64) + 900 * (n + m),
    priority=55,
    cost="O(n log n) word operations",
)
def integer_fft(ring: IntegerRing, a: int, b: int) -> int:
    """Multiply the polynomials whose coefficients are the words, exactly, and then carry."""
    left = ring.split(a, 1, ring.length(a))
    right = left if a is b else ring.split(b, 1, ring.length(b))
    return ring.join(_convolve(left, right, "fft"), 1)
