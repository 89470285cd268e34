"""Euclid's algorithm and its relatives."""

import symcore as sc
from symcore_euclid import (
    classical,
    common_divisors,
    congruences,
    discriminants,
    field_resultant,
    half_gcd,
    integer_xgcd,
    modular_gcd,
    pseudo_remainders,
    reconstruction,
)
from symcore_euclid.common_divisors import are_coprime, gcd, lcm, xgcd
from symcore_euclid.congruences import crt, inverse_mod
from symcore_euclid.discriminants import discriminant
from symcore_euclid.half_gcd import euclid_matrix
from symcore_euclid.many import elimination, modular, nested, zippel
from symcore_euclid.pseudo_remainders import (
    content,
    primitive_part,
    pseudo_divrem,
    resultant,
    subresultants,
)
from symcore_euclid.reconstruction import rational_reconstruction
from symcore_euclid.steps import EuclidSteps, euclid_steps

__all__ = [
    "EuclidSteps",
    "are_coprime",
    "content",
    "crt",
    "discriminant",
    "euclid_matrix",
    "euclid_steps",
    "gcd",
    "inverse_mod",
    "lcm",
    "primitive_part",
    "pseudo_divrem",
    "rational_reconstruction",
    "resultant",
    "subresultants",
    "xgcd",
]
_FOR_AUTHORS = ["EuclidSteps"]

_WITH_OPERATIONS = (
    common_divisors,
    congruences,
    discriminants,
    field_resultant,
    half_gcd,
    reconstruction,
    pseudo_remainders,
)


@sc.hookimpl
def symcore_exports() -> dict[str, object]:
    return {name: globals()[name] for name in __all__ if name not in _FOR_AUTHORS}


@sc.hookimpl
def symcore_author_exports() -> dict[str, object]:
    return {name: globals()[name] for name in _FOR_AUTHORS}


@sc.hookimpl
def symcore_operations() -> list[sc.Operation]:
    return [each for module in _WITH_OPERATIONS for each in module.OPERATIONS]


@sc.hookimpl
def symcore_algorithms() -> list[sc.Algorithm]:
    modules = (classical, integer_xgcd, modular_gcd, *_WITH_OPERATIONS)
    many = (elimination, modular, nested, zippel)
    return [each for module in (*modules, *many) for each in module.ALGORITHMS]
