"""Reversion: the series g with f(g) = g(f) = x."""

import math
from collections.abc import Callable
from fractions import Fraction
from functools import lru_cache
from typing import Any

import symcore as sc
from symcore_integers import QQ, ZZ, RationalField
from symcore_polynomials.costs import sums
from symcore_polynomials.dense import Vector
from symcore_series.calculus import lacks_divisions, over_exponents
from symcore_series.composition import grown
from symcore_series.differential import inner
from symcore_series.operands import draw_series, series_operand
from symcore_series.ring import PowerSeriesRing
from symcore_series.truncated import Truncated

_HARMLESS_BITS = 400
_Step = Callable[[PowerSeriesRing, Vector, int], Vector]


def reversion(f: object, *, algorithm: str | sc.Algorithm | None = None) -> Any:
    """Return the inverse under composition of a series that starts with x times a unit."""
    ring, value = series_operand(f, "reversion")
    return ring.element(sc.dispatch("reversion", ring, algorithm)(value))


def _reversion(
    name: str, domain: type | sc.Over = PowerSeriesRing, **options: Any
) -> Callable[[_Step], sc.Algorithm]:
    def declare(step: _Step) -> sc.Algorithm:
        def run(ring: PowerSeriesRing, f: Truncated) -> Truncated:
            base, polynomials, (terms, n) = ring.base, ring.polynomials, f
            ring.check_known(f, 2)
            slope = polynomials.coefficient(terms, 1)
            if not ring.valuation(f) or not base.is_unit(slope):
                raise sc.ArgumentError(
                    f"reversion needs a series that starts with {ring.name} times a unit of "
                    f"{base}, unlike {ring.describe(f)}"
                )
            if len(terms) <= 2:
                return polynomials.shift(polynomials.constant(base.inverse(slope)), 1), n
            ring.check_growth(lambda count: run(ring, ring.cut(terms, count))[0], n)
            return step(ring, terms, n), n

        return sc.Algorithm("reversion", name, domain, run, **options)

    return declare


def _lagrange_time(c: sc.Estimator, n: int) -> float:
    quotient, c = inner(c).of("series_quotient", n, n), grown(c, n)
    products = 2 * math.sqrt(n) * (c.product(n) + sums(c, 4, n / 2))
    return quotient + products + n * (2 * c.call + c.scalar + 200 + n / 2 * c.step)


@_reversion(
    "lagrange",
    invalid_on=lambda ring, f: lacks_divisions(ring.base, f[1]),
    estimate=_lagrange_time,
    cost="O(n^(1/2) M(n) + n^2)",
)
def lagrange(ring: PowerSeriesRing, f: Vector, n: int) -> Vector:
    """The coefficient of x^(k-1) in (x / f)^k is k g_k.

    With baby steps and giant steps through the powers, each is one dot product (Johansson).
    """
    polynomials, bulk, count = ring.polynomials, ring.base.vectors, n - 1
    multiply, side = sc.dispatch("mul_low", polynomials), math.isqrt(count - 1) + 1
    powers = [sc.dispatch("series_quotient", polynomials)(polynomials.one, f[1:], count)]
    while len(powers) < side:
        powers.append(multiply(powers[-1], powers[0], count))
    backwards = [bulk.reverse(bulk.resize(each, count)) for each in powers]
    giant, found = polynomials.one, []
    for start in range(0, count, side):
        giant = multiply(giant, powers[-1], count) if start else giant
        offsets = range(count - 1 - start, -1, -1)
        found += [bulk.dot(giant, baby[k:]) for baby, k in zip(backwards, offsets, strict=False)]
    return polynomials.shift(bulk.trim(over_exponents(ring.base, bulk.pack(found), 1)), 1)


def _newton_time(c: sc.Estimator, n: int) -> float:
    if n <= 3:
        return sums(c, 100, 0)
    step = c.of("compose", n) + grown(c, n).product(n / 2) + sums(c, 20, n / 4)
    return c.of("reversion", n / 2 + 0.5) + step


@_reversion("newton", estimate=_newton_time, priority=10, cost="about two compositions")
def newton(ring: PowerSeriesRing, f: Vector, n: int) -> Vector:
    """Subtract (f(g) - x) g' from g. As 1 / f'(g) is g', nothing is divided.

    From m terms of g, that gives 2m - 1.
    """
    polynomials, m = ring.polynomials, n // 2 + 1
    g = sc.dispatch("reversion", ring)(ring.cut(f, m))[0]
    error = sc.dispatch("compose", ring)((f, n), (g, n))[0][m:n]
    slope = sc.dispatch("derivative", polynomials)(g)
    step = sc.dispatch("mul_low", polynomials)(polynomials.bulk.trim(error), slope, n - m)
    return polynomials.sub(g, polynomials.shift(step, m))


def _swells(ring: PowerSeriesRing, f: Truncated) -> str | None:
    numerators = QQ.clear_denominators(f[0])[0]
    is_long = len(numerators) > 1 and (numerators[1].bit_length() - 1) * f[1] > _HARMLESS_BITS
    return "would swell the terms by the powers of an integer" if is_long else None


@_reversion(
    "integers",
    sc.Over(PowerSeriesRing, RationalField),
    declines=_swells,
    priority=20,
    cost="one reversion over the integers",
)
def over_integers(ring: PowerSeriesRing, f: Vector, n: int) -> Vector:
    """If f = F / d and F starts with c x, then F(c x) / c^2 starts with x and has no fractions."""
    integers, (numerators, d) = ZZ.vectors, QQ.clear_denominators(f)
    if (c := numerators[1]) != 1:
        rest = integers.pointwise(numerators[2:], integers.powers(c, n))
        numerators = integers.concat([integers.pack([0, 1]), rest])
    g = sc.dispatch("reversion", _integral_series(ring))((integers.pack(numerators), n))[0]
    if c == d == 1:
        return QQ.with_denominator(g, 1)
    bulk = QQ.vectors
    return bulk.scale(
        bulk.pointwise(bulk.from_ints(g), bulk.powers(Fraction(d, c * c), n)), Fraction(c)
    )


@lru_cache(maxsize=64)  # keeps the ring alive, and so its plans
def _integral_series(ring: PowerSeriesRing) -> PowerSeriesRing:
    return ring.over(ZZ)


OPERATIONS = (
    sc.Operation(
        "reversion",
        function=reversion,
        bits=sc.first_bits,
        sample=lambda ring, size, draw: [draw_series(ring, size, draw, [0, 1])],
    ),
)
ALGORITHMS = (lagrange, newton, over_integers)
