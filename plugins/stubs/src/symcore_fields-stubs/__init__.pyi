# Written by plugins/stubs/generate.py; do not edit.
# mypy: disable-error-code="overload-overlap"

from symcore.edge.element import AnyElement
from symcore.edge.element import Element
from symcore.rings.base import Ring
from symcore_modular import IntegerMod
from symcore_polynomials import Polynomial
from typing import Any
from typing import TypeVar
from typing import overload
import symcore as sc

from symcore_fields.embeddings import FieldEmbedding as FieldEmbedding
from symcore_fields.operations import discrete_log as discrete_log
from symcore_fields.operations import field_embedding as field_embedding
from symcore_fields.operations import is_square as is_square
from symcore_fields.operations import multiplicative_order as multiplicative_order

__all__ = [
    "FieldEmbedding",
    "conway_polynomial",
    "discrete_log",
    "field_embedding",
    "is_square",
    "minimal_polynomial",
    "multiplicative_order",
    "primitive_element",
]

_E = TypeVar("_E", bound=Element)

def conway_polynomial(p: int | sc.Ring, degree: int, *, algorithm: str | sc.Algorithm | None=None) -> Polynomial[IntegerMod]:
    """Return the Conway polynomial of this degree over GF(p), computed from its definition."""

def minimal_polynomial(a: object, *, over: sc.Ring | str | None=None, name: str | None=None, algorithm: str | sc.Algorithm | None=None) -> Polynomial[AnyElement]:
    """Return the monic polynomial of least degree that has the root a.

    Its coefficients lie in `over`, a floor of the tower that a's ring stands on: by default the
    next one down. Its variable is `name`, or x if that is free."""

@overload
def primitive_element(ring: Ring[Any, _E], *, algorithm: str | sc.Algorithm | None=None) -> _E:
    """Return the element of least index whose powers are all the units.

    In `Zmod(n)` that is the least primitive root, and `NoSolutionError` says that there is none."""
@overload
def primitive_element(ring: sc.Ring | str, *, algorithm: str | sc.Algorithm | None=None) -> AnyElement: ...
