"""The measured lengths from which half-GCD beats the classical algorithm.

Over an infinite field it never does, as its remainders are not monic and their coefficients swell.
"""

from symcore_polynomials import DensePolynomialRing


def in_bulk_from(ring: DensePolynomialRing) -> int | None:
    """Return the length from which `gcd` and `xgcd` leave all their steps to `remainders`."""
    return 0 if ring.bulk.packed else None


def half_gcd_from(ring: DensePolynomialRing) -> int | None:
    """Return the length of the operands from which `gcd` and `xgcd` use half-GCD."""
    return remainders_from(ring) if ring.base.order else None


def remainders_from(ring: DensePolynomialRing) -> int:
    """Return the drop in degree from which `remainders` applies matrices."""
    return 300 if ring.bulk.packed else 128


def recursion_from(ring: DensePolynomialRing) -> int:
    """Return the drop in degree from which half-GCD recurses."""
    return 300 if ring.bulk.packed else 32
