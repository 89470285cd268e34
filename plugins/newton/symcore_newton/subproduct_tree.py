"""Evaluation at n points, and interpolation from them, in O(M(n) log n).

Each node holds the product m of x - p over its points. Evaluation passes down the first deg m
places of the series (f mod m) / m in 1 / x: multiplying them by one child's product gives those of
the other, with no division. Interpolation passes up the numerator of the sum of all w / (x - p).
All three passes use the same transforms of the children.
"""

from collections.abc import Callable
from functools import partial
from itertools import pairwise
from typing import Any

import symcore as sc
from symcore_newton.thresholds import leaf_size, tree_from
from symcore_polynomials import DensePolynomialRing
from symcore_polynomials.dense import Vector
from symcore_polynomials.evaluation import horner_at
from symcore_polynomials.interpolation import INTERPOLABLE, lagrange_weights

_COST = "O(M(n) log n)"


class Leaf:
    """A few points, left to the algorithms that dispatch has for few."""

    def __init__(self, ring: DensePolynomialRing, points: Vector) -> None:
        self.ring, self.points = ring, points
        self.product: Vector = sc.dispatch("from_roots", ring)(points)

    def descend(self, places: Vector, values: list[Vector]) -> None:
        """Append the values of the polynomial whose series starts with these places."""
        ring = self.ring
        remainder = sc.dispatch("mul", ring)(ring.bulk.trim(places), self.product)[len(places) :]
        values.append(sc.dispatch("evaluate", ring)(remainder, self.points))

    def combine(self, weights: Vector) -> Vector:
        """Return the sum of w * product / (x - p)."""
        return sc.dispatch("combine_roots", self.ring)(self.points, weights)  # type: ignore[no-any-return]


class Node:
    """Two or more points, in two halves."""

    def __init__(self, ring: DensePolynomialRing, points: Vector, leaf: int) -> None:
        bulk, n = ring.bulk, len(points)
        self.ring, self.count, self.half = ring, n, n // 2
        halves = (points[: self.half], points[self.half :])
        self.children = [Node(ring, h, leaf) if len(h) > leaf else Leaf(ring, h) for h in halves]
        self.transform = transform = sc.dispatch("transform", ring)(n, 2)
        self.images = tuple(transform.forward(child.product) for child in self.children)
        lower = transform.inverse([self.images], 0, n)
        if transform.size == n:  # the leading 1 has wrapped around onto the constant term
            lower = bulk.sub(lower, ring.one)
        self.product: Vector = bulk.concat([lower, ring.one])

    def descend(self, places: Vector, values: list[Vector]) -> None:
        """Append the values of the polynomial whose series starts with these places."""
        image = self.transform.forward(places)
        for child, sibling, start in zip(
            self.children, self.images[::-1], (self.count - self.half, self.half), strict=True
        ):
            child.descend(self.transform.inverse([(image, sibling)], start, self.count), values)

    def combine(self, weights: Vector) -> Vector:
        """Return the sum of w * product / (x - p)."""
        (left, right), forward = self.children, self.transform.forward
        low, high = left.combine(weights[: self.half]), right.combine(weights[self.half :])
        pairs = [(forward(low), self.images[1]), (forward(high), self.images[0])]
        return self.transform.inverse(pairs, 0, self.count)  # type: ignore[no-any-return]

    def evaluate(self, f: Vector) -> Vector:
        """Return the values of f at the points."""
        ring, bulk, n = self.ring, self.ring.bulk, self.count
        if len(f) > n:
            f = ring.divrem(f, self.product)[1]
        inverse = sc.dispatch("series_inverse", ring)(bulk.trim(bulk.reverse(self.product)), n)
        series = sc.dispatch("mul_low", ring)(
            bulk.trim(bulk.reverse(bulk.resize(f, n))), inverse, n
        )
        values: list[Vector] = []
        self.descend(bulk.reverse(bulk.resize(series, n)), values)
        return bulk.concat(values)


def _tree(ring: DensePolynomialRing, points: Vector) -> Node:
    return Node(ring, points, leaf_size(ring))


def _subproduct_tree(operation: str, domain: type | sc.Over) -> Callable[[Any], sc.Algorithm]:
    threshold = partial(tree_from, operation)
    return sc.algorithm(
        operation, "subproduct-tree", domain, from_size=threshold, priority=70, cost=_COST
    )


@_subproduct_tree("from_roots", DensePolynomialRing)
def from_roots(ring: DensePolynomialRing, roots: Vector) -> Vector:
    """Return the top of the tree."""
    if len(roots) > 1:
        return ring.bulk.trim(_tree(ring, roots).product)
    return ring.bulk.trim(ring.bulk.concat([ring.bulk.neg(roots), ring.one]))


@_subproduct_tree("evaluate", DensePolynomialRing)
def evaluate(ring: DensePolynomialRing, f: Vector, points: Vector) -> Vector:
    """Evaluate, on batches of about as many points as f has coefficients."""
    if len(points) <= 1 or not f:
        return ring.bulk.pack([horner_at(ring.base, f, point) for point in points])
    batches = max(len(points) // max(len(f), 2), 1)
    cuts = [len(points) * k // batches for k in range(batches + 1)]
    return ring.bulk.concat([_tree(ring, points[i:j]).evaluate(f) for i, j in pairwise(cuts)])


@_subproduct_tree("interpolate", INTERPOLABLE)
def interpolate(ring: DensePolynomialRing, points: Vector, values: Vector) -> Vector:
    """Apply Lagrange's formula, with one tree for all its steps."""
    if len(points) <= 1 or not ring.one:
        return ring.bulk.trim(values)
    tree = _tree(ring, points)
    slopes = tree.evaluate(sc.dispatch("derivative", ring)(tree.product))
    return ring.bulk.trim(tree.combine(lagrange_weights(ring, points, values, slopes)))


ALGORITHMS = (from_roots, evaluate, interpolate)
