"""What all these products do before their own work: the ends of the recursion."""

import math
from collections.abc import Callable
from functools import wraps
from typing import Any

import symcore as sc

Product = Callable[[sc.Positional, Any, Any], Any]
Estimate = Callable[[sc.Estimator, int, int], float]

_OWN_PRODUCT_UP_TO = 28


def of_any_lengths(balanced_product: Product) -> Product:
    """Extend a product of two operands of like length, the longer first, to all operands."""

    @wraps(balanced_product)
    def product(ring: sc.Positional, a: Any, b: Any) -> Any:
        if ring.length(a) < ring.length(b):
            a, b = b, a
        long, short = ring.length(a), ring.length(b)
        if short <= 1:
            return ring.mul_digits(a, b)
        if long < 2 * short:
            return balanced_product(ring, a, b)
        blocks = ring.split(a, short, -(-long // short))
        return ring.join([product(ring, block, b) for block in blocks], short)

    return product


def estimate_of_any_lengths(balanced: Callable[[sc.Estimator, float], float]) -> Estimate:
    """Extend the estimate of such a product, from one length to two."""

    def estimate(c: sc.Estimator, n: int, m: int) -> float:
        short, long = sorted((n, m))
        if short <= 1:
            return math.inf
        if long < 2 * short:
            return balanced(c, (3 * long + short) / 4)
        return long / short * (balanced(c, short) + passes(c, 3, short / 2))

    return estimate


def passes(c: sc.Estimator, count: float, length: float) -> float:
    """Estimate some sums of operands, or other passes over them."""
    return count * (c.call + 250 + length * c.add)


def worth_splitting_from(ring: sc.Ring) -> int:
    """Return 0 where estimates decide. A product that a ring computes itself has none."""
    return 0 if "mul" in ring.dispatches else _OWN_PRODUCT_UP_TO
