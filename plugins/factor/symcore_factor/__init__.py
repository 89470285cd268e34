"""Irreducibility, square-free decomposition, factors and roots."""

import symcore as sc
from symcore_factor import (
    corollaries,
    finite_fields,
    floating_lattices,
    integers,
    lattices,
    number_fields,
    operations,
    rationals,
    residues,
    square_free,
    trager,
)
from symcore_factor.many import algorithms as many
from symcore_factor.many import other_rings, planes
from symcore_factor.operations import factor, is_irreducible, roots, square_free_decomposition

__all__ = ["factor", "is_irreducible", "roots", "square_free_decomposition"]


@sc.hookimpl
def symcore_exports() -> dict[str, object]:
    return {name: globals()[name] for name in __all__}


@sc.hookimpl
def symcore_operations() -> list[sc.Operation]:
    return [
        *operations.OPERATIONS,
        *integers.OPERATIONS,
        *residues.OPERATIONS,
        *lattices.OPERATIONS,
        *floating_lattices.OPERATIONS,
        *planes.OPERATIONS,
    ]


@sc.hookimpl
def symcore_algorithms() -> list[sc.Algorithm]:
    modules = [square_free, residues, finite_fields, rationals, trager, integers, corollaries]
    modules += [lattices, floating_lattices, number_fields, many, other_rings, planes]
    return [each for module in modules for each in module.ALGORITHMS]
