"""Factors and roots of polynomials over the integers and the rationals.

By Gauss's lemma, the rationals ask for nothing more than clearing denominators.
"""

import math
from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import partial
from itertools import compress, count
from typing import Any

import symcore as sc
from symcore_factor.local_factors import Reduction, reductions
from symcore_factor.recombination import irreducibles, linear_factors
from symcore_factor.results import Factorization, in_order
from symcore_factor.subjects import SHORT, Subject, Window, prime_rings
from symcore_integers import QQ, ZZ, IntegerRing, RationalField
from symcore_polynomials import DensePolynomialRing, polynomials_over
from symcore_polynomials.dense import Vector


class OverIntegers(Subject):
    """A primitive polynomial with a positive leading coefficient. A place is a prime."""

    def __init__(self, f: Vector) -> None:
        self.ring, self.f, self.lead = polynomials_over(ZZ), ZZ.vectors.pack(f), f[-1]
        self.sizes = list(map(int.bit_length, f))

    def places(self) -> Iterator[tuple[DensePolynomialRing, Any]]:
        return ((ring, ring.characteristic) for ring in prime_rings(short=len(self.f) <= SHORT))

    def residues(self, place: int, exponent: int) -> Vector:
        return self.f

    def window(self, place: int, size: int) -> tuple[int, Window]:
        exponent = math.ceil((size + 2) / math.log2(place))
        return exponent, Window(ZZ.pow(place, exponent))

    def factor_from(self, window: Window, remainders: Sequence[Vector]) -> Vector:
        bulk, g = ZZ.vectors, remainders[0]
        return g if g[-1] == 1 else bulk.exact_div(g, bulk.content(g, 0))


def _factor_over_integers(ring: DensePolynomialRing, f: Vector, *, lattice: bool) -> Factorization:
    content = ring.bulk.content(f, 0) * ZZ.normal_unit(f[-1])
    # One square-free image spares the decomposition.
    whole = OverIntegers(ring.bulk.exact_div(f, content))
    if len(f) > 1 and f[0] and (first := next(reductions(whole))):
        return content, in_order(ring, [(g, 1) for g in _split(whole, first, lattice)])
    factors = []
    for part, times in sc.dispatch("square_free_decomposition", ring)(f)[1]:
        found = [] if part[0] else [ring.shift(ring.one, 1)]
        rest = part if part[0] else part[1:]
        found += _split(OverIntegers(rest), None, lattice) if len(rest) > 1 else []
        factors += [(g, times) for g in found]
    return content, in_order(ring, factors)


def _factor_over_rationals(ring: DensePolynomialRing, f: Vector, *, lattice: bool) -> Factorization:
    cleared = QQ.clear_denominators(f)[0]
    _, factors = _factor_over_integers(polynomials_over(ZZ), cleared, lattice=lattice)
    monic = [(QQ.with_denominator(g, g[-1]), times) for g, times in factors]
    return f[-1], in_order(ring, monic)


def _split(subject: OverIntegers, first: Reduction | None, lattice: bool) -> list[Vector]:
    """Split a square-free f. If it is g(x^k), the factors of g give a cheap start."""
    bulk, stride = ZZ.vectors, math.gcd(*compress(count(), subject.sizes))
    if stride == 1:
        return irreducibles(subject, first, lattice=lattice)
    k, factors = sc.prime_divisors(stride)[0], []
    for g in _split(OverIntegers(subject.f[::k]), None, lattice):
        inflated = bulk.trim(bulk.interleave([g, *[bulk.zeros(len(g))] * (k - 1)]))
        factors += irreducibles(OverIntegers(inflated), None, lattice=lattice)
    return factors


def _rational_roots(ring: Any, f: Vector) -> list[Any]:
    cleared, roots = ring.base.coordinates(f)[0], []
    for part, _ in sc.dispatch("square_free_decomposition", polynomials_over(ZZ))(cleared)[1]:
        rest = part if part[0] else part[1:]
        roots += [] if part[0] else [Fraction(0)]
        if len(rest) > 1:
            roots += [Fraction(-g[0], g[1]) for g in linear_factors(OverIntegers(rest))]
    if isinstance(ring.base, sc.Field):
        return sorted(roots)
    return sorted(root.numerator for root in roots if root.denominator == 1)


def _algorithms(base: type, factor: Any) -> Iterator[sc.Algorithm]:
    domain = sc.Over(DensePolynomialRing, base)
    yield sc.Algorithm(
        "factor",
        "van-hoeij",
        domain,
        partial(factor, lattice=True),
        priority=20,
        cost="polynomial in the degree and the bits",
    )
    yield sc.Algorithm(
        "factor",
        "zassenhaus",
        domain,
        partial(factor, lattice=False),
        priority=10,
        cost="up to 2^(r-1) trials for r factors modulo p",
    )
    yield sc.Algorithm(
        "roots", "hensel", domain, _rational_roots, priority=10, cost="one lifting of the roots"
    )


ALGORITHMS = (
    *_algorithms(IntegerRing, _factor_over_integers),
    *_algorithms(RationalField, _factor_over_rationals),
)
