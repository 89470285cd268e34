"""Power series and linear recurrences."""

import symcore as sc
from symcore_series import recurrences
from symcore_series.recurrences import berlekamp_massey, nth_term

__all__ = ["berlekamp_massey", "nth_term"]

_MODULES = (recurrences,)


@sc.hookimpl
def symcore_exports() -> dict[str, object]:
    return {name: globals()[name] for name in __all__}


@sc.hookimpl
def symcore_operations() -> list[sc.Operation]:
    return [each for module in _MODULES for each in module.OPERATIONS]


@sc.hookimpl
def symcore_algorithms() -> list[sc.Algorithm]:
    return [each for module in _MODULES for each in module.ALGORITHMS]
