"""The modular method: images, reconstruction and proof."""

import symcore as sc
from symcore_lifting import (
    bezout,
    bounds,
    division,
    gcd,
    images,
    loop,
    reconstruction,
    resultant,
)


@sc.hookimpl
def symcore_operations() -> list[sc.Operation]:
    modules = (bounds, images, loop, reconstruction)
    return [each for module in modules for each in module.OPERATIONS]


@sc.hookimpl
def symcore_algorithms() -> list[sc.Algorithm]:
    modules = (bezout, bounds, division, gcd, images, loop, reconstruction, resultant)
    return [each for module in modules for each in module.ALGORITHMS]
