# Written by plugins/stubs/generate.py; do not edit.
# mypy: disable-error-code="overload-overlap"

from collections.abc import Iterable
from fractions import Fraction
from symcore.edge.element import Absorbs
from symcore.edge.element import AnyElement
from symcore.edge.element import Element
from symcore_integers import Integer
from symcore_integers import Rational
from symcore_polynomials import Polynomial
from typing import Any
from typing import TypeVar
from typing import overload
import symcore as sc

from symcore_series.differential import series_recurrence as series_recurrence
from symcore_series.element import Series as Series
from symcore_series.ring import PowerSeriesRing as PowerSeriesRing

__all__ = [
    "PowerSeriesRing",
    "Series",
    "berlekamp_massey",
    "exp",
    "integral",
    "log",
    "nth_term",
    "pade",
    "reversion",
    "series_power",
    "series_quotient",
    "series_recurrence",
]

_C = TypeVar("_C")
_E = TypeVar("_E", bound=Element)
_Other = TypeVar("_Other")
_Result = TypeVar("_Result")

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
def exp(f: _E, *, algorithm: str | sc.Algorithm | None=None) -> _E:
    """Return the exponential of a series whose constant term is 0."""
@overload
def exp(f: object, *, algorithm: str | sc.Algorithm | None=None) -> Any: ...

@overload
def integral(f: _E, *, algorithm: str | sc.Algorithm | None=None) -> _E:
    """Return the antiderivative of a series or a polynomial, with the constant term 0."""
@overload
def integral(f: object, *, algorithm: str | sc.Algorithm | None=None) -> Any: ...

@overload
def log(f: _E, *, algorithm: str | sc.Algorithm | None=None) -> _E:
    """Return the logarithm of a series whose constant term is 1."""
@overload
def log(f: object, *, algorithm: str | sc.Algorithm | None=None) -> Any: ...

@overload
def nth_term(rule: Polynomial[_C], initial: Iterable[_C | int], n: int, *, algorithm: str | sc.Algorithm | None=None) -> _C:
    """Return term n of the sequence that starts with `initial`, from term 0, and follows a rule.

    The rule is a polynomial, as x^2 - x - 1 is for Fibonacci's numbers. Initial terms beyond its
    degree are checked against it."""
@overload
def nth_term(rule: object, initial: Any, n: int, *, algorithm: str | sc.Algorithm | None=None) -> AnyElement: ...

def pade(f: object, numerator_degree: int, denominator_degree: int, *, algorithm: str | sc.Algorithm | None=None) -> AnyElement:
    """Return the fraction of at most these degrees m and n that agrees with f up to x^(m + n).

    It lies in K(x), where K is the field of fractions of the coefficients. `NoSolutionError` says
    that there is none, as for 1 + x^2 with the degrees 1 and 1."""

@overload
def reversion(f: _E, *, algorithm: str | sc.Algorithm | None=None) -> _E:
    """Return the inverse under composition of a series that starts with x times a unit."""
@overload
def reversion(f: object, *, algorithm: str | sc.Algorithm | None=None) -> Any: ...

@overload
def series_power(f: _E, p: object, q: int=1, *, algorithm: str | sc.Algorithm | None=None) -> _E:
    """Return f^(p/q), as `f ** Fraction(p, q)` does. The root is that of `nth_root`."""
@overload
def series_power(f: object, p: object, q: int=1, *, algorithm: str | sc.Algorithm | None=None) -> Any: ...

@overload
def series_quotient(a: object, b: AnyElement, length: int, *, algorithm: str | sc.Algorithm | None=None) -> AnyElement:
    """Return the q of degree below `length` with b * q = a modulo x^length, if b(0) is not 0."""
@overload
def series_quotient(a: Absorbs[_Other, _Result], b: _Other, length: int, *, algorithm: str | sc.Algorithm | None=None) -> _Result: ...
@overload
def series_quotient(a: _Other, b: Absorbs[_Other, _Result], length: int, *, algorithm: str | sc.Algorithm | None=None) -> _Result: ...
@overload
def series_quotient(a: object, b: object, length: int, *, algorithm: str | sc.Algorithm | None=None) -> Any: ...
