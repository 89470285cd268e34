"""Many variables as one: the exponents of a term are the digits of its place in a dense image.

Each digit has a radix so large that no sum of two carries. The image is a box around the terms, so
this pays only where they fill enough of it.
"""

import math
from operator import mul, sub

import symcore as sc
from symcore_kronecker import to_integers
from symcore_kronecker.boxes import (
    Box,
    box_strides,
    folded_strides,
    read_terms,
    to_image,
)
from symcore_polynomials import SparseAlgebra, polynomials_over
from symcore_polynomials.sparse.algebra import ZERO, Terms
from symcore_polynomials.sparse.exponents import EXPONENTS
from symcore_polynomials.sparse.monomials import (
    greatest,
    total_degrees,
    weigh,
)

_FAST_PLACE, _SLOW_PLACE = 0.5, 64
_LONG_DIVISION = 0.2  # images over the integers are divided as long integers, which is slower
_SHORT_ROW = 8
_LONG, _TERM_BITS = 2**13, 32  # of a usual image
_PAIR, _PACKED_PAIR = 100, 1  # nanoseconds to find the place of a product of two terms
_PACKED_PLACE = 20  # nanoseconds to write and read a place of the images
_PACKED_ARRAY, _HASHED_PAIR = 2**18, 2.5  # in a larger box, a pair takes so many times as long
_PACKED_START = 2**16  # products of two terms that take as long as laying out a box
_LARGE = 2**22  # places, from which an image has to earn its memory too


def _cube(ring: SparseAlgebra, degree: int) -> float:
    """Bound the length of a box from the degree alone, which spares a look at the terms."""
    is_small = degree.bit_length() * len(ring.names) < 64
    return (degree + 1) ** len(ring.names) if is_small else math.inf


def _too_long(ring: SparseAlgebra, a: Terms, b: Terms) -> str | None:
    most = sc.current_limits().degree + 1
    fits = not (a[1] and b[1]) or _cube(ring, a[0] + b[0]) <= most or Box(ring, a, b).length <= most
    return None if fits else "its image would pass the limit on degree"


def _mostly_zeros(base: sc.Ring, places: int, pairs: float) -> str | None:
    """Weigh the places of an image against the products of two terms that it would save."""
    if _has_packed_terms(base):
        pairs = (pairs - _PACKED_START) * (_HASHED_PAIR if places > _PACKED_ARRAY else 1)
    if places * _SLOW_PLACE <= pairs:
        return None
    may_pay = places <= pairs / _FAST_PLACE  # only then is it worth an estimate
    if may_pay and places * _place_cost(base) * (1 + places / _LARGE) <= pairs:
        return None
    return "its image would be mostly zeros"


def _has_packed_terms(base: sc.Ring) -> bool:
    """Tell whether a product of terms can be compiled: other packed forms only serve bulk work."""
    return EXPONENTS.bulk.packed and (base.is_integers or base.vectors.scalars is not None)


def _place_cost(base: sc.Ring) -> float:
    """Return how many products of two terms take as long as one place of a long image."""
    c = sc.estimator(polynomials_over(base), _TERM_BITS)
    place = c.product(_LONG / 2) / _LONG
    pair = _PAIR + (c.step if isinstance(base, sc.IntegerLift) else c.scalar + c.add)
    if _has_packed_terms(base):
        place, pair = place + _PACKED_PLACE, _PACKED_PAIR + c.scale + c.add
    return min(max(place / pair, _FAST_PLACE), _SLOW_PLACE)


def _sparse_product(ring: SparseAlgebra, a: Terms, b: Terms) -> str | None:
    pairs = len(a[1]) * len(b[1])
    if pairs < _PACKED_START and _has_packed_terms(ring.base):
        return "gains nothing on so few terms"
    if not pairs or _cube(ring, a[0] + b[0]) * _SLOW_PLACE <= pairs:
        return None
    return _mostly_zeros(ring.base, Box(ring, a, b).length, pairs)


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
    base, box, degree = ring.base, Box(ring, a, b), a[0] + b[0]
    weights = box.per_axis(ring.packing(degree).weights)
    # An axis of one place adds nothing, and long rows are the quickest to read.
    used = [k for k, side in enumerate(box.sides) if side > 1] or [0]
    if box.sides[used[-1]] < _SHORT_ROW:
        used.sort(key=box.sides.__getitem__)
    digits = [[box.axes[k].digits(operand) for k in used] for operand in (0, 1)]
    sides, h = [box.sides[k] for k in used], sum(greatest(total_degrees(each)) for each in digits)
    strides = folded_strides(sides, h)
    left = to_image(base, digits[0], strides, a[2])
    right = left if a is b else to_image(base, digits[1], strides, b[2])
    image = sc.dispatch("mul", polynomials_over(base))(left, right)
    corner = sum(map(mul, weights, (sum(axis.least) for axis in box.axes)))
    steps = [weights[k] * box.axes[k].step for k in used]
    axes = list(zip(sides, strides, steps, strict=True))
    monomials, values = read_terms(base, image, axes, corner, h)
    if isinstance(base, sc.IntegralDomain):
        return degree, monomials, ring.bulk.pack(values)
    return ring.assemble(degree, monomials, values)


def _sparse_division(ring: SparseAlgebra, a: Terms, b: Terms) -> str | None:
    if len(a[1]) < len(b[1]):
        return "gains nothing on a short dividend"
    if len(a[1]) * len(b[1]) < _PACKED_START and _has_packed_terms(ring.base):
        return "gains nothing on so few terms"
    box = Box(ring, a, b, product=False)
    # Take the quotient to fill its box as densely as the divisor does.
    room = math.prod(max(sub(*axis.spans), 0) + 1 for axis in box.axes)
    terms = min(len(a[1]), room * len(b[1]) // math.prod(axis.spans[1] + 1 for axis in box.axes))
    saved = terms * len(b[1]) / 4
    if _has_packed_terms(ring.base):  # its table takes longer for a pair than a product's array
        saved *= 2 if ring.base.order else _LONG_DIVISION
    return _mostly_zeros(ring.base, box.length, saved)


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
    base, dense, box = ring.base, polynomials_over(ring.base), Box(ring, a, b, product=False)
    # Over the integers any other division would be quadratic in the length, zeros and all.
    packing = to_integers.divide if sc.in_domain(dense, to_integers.divide.domain) else None
    strides = box_strides(box.sides)
    images = [to_image(base, box.digits(k), strides, each[2]) for k, each in enumerate((a, b))]
    try:
        image = sc.dispatch("exact_div", dense, packing)(*images)
    except sc.InexactDivisionError:
        raise ring.not_divisible(a, b) from None
    places, columns = base.vectors.support(image), []
    for axis, stride, side in zip(box.axes, strides, box.sides, strict=True):
        digits = EXPONENTS.bulk.digits(places, stride, side)
        if greatest(digits) > sub(*axis.spans):
            raise ring.not_divisible(a, b)
        least = sub(*axis.least)
        columns.append(EXPONENTS.bulk.offset(weigh([digits], [axis.step]), least))
    if box.traded is not None:
        columns[box.traded] = weigh(
            columns, [1 if k == box.traded else -1 for k in range(len(columns))]
        )
    if any(EXPONENTS.bulk.extent(column)[0] < 0 for column in columns):
        raise ring.not_divisible(a, b)
    return ring.from_columns(columns, base.vectors.take(image, places))


ALGORITHMS = (multiply, divide)
