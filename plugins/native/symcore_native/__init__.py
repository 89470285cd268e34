"""Packed vectors and SIMD kernels for residues, their extensions, ZZ and QQ."""

import symcore as sc
from symcore_native import (
    base_cases,
    elements,
    integers,
    lattices,
    matrices,
    primes,
    products,
    rationals,
    residues,
    series,
    short,
    terms,
    vectors,
)
from symcore_native.simd import instruction_set, instruction_sets, use_instruction_set

__all__ = ["instruction_set", "instruction_sets", "use_instruction_set"]


@sc.hookimpl
def symcore_vector_forms() -> list[sc.VectorForm]:
    return [*vectors.FORMS, rationals.FORM, terms.FORM]


@sc.hookimpl
def symcore_algorithms() -> list[sc.Algorithm]:
    return [
        each
        for part in (
            base_cases,
            products,
            integers,
            lattices,
            matrices,
            rationals,
            residues,
            series,
            short,
            terms,
            primes,
        )
        for each in part.ALGORITHMS
    ]


@sc.hookimpl
def symcore_compiled_methods() -> list[sc.CompiledMethod]:
    return elements.compiled_methods()
