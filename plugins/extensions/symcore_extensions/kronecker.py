"""Products of polynomials over R[x]/(m), as one product over R.

Substitute x^(2k - 1) for the outer variable: the products of coefficients then cannot overlap. So
whatever is fast over R is fast over its extensions, and each coefficient is reduced only once.
"""

from typing import Any

import symcore as sc
from symcore_extensions import slots
from symcore_extensions.packed import PackedResidueVectors
from symcore_extensions.quotient_ring import QuotientRing
from symcore_extensions.small_fields import SmallField
from symcore_polynomials import DensePolynomialRing
from symcore_polynomials.dense import Vector


def _from_size(ring: DensePolynomialRing) -> int | None:
    """Return the measured length from which this wins. Only tables hold out for long."""
    residues: Any = ring.base
    if not ring.is_exact:
        return None
    if not isinstance(residues, SmallField):
        return 0 if ring.bulk.packed else 4 if residues.degree == 2 else 2
    is_binary, k = residues.characteristic == 2, residues.degree
    if residues.base.vectors.packed:
        return 6 if is_binary else 4
    return min(6 * k * k, 256) if is_binary else 6 * k


@sc.algorithm(
    "mul",
    "kronecker",
    sc.Over(DensePolynomialRing, QuotientRing),
    from_size=_from_size,
    priority=40,
    cost="one product over the base ring, 2k - 1 times as long",
)
def multiply(ring: DensePolynomialRing, a: Vector, b: Vector) -> Vector:
    """Lay the coefficients out in slots, multiply, and reduce the slots."""
    if not a or not b:
        return a[:0]
    residues: Any = ring.base
    inner, bulk, count = residues.base.vectors, ring.bulk, len(a) + len(b) - 1
    slots.check_room(residues, count)
    left = inner.trim(slots.flatten(residues, a))
    right = left if a is b else inner.trim(slots.flatten(residues, b))
    product = sc.dispatch("mul", residues.polynomials)(left, right)
    if isinstance(bulk, PackedResidueVectors):
        return bulk.trim(bulk.from_products(product, count))  # type: ignore[no-any-return]
    columns = slots.reduced_columns(residues, inner.resize(product, count * residues.width))
    return bulk.trim(bulk.pack(residues.from_columns(columns)))
