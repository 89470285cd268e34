"""What quotients and fields of fractions have in common, as floors of a tower."""

from abc import abstractmethod
from typing import Any, ClassVar

import symcore as sc
from symcore.extending import ElementT

_NESTING_A_FLOOR = 8  # a quotient or fraction at least doubles the cost of all below it


class Floor(sc.Ring[Any, ElementT]):
    """A ring that is made of several values of `base` for each of its own."""

    base: Any


class Quotient(Floor[ElementT], sc.Algebra[Any, ElementT]):
    """A floor on which a generator is a root of a polynomial."""

    storage: ClassVar[str | None] = None
    """What the raw values are, if it is one of the ways that `Vectors.for_quotient` names."""

    @property
    @abstractmethod
    def degree(self) -> int:
        """The degree of the modulus."""

    @abstractmethod
    def over(self, base: sc.Ring, /) -> Any:
        """Return the quotient by the same modulus, with other coefficients."""


def check_room_above(ring: sc.Ring) -> None:
    """Refuse another floor on a tower that is at the limit."""
    floors = 1
    while isinstance(ring, sc.Algebra | Floor):
        floors, ring = floors + isinstance(ring, Floor), ring.base
    sc.check_limit("nesting", _NESTING_A_FLOOR * floors)


def total_degree(ring: sc.Ring) -> int:
    """Return the product of the degrees of the quotients at the top of a tower."""
    return ring.degree * total_degree(ring.base) if isinstance(ring, Quotient) else 1
