"""R[x][y] as R[x]: substitute for y a power of x so high that no coefficients overlap."""

from typing import Any

import symcore as sc
from symcore_polynomials import DensePolynomialRing
from symcore_polynomials.costs import sums
from symcore_polynomials.dense import Vector

_MOST_PADDING = 16


def _width(a: Vector, b: Vector) -> int:
    return max(map(len, a), default=1) + max(map(len, b), default=1) - 1


def _mostly_padding(_: DensePolynomialRing, a: Vector, b: Vector) -> str | None:
    actual = sum(map(len, a)) + sum(map(len, b)) + len(a) + len(b)
    wasteful = _width(a, b) * (len(a) + len(b)) > _MOST_PADDING * actual
    return "would pad many short coefficients to a long one" if wasteful else None


def _estimate(c: sc.Estimator, n: int, m: int) -> float:
    inner = c.within(c.ring.base)
    usual = (inner.ring.base.order or 2**32).bit_length()
    width = max(c.bits / usual, 2) + max(c.other_bits / usual, 2)
    return 3000 + sums(inner, 2 * (n + m), 0) + inner.product(n * width, m * width)


@sc.algorithm(
    "mul",
    "kronecker",
    sc.Over(DensePolynomialRing, DensePolynomialRing),
    declines=_mostly_padding,
    estimate=_estimate,
    priority=40,
    cost="one product in one variable",
)
def multiply(ring: DensePolynomialRing, a: Vector, b: Vector) -> Vector:
    """Lay the coefficients end to end, multiply, and cut the result up again."""
    if not a or not b:
        return a[:0]
    inner: Any = ring.base
    width, count = _width(a, b), len(a) + len(b) - 1
    sc.check_limit("degree", width * count - 1)
    left = inner.join(a, width)
    product = sc.dispatch("mul", inner)(left, left if a is b else inner.join(b, width))
    return ring.bulk.trim(ring.bulk.pack(inner.split(product, width, count)))
