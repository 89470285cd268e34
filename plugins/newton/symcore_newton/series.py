"""The inverse of a power series.

If f g = 1 + e x^k, then g - g e x^k is right to twice as many places. The cost is that of a few
products, and the only division is by the constant term.
"""

import math
from contextlib import suppress
from typing import Any

import symcore as sc
from symcore_polynomials import DensePolynomialRing
from symcore_polynomials.costs import dots, sums, unless_rounding
from symcore_polynomials.dense import Vector

_TRIAL_LENGTH = 256


def series_inverse(f: object, length: int, *, algorithm: str | sc.Algorithm | None = None) -> Any:
    """Return the g of degree below `length` with f * g = 1 modulo x^length."""
    ring, (value,), wrap = sc.unify(f)
    length = sc.as_integer(length, "a length", minimum=0)
    sc.check_limit("degree", length - 1)
    invert = sc.dispatch("series_inverse", ring, algorithm)
    if (
        length >= 16 * _TRIAL_LENGTH
        and isinstance(ring, DensePolynomialRing)
        and ring.base.order is None
    ):
        with suppress(sc.NoAlgorithmError):  # a ring need not tell the size of its values
            start = invert(value, _TRIAL_LENGTH)
            halves = (_TRIAL_LENGTH // 2, _TRIAL_LENGTH)
            stages = [(ring.bit_size(start[:k]), length // k) for k in halves]
            sc.check_limit("bits", sc.extrapolate_bits(stages, _TRIAL_LENGTH, most_rate=2))
    return wrap(invert(value, length))


def _growing(c: sc.Estimator, length: int, *, both: bool = False) -> sc.Estimator:
    """Where coefficients grow, those of the inverse do with each place."""
    bits = max(c.bits * length / 3, c.bits)
    return c.within(c.ring, bits, bits if both else c.bits) if c.bits else c


def _schoolbook_time(c: sc.Estimator, length: int) -> float:
    return c.inverse + sums(c, 3, 0) + dots(_growing(c, length), length, length / 2)


def _newton_time(c: sc.Estimator, length: int) -> float:
    if length <= 2:
        return math.inf
    if c.bits:
        halves = _growing(c, length, both=True).product(length / 2)
        products = _growing(c, length).product(length, length / 2) + halves
    else:
        products = 2.1 * c.of("transform", length, 1)
    return c.of("series_inverse", length / 2) + products + sums(c, 10, length / 20)


@sc.algorithm(
    "series_inverse", "schoolbook", DensePolynomialRing, cost="O(n^2)", estimate=_schoolbook_time
)
def schoolbook(ring: DensePolynomialRing, f: Vector, length: int) -> Vector:
    """Solve for one coefficient after the other."""
    base, bulk = ring.base, ring.bulk
    first = base.inverse(ring.coefficient(f, 0))
    tail, minus_first, found = list(f[1:length]), base.neg(first), [first]
    for _ in range(1, length):
        found.append(base.mul(base.dot(tail, reversed(found)), minus_first))
    return bulk.trim(bulk.pack(found[:length]))


@sc.algorithm(
    "series_inverse",
    "long-division",
    DensePolynomialRing,
    from_size=lambda ring: 0 if ring.base.order else None,
    estimate=lambda c, length: c.inverse + sums(c, 3, 0) + c.of("divrem", length, length),
    priority=10,
    cost="one division with remainder",
)
def long_division(ring: DensePolynomialRing, f: Vector, length: int) -> Vector:
    """Divide a power of x by the reverse of f, and reverse the quotient."""
    bulk, first = ring.bulk, ring.base.inverse(ring.coefficient(f, 0))
    if length <= 1 or len(f) <= 1:
        return ring.constant(first)[:length]
    divisor = bulk.reverse(f[:length])
    quotient, _ = ring.divrem(ring.shift(ring.one, len(divisor) + length - 2), divisor)
    return bulk.trim(bulk.reverse(quotient))


@sc.algorithm(
    "series_inverse",
    "newton",
    DensePolynomialRing,
    from_size=unless_rounding,
    estimate=_newton_time,
    priority=20,
    cost="O(M(n))",
)
def newton(ring: DensePolynomialRing, f: Vector, length: int) -> Vector:
    """Get half the places through dispatch, and double them."""
    bulk, known = ring.bulk, (length + 1) // 2
    if length <= 1 or len(f) <= 1:
        return ring.constant(ring.base.inverse(ring.coefficient(f, 0)))[:length]
    g = sc.dispatch("series_inverse", ring)(bulk.trim(f[:known]), known)
    # The top of f g wraps around onto the places that are known to be 1, 0, 0, ...
    transform = sc.dispatch("transform", ring)(length, 1)
    image = transform.forward(g)
    error = transform.inverse([(transform.forward(f[:length]), image)], known, length)
    correction = transform.inverse([(transform.forward(error), image)], 0, length - known)
    return bulk.trim(bulk.concat([bulk.resize(g, known), bulk.neg(correction)]))


OPERATIONS = (
    sc.Operation(
        "series_inverse",
        function=series_inverse,
        size=lambda _, _f, length: length,
        bits=sc.first_bits,
        arguments=("element", "integer"),
    ),
)
ALGORITHMS = (schoolbook, long_division, newton)
