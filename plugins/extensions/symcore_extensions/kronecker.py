"""Products of polynomials over R[x]/(m), as one product over R.

Substitute x^(2k - 1) for the outer variable: the products of coefficients then cannot overlap. So
whatever is fast over R is fast over its extensions, and each coefficient is reduced only once.
"""

from typing import Any

import symcore as sc
from symcore_extensions import slots
from symcore_extensions.packed import PackedResidueVectors
from symcore_extensions.quotient_ring import QuotientRing
from symcore_polynomials import DensePolynomialRing
from symcore_polynomials.costs import scalings, sums, unless_rounding
from symcore_polynomials.dense import Vector


def _estimate(c: sc.Estimator, n: int, m: int) -> float:
    residues: QuotientRing = c.ring.base
    k, width = residues.degree, residues.width
    inner = c.within(residues.polynomials, c.bits / k, c.other_bits / k)
    length = (n + m) * width
    product = 4000 + inner.product(n * width, m * width)
    if inner.ring.bulk.packed:
        reduction = sums(inner, 8, length / 2) + min(k - 1, 2) * inner.product(length, k)
    else:
        reduction = sums(inner, k * min(k, 4), n + m) + scalings(inner, k, n + m)
    if isinstance(c.ring.bulk, PackedResidueVectors):  # the slots are at hand
        return product + reduction
    return product + reduction + sums(inner, 3 * k, n + m) + (n + m) * residues.slot_time


@sc.algorithm(
    "mul",
    "kronecker",
    sc.Over(DensePolynomialRing, QuotientRing),
    from_size=unless_rounding,
    estimate=_estimate,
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
