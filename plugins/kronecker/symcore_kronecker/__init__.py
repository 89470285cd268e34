"""Kronecker substitution: one large product in place of many small ones."""

import symcore as sc
from symcore_kronecker import generators, nested, to_integers, to_one_variable


@sc.hookimpl
def symcore_algorithms() -> list[sc.Algorithm]:
    return [
        *to_integers.ALGORITHMS,
        *to_one_variable.ALGORITHMS,
        nested.multiply,
        generators.multiply,
    ]
