"""The quotient of two power series, given as polynomials and a number of terms."""

import math
from typing import Any

import symcore as sc
from symcore_polynomials import DensePolynomialRing
from symcore_polynomials.costs import sums, unless_rounding
from symcore_polynomials.dense import Vector
from symcore_series.operands import draw_series
from symcore_series.ring import PowerSeriesRing


def series_quotient(
    a: object, b: object, length: int, *, algorithm: str | sc.Algorithm | None = None
) -> Any:
    """Return the q of degree below `length` with b * q = a modulo x^length, if b(0) is not 0."""
    ring, (top, bottom), wrap = sc.unify(a, b)
    length = sc.as_integer(length, "a length", minimum=0)
    sc.check_limit("degree", length - 1)
    divide = sc.dispatch("series_quotient", ring, algorithm)
    if not isinstance(ring, DensePolynomialRing):
        raise sc.CoercionError("series_quotient takes dense polynomials in one variable")
    ring.base.check_divisor(ring.coefficient(bottom, 0))
    if not bottom:
        return wrap(top)
    series = PowerSeriesRing(ring.base, ring.name)
    series.check_growth(lambda count: divide(top, bottom, count), length)
    return wrap(divide(top, bottom, length))


def refine_inverse(
    ring: DensePolynomialRing, f: Vector, g: Vector, known: int, length: int
) -> Vector:
    """Take g = 1 / f from `known` terms to up to twice as many, for iterations that carry it."""
    if length <= known:
        return g
    bulk, transform = ring.bulk, sc.dispatch("transform", ring)(length, 1)
    image = transform.forward(g)
    error = transform.inverse([(transform.forward(f[:length]), image)], known, length)
    correction = transform.inverse([(transform.forward(error), image)], 0, length - known)
    return bulk.concat([bulk.resize(g, known), bulk.neg(correction)])


def growing(c: sc.Estimator, length: float) -> sc.Estimator:
    """Where coefficients grow, those of a quotient do with each term."""
    return c.within(c.ring, c.bits * max(length / 3, 1), c.bits) if c.bits else c


def no_unit(ring: DensePolynomialRing, _a: Vector, b: Vector, _length: int) -> str | None:
    """Say that a divisor does not start with a unit, if so."""
    base = ring.base
    is_unit = isinstance(base, sc.Field) or b[0] == base.one or base.is_unit(b[0])
    return None if is_unit else "needs a unit for the divisor's constant term"


@sc.algorithm(
    "series_quotient",
    "long-division",
    DensePolynomialRing,
    invalid_on=no_unit,
    estimate=lambda c, n, m: sums(c, 8, n / 4) + growing(c, n).of("divrem", n, m),
    priority=10,
    cost="one division with remainder",
)
def long_division(ring: DensePolynomialRing, a: Vector, b: Vector, length: int) -> Vector:
    """Reverse both, divide them as polynomials, and reverse the quotient."""
    bulk, divisor = ring.bulk, ring.bulk.reverse(b[: max(length, 1)])
    dividend = bulk.trim(bulk.reverse(bulk.resize(a[:length], length + len(divisor) - 1)))
    return bulk.trim(bulk.reverse(bulk.resize(ring.divrem(dividend, divisor)[0], length)))


def _newton_time(c: sc.Estimator, n: int, m: int) -> float:
    if min(n, m) < 4:
        return math.inf
    grown = growing(c, n)
    products = grown.product(n, n / 2) + 2 * c.within(c.ring, grown.bits).product(n / 2)
    steps = products if c.bits else 3.2 * c.of("transform", n, 1)
    return c.of("series_inverse", n / 2) + steps + sums(c, 12, n / 8)


@sc.algorithm(
    "series_quotient",
    "karp-markstein",
    DensePolynomialRing,
    invalid_for=lambda ring: (
        None if sc.can_compute("series_inverse", ring) else "needs series_inverse"
    ),
    invalid_on=no_unit,
    from_size=unless_rounding,
    estimate=_newton_time,
    priority=20,
    cost="about two products",
)
def karp_markstein(ring: DensePolynomialRing, a: Vector, b: Vector, length: int) -> Vector:
    """Half the inverse gives the lower half of the quotient, and from the rest of a, the upper."""
    bulk, half, invert = ring.bulk, (length + 1) // 2, sc.dispatch("series_inverse", ring)
    if len(a) <= 1 or length <= 1:
        return ring.scale(invert(bulk.trim(b[: length + 1]), length), ring.coefficient(a, 0))
    transform = sc.dispatch("transform", ring)(length, 1)
    forward, inverse = transform.forward, transform.forward(invert(bulk.trim(b[:half]), half))
    low = transform.inverse([(forward(a[:half]), inverse)], 0, half)
    spent = transform.inverse([(forward(b[:length]), forward(low))], half, length)
    rest = forward(bulk.sub(a[half:length], spent))
    return bulk.trim(bulk.concat([low, transform.inverse([(rest, inverse)], 0, length - half)]))


@sc.algorithm(
    "series_quotient",
    "divide-and-conquer",
    DensePolynomialRing,
    estimate=lambda c, n, m: sums(c, 16 * n, 0) + math.log2(2 * n) * growing(c, n).product(n, m),
    cost="O(M(n) log n)",
)
def divide_and_conquer(ring: DensePolynomialRing, a: Vector, b: Vector, length: int) -> Vector:
    """Find one half after the other. Coefficients are exact quotients, so no unit is needed."""
    base, bulk = ring.base, ring.bulk
    if base.is_zero_divisor(b[0]) and b[0] != base.one:
        base.inverse(b[0])  # raises, with the factor that it has found
    if length <= 1 or len(b) == 1:
        return bulk.trim(bulk.exact_div(bulk.trim(a[:length]), b[0]))
    half, divide = length // 2, sc.dispatch("series_quotient", ring)
    low = divide(a, b, half)
    spent = sc.dispatch("mul_middle", ring)(low, bulk.trim(b[:length]), half, length)
    return ring.join([low, divide(ring.sub(a[half:length], spent), b, length - half)], half)


def _sample(ring: sc.Ring, size: int, draw: Any) -> list[Any]:
    return [*(draw_series(ring, size, draw, [1]).polynomial() for _ in range(2)), size]


OPERATIONS = (
    sc.Operation(
        "series_quotient",
        function=series_quotient,
        size=lambda _, _a, b, length: min(len(b), length),
        shape=lambda _, _a, b, length: (length, min(len(b), length)),
        bits=lambda ring, _a, b, _length: sc.first_bits(ring, b),
        arguments=("element", "element", "integer"),
        sample=_sample,
    ),
)
ALGORITHMS = (long_division, karp_markstein, divide_and_conquer)
