"""Many variables as one: the exponents of a term are the digits of its place in a dense image.

Each digit has a radix so large that no sum of two carries. The image is a box around the terms, so
this pays only where they fill enough of it.
"""

import math
from bisect import bisect_right
from collections.abc import Callable, Sequence
from itertools import accumulate, compress, repeat
from operator import add, mul, ne, sub
from typing import Any

import symcore as sc
from symcore_integers import ZZ
from symcore_kronecker import to_integers
from symcore_polynomials import SparseAlgebra, polynomials_over
from symcore_polynomials.dense import Vector
from symcore_polynomials.sparse.algebra import ZERO, Terms
from symcore_polynomials.sparse.monomials import common_step, sort_terms, total_degrees, weigh

_FAST_PLACE, _SLOW_PLACE = 0.5, 32
_LARGE = 2**22  # places, from which an image has to earn its memory too


class _Axis:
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


class _Box:
    """The smallest box that holds a * b, or only a. Neither is 0.

    The total degree stands in for the widest exponent if it is narrower, so that homogeneous
    polynomials lose a dimension.
    """

    def __init__(self, ring: SparseAlgebra, a: Terms, b: Terms, *, product: bool = True) -> None:
        self.base, self.values = ring.base, (a[2], b[2])
        exponents = [ring.columns(each)[0] for each in (a, b)]
        self.axes = list(map(_Axis, *exponents))
        total = _Axis(*map(total_degrees, exponents))
        widest = max(range(len(self.axes)), key=lambda k: sum(self.axes[k].spans))
        self.traded = widest if sum(total.spans) < sum(self.axes[widest].spans) else None
        if self.traded is not None:
            self.axes[widest] = total
        self.sides = [(sum if product else max)(axis.spans) + 1 for axis in self.axes]
        self.length = math.prod(self.sides)

    @property
    def strides(self) -> list[int]:
        """How many places one step along each axis makes."""
        return list(accumulate(self.sides[:0:-1], mul, initial=1))[::-1]

    def image(self, operand: int) -> Vector:
        """Return an operand in one variable."""
        places = weigh([axis.digits(operand) for axis in self.axes], self.strides)
        image = [self.base.zero] * (max(places) + 1)
        for place, value in zip(places, self.values[operand], strict=True):
            image[place] = value
        return self.base.vectors.pack(image)

    def weighted_places(self, weights: Sequence[int]) -> tuple[list[int], list[int]]:
        """Weigh the product's exponents at each place, as parts for its row and within it."""
        if self.traded is not None:
            weights = [w - weights[self.traded] * (k != self.traded) for k, w in enumerate(weights)]
        rows, within = [sum(map(mul, weights, (sum(axis.least) for axis in self.axes)))], [0]
        for axis, side, weight in list(zip(self.axes, self.sides, weights, strict=True))[::-1]:
            offsets = [digit * axis.step * weight for digit in range(side)]
            table = within if len(within) ** 2 < self.length else rows
            table[:] = [offset + each for offset in offsets for each in table]
        return rows, within


def _nonzero(base: sc.Ring) -> Callable[[Vector], Sequence[object]]:
    """Return a function that gives something true for each entry other than 0."""
    if isinstance(base, sc.IntegerLift):
        return base.lift_all
    return lambda entries: list(map(ne, entries, repeat(base.zero)))


def _cube(ring: SparseAlgebra, degree: int) -> float:
    """Bound the length of a box from the degree alone, which spares a look at the terms."""
    is_small = degree.bit_length() * len(ring.names) < 64
    return (degree + 1) ** len(ring.names) if is_small else math.inf


def _too_long(ring: SparseAlgebra, a: Terms, b: Terms) -> str | None:
    most = sc.current_limits().degree + 1
    fits = (
        not (a[1] and b[1]) or _cube(ring, a[0] + b[0]) <= most or _Box(ring, a, b).length <= most
    )
    return None if fits else "its image would pass the limit on degree"


def _mostly_zeros(base: sc.Ring, places: int, pairs: float) -> str | None:
    """Weigh the places of an image against the products of two terms that it would save."""
    if places * _SLOW_PLACE <= pairs:
        return None
    may_pay = places <= pairs / _FAST_PLACE  # only then is it worth asking the registry
    if may_pay and places * _place_cost(base) * (1 + places / _LARGE) <= pairs:
        return None
    return "its image would be mostly zeros"


def _place_cost(base: sc.Ring) -> float:
    """Return how many products of two terms take as long as one place, as measured."""
    products = sc.algorithms("mul", polynomials_over(base))
    if isinstance(base, sc.IntegerLift):  # whatever outranks packing into integers is compiled
        return 6 if products[-1:] == ["kronecker"] else _FAST_PLACE
    return 2 if "kronecker" in products else _SLOW_PLACE


