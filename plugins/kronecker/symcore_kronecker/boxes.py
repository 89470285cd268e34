"""The place of each term of a sparse polynomial in its dense image."""

import math
from collections.abc import Callable, Sequence
from itertools import accumulate, compress, count, repeat
from operator import mul, ne
from typing import Any

import symcore as sc
from symcore_polynomials import SparseAlgebra
from symcore_polynomials.dense import Vector
from symcore_polynomials.sparse.algebra import Terms
from symcore_polynomials.sparse.monomials import (
    Columns,
    common_step,
    sort_terms,
    total_degrees,
    weigh,
)


class Axis:
    """One exponent of two operands, counted in common steps from each operand's least."""

    def __init__(self, *columns: Sequence[int]) -> None:
        distinct = [sorted(set(column)) for column in columns]
        self.columns, self.step = columns, common_step(*distinct)
        self.least = [each[0] for each in distinct]
        self.spans = [(each[-1] - each[0]) // self.step for each in distinct]

    def digits(self, operand: int) -> Sequence[int]:
        """Return the count of steps for each term of an operand."""
        column, least, step = self.columns[operand], self.least[operand], self.step
        return [(each - least) // step for each in column] if least or step > 1 else column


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
    image = [base.zero] * (max(places) + 1)
    for place, value in zip(places, values, strict=True):
        image[place] = value
    return base.vectors.pack(image)


def read_terms(
    base: sc.Ring, image: Vector, axes: Sequence[tuple[int, int, int]], corner: int, h: int
) -> tuple[list[int], Sequence[Any]]:
    """Read the places whose digits add up to at most h, one row of the last axis at a time.

    An axis is its side, its stride, and what a step along it adds to the monomial `corner`.
    """
    rows = [(0, corner, h + 1)]
    for side, stride, step in axes[:-1]:
        rows = [
            (place + digit * stride, monomial + digit * step, room - digit)
            for place, monomial, room in rows
            for digit in range(min(side, room))
        ]
    (side, stride, step), nonzero = axes[-1], nonzero_test(base)
    monomials: list[int] = []
    values: list[Any] = []
    for place, first, room in rows:
        entries = image[place : place + min(side, room) * stride : stride]
        present = nonzero(entries)
        monomials += compress(count(first, step), present)
        values += compress(entries, present)
    return sort_terms(monomials, values)


def nonzero_test(base: sc.Ring) -> Callable[[Vector], Sequence[object]]:
    """Return a function that gives something true for each entry other than 0."""
    if isinstance(base, sc.IntegerLift):
        return base.lift_all
    return lambda entries: list(map(ne, entries, repeat(base.zero)))
