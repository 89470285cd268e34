# Written by plugins/stubs/generate.py; do not edit.
# mypy: disable-error-code="overload-overlap"

from collections.abc import Iterable
from fractions import Fraction
from symcore.edge.element import Absorbs
from symcore.edge.element import AnyElement
from symcore.edge.element import Element
from symcore_integers import Integer
from symcore_integers import Rational
from symcore_multivariate import MultivariatePolynomial
from symcore_polynomials import Polynomial
from typing import Any
from typing import TypeVar
from typing import overload
import symcore as sc

from symcore_euclid.common_divisors import are_coprime as are_coprime
from symcore_euclid.steps import EuclidSteps as EuclidSteps

__all__ = [
    "EuclidSteps",
    "are_coprime",
    "content",
    "crt",
    "discriminant",
    "euclid_matrix",
    "euclid_steps",
    "gcd",
    "inverse_mod",
    "lcm",
    "primitive_part",
    "pseudo_divrem",
    "rational_reconstruction",
    "resultant",
    "subresultants",
    "xgcd",
]

_C = TypeVar("_C")
_E = TypeVar("_E", bound=Element)
_Other = TypeVar("_Other")
_Result = TypeVar("_Result")

@overload
def content(f: AnyElement, *, algorithm: str | sc.Algorithm | None=None) -> AnyElement:
    """Return the gcd of the coefficients, in normal form."""
@overload
def content(f: Polynomial[_C], *, algorithm: str | sc.Algorithm | None=None) -> _C: ...
@overload
def content(f: MultivariatePolynomial[_C], *, algorithm: str | sc.Algorithm | None=None) -> _C: ...
@overload
def content(f: object, *, algorithm: str | sc.Algorithm | None=None) -> Any: ...

@overload
def crt(residues: Iterable[_E | int], moduli: Iterable[_E], *, algorithm: str | sc.Algorithm | None=None) -> tuple[_E, _E]:
    """Return (x, m): the reduced x with these residues, and the lcm m of the moduli."""
@overload
def crt(residues: Iterable[_E], moduli: Iterable[int], *, algorithm: str | sc.Algorithm | None=None) -> tuple[_E, _E]: ...
@overload
def crt(residues: Iterable[int], moduli: Iterable[int], *, algorithm: str | sc.Algorithm | None=None) -> tuple[int, int]: ...
@overload
def crt(residues: Any, moduli: Any, *, algorithm: str | sc.Algorithm | None=None) -> tuple[Any, ...]: ...

@overload
def discriminant(f: AnyElement, *, variable: object=None, algorithm: str | sc.Algorithm | None=None) -> AnyElement:
    """Return the discriminant, which is 0 if f has a repeated root or is constant.

    Of many variables it eliminates `variable`, or the first. The result is then in the same ring."""
@overload
def discriminant(f: Polynomial[_C], *, variable: object=None, algorithm: str | sc.Algorithm | None=None) -> _C: ...
@overload
def discriminant(f: MultivariatePolynomial[_C], *, variable: object=None, algorithm: str | sc.Algorithm | None=None) -> _C: ...
@overload
def discriminant(f: object, *, variable: object=None, algorithm: str | sc.Algorithm | None=None) -> Any: ...

@overload
def euclid_matrix(a: object, b: AnyElement, length: int, *, algorithm: str | sc.Algorithm | None=None) -> tuple[tuple[AnyElement, AnyElement], tuple[AnyElement, AnyElement]]:
    """Return the 2x2 matrix of Euclid's steps, down to a remainder of at most this length."""
@overload
def euclid_matrix(a: Absorbs[_Other, _Result], b: _Other, length: int, *, algorithm: str | sc.Algorithm | None=None) -> tuple[tuple[_Result, _Result], tuple[_Result, _Result]]: ...
@overload
def euclid_matrix(a: _Other, b: Absorbs[_Other, _Result], length: int, *, algorithm: str | sc.Algorithm | None=None) -> tuple[tuple[_Result, _Result], tuple[_Result, _Result]]: ...
@overload
def euclid_matrix(a: int, b: int, length: int, *, algorithm: str | sc.Algorithm | None=None) -> tuple[tuple[int, int], tuple[int, int]]: ...
@overload
def euclid_matrix(a: object, b: object, length: int, *, algorithm: str | sc.Algorithm | None=None) -> tuple[tuple[Any, ...], ...]: ...

