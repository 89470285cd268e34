"""Derivatives and composition."""

from typing import Any

import symcore as sc
from symcore_polynomials.dense import DensePolynomialRing, Vector
from symcore_polynomials.rings import PolynomialRing


def derivative(f: object) -> Any:
    """Return the formal derivative."""
    return sc.compute("derivative", f)


def compose(outer: object, inner: object) -> Any:
    """Return outer(inner), for two polynomials of one ring."""
    return sc.compute("compose", outer, inner)


@sc.algorithm("derivative", "schoolbook", DensePolynomialRing, cost="n multiplications")
def _derivative(ring: DensePolynomialRing, a: Vector) -> Vector:
    bulk = ring.bulk
    return bulk.trim(bulk.pointwise(a[1:], bulk.from_ints(range(1, len(a)))))


@sc.algorithm("compose", "evaluation", PolynomialRing, cost="one evaluation at a polynomial")
def _compose(ring: PolynomialRing, outer: Any, inner: Any) -> Any:
    return ring.element(outer)(ring.element(inner)).value


OPERATIONS = (
    sc.Operation("derivative", function=derivative),
    sc.Operation("compose", function=compose),
)
ALGORITHMS = (_derivative, _compose)
