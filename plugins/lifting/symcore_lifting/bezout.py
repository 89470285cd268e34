"""The extended gcd and the modular inverse, from images of the cofactors.

For coprime A and B, Cramer's rule gives S A + T B = r, where r is the resultant and the
coefficients of S and T are minors of the same matrix. So one bound proves them all, and only the
places where r vanishes are unlucky. If S / r and T / r are small, the identity proves them sooner.
"""

from contextlib import suppress
from functools import partial
from typing import Any

import symcore as sc
from symcore_lifting.loop import NoImageError
from symcore_lifting.polynomials import (
    DOMAIN,
    divided,
    euclid_steps,
    has_quick_fractions,
    keep_degrees,
    needs,
    primitive,
    whole,
)
from symcore_lifting.resultant import small_resultant, sylvester_bound
from symcore_polynomials.dense import Vector

_SWELLS_FROM = 6  # coefficients, in both operands


def _image(small: sc.Ring, a: Vector, b: Vector, *, both: bool) -> sc.Image | None:
    """Return 1, s and perhaps t, end to end."""
    if not (ring := keep_degrees(small, a, b)) or small.is_zero(r := small_resultant(ring, a, b)):
        return None
    bulk, (last, _, (s, t, _, _)) = ring.bulk, sc.dispatch("remainders", ring)(a, b, 0, True)
    parts = [last, bulk.resize(s, len(b) - 1), bulk.resize(t, (len(a) - 1) * both)]
    return sc.Image(bulk.scale(bulk.concat(parts), small.inverse(last[0])), scale=r)


def _cofactors(ring: Any, a: Vector, b: Vector, *, both: bool) -> list[Vector]:
    """Return s, and perhaps t, with s a + t b = 1, for coprime a and b that are not constant."""
    base, k = ring.base, ring.base.rank
    (left, d), (right, e) = base.coordinates(a), base.coordinates(b)

    def accept(candidate: sc.Candidate) -> list[Vector] | None:
        flat, scale = candidate.coordinates, base.ground.vectors.scale
        r, s, t = flat[:k], flat[k : len(right)], flat[len(right) :]
        if not candidate.is_proved and not _is_identity(
            base, r, s, left, t if both else None, right
        ):
            return None
        return [divided(base, scale(f, c), r) for f, c in ((s, d), (t, e))[: 1 + both]]

    bound, steps = sylvester_bound(base, left, right), 3 * euclid_steps(a, b)
    problem = sc.ModularProblem(
        (left, right),
        partial(_image, both=both),
        bound,
        accept,
        has_quick_fractions(base.ground),
        steps,
    )
    return sc.dispatch("from_images", base)(problem)  # type: ignore[no-any-return]


def _is_identity(base: Any, r: Vector, s: Vector, a: Vector, t: Vector | None, b: Vector) -> bool:
    """Tell whether r = s a + t b and r is not 0; without t, whether any t does."""
    ring, r = whole(base, r)
    rest, b = ring.sub(r, ring.mul(whole(base, s)[1], whole(base, a)[1])), whole(base, b)[1]
    if t is not None:
        return bool(r) and bool(rest == ring.mul(whole(base, t)[1], b))
    divisor = primitive(base.ground, b)[0] if base.rank == 1 else b  # Gauss's lemma
    return bool(r) and bool(ring.divides_all(divisor, rest))


def _few_steps(_: sc.Ring, a: Vector, b: Vector) -> str | None:
    return None if len(a) + len(b) >= _SWELLS_FROM else "leaves too few remainders to swell"


_declare = partial(
    sc.algorithm,
    name="modular",
    domain=DOMAIN,
    invalid_for=needs(sc.Field, "remainders"),
    from_size=2,
    declines=_few_steps,
    priority=35,
    cost="one extended gcd for each word or coefficient of the result",
)


@_declare("xgcd")
def xgcd(ring: Any, a: Vector, b: Vector) -> Any:
    """Divide by the gcd, which leaves the cofactors as they are."""
    if not (common := sc.dispatch("gcd", ring)(a, b)):
        return common, common, common
    if len(b) == len(common):
        return common, ring.zero, ring.normal_unit(b)
    if len(a) == len(common):
        return common, ring.normal_unit(a), ring.zero
    rests = (f if len(common) == 1 else ring.exact_div(f, common) for f in (a, b))
    try:
        return common, *_cofactors(ring, *rests, both=True)
    except NoImageError:
        return sc.dispatch("xgcd", ring, "euclid")(a, b)


@_declare("inverse_mod")
def inverse_mod(ring: Any, a: Vector, modulus: Vector) -> Any:
    """Lift only the first cofactor. The extended gcd has the other cases, and their errors."""
    if min(len(a), len(modulus)) > 1 and len(sc.dispatch("gcd", ring)(a, modulus)) == 1:
        with suppress(NoImageError):
            return _cofactors(ring, a, modulus, both=False)[0]
    return sc.dispatch("inverse_mod", ring, "xgcd")(a, modulus)


ALGORITHMS = (xgcd, inverse_mod)
