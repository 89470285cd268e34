# Written by plugins/stubs/generate.py; do not edit.
# mypy: disable-error-code="overload-overlap"

from collections.abc import Callable
from collections.abc import Iterable
from symcore.edge.element import Absorbs
from symcore.edge.element import AnyElement
from symcore.edge.element import Element
from symcore.hints import AnyRing
from symcore_arrays import Array
from typing import Any
from typing import TypeVar
from typing import overload
import symcore as sc

from symcore_polynomials.dense import DensePolynomialRing as DensePolynomialRing
from symcore_polynomials.dense import polynomials_over as polynomials_over
from symcore_polynomials.element import Polynomial as Polynomial
from symcore_polynomials.rings import PolynomialRing as PolynomialRing
from symcore_polynomials.sparse.algebra import SparseAlgebra as SparseAlgebra
from symcore_polynomials.sparse.ring import SparsePolynomialRing as SparsePolynomialRing

__all__ = [
    "DensePolynomialRing",
    "Polynomial",
    "PolynomialRing",
    "SparseAlgebra",
    "SparsePolynomialRing",
    "compose",
    "cyclotomic",
    "derivative",
    "evaluate",
    "from_roots",
    "interpolate",
    "mul_cyclic",
    "mul_low",
    "mul_middle",
    "polynomials_over",
    "prepare_modulus",
    "reverse",
    "taylor_shift",
    "truncate",
]

_C = TypeVar("_C")
_E = TypeVar("_E", bound=Element)
_Other = TypeVar("_Other")
_Result = TypeVar("_Result")

@overload
def compose(outer: object, inner: AnyElement, *, algorithm: str | sc.Algorithm | None=None) -> AnyElement:
    """Return outer(inner), for two polynomials, series or rational functions of one ring."""
@overload
def compose(outer: Absorbs[_Other, _Result], inner: _Other, *, algorithm: str | sc.Algorithm | None=None) -> _Result: ...
@overload
def compose(outer: _Other, inner: Absorbs[_Other, _Result], *, algorithm: str | sc.Algorithm | None=None) -> _Result: ...
@overload
def compose(outer: int, inner: int, *, algorithm: str | sc.Algorithm | None=None) -> int: ...
@overload
def compose(outer: object, inner: object, *, algorithm: str | sc.Algorithm | None=None) -> Any: ...

@overload
def cyclotomic(ring: AnyRing, n: int, *, algorithm: str | sc.Algorithm | None=None) -> Polynomial[AnyElement]:
    """Return the n-th cyclotomic polynomial, in a ring of polynomials."""
@overload
def cyclotomic(ring: PolynomialRing[_C], n: int, *, algorithm: str | sc.Algorithm | None=None) -> Polynomial[_C]: ...
@overload
def cyclotomic(ring: PolynomialRing, n: int, *, algorithm: str | sc.Algorithm | None=None) -> Any: ...

@overload
def derivative(f: _E, variable: object=None, *, algorithm: str | sc.Algorithm | None=None) -> _E:
    """Return the formal derivative. Among many variables, give one by name or as a generator."""
@overload
def derivative(f: int, variable: object=None, *, algorithm: str | sc.Algorithm | None=None) -> int: ...
@overload
def derivative(f: object, variable: object=None, *, algorithm: str | sc.Algorithm | None=None) -> Any: ...

@overload
def evaluate(f: Any, points: Array[_E], *, algorithm: str | sc.Algorithm | None=None) -> Array[_E]:
    """Return the value of f at a point, or its values: an array for an array, and else a list."""
@overload
def evaluate(f: Any, points: AnyElement, *, algorithm: str | sc.Algorithm | None=None) -> AnyElement: ...
@overload
def evaluate(f: Any, points: Iterable[AnyElement], *, algorithm: str | sc.Algorithm | None=None) -> list[AnyElement]: ...
@overload
def evaluate(f: AnyElement, points: Iterable[object], *, algorithm: str | sc.Algorithm | None=None) -> list[AnyElement]: ...
@overload
def evaluate(f: AnyElement, points: int, *, algorithm: str | sc.Algorithm | None=None) -> AnyElement: ...
@overload
def evaluate(f: Polynomial[_C], points: Iterable[_C | int], *, algorithm: str | sc.Algorithm | None=None) -> list[_C]: ...
@overload
def evaluate(f: Polynomial[_C], points: _C | int, *, algorithm: str | sc.Algorithm | None=None) -> _C: ...
@overload
def evaluate(f: Any, points: Any, *, algorithm: str | sc.Algorithm | None=None) -> Any: ...

@overload
def from_roots(ring: AnyRing, roots: Any, *, algorithm: str | sc.Algorithm | None=None) -> Polynomial[AnyElement]:
    """Return the product of x - r over the roots r."""
@overload
def from_roots(ring: PolynomialRing[_C], roots: Any, *, algorithm: str | sc.Algorithm | None=None) -> Polynomial[_C]: ...
@overload
def from_roots(ring: PolynomialRing, roots: Any, *, algorithm: str | sc.Algorithm | None=None) -> Any: ...

