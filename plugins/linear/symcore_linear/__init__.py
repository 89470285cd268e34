"""Fast linear algebra over any ring."""

import symcore as sc
from symcore_linear import (
    bareiss,
    berkowitz,
    blocks,
    characteristic,
    dixon,
    hessenberg,
    howell,
    images,
    integral,
    krylov,
    strassen,
)
from symcore_linear.characteristic import charpoly

__all__ = ["charpoly"]


@sc.hookimpl
def symcore_exports() -> dict[str, object]:
    return {"charpoly": charpoly}


@sc.hookimpl
def symcore_operations() -> list[sc.Operation]:
    return [characteristic.CHARPOLY, krylov.KRYLOV]


@sc.hookimpl
def symcore_algorithms() -> list[sc.Algorithm]:
    products = (strassen, integral, characteristic)
    others = (blocks, bareiss, howell, images, dixon, berkowitz, hessenberg, krylov)
    return [each for module in (*products, *others) for each in module.ALGORITHMS]
