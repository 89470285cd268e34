"""The inexact fields `RR` and `CC`, in double precision."""

import symcore as sc
from symcore_floats import radicals
from symcore_floats.fields import CC, RR, Complex, ComplexField, Real, RealField

__all__ = ["CC", "RR", "Complex", "ComplexField", "Real", "RealField"]


@sc.hookimpl
def symcore_exports() -> dict[str, object]:
    return {"CC": CC, "RR": RR}


@sc.hookimpl
def symcore_author_exports() -> dict[str, object]:
    return {"ComplexField": ComplexField, "RealField": RealField}


@sc.hookimpl
def symcore_spellings() -> list[sc.Spelling]:
    return [sc.Spelling("(?i)RR?", lambda: RR, "RR"), sc.Spelling("(?i)CC?", lambda: CC, "CC")]


@sc.hookimpl
def symcore_sample_rings() -> list[str]:
    return ["RR", "CC"]


@sc.hookimpl
def symcore_algorithms() -> list[sc.Algorithm]:
    return [*radicals.ALGORITHMS]
