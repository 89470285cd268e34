"""Exact division of polynomials, from images of the quotient.

One image with a remainder proves that there is no quotient. A candidate Q agrees with A / B in all
the images. If B Q and A are too small to agree there by accident, they are equal.
"""

from collections.abc import Sequence
from typing import Any

import symcore as sc
from symcore_lifting.bounds import size_of
from symcore_lifting.loop import NoImageError
from symcore_lifting.polynomials import DOMAIN, needs, primitive, usual_bits, whole
from symcore_polynomials import polynomials_over
from symcore_polynomials.dense import Vector

_REMAINDER = -1  # a defect that outdoes any quotient
# With one coordinate, long division is quicker unless both factors are long, and the quotient low.
_LONG, _LOW_BITS = 150, 400


def _image(small: sc.Ring, b: Vector, *multiples: Vector) -> sc.Image | None:
    if small.is_zero(b[-1]):
        return None
    ring, quotients = polynomials_over(small), []
    bulk, divide = ring.bulk, sc.dispatch("divrem", ring)
    for a in multiples:
        quotient, remainder = divide(bulk.trim(a), b)
        if remainder:
            return sc.Image(quotient[:0], _REMAINDER)
        quotients.append(bulk.resize(quotient, len(a) - len(b) + 1))
    return sc.Image(bulk.concat(quotients))


def quotients(base: Any, multiples: Sequence[Vector], b: Vector) -> sc.Candidate | None:
    """Divide coordinates by primitive ones that are no longer, over the field of fractions.

    The quotients lie end to end. If there is a remainder, the result is None.
    """
    ground, k = base.ground, base.rank
    size = max([size_of(ground, a) for a in multiples])

    def accept(candidate: sc.Candidate) -> sc.Candidate | None:
        flat, denominator, defect, capacity, _ = candidate
        if defect == _REMAINDER:
            return candidate
        extra = 0 if denominator == ground.one else size_of(ground, (denominator,))
        product = sc.dispatch("determinant_bound", base)([(flat, 1), (b, 1)])
        if max(product, size + extra) <= capacity:
            return candidate
        for a in multiples:
            ring, quotient = whole(base, flat[: len(a) - len(b) + k])
            expected = whole(base, ground.vectors.scale(a, denominator))[1]
            if ring.mul(quotient, whole(base, b)[1]) != expected:
                return None
            flat = flat[len(a) - len(b) + k :]
        return candidate

    # By Gauss's lemma, a single coordinate gets no denominator.
    steps = len(b) * min(len(multiples[0]) - len(b) + k, 1000 * k) // k**2
    guess = size - size_of(ground, b)
    problem = sc.ModularProblem((b, *multiples), _image, None, accept, k > 1, steps, guess)
    found = sc.dispatch("from_images", base)(problem)
    return None if found.defect == _REMAINDER else found


def _long_division_wins(ring: Any, a: Vector, b: Vector) -> str | None:
    if ring.base.rank > 1:
        return None
    is_long = min(len(b), len(a) - len(b)) >= _LONG
    if is_long and usual_bits(ring, a) - usual_bits(ring, b) <= _LOW_BITS:
        return None
    return "is for a long quotient with short coefficients"


@sc.algorithm(
    "exact_div",
    "modular",
    DOMAIN,
    invalid_for=needs(sc.IntegralDomain, "divrem"),
    from_size=lambda ring: (
        (2 if ring.base.rank > 1 else _LONG) if ring.base.ground.is_integers else None
    ),
    declines=_long_division_wins,
    priority=55,
    cost="one division for each word or coefficient of the quotient",
)
def exact_div(ring: Any, a: Vector, b: Vector) -> Any:
    """Divide the numerators, over the field of fractions. The quotient has to lie in the ring."""
    if not a:
        return a
    base, ground = ring.base, ring.base.ground
    (left, d), (right, e) = base.coordinates(a), base.coordinates(b)
    right, content = primitive(ground, right)
    try:
        if len(a) >= len(b) and (found := quotients(base, [left], right)):
            flat = (
                found.coordinates if e == ground.one else ground.vectors.scale(found.coordinates, e)
            )
            return base.from_coordinates(
                flat, ground.mul(found.denominator, ground.mul(d, content))
            )
    except NoImageError:
        return sc.dispatch("exact_div", ring, "schoolbook")(a, b)
    except sc.InexactDivisionError:
        pass
    raise ring.not_divisible(a, b)


ALGORITHMS = (exact_div,)
