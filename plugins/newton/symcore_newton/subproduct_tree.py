"""Evaluation at n points, and interpolation from them, in O(M(n) log n).

Each node holds the product m of x - p over its points. Evaluation passes down the first deg m
places of the series (f mod m) / m in 1 / x: multiplying them by one child's product gives those of
the other, with no division. Interpolation passes up the numerator of the sum of all w / (x - p).
All three passes use the same transforms of the children.
"""

import math
from collections.abc import Callable
from itertools import pairwise
from typing import Any

import symcore as sc
from symcore_polynomials import DensePolynomialRing
from symcore_polynomials.costs import sums
from symcore_polynomials.dense import Vector
from symcore_polynomials.evaluation import horner_at
from symcore_polynomials.interpolation import INTERPOLABLE, lagrange_weights

_SMALLEST_LEAF = 8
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
    return Node(ring, points, _leaf_size(sc.estimator(ring), len(points)))


def _leaf_size(c: sc.Estimator, count: int) -> int:
    """Return the most points in a leaf: as long as one leaf is quicker than a node and two."""
    size = _SMALLEST_LEAF
    while size < count and _leaf_time(c, 2 * size) < 2 * _leaf_time(c, size) + 3 * _node_time(
        c, 2 * size
    ):
        size *= 2
    return size


def _leaf_time(c: sc.Estimator, n: float) -> float:
    """Estimate all three passes."""
    return 1.6 * c.of("combine_roots", n) + c.of("evaluate", n, n) + sums(c, 10, 0)


def _node_time(c: sc.Estimator, n: float) -> float:
    """Estimate one pass."""
    return 1.3 * c.of("transform", n, 2) + sums(c, 14, n / 8)


def _tree_time(c: sc.Estimator, count: float, passes: float, leaf_passes: float) -> float:
    if count <= _SMALLEST_LEAF:
        return math.inf
    leaf, nodes, time = _leaf_size(c, math.ceil(count)), 1, 0.0
    while count > leaf or nodes == 1:
        time += nodes * passes * _node_time(c, count)
        nodes, count = 2 * nodes, count / 2
    return time + nodes * leaf_passes / 3 * _leaf_time(c, count)


def _start_time(c: sc.Estimator, n: float) -> float:
    return c.of("series_inverse", n) + c.product(n) + sums(c, 16, n / 16)


def _evaluation_time(c: sc.Estimator, length: int, points: int) -> float:
    batches = max(points // max(length, 2), 1)
    n = points / batches
    division = c.of("divrem", length - n, n) if length > n else 0
    return batches * (division + _start_time(c, n) + _tree_time(c, n, 1.8, 2))


def _subproduct_tree(
    operation: str, domain: type | sc.Over, estimate: Callable[..., float]
) -> Callable[[Any], sc.Algorithm]:
    def from_size(ring: DensePolynomialRing) -> int | None:
        """With rounding the tree is unstable, and where values grow it only adds to the swell."""
        return 0 if ring.is_exact and (ring.base.order or operation == "from_roots") else None

    options = {"from_size": from_size, "priority": 70, "cost": _COST, "estimate": estimate}
    return sc.algorithm(operation, "subproduct-tree", domain, **options)


@_subproduct_tree("from_roots", DensePolynomialRing, lambda c, n: _tree_time(c, n, 0.7, 0.6))
def from_roots(ring: DensePolynomialRing, roots: Vector) -> Vector:
    """Return the top of the tree."""
    if len(roots) > 1:
        return ring.bulk.trim(_tree(ring, roots).product)
    return ring.bulk.trim(ring.bulk.concat([ring.bulk.neg(roots), ring.one]))


@_subproduct_tree("evaluate", DensePolynomialRing, _evaluation_time)
def evaluate(ring: DensePolynomialRing, f: Vector, points: Vector) -> Vector:
    """Evaluate, on batches of about as many points as f has coefficients."""
    if len(points) <= 1 or not f:
        return ring.bulk.pack([horner_at(ring.base, f, point) for point in points])
    batches = max(len(points) // max(len(f), 2), 1)
    cuts = [len(points) * k // batches for k in range(batches + 1)]
    return ring.bulk.concat([_tree(ring, points[i:j]).evaluate(f) for i, j in pairwise(cuts)])


@_subproduct_tree(
    "interpolate", INTERPOLABLE, lambda c, n: _start_time(c, n) + _tree_time(c, n, 2.6, 3.4)
)
def interpolate(ring: DensePolynomialRing, points: Vector, values: Vector) -> Vector:
    """Apply Lagrange's formula, with one tree for all its steps."""
    if len(points) <= 1 or not ring.one:
        return ring.bulk.trim(values)
    tree = _tree(ring, points)
    slopes = tree.evaluate(sc.dispatch("derivative", ring)(tree.product))
    return ring.bulk.trim(tree.combine(lagrange_weights(ring, points, values, slopes)))


ALGORITHMS = (from_roots, evaluate, interpolate)
