# What type checkers see in place of symcore/hints.py. This file is written by hand.
#
# An overload for `AnyElement` or `AnyRing` comes first, as those two match every other one.
# mypy: disable-error-code="misc, overload-overlap, override"

from collections.abc import Sequence
from typing import Any, Generic, Literal, Self, TypeAlias, TypeVar, overload, type_check_only

from symcore.edge.element import AnyElement
from symcore.generics import E, ElementT
from symcore.rings.base import Ring
from symcore.rings.domains import Field, FiniteField
from symcore_extensions import QuotientRing, Residue
from symcore_floats import Complex, ComplexField, Real, RealField
from symcore_integers import Integer, IntegerRing, Rational, RationalField
from symcore_modular import IntegerMod, Zmod
from symcore_multivariate import MultivariatePolynomial, MultivariatePolynomialRing
from symcore_polynomials import Polynomial, PolynomialRing

_C = TypeVar("_C")

# The class of a ring follows from the value of an argument, and so is known only for these.
# fmt: off
Variable: TypeAlias = Literal[
    "a", "b", "c", "d", "e", "f", "g", "h", "j", "k", "l", "m", "n", "o", "p", "q", "r", "s", "t",
    "u", "v", "w", "x", "y", "z", "S", "T", "U", "V", "W", "X", "Y", "Z", "alpha", "beta", "theta",
    "omega", "zeta",
]
SparseVariable: TypeAlias = Literal["t;sparse", "x;sparse", "y;sparse", "z;sparse"]
Variables: TypeAlias = Literal[
    "a,b", "a,b,c", "s,t", "u,v", "u,v,w", "x,y", "x,y,z", "x,y,z,t", "x,y,z,w", "a, b", "a, b, c",
    "s, t", "u, v", "u, v, w", "x, y", "x, y, z", "x, y, z, t", "x, y, z, w",
]
Prime: TypeAlias = Literal[
    2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67, 71, 73, 79, 83, 89, 97,
    101, 127, 251, 257, 3329, 7681, 12289, 65521, 65537, 8380417, 998244353, 1000000007,
]
PrimePower: TypeAlias = Literal[
    4, 8, 9, 16, 25, 27, 32, 49, 64, 81, 121, 125, 128, 169, 243, 256, 512, 1024, 65536,
]
Degree: TypeAlias = Literal[2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 16, 32, 64, 128]
# fmt: on

@type_check_only
class AnyRing(Ring[Any, AnyElement], Any):
    """A ring whose class is known only at run time. It may have any method."""

    @property
    def base(self) -> AnyRing: ...
    @property
    def gen(self) -> AnyElement: ...
    @property
    def gens(self) -> tuple[AnyElement, ...]: ...
    @property
    def characteristic(self) -> int | Any: ...
    @property
    def order(self) -> int | Any: ...

@type_check_only
class AnyFiniteField(FiniteField[Any, AnyElement], AnyRing):
    """A finite field that may be prime or not."""

@type_check_only
class Extension(QuotientRing[ElementT], Field[Any, Residue[ElementT]]):
    """A `QuotientRing` that is a field. It has an order and indices only if it is finite."""

    @property
    def characteristic(self) -> int | Any: ...
    @property
    def order(self) -> int | Any: ...
    def from_index(self, index: int, /) -> Residue[ElementT]: ...
    def index(self, element: object, /) -> int: ...

@type_check_only
class FiniteExtension(Extension[IntegerMod], FiniteField[Any, Residue[IntegerMod]]):
    """GF(p^k) for k > 1."""

    @property
    def characteristic(self) -> int: ...
    @property
    def order(self) -> int: ...

class UsualMethods:
    def degree(self, variable: object = None) -> int: ...
    def coeffs(self) -> list[AnyElement]: ...
    def coeff(self, exponent: Any, /) -> AnyElement: ...
    def leading_coefficient(self) -> AnyElement: ...
    def monic(self) -> Self: ...
    def derivative(self, variable: object = None) -> Self: ...
    def lift(self) -> Polynomial[AnyElement]: ...
    def norm(self) -> AnyElement: ...
    def trace(self) -> AnyElement: ...
    def conjugate(self) -> Self: ...
    def frobenius(self, times: int = 1) -> Self: ...
    def __call__(self, /, *point: object, **named: object) -> AnyElement: ...

class Brackets(Generic[E]):
    @overload
    def __getitem__(self, names: Variable | SparseVariable, /) -> PolynomialRing[E]: ...
    @overload
    def __getitem__(self, names: Literal["i"], /) -> QuotientRing[E]: ...
    @overload
    def __getitem__(
        self, names: Variables | tuple[Variable, Variable, *tuple[Variable, ...]], /
    ) -> MultivariatePolynomialRing[E]: ...
    @overload
    def __getitem__(self, names: str | Sequence[str], /) -> AnyRing: ...

class RingOfElement:
    @overload
    def __get__(self, a: AnyElement, owner: Any, /) -> AnyRing: ...
    @overload
    def __get__(self, a: Polynomial[_C], owner: Any, /) -> PolynomialRing[_C]: ...
    @overload
    def __get__(
        self, a: MultivariatePolynomial[_C], owner: Any, /
    ) -> MultivariatePolynomialRing[_C]: ...
    @overload
    def __get__(self, a: Residue[_C], owner: Any, /) -> QuotientRing[_C]: ...
    @overload
    def __get__(self, a: IntegerMod, owner: Any, /) -> Zmod: ...
    @overload
    def __get__(self, a: Integer, owner: Any, /) -> IntegerRing: ...
    @overload
    def __get__(self, a: Rational, owner: Any, /) -> RationalField: ...
    @overload
    def __get__(self, a: Real, owner: Any, /) -> RealField: ...
    @overload
    def __get__(self, a: Complex, owner: Any, /) -> ComplexField: ...
    @overload
    def __get__(self, a: object, owner: Any, /) -> AnyRing: ...
