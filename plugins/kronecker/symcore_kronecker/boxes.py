"""The place of each term of a sparse polynomial in its dense image."""

import math
from collections.abc import Sequence
from itertools import accumulate
from operator import mul
from typing import Any

import symcore as sc
from symcore_polynomials import SparseAlgebra
from symcore_polynomials.dense import Vector
from symcore_polynomials.sparse.algebra import Terms
from symcore_polynomials.sparse.deflation import deflate
from symcore_polynomials.sparse.exponents import EXPONENTS, Column, Columns
from symcore_polynomials.sparse.monomials import gather_terms, greatest, total_degrees, weigh


class Axis:
    """One exponent of two operands, counted in common steps from each operand's least."""

    def __init__(self, *columns: Sequence[int]) -> None:
        self.least, most, steps = zip(*map(EXPONENTS.bulk.extent, columns), strict=True)
        self.columns, self.step = columns, math.gcd(*steps) or 1
        self.spans = [(high - low) // self.step for low, high in zip(self.least, most, strict=True)]

    def digits(self, operand: int) -> Sequence[int]:
        """Return the count of steps for each term of an operand."""
        return deflate(self.columns[operand], self.step, self.least[operand])


class Box:
    """The smallest box that holds a * b, or only a. Neither is 0.

    The total degree stands in for the widest exponent if it is narrower, so that homogeneous
    polynomials lose a dimension.
    """

    def __init__(self, ring: SparseAlgebra, a: Terms, b: Terms, *, product: bool = True) -> None:
        exponents = [ring.columns(each)[0] for each in (a, b)]
        self.axes = list(map(Axis, *exponents))
        total = Axis(*map(total_degrees, exponents))
        widest = max(range(len(self.axes)), key=lambda k: sum(self.axes[k].spans))
        self.traded = widest if sum(total.spans) < sum(self.axes[widest].spans) else None
        if self.traded is not None:
            self.axes[widest] = total
        self.sides = [(sum if product else max)(axis.spans) + 1 for axis in self.axes]
        self.length = math.prod(self.sides)

    def digits(self, operand: int) -> list[Sequence[int]]:
        """Return an operand's digits along each axis."""
        return [axis.digits(operand) for axis in self.axes]

    def per_axis(self, weights: Sequence[int]) -> Sequence[int]:
        """Turn weights for the exponents into weights for the axes."""
        if self.traded is None:
            return weights
        return [w - weights[self.traded] * (k != self.traded) for k, w in enumerate(weights)]


def box_strides(sides: Sequence[int], lowest: int = 1) -> list[int]:
    """Return the places that one step along each axis makes, the last axis fastest."""
    return list(accumulate(sides[::-1], mul, initial=lowest))[-2::-1]


def folded_strides(sides: Sequence[int], h: int) -> list[int]:
    """Like `box_strides`, for digits whose sum is at most h. Three such fit in half their cube.

    Put (u, v, w) at (u + v) (h B + 1) + B u + A w, where B = A + 1 and A + B > h. Two points at
    one place have the same sum u + v, and differ by at least A in u and B in w. But u is at most
    that sum, and w at most h less it.
    """
    a = (h + 1) // 2
    b = a + 1
    block = h * b + 1
    length = h * (block + b) + 1
    if len(sides) < 3 or length >= math.prod(sides[-3:]):
        return box_strides(sides)
    return [*box_strides(sides[:-3], length), block + b, block, a]


def to_image(
    base: sc.Ring, digits: Columns, strides: Sequence[int], values: Sequence[Any]
) -> Vector:
    """Return a polynomial in one variable."""
    places = weigh(digits, strides)
    return base.vectors.sum_at(values, places, greatest(places) + 1)


def read_terms(
    base: sc.Ring, image: Vector, axes: Sequence[tuple[int, int, int]], corner: int, h: int
) -> tuple[Column, Sequence[Any]]:
    """Read the places whose digits add up to at most h.

    An axis is its side, its stride, and what a step along it adds to the monomial `corner`.
    """
    bulk, exponents = base.vectors, EXPONENTS.bulk
    # Each axis turns every place into a row of them, as long as the sum of its digits allows.
    places = sums = exponents.zeros(1)
    monomials = exponents.pack([corner])
    for side, stride, step in axes[:-1]:
        rows, digits = _rows(sums, side, h)
        places = exponents.weigh([exponents.take(places, rows), digits], [1, stride])
        monomials = exponents.add(exponents.take(monomials, rows), weigh([digits], [step]))
        sums = exponents.add(exponents.take(sums, rows), digits)
    side, stride, step = axes[-1]
    rows, digits = _rows(sums, side, h)
    places = exponents.weigh([exponents.take(places, rows), digits], [1, stride])
    if (length := greatest(places) + 1) > len(image):
        image = bulk.resize(image, length)
    kept = bulk.support(values := bulk.take(image, places))
    rows, digits = exponents.take(rows, kept), exponents.take(digits, kept)
    monomials = exponents.add(exponents.take(monomials, rows), weigh([digits], [step]))
    return gather_terms(bulk, monomials, bulk.take(values, kept))


def _rows(sums: Column, side: int, h: int) -> tuple[Column, Column]:
    lengths = [min(side, h + 1 - each) for each in range(greatest(sums) + 1)]
    return EXPONENTS.bulk.runs(EXPONENTS.bulk.take(lengths, sums))
