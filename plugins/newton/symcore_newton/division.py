"""Division with remainder at the cost of a few products.

Reversing the coefficients turns a = q b + r into rev(q) = rev(a) / rev(b) modulo a power of x,
which is a quotient of power series. It is valid when the leading coefficient of b is a unit.
"""

from collections.abc import Callable

import symcore as sc
from symcore_newton.thresholds import (
    block_count,
    division_from,
    inverse_does_not_pay,
    least_block,
    modulus_from,
)
from symcore_polynomials import DensePolynomialRing
from symcore_polynomials.dense import Vector
from symcore_polynomials.partial_products import wrap_around


class Divisor:
    """A polynomial, prepared for finding quotients `block` coefficients at a time."""

    def __init__(self, ring: DensePolynomialRing, b: Vector, block: int) -> None:
        bulk = ring.bulk
        self.ring, self.degree, self.block = ring, len(b) - 1, block
        inverse = sc.dispatch("series_inverse", ring)(bulk.trim(bulk.reverse(b[-block:])), block)
        self.for_quotient = sc.dispatch("transform", ring)(2 * block - 1, 1)
        self.reciprocal = self.for_quotient.forward(bulk.reverse(bulk.resize(inverse, block)))
        # The remainder is shorter than b, so a - q b can be computed with wrap-around.
        self.for_remainder = sc.dispatch("transform", ring)(max(self.degree, 1), 1)
        self.image = self.for_remainder.forward(b)

    def divide(self, a: Vector) -> tuple[Vector, Vector]:
        """Return the quotient and the remainder: long division, with blocks for digits."""
        bulk, digits = self.ring.bulk, []
        stop = max(len(a) - self.degree, 0)
        remainder = a[stop:]
        while stop:
            start = max(stop - self.block, 0)
            digit, remainder = self._divide_block(bulk.concat([a[start:stop], remainder]))
            digits.append(digit)
            stop = start
        return bulk.trim(bulk.concat(digits[::-1])), bulk.trim(remainder)

    def remainder(self, a: Vector) -> Vector:
        """Return the remainder alone."""
        if self.degree < len(a) <= self.degree + self.block:
            return self.ring.bulk.trim(self._divide_block(a)[1])
        return self.divide(a)[1]

    def _divide_block(self, a: Vector) -> tuple[Vector, Vector]:
        top, first, second = a[self.degree :], self.for_quotient, self.for_remainder
        start = self.block - 1
        quotient = first.inverse([(first.forward(top), self.reciprocal)], start, start + len(top))
        multiple = second.inverse([(second.forward(quotient), self.image)], 0, self.degree)
        wrapped = wrap_around(self.ring, a, second.size)[: self.degree]
        return quotient, self.ring.bulk.sub(wrapped, multiple)


@sc.algorithm(
    "divrem",
    "newton",
    DensePolynomialRing,
    from_size=division_from,
    declines=inverse_does_not_pay,
    priority=70,
    cost="O(M(n))",
)
def divrem(ring: DensePolynomialRing, a: Vector, b: Vector) -> tuple[Vector, Vector]:
    """Divide, with an inverse as long as one block of the quotient."""
    length = max(len(a) - len(b) + 1, 1)
    blocks = block_count(length, len(b), least_block(ring))
    return Divisor(ring, b, -(-length // blocks)).divide(a)


@sc.algorithm(
    "prepare_modulus",
    "newton",
    DensePolynomialRing,
    from_size=modulus_from,
    priority=70,
    cost="two products a call",
)
def prepare_modulus(ring: DensePolynomialRing, modulus: Vector) -> Callable[[Vector], Vector]:
    """Keep the inverse that reduces a product of two remainders in one block."""
    return Divisor(ring, modulus, max(len(modulus) - 1, 1)).remainder


ALGORITHMS = (divrem, prepare_modulus)
