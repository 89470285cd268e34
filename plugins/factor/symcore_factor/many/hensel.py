"""Sparse Hensel lifting: the factors of f, from those of its image in one variable x.

Lifting in the plane of x and each other variable shows which factors of the image belong together.
No true factor splits such a group, so a divisor of f that comes from one is irreducible. The groups
then gain one variable y after the other, by Zippel's interpolation from factors in planes. There
the primitive part settles the leading coefficient up to a constant, and the factor at y = 1, which
is known, settles that. One factor is left out, to be found by division.
"""

import random
from collections.abc import Mapping, Sequence
from functools import reduce
from itertools import islice

import symcore as sc
from symcore_factor.many.planes import Planes
from symcore_factor.many.recombination import recombine
from symcore_polynomials import polynomials_over
from symcore_polynomials.dense import Vector
from symcore_polynomials.sparse.algebra import SparseAlgebra, Terms
from symcore_polynomials.sparse.exponents import EXPONENTS
from symcore_polynomials.sparse.samples import Sampler, UnluckyError, random_point
from symcore_polynomials.sparse.zippel import Skeleton, skeletons

_SMALL = 100  # for each term: the range of random integers


def is_good_image(field: sc.Ring, image: Vector) -> bool:
    """Tell whether an untrimmed image in one variable has kept its degree, and is square-free."""
    if field.is_zero(image[-1]):
        return False
    line = polynomials_over(field)
    return len(sc.dispatch("gcd", line)(image, sc.dispatch("derivative", line)(image))) == 1


def lift(f: Sampler, main: int, factors: Sequence[Vector], rng: random.Random) -> list[Terms]:
    """Return candidates for the factors of f, but for the one that the last of `factors` divides.

    Those are coprime and monic, and make up the image of f at 1. No candidate: f is irreducible.
    """
    width = f.degrees[main] + 1
    # The plane with the most rows comes first, as it needs only one image.
    others = [k for k, degree in enumerate(f.degrees) if degree and k != main]
    others.sort(key=lambda k: -f.degrees[k])
    planes = {k: Planes(f.ring.base, width, f.degrees[k] + 1) for k in others}
    factors, at_one = _grouped(f, main, planes, factors)
    if len(factors) == 1:
        return []
    k, *others = others
    image = f.images({main: 1, k: width}, {})
    lifted = at_one.get(k) or _in_plane(planes[k], next(image), factors[:-1])
    known = [
        in_variables(f.ring, planes[k].shifted(each, -1), {main: 1, k: width}) for each in lifted
    ]
    point, done = random_point(f.ring, rng, _SMALL * len(f.values)), [k]
    for k in others:
        samplers = [Sampler(f.ring, each) for each in known]
        found = skeletons(samplers, {main: 1}, {j: point[j] for j in done}, rng)
        known = _with_variable(f, found, planes[k], (main, k), at_one.get(k))
        done.append(k)
    return known


def _grouped(
    f: Sampler, main: int, planes: Mapping[int, Planes], factors: Sequence[Vector]
) -> tuple[Sequence[Vector], dict[int, list[Vector]]]:
    """Multiply the factors that some plane joins. Also return their lifts in the later planes."""
    lifts: dict[int, list[Vector]] = {}
    for k, plane in planes.items():
        if len(factors) == 1:
            break
        image = plane.shifted(next(f.images({main: 1, k: plane.width}, {})), 1)
        found = recombine(plane, image, factors)
        if len(found) < len(factors) - 1:
            groups = [group for group, _ in found]
            groups.append(sorted({*range(len(factors))}.difference(*groups)))
            factors = [reduce(plane.line.mul, [factors[i] for i in group]) for group in groups]
            lifts.clear()
        lifts[k] = [each for _, each in found]
    return factors, lifts


def _with_variable(
    f: Sampler,
    known: Sequence[Skeleton],
    planes: Planes,
    variables: tuple[int, int],
    first: list[Vector] | None,
) -> list[Terms]:
    (main, index), field, bulk, width = variables, planes.field, planes.bulk, planes.width
    count, point = max(each.count for each in known), known[0].point
    found: list[list[Vector]] = []
    sources = [each.known.images({main: 1}, point) for each in known]
    for image, *starts in islice(zip(f.images({main: 1, index: width}, point), *sources), count):  # noqa: B905
        if any(field.is_zero(each[-1]) for each in starts):
            raise UnluckyError
        lifted = first if first and not found else _in_plane(planes, image, starts)
        scaled = [
            bulk.scale(each, field.exact_div(start[-1], each[len(start) - 1]))
            for each, start in zip(lifted, starts, strict=True)
        ]
        found.append([planes.shifted(each, -1) for each in scaled])
    return [
        skeleton.interpolate(images, index, width)
        for skeleton, images in zip(known, zip(*found, strict=True), strict=True)
    ]


def _in_plane(planes: Planes, image: Vector, starts: Sequence[Vector]) -> list[Vector]:
    """Lift multiples of some factors at y = 1, which are taken to be those of true factors."""
    field, bulk, f = planes.field, planes.bulk, planes.shifted(image, 1)
    lead = planes.column(f, planes.width - 1)
    if not lead or field.is_zero(lead[0]):
        raise UnluckyError
    monic = [bulk.scale(each, field.inverse(each[-1])) for each in starts]
    try:
        series = planes.lift(f, monic, planes.rows)
    except (sc.NotInvertibleError, sc.InexactDivisionError):
        raise UnluckyError from None
    return [
        planes.primitive(each, len(g) - 1, lead) for each, g in zip(series, monic, strict=False)
    ]


def in_variables(ring: SparseAlgebra, g: Vector, strides: Mapping[int, int]) -> Terms:
    """Read a dense polynomial, in which some variables of the ring have these rising strides."""
    places, ends = ring.base.vectors.support(g), [*strides.values(), len(g) * max(strides.values())]
    columns = [EXPONENTS.bulk.zeros(len(places))] * len(ring.names)
    for (k, stride), end in zip(strides.items(), ends[1:], strict=True):
        columns[k] = EXPONENTS.bulk.digits(places, stride, end // stride)
    return ring.from_columns(columns, ring.base.vectors.take(g, places))
