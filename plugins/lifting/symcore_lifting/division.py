"""Exact division of polynomials, from images of the quotient.

One image with a remainder proves that there is no quotient. A candidate Q agrees with A / B in all
the images. If B Q and A are too small to agree there by accident, they are equal.
"""

from typing import Any

import symcore as sc
from symcore_lifting.bounds import size_of
from symcore_lifting.loop import NoImageError
from symcore_lifting.polynomials import DOMAIN, needs, primitive, whole
from symcore_polynomials import polynomials_over
from symcore_polynomials.dense import Vector

_REMAINDER = -1  # a defect that outdoes any quotient


def _image(small: sc.Ring, a: Vector, b: Vector) -> sc.Image | None:
    if small.is_zero(b[-1]):
        return None
    ring = polynomials_over(small)
    quotient, remainder = sc.dispatch("divrem", ring)(ring.bulk.trim(a), b)
    if remainder:
        return sc.Image(quotient[:0], _REMAINDER)
    return sc.Image(ring.bulk.resize(quotient, len(a) - len(b) + 1))


@sc.algorithm(
    "exact_div",
    "modular",
    DOMAIN,
    invalid_for=needs(sc.IntegralDomain, "divrem"),
    from_size=lambda ring: 2 if ring.base.rank > 1 else None,
    priority=35,
    cost="one division for each word or coefficient of the quotient",
)
def exact_div(ring: Any, a: Vector, b: Vector) -> Any:
    """Divide the numerators, over the field of fractions. The quotient has to lie in the ring."""
    if len(a) < len(b):
        if a:
            raise ring.not_divisible(a, b)
        return a
    base, ground = ring.base, ring.base.ground
    (left, d), (right, e) = base.coordinates(a), base.coordinates(b)
    right, content = primitive(ground, right)

    def accept(candidate: sc.Candidate) -> sc.Candidate | None:
        if candidate.defect == _REMAINDER:
            raise ring.not_divisible(a, b)
        return candidate if _is_quotient(base, candidate, left, right) else None

    steps = len(b) * min(len(a) - len(b) + 1, 1000)
    try:
        found = sc.dispatch("from_images", base)(
            sc.ModularProblem((left, right), _image, None, accept, True, steps)
        )
    except NoImageError:
        return sc.dispatch("exact_div", ring, "schoolbook")(a, b)
    numerators = (
        found.coordinates if e == ground.one else ground.vectors.scale(found.coordinates, e)
    )
    try:
        return base.from_coordinates(
            numerators, ground.mul(found.denominator, ground.mul(d, content))
        )
    except sc.InexactDivisionError:
        raise ring.not_divisible(a, b) from None


def _is_quotient(base: Any, candidate: sc.Candidate, a: Vector, b: Vector) -> bool:
    ground, quotient = base.ground, candidate.coordinates
    if candidate.denominator != ground.one:
        a = ground.vectors.scale(a, candidate.denominator)
    product_size = sc.dispatch("determinant_bound", base)([(quotient, 1), (b, 1)])
    if max(product_size, size_of(ground, a)) <= candidate.capacity:
        return True
    ring, product = whole(base, a)
    return bool(ring.mul(whole(base, quotient)[1], whole(base, b)[1]) == product)


ALGORITHMS = (exact_div,)
