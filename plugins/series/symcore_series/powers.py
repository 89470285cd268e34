"""Powers and roots of a power series.

Write f = c x^v u, where u starts with 1. Then f^(p/q) = c^(p/q) x^(v p/q) u^(p/q), and as many
terms are known after the first as are known of u. The algorithms are for u.
"""

import math
from collections.abc import Callable
from fractions import Fraction
from itertools import pairwise
from typing import Any

import symcore as sc
from symcore_polynomials import DensePolynomialRing
from symcore_polynomials.dense import Vector
from symcore_polynomials.partial_products import wrap_around
from symcore_series.calculus import cannot_divide, lacks_divisions
from symcore_series.differential import (
    inner,
    newton_lengths,
    newton_time,
    recurrence_time,
    term_bits,
)
from symcore_series.element import exponent_parts
from symcore_series.operands import draw_series, series_operand
from symcore_series.quotients import growing, refine_inverse
from symcore_series.ring import PowerSeriesRing
from symcore_series.roots import UnitPower, power_of_series
from symcore_series.truncated import Truncated


def series_power(
    f: object, p: object, q: int = 1, *, algorithm: str | sc.Algorithm | None = None
) -> Any:
    """Return f^(p/q), as `f ** Fraction(p, q)` does. The root is that of `nth_root`."""
    ring, value = series_operand(f, "series_power")
    exponent = Fraction(*exponent_parts(p)) / sc.as_integer(q, "the degree of a root", minimum=1)
    power = sc.dispatch("series_power", ring, algorithm)
    return ring.element(power(value, *exponent.as_integer_ratio()))


def _power(name: str, **options: Any) -> Callable[[UnitPower], sc.Algorithm]:
    return lambda of_unit: sc.Algorithm(
        "series_power",
        name,
        PowerSeriesRing,
        lambda ring, f, p, q: power_of_series(ring, f, p, q, of_unit),
        **options,
    )


def _lacks_divisions_for(ring: PowerSeriesRing, f: Truncated, _p: int, _q: int) -> str | None:
    return lacks_divisions(ring.base, f[1])


def _unstable(ring: PowerSeriesRing, _f: Truncated, p: int, q: int) -> str | None:
    """Rounding errors grow as the terms of 1 / u do, which a whole power of u does not."""
    return "would magnify rounding errors" if q == 1 and p > 0 and not ring.base.is_exact else None


@_power(
    "recurrence",
    invalid_on=_lacks_divisions_for,
    declines=_unstable,
    estimate=recurrence_time,
    cost="O(n m)",
)
def by_recurrence(ring: PowerSeriesRing, u: Vector, n: int, p: int, q: int) -> Vector:
    """Solve q u g' = p u' g, as J. C. P. Miller did."""
    return sc.dispatch("series_recurrence", ring.polynomials)(u, n, q, q, p, 0)  # type: ignore[no-any-return]


@_power(
    "exp-log",
    invalid_for=lambda ring: None if isinstance(ring.base, sc.FieldLike) else "needs inverses",
    invalid_on=_lacks_divisions_for,
    from_size=lambda ring: 0 if ring.base.order else None,
    estimate=lambda c, n, m, *_: c.of("log", n, m) + c.of("exp", n, n),
    priority=10,
    cost="about six products",
)
def by_logarithm(ring: PowerSeriesRing, u: Vector, n: int, p: int, q: int) -> Vector:
    """Take exp(p / q log u)."""
    base, logarithm = ring.base, sc.dispatch("log", ring)((u, n))[0]
    exponent = base.exact_div(base.from_int(p), base.from_int(q))
    return sc.dispatch("exp", ring)((ring.polynomials.scale(logarithm, exponent), n))[0]  # type: ignore[no-any-return]


def _low_power(ring: DensePolynomialRing, g: Vector, exponent: int, length: int) -> Vector:
    multiply, trim = sc.dispatch("mul", ring), ring.bulk.trim
    return sc.power(lambda a, b: trim(multiply(a, b)[:length]), trim(g), exponent)


