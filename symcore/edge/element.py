"""Elements: a ring and a raw value, with operators."""

# The ring is a floor above, so that here its type is not known.
# mypy: disable-error-code="no-any-return, overload-overlap"

from __future__ import annotations

import math
import operator
import re
import sys
from collections.abc import Callable
from numbers import Number
from typing import (
    TYPE_CHECKING,
    Any,
    Generic,
    Protocol,
    Self,
    SupportsFloat,
    SupportsIndex,
    TypeVar,
    overload,
)

from symcore.edge import coercion
from symcore.edge.foreign import as_integer, as_number, would_misread
from symcore.edge.functions import divrem_values, pow_mod, remainder_value
from symcore.edge.other_names import OtherNames
from symcore.edge.pairs import Pair, make_element
from symcore.engine.loading import registry
from symcore.errors import ArgumentError, CoercionError
from symcore.generics import ElementT
from symcore.hints import UsualMethods
from symcore.pickling import FORMAT, load_element

_PADDING = re.compile(r"(.?[<>^])?([1-9][0-9]*)?s?")


def _mixed(compute: Callable[..., Any], left: Any, right: Any) -> Any:
    """Apply `compute` in the common ring of two operands."""
    left, right = as_number(left), as_number(right)
    if coercion.is_operand(left) and coercion.is_operand(right):
        ring, (a, b), _ = coercion.unify(left, right)
        return compute(ring, a, b)
    ours, other = (left, right) if isinstance(left, Element) else (right, left)
    if not would_misread(other, ours.ring):
        return NotImplemented
    return compute(ours.ring, *(coercion.convert(ours.ring, each) for each in (left, right)))


def _python_number(value: Any) -> Any:
    """Turn a NumPy scalar into a Python number, which neither overflows nor rounds the other."""
    return value.item() if getattr(value, "ndim", None) == 0 else value


def _numbers_in(ring: Any, value: Any) -> list[Any]:
    """List the Python numbers that a value is made of."""
    if (number := ring.to_number(value)) is not None or not hasattr(ring, "terms"):
        return [number]
    return [each for _, c in ring.terms(value) for each in _numbers_in(ring.base, c)]


def _operators(compute: Callable[..., Any]) -> tuple[Callable[..., Any], ...]:
    def forward(self: Pair, other: object) -> Any:
        if type(other) is int:
            return compute(self._ring, self._value, self._ring.from_int(other))
        if isinstance(other, Element) and other._ring is self._ring:
            return compute(self._ring, self._value, other._value)
        return _mixed(compute, self, other)

    def backward(self: Pair, other: object) -> Any:
        if type(other) is int:
            return compute(self._ring, self._ring.from_int(other), self._value)
        return _mixed(compute, other, self)

    return forward, backward


def _exact_div(ring: Any, a: Any, b: Any) -> Any:
    if ring.is_zero(b):
        ring.check_divisor(b)
        return make_element(ring, b)
    return make_element(ring, ring.exact_div(a, b))


class _Arithmetic(Pair, OtherNames):
    """The operators on two operands. `Element` gives their types."""

    __slots__ = ()

    _add, __radd__ = _operators(lambda ring, a, b: make_element(ring, ring.add(a, b)))
    _sub, __rsub__ = _operators(lambda ring, a, b: make_element(ring, ring.sub(a, b)))
    _mul, __rmul__ = _operators(lambda ring, a, b: make_element(ring, ring.mul(a, b)))
    __truediv__, __rtruediv__ = _operators(_exact_div)
    __divmod__, __rdivmod__ = _operators(
        lambda r, a, b: tuple(map(r.element, divrem_values(r, a, b)))
    )
    __floordiv__, __rfloordiv__ = _operators(lambda r, a, b: r.element(divrem_values(r, a, b)[0]))
    __mod__, __rmod__ = _operators(lambda r, a, b: r.element(remainder_value(r, a, b)))

    # These three are spelled out, as one more call would add a quarter to their time.

    def __add__(self, other: Any) -> Any:
        ring, kind = self._ring, type(self)
        if type(other) is not kind or other._ring is not ring:
            return self._add(other)
        result = kind()
        result._ring = ring
        result._value = ring.add(self._value, other._value)
        return result

    def __sub__(self, other: Any) -> Any:
        ring, kind = self._ring, type(self)
        if type(other) is not kind or other._ring is not ring:
            return self._sub(other)
        result = kind()
        result._ring = ring
        result._value = ring.sub(self._value, other._value)
        return result

    def __mul__(self, other: Any) -> Any:
        ring, kind = self._ring, type(self)
        if type(other) is not kind or other._ring is not ring:
            return self._mul(other)
        result = kind()
        result._ring = ring
        result._value = ring.mul(self._value, other._value)
        return result

    def __pow__(self, exponent: Any, modulus: Any = None) -> Any:
        if type(exponent) is not int:
            exponent = as_integer(exponent, "an exponent")
        if modulus is None:
            return make_element(self._ring, self._ring.pow(self._value, exponent))
        return pow_mod(self, exponent, modulus)


