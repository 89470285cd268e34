"""Division with remainder at the cost of a few products.

Reversing the coefficients turns a = q b + r into rev(q) = rev(a) / rev(b) modulo a power of x,
which is a quotient of power series. It is valid when the leading coefficient of b is a unit.
"""

from collections.abc import Callable

import symcore as sc
from symcore_newton.blocks import block_count
from symcore_polynomials import DensePolynomialRing
from symcore_polynomials.costs import sums, unless_rounding
from symcore_polynomials.dense import Vector
from symcore_polynomials.partial_products import wrap_around

_LONGEST_LEAST_BLOCK = 1024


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


def _count_blocks(c: sc.Estimator, quotient: int, divisor: int) -> int:
    """Make each block long enough to hide the cost of its calls."""
    return block_count(quotient, divisor, min(int(sums(c, 1, 0) / c.add), _LONGEST_LEAST_BLOCK))


def _swollen(c: sc.Estimator, block: float) -> sc.Estimator:
    """Where coefficients grow, those of an inverse do, whether or not the quotient's do."""
    return c.within(c.ring, c.bits, max(c.bits, block * c.other_bits / 2)) if c.bits else c


def _block_time(c: sc.Estimator, block: float, divisor: int) -> float:
    if c.bits:  # a transform's estimate knows only the usual sizes
        products = c.product(block) + c.within(c.ring, c.bits).product(block, divisor)
        return 0.65 * products + sums(c, 8, divisor / 4)  # only the last terms have the full size
    remainder = c.of("transform", divisor, 1) * max(block / divisor / 8, 1)
    folding = sums(c, 2 * block / divisor, divisor)  # of the quotient and the dividend
    # Where a transform is only a product, that is of two blocks.
    quotient = min(c.of("transform", 2 * block, 1), c.product(block) + sums(c, 3, block))
    return quotient + remainder + folding + sums(c, 8, divisor / 8)


def _division_time(c: sc.Estimator, count: int, m: int) -> float:
    """Estimate an inverse, and two products for each block."""
    length = max(count, 1)
    blocks = _count_blocks(c, length, m)
    block = length / blocks
    inverse = c.within(c.ring, c.other_bits).of("series_inverse", block) + sums(c, 16, 0)
    return inverse + (blocks + 0.3) * _block_time(_swollen(c, block), block, m)


@sc.algorithm(
    "divrem",
    "newton",
    DensePolynomialRing,
    from_size=unless_rounding,
    estimate=_division_time,
    priority=70,
    cost="O(M(n))",
)
def divrem(ring: DensePolynomialRing, a: Vector, b: Vector) -> tuple[Vector, Vector]:
    """Divide, with an inverse as long as one block of the quotient."""
    length = max(len(a) - len(b) + 1, 1)
    blocks = _count_blocks(sc.estimator(ring), length, len(b))
    return Divisor(ring, b, -(-length // blocks)).divide(a)


@sc.algorithm(
    "prepare_modulus",
    "newton",
    DensePolynomialRing,
    from_size=unless_rounding,
    estimate=lambda c, n: _block_time(_swollen(c, n), n, n),
    priority=70,
    cost="two products a call",
)
def prepare_modulus(ring: DensePolynomialRing, modulus: Vector) -> Callable[[Vector], Vector]:
    """Keep the inverse that reduces a product of two remainders in one block."""
    return Divisor(ring, modulus, max(len(modulus) - 1, 1)).remainder


ALGORITHMS = (divrem, prepare_modulus)
