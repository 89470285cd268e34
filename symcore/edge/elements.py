"""Many elements of one ring, kept as one vector. A plugin's arrays are built on this."""

from collections.abc import Sequence
from typing import Any, Self

from symcore.edge.pairs import make_elements


class Elements:
    """A ring, a shape, and the vector of the raw values, row after row.

    What takes a list of elements takes one of these in bulk, if it has one axis.
    """

    __slots__ = ("_ring", "_shape", "_vector")

    def __init__(self, ring: Any, shape: tuple[int, ...], vector: Sequence[Any]) -> None:
        self._ring, self._shape, self._vector = ring, shape, vector

    @property
    def ring(self) -> Any:
        """The ring of the entries."""
        return self._ring

    @property
    def shape(self) -> tuple[int, ...]:
        """The length of each axis."""
        return self._shape

    @property
    def vector(self) -> Sequence[Any]:
        """The raw values, row after row."""
        return self._vector

    def flatten(self) -> Self:
        """Return the entries on one axis, row after row."""
        return type(self)(self._ring, (len(self._vector),), self._vector)


def elements_like(given: object, ring: Any, vector: Sequence[Any]) -> Any:
    """Wrap a result as the argument `given` was: as an array of its shape, or else as a list."""
    if isinstance(given, Elements):
        return type(given)(ring, given.shape, vector)
    return make_elements(ring, vector)
