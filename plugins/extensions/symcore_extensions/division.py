"""Division in R[x]/(m), by the best way that R allows.

Over a field, s a + t m = 1 makes s the inverse of a. A gcd domain borrows its field of fractions.
Over any ring, a times its adjugate is its norm, so a is a unit exactly when its norm is.
"""

import math
from typing import Any

import symcore as sc
from symcore_extensions.determinants import adjugate_and_norm
from symcore_extensions.fraction_field import known_fraction_field
from symcore_integers import ZZ
from symcore_modular import Zmod
from symcore_polynomials import polynomials_over
from symcore_polynomials.exact_division import lead_divider

_SMALL_DEGREE = 4  # up to here, determinants are cheaper than fractions


def norm(ring: Any, a: Any) -> Any:
    """Return the determinant of multiplication by a, which is the resultant of m and a."""
    if sc.can_compute("resultant", ring.polynomials):
        return sc.dispatch("resultant", ring.polynomials)(ring.relation, ring.to_polynomial(a))
    if isinstance(ring.base, sc.IntegerLift) and sc.can_compute("resultant", polynomials_over(ZZ)):
        return ring.base.from_int(_over(ZZ, ring, a).norm().value)
    return adjugate_and_norm(ring, a)[1]


def inverse(ring: Any, a: Any) -> Any:
    """Return 1 / a, or raise if there is none."""
    if ring.is_zero(a):
        raise ring.not_invertible(a)
    base, polynomials, f = ring.base, ring.polynomials, ring.to_polynomial(a)
    try:
        if isinstance(base, sc.Field):
            return ring.from_remainder(sc.dispatch("inverse_mod", polynomials)(f, ring.relation))
        if isinstance(base, sc.FieldLike):
            common, s, _ = sc.dispatch("xgcd", polynomials)(f, ring.relation)
            if common == polynomials.one:
                return ring.from_polynomial(s)
            raise sc.NotInvertibleError("", polynomials.element(common))
    except sc.NotInvertibleError as error:
        if getattr(error.factor, "ring", None) == polynomials:
            raise _shares_factor(ring, a, error.factor) from None
        if isinstance(base, sc.Field):  # the base is at fault, and its error says how
            raise
        # Euclid's algorithm met a non-unit of the base, which says nothing about a yet.
        if isinstance(base, Zmod) and isinstance(error.factor, int):
            return _inverse_by_splitting(ring, a, error.factor)
    except sc.NoAlgorithmError:  # determinants do without Euclid's algorithm
        pass
    try:
        if ring.degree > _SMALL_DEGREE and _fractions_of(base):
            return _solve(ring, ring.one, a)
        adjugate, determinant = adjugate_and_norm(ring, a)
        return ring.mul(adjugate, ring.constant(base.inverse(determinant)))
    except (sc.NotInvertibleError, sc.InexactDivisionError) as error:
        raise ring.not_invertible(a, getattr(error, "factor", None)) from None


def exact_div(ring: Any, a: Any, b: Any) -> Any:
    """Return the only q with a = q * b, or raise."""
    if isinstance(ring.base, sc.FieldLike) or ring.is_zero(b):
        return sc.Ring.exact_div(ring, a, b)
    try:
        return _solve(ring, a, b)
    except sc.InexactDivisionError:
        raise ring.not_divisible(a, b) from None
    except sc.NotInvertibleError as error:
        if ring.is_unit(b):
            return ring.mul(a, ring.inverse(b))
        raise ring.undecided(a, b, ring.not_invertible(b, error.factor)) from None


def _shares_factor(ring: Any, a: Any, factor: Any) -> sc.NotInvertibleError:
    shown = ring.polynomials.describe(factor.value)
    verdict = ", so this is no field" if isinstance(ring, sc.Field) else ""
    detail = f"it shares the factor {shown} with the modulus{verdict}"
    return sc.NotInvertibleError(f"{ring.not_invertible(a)}: {detail}", factor)


def _solve(ring: Any, a: Any, b: Any) -> Any:
    base = ring.base
    if ring.degree > _SMALL_DEGREE and (field := _fractions_of(base)):
        top, bottom = (_over(field, ring, each) for each in (a, b))
        return sc.convert(ring, (top / bottom).coeffs())  # a denominator makes this inexact
    adjugate, determinant = adjugate_and_norm(ring, b)
    multiple = ring.mul(a, adjugate)
    if base.is_zero_divisor(determinant):
        raise ring.not_invertible(b)
    return ring.map_coefficients(lead_divider(base, determinant), ring, multiple)


def _fractions_of(base: sc.Ring) -> sc.Ring | None:
    if isinstance(base, sc.FieldLike) or (field := known_fraction_field(base)) is None:
        return None
    return field if sc.can_compute("xgcd", polynomials_over(field)) else None


def _over(base: sc.Ring, ring: Any, a: Any) -> Any:
    """Carry a raw value into the same quotient over another base, as an element."""
    return ring.over(base)(sc.make_elements(ring.base, ring.to_polynomial(a)))


def _inverse_by_splitting(ring: Any, a: Any, factor: int) -> Any:
    """Invert modulo a factor of n, and modulo the part of n that is prime to it.

    If 1 - a u and 1 - a v vanish modulo those, their product 1 - a (u + v - a u v) is nilpotent.
    Each step of Newton's iteration squares it.
    """
    rest = ring.base.modulus
    while (common := math.gcd(rest, factor)) > 1:
        rest //= common
    result = ring.zero
    for modulus in {factor, rest} - {1}:
        try:
            partial = (1 / _over(Zmod(modulus), ring, a)).coeffs()
        except sc.NotInvertibleError:
            raise ring.not_invertible(a, modulus) from None
        error = ring.sub(ring.one, ring.mul(a, result))
        result = ring.add(result, ring.mul(error, sc.convert(ring, list(map(int, partial)))))
    while not ring.is_zero(error := ring.sub(ring.one, ring.mul(a, result))):
        result = ring.add(result, ring.mul(error, result))
    return result
