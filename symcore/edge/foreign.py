"""Telling plain data from other libraries' mathematical objects, which only converters may read.

A polynomial may iterate over its coefficients in either order, or over its monomials, or pass for
an integer. So these Python protocols count only where an object shows no sign of meaning more.
"""

import operator
from array import array
from collections.abc import Iterable, Mapping
from itertools import islice
from numbers import Number
from typing import Any

from symcore.edge.elements import Elements
from symcore.edge.pairs import Pair, make_elements
from symcore.engine.loading import advised, registry
from symcore.errors import ArgumentError, CoercionError, ConversionWarning, warn
from symcore.ground.limits import check_limit, current_limits
from symcore.ground.packed_vector import PackedVector

_SIGNS_OF_A_POLYNOMIAL = ("degree", "coeffs", "coefficients")
_PLAIN_MODULES = ("builtins", "collections", "array")


def may_be_polynomial(value: object) -> bool:
    """Tell whether an object can be evaluated, or has a degree or coefficients."""
    signs = [name for name in _SIGNS_OF_A_POLYNOMIAL if hasattr(value, name)]
    if hasattr(value, "dtype"):  # the labels of a pandas Series pass for attributes
        signs = [name for name in signs if hasattr(type(value), name)]
    return callable(value) or bool(signs)


def as_number(value: Any) -> Any:
    """Turn an integer or a fraction that does not call itself a `Number` into Python's own."""
    if isinstance(value, Number | Pair) or not hasattr(type(value), "denominator"):
        return value
    try:
        top, bottom = operator.index(value.numerator), operator.index(value.denominator)
    except (AttributeError, TypeError):
        return value
    from fractions import Fraction

    return value if may_be_polynomial(value) else top if bottom == 1 else Fraction(top, bottom)


def as_integer(value: Any, role: str, minimum: int | None = None) -> int:
    """Check an argument that has to be a plain integer, such as a length or an exponent."""
    try:
        if type(value) is not int and callable(value):  # a polynomial may pass for its index
            raise TypeError
        number = int(operator.index(value))
    except TypeError:
        shown = repr(value) if isinstance(value, float) else type(value).__name__
        raise CoercionError(f"{role} must be an integer, not {shown}") from None
    if minimum is not None and number < minimum:
        shown = f", not {number}" if number > -(10**20) else ""
        raise ArgumentError(f"{role} must be at least {minimum}{shown}")
    return number


def would_misread(operand: Any, ring: Any) -> bool:
    """Tell whether an operand's own operator would drop our modulus or reverse our coefficients."""
    kind = type(operand)
    is_array = hasattr(operand, "dtype") and (
        getattr(operand, "ndim", 1) > 0 or not hasattr(kind, "characteristic")
    )
    if is_array or isinstance(operand, str):
        return False
    unpacks_us = callable(operand) and kind.__module__.startswith("numpy")
    return unpacks_us or bool(ring.characteristic and registry().converters(kind))


def check_plain(values: object) -> None:
    """Refuse a collection that is more than its entries. An array's arithmetic does not count."""
    kind = type(values)
    if kind in (list, tuple, dict, range) or issubclass(kind, PackedVector):
        return
    owner = next((each for each in kind.__mro__ if "__mul__" in vars(each)), object)
    multiplies = owner.__module__ not in _PLAIN_MODULES and not hasattr(values, "dtype")
    if multiplies or may_be_polynomial(values):
        raise refuse_foreign(values)


def check_one_axis(values: Elements) -> None:
    """Refuse a matrix in the place of a sequence."""
    if len(values.shape) != 1:
        raise CoercionError(f"expected a sequence of values, not an array of shape {values.shape}")


def refuse_foreign(value: object) -> CoercionError:
    """Build the error for an object that no converter has read."""
    kind = type(value)
    name = f"{kind.__module__.partition('.')[0]}.{kind.__name__}"
    problem = f"cannot read {name} here, as only a converter can know what it means"
    return CoercionError(advised(f"{problem}: pass a list, with any constant term first."))


def plain_sequence(values: Any) -> Any:
    """Return the values as a list, a tuple, a range or an array of integers."""
    if isinstance(values, Elements):
        check_one_axis(values)
        return make_elements(values.ring, values.vector)
    if isinstance(values, str | Mapping | set | frozenset) or not isinstance(values, Iterable):
        raise CoercionError(f"expected a sequence of values, not {type(values).__name__}")
    check_plain(values)
    if isinstance(values, bytes | bytearray):  # in GF(2^8), its integers would all be 0 or 1
        raise _ambiguous(values)
    if isinstance(values, range):
        check_limit("degree", (values.stop - values.start) // values.step - 1)
    elif hasattr(values, "dtype"):
        values = _from_array(values)
    elif not isinstance(values, list | tuple):
        values = list(islice(values, current_limits().degree + 2))
    check_limit("degree", len(values) - 1)
    return values


def check_meaning(ring: Any, values: Any) -> None:
    """Object to an array whose integers stand for other elements than they would be in a ring."""
    p, theirs = ring.characteristic, getattr(type(values), "characteristic", None)
    if p and isinstance(theirs, int) and theirs % p:
        raise CoercionError(f"cannot convert an array of characteristic {theirs} to {ring}")
    if not p or ring.order in (None, p) or theirs or not hasattr(ring, "from_index"):
        return
    if getattr(getattr(values, "dtype", None), "kind", None) in ("i", "u"):
        least, most = (int(values.min()), int(values.max())) if len(values) else (0, 0)
    elif isinstance(values, memoryview | array):
        least, most = min(values, default=0), max(values, default=0)
    else:
        return
    if least >= 0 and p <= most < ring.order:
        warn(
            f"in {ring}, these integers are reduced modulo {p}. For the elements that have them "
            "as indices, pass map(field.from_index, values); to reduce them quietly, pass a list",
            ConversionWarning,
        )


def _from_array(values: Any) -> Any:
    is_masked = not callable(getattr(values, "mask", len))  # in pandas, `mask` is a method
    if getattr(values, "ndim", 1) != 1 or is_masked:
        raise CoercionError("an array of values must have one dimension, and no mask")
    if getattr(type(values), "is_extension_field", False):  # as the library galois has them
        library = type(values).__module__.partition(".")[0]
        if library not in [each.library for each in registry().converters(type(values))]:
            raise _ambiguous(values)
        return list(values)
    values = values.__array__()
    return values if values.dtype.kind in "iu" else values.tolist()


def _ambiguous(values: object) -> CoercionError:
    return CoercionError(
        f"{type(values).__name__} is ambiguous here: map from_index over it for the elements "
        "with these numbers, or pass a list for the integers"
    )
