"""Irreducibility, factors and roots over any finite field."""

from typing import Any

import symcore as sc
from symcore_factor.distinct_degree import distinct_degree, intervals
from symcore_factor.equal_degree import equal_degree
from symcore_factor.modulus import Modulus
from symcore_factor.results import Factorization, in_order
from symcore_polynomials import DensePolynomialRing
from symcore_polynomials.dense import Vector

_DOMAIN = sc.Over(DensePolynomialRing, sc.FiniteField)
_COST = "O(n + log q) modular products and O(√n) compositions"


@sc.algorithm("is_irreducible", "ben-or", _DOMAIN, priority=10, cost=_COST)
def ben_or(ring: DensePolynomialRing, f: Vector) -> bool:
    """Look for a factor of each degree up to n/2, and stop at the first, which is seldom far."""
    if len(f) <= 2 or ring.base.is_zero(f[0]):
        return len(f) == 2
    return next(intervals(ring, f)).least_degree == ring.degree(f)


@sc.algorithm("factor", "cantor-zassenhaus", _DOMAIN, priority=10, cost=_COST)
def cantor_zassenhaus(ring: DensePolynomialRing, f: Vector) -> Factorization:
    """Split by multiplicity, then by degree, and then at random."""
    unit, parts = sc.dispatch("square_free_decomposition", ring)(f)
    factors = [
        (irreducible, multiplicity)
        for part, multiplicity in parts
        for product, degree in distinct_degree(ring, part)
        for irreducible in equal_degree(ring, product, degree)
    ]
    return unit, in_order(ring, factors)


@sc.algorithm("roots", "rabin", _DOMAIN, priority=10, cost="O(log n log q) modular products")
def rabin(ring: DensePolynomialRing, f: Vector) -> list[Any]:
    """Split gcd(f, x^q - x), which is the product of x - r over the roots r."""
    field: Any = ring.base
    if len(f) <= 1:
        return []
    modulus = Modulus(ring, f)
    product = sc.dispatch("gcd", ring)(f, ring.sub(modulus.x_to_the_q, modulus.x))
    linear = equal_degree(ring, product, 1) if len(product) > 1 else ()
    return sorted((field.neg(each[0]) for each in linear), key=field.index_of)


ALGORITHMS = (ben_or, cantor_zassenhaus, rabin)