def _residual_of_square(ring: DensePolynomialRing, u: Vector, g: Vector, m: int) -> Vector:
    """Return (u - g^2) / x^m. It has at most m terms, so that the square may wrap around."""
    bulk, transform = ring.bulk, sc.dispatch("transform", ring)(m, 1)
    image, size = transform.forward(g), transform.size
    turned = bulk.sub(wrap_around(ring, u, size), transform.inverse([(image, image)], 0, size))
    return bulk.concat([turned[m:], turned[:m]]) if size > m else turned


def _root(ring: DensePolynomialRing, u: Vector, length: int, q: int) -> Vector:
    """Add (u - g^q) / (q g^(q-1)) to g, again and again. The divisor's inverse is carried along."""
    bulk, by_q = ring.bulk, ring.divider(q)
    if not by_q:
        raise cannot_divide(ring.base, q)
    lengths = newton_lengths(ring, length)
    if lacks_divisions(ring.base, lengths[0]):
        lengths = newton_lengths(ring, length, from_one=True)
    known = lengths[0]
    g = sc.dispatch("series_recurrence", ring)(u, known, q, q, 1, 0)
    inverse = sc.dispatch("series_quotient", ring)(
        ring.one, _low_power(ring, g, q - 1, known), known
    )
    for m, n in pairwise(lengths):
        slope = _low_power(ring, g, q - 1, n)
        inverse, known = refine_inverse(ring, slope, inverse, known, m), m
        transform = sc.dispatch("transform", ring)(n, 1)
        forward = transform.forward
        if q == 2:
            residual = _residual_of_square(ring, u[:n], g, m)[: n - m]
        else:
            residual = bulk.sub(u[m:n], transform.inverse([(forward(slope), forward(g))], m, n))
        step = transform.inverse([(forward(residual), forward(inverse))], 0, n - m)
        g = bulk.concat([bulk.resize(g, m), by_q(bulk.trim(step))])
    return bulk.trim(g)


def _newton_time(c: sc.Estimator, n: int, m: int, above: int, below: int) -> float:
    root = newton_time(2.2 + 2.5 * (below - 2), 50)(c, n) if below > 1 else 0
    c, reach = inner(c), n if below > 1 else min(n, m * 1.6**above)
    grown = c.within(c.ring, growing(c, min(reach, 3 * 1.6**above)).bits)
    squarings = above - 1 if reach == n and m == n else max(above - 1 - math.log2(reach / m), 1.5)
    return root + (above > 1) * squarings * (grown.product(reach) + 3 * c.call)


@_power("newton", estimate=_newton_time, priority=20, cost="O(M(n) (log p + log q))")
def by_newton(ring: PowerSeriesRing, u: Vector, n: int, p: int, q: int) -> Vector:
    """Find the root by Newton's iteration, which divides by q alone, and square repeatedly."""
    polynomials = ring.polynomials
    root = _root(polynomials, u, n, q) if q > 1 else u
    power = _low_power(polynomials, root, abs(p), n)
    return (
        power if p > 0 else sc.dispatch("series_quotient", polynomials)(polynomials.one, power, n)
    )


def _products(exponent: int) -> int:
    """Count the products of a power, plus one."""
    return max(exponent.bit_length() + exponent.bit_count() - 1, 1) + 2 * (exponent < 0)


def _sample(ring: sc.Ring, size: int, draw: Any) -> list[Any]:
    f = draw_series(ring, size, draw, [1])
    return [f * f, 1, 2] if f.ring.base.divider(2) else [f, 7]


OPERATIONS = (
    sc.Operation(
        "series_power",
        function=series_power,
        size=lambda _, f, _p, _q: len(f[0]),
        shape=lambda _, f, p, q: (f[1], len(f[0]), _products(p), _products(q)),
        bits=term_bits,
        arguments=("element", "integer"),
        sample=_sample,
    ),
)
ALGORITHMS = (by_recurrence, by_logarithm, by_newton)
