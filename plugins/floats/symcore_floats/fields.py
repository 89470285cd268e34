"""Real and complex numbers, as Python's `float` and `complex`."""

import cmath
import operator
import random
from abc import abstractmethod
from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any, Self, TypeVar

import attrs

import symcore as sc
from symcore.extending import ElementT
from symcore_integers import RationalField

Number = TypeVar("Number", bound=complex)


class Real(sc.OrderedElement):
    """An element of `RR`."""

    __slots__ = ()

    if TYPE_CHECKING:

        def _absorb(self, other: Self | float, /) -> Self: ...


class Complex(sc.Element):
    """An element of `CC`."""

    __slots__ = ()

    if TYPE_CHECKING:

        def _absorb(self, other: Self | Real | complex, /) -> Self: ...


class _FloatField(sc.Field[Number, ElementT], metaclass=sc.Interned):
    characteristic = 0
    is_exact = False

    add = staticmethod(operator.add)
    sub = staticmethod(operator.sub)
    neg: Any = staticmethod(operator.neg)
    mul = staticmethod(operator.mul)

    @abstractmethod
    def _round(self, number: Any) -> Number: ...

    def from_int(self, n: int, /) -> Number:
        return self.from_float(n)

    def from_float(self, number: Any, /) -> Number:
        try:
            rounded = self._round(number)
        except OverflowError:
            raise sc.LimitError(f"the number is too large for {self}") from None
        if not cmath.isfinite(rounded):
            raise sc.ArgumentError(f"{rounded} is not an element of {self}")
        return rounded

    def inverse(self, a: Number, /) -> Number:
        return self.exact_div(self.one, a)

    def exact_div(self, a: Number, b: Number, /) -> Number:
        if not b:
            raise self.not_invertible(b)
        return self._round(a / b)

    def pow(self, a: Number, n: int, /) -> Number:
        result = super().pow(a, n)
        if not cmath.isfinite(result):
            raise sc.LimitError(f"the power is too large for {self}")
        return result

    def value_costs(self, bits: int, other_bits: int, /) -> sc.Costs:
        return sc.Costs(call=530, add=32, scale=32, step=45, scalar=35, inverse=240)

    def to_number(self, a: Number, /) -> Number:
        return a

    def embedding(self, source: sc.Ring, /) -> Callable[[Any], Number] | None:
        return self.from_float if isinstance(source, RationalField | RealField) else None

    def __reduce__(self) -> tuple[Any, ...]:
        return sc.pickled_as(repr(self))


@attrs.frozen(repr=False)
class RealField(_FloatField[float, Real]):
    """The real numbers, rounded to double precision."""

    element_class = Real

    def _round(self, number: Any) -> float:
        if number.imag:
            raise sc.CoercionError(f"{number} is not real")
        return float(number.real)

    def bit_size(self, a: float, /) -> int:
        return 64

    def sample(self, rng: random.Random, size: int, /) -> float:
        return rng.uniform(-1, 1)

    def format(self, a: float, /) -> str:
        return _format_real(a)

    def __repr__(self) -> str:
        return "RR"


@attrs.frozen(repr=False)
class ComplexField(_FloatField[complex, Complex], sc.RootsOfUnity[complex, Complex]):
    """The complex numbers, with both parts rounded to double precision."""

    element_class = Complex

    def _round(self, number: Any) -> complex:
        return complex(number)

    def root_of_unity(self, order: int, /) -> complex:
        exact = {1: 1 + 0j, 2: -1 + 0j, 4: 1j}
        return exact.get(order) or cmath.rect(1, cmath.tau / order)

    def bit_size(self, a: complex, /) -> int:
        return 128

    def sample(self, rng: random.Random, size: int, /) -> complex:
        return complex(rng.uniform(-1, 1), rng.uniform(-1, 1))

    def symbols(self) -> Mapping[str, complex]:
        return {"i": 1j}

    def format(self, a: complex, /) -> str:
        parts = [((0,), a.real), ((1,), a.imag)]
        return sc.format_terms(_format_real, ["i"], [part for part in parts if part[1]])

    def __repr__(self) -> str:
        return "CC"


def _format_real(a: float) -> str:
    text = repr(a + 0.0)  # adding turns -0.0 into 0.0
    return text if "." in text else text.replace("e", ".0e")  # in RR[e], 1e+20 is e + 20


RR: RealField = RealField()
CC: ComplexField = ComplexField()
