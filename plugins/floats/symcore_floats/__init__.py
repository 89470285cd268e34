"""The inexact fields `RR` and `CC`, in double precision."""

import symcore as sc
from symcore_floats.fields import CC, RR, ComplexField, RealField

__all__ = ["CC", "RR", "ComplexField", "RealField"]
_FOR_AUTHORS = ["ComplexField", "RealField"]


@sc.hookimpl
def symcore_exports() -> dict[str, object]:
    return {name: globals()[name] for name in __all__ if name not in _FOR_AUTHORS}


@sc.hookimpl
def symcore_author_exports() -> dict[str, object]:
    return {name: globals()[name] for name in _FOR_AUTHORS}


@sc.hookimpl
def symcore_spellings() -> list[sc.Spelling]:
    return [sc.Spelling("(?i)RR?", lambda: RR, "RR"), sc.Spelling("(?i)CC?", lambda: CC, "CC")]


@sc.hookimpl
def symcore_sample_rings() -> list[str]:
    return ["RR", "CC"]