class Element(_Arithmetic):
    """An immutable member of a ring. Make one with `ring(value)` or `ring.element(raw)`."""

    __slots__ = ()

    if TYPE_CHECKING:

        def _absorb(self, other: Self | int, /) -> Self:
            """Name the operands with which a result keeps this class. It is never called."""

        @overload
        def __add__(self, other: AnyElement, /) -> AnyElement: ...
        @overload
        def __add__(self, other: Self | int, /) -> Self: ...
        @overload
        def __add__(self, other: Absorbs[Self, Result], /) -> Result: ...
        @overload
        def __add__(self: Absorbs[Other, Result], other: Other, /) -> Result: ...
        @overload
        def __add__(self, other: SupportsFloat | complex, /) -> AnyElement: ...
        def __add__(self, other: Any, /) -> Any: ...

        __sub__ = __mul__ = __truediv__ = __floordiv__ = __mod__ = __add__
        __radd__ = __rsub__ = __rmul__ = __rtruediv__ = __rfloordiv__ = __rmod__ = __add__

        @overload
        def __divmod__(self, other: AnyElement, /) -> tuple[AnyElement, AnyElement]: ...
        @overload
        def __divmod__(self, other: Self | int, /) -> tuple[Self, Self]: ...
        @overload
        def __divmod__(
            self, other: SupportsFloat | complex, /
        ) -> tuple[AnyElement, AnyElement]: ...
        def __divmod__(self, other: Any, /) -> Any: ...

        __rdivmod__ = __divmod__

        @overload
        def __pow__(self, exponent: SupportsIndex, modulus: AnyElement) -> AnyElement: ...
        @overload
        def __pow__(self, exponent: SupportsIndex, modulus: Self | int | None = None) -> Self: ...
        @overload
        def __pow__(self, exponent: SupportsIndex, modulus: object) -> AnyElement: ...
        def __pow__(self, exponent: Any, modulus: Any = None) -> Any: ...

    def __neg__(self) -> Self:
        return make_element(self._ring, self._ring.neg(self._value))

    def __pos__(self) -> Self:
        return self

    def __xor__(self, other: object) -> Any:
        raise CoercionError("in Python, a power is written x**2; only text may use x^2")

    __rxor__ = __xor__

    def __eq__(self, other: object) -> bool:
        if isinstance(other, Element) and other._ring is self._ring:
            return bool(self._value == other._value)
        ring = self._ring
        if type(other) is int and ring.is_exact:
            return bool(self._value == ring.from_int(other))
        if isinstance(other, Number) and not ring.characteristic:
            other = _python_number(other)
            if isinstance(other, float | complex) or not ring.is_exact:
                return bool(ring.to_number(self._value) == other)
        try:
            equal = _mixed(lambda _, a, b: bool(a == b), self, other)
        except (CoercionError, ArithmeticError):
            return False
        if equal is True and isinstance(other, Element) and ring.is_exact != other._ring.is_exact:
            # As for Python's floats, it is not enough that one rounds to the other.
            return _numbers_in(ring, self._value) == _numbers_in(other._ring, other._value)
        return equal

    def __hash__(self) -> int:
        return self._ring.hash(self._value)

    def __bool__(self) -> bool:
        return not self._ring.is_zero(self._value)

    def __int__(self) -> int:
        number = self._number()
        if getattr(number, "denominator", None) != 1 and self._ring.is_exact:
            raise CoercionError(f"{self._ring.describe(self._value)} is not an integer")
        return int(number)

    def __float__(self) -> float:
        return float(self._number())

    def __complex__(self) -> complex:
        return complex(self._number())

    def _number(self) -> Any:
        number = self._ring.to_number(self._value)
        if number is None:
            raise CoercionError(f"{self._ring.describe(self._value)} is not a Python number")
        return number

    def __repr__(self) -> str:
        return self._ring.format(self._value)

    def __format__(self, spec: str) -> str:
        if _PADDING.fullmatch(spec):
            return format(repr(self), spec)
        number = self._number()  # "05" or ".3" would pad or cut a text into another number
        try:
            return format(int(number) if getattr(number, "denominator", 0) == 1 else number, spec)
        except (TypeError, ValueError):
            shown = self._ring.describe(self._value)
            raise ArgumentError(f"{shown} cannot be written in the format {spec!r}") from None

    def __reduce__(self) -> tuple[Any, ...]:
        return load_element, (FORMAT, self._ring, self._ring.to_plain(self._value))

    def __copy__(self) -> Self:
        return self

    def __deepcopy__(self, memo: object) -> Self:
        return self

    def _repr_latex_(self) -> Any:
        return registry().write("LaTeX", self._ring, self._value)

    def _repr_html_(self) -> Any:
        return registry().write("HTML", self._ring, self._value)

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(registry().write("short text", self._ring, self._value))

    def __array_ufunc__(self, ufunc: Any, method: str, *inputs: Any, **options: Any) -> Any:
        """Have NumPy use our operators on each entry, with no overflow and no unpacking."""
        numpy, boxed = sys.modules["numpy"], []
        for each in inputs:
            if type(each) is numpy.ndarray:
                boxed.append(each.astype(object))
            elif coercion.is_operand(each):
                boxed.append(numpy.empty((), dtype=object))
                is_integer = isinstance(each, numpy.integer)
                boxed[-1].fill(int(each) if is_integer else each)
        if len(boxed) < len(inputs) or method not in ("__call__", "outer"):
            return NotImplemented
        return getattr(ufunc, method)(*boxed, **options)

    @property
    def _op_priority(self) -> float:
        """Have SymPy leave an operator to us, where its own would drop the modulus."""
        if not self._ring.characteristic:
            raise AttributeError("_op_priority")
        return math.inf

    def _sympy_(self) -> Any:
        return registry().write("sympy", self._ring, self._value)


