"""The inverse of a power series.

If f g = 1 + e x^k, then g - g e x^k is right to twice as many places. The cost is that of a few
products, and the only division is by the constant term.
"""

from contextlib import suppress
from typing import Any

import symcore as sc
from symcore_newton.thresholds import long_division_from, series_from
from symcore_polynomials import DensePolynomialRing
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


@sc.algorithm("series_inverse", "schoolbook", DensePolynomialRing, cost="O(n^2)")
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
    from_size=long_division_from,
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
    from_size=series_from,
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
        arguments=("element", "integer"),
    ),
)
ALGORITHMS = (schoolbook, long_division, newton)
