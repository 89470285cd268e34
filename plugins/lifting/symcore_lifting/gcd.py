"""The gcd of polynomials from its images, with no swell.

Where neither leading coefficient vanishes, the gcd of the images has at least the true degree, and
at all but finitely many places exactly that. So only the images of least degree count. A candidate
of that degree which divides both operands is the gcd.
"""

from typing import Any

import symcore as sc
from symcore_lifting.division import quotients
from symcore_lifting.loop import NoImageError
from symcore_lifting.polynomials import (
    DOMAIN,
    as_ground,
    divided,
    euclid_steps,
    has_quick_fractions,
    keep_degrees,
    needs,
    primitive,
    usual_bits,
)
from symcore_polynomials import polynomials_over
from symcore_polynomials.dense import Vector

_LONG_LEAD = 4  # words or coefficients; past this, the monic gcd's fractions may well be shorter
_LONG_BITS = 30_000
_SWELLS_FROM = 7  # coefficients, in both operands


def _image(small: sc.Ring, a: Vector, b: Vector, lead: Vector = ()) -> sc.Image | None:
    if not (ring := keep_degrees(small, a, b)):
        return None
    common = sc.dispatch("gcd", ring)(a, b)
    if len(common) == 1:  # one such image is a proof
        return sc.Image(common[:0], 1)
    return sc.Image(common, len(common), lead[0] if lead else None)


def _few_steps(ring: Any, a: Vector, b: Vector) -> str | None:
    base, least = ring.base, _SWELLS_FROM
    if base.rank == 1 and base.ground.is_integers:
        is_few = len(a) + len(b) < 2 * least and usual_bits(ring, a) > _LONG_BITS
        least *= 1 + is_few
    elif base.ground == base:  # a point costs far more than a coefficient of a product
        least *= 3
    return None if len(a) + len(b) >= least else "leaves too few remainders to swell"


@sc.algorithm(
    "gcd",
    "modular-gcd",
    DOMAIN,
    invalid_for=needs(sc.GcdDomain, "gcd"),
    from_size=2,
    declines=_few_steps,
    priority=35,
    cost="one gcd for each word or coefficient of the result, and two exact divisions",
)
def gcd(ring: Any, a: Vector, b: Vector) -> Any:
    """Over a ring that is no field, take the gcds of the contents and of the rest apart."""
    if not a or not b:
        return ring.normalize(a or b)
    base, bulk, is_field = ring.base, ring.bulk, isinstance(ring.base, sc.Field)
    try:
        common = _up_to_a_constant(base, a, b)
    except NoImageError:  # the classical way names the zero divisor
        return sc.dispatch("gcd", ring, "euclid" if is_field else "subresultant")(a, b)
    if is_field:
        return divided(base, common, common[-base.rank :]) if common else ring.one
    content = bulk.content(b, bulk.content(a, base.zero))
    if not common:
        return ring.normalize(ring.constant(content))
    common = base.from_coordinates(common, base.ground.one)
    common = common if base.rank == 1 else primitive(base, common)[0]
    return ring.normalize(common if content == base.one else bulk.scale(common, content))


def _up_to_a_constant(base: Any, a: Vector, b: Vector) -> Vector:
    """Return primitive coordinates of the gcd over the field of fractions; none for 1."""
    ground, k = base.ground, base.rank
    left, right = base.coordinates(a)[0], base.coordinates(b)[0]
    if (lead := _common_lead(base, left, right)) != ground.one:
        left, right = primitive(ground, left)[0], primitive(ground, right)[0]
        lead = _common_lead(base, left, right)

    def accept(candidate: sc.Candidate) -> Vector | None:
        if candidate.defect == 1:
            return ()
        common = primitive(ground, candidate.coordinates)[0]
        if not ground.vectors.trim(common[-k:]):
            return None
        if k > 1:
            return common if quotients(base, (left, right), common) else None
        return common if polynomials_over(ground).divides_all(common, left, right) else None

    operands = (left, right) if lead == ground.one else (left, right, as_ground(base, lead))
    fractions = k > 1 or (ground.length(lead) > _LONG_LEAD and has_quick_fractions(ground))
    problem = sc.ModularProblem(operands, _image, None, accept, fractions, euclid_steps(a, b))
    return sc.dispatch("from_images", base)(problem)  # type: ignore[no-any-return]


def _common_lead(base: Any, a: Vector, b: Vector) -> Any:
    """Return what clears the monic gcd's denominators, at least if the rank is 1."""
    content, k = base.ground.vectors.content, base.rank
    return content(a[-k:], content(b[-k:], base.ground.zero))


ALGORITHMS = (gcd,)
