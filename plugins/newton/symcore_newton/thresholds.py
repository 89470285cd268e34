"""The measured lengths from which these algorithms beat the classical ones.

With rounding they are unstable, and where coefficients grow the trees only add to the swell.
"""

from symcore_polynomials import DensePolynomialRing
from symcore_polynomials.thresholds import by_arithmetic, has_compiled_base_cases, has_half_words


def long_division_from(ring: DensePolynomialRing) -> int | None:
    """Return the length from which a series is better inverted by a division of polynomials."""
    return 4 if has_compiled_base_cases(ring) else None


def series_from(ring: DensePolynomialRing) -> int | None:
    """Return the length from which Newton's iteration wins."""
    if not ring.is_exact:
        return None
    return by_arithmetic(ring, half_words=600, words=160, packed=12, substituted=44, other=280)


def division_from(ring: DensePolynomialRing) -> int | None:
    """Return the length of divisor and quotient from which Newton's division wins."""
    if not ring.is_exact:
        return None
    return by_arithmetic(ring, half_words=800, words=256, packed=16, substituted=35, other=280)


def modulus_from(ring: DensePolynomialRing) -> int | None:
    """Return the length from which it pays to keep the inverse of a modulus."""
    if not ring.is_exact:
        return None
    return by_arithmetic(ring, half_words=128, words=96, packed=8, substituted=20, other=200)


def tree_from(operation: str, ring: DensePolynomialRing) -> int | None:
    """Return the number of points from which the subproduct tree wins."""
    if not ring.is_exact or (operation != "from_roots" and ring.base.order is None):
        return None
    if operation == "evaluate":
        return by_arithmetic(
            ring, half_words=2000, words=640, packed=24, substituted=100, other=1000
        )
    return by_arithmetic(ring, half_words=512, words=150, packed=16, substituted=28, other=500)


def leaf_size(ring: DensePolynomialRing) -> int:
    """Return the most points in a leaf of the tree."""
    return (256 if has_half_words(ring) else 64) if has_compiled_base_cases(ring) else 12