def _sparse_product(ring: SparseAlgebra, a: Terms, b: Terms) -> str | None:
    pairs = len(a[1]) * len(b[1])
    if not pairs or _cube(ring, a[0] + b[0]) * _SLOW_PLACE <= pairs:
        return None
    return _mostly_zeros(ring.base, _Box(ring, a, b).length, pairs)


def _inexact(ring: sc.Ring) -> str | None:
    return None if ring.is_exact else "would fill the gaps with rounding errors"


@sc.algorithm(
    "mul",
    "kronecker",
    SparseAlgebra,
    invalid_for=_inexact,
    invalid_on=_too_long,
    declines=_sparse_product,
    from_size=lambda ring: 32 if len(ring.names) == 1 else 64,
    priority=40,
    cost="one dense product in one variable",
)
def multiply(ring: SparseAlgebra, a: Terms, b: Terms) -> Terms:
    """Multiply the images, and read the monomials off the places."""
    if not a[1] or not b[1]:
        return ZERO
    base, box, degree = ring.base, _Box(ring, a, b), a[0] + b[0]
    left = box.image(0)
    image = sc.dispatch("mul", polynomials_over(base))(left, left if a is b else box.image(1))
    rows, within = box.weighted_places(ring.packing(degree).weights)
    row_degrees, degrees = box.weighted_places([1] * len(ring.names))
    least_from, nonzero = list(accumulate(degrees[::-1], min))[::-1], _nonzero(base)
    monomials: list[int] = []
    values: list[Any] = []
    for index, (row, row_degree) in enumerate(zip(rows, row_degrees, strict=True)):
        # Most of a box lies past the total degree, and need not be looked at.
        start = index * len(within)
        entries = image[start : start + bisect_right(least_from, degree - row_degree)]
        present = nonzero(entries)
        monomials += map(add, compress(within, present), repeat(row))
        values += compress(entries, present)
    monomials, ordered = sort_terms(monomials, values)
    if isinstance(base, sc.IntegralDomain):
        return degree, tuple(monomials), tuple(ordered)
    return ring.assemble(degree, monomials, ordered)


def _sparse_division(ring: SparseAlgebra, a: Terms, b: Terms) -> str | None:
    if len(a[1]) < len(b[1]):
        return "gains nothing on a short dividend"
    box = _Box(ring, a, b, product=False)
    # Take the quotient to fill its box as densely as the divisor does.
    room = math.prod(max(sub(*axis.spans), 0) + 1 for axis in box.axes)
    terms = min(len(a[1]), room * len(b[1]) // math.prod(axis.spans[1] + 1 for axis in box.axes))
    return _mostly_zeros(ring.base, box.length, terms * len(b[1]) / 4)


@sc.algorithm(
    "exact_div",
    "kronecker",
    sc.Over(SparseAlgebra, sc.IntegralDomain),
    invalid_for=_inexact,
    invalid_on=_too_long,
    declines=_sparse_division,
    # In other rings the coefficients would swell if there is a remainder.
    from_size=lambda ring: 32 if ring.base.order or ring.base.is_integers else None,
    priority=40,
    cost="one dense division in one variable",
)
def divide(ring: SparseAlgebra, a: Terms, b: Terms) -> Terms:
    """Divide the images. Their quotient is an image too, if multiplying back makes no carry."""
    if not a[1]:
        return ZERO
    base, box = ring.base, _Box(ring, a, b, product=False)
    # Over the integers any other division would be quadratic in the length, zeros and all.
    packing = to_integers.divide if base is ZZ else None
    try:
        image = sc.dispatch("exact_div", polynomials_over(base), packing)(
            box.image(0), box.image(1)
        )
    except sc.InexactDivisionError:
        raise ring.not_divisible(a, b) from None
    present = _nonzero(base)(image)
    places, columns = list(compress(range(len(image)), present)), []
    for axis, stride, side in zip(box.axes, box.strides, box.sides, strict=True):
        digits = [place // stride % side for place in places]
        if max(digits) > sub(*axis.spans):
            raise ring.not_divisible(a, b)
        least = sub(*axis.least)
        columns.append([least + digit * axis.step for digit in digits])
    if box.traded is not None:
        columns[box.traded] = weigh(
            columns, [1 if k == box.traded else -1 for k in range(len(columns))]
        )
    if min(map(min, columns)) < 0:
        raise ring.not_divisible(a, b)
    return ring.from_columns(columns, list(compress(image, present)))


ALGORITHMS = (multiply, divide)