@overload
def euclid_steps(a: object, b: AnyElement) -> EuclidSteps[AnyElement]:
    """Run the extended Euclidean algorithm, and keep every step."""
@overload
def euclid_steps(a: Absorbs[_Other, _Result], b: _Other) -> EuclidSteps[_Result]: ...
@overload
def euclid_steps(a: _Other, b: Absorbs[_Other, _Result]) -> EuclidSteps[_Result]: ...
@overload
def euclid_steps(a: int, b: int) -> EuclidSteps[int]: ...
@overload
def euclid_steps(a: object, b: object) -> EuclidSteps: ...

@overload
def gcd(a: object, b: AnyElement, /, *operands: object, algorithm: str | sc.Algorithm | None=None) -> AnyElement:
    """Return the greatest common divisor, in normal form. That of nothing is 0."""
@overload
def gcd(a: Absorbs[_Other, _Result], /, *operands: _Other, algorithm: str | sc.Algorithm | None=None) -> _Result: ...
@overload
def gcd(a: _Other, b: Absorbs[_Other, _Result], /, *operands: _Other, algorithm: str | sc.Algorithm | None=None) -> _Result: ...
@overload
def gcd(*operands: int, algorithm: str | sc.Algorithm | None=None) -> int: ...
@overload
def gcd(*operands: object, algorithm: str | sc.Algorithm | None=None) -> Any: ...

@overload
def inverse_mod(a: object, modulus: AnyElement, *, algorithm: str | sc.Algorithm | None=None) -> AnyElement:
    """Return the reduced b with a * b = 1 modulo `modulus`."""
@overload
def inverse_mod(a: Absorbs[_Other, _Result], modulus: _Other, *, algorithm: str | sc.Algorithm | None=None) -> _Result: ...
@overload
def inverse_mod(a: _Other, modulus: Absorbs[_Other, _Result], *, algorithm: str | sc.Algorithm | None=None) -> _Result: ...
@overload
def inverse_mod(a: int, modulus: int, *, algorithm: str | sc.Algorithm | None=None) -> int: ...
@overload
def inverse_mod(a: object, modulus: object, *, algorithm: str | sc.Algorithm | None=None) -> Any: ...

@overload
def lcm(a: object, b: AnyElement, /, *operands: object, algorithm: str | sc.Algorithm | None=None) -> AnyElement:
    """Return the least common multiple, in normal form. That of nothing is 1."""
@overload
def lcm(a: Absorbs[_Other, _Result], /, *operands: _Other, algorithm: str | sc.Algorithm | None=None) -> _Result: ...
@overload
def lcm(a: _Other, b: Absorbs[_Other, _Result], /, *operands: _Other, algorithm: str | sc.Algorithm | None=None) -> _Result: ...
@overload
def lcm(*operands: int, algorithm: str | sc.Algorithm | None=None) -> int: ...
@overload
def lcm(*operands: object, algorithm: str | sc.Algorithm | None=None) -> Any: ...

@overload
def primitive_part(f: _E, *, algorithm: str | sc.Algorithm | None=None) -> _E:
    """Return f divided by its content."""
@overload
def primitive_part(f: int, *, algorithm: str | sc.Algorithm | None=None) -> int: ...
@overload
def primitive_part(f: object, *, algorithm: str | sc.Algorithm | None=None) -> Any: ...

@overload
def pseudo_divrem(a: object, b: AnyElement, *, algorithm: str | sc.Algorithm | None=None) -> tuple[AnyElement, AnyElement]:
    """Return (q, r) with lc(b)^k a = q b + r and deg r < deg b.

    The exponent k is max(deg a - deg b + 1, 0)."""
@overload
def pseudo_divrem(a: Absorbs[_Other, _Result], b: _Other, *, algorithm: str | sc.Algorithm | None=None) -> tuple[_Result, _Result]: ...
@overload
def pseudo_divrem(a: _Other, b: Absorbs[_Other, _Result], *, algorithm: str | sc.Algorithm | None=None) -> tuple[_Result, _Result]: ...
@overload
def pseudo_divrem(a: int, b: int, *, algorithm: str | sc.Algorithm | None=None) -> tuple[int, int]: ...
@overload
def pseudo_divrem(a: object, b: object, *, algorithm: str | sc.Algorithm | None=None) -> tuple[Any, ...]: ...

