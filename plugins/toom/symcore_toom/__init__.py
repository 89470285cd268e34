"""Karatsuba's and Toom's products, for polynomials and for integers."""

import symcore as sc
from symcore_toom.karatsuba import karatsuba
from symcore_toom.toom_cook import Toom

__all__ = ["Toom"]


@sc.hookimpl
def symcore_exports() -> dict[str, object]:
    return {"Toom": Toom}


@sc.hookimpl
def symcore_algorithms() -> list[sc.Algorithm]:
    return [karatsuba, Toom(3), Toom(4)]
