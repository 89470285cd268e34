"""Factors and roots of polynomials over the integers and the rationals.

Factor modulo a small prime, lift to a power of it that exceeds the coefficients of any factor, and
recombine. By Gauss's lemma, the rationals ask for nothing more than clearing denominators.
"""

import math
from collections.abc import Iterator
from fractions import Fraction
from functools import partial
from typing import Any

import symcore as sc
from symcore_factor.local_factors import LocalFactors, best_image, enough_bits, square_free_images
from symcore_factor.results import Factorization, in_order
from symcore_factor.van_hoeij import solve_knapsacks
from symcore_factor.zassenhaus import search_subsets
from symcore_integers import QQ, ZZ, IntegerRing, RationalField
from symcore_polynomials import DensePolynomialRing, polynomials_over
from symcore_polynomials.dense import Vector

_MOST_TRIALS = 2000  # for one size of subset; past this, the lattice is faster


def _factor_over_integers(
    ring: DensePolynomialRing, f: Vector, *, most_trials: float
) -> Factorization:
    content, parts = sc.dispatch("square_free_decomposition", ring)(f)
    factors = [(g, count) for part, count in parts for g in _irreducibles(part, most_trials)]
    return content, in_order(ring, factors)


def _factor_over_rationals(
    ring: DensePolynomialRing, f: Vector, *, most_trials: float
) -> Factorization:
    cleared = QQ.clear_denominators(f)[0]
    _, factors = _factor_over_integers(polynomials_over(ZZ), cleared, most_trials=most_trials)
    monic = [(QQ.with_denominator(g, g[-1]), count) for g, count in factors]
    return f[-1], in_order(ring, monic)


def _irreducibles(f: Vector, most_trials: float) -> Iterator[Vector]:
    """Split a primitive square-free f. If it is g(x^k), the factors of g give a cheap start."""
    if len(f) > 2 and not f[0]:
        yield 0, 1
        f = f[1:]
    stride = math.gcd(*(exponent for exponent, c in enumerate(f) if c))
    if stride == 1:
        yield from _lift_and_recombine(f, most_trials)
        return
    k = sc.prime_divisors(stride)[0]
    for g in _irreducibles(f[::k], most_trials):
        inflated = [0] * (k * (len(g) - 1) + 1)
        inflated[::k] = g
        yield from _lift_and_recombine(tuple(inflated), most_trials)


def _lift_and_recombine(f: Vector, most_trials: float) -> Iterator[Vector]:
    if len(f) == 2 or not (found := best_image(f)):
        yield f
        return
    ring, factors, degrees = found
    largest = (degrees % (2 << (len(f) - 1) // 2)).bit_length() - 1  # of a factor up to half of f
    local = LocalFactors(f, ring, factors, enough_bits(f, largest))
    yield from search_subsets(local, degrees, most_trials)
    if local.factors:
        yield from solve_knapsacks(local)


def _rational_roots(ring: DensePolynomialRing, f: Vector) -> list[Any]:
    """Lift only the linear factors modulo p, and try each alone."""
    cleared = QQ.clear_denominators(tuple(map(Fraction, f)))[0]
    _, parts = sc.dispatch("square_free_decomposition", polynomials_over(ZZ))(cleared)
    roots = sorted(Fraction(-g[0], g[1]) for part, _ in parts for g in _linear_factors(part))
    if isinstance(ring.base, sc.Field):
        return roots
    return [root.numerator for root in roots if root.denominator == 1]


def _linear_factors(f: Vector) -> Iterator[Vector]:
    if not f[0]:
        yield 0, 1
        f = f[1:]
    ring, g = next(square_free_images(f))
    if not (roots := sc.dispatch("roots", ring)(g)):
        return
    linear = [ring.bulk.from_ints([-root, 1]) for root in roots]
    rest = ring.exact_div(g, sc.fold_balanced(ring.mul, linear))
    local = LocalFactors(f, ring, [*linear, rest] if len(rest) > 1 else linear, enough_bits(f, 1))
    for index in range(len(linear)):
        if found := local.divisor([index], f):
            yield found[0]
            f = found[1]


def _algorithms(base: type, factor: Any) -> Iterator[sc.Algorithm]:
    domain = sc.Over(DensePolynomialRing, base)
    yield sc.Algorithm(
        "factor",
        "van-hoeij",
        domain,
        partial(factor, most_trials=_MOST_TRIALS),
        priority=20,
        cost="polynomial in the degree and the bits",
    )
    yield sc.Algorithm(
        "factor",
        "zassenhaus",
        domain,
        partial(factor, most_trials=math.inf),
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