@overload
def rational_reconstruction(a: AnyElement, modulus: object, bound: int | None=None, *, algorithm: str | sc.Algorithm | None=None) -> Any:
    """Return the small fraction that is a modulo `modulus`, or raise `ArgumentError`.

    For integers it is a rational n / d with |n| <= bound and 2 * bound * d < modulus. Elsewhere it
    is a pair (n, d) with d in normal form, and `bound` limits the degree or Euclidean size of n.
    By default, n and d get equal room."""
@overload
def rational_reconstruction(a: object, modulus: AnyElement, bound: int | None=None, *, algorithm: str | sc.Algorithm | None=None) -> Any: ...
@overload
def rational_reconstruction(a: int, modulus: int, bound: int | None=None, *, algorithm: str | sc.Algorithm | None=None) -> Fraction: ...
@overload
def rational_reconstruction(a: Integer | int, modulus: Integer | int, bound: int | None=None, *, algorithm: str | sc.Algorithm | None=None) -> Rational: ...
@overload
def rational_reconstruction(a: Polynomial[_C], modulus: Polynomial[_C], bound: int | None=None, *, algorithm: str | sc.Algorithm | None=None) -> tuple[Polynomial[_C], Polynomial[_C]]: ...
@overload
def rational_reconstruction(a: object, modulus: object, bound: int | None=None, *, algorithm: str | sc.Algorithm | None=None) -> Any: ...

@overload
def resultant(a: AnyElement, b: object, *, variable: object=None, algorithm: str | sc.Algorithm | None=None) -> AnyElement:
    """Return the determinant of the Sylvester matrix; 0 if either polynomial is 0.

    Of many variables it eliminates `variable`, or the first. The result is then in the same ring."""
@overload
def resultant(a: object, b: AnyElement, *, variable: object=None, algorithm: str | sc.Algorithm | None=None) -> AnyElement: ...
@overload
def resultant(a: Polynomial[_C], b: Polynomial[_C] | int, *, variable: object=None, algorithm: str | sc.Algorithm | None=None) -> _C: ...
@overload
def resultant(a: object, b: object, *, variable: object=None, algorithm: str | sc.Algorithm | None=None) -> Any: ...

@overload
def subresultants(a: object, b: AnyElement, *, algorithm: str | sc.Algorithm | None=None) -> list[AnyElement]:
    """Return the subresultant sequence: a and b, the longer first, and then the remainders but 0.

    The one that follows a polynomial of degree d is the subresultant of index d - 1, with its sign."""
@overload
def subresultants(a: Absorbs[_Other, _Result], b: _Other, *, algorithm: str | sc.Algorithm | None=None) -> list[_Result]: ...
@overload
def subresultants(a: _Other, b: Absorbs[_Other, _Result], *, algorithm: str | sc.Algorithm | None=None) -> list[_Result]: ...
@overload
def subresultants(a: int, b: int, *, algorithm: str | sc.Algorithm | None=None) -> list[int]: ...
@overload
def subresultants(a: object, b: object, *, algorithm: str | sc.Algorithm | None=None) -> list[Any]: ...

@overload
def xgcd(a: object, b: AnyElement, *, algorithm: str | sc.Algorithm | None=None) -> tuple[AnyElement, AnyElement, AnyElement]:
    """Return (g, s, t) with g = gcd(a, b) = s a + t b, and the smallest such s and t."""
@overload
def xgcd(a: Absorbs[_Other, _Result], b: _Other, *, algorithm: str | sc.Algorithm | None=None) -> tuple[_Result, _Result, _Result]: ...
@overload
def xgcd(a: _Other, b: Absorbs[_Other, _Result], *, algorithm: str | sc.Algorithm | None=None) -> tuple[_Result, _Result, _Result]: ...
@overload
def xgcd(a: int, b: int, *, algorithm: str | sc.Algorithm | None=None) -> tuple[int, int, int]: ...
@overload
def xgcd(a: object, b: object, *, algorithm: str | sc.Algorithm | None=None) -> tuple[Any, ...]: ...
