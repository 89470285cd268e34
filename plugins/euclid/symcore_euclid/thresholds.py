"""The measured lengths from which the fast gcds beat the classical one.

Over an infinite field half-GCD never does: its remainders are not monic, and so they swell.
"""

from symcore_polynomials import DensePolynomialRing
from symcore_polynomials.thresholds import (
    by_arithmetic,
    has_compiled_base_cases,
    has_compiled_transform,
)


def in_bulk_from(_operation: str, ring: DensePolynomialRing) -> int | None:
    """Return the length from which `gcd` or `xgcd` leaves all its steps to `remainders`."""
    return 0 if ring.bulk.packed else None


def half_gcd_from(operation: str, ring: DensePolynomialRing) -> int | None:
    """Return the length of the operands from which `gcd` or `xgcd` uses half-GCD."""
    return remainders_from(ring) * (2 if operation == "gcd" else 1) if ring.base.order else None


def remainders_from(ring: DensePolynomialRing) -> int:
    """Return the size from which `remainders` applies matrices."""
    if _has_bits(ring):
        return 12000
    return by_arithmetic(ring, half_words=1100, words=300, packed=400, substituted=120, other=500)


def recursion_from(ring: DensePolynomialRing) -> int:
    """Return the drop in degree from which half-GCD recurses."""
    if _has_bits(ring):
        return 4000
    return by_arithmetic(ring, half_words=280, words=100, packed=200, substituted=32, other=32)


def modular_from(_: DensePolynomialRing) -> int:
    """Return the length from which modular images beat remainders over the integers."""
    return 3 if has_compiled_transform() else 4


def _has_bits(ring: DensePolynomialRing) -> bool:
    """Tell whether the classical steps take 64 coefficients at a time."""
    return has_compiled_base_cases(ring) and ring.base.order == 2
