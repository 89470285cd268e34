"""Places: the primes of ZZ and the points of K[t], as the loop sees both."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple, TypeAlias

import symcore as sc
from symcore_polynomials.dense import Vector

Fractions: TypeAlias = tuple[Vector, Any]
"""Numerators over the ground ring, and their common denominator."""


class Place(NamedTuple):
    """A map from vectors over the ground ring to vectors over a field."""

    field: sc.Ring
    reduce: Callable[[Vector], Vector]


class Places(ABC):
    """A supply of places, and the way back from them. It pickles, and so do its keys."""

    spare: int
    """A size this far below the capacity is seldom an accident."""

    @abstractmethod
    def keys(self, start: int, count: int) -> Sequence[Any]:
        """Name some places, by their positions in the supply."""

    @abstractmethod
    def place(self, key: Any) -> Place:
        """Return the place that a key names."""

    @abstractmethod
    def reduce(self, vector: Vector, keys: Sequence[Any]) -> Iterable[Vector]:
        """Give a vector's image at each place, in quasi-linear time for all."""

    @abstractmethod
    def capacity(self, keys: Sequence[Any]) -> int:
        """Return the size up to which the images at these places tell values apart."""

    @abstractmethod
    def count_for(self, size: int, start: int) -> int:
        """Estimate how many places, from a position on, add so much to the capacity."""

    @abstractmethod
    def check_room(self, count: int, length: int) -> None:
        """Refuse to go to so many images of some length, if that is past a limit."""

    @abstractmethod
    def combine(self, images: Sequence[Vector], keys: Sequence[Any], most: int) -> Fractions | None:
        """Return the smallest vector with these images, if its size is at most `most`."""

    @abstractmethod
    def fractions(self, images: Sequence[Vector], keys: Sequence[Any]) -> Fractions | None:
        """Return fractions with these images, if there are any with room to spare."""
