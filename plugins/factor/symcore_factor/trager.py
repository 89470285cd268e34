"""Trager's factoring over a number field L = K(a), from factoring over K.

The norm of f, the product of its conjugates, lies in K[x]. If it is square-free, then its gcds with
f are the irreducible factors of f. For all but a few integers s, the norm of f(x - s a) is. A tower
comes down to the rationals one floor at a time, and each floor multiplies the degree by its own.
"""

import itertools
from collections.abc import Iterator
from typing import Any

import symcore as sc
from symcore_factor.results import Factorization, in_order
from symcore_polynomials import DensePolynomialRing, polynomials_over
from symcore_polynomials.dense import Vector


def _no_number_field(ring: DensePolynomialRing) -> str | None:
    field = ring.base
    if field.characteristic != 0 or not isinstance(field, sc.Algebra) or len(field.names) != 1:
        return "needs a field with one algebraic generator, in characteristic 0"
    if isinstance(field.base, sc.Field) and sc.can_compute("factor", polynomials_over(field.base)):
        return None
    return f"needs to factor over the field {field.base}"


@sc.algorithm(
    "factor",
    "trager",
    sc.Over(DensePolynomialRing, sc.Field),
    invalid_for=_no_number_field,
    cost="one factoring of degree n [L : K] over K",
)
def trager(ring: DensePolynomialRing, f: Vector) -> Factorization:
    """Split by multiplicity, and then each part by its norm."""
    unit, parts = sc.dispatch("square_free_decomposition", ring)(f)
    factors = [(g, count) for part, count in parts for g in _irreducibles(ring, part)]
    return unit, in_order(ring, factors)


def _irreducibles(ring: DensePolynomialRing, f: Vector) -> Iterator[Vector]:
    if len(f) == 2:
        yield f
        return
    field: Any = ring.base
    below = polynomials_over(field.base)
    for s in itertools.count():
        shifted = _shift(ring, f, -s)
        norm = _norm(field, below, shifted)
        if len(sc.dispatch("gcd", below)(norm, sc.dispatch("derivative", below)(norm))) == 1:
            break
    for norm_factor, _ in sc.dispatch("factor", below)(norm)[1][:-1]:
        multiple = ring.map_coefficients(field.constant, below, norm_factor)
        found = sc.dispatch("gcd", ring)(shifted, multiple)
        shifted = ring.exact_div(shifted, found)
        yield _shift(ring, found, s)
    yield _shift(ring, shifted, s)


def _shift(ring: DensePolynomialRing, f: Vector, s: int) -> Vector:
    """Return f(x + s a)."""
    field: Any = ring.base
    inner = ring.bulk.pack([field.mul_int(field.gen.value, s), field.one])
    return sc.dispatch("compose", ring)(f, inner) if s else f


def _norm(field: sc.Algebra, below: DensePolynomialRing, f: Vector) -> Vector:
    """Write y for a, and eliminate it by a resultant with the minimal polynomial."""
    outer = polynomials_over(below)
    rows: dict[tuple[int, ...], dict[tuple[int, ...], Any]] = {}
    for exponent, coefficient in enumerate(f):
        for power_of_y, c in field.terms(coefficient):
            rows.setdefault(power_of_y, {})[exponent,] = c
    in_y = outer.from_terms({key: below.from_terms(row) for key, row in rows.items()})
    minimal = outer.map_coefficients(below.constant, below, _minimal_polynomial(field, below))
    return sc.dispatch("resultant", outer)(minimal, in_y)  # type: ignore[no-any-return]


def _minimal_polynomial(field: sc.Algebra, below: DensePolynomialRing) -> Vector:
    """Find the first power of the generator that the field writes in another way."""
    powers: Iterator[Any] = ({(k,): field.base.one} for k in itertools.count(1))
    pairs = ((power, dict(field.terms(field.from_terms(power)))) for power in powers)
    power, rewritten = next(pair for pair in pairs if pair[0] != pair[1])
    return below.sub(below.from_terms(power), below.from_terms(rewritten))


ALGORITHMS = (trager,)
