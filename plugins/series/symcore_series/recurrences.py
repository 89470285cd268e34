"""Linear recurrences with constant coefficients.

A rule x^d + c_(d-1) x^(d-1) + ... + c_0 says that s_(n+d) + c_(d-1) s_(n+d-1) + ... + c_0 s_n = 0.
The series of such terms is a fraction, whose denominator is the reverse of the rule.
"""

from contextlib import suppress
from typing import Any

import symcore as sc
from symcore_integers import QQ
from symcore_polynomials import DensePolynomialRing, PolynomialRing, polynomials_over
from symcore_polynomials.costs import scalings, sums
from symcore_polynomials.dense import Vector

_OVER_FIELDS = sc.Over(DensePolynomialRing, sc.FieldLike)
WITH_MATRIX = 2  # in the shape of `remainders`
_TRIAL_BITS = 2**12  # for each coefficient: values of this size show how they will go on growing


def berlekamp_massey(sequence: Any, *, algorithm: str | sc.Algorithm | None = None) -> Any:
    """Return the monic rule of least degree that some terms follow; 1 if they are all 0.

    The terms lie in a field, and integers count as rationals. Fewer than 2d terms leave several
    rules of degree d, and the one returned goes on with zeros up to term 2d.
    """
    base, terms, _ = sc.unify_vector(sequence)
    if base.is_integers:
        base, terms = QQ, QQ.vectors.from_ints(list(map(base.to_number, terms)))
    ring = polynomials_over(base)
    return ring.element(sc.dispatch("berlekamp_massey", ring, algorithm)(terms))


def nth_term(
    rule: object, initial: Any, n: int, *, algorithm: str | sc.Algorithm | None = None
) -> Any:
    """Return term n of the sequence that starts with `initial`, from term 0, and follows a rule.

    The rule is a polynomial, as x^2 - x - 1 is for Fibonacci's numbers. Initial terms beyond its
    degree are checked against it.
    """
    given, (value,), _ = sc.unify(rule)
    if not isinstance(given, PolynomialRing) or given.is_zero(value):
        raise sc.ArgumentError("a rule is a polynomial in one variable, other than 0")
    n = sc.as_integer(n, "the index of a term", minimum=0)
    base, terms, _ = sc.unify_vector(initial, given.base)
    ring, degree = polynomials_over(base), given.degree(value)
    if len(terms) < degree:
        raise sc.ArgumentError(
            f"a rule of degree {degree} needs {degree} initial terms, not {len(terms)}"
        )
    value = given.coefficients(value)
    if base != given.base:
        value = ring.from_other(sc.make_elements(given.base, value))
    if len(value) <= degree:
        raise sc.ArgumentError(f"the leading coefficient of the rule is 0 in {base}")
    if len(terms) > degree and base.is_exact:
        trim = ring.bulk.trim
        middle = sc.dispatch("mul_middle", ring)
        if errors := middle(trim(value[::-1]), trim(terms), degree, len(terms)):
            raise sc.ArgumentError(f"term {degree + len(errors) - 1} does not follow the rule")
    return base.element(sc.dispatch("nth_term", ring, algorithm)(value, terms[:degree], n))


def _massey_time(c: sc.Estimator, n: int) -> float:
    return n / 2 * c.inverse + scalings(c, 2 * n, n / 4) + sums(c, 4 * n, n / 16)


@sc.algorithm("berlekamp_massey", "massey", _OVER_FIELDS, cost="O(n^2)", estimate=_massey_time)
def massey(ring: DensePolynomialRing, terms: Vector) -> Vector:
    """Take one term at a time. Where the rule fails, cancel that with the last rule that failed."""
    base, bulk, count = ring.base, ring.bulk, len(terms)
    backwards = bulk.shift(bulk.reverse(terms), count)  # which goes on with zeros
    connection = previous = ring.one  # the reverse of the rule
    n, degree, gap, weight = 0, 0, 1, base.one
    while n < max(count, 2 * degree):
        start = 2 * count - 1 - n
        discrepancy = bulk.dot(connection, backwards[start : start + degree + 1])
        if not base.is_zero(discrepancy):
            correction = bulk.shift(bulk.scale(previous, base.mul(discrepancy, weight)), gap)
            if 2 * degree <= n:
                previous, weight = connection, base.inverse(discrepancy)
                degree, gap = n + 1 - degree, 0
            connection = ring.sub(connection, correction)
        n, gap = n + 1, gap + 1
    return bulk.trim(bulk.reverse(bulk.resize(connection, degree + 1)))


def lacks_remainders(ring: sc.Ring) -> str | None:
    """Say that Euclid's steps cannot be had in a ring, if so."""
    return None if sc.can_compute("remainders", ring) else "needs remainders"


def if_finite(ring: DensePolynomialRing) -> int | None:
    """Keep an algorithm from the rings in which its values swell, unless it is asked for."""
    return 0 if ring.base.order else None


