"""Which elements of a field are squares, and so which quadratics are irreducible.

This is known in finite fields, in QQ, and in the fields that square roots build on QQ.
"""

import math
from fractions import Fraction
from typing import Any

import symcore as sc
from symcore_extensions.quadratic import QuadraticRing
from symcore_integers import RationalField

_TALLEST_TOWER = 8  # each storey multiplies the work


def is_square(field: sc.Ring, a: Any) -> bool | None:
    """Tell whether a raw value is a square, or return None if that cannot be told."""
    if isinstance(field, sc.FiniteField):  # Euler's criterion
        return field.characteristic == 2 or field.pow(a, field.order // 2) != field.neg(field.one)
    return square_root(field, a) is not None if has_square_roots(field) else None


def has_square_roots(field: sc.Ring) -> bool:
    """Tell whether `square_root` works in a field."""
    for _ in range(_TALLEST_TOWER):
        if isinstance(field, QuadraticRing) and isinstance(field, sc.Field):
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

    if field.to_constant(a) is not None:  # a root lies in the base, or else has the trace 0
        traceless = 2 * field.gen - field.gen.trace()
        for unit in (field(1), traceless):
            if (root := root_below(base(element / unit**2))) is not None:
                return (unit * root).value
        return None
    # A root with norm n and trace t satisfies a - t root + n = 0, and t^2 = trace(a) + 2 n.
    if (norm := root_below(element.norm())) is not None:
        for n in (norm, -norm):
            if t := root_below(element.trace() + 2 * n):
                return ((element + n) / t).value
    return None
