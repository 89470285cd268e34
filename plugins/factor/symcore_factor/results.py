"""The one form that a factorization has, whichever algorithm found it."""

from collections import Counter
from collections.abc import Iterable
from typing import Any, TypeAlias

import symcore as sc
from symcore_polynomials import DensePolynomialRing
from symcore_polynomials.dense import Vector

Factors: TypeAlias = list[tuple[Vector, int]]
Factorization: TypeAlias = tuple[Any, Factors]


def rank(ring: sc.Ring, a: Any) -> Any:
    """Return the key by which a ring's values are sorted."""
    if isinstance(ring, sc.FiniteField):
        return ring.index_of(a)
    if isinstance(ring, sc.Algebra):
        return [(exponents, rank(ring.base, c)) for exponents, c in ring.terms(a)]
    return ring.to_number(a)


def in_order(ring: DensePolynomialRing, factors: Iterable[tuple[Vector, int]]) -> Factors:
    """Sort by degree, and then by coefficients from the top."""
    pairs = list(factors)
    lengths = Counter(len(f) for f, _ in pairs)

    def key(pair: tuple[Vector, int]) -> Any:
        f = pair[0]
        return len(f), [rank(ring.base, c) for c in f[::-1]] if lengths[len(f)] > 1 else []

    return sorted(pairs, key=key)
