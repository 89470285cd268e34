"""Packed vectors and SIMD kernels for the integers modulo a word."""

import symcore as sc
from symcore_modular import Zmod
from symcore_native import base_cases, products
from symcore_native.simd import instruction_set, instruction_sets, use_instruction_set
from symcore_native.vectors import packed_vectors

__all__ = ["instruction_set", "instruction_sets", "use_instruction_set"]


@sc.hookimpl
def symcore_vector_forms() -> list[sc.VectorForm]:
    return [sc.VectorForm(Zmod, packed_vectors)]


@sc.hookimpl
def symcore_algorithms() -> list[sc.Algorithm]:
    return [*base_cases.ALGORITHMS, *products.ALGORITHMS]
