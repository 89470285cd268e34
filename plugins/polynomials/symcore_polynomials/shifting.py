"""The Taylor shift f(x + c), whose coefficients are those of f's expansion at c."""

import math
from itertools import accumulate
from typing import Any

import symcore as sc
from symcore_polynomials.costs import PYTHON_CALL, scalings, sums, unless_rounding
from symcore_polynomials.dense import DensePolynomialRing, Vector, polynomials_over
from symcore_polynomials.rings import PolynomialRing


def taylor_shift(f: object, c: object, *, algorithm: str | sc.Algorithm | None = None) -> Any:
    """Return f(x + c), for a constant c."""
    ring, (value, step), wrap = sc.unify(f, c)
    shift = sc.dispatch("taylor_shift", ring, algorithm)
    if not isinstance(ring, PolynomialRing) or ring.degree(step) > 0:
        raise sc.ArgumentError("taylor_shift takes a polynomial in one variable, and a constant")
    if ring.is_zero(step) or ring.degree(value) < 1:
        return wrap(value)
    moved = ring.add(ring.gen.value, step)
    sc.check_limit("bits", ring.power_bits(moved, ring.degree(value)))
    return wrap(shift(value, ring.leading_coefficient(step)))


def _growing(c: sc.Estimator, n: float, other: float = 0) -> sc.Estimator:
    """Where coefficients grow, they do by a few bits for each degree."""
    return c.within(c.ring, c.bits + n, other or 8) if c.bits else c


def _horner_time(c: sc.Estimator, n: int) -> float:
    c = _growing(c, n / 2)
    return scalings(c, n, n / 2) + sums(c, 3 * n, n / 3)


def _halves_time(c: sc.Estimator, n: int) -> float:
    if n < 4:
        return math.inf
    products = 1.6 * _growing(c, n / 2, n / 2).product(n / 2)
    return 2 * c.of("taylor_shift", n / 2) + products + sums(c, 6 + 3 * math.log2(n), n / 16)


@sc.algorithm("taylor_shift", "horner", DensePolynomialRing, cost="O(n^2)", estimate=_horner_time)
def horner(ring: DensePolynomialRing, f: Vector, c: Any) -> Vector:
    """Multiply by x + c, and add the next coefficient."""
    bulk, result = ring.bulk, f[-1:]
    for k in reversed(range(len(f) - 1)):
        result = bulk.add(bulk.concat([f[k : k + 1], result]), bulk.scale(result, c))
    return result


@sc.algorithm(
    "taylor_shift",
    "divide-and-conquer",
    DensePolynomialRing,
    from_size=unless_rounding,
    estimate=_halves_time,
    priority=10,
    cost="O(M(n) log n)",
)
def divide_and_conquer(ring: DensePolynomialRing, f: Vector, c: Any) -> Vector:
    """Shift the two halves of f = low + x^m high, and join them with (x + c)^m."""
    if len(f) < 2:
        return f
    shift, m = sc.dispatch("taylor_shift", ring), (len(f) + 1) // 2
    low, high = (shift(part, c) for part in ring.split(f, m, 2))
    power = sc.power(ring.mul, ring.bulk.pack([c, ring.base.one]), m)
    return ring.add(low, ring.mul(power, high))


@sc.algorithm(
    "taylor_shift",
    "convolution",
    sc.Over(DensePolynomialRing, sc.FiniteField),
    invalid_on=lambda ring, f, _: (
        f"needs to divide by {ring.characteristic}" if len(f) > ring.characteristic else None
    ),
    estimate=lambda c, n: c.product(n) + c.inverse + n * (c.scalar + PYTHON_CALL) + sums(c, 60, 0),
    priority=20,
    cost="one product",
)
def convolution(ring: DensePolynomialRing, f: Vector, c: Any) -> Vector:
    """Coefficient k of the result, times k!, is the sum of (i! f_i) c^(i-k) / (i-k)! over i."""
    base, bulk, n = ring.base, ring.bulk, len(f)
    factorials = bulk.pack(accumulate(bulk.from_ints(range(1, n)), base.mul, initial=base.one))
    inverses = bulk.inverses(factorials)
    weighted = bulk.trim(bulk.reverse(bulk.pointwise(f, factorials)))
    exponential = bulk.trim(bulk.pointwise(bulk.powers(c, n), inverses))
    return bulk.pointwise(bulk.reverse(bulk.resize(ring.mul(weighted, exponential), n)), inverses)


def _sample(ring: sc.Ring, size: int, draw: Any) -> tuple[Any, Any]:
    ring = ring if isinstance(ring, PolynomialRing) else polynomials_over(ring)
    return draw(ring, size + 1), ring(-1)


OPERATIONS = (
    sc.Operation("taylor_shift", function=taylor_shift, bits=sc.first_bits, sample=_sample),
)
ALGORITHMS = (horner, divide_and_conquer, convolution)
