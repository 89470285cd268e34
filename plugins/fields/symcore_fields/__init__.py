"""Roots, orders, logarithms and embeddings in finite fields."""

import symcore as sc


@sc.hookimpl
def symcore_algorithms() -> list[sc.Algorithm]:
    return []
