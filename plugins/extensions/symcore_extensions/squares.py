"""Which elements of a field are squares, and so which quadratics are irreducible.

This is known in finite fields, and in the fields that square roots and variables build on QQ.
"""

import math
from fractions import Fraction
from typing import Any

import symcore as sc
from symcore_extensions.fraction_field import Fractions
from symcore_extensions.quadratic import QuadraticRing
from symcore_integers import RationalField


def is_square(field: sc.Ring, a: Any) -> bool | None:
    """Tell whether a raw value is a square, or return None if that cannot be told."""
    if isinstance(field, sc.FiniteField):  # Euler's criterion
        return field.characteristic == 2 or field.pow(a, field.order // 2) != field.neg(field.one)
    return square_root(field, a) is not None if has_square_roots(field) else None


def has_square_roots(field: sc.Ring) -> bool:
    """Tell whether `square_root` works in a field."""
    if isinstance(field, Fractions):
        return isinstance(field.base, sc.PolynomialAlgebra) and _has_polynomial_roots(field.base)
    if isinstance(field, QuadraticRing) and isinstance(field, sc.Field):
        return has_square_roots(field.base)
    return isinstance(field, RationalField)


def _has_polynomial_roots(ring: sc.Ring) -> bool:
    while isinstance(ring, sc.PolynomialAlgebra):
        ring = ring.base
    return ring.is_integers or has_square_roots(ring)


def square_root(field: Any, a: Any) -> Any:
    """Return a square root of a raw value, or None if the field has none."""
    if isinstance(field, RationalField):
        root = Fraction(math.isqrt(abs(a.numerator)), math.isqrt(a.denominator))
        return root if root * root == a else None
    if field.is_integers:
        return math.isqrt(a) if a >= 0 and math.isqrt(a) ** 2 == a else None
    if isinstance(field, sc.PolynomialAlgebra):
        return _polynomial_root(field, a)
    if isinstance(field, Fractions):
        top = square_root(field.base, field.base.mul(*a))
        one = field.base.one
        return None if top is None else field.exact_div((top, one), (a[1], one))
    base, element = field.base, field.element(a)

    def root_below(value: sc.Element) -> Any:
        root = square_root(base, value.value)
        return None if root is None else base.element(root)

    if base.is_zero(a[1]):  # a root lies in the base, or is a multiple of that of the discriminant
        if (root := square_root(base, a[0])) is not None:
            return field.constant(root)
        if (root := square_root(base, base.mul(a[0], field.discriminant))) is None:
            return None
        return field.exact_div(field.constant(root), (field.relation[1], base.from_int(2)))
    # A root with norm n and trace t satisfies a - t root + n = 0, and t^2 = trace(a) + 2 n.
    if (norm := root_below(element.norm())) is not None:
        for n in (norm, -norm):
            if t := root_below(element.trace() + 2 * n):
                return ((element + n) / t).value
    return None


def _polynomial_root(ring: sc.PolynomialAlgebra, a: Any) -> Any:
    """Find the terms from the top: each cancels the leading term of a - root^2."""
    if ring.is_zero(a):
        return a
    exponents, lead = next(iter(ring.terms(a)))
    if any(e % 2 for e in exponents) or (first := square_root(ring.base, lead)) is None:
        return None
    root = top = ring.from_terms({tuple(e // 2 for e in exponents): first})
    while not ring.is_zero(rest := ring.sub(a, ring.mul(root, root))):
        try:
            term = ring.from_terms(dict([next(iter(ring.terms(rest)))]))
            root = ring.add(root, ring.exact_div(term, ring.mul_int(top, 2)))
        except sc.InexactDivisionError:
            return None
    return root
