"""Many variables as one: the exponents of a term are the digits of its place in a dense image.

Each digit has a radix so large that no sum of two carries. The image is a box around the terms, so
this pays only where they fill enough of it.
"""

import math
from collections.abc import Sequence
from itertools import accumulate, compress, repeat
from operator import add, mul, ne
from typing import Any

import symcore as sc
from symcore_polynomials import SparseAlgebra, polynomials_over
from symcore_polynomials.dense import Vector
from symcore_polynomials.sparse.algebra import ZERO, Terms
from symcore_polynomials.sparse.monomials import progression, sort_terms, total_degrees, weigh


class _Box:
    """The smallest box that holds the product of two polynomials, neither of them 0.

    Along each axis it starts at the least exponent, and goes by the exponents' common step. The
    total degree stands in for the widest axis if it is narrower, so a form loses a dimension.
    """

    def __init__(self, ring: SparseAlgebra, a: Terms, b: Terms) -> None:
        self.ring, self.operands = ring, (a, b)
        self.axes = [list(ring.columns(each)[0]) for each in self.operands]
        self.weights = list(ring.packing(a[0] + b[0]).weights)
        steps = list(map(progression, zip(*self.axes, strict=True)))
        widest = max(range(len(steps)), key=lambda k: steps[k][1])
        totals = list(map(total_degrees, self.axes))
        if (by_totals := progression(totals))[1] < steps[widest][1]:
            steps[widest], (self.axes[0][widest], self.axes[1][widest]) = by_totals, totals
            traded = self.weights[widest]
            self.weights = [w - traded * (k != widest) for k, w in enumerate(self.weights)]
        self.steps = [step for step, _ in steps]
        self.sides = [count + 1 for _, count in steps]
        self.length = math.prod(self.sides)

    def image(self, index: int) -> Vector:
        """Return one operand in one variable."""
        strides = list(accumulate(self.sides[:0:-1], mul, initial=1))[::-1]
        digits = list(map(_digits, self.axes[index], self.steps))
        places, base = weigh(digits, strides), self.ring.base
        image = [base.zero] * (max(places) + 1)
        for place, value in zip(places, self.operands[index][2], strict=True):
            image[place] = value
        return base.vectors.pack(image)

    def terms(self, image: Vector) -> tuple[list[int], Sequence[Any]]:
        """Return the rising monomials and the coefficients of the product with this image."""
        corner = sum(sum(map(mul, map(min, axes), self.weights)) for axes in self.axes)
        # Two short tables give each place its monomial: one for the rows, one for within a row.
        rows, row = [corner], [0]
        for side, step, weight in zip(
            *(each[::-1] for each in (self.sides, self.steps, self.weights)), strict=True
        ):
            offsets = [digit * step * weight for digit in range(side)]
            if len(rows) == 1 and len(row) ** 2 < self.length:
                row = [offset + each for offset in offsets for each in row]
            else:
                rows = [offset + each for offset in offsets for each in rows]
        monomials: list[int] = []
        values: list[Any] = []
        base = self.ring.base
        for start, first in zip(range(0, len(image), len(row)), rows, strict=False):
            entries = image[start : start + len(row)]
            present = _nonzero(base, entries)
            if any(present):
                monomials += map(add, compress(row, present), repeat(first))
                values += compress(entries, present)
        return sort_terms(monomials, values)


def _digits(exponents: Sequence[int], step: int) -> Sequence[int]:
    least = min(exponents)
    return [(each - least) // step for each in exponents] if least or step > 1 else exponents


def _nonzero(base: sc.Ring, entries: Vector) -> Sequence[object]:
    if isinstance(base, sc.IntegerLift):
        return base.lift_all(entries)
    return list(map(ne, entries, repeat(base.zero)))


def _too_long(ring: SparseAlgebra, a: Terms, b: Terms) -> str | None:
    most, degree = sc.current_limits().degree + 1, a[0] + b[0]
    if not a[1] or not b[1] or degree.bit_length() * len(ring.names) < most.bit_length():
        return None
    return "would pass the limit on degree" if _Box(ring, a, b).length > most else None


def _mostly_zeros(ring: SparseAlgebra, a: Terms, b: Terms) -> str | None:
    pairs = len(a[1]) * len(b[1])
    pairs_a_place = 4 if isinstance(ring.base, sc.IntegerLift) else 64
    if pairs and pairs >= pairs_a_place * _Box(ring, a, b).length:
        return None
    return "its image would be mostly zeros"


@sc.algorithm(
    "mul",
    "kronecker",
    SparseAlgebra,
    invalid_for=lambda ring: None if ring.is_exact else "would fill the gaps with rounding errors",
    invalid_on=_too_long,
    declines=_mostly_zeros,
    from_size=32,
    priority=40,
    cost="one dense product in one variable",
)
def multiply(ring: SparseAlgebra, a: Terms, b: Terms) -> Terms:
    """Multiply the images, and read the exponents off the places."""
    if not a[1] or not b[1]:
        return ZERO
    box, degree = _Box(ring, a, b), a[0] + b[0]
    left = box.image(0)
    product = sc.dispatch("mul", polynomials_over(ring.base))(
        left, left if a is b else box.image(1)
    )
    monomials, values = box.terms(product)
    if isinstance(ring.base, sc.IntegralDomain):
        return degree, tuple(monomials), tuple(values)
    return ring.assemble(degree, monomials, values)


ALGORITHMS = (multiply,)
