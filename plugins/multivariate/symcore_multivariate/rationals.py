"""Arithmetic over the rationals, done over the integers: no gcd for each product of two terms."""

import math
from fractions import Fraction
from functools import lru_cache
from typing import Any

import symcore as sc
from symcore_integers import QQ, ZZ, RationalField
from symcore_multivariate.ring import MultivariatePolynomialRing
from symcore_polynomials import SparseAlgebra
from symcore_polynomials.sparse.algebra import Terms

_FEW_TERMS = 8
_MOST_SWELL = 1000  # bits by which the common denominator may exceed the largest


@lru_cache(maxsize=64)  # keeps the ring alive, and so its plans
def _over_integers(ring: SparseAlgebra) -> Any:
    return ring.over(ZZ)


def _cleared(a: Terms) -> tuple[Terms, int]:
    numerators, denominator = QQ.clear_denominators(a[2])
    return (a[0], a[1], numerators), denominator


def _scaled(a: Terms, numerator: int, denominator: int) -> Terms:
    values = QQ.vectors.from_ints(a[2])
    if numerator != denominator:
        values = QQ.vectors.scale(values, Fraction(numerator, denominator))
    return a[0], a[1], values


def _unrelated_denominators(_: SparseAlgebra, *operands: Terms) -> str | None:
    for a in operands:
        if len(a[2]) <= _FEW_TERMS or isinstance(a[2], sc.PackedVector):
            continue
        denominators, common = {c.denominator for c in a[2]}, 1
        most = 4 * max(denominators, default=1).bit_length() + _MOST_SWELL
        for denominator in denominators:
            if (common := math.lcm(common, denominator)).bit_length() > most:
                return "the common denominator would be huge"
    return None


def _multiply(ring: SparseAlgebra, a: Terms, b: Terms) -> Terms:
    f, m = _cleared(a)
    g, n = (f, m) if a is b else _cleared(b)
    return _scaled(sc.dispatch("mul", _over_integers(ring))(f, g), 1, m * n)


def _divide(ring: SparseAlgebra, a: Terms, b: Terms) -> Terms:
    """By Gauss's lemma, a primitive divisor leaves an integer quotient or none."""
    (f, m), (g, n) = _cleared(a), _cleared(b)
    content = ZZ.vectors.content(g[2], 0)
    primitive = g[0], g[1], ZZ.vectors.exact_div(g[2], content)
    try:
        return _scaled(_over_integers(ring).exact_div(f, primitive), n, m * content)
    except sc.InexactDivisionError:
        raise ring.not_divisible(a, b) from None


def _gcd(ring: SparseAlgebra, a: Terms, b: Terms) -> Terms:
    common = sc.dispatch("gcd", _over_integers(ring))(_cleared(a)[0], _cleared(b)[0])
    return _scaled(common, 1, common[2][-1] if common[2] else 1)


def _through_integers(operation: str, run: Any, family: type, **options: Any) -> sc.Algorithm:
    domain, cost = sc.Over(family, RationalField), "the same over the integers"
    return sc.Algorithm(
        operation, "common-denominator", domain, run, priority=50, cost=cost, **options
    )


ALGORITHMS = (
    _through_integers("mul", _multiply, SparseAlgebra, declines=_unrelated_denominators),
    _through_integers(
        "exact_div", _divide, SparseAlgebra, declines=_unrelated_denominators, from_size=2
    ),
    _through_integers("gcd", _gcd, MultivariatePolynomialRing),
)
