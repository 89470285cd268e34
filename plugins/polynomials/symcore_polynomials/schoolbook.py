"""Sums, products and quotients of dense polynomials, as taught at school."""

from collections.abc import Callable
from typing import Any

import symcore as sc
from symcore_polynomials.costs import PYTHON_CALL, dots, scalings, sums
from symcore_polynomials.dense import DensePolynomialRing, Vector
from symcore_polynomials.exact_division import exact_division, lead_divider, unit_divider

_SHORT_ROW = 4  # the bulk operations of a step would cost more than its entries


def _mul_time(c: sc.Estimator, n: int, m: int) -> float:
    short, long = sorted((n, m))
    if c.ring.prefers_rows(short):
        return scalings(c, short, long) + sums(c, short + 1, long * (short - 1) / (short + 1))
    return sums(c, 1, 0) + dots(c, n + m, n * m / (n + m))


def _divrem_time(c: sc.Estimator, count: int, m: int) -> float:
    fixed = sums(c, 3, 0) + count * (c.scalar + PYTHON_CALL)
    if m > _SHORT_ROW and c.ring.prefers_rows(count):
        return fixed + scalings(c, count, m) + sums(c, count, m) + count * c.call
    return fixed + dots(c, count + m, count * m / (count + m)) + (count + m) * (c.add + 200)


add = sc.Algorithm(
    "add",
    "schoolbook",
    DensePolynomialRing,
    DensePolynomialRing.add,
    cost="min(n, m) + 1 additions",
)
mul = sc.Algorithm(
    "mul",
    "schoolbook",
    DensePolynomialRing,
    DensePolynomialRing.mul_digits,
    cost="(n + 1)(m + 1) multiplications",
    estimate=_mul_time,
)


def long_division(
    ring: DensePolynomialRing, a: Vector, b: Vector, divide_by_lead: Callable[[Any], Any]
) -> tuple[Vector, Vector]:
    """Find the quotient from the top: each coefficient cancels one more of a."""
    if len(a) < len(b):
        return ring.zero, a
    has_rows = len(b) > _SHORT_ROW and ring.prefers_rows(len(a) - len(b) + 1, a)
    divide = _by_rows if has_rows else _by_columns
    quotient, remainder = divide(ring, a, b, divide_by_lead)
    return ring.bulk.trim(ring.bulk.pack(quotient)), ring.bulk.trim(remainder)


def _by_rows(
    ring: DensePolynomialRing, a: Vector, b: Vector, divide_by_lead: Callable[[Any], Any]
) -> tuple[list[Any], Vector]:
    """Bring down one coefficient, and subtract a multiple of b."""
    bulk, lower, count = ring.bulk, b[:-1], len(a) - len(b) + 1
    quotient, remainder = [], a[count:]
    for k in reversed(range(count)):
        remainder = bulk.concat([a[k : k + 1], remainder])
        quotient.append(divide_by_lead(remainder[-1]))
        remainder = bulk.sub(remainder[:-1], bulk.scale(lower, quotient[-1]))
    return quotient[::-1], remainder


def _by_columns(
    ring: DensePolynomialRing, a: Vector, b: Vector, divide_by_lead: Callable[[Any], Any]
) -> tuple[list[Any], Vector]:
    """Subtract nothing until it is needed. All that a coefficient of a owes is one dot product."""
    base, bulk, m = ring.base, ring.bulk, len(b) - 1
    dividend, lower = list(a), list(b[:m])[::-1]
    quotient = [base.zero] * (len(a) - m)
    for k in reversed(range(len(quotient))):
        later = quotient[k + 1 : k + 1 + m]
        top = base.sub(dividend[k + m], base.dot(later, lower)) if later else dividend[k + m]
        quotient[k] = divide_by_lead(top)
    taken = [base.dot(quotient, lower[m - 1 - k : m - 1 - k + len(quotient)]) for k in range(m)]
    return quotient, bulk.sub(a[:m], bulk.pack(taken))


@sc.algorithm(
    "divrem",
    "schoolbook",
    DensePolynomialRing,
    cost="(m + 1)(n - m + 1) multiplications",
    estimate=_divrem_time,
)
def divrem(ring: DensePolynomialRing, a: Vector, b: Vector) -> tuple[Vector, Vector]:
    """Divide by a polynomial whose leading coefficient is a unit."""
    return long_division(ring, a, b, unit_divider(ring.base, b[-1]))


@exact_division("schoolbook", DensePolynomialRing, cost="one division with remainder")
def exact_div(ring: DensePolynomialRing, a: Vector, b: Vector) -> Vector:
    """Divide with remainder, where need be by exact divisions of coefficients, and check."""
    base, lead = ring.base, b[-1]
    # Over rings like the integers, Newton's inverse would dwarf the coefficients of the quotient.
    swells = base.order is None and not isinstance(base, sc.FieldLike)
    if swells or not base.is_unit(lead):
        quotient, remainder = long_division(ring, a, b, lead_divider(base, lead))
    else:
        quotient, remainder = ring.divrem(a, b)
    if remainder:
        raise sc.InexactDivisionError
    return quotient


ALGORITHMS = (add, mul, divrem, exact_div)
