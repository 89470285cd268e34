"""The measured lengths from which packing into integers pays."""

import symcore as sc
from symcore_integers import ZZ
from symcore_polynomials import DensePolynomialRing

PRODUCT_FROM = 8  # the length from which one product of integers beats the schoolbook

# The costs of Python's own integers, in products of two of its digits.
_DIGIT_BITS = 30
_CALL = 40
_KARATSUBA = 7


def too_lopsided(length: int, height: int, other_height: int) -> bool:
    """Tell whether, without GMP, coefficients of such unlike bits make the schoolbook win."""
    if max(height, other_height) < 4 * min(height, other_height) + 10 * _DIGIT_BITS:
        return False
    short, long = sorted(bits // _DIGIT_BITS + 1 for bits in (height, other_height))
    schoolbook = length**2 * (_CALL + long * min(short, _KARATSUBA * short**0.585))
    packed = _KARATSUBA * (length * (short + long)) ** 1.585
    return schoolbook < packed and "gmp" not in sc.algorithms("mul", ZZ)


def transform_from(ring: DensePolynomialRing) -> int | None:
    """Return the size from which to keep operands packed, unless another product is better."""
    return 8 if sc.algorithms("mul", ring)[-1:] == ["kronecker"] else None
