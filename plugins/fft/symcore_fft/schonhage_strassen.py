"""Schönhage and Strassen's product, in O(n log n log log n) operations of any ring.

A ring without roots of unity is given some: x is one modulo x^w + 1, of order 2w, and multiplying
by it only moves coefficients. Cut the operands into about sqrt(n) blocks of sqrt(n) coefficients,
transform the blocks with these roots, and multiply the results in the same way.

The transforms leave a power of 2 to divide by. Schönhage's variant works modulo x^2w + x^w + 1,
and leaves a power of 3. Where neither division is possible, Cantor and Kaltofen run both, and
combine the results with the integers s and t for which s 2^j + t 3^k = 1.
"""

import math
from collections.abc import Sequence

import attrs

import symcore as sc
from symcore_polynomials import DensePolynomialRing
from symcore_polynomials.costs import sums
from symcore_polynomials.dense import Vector

_LEAF_LENGTH = 64


def _estimate(c: sc.Estimator, n: int, m: int) -> float:
    radices = next(([radix] for radix in (2, 3) if c.ring.divider(radix)), [2, 3])
    return sum(_top(c.ring, radix, n, m).estimate(c) for radix in radices)


@sc.algorithm(
    "mul",
    "schonhage-strassen",
    DensePolynomialRing,
    from_size=2 * _LEAF_LENGTH,
    estimate=_estimate,
    priority=25,
    cost="O(n log n log log n)",
)
def schonhage_strassen(ring: DensePolynomialRing, a: Vector, b: Vector) -> Vector:
    """Multiply, with radix 2 if the ring can divide by 2, else radix 3, else both."""
    if not a or not b:
        return a[:0]
    for radix in (2, 3):
        if ring.divider(radix):
            multiple, factor = _multiple_of_product(ring, radix, a, b)
            divide = ring.divider(factor)
            assert divide
            return divide(multiple)
    (even, two_power), (odd, three_power) = (_multiple_of_product(ring, r, a, b) for r in (2, 3))
    s = pow(two_power, -1, three_power)
    t = (1 - s * two_power) // three_power
    return ring.add(ring.mul_int(even, s), ring.mul_int(odd, t))


def _multiple_of_product(
    ring: DensePolynomialRing, radix: int, a: Vector, b: Vector
) -> tuple[Vector, int]:
    """Return factor * a * b and the factor, which is a power of the radix."""
    top = _top(ring, radix, len(a), len(b))
    return ring.bulk.trim(top.multiply(a, b)[: len(a) + len(b) - 1]), top.factor


def _top(ring: DensePolynomialRing, radix: int, n: int, m: int) -> "_Cyclotomic":
    """Return the smallest ring that holds the product."""
    width = 1
    while (radix - 1) * width < n + m - 1:
        width *= radix
    # However short the operands, the leaves are shorter.
    return _Cyclotomic(ring, radix, width, min(_LEAF_LENGTH, max(n, m) - 1))


@attrs.frozen(slots=False)
class _Cyclotomic:
    """The polynomials modulo 1 + x^width + ... + x^((radix - 1) width)."""

    ring: DensePolynomialRing
    radix: int
    width: int
    leaf_length: int

    @sc.cached
    def length(self) -> int:
        return (self.radix - 1) * self.width

    @sc.cached
    def order(self) -> int:
        """The order of x."""
        return self.radix * self.width

    @sc.cached
    def block(self) -> int:
        """The length of a block: the least power of the radix that has enough roots."""
        block = 1
        while block * self.inner_width(block) < self.width:
            block *= self.radix
        return block

    def inner_width(self, block: int) -> int:
        return 2 * block // (self.radix - 1)  # room for the product of two blocks

    @sc.cached
    def inner(self) -> "_Cyclotomic | None":
        """The ring in which blocks are multiplied, or None if this is a leaf."""
        width = self.inner_width(self.block)
        is_leaf = self.length <= self.leaf_length or width >= self.width
        return None if is_leaf else attrs.evolve(self, width=width)

    @sc.cached
    def factor(self) -> int:
        """What `multiply` multiplies the product by."""
        return self.inner.factor * self.order // self.block if self.inner else 1

    def estimate(self, c: sc.Estimator) -> float:
        """Estimate `multiply`: three transforms of the blocks, and a product for each."""
        if (inner := self.inner) is None:
            return c.product(self.length) + sums(c, 3, self.length / 2)
        count = self.length // self.block
        rotations = 3 * count * math.log(count * self.radix, self.radix) * (self.radix - 1)
        return count * inner.estimate(c) + sums(c, 3.5 * rotations, inner.length / 2)

    def multiply(self, a: Vector, b: Vector) -> Vector:
        ring, inner = self.ring, self.inner
        if inner is None:
            # Under a policy that always comes back here, short operands have to end the recursion.
            multiply = (
                sc.dispatch("mul", ring) if self.leaf_length == _LEAF_LENGTH else ring.mul_digits
            )
            return self.reduce(multiply(ring.bulk.trim(a), ring.bulk.trim(b)))
        count = self.order // self.block
        left = ring.split(a, self.block, count)
        right = left if a is b else ring.split(b, self.block, count)
        # With y = x^block, y^count = 1. Our modulus divides y^count - 1, and lacks its factor
        # y^(count / radix) - 1, so the residue modulo that factor may be anything.
        blocks = inner.convolve(left, right, 0, skip_first=True)
        return self.reduce(ring.join(blocks, self.block))

    def convolve(
        self, a: Sequence[Vector], b: Sequence[Vector], exponent: int, *, skip_first: bool = False
    ) -> list[Vector]:
        """Return len(a) * factor * a * b modulo y^len(a) - x^exponent, for polynomials in y."""
        if len(a) == 1:
            return [self.multiply(a[0], b[0])]
        radix, part = self.radix, len(a) // self.radix
        roots = [exponent // radix + j * self.width for j in range(skip_first, radix)]
        residues = []
        for root in roots:  # y^part = x^root
            shifts = [root * i for i in range(radix)]
            left = [self.shifted_sum(a[k::part], shifts) for k in range(part)]
            right = left if a is b else [self.shifted_sum(b[k::part], shifts) for k in range(part)]
            residues.append(self.convolve(left, right, root))
        return [
            self.shifted_sum(column, [-root * i for root in roots])
            for i in range(radix)
            for column in zip(*residues, strict=True)
        ]

    def shifted_sum(self, terms: Sequence[Vector], shifts: Sequence[int]) -> Vector:
        """Return the sum of terms[i] * x^shifts[i]."""
        bulk, total = self.ring.bulk, terms[0][:0]
        for term, shift in zip(terms, shifts, strict=True):
            if term:
                total = bulk.add(total, self.rotate(term, shift % self.order))
        return total

    def rotate(self, a: Vector, shift: int) -> Vector:
        """Return a * x^shift."""
        if shift == 0:
            return a
        bulk = self.ring.bulk
        padded = bulk.resize(a, self.order)
        return self.reduce(bulk.concat([padded[-shift:], padded[:-shift]]))

    def reduce(self, a: Vector) -> Vector:
        """Return the residue of a polynomial of length below twice the order."""
        bulk = self.ring.bulk
        if len(a) > self.order:
            a = bulk.add(a[: self.order], a[self.order :])
        if len(a) <= self.length:
            return a
        top = bulk.resize(a[self.length :], self.width)
        return bulk.sub(a[: self.length], bulk.concat([top] * (self.radix - 1)))
