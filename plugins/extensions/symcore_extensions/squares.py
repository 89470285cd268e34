"""Which elements of a field are squares, and so which quadratics are irreducible.

This is known in finite fields, in QQ, and in the fields that square roots build on QQ.
"""

import math
from fractions import Fraction
from typing import Any

import symcore as sc
from symcore_extensions.quadratic import QuadraticRing
from symcore_integers import RationalField


def is_square(field: sc.Ring, a: Any) -> bool | None:
    """Tell whether a raw value is a square, or return None if that cannot be told."""
    if isinstance(field, sc.FiniteField):  # Euler's criterion
        return field.characteristic == 2 or field.pow(a, field.order // 2) != field.neg(field.one)
    return square_root(field, a) is not None if has_square_roots(field) else None


def has_square_roots(field: sc.Ring) -> bool:
    """Tell whether `square_root` works in a field."""
    while isinstance(field, QuadraticRing) and isinstance(field, sc.Field):
        field = field.base
    return isinstance(field, RationalField)


def square_root(field: Any, a: Any) -> Any:
    """Return a square root of a raw value, or None if the field has none."""
    if isinstance(field, RationalField):
        root = Fraction(math.isqrt(abs(a.numerator)), math.isqrt(a.denominator))
        return root if root * root == a else None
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
