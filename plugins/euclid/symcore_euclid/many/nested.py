"""The gcd in R[s, t][x] and R(s, t)[x], as one in R[x, s, t]."""

from typing import Any

import symcore as sc
from symcore_euclid.many import modular, zippel

_BY_IMAGES = [each.name for each in (*zippel.ALGORITHMS, *modular.ALGORITHMS)]


def _flat_algorithm(ring: sc.Ring) -> str | None:
    """Name a gcd by images. Any other might nest the variables again."""
    valid = sc.algorithms("gcd", sc.dispatch("flatten", ring)().flat)
    return next((name for name in _BY_IMAGES if name in valid), None)


def _lacks_images(ring: sc.Ring) -> str | None:
    if not sc.can_compute("flatten", ring):
        return "needs variables in the coefficients, and a ring for all of them"
    return None if _flat_algorithm(ring) else "needs a gcd by images in all the variables"


def _too_high(ring: sc.Ring, a: Any, b: Any) -> str | None:
    maps = sc.dispatch("flatten", ring)()
    return zippel.too_high(maps.flat, maps.there(a), maps.there(b))


@sc.algorithm(
    "gcd",
    "flatten",
    sc.Over(sc.PolynomialAlgebra, sc.GcdDomain),
    invalid_for=_lacks_images,
    declines=_too_high,
    from_size=lambda ring: 3 if len(ring.names) == 1 else 0,
    priority=25,
    cost="one gcd in all the variables",
)
def gcd(ring: Any, a: Any, b: Any) -> Any:
    """Clearing denominators changes the gcd by a unit only."""
    maps = sc.dispatch("flatten", ring)()
    common = sc.dispatch("gcd", maps.flat, _flat_algorithm(ring))(maps.there(a), maps.there(b))
    return ring.normalize(maps.back(common))


ALGORITHMS = (gcd,)
