"""The measured lengths from which these algorithms beat the classical ones.

With rounding they are unstable, and where coefficients grow the trees only add to the swell.
"""

from symcore_polynomials import DensePolynomialRing


def series_from(ring: DensePolynomialRing) -> int | None:
    """Return the length from which Newton's iteration wins."""
    return (16 if ring.bulk.packed else 64) if ring.is_exact else None


def division_from(ring: DensePolynomialRing) -> int | None:
    """Return the length of divisor and quotient from which Newton's division wins."""
    return (256 if ring.bulk.packed else 128) if ring.is_exact else None


def modulus_from(ring: DensePolynomialRing) -> int | None:
    """Return the length from which it pays to keep the inverse of a modulus."""
    return (96 if ring.bulk.packed else 32) if ring.is_exact else None


def tree_from(operation: str, ring: DensePolynomialRing) -> int | None:
    """Return the number of points from which the subproduct tree wins."""
    if not ring.is_exact or (operation != "from_roots" and ring.base.order is None):
        return None
    return 4 * leaf_size(ring)


def leaf_size(ring: DensePolynomialRing) -> int:
    """Return the most points in a leaf of the tree."""
    return 128 if ring.bulk.packed else 16
