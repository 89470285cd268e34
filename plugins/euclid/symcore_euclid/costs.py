"""The time of Euclid's algorithm on polynomials, where each step lowers the degree by 1."""

import math

import symcore as sc
from symcore_polynomials import DensePolynomialRing
from symcore_polynomials.costs import DISPATCH, sums

REMAINDERS_ONLY, WITH_MATRIX = 1, 2
"""The last number in the shape of `remainders`, after the length and the steps."""


def has_small_remainders(ring: sc.Ring) -> bool:
    """Tell whether remainders stay small without being made monic, as the half-GCD needs."""
    return isinstance(ring, DensePolynomialRing) and ring.base.order is not None


def steps_time(c: sc.Estimator, length: float, steps: float, wanted: float) -> float:
    """Estimate single steps: a division with a short quotient, and two products for a matrix."""
    each = DISPATCH + c.inverse + c.of("divrem", 2, length - steps / 2)
    if wanted == WITH_MATRIX:
        each += 2 * (DISPATCH + c.product(steps / 2, 2) + sums(c, 1, steps / 2)) + 600
    return steps * each


def matrix_time(c: sc.Estimator, length: float, columns: int) -> float:
    """Estimate a matrix times some columns, with results of this length."""
    return (2 * columns + 1) * c.of("transform", length, 2) * 0.9 + sums(c, 24, 0)


def half_gcd_time(c: sc.Estimator, steps: float) -> float:
    """Estimate the matrix of so many steps: two halves, one applied to the tops, and a product."""
    if steps < 4:
        return math.inf
    halves = 2 * c.of("euclid_matrix", steps / 2)
    return halves + matrix_time(c, 1.5 * steps, 1) + matrix_time(c, steps, 2) * 0.7


def halving_time(c: sc.Estimator, length: float, steps: float, wanted: float) -> float:
    """Estimate the remainders by a matrix for half the way, or for all of a short way."""
    if steps < 4:
        return math.inf
    if 2 * steps <= length:
        return c.of("euclid_matrix", steps) + matrix_time(c, length - steps, 1)
    first = c.of("euclid_matrix", steps / 2) + matrix_time(c, length - steps / 2, 1)
    rest = c.of("remainders", length - steps / 2, steps / 2, wanted)
    return first + rest + (matrix_time(c, steps, 2) * 0.7 if wanted == WITH_MATRIX else 0)