@sc.algorithm(
    "berlekamp_massey",
    "half-gcd",
    _OVER_FIELDS,
    invalid_for=lacks_remainders,
    from_size=if_finite,
    estimate=lambda c, n: sums(c, 10, n / 4) + c.of("remainders", n, n / 2, WITH_MATRIX),
    priority=10,
    cost="O(M(n) log n)",
)
def by_remainders(ring: DensePolynomialRing, terms: Vector) -> Vector:
    """Run Euclid's algorithm on x^n and S = s_0 x^(n-1) + ... + s_(n-1).

    In a row r = t S mod x^n, the cofactor t is a rule once it is longer than r. That is so in the
    first row with deg r < n / 2, or else in the next.
    """
    bulk, n = ring.bulk, len(terms)
    power, reversed_terms = ring.shift(ring.one, n), bulk.trim(bulk.reverse(terms))
    upper, lower, matrix = sc.dispatch("remainders", ring)(power, reversed_terms, -(-n // 2), True)
    rule = matrix[3]
    if len(lower) >= len(rule) > 0:
        rule = ring.sub(matrix[1], ring.mul(ring.divrem(upper, lower)[0], rule))
    return ring.normalize(rule)  # type: ignore[no-any-return]


def _halve(
    ring: DensePolynomialRing, top: Vector, bottom: Vector, parity: int
) -> tuple[Vector, Vector]:
    """Return the fraction whose series has the even terms of top / bottom, or the odd ones.

    Multiply both by bottom(-x), which leaves only even powers below.
    """
    bulk, length = ring.bulk, len(bottom)
    transform = sc.dispatch("transform", ring)(length, 2)
    p0, p1, q0, q1 = (transform.forward(f[k::2]) for f in (top, bottom) for k in (0, 1))
    minus_q1 = bulk.neg(bottom[1::2])
    cross = transform.forward(bulk.shift(minus_q1, 1))
    pairs = [(p1, q0), (p0, transform.forward(minus_q1))] if parity else [(p0, q0), (p1, cross)]
    return (
        transform.inverse(pairs, 0, length - 1),
        transform.inverse([(q0, q0), (q1, cross)], 0, length),
    )


def _check_growth(ring: DensePolynomialRing, bottom: Vector, n: int) -> None:
    """Refuse a term that is past the limit. Each halving squares the roots of the denominator."""

    def squared(f: Vector, _: Vector) -> Vector:
        return _halve(ring, f[:0], f, 0)[1]

    length = len(bottom)
    with suppress(sc.NoAlgorithmError):  # a ring need not tell the size of its values
        stages = sc.power_stages(squared, ring.bit_size, bottom, n // length + 1)
        large = max(_TRIAL_BITS * length, 2 * ring.bit_size(bottom))
        sc.check_limit("bits", sc.extrapolate_bits(stages, large, most_rate=2))


@sc.algorithm(
    "nth_term",
    "fiduccia",
    DensePolynomialRing,
    from_size=if_finite,
    estimate=lambda c, d: c.product(d) + c.of("prepare_modulus", d),
    invalid_for=lambda ring: None if ring.is_exact else "needs exact arithmetic",
    priority=10,
    cost="O(M(d) log n)",
)
def fiduccia(ring: DensePolynomialRing, rule: Vector, initial: Vector, n: int) -> Any:
    """The remainder of x^n by the rule says how much of each initial term is in term n."""
    if not rule:
        return ring.base.zero
    return ring.bulk.dot(sc.dispatch("pow_mod", ring)(ring.gen.value, n, rule), initial)


@sc.algorithm(
    "nth_term",
    "bostan-mori",
    DensePolynomialRing,
    estimate=lambda c, d: 2.7 * c.of("transform", d, 2) + sums(c, 16, d / 4),
    cost="O(M(d) log n)",
)
def bostan_mori(ring: DensePolynomialRing, rule: Vector, initial: Vector, n: int) -> Any:
    """Write the series as a fraction, and keep every other term until the one wanted is first."""
    base, bulk = ring.base, ring.bulk
    bottom = bulk.trim(bulk.scale(bulk.reverse(rule), base.inverse(rule[-1])))
    top = sc.dispatch("mul_low", ring)(bottom, bulk.trim(initial), len(initial))
    bottom = bulk.resize(bottom, len(rule))
    if top and base.order is None and base.is_exact and n > _TRIAL_BITS:
        _check_growth(ring, bottom, n)
    while n and top:
        top, bottom = _halve(ring, top[: n + 1], bottom[: n + 2], n % 2)
        n //= 2
    return ring.coefficient(top, 0)


def _sample(ring: sc.Ring, size: int, draw: Any) -> list[Any]:
    ring = ring if isinstance(ring, PolynomialRing) else polynomials_over(ring)
    rule, initial = ([draw(ring.base) for _ in range(size)] for _ in range(2))
    return [ring([*rule, 1]), initial, 10**6 if ring.base.order else size + 1]


OPERATIONS = (
    sc.Operation(
        "berlekamp_massey", function=berlekamp_massey, arguments=("coefficients",), exact=True
    ),
    sc.Operation(
        "nth_term",
        function=nth_term,
        arguments=("element", "coefficients", "integer"),
        sample=_sample,
    ),
)
ALGORITHMS = (massey, by_remainders, fiduccia, bostan_mori)
