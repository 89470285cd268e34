"""The measured lengths from which packing into integers pays."""

from symcore_polynomials import DensePolynomialRing


def product_from(_: DensePolynomialRing) -> int:
    """Return the length from which one product of integers beats the schoolbook."""
    return 8


def transform_from(ring: DensePolynomialRing) -> int | None:
    """Return the size from which packed operands are worth keeping."""
    return None if ring.bulk.packed else 8
