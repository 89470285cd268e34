"""What Python's own integers cost, in nanoseconds."""

import math

_DIGIT_BITS = 30
_KARATSUBA_DIGITS = 70  # from here on, Python's product is Karatsuba's


def sum_time(bits: float) -> float:
    """Estimate a sum, which makes a new object."""
    return 35 + 1.2 * bits / _DIGIT_BITS


def product_time(bits: float, other_bits: float) -> float:
    """Estimate a product."""
    short, long = sorted(math.ceil(each / _DIGIT_BITS) for each in (bits, other_bits))
    if short > _KARATSUBA_DIGITS:
        return 1.35 * long * _KARATSUBA_DIGITS * math.pow(short / _KARATSUBA_DIGITS, 0.585)
    return 25 if long <= 1 else 45 + (1.15 * short + 1) * long


def division_time(quotient_bits: float, divisor_bits: float) -> float:
    """Estimate a division with remainder."""
    quotient, divisor = (math.ceil(each / _DIGIT_BITS) for each in (quotient_bits, divisor_bits))
    return 20 + 5 * quotient if divisor <= 1 else 50 + (1.6 * divisor + 10) * quotient
