"""The base case of exp, log and powers: one coefficient after the other.

Let h be a series without its constant term. Each of those functions g of h solves an equation
(q + v h) g' = (s g + t) h', and comparing the coefficients of x^(k-1) gives

    q k g_k = t k h_k + the sum over 0 < j <= k of (s j - v (k - j)) h_j g_(k-j).

That takes n m steps for an h of m terms, and divides by the integers below n.
"""

from collections.abc import Callable
from typing import Any, TypeAlias

import symcore as sc
from symcore_polynomials import DensePolynomialRing
from symcore_polynomials.costs import dots, sums
from symcore_polynomials.dense import Vector
from symcore_series.calculus import divided, lacks_divisions, times_exponents
from symcore_series.operands import draw_series
from symcore_series.quotients import growing, no_unit
from symcore_series.ring import PowerSeriesRing
from symcore_series.truncated import Truncated

Equation: TypeAlias = tuple[int, int, int, int]

_SHORT = 32

EXPONENTIAL: Equation = (1, 0, 1, 0)
LOGARITHM: Equation = (1, 1, 0, 1)


def series_recurrence(
    h: object, length: int, *equation: int, algorithm: str | sc.Algorithm | None = None
) -> Any:
    """Solve (q + v h) g' = (s g + t) h' modulo x^length, with g(0) = 1 - t and h(0) taken as 0.

    The equation is the integers q > 0, v, s and t. The solution is exp(h) for 1, 0, 1, 0, and
    log(1 + h) for 1, 1, 0, 1, and (1 + h)^(p/q) for q, q, p, 0.
    """
    ring, (value,), wrap = sc.unify(h)
    length = sc.as_integer(length, "a length", minimum=1)
    numbers = [sc.as_integer(each, "a number of the equation") for each in equation]
    if len(numbers) != len(EXPONENTIAL) or numbers[0] < 1:
        raise sc.ArgumentError("the equation is four integers q > 0, v, s and t")
    solve = sc.dispatch("series_recurrence", ring, algorithm)
    if not isinstance(ring, DensePolynomialRing):
        raise sc.CoercionError("series_recurrence takes a dense polynomial in one variable")
    series = PowerSeriesRing(ring.base, ring.name, length)
    series.check_growth(lambda count: solve(value, count, *numbers), length)
    return wrap(solve(value, length, *numbers))


def _time(c: sc.Estimator, n: int, m: int) -> float:
    steps = m - m * m / (2 * n)
    return sums(c, 6, m) + n * (c.inverse + 3 * c.scalar) + dots(growing(c, n), 1.5 * n, steps)


@sc.algorithm(
    "series_recurrence", "dot-products", DensePolynomialRing, cost="O(n m)", estimate=_time
)
def dot_products(ring: DensePolynomialRing, h: Vector, length: int, *equation: int) -> Vector:
    """Keep both g and x g', so that the sum is two dot products with fixed weights."""
    base, bulk, (q, v, s, t) = ring.base, ring.bulk, equation
    slopes = times_exponents(base, h[:length])
    weights = list(bulk.scale(slopes[1:], base.from_int(s))) if s else []
    others = list(bulk.scale(h[1:length], base.from_int(-v))) if v else []
    given = list(bulk.resize(bulk.scale(slopes, base.from_int(t)), length))
    g, scaled = [base.from_int(1 - t)], [base.zero]
    for k in range(1, length):
        total = base.add(base.dot(weights, reversed(g)), base.dot(others, reversed(scaled)))
        g.append(divided(base, base.add(total, given[k]), q * k))
        scaled.append(base.mul_int(g[k], k) if v else base.zero)
    return bulk.trim(bulk.pack(g))


def _lacks_divisions(ring: DensePolynomialRing, a: Vector, b: Vector, length: int) -> str | None:
    return no_unit(ring, a, b, length) or lacks_divisions(ring.base, length)


@sc.algorithm(
    "series_quotient",
    "recurrence",
    DensePolynomialRing,
    invalid_for=lambda ring: lacks_divisions(ring.base, 1),
    invalid_on=_lacks_divisions,
    from_size=lambda ring: 0 if ring.characteristic == 0 and ring.is_exact else None,
    estimate=lambda c, n, m: c.of("series_recurrence", n, m) + growing(c, n).product(n, m),
    priority=5,
    cost="O(n m)",
)
def by_inverse(ring: DensePolynomialRing, a: Vector, b: Vector, length: int) -> Vector:
    """Multiply by the power -1 of b."""
    if (first := b[0]) != ring.base.one:
        a, b = (ring.scale(f[: length + 1], ring.base.inverse(first)) for f in (a, b))
    inverse = sc.dispatch("series_recurrence", ring)(b, max(length, 1), 1, 1, -1, 0)
    return sc.dispatch("mul_low", ring)(a, inverse, length)  # type: ignore[no-any-return]


def inner(c: sc.Estimator) -> sc.Estimator:
    """Go from the estimator of a ring of series to that of its polynomials."""
    return c.within(c.ring.polynomials, c.bits)


def term_bits(ring: PowerSeriesRing, f: Truncated, *_: Any) -> tuple[int, int]:
    """Return the sizes for estimates. Measuring a short series would take as long as solving it."""
    return sc.first_bits(ring, f) if f[1] > _SHORT else (_SHORT, _SHORT)


def recurrence_time(c: sc.Estimator, n: int, m: int, *_: int) -> float:
    """Estimate the base case, for a ring of series."""
    return inner(c).of("series_recurrence", n, m)


def newton_time(products: float, calls: int) -> Callable[..., float]:
    """Estimate an iteration by its products of the full length, and its calls for each step."""

    def estimate(c: sc.Estimator, n: int, *_: int) -> float:
        c = inner(c)
        if not c.bits:
            steps = products * 0.8 * c.of("transform", 2 * n, 1) * 1.5
            return steps + sums(c, calls * (2 + n.bit_length() / 4), 0) + n * 8 * c.scale
        bits = c.bits + n * min(c.bits, 16) // 2  # long terms have mostly done their growing
        reductions = 6 * n * c.within(c.ring, bits).scalar  # the fractions' gcds
        return products * c.within(c.ring, bits).product(n) + reductions + sums(c, 3 * calls, 0)

    return estimate


def newton_lengths(ring: DensePolynomialRing, length: int, *, from_one: bool = False) -> list[int]:
    """Return the numbers of terms that an iteration goes through. The base case gives the first."""
    c, lengths = sc.estimator(ring), [length]
    while (n := lengths[0]) > 1:
        if len(lengths) > 1 and not from_one:
            step = 5 * c.of("transform", n, 1) + sums(c, 40, n / 8)
            if c.of("series_recurrence", n, n) < step:
                break
        lengths.insert(0, (n + 1) // 2)
    return lengths


def _sample(ring: sc.Ring, size: int, draw: Any) -> list[Any]:
    h = draw_series(ring, size, draw, [0]).polynomial()
    return [h, size + 1, *((1, 1, -3, 0), (2, 2, 1, 0), EXPONENTIAL, LOGARITHM)[(size - 1) % 4]]


OPERATIONS = (
    sc.Operation(
        "series_recurrence",
        function=series_recurrence,
        size=lambda _, h, length, *_equation: min(len(h), length),
        shape=lambda _, h, length, *_equation: (length, min(len(h), length)),
        arguments=("element", "integer"),
        sample=_sample,
    ),
)
ALGORITHMS = (dot_products, by_inverse)
