# Written by plugins/stubs/generate.py; do not edit.
# mypy: disable-error-code="overload-overlap"

from collections.abc import Iterable
from fractions import Fraction
from symcore.edge.element import AnyElement
from symcore.edge.element import Element
from symcore_integers import Integer
from symcore_integers import Rational
from symcore_polynomials import Polynomial
from typing import Any
from typing import TypeVar
from typing import overload
import symcore as sc

__all__ = [
    "berlekamp_massey",
    "nth_term",
]

_C = TypeVar("_C")
_E = TypeVar("_E", bound=Element)

@overload
def berlekamp_massey(sequence: Iterable[Integer | Fraction | int], *, algorithm: str | sc.Algorithm | None=None) -> Polynomial[Rational]:
    """Return the monic rule of least degree that some terms follow; 1 if they are all 0.

    The terms lie in a field, and integers count as rationals. Fewer than 2d terms leave several
    rules of degree d, and the one returned goes on with zeros up to term 2d."""
@overload
def berlekamp_massey(sequence: Iterable[_E | int], *, algorithm: str | sc.Algorithm | None=None) -> Polynomial[_E]: ...
@overload
def berlekamp_massey(sequence: Any, *, algorithm: str | sc.Algorithm | None=None) -> Any: ...

@overload
def nth_term(rule: Polynomial[_C], initial: Iterable[_C | int], n: int, *, algorithm: str | sc.Algorithm | None=None) -> _C:
    """Return term n of the sequence that starts with `initial`, from term 0, and follows a rule.

    The rule is a polynomial, as x^2 - x - 1 is for Fibonacci's numbers. Initial terms beyond its
    degree are checked against it."""
@overload
def nth_term(rule: object, initial: Any, n: int, *, algorithm: str | sc.Algorithm | None=None) -> AnyElement: ...
