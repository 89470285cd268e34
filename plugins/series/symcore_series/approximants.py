"""Padé approximants: the fraction of given degrees whose series starts as another does.

Each row r = t f mod x^N of Euclid's algorithm on x^N and f says that f is r / t, if t(0) is not 0.
Only the first row with deg r <= m can have both parts small enough.
"""

from typing import Any

import symcore as sc
from symcore_extensions import FractionField
from symcore_polynomials import DensePolynomialRing
from symcore_polynomials.costs import scalings, sums
from symcore_polynomials.dense import Vector
from symcore_series.operands import draw_series, series_operand
from symcore_series.recurrences import WITH_MATRIX, if_finite, lacks_remainders

_OVER_FIELDS = sc.Over(DensePolynomialRing, sc.Field)


def pade(
    f: object,
    numerator_degree: int,
    denominator_degree: int,
    *,
    algorithm: str | sc.Algorithm | None = None,
) -> Any:
    """Return the fraction of at most these degrees m and n that agrees with f up to x^(m + n).

    It lies in K(x), where K is the field of fractions of the coefficients. `NoSolutionError` says
    that there is none, as for 1 + x^2 with the degrees 1 and 1.
    """
    ring, value = series_operand(f, "pade")
    m = sc.as_integer(numerator_degree, "the degree of the numerator", minimum=0)
    n = sc.as_integer(denominator_degree, "the degree of the denominator", minimum=0)
    ring.check_known(value, m + n + 1)
    wider = ring.over(FractionField(ring.base))
    polynomials, terms = wider.polynomials, wider.cut(sc.convert(wider, f)[0], m + n + 1)[0]
    top, bottom = sc.dispatch("pade", polynomials, algorithm)(terms, m, n)
    if wider.base.is_zero(bottom[0]):
        raise sc.NoSolutionError(
            f"no fraction of degrees {m} and {n} agrees with {ring.describe(value)} up to "
            f"{ring.name}^{m + n}; try other degrees"
        )
    unit = wider.base.inverse(bottom[-1])  # a common factor would divide x^N, so there is none
    return FractionField(polynomials).element(
        tuple(polynomials.scale(x, unit) for x in (top, bottom))
    )


def _euclid_time(c: sc.Estimator, length: int, n: int) -> float:
    return n * (c.inverse + c.of("divrem", 2, length) + scalings(c, 4, length / 2) + sums(c, 4, n))


@sc.algorithm("pade", "euclid", _OVER_FIELDS, estimate=_euclid_time, cost="O(n (m + n))")
def euclid(ring: DensePolynomialRing, f: Vector, m: int, n: int) -> tuple[Vector, Vector]:
    """Make each remainder monic, which keeps its coefficients from swelling."""
    (a, s), (r, t) = (ring.shift(ring.one, m + n + 1), ring.zero), (f, ring.one)
    while len(r) > m + 1:
        unit = ring.base.inverse(r[-1])
        r, t = ring.scale(r, unit), ring.scale(t, unit)
        quotient, remainder = ring.divrem(a, r)
        (a, s), (r, t) = (r, t), (remainder, ring.sub(s, ring.mul(quotient, t)))
    return r, t


@sc.algorithm(
    "pade",
    "half-gcd",
    _OVER_FIELDS,
    invalid_for=lacks_remainders,
    from_size=if_finite,
    estimate=lambda c, length, n: sums(c, 2, length) + c.of("remainders", length, n, WITH_MATRIX),
    priority=10,
    cost="O(M(m + n) log n)",
)
def by_remainders(ring: DensePolynomialRing, f: Vector, m: int, n: int) -> tuple[Vector, Vector]:
    """Leap to that row."""
    power = ring.shift(ring.one, m + n + 1)
    _, top, matrix = sc.dispatch("remainders", ring)(power, f, m + 1, True)
    return top, matrix[3]


OPERATIONS = (
    sc.Operation(
        "pade",
        function=pade,
        size=lambda _, _f, _m, n: n,
        shape=lambda _, _f, m, n: (m + n + 1, n),
        arguments=("element", "integer"),
        sample=lambda ring, size, draw: [
            draw_series(ring, size, draw, [1]),
            size - size // 2,
            size // 2,
        ],
        exact=True,
    ),
)
ALGORITHMS = (euclid, by_remainders)