@overload
def interpolate(ring: AnyRing, points: Any, values: Any, *, algorithm: str | sc.Algorithm | None=None) -> Polynomial[AnyElement]:
    """Return the polynomial of degree below len(points) that takes the values at the points."""
@overload
def interpolate(ring: PolynomialRing[_C], points: Any, values: Any, *, algorithm: str | sc.Algorithm | None=None) -> Polynomial[_C]: ...
@overload
def interpolate(ring: PolynomialRing, points: Any, values: Any, *, algorithm: str | sc.Algorithm | None=None) -> Any: ...

@overload
def mul_cyclic(a: object, b: AnyElement, length: int, *, algorithm: str | sc.Algorithm | None=None) -> AnyElement:
    """Return a * b modulo x^length - 1."""
@overload
def mul_cyclic(a: Absorbs[_Other, _Result], b: _Other, length: int, *, algorithm: str | sc.Algorithm | None=None) -> _Result: ...
@overload
def mul_cyclic(a: _Other, b: Absorbs[_Other, _Result], length: int, *, algorithm: str | sc.Algorithm | None=None) -> _Result: ...
@overload
def mul_cyclic(a: int, b: int, length: int, *, algorithm: str | sc.Algorithm | None=None) -> int: ...
@overload
def mul_cyclic(a: object, b: object, length: int, *, algorithm: str | sc.Algorithm | None=None) -> Any: ...

@overload
def mul_low(a: object, b: AnyElement, length: int, *, algorithm: str | sc.Algorithm | None=None) -> AnyElement:
    """Return a * b modulo x^length."""
@overload
def mul_low(a: Absorbs[_Other, _Result], b: _Other, length: int, *, algorithm: str | sc.Algorithm | None=None) -> _Result: ...
@overload
def mul_low(a: _Other, b: Absorbs[_Other, _Result], length: int, *, algorithm: str | sc.Algorithm | None=None) -> _Result: ...
@overload
def mul_low(a: int, b: int, length: int, *, algorithm: str | sc.Algorithm | None=None) -> int: ...
@overload
def mul_low(a: object, b: object, length: int, *, algorithm: str | sc.Algorithm | None=None) -> Any: ...

@overload
def mul_middle(a: object, b: AnyElement, start: int, stop: int, *, algorithm: str | sc.Algorithm | None=None) -> AnyElement:
    """Return the polynomial made of the coefficients of a * b from `start` up to `stop`."""
@overload
def mul_middle(a: Absorbs[_Other, _Result], b: _Other, start: int, stop: int, *, algorithm: str | sc.Algorithm | None=None) -> _Result: ...
@overload
def mul_middle(a: _Other, b: Absorbs[_Other, _Result], start: int, stop: int, *, algorithm: str | sc.Algorithm | None=None) -> _Result: ...
@overload
def mul_middle(a: int, b: int, start: int, stop: int, *, algorithm: str | sc.Algorithm | None=None) -> int: ...
@overload
def mul_middle(a: object, b: object, start: int, stop: int, *, algorithm: str | sc.Algorithm | None=None) -> Any: ...

@overload
def prepare_modulus(modulus: _E, *, algorithm: str | sc.Algorithm | None=None) -> Callable[[object], _E]:
    """Return the function `a % modulus`, with the work that all calls share done beforehand."""
@overload
def prepare_modulus(modulus: int, *, algorithm: str | sc.Algorithm | None=None) -> Callable[[int], int]: ...
@overload
def prepare_modulus(modulus: object, *, algorithm: str | sc.Algorithm | None=None) -> Callable[[Any], Any]: ...

@overload
def reverse(f: _E, degree: int | None=None, *, algorithm: str | sc.Algorithm | None=None) -> _E:
    """Return x^degree * f(1/x). The degree is that of f, unless a higher one is given."""
@overload
def reverse(f: object, degree: int | None=None, *, algorithm: str | sc.Algorithm | None=None) -> Any: ...

@overload
def taylor_shift(f: object, c: AnyElement, *, algorithm: str | sc.Algorithm | None=None) -> AnyElement:
    """Return f(x + c), for a constant c."""
@overload
def taylor_shift(f: Absorbs[_Other, _Result], c: _Other, *, algorithm: str | sc.Algorithm | None=None) -> _Result: ...
@overload
def taylor_shift(f: _Other, c: Absorbs[_Other, _Result], *, algorithm: str | sc.Algorithm | None=None) -> _Result: ...
@overload
def taylor_shift(f: object, c: object, *, algorithm: str | sc.Algorithm | None=None) -> Any: ...

@overload
def truncate(f: _E, length: int, *, algorithm: str | sc.Algorithm | None=None) -> _E:
    """Return f modulo x^length."""
@overload
def truncate(f: object, length: int, *, algorithm: str | sc.Algorithm | None=None) -> Any: ...
