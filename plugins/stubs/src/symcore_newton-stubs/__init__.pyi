# Written by plugins/stubs/generate.py; do not edit.
# mypy: disable-error-code="overload-overlap"

from collections.abc import Iterable
from symcore.edge.element import Element
from typing import Any
from typing import TypeVar
from typing import overload
import symcore as sc

__all__ = [
    "product",
    "residues",
    "series_inverse",
]

_E = TypeVar("_E", bound=Element)

@overload
def product(factors: Iterable[_E], *, algorithm: str | sc.Algorithm | None=None) -> _E | Any:
    """Return the product of a sequence; 1 if it is empty."""
@overload
def product(factors: Iterable[int], *, algorithm: str | sc.Algorithm | None=None) -> int: ...
@overload
def product(factors: Any, *, algorithm: str | sc.Algorithm | None=None) -> Any: ...

@overload
def residues(a: _E, moduli: Iterable[_E | int], *, algorithm: str | sc.Algorithm | None=None) -> list[_E]:
    """Return the list of a % m for each modulus m."""
@overload
def residues(a: int, moduli: Iterable[_E], *, algorithm: str | sc.Algorithm | None=None) -> list[_E]: ...
@overload
def residues(a: int, moduli: Iterable[int], *, algorithm: str | sc.Algorithm | None=None) -> list[int]: ...
@overload
def residues(a: object, moduli: Any, *, algorithm: str | sc.Algorithm | None=None) -> list[Any]: ...

@overload
def series_inverse(f: _E, length: int, *, algorithm: str | sc.Algorithm | None=None) -> _E:
    """Return the g of degree below `length` with f * g = 1 modulo x^length."""
@overload
def series_inverse(f: int, length: int, *, algorithm: str | sc.Algorithm | None=None) -> int: ...
@overload
def series_inverse(f: object, length: int, *, algorithm: str | sc.Algorithm | None=None) -> Any: ...
