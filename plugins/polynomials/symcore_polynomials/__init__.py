"""Polynomials in one variable over any ring, with the classical algorithms."""

import symcore as sc
from symcore_polynomials import (
    calculus,
    cyclotomic_polynomials,
    evaluation,
    interpolation,
    modular_powers,
    partial_products,
    reshaping,
    schoolbook,
    shifting,
)
from symcore_polynomials.calculus import compose, derivative
from symcore_polynomials.cyclotomic_polynomials import cyclotomic
from symcore_polynomials.dense import DensePolynomialRing, polynomials_over
from symcore_polynomials.element import Polynomial
from symcore_polynomials.evaluation import evaluate
from symcore_polynomials.interpolation import from_roots, interpolate
from symcore_polynomials.modular_powers import prepare_modulus
from symcore_polynomials.partial_products import mul_cyclic, mul_low, mul_middle
from symcore_polynomials.reshaping import reverse, truncate
from symcore_polynomials.rings import PolynomialRing
from symcore_polynomials.shifting import taylor_shift
from symcore_polynomials.sparse import dense_form, heap, long_gaps
from symcore_polynomials.sparse import evaluation as sparse_evaluation
from symcore_polynomials.sparse import schoolbook as sparse_schoolbook
from symcore_polynomials.sparse.algebra import SparseAlgebra
from symcore_polynomials.sparse.ring import SparsePolynomialRing

__all__ = [
    "DensePolynomialRing",
    "Polynomial",
    "PolynomialRing",
    "SparseAlgebra",
    "SparsePolynomialRing",
    "compose",
    "cyclotomic",
    "derivative",
    "evaluate",
    "from_roots",
    "interpolate",
    "mul_cyclic",
    "mul_low",
    "mul_middle",
    "polynomials_over",
    "prepare_modulus",
    "reverse",
    "taylor_shift",
    "truncate",
]
_FOR_AUTHORS = ["DensePolynomialRing", "SparseAlgebra", "SparsePolynomialRing", "polynomials_over"]

_MODULES = (
    calculus,
    cyclotomic_polynomials,
    evaluation,
    interpolation,
    modular_powers,
    partial_products,
    reshaping,
    shifting,
)
_SPARSE = (dense_form, sparse_evaluation, heap, long_gaps, sparse_schoolbook)


@sc.hookimpl
def symcore_exports() -> dict[str, object]:
    return {name: globals()[name] for name in __all__ if name not in _FOR_AUTHORS}


@sc.hookimpl
def symcore_author_exports() -> dict[str, object]:
    return {name: globals()[name] for name in _FOR_AUTHORS}


@sc.hookimpl
def symcore_spellings() -> list[sc.Spelling]:
    # [i] is left out: it always adjoins a square root of -1.
    pattern = r"\[(?!i[];])([^\W\d]\w*)(;sparse)?\]"
    return [sc.Spelling(pattern, PolynomialRing, "R[x]", suffix=True)]


@sc.hookimpl
def symcore_operations() -> list[sc.Operation]:
    return [each for module in _MODULES for each in module.OPERATIONS]


@sc.hookimpl
def symcore_algorithms() -> list[sc.Algorithm]:
    return [each for module in (schoolbook, *_SPARSE, *_MODULES) for each in module.ALGORITHMS]


@sc.hookimpl
def symcore_sample_rings() -> list[str]:
    return ["GF(5)[u;sparse]"]
