"""The resultant from its images, proved by the bound on Sylvester's determinant.

It commutes with every map that keeps both degrees, so no such place is unlucky.
"""

from typing import Any

import symcore as sc
from symcore_lifting.loop import NoImageError
from symcore_lifting.polynomials import DOMAIN, euclid_steps, keep_degrees, needs, usual_bits
from symcore_polynomials import DensePolynomialRing
from symcore_polynomials.dense import Vector
from symcore_polynomials.resultants import resultant_by_steps

_WORTH_A_GCD = 2000  # the size of a bound, beside which one more image does not count
_LEAST_AREA = 160  # the product of the lengths, over ZZ
_PRIMES_KEPT_BITS = 2**17
_MANY_POINTS = 2**12


def small_resultant(ring: DensePolynomialRing, a: Vector, b: Vector) -> Any:
    """Compute an image. Where that is no field, Euclid's steps serve until they meet a non-unit."""
    if isinstance(ring.base, sc.Field):
        return sc.dispatch("resultant", ring)(a, b)
    return resultant_by_steps(ring, a, b)


def sylvester_bound(base: sc.ModularImages, left: Vector, right: Vector) -> int:
    """Bound the size of every minor of the Sylvester matrix, for two vectors of coordinates."""
    rows = [(left, len(right) // base.rank - 1), (right, len(left) // base.rank - 1)]
    return sc.dispatch("determinant_bound", base)(rows)  # type: ignore[no-any-return]


def _image(small: sc.Ring, a: Vector, b: Vector) -> sc.Image | None:
    ring = keep_degrees(small, a, b)
    return sc.Image((small_resultant(ring, a, b),)) if ring else None


def _few_steps(ring: Any, a: Vector, b: Vector) -> str | None:
    """The subresultants take few products, and are hard to beat where those are quick."""
    base, ground, area = ring.base, ring.base.ground, len(a) * len(b)
    if base.rank > 1:
        return None
    if ground.is_integers:
        is_long = (len(a) + len(b)) * usual_bits(ring, a) > _PRIMES_KEPT_BITS
        least = _LEAST_AREA * (4 if is_long else 1)
    elif base != ground:  # each of those products takes gcds
        least = _LEAST_AREA // 16
    else:
        least = _LEAST_AREA * (3 if (ground.base.order or 0) > _MANY_POINTS else 12)
    return None if area >= least else "is for longer polynomials"


@sc.algorithm(
    "resultant",
    "modular",
    DOMAIN,
    invalid_for=needs(sc.IntegralDomain, "gcd"),
    from_size=2,
    declines=_few_steps,
    priority=35,
    cost="one resultant for each word or coefficient of the bound",
)
def resultant(ring: Any, a: Vector, b: Vector) -> Any:
    """With a = A / d and b = B / e, it is res(A, B) / (d^deg(b) e^deg(a))."""
    base, ground = ring.base, ring.base.ground
    if not a or not b:
        return base.zero
    (left, d), (right, e) = base.coordinates(a), base.coordinates(b)
    bound = sylvester_bound(base, left, right)
    if (
        bound > _WORTH_A_GCD
        and sc.can_compute("gcd", ring)
        and len(sc.dispatch("gcd", ring)(a, b)) > 1
    ):
        return base.zero
    problem = sc.ModularProblem((left, right), _image, bound, steps=euclid_steps(a, b))
    try:
        found = sc.dispatch("from_images", base)(problem)
    except NoImageError:
        return sc.dispatch("resultant", ring, "subresultant")(a, b)
    denominator = ground.mul(ground.pow(d, len(b) - 1), ground.pow(e, len(a) - 1))
    return base.from_coordinates(found.coordinates, denominator)[0]


ALGORITHMS = (resultant,)
