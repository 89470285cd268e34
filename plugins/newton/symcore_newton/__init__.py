"""Newton iteration and product trees, for fast division, evaluation and interpolation."""

import symcore as sc
from symcore_newton import (
    division,
    integer_division,
    recursive_division,
    series,
    subproduct_tree,
    trees,
)
from symcore_newton.series import series_inverse
from symcore_newton.trees import product, residues

__all__ = ["product", "residues", "series_inverse"]


@sc.hookimpl
def symcore_exports() -> dict[str, object]:
    return {name: globals()[name] for name in __all__}


@sc.hookimpl
def symcore_operations() -> list[sc.Operation]:
    return [*series.OPERATIONS, *trees.OPERATIONS]


@sc.hookimpl
def symcore_algorithms() -> list[sc.Algorithm]:
    modules = (series, division, recursive_division, integer_division, trees, subproduct_tree)
    return [each for module in modules for each in module.ALGORITHMS]
