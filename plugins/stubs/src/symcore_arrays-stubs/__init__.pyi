# Written by plugins/stubs/generate.py; do not edit.
# mypy: disable-error-code="overload-overlap"

from collections.abc import Sequence
from symcore.edge.element import AnyElement
from symcore.edge.element import Element
from symcore.rings.base import Ring
from typing import Any
from typing import Literal
from typing import TypeVar
from typing import overload
import random
import symcore as sc

from symcore_arrays.arrays import Array as Array
from symcore_arrays.building import concatenate as concatenate
from symcore_arrays.building import hstack as hstack
from symcore_arrays.building import load_array as load_array
from symcore_arrays.building import stack as stack
from symcore_arrays.building import vandermonde as vandermonde
from symcore_arrays.building import vstack as vstack
from symcore_arrays.consequences import Elimination as Elimination
from symcore_arrays.elimination import Echelon as Echelon
from symcore_arrays.functions import det as det
from symcore_arrays.functions import inverse as inverse
from symcore_arrays.functions import matmul as matmul
from symcore_arrays.functions import matrix_power as matrix_power
from symcore_arrays.functions import null_space as null_space
from symcore_arrays.functions import rank as rank
from symcore_arrays.functions import rref as rref
from symcore_arrays.functions import solve as solve
from symcore_arrays.matrix import Matrix as Matrix

__all__ = [
    "Array",
    "Echelon",
    "Elimination",
    "Matrix",
    "array",
    "concatenate",
    "det",
    "hstack",
    "identity",
    "inverse",
    "load_array",
    "matmul",
    "matrix_power",
    "null_space",
    "ones",
    "random_array",
    "rank",
    "rref",
    "solve",
    "stack",
    "vandermonde",
    "vstack",
    "zeros",
]

_E = TypeVar("_E", bound=Element)

@overload
def array(ring: Ring[Any, _E], values: object=None, *, indices: object=None, width: int | None=None, byteorder: Literal['big', 'little']='big') -> Array[_E]:
    """Make an array from a sequence of entries, a sequence of rows, or another library's array.

    In a finite ring, `indices` gives the entries by number instead. These may also come as bytes,
    `width` of them to an index, by default the fewest that hold every index."""
@overload
def array(ring: sc.Ring | str, values: object=None, *, indices: object=None, width: int | None=None, byteorder: Literal['big', 'little']='big') -> Array[AnyElement]: ...

@overload
def identity(ring: Ring[Any, _E], size: int) -> Array[_E]:
    """Make the identity matrix."""
@overload
def identity(ring: sc.Ring | str, size: int) -> Array[AnyElement]: ...

@overload
def ones(ring: Ring[Any, _E], shape: int | Sequence[int]) -> Array[_E]:
    """Make an array of ones."""
@overload
def ones(ring: sc.Ring | str, shape: int | Sequence[int]) -> Array[AnyElement]: ...

@overload
def random_array(ring: Ring[Any, _E], shape: int | Sequence[int], rng: random.Random | int | None=None, *, bits: int=8) -> Array[_E]:
    """Draw entries: uniformly in a finite ring, and else with parts of about so many bits.

    `rng` is a `random.Random` or a seed for one. By default the operating system draws."""
@overload
def random_array(ring: sc.Ring | str, shape: int | Sequence[int], rng: random.Random | int | None=None, *, bits: int=8) -> Array[AnyElement]: ...

@overload
def zeros(ring: Ring[Any, _E], shape: int | Sequence[int]) -> Array[_E]:
    """Make an array of zeros."""
@overload
def zeros(ring: sc.Ring | str, shape: int | Sequence[int]) -> Array[AnyElement]: ...