if TYPE_CHECKING:
    Other = TypeVar("Other", contravariant=True)
    Result = TypeVar("Result", covariant=True)

    class Absorbs(Protocol[Other, Result]):
        """An element that gives a `Result` when it meets an `Other`."""

        def _absorb(self, other: Other, /) -> Result: ...

    class AnyElement(UsualMethods, Element, int, Any):  # type: ignore[misc]
        """An element whose class is known only at run time, where this name is `Element`.

        Type checkers let it have any method, and stand for any class. Without the base `int`, they
        would take `2 * a` for a product of integers.
        """

        numerator: Any
        denominator: Any
        real: Any
        imag: Any

        def _absorb(self, other: object, /) -> AnyElement: ...

else:
    AnyElement = Element


class CompoundElement(Element, Generic[ElementT]):
    """An element with coefficients. Type checkers know that it absorbs one of them."""

    __slots__ = ()

    if TYPE_CHECKING:

        def _absorb(self, other: Self | ElementT | int, /) -> Self: ...


class OrderedElement(Element):
    """An element of a subring of the real numbers."""

    __slots__ = ()

    def _compare(self, relation: Callable[[Any, Any], bool], other: Any) -> bool:
        if isinstance(other, Element):
            if not isinstance(other, OrderedElement):
                return NotImplemented
            other = other._number()
        elif hasattr(other, "dtype") and not isinstance(other, Number):
            return NotImplemented  # an array, which comes back with each entry
        return relation(self._number(), as_number(_python_number(other)))

    def __lt__(self, other: object) -> bool:
        return self._compare(operator.lt, other)

    def __le__(self, other: object) -> bool:
        return self._compare(operator.le, other)

    def __gt__(self, other: object) -> bool:
        return self._compare(operator.gt, other)

    def __ge__(self, other: object) -> bool:
        return self._compare(operator.ge, other)

    def __abs__(self) -> Self:
        return -self if self < 0 else self

    # Without these, Python would round through a float.

    def __floor__(self) -> int:
        return math.floor(self._number())

    def __ceil__(self) -> int:
        return math.ceil(self._number())

    def __trunc__(self) -> int:
        return int(self._number())

    @overload
    def __round__(self, digits: None = None) -> int: ...
    @overload
    def __round__(self, digits: int) -> Self: ...
    def __round__(self, digits: int | None = None) -> Any:
        rounded = round(self._number(), digits)
        return rounded if digits is None else self._ring(rounded)
