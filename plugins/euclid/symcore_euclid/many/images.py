"""Gcds in a few variables, each from a single gcd in one variable.

Put powers of t for the variables, so far apart that the terms of the gcd stay apart. The common
zeros of the cofactors have codimension 2, and so miss this curve, once the variables are scaled at
random. The gcd of the images is then the image of the gcd, up to a constant and a power of t.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import accumulate
from operator import mul
from typing import Any

import symcore as sc
from symcore_polynomials import polynomials_over
from symcore_polynomials.dense import Vector
from symcore_polynomials.sparse.algebra import Terms
from symcore_polynomials.sparse.exponents import EXPONENTS
from symcore_polynomials.sparse.samples import Sampler, UnluckyError


def strides_of(sides: Mapping[int, int]) -> dict[int, int]:
    """Return the power of t for each variable of a box, the first one fastest."""
    return dict(zip(sides, accumulate(sides.values(), mul, initial=1), strict=False))


def degree_bounds(a: Sampler, b: Sampler, known: Sequence[int]) -> list[int]:
    """Lower the bounds on the gcd's degrees, by the images in one variable that keep a degree."""
    base, bulk, bounds = a.ring.base, a.bulk, list(known)
    gcd = sc.dispatch("gcd", polynomials_over(base))
    is_field = isinstance(base, sc.Field)
    for k, bound in enumerate(known):
        if bound:
            f, g = bulk.trim(a.along(k)), bulk.trim(b.along(k))
            whole = f if len(f) > a.degrees[k] else g if len(g) > b.degrees[k] else None
            if whole and (is_field or base.is_unit(whole[-1])):
                bounds[k] = min(bound, len(gcd(f, g)) - 1)
    return bounds


def gcd_images(
    a: Sampler, b: Sampler, strides: Mapping[int, int], point: Mapping[int, Any]
) -> Iterator[Vector]:
    """Yield the gcds of the operands' images, without their powers of t."""
    bulk, gcd = a.bulk, sc.dispatch("gcd", polynomials_over(a.ring.base))
    for f, g in zip(a.images(strides, point), b.images(strides, point), strict=True):
        if not (common := gcd(bulk.trim(f), bulk.trim(g))):
            raise UnluckyError
        yield common[len(common) - len(bulk.trim(bulk.reverse(common))) :]


def dense_gcd(a: Sampler, b: Sampler, bounds: Mapping[int, int]) -> Terms:
    """Return the gcd in some variables, with 1 for the others. It has no monomial factor.

    The power of t that is lost stands for its lowest monomial. That divides m, the gcd of the
    operands' lowest monomials. So read off the multiple of the gcd whose lowest monomial is m.
    """
    exponents, bulk = EXPONENTS.bulk, a.bulk
    lowest = list(map(min, _lowest(a, bounds), _lowest(b, bounds)))
    sides = {
        k: min(bound + extra, a.degrees[k], b.degrees[k]) + 1
        for (k, bound), extra in zip(bounds.items(), lowest, strict=True)
    }
    strides = strides_of(sides)
    image, start = next(gcd_images(a, b, strides, {})), sum(map(mul, lowest, strides.values()))
    if start + len(image) > math.prod(sides.values()):
        raise UnluckyError
    kept = bulk.support(image)
    places = exponents.offset(kept, start)
    columns = [exponents.zeros(len(kept))] * len(a.columns)
    for k, side in sides.items():
        column = exponents.digits(places, strides[k], side)
        columns[k] = exponents.offset(column, -exponents.extent(column)[0])
    return a.ring.from_columns(columns, bulk.take(image, kept))


def _lowest(f: Sampler, variables: Mapping[int, int]) -> list[int]:
    """Return the exponents of the monomial that gets the lowest place in any large box."""
    if not f.terms[1][0]:
        return [0] * len(variables)
    strides = strides_of(sides := {k: f.degrees[k] + 1 for k in variables})
    place = EXPONENTS.bulk.extent(f.places(strides))[0]
    return [place // strides[k] % sides[k] for k in variables]


def lost_power(known: Sampler, strides: Mapping[int, int], image: Vector, width: int) -> int:
    """Return the power of t that an image has lost, which has rows of some width.

    The sum of its rows is a multiple of the known image, rotated by that power.
    """
    bulk, mul = known.bulk, known.ring.base.mul
    rows = [image[start : start + width] for start in range(0, len(image), width)]
    folded = bulk.resize(bulk.overlap_add(rows, 0), width)
    wanted = bulk.resize(next(known.images(strides, {})), width)
    places = bulk.support(wanted)
    for shift in places:
        first, last = folded[0], folded[places[-1] - shift]
        if mul(first, wanted[places[-1]]) == mul(last, wanted[shift]):
            rotated = bulk.concat([wanted[shift:], wanted[:shift]])
            if bulk.scale(rotated, first) == bulk.scale(folded, wanted[shift]):
                return shift
    raise UnluckyError
