"""Polynomials stored as their terms: the sparse form of R[x], and all that many variables share."""

from symcore_polynomials.sparse import dense_form, evaluation, heap, long_gaps, schoolbook

ALGORITHMS = tuple(
    each
    for module in (dense_form, evaluation, heap, long_gaps, schoolbook)
    for each in module.ALGORITHMS
)
