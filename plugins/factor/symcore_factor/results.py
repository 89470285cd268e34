"""The one form that a factorization has, whichever algorithm found it."""

from collections import Counter
from collections.abc import Iterable
from fractions import Fraction
from itertools import pairwise
from typing import Any, TypeAlias

import symcore as sc
from symcore_polynomials import DensePolynomialRing
from symcore_polynomials.dense import Vector
from symcore_polynomials.sparse.monomials import greatest, total_degrees

Factors: TypeAlias = list[tuple[Vector, int]]
Factorization: TypeAlias = tuple[Any, Factors]


def rank(ring: sc.Ring, a: Any) -> Any:
    """Return the key by which a ring's values are sorted."""
    if isinstance(ring, sc.FiniteField):
        return ring.index_of(a)
    if isinstance(ring, sc.Algebra):
        return [(exponents, rank(ring.base, c)) for exponents, c in ring.terms(a)]
    if fraction := ring.as_fraction(a):
        return [rank(part.ring, part.value) for part in fraction[::-1]]
    if (
        getattr(ring, "rank", 1) > 1
        and isinstance(ring, sc.ModularImages)
        and ring.ground.is_integers
    ):
        numerators, denominator = ring.coordinates(ring.vectors.pack([a]))
        return [Fraction(each, denominator) for each in numerators[::-1]]
    return ring.to_number(a)


def in_order(ring: DensePolynomialRing, factors: Iterable[tuple[Vector, int]]) -> Factors:
    """Sort by degree, and then by coefficients from the top."""
    pairs, depth = sorted(factors, key=lambda pair: len(pair[0])), 2
    start = -2 if isinstance(ring.base, sc.Field) else -1  # there, all are monic
    lengths = Counter(len(f) for f, _ in pairs)
    while len(lengths) < len(pairs):  # ranks are dear, and the top coefficients mostly decide
        tops = [f[start : -depth - 1 : -1] if lengths[len(f)] > 1 else () for f, _ in pairs]
        ranks = ([rank(ring.base, c) for c in top] for top in tops)
        keys = [(len(f), each) for (f, _), each in zip(pairs, ranks, strict=True)]
        order = sorted(range(len(pairs)), key=keys.__getitem__)
        if depth >= len(pairs[-1][0]) or all(keys[i] != keys[j] for i, j in pairwise(order)):
            return [pairs[i] for i in order]
        depth *= 4
    return pairs


def in_rank_order(ring: sc.PolynomialAlgebra, factors: Iterable[tuple[Any, int]]) -> Factors:
    """Do as `in_order` for any form of polynomials: by total degree, and then term by term."""
    pairs = [(greatest(total_degrees(ring.columns(f)[0])), (f, count)) for f, count in factors]
    degrees = Counter(degree for degree, _ in pairs)
    pairs.sort(key=lambda each: (each[0], rank(ring, each[1][0]) if degrees[each[0]] > 1 else []))
    return [pair for _, pair in pairs]


def with_constant(ring: sc.PolynomialAlgebra, f: Any, factors: list[Any]) -> Factorization:
    """Put before some factors the constant that makes their product f."""
    base, constant = ring.base, ring.leading_coefficient(f)
    for g, count in factors:
        constant = base.exact_div(constant, base.pow(ring.leading_coefficient(g), count))
    return constant, factors
