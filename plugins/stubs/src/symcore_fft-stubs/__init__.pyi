# Written by plugins/stubs/generate.py; do not edit.
# mypy: disable-error-code="overload-overlap"

from collections.abc import Iterable
from symcore.edge.element import AnyElement
from symcore.edge.element import Element
from symcore.rings.base import Ring
from symcore_arrays import Array
from typing import Any
from typing import TypeVar
from typing import overload
import symcore as sc

__all__ = [
    "dft",
    "idft",
    "root_of_unity",
]

_E = TypeVar("_E", bound=Element)

@overload
def dft(values: Array[_E], root: object, *, algorithm: str | sc.Algorithm | None=None) -> Array[_E]:
    """Return the polynomial with these coefficients at root^0, root^1, and so on.

    The order of the root has to be the number of values. An array gives an array, and any other
    sequence a list."""
@overload
def dft(values: Any, root: AnyElement, *, algorithm: str | sc.Algorithm | None=None) -> list[AnyElement]: ...
@overload
def dft(values: Iterable[_E | int], root: _E, *, algorithm: str | sc.Algorithm | None=None) -> list[_E]: ...
@overload
def dft(values: Any, root: object, *, algorithm: str | sc.Algorithm | None=None) -> Any: ...

@overload
def idft(values: Array[_E], root: object, *, algorithm: str | sc.Algorithm | None=None) -> Array[_E]:
    """Undo `dft` with the same root."""
@overload
def idft(values: Any, root: AnyElement, *, algorithm: str | sc.Algorithm | None=None) -> list[AnyElement]: ...
@overload
def idft(values: Iterable[_E | int], root: _E, *, algorithm: str | sc.Algorithm | None=None) -> list[_E]: ...
@overload
def idft(values: Any, root: object, *, algorithm: str | sc.Algorithm | None=None) -> Any: ...

@overload
def root_of_unity(ring: Ring[Any, _E], order: int) -> _E:
    """Return a principal root of unity. In GF(q), one of order q - 1 is a primitive element."""
@overload
def root_of_unity(ring: sc.Ring | str, order: int) -> AnyElement: ...
