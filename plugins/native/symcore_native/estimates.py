"""The times of the kernels, in nanoseconds. Most go by the step of the form's dot product."""

import math

import symcore as sc
from symcore_integers import ZZ
from symcore_polynomials import polynomials_over

_CALL = 200


def _settle(c: sc.Estimator) -> float:
    """Return the time to reduce a sum. Like the other `Times`, it follows a measured step."""
    times = c.ring.bulk.times
    return times.settle * c.step / times.step  # type: ignore[no-any-return]


def schoolbook(c: sc.Estimator, n: int, m: int) -> float:
    """Estimate a classical product."""
    return _CALL + n * m * 0.8 * c.step + (n + m) * _settle(c)


def division(c: sc.Estimator, count: int, m: int) -> float:
    """Estimate a classical division."""
    step = c.step * (0.8 if c.ring.bulk.times.ground is None else 1.3)  # its blocks are short
    return 4 * _CALL + count * (5 + 2 * _settle(c) + m * step) + m * _settle(c)


def reduction(c: sc.Estimator, length: int) -> float:
    """Estimate the remainder of a product, by a modulus that is prepared."""
    return division(c, length, length) - 2 * _CALL


def residues(c: sc.Estimator, length: int) -> float:
    """Estimate a product in an extension, with its share of the tables."""
    if c.ring.base.order == 2:
        return 2 * _CALL + length / 2 + length**2 / 1500
    return 2 * _CALL + length * 6 * c.step + 1.6 * length**2 * c.step


def euclid(c: sc.Estimator, length: int, steps: int, wanted: int) -> float:
    """Estimate Euclid's steps, each with an inversion. Modulo 2 they take 64 places at a time."""
    places = length - steps / 2 + (wanted - 1) * steps  # 2 means the matrix too
    if c.ring.base.order == 2:
        return 4 * _CALL + steps * (10 + places / 100)
    times = c.ring.bulk.times
    each: float = times.prepare + places * times.combine
    return 4 * _CALL + steps * each * c.step / times.step  # type: ignore[no-any-return]


def gcd(c: sc.Estimator, n: int, m: int, wanted: int = 1) -> float:
    """Estimate all of Euclid's steps in one call, of which the first may be a long division."""
    short = min(n, m)
    first = abs(n - m) * (2 * c.scale + 0.75 * short * c.step)
    return 0.85 * euclid(c, short, short, wanted) + (first if abs(n - m) > short else 0)


def xgcd(c: sc.Estimator, n: int, m: int) -> float:
    """Estimate the same with cofactors."""
    return gcd(c, n, m, 2)


def horner(c: sc.Estimator, length: int, points: int) -> float:
    """Estimate Horner's rule at some points."""
    times = c.ring.bulk.times
    # In an extension, the single products for a point's powers outweigh its dot products.
    single = times.prepare / 4 * c.step / times.step if times.ground or times.bits else 0
    each: float = 1.25 * length * c.step + min(length, 3 * math.sqrt(length)) * single
    return _CALL + 8 * length + points * each


def from_roots(c: sc.Estimator, n: int) -> float:
    """Estimate a product of linear factors."""
    return _CALL + n * (15 + n * c.step)


def combine_roots(c: sc.Estimator, n: int) -> float:
    """Estimate the numerator of a sum of simple fractions."""
    return _CALL + n * (40 + 3 * n * c.step)


def _transforms(c: sc.Estimator, length: float) -> float:
    """Estimate three transforms, from the length at which they overtake the classical product."""
    threshold, overhead = c.ring.bulk.crossover
    steps = threshold * length * math.log2(length + 2) / 11 + overhead
    return 0.8 * c.step * steps  # type: ignore[no-any-return]


def ntt(c: sc.Estimator, n: int, m: int) -> float:
    """Estimate a product by transforms. A long operand goes in pieces."""
    (short, long), times = sorted((n, m)), c.ring.bulk.times
    if times.ground is not None:
        inner = c.within(polynomials_over(times.ground))
        return ntt(inner, n * times.slot, m * times.slot) + (n + m) * float(times.fold)
    if times.bits:
        words = (2 * times.bits - 1) / 64
        size = short * words + 1  # Karatsuba's method, or the additive transform
        each = 2.7 * size**0.585 if size <= 256 else 40 + 8.5 * math.log2(size)
        return 3 * _CALL + long * float(words * each) + (n + m) * (11 + 2 * float(words) + c.scale)
    piece = min(long, 8 * short + 1024)
    return schoolbook(c, n + m, 0) + _CALL + _transforms(c, short + piece) * long / max(piece, 1)


def transform(c: sc.Estimator, size: int, terms: int) -> float:
    """Estimate a sum of products: a transform for each, and one back."""
    return (terms + 1) * (_CALL + 1.25 * _transforms(c, size) / 3)


def carryless(_: sc.Estimator, n: int, m: int) -> float:
    """Estimate a product of packed bits."""
    short, long = sorted((n, m))
    return (
        2.5 * _CALL + 0.25 * (n + m) + long / 64 * min(short / 100, 3 * math.log2(short + 2) ** 1.3)
    )


def multimodular(c: sc.Estimator, n: int, m: int) -> float:
    """Estimate a product of Python integers' polynomials, with their way in and out."""
    modulus = c.ring.characteristic
    bits = 2 * modulus.bit_length() or c.bits + c.other_bits
    primes = (bits + min(n, m).bit_length()) / 29 + 0.5
    if c.ring.bulk.packed and primes <= 73:  # limbs go in and out
        each = 2 + primes * (1 + 0.33 * math.log2(min(n + m, 8 * min(n, m) + 256)) + primes * 0.07)
        return 1500 + 450 * primes + (n + m) * each
    each = 45 + primes * (6 + 0.7 * math.log2(n + m + 2)) + min(primes, 32) * primes * 0.25
    return 5000 + 700 * min(primes, 32) + (n + m) * (each + (c.add if modulus else 0))


def integer_schoolbook(c: sc.Estimator, n: int, m: int) -> float:
    """Estimate a classical product over the integers."""
    each = 1 if c.bits + c.other_bits < 120 else 15 + 2 * c.add
    return _CALL + n * m * limb_step(c.bits, c.other_bits) + (n + m) * each


def integer_division(c: sc.Estimator, count: int, m: int) -> float:
    """Estimate a classical division over the integers."""
    return 6 * _CALL + count * m * (7 + 1.4 * limb_step(c.bits, c.other_bits)) + 50 * (count + m)


def rational_schoolbook(c: sc.Estimator, n: int, m: int) -> float:
    """Estimate a classical product of numerators."""
    over_integers = c.within(polynomials_over(ZZ), c.bits, c.other_bits)
    return 2 * _CALL + integer_schoolbook(over_integers, n, m)


def rational_division(c: sc.Estimator, count: int, m: int) -> float:
    """Estimate a classical division of numerators."""
    return 3 * c.call + 2.7 * integer_division(c, count, m)


def limb_step(bits: int, other_bits: int) -> float:
    """Estimate a term of a sum of products of integers."""
    if bits + other_bits < 120:
        return 0.6
    return 0.5 + 0.62 * math.ceil((bits + 1) / 64) * math.ceil((other_bits + 1) / 64)


def integers(_: sc.Estimator, n: int, m: int) -> float:
    """Estimate a product of two long integers."""
    return 12_000 + (n + m) * (20 + 3 * math.log2(n + m + 2))
