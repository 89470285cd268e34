"""Remainders and gcds that cross the gap between two exponents by repeated squaring."""

from collections.abc import Callable
from functools import partial

import symcore as sc
from symcore_polynomials.sparse.algebra import Terms
from symcore_polynomials.sparse.deflation import deflated_gcd
from symcore_polynomials.sparse.ring import SparsePolynomialRing

_LONG_GAP = 64  # times the degree of the modulus
_MOST_TERMS = 1000  # beyond this, Euclid's remainders are filling in
_LOW_DEGREE = 2**14  # up to this, the dense form is cheap however few the terms


@sc.algorithm(
    "prepare_modulus",
    "horner",
    SparsePolynomialRing,
    priority=10,
    cost="one modular power for each long gap",
)
def prepare_modulus(ring: SparsePolynomialRing, modulus: Terms) -> Callable[[Terms], Terms]:
    """Reduce each run of terms by division, and shift it across a long gap by a modular power."""

    def remainder(a: Terms) -> Terms:
        _, exponents, values = a
        total, stop = ring.zero, len(exponents)

        def add_run(start: int, offset: int) -> Terms:
            """Add the terms from `start` to `stop`, with `offset` taken from their exponents."""
            run = [exponent - offset for exponent in exponents[start:stop]]
            above = ring.shift(total, exponents[stop - 1] - offset) if stop else total
            dividend = ring.add(above, ring.from_columns([run], values[start:stop]))
            return ring.divrem(dividend, modulus)[1]

        for start in reversed(range(stop)):
            gap = exponents[start] - (exponents[start - 1] if start else 0)
            if gap > _LONG_GAP * (modulus[0] + 1):
                total, stop = add_run(start, exponents[start]), start
                if not ring.is_zero(total):
                    power = sc.dispatch("pow_mod", ring)(ring.gen.value, gap, modulus)
                    total = ring.mul(total, power)
        return add_run(0, 0)

    return remainder


@sc.algorithm(
    "gcd",
    "sparse-euclid",
    sc.Over(SparsePolynomialRing, sc.GcdDomain),
    invalid_for=lambda ring: None if sc.can_compute("gcd", ring.dense) else "needs a dense gcd",
    priority=20,
    cost="Euclid's steps while remainders are sparse, and one dense gcd",
)
def gcd(ring: SparsePolynomialRing, a: Terms, b: Terms) -> Terms:
    """Lower the degrees by deflation and by remainders, until the dense form is worth having."""
    return deflated_gcd(ring, a, b, partial(_gcd_by_remainders, ring))


def _gcd_by_remainders(ring: SparsePolynomialRing, a: Terms, b: Terms) -> Terms:
    content, primitive = (sc.dispatch(name, ring) for name in ("content", "primitive_part"))
    common = ring.constant(sc.dispatch("gcd", ring.base)(content(a), content(b)))
    b, a = sorted(map(primitive, (a, b)), key=ring.degree)
    while b[0] > 0 and a[0] > _LOW_DEGREE and not ring.is_dense(a):
        if not ring.base.is_unit(b[2][-1]) or (len(b[1]) > _MOST_TERMS and not ring.is_dense(b)):
            break
        a, b = b, primitive(sc.dispatch("prepare_modulus", ring)(b)(a))
    if b[0] <= 0:
        return ring.mul(common, a) if ring.is_zero(b) else common
    rest = sc.dispatch("gcd", ring.dense)(ring.coefficients(a), ring.coefficients(b))
    return ring.mul(common, ring.from_coefficients(rest))


ALGORITHMS = (prepare_modulus, gcd)
