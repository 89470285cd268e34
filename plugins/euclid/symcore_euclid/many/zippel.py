"""Zippel's gcd over a finite field, which adds one variable after the other.

The gcd in the first variables comes from one dense image. For each further variable y, the images
are gcds that are dense in y. Their scale is fixed by the gcd at y = 1, which is known, so neither
leading coefficients nor contents need work of their own.

Images in one variable bound the degrees of the gcd. A common divisor that meets the bounds is it.
"""

import math
import random
from functools import partial
from itertools import islice

import symcore as sc
from symcore_euclid.many.costs import Plan
from symcore_euclid.many.images import degree_bounds, dense_gcd, gcd_images, lost_power, strides_of
from symcore_polynomials import SparseAlgebra
from symcore_polynomials.sparse.algebra import Terms
from symcore_polynomials.sparse.deflation import deflated_gcd
from symcore_polynomials.sparse.exponents import EXPONENTS
from symcore_polynomials.sparse.monomials import common_step
from symcore_polynomials.sparse.samples import (
    ATTEMPTS,
    Sampler,
    UnluckyError,
    extend,
    in_one_variable,
    lacks_points,
    out_of_luck,
    points_wanted,
    random_point,
    restrict,
    with_points,
)
from symcore_polynomials.sparse.zippel import Skeleton, skeletons

_TRIES_WITH_FEW_POINTS = 5
_EXTENSION_COST = 20  # times that of the field below, about
_HIGH_DEGREE = 2**17


def gcd(ring: SparseAlgebra, a: Terms, b: Terms) -> Terms:
    """Return the gcd over a finite field, or over a product of them until a non-unit is met."""
    return deflated_gcd(ring, a, b, partial(_without_monomials, ring))


def _without_monomials(ring: SparseAlgebra, a: Terms, b: Terms) -> Terms:
    if not a[0] or not b[0]:
        return ring.one
    rng, bounds, failures = random.Random(0), None, 0
    # One dense image has a fair chance in any field, and needs no bounds for its proof.
    order = ring.base.order or 0
    is_small = isinstance(ring.base, sc.FiniteField) and order < points_wanted(ring.base, (a, b), 0)
    free_tries = min(_TRIES_WITH_FEW_POINTS, order - 1) if is_small else 0
    for attempt in range(ATTEMPTS):
        large = ring
        if not (is_free := attempt < free_tries):
            large = with_points(ring, points_wanted(ring.base, (a, b), failures))
            failures += 1
        point = random_point(large, rng)
        f, g = (Sampler(large, extend(ring, large, each)).scale(point) for each in (a, b))
        bounds = degree_bounds(f, g, bounds or list(map(min, f.degrees, g.degrees)))
        if not any(bounds):
            return ring.one
        for divisor, degrees, other in ((a, f.degrees, b), (b, g.degrees, a)):
            if degrees == bounds and ring.divides_all(divisor, other):
                return divisor
        plan = Plan(f, g, bounds)
        start = plan.first(_EXTENSION_COST if is_free else 1)
        if not (is_dense := start == len(plan.order)) and is_free:
            free_tries = 0
            continue
        try:
            found = _interpolate(f, g, plan, start, rng)
        except UnluckyError:
            continue
        if is_dense or found.degrees == bounds:
            unscaled = found.scaled(list(map(large.base.inverse, point)))
            candidate = restrict(ring, large, large.normalize(unscaled))
            if candidate and ring.divides_all(candidate, a, b):
                return candidate
    raise out_of_luck(ring)


def _interpolate(a: Sampler, b: Sampler, plan: Plan, start: int, rng: random.Random) -> Sampler:
    ring, order, bounds = a.ring, plan.order, plan.bounds
    known = Sampler(ring, dense_gcd(a, b, {k: bounds[k] for k in order[:start]}))
    point = random_point(ring, rng)
    for done in range(start, len(order)):
        if any(known.degrees[k] != bounds[k] for k in order[:done]):
            raise UnluckyError
        main = plan.main(done, len(known.values))
        others = {k: point[k] for k in order[len(main) : done]}
        sides = {k: bounds[k] + 1 for k in main}
        (skeleton,) = skeletons([known], strides_of(sides), others, rng)
        known = Sampler(ring, _with_variable(a, b, skeleton, order[done], sides))
    return known


def _with_variable(
    a: Sampler, b: Sampler, skeleton: Skeleton, index: int, sides: dict[int, int]
) -> Terms:
    base, bulk, strides, width = a.ring.base, a.bulk, strides_of(sides), math.prod(sides.values())
    known, point = skeleton.known, skeleton.point
    images = list(islice(gcd_images(a, b, strides | {index: width}, point), skeleton.count))
    shift, length = lost_power(known, strides, images[0], width), len(images[0])
    ones = bulk.powers(base.one, length)
    for k, wanted in enumerate(islice(known.images({}, point), len(images))):
        total = bulk.dot(images[k], ones)
        if len(images[k]) != length or base.is_zero(total):
            raise UnluckyError
        images[k] = bulk.shift(bulk.scale(images[k], base.exact_div(wanted[0], total)), shift)
    return skeleton.interpolate(images, index, width)


def too_high(ring: SparseAlgebra, a: Terms, b: Terms) -> str | None:
    """Say why images that are dense in each variable would be a waste, even after deflation."""
    if max(a[0], b[0]) <= _HIGH_DEGREE or not a[1] or not b[1]:
        return None
    for pair in zip(ring.columns(a)[0], ring.columns(b)[0], strict=True):
        span = max(most - least for least, most, _ in map(EXPONENTS.bulk.extent, pair))
        if span > _HIGH_DEGREE * common_step(*pair):
            return "would have images of very high degree"
    return None


ALGORITHMS = (
    sc.Algorithm(
        "gcd",
        "zippel",
        sc.Over(SparseAlgebra, sc.FiniteField),
        gcd,
        invalid_for=lambda ring: in_one_variable(ring) or lacks_points(ring.base),
        declines=too_high,
        priority=30,
        cost="for each variable, at most as many gcds in one variable as the result has terms",
    ),
)
