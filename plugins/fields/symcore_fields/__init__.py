"""Roots, orders, logarithms and embeddings in finite fields."""

import symcore as sc
from symcore_fields import (
    conway,
    embeddings,
    exact_roots,
    field_roots,
    index_calculus,
    logarithms,
    minimal_polynomials,
    operations,
    orders,
    primitive_elements,
    residue_roots,
    subgroup_logs,
)
from symcore_fields.embeddings import FieldEmbedding
from symcore_fields.operations import (
    conway_polynomial,
    discrete_log,
    field_embedding,
    is_square,
    minimal_polynomial,
    multiplicative_order,
    primitive_element,
)

__all__ = [
    "FieldEmbedding",
    "conway_polynomial",
    "discrete_log",
    "field_embedding",
    "is_square",
    "minimal_polynomial",
    "multiplicative_order",
    "primitive_element",
]


@sc.hookimpl
def symcore_exports() -> dict[str, object]:
    return {name: globals()[name] for name in __all__ if name != "FieldEmbedding"}


@sc.hookimpl
def symcore_author_exports() -> dict[str, object]:
    return {"FieldEmbedding": FieldEmbedding}


@sc.hookimpl
def symcore_operations() -> list[sc.Operation]:
    return [*operations.OPERATIONS]


@sc.hookimpl
def symcore_algorithms() -> list[sc.Algorithm]:
    modules = (
        *(field_roots, residue_roots, exact_roots),
        *(orders, primitive_elements, logarithms, subgroup_logs, index_calculus),
        *(minimal_polynomials, embeddings, conway),
    )
    return [each for module in modules for each in module.ALGORITHMS]
