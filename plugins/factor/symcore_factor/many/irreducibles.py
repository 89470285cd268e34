"""The factors of a polynomial that is primitive and separable in its main variable.

Factor its image at a random point, lift, and divide. A finite field with too few points is
extended, and the factors that are conjugate there are multiplied. Over the integers and number
fields, the image is factored in the ring itself and the lifting is done modulo primes.
"""

import random
from collections.abc import Iterator, Sequence
from functools import partial, reduce
from itertools import accumulate, pairwise
from typing import Any

import symcore as sc
from symcore_factor.many.hensel import is_good_image, lift
from symcore_polynomials import polynomials_over
from symcore_polynomials.dense import Vector
from symcore_polynomials.sparse.algebra import Terms
from symcore_polynomials.sparse.images import lacks_primes, reduced, restored
from symcore_polynomials.sparse.samples import (
    ATTEMPTS,
    Sampler,
    UnluckyError,
    extend,
    kept_over,
    out_of_luck,
    points_wanted,
    random_point,
    restrict,
    with_points,
)

_SMALL_INTEGERS = 128
_TRIES_WITH_FEW_POINTS = 8
_STEPS_FOR_A_TERM = 2000


def irreducibles(ring: Any, f: Terms, main: int, variables: int) -> list[Terms]:
    """Return the factors in normal form, for f in which so many variables occur."""
    rng, base = random.Random(0), ring.base
    # In a plane, one good point is all that it takes.
    free_tries = min(_TRIES_WITH_FEW_POINTS, base.order - 1) if base.order and variables == 2 else 0
    for attempt in range(ATTEMPTS):
        large = ring
        if base.order and attempt >= free_tries:
            large = with_points(ring, points_wanted(base, [f], attempt - free_tries))
        point = random_point(large, rng, _SMALL_INTEGERS << attempt)
        point[main] = large.base.one
        try:
            found = _at_point(large, extend(ring, large, f), main, point, rng)
        except UnluckyError:
            continue
        return found if large is ring else list(_orbit_products(ring, large, found))
    raise out_of_luck(ring)


def _at_point(ring: Any, f: Terms, main: int, point: list[Any], rng: random.Random) -> list[Terms]:
    base, scaled = ring.base, Sampler(ring, f).scale(point)
    if base.is_zero((image := scaled.along(main))[-1]):
        raise UnluckyError
    _, parts = sc.dispatch("factor", polynomials_over(base))(image)
    if any(count > 1 for _, count in parts):
        raise UnluckyError
    if len(factors := [g for g, _ in parts]) == 1:
        return [f]
    if not lacks_primes(base):
        return _modulo_primes(ring, f, main, point, factors)
    found = _unscaled(scaled, main, point, factors, rng)
    if (complete := _with_cofactor(ring, f, found)) is None:
        raise UnluckyError
    return complete


def _unscaled(
    f: Sampler, main: int, point: Sequence[Any], factors: Sequence[Vector], rng: random.Random
) -> list[Terms]:
    ring = f.ring
    found = lift(f, main, factors, rng)
    inverses = list(map(ring.base.inverse, point))
    return [ring.normalize(Sampler(ring, each).scaled(inverses)) for each in found]


def _with_cofactor(ring: Any, f: Terms, found: list[Terms]) -> list[Terms] | None:
    try:
        return [*found, ring.normalize(reduce(ring.exact_div, found, f))]
    except sc.InexactDivisionError:
        return None


def _orbit_products(ring: Any, large: Any, factors: Sequence[Terms]) -> Iterator[Terms]:
    """Multiply each monic factor by its images under the Frobenius map."""
    frobenius = partial(large.map_coefficients, lambda c: large.base.pow(c, ring.base.order), large)
    seen: set[Terms] = set()
    for g in factors:
        if (product := restrict(ring, large, g)) is None and g not in seen:
            orbit = [g]
            while (conjugate := frobenius(orbit[-1])) != g:
                orbit.append(conjugate)
            seen.update(orbit)
            product = restrict(ring, large, sc.fold_balanced(large.mul, orbit))
        if product:
            yield product


def _modulo_primes(
    ring: Any, f: Terms, main: int, point: list[Any], factors: Sequence[Vector]
) -> list[Terms]:
    base = ring.base

    def accept(candidate: sc.Candidate) -> list[Terms] | None:
        _, tops, _, supports = candidate.defect
        ends = [*accumulate((base.rank * len(each) for each in supports), initial=base.rank)]
        parts = [candidate.coordinates[i:j] for i, j in pairwise(ends)]
        found = [restored(ring, f[0], *pair) for pair in zip(supports, parts, strict=True)]
        if [-ring.monomials(g, f[0])[-1] for g in found if g[1]] != tops:
            return None
        return _with_cofactor(ring, f, found)

    operands = [base.coordinates(base.vectors.pack(each))[0] for each in (f[2], point, *factors)]
    image = partial(_image, ring, f[:2], main)
    problem = sc.ModularProblem(operands, image, None, accept, True, _STEPS_FOR_A_TERM * len(f[1]))
    return sc.dispatch("from_images", base)(problem)  # type: ignore[no-any-return]


def _image(
    ring: Any, shape: Any, main: int, small: Any, values: Vector, point: Vector, *factors: Vector
) -> sc.Image | None:
    """At a bad prime, more factors lift, or one loses a content or a term."""
    if not (f := reduced(ring, small, shape, values)) or not all(map(small.is_unit, point)):
        return None
    over, bulk = kept_over(ring, small), small.vectors
    scaled = Sampler(over, f).scale(point)
    if scaled.degrees[main] != sum(len(g) - 1 for g in factors):
        return None
    if not is_good_image(small, scaled.along(main)):
        return None
    monic = [bulk.scale(g, small.inverse(g[-1])) for g in factors]
    found = _unscaled(scaled, main, point, monic, random.Random(small.characteristic))
    if _with_cofactor(over, f, found) is None:
        raise UnluckyError
    supports = [over.monomials(g, shape[0]) for g in found]
    defect = (
        len(found),
        [-each[-1] for each in supports],
        [-len(each) for each in supports],
        supports,
    )
    return sc.Image(bulk.concat([[small.one], *(g[2] for g in found)]), defect, values[-1])
