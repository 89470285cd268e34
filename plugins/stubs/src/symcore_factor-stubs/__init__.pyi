# Written by plugins/stubs/generate.py; do not edit.
# mypy: disable-error-code="overload-overlap"

from symcore.edge.element import AnyElement
from symcore_extensions import Residue
from symcore_integers import Integer
from symcore_multivariate import MultivariatePolynomial
from symcore_polynomials import Polynomial
from typing import Any
from typing import TypeVar
from typing import overload
import symcore as sc

from symcore_factor.operations import is_irreducible as is_irreducible

__all__ = [
    "factor",
    "is_irreducible",
    "roots",
    "square_free_decomposition",
]

_C = TypeVar("_C")

@overload
def factor(f: AnyElement, *, algorithm: str | sc.Algorithm | None=None) -> tuple[AnyElement, list[tuple[AnyElement, int]]]:
    """Return a constant and the (irreducible factor, multiplicity) pairs whose product is f.

    The factors are in normal form, by rising degree and then by coefficients from the top.
    Over `ZZ` the constant is the content with the sign of f, and is not split into primes."""
@overload
def factor(f: Polynomial[_C], *, algorithm: str | sc.Algorithm | None=None) -> tuple[_C, list[tuple[Polynomial[_C], int]]]: ...
@overload
def factor(f: MultivariatePolynomial[_C], *, algorithm: str | sc.Algorithm | None=None) -> tuple[_C, list[tuple[MultivariatePolynomial[_C], int]]]: ...
@overload
def factor(f: Residue[_C], *, algorithm: str | sc.Algorithm | None=None) -> tuple[Residue[_C], list[tuple[Residue[_C], int]]]: ...
@overload
def factor(f: Integer, *, algorithm: str | sc.Algorithm | None=None) -> tuple[Integer, list[tuple[Integer, int]]]: ...
@overload
def factor(f: int, *, algorithm: str | sc.Algorithm | None=None) -> tuple[int, list[tuple[int, int]]]: ...
@overload
def factor(f: object, *, algorithm: str | sc.Algorithm | None=None) -> tuple[Any, list[tuple[Any, int]]]: ...

@overload
def roots(f: AnyElement, *, algorithm: str | sc.Algorithm | None=None) -> list[AnyElement]:
    """Return the roots that lie in the ring of coefficients, each once, in rising order."""
@overload
def roots(f: Polynomial[_C], *, algorithm: str | sc.Algorithm | None=None) -> list[_C]: ...
@overload
def roots(f: MultivariatePolynomial[_C], *, algorithm: str | sc.Algorithm | None=None) -> list[_C]: ...
@overload
def roots(f: object, *, algorithm: str | sc.Algorithm | None=None) -> list[Any]: ...

@overload
def square_free_decomposition(f: AnyElement, *, algorithm: str | sc.Algorithm | None=None) -> tuple[AnyElement, list[tuple[AnyElement, int]]]:
    """Return what `factor` would, but with one part for each multiplicity, the lowest first."""
@overload
def square_free_decomposition(f: Polynomial[_C], *, algorithm: str | sc.Algorithm | None=None) -> tuple[_C, list[tuple[Polynomial[_C], int]]]: ...
@overload
def square_free_decomposition(f: MultivariatePolynomial[_C], *, algorithm: str | sc.Algorithm | None=None) -> tuple[_C, list[tuple[MultivariatePolynomial[_C], int]]]: ...
@overload
def square_free_decomposition(f: Residue[_C], *, algorithm: str | sc.Algorithm | None=None) -> tuple[Residue[_C], list[tuple[Residue[_C], int]]]: ...
@overload
def square_free_decomposition(f: Integer, *, algorithm: str | sc.Algorithm | None=None) -> tuple[Integer, list[tuple[Integer, int]]]: ...
@overload
def square_free_decomposition(f: int, *, algorithm: str | sc.Algorithm | None=None) -> tuple[int, list[tuple[int, int]]]: ...
@overload
def square_free_decomposition(f: object, *, algorithm: str | sc.Algorithm | None=None) -> tuple[Any, list[tuple[Any, int]]]: ...
