"""The measured lengths from which packing into integers pays."""

import symcore as sc
from symcore_polynomials import DensePolynomialRing


def product_from(_: DensePolynomialRing) -> int:
    """Return the length from which one product of integers beats the schoolbook."""
    return 8


def transform_from(ring: DensePolynomialRing) -> int | None:
    """Return the size from which to keep operands packed, unless another product is better."""
    return 8 if sc.algorithms("mul", ring)[-1:] == ["kronecker"] else None
