"""Arrays and matrices over any ring, with the classical product and elimination."""

import symcore as sc
from symcore_arrays import consequences, elimination, functions, pivoting, products
from symcore_arrays.arrays import Array
from symcore_arrays.building import (
    array,
    concatenate,
    hstack,
    identity,
    load_array,
    ones,
    random_array,
    stack,
    vandermonde,
    vstack,
    zeros,
)
from symcore_arrays.consequences import Elimination
from symcore_arrays.elimination import Echelon
from symcore_arrays.functions import (
    det,
    inverse,
    matmul,
    matrix_power,
    null_space,
    rank,
    rref,
    solve,
)
from symcore_arrays.matrix import Matrix

__all__ = [
    "Array",
    "Echelon",
    "Elimination",
    "Matrix",
    "array",
    "concatenate",
    "det",
    "hstack",
    "identity",
    "inverse",
    "load_array",
    "matmul",
    "matrix_power",
    "null_space",
    "ones",
    "random_array",
    "rank",
    "rref",
    "solve",
    "stack",
    "vandermonde",
    "vstack",
    "zeros",
]
_FOR_AUTHORS = ("Echelon", "Elimination", "Matrix", "load_array")


@sc.hookimpl
def symcore_exports() -> dict[str, object]:
    return {name: globals()[name] for name in __all__ if name not in _FOR_AUTHORS}


@sc.hookimpl
def symcore_author_exports() -> dict[str, object]:
    return {name: globals()[name] for name in _FOR_AUTHORS}


@sc.hookimpl
def symcore_operations() -> list[sc.Operation]:
    return [*functions.OPERATIONS, elimination.ECHELON]


@sc.hookimpl
def symcore_algorithms() -> list[sc.Algorithm]:
    eliminations = (elimination.gauss_jordan, pivoting.partial_pivoting)
    return [*products.ALGORITHMS, *eliminations, *consequences.ALGORITHMS]
