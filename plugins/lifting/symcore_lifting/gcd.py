"""The gcd of polynomials from its images, with no swell.

Where neither leading coefficient vanishes, the gcd of the images has at least the true degree, and
at all but finitely many places exactly that. So only the images of least degree count. A candidate
of that degree which divides both operands is the gcd.
"""

from typing import Any

import symcore as sc
from symcore_lifting.loop import NoImageError
from symcore_lifting.polynomials import (
    DOMAIN,
    as_ground,
    divided,
    euclid_steps,
    keep_degrees,
    needs,
    primitive,
    whole,
)
from symcore_polynomials.dense import Vector

_SWELLS_FROM = 4  # shorter polynomials leave too few remainders to swell


def _image(small: sc.Ring, a: Vector, b: Vector, lead: Vector) -> sc.Image | None:
    if not (ring := keep_degrees(small, a, b)):
        return None
    common = sc.dispatch("gcd", ring)(a, b)
    return sc.Image(common, len(common), lead[0] if len(common) > 1 else None)


@sc.algorithm(
    "gcd",
    "modular-gcd",
    DOMAIN,
    invalid_for=needs(sc.GcdDomain, "gcd"),
    from_size=_SWELLS_FROM,
    priority=35,
    cost="one gcd for each word or coefficient of the result, and two exact divisions",
)
def gcd(ring: Any, a: Vector, b: Vector) -> Any:
    """Over a ring that is no field, take the gcds of the contents and of the rest apart."""
    if not a or not b:
        return ring.normalize(a or b)
    base, bulk = ring.base, ring.bulk
    try:
        common = _up_to_a_constant(ring, a, b)
    except NoImageError:
        return sc.dispatch("gcd", ring, "subresultant")(a, b)  # which names the zero divisor
    if isinstance(base, sc.Field):
        return divided(base, common, common[-base.rank :])
    content = bulk.content(b, bulk.content(a, base.zero))
    common = base.from_coordinates(common, base.ground.one)
    return ring.normalize(common if content == base.one else bulk.scale(common, content))


def _up_to_a_constant(ring: Any, a: Vector, b: Vector) -> Vector:
    """Return the coordinates of the gcd. Where the coefficients are no field, it is primitive."""
    base, ground, k = ring.base, ring.base.ground, ring.base.rank
    left, right = (primitive(ground, base.coordinates(f)[0])[0] for f in (a, b))
    # This clears the gcd's denominators, at least where a value has one coordinate.
    lead = ground.vectors.content(left[-k:], ground.vectors.content(right[-k:], ground.zero))

    def accept(candidate: sc.Candidate) -> Vector | None:
        if candidate.defect == 1:
            return as_ground(base, ground.one)
        common = primitive(ground, candidate.coordinates)[0]
        over, divisor = whole(base, common)
        if k > 1 and not isinstance(base, sc.Field):
            divisor = primitive(base, divisor)[0]
            common = base.coordinates(divisor)[0]
        multiples = (left, right) if k == 1 else (a, b)
        is_right = len(divisor) == candidate.defect and over.divides_all(divisor, *multiples)
        return common if is_right else None

    operands = left, right, as_ground(base, lead)
    problem = sc.ModularProblem(operands, _image, None, accept, True, euclid_steps(a, b))
    return sc.dispatch("from_images", base)(problem)  # type: ignore[no-any-return]


ALGORITHMS = (gcd,)
