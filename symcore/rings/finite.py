"""Rings whose elements can be counted off."""

import random
from abc import abstractmethod
from collections.abc import Iterator

from symcore.edge.coercion import convert
from symcore.edge.foreign import as_integer
from symcore.errors import ArgumentError, CoercionError
from symcore.rings.base import E, Ring, T


class FiniteRing(Ring[T, E]):
    """A ring with `order` elements, numbered from 0, with 0 and 1 first."""

    @property
    @abstractmethod
    def order(self) -> int:
        """The number of elements."""

    @abstractmethod
    def value_at(self, index: int, /) -> T:
        """Return the raw value with a number from 0 to order - 1."""

    @abstractmethod
    def index_of(self, a: T, /) -> int:
        """Undo `value_at`."""

    def from_index(self, index: int, /) -> E:
        """Return the element with a number from 0 to order - 1."""
        index = as_integer(index, "an index", minimum=0)
        if index >= self.order:
            raise ArgumentError(f"an index of {self} must be less than its order")
        return self.element(self.value_at(index))

    def index(self, element: object, /) -> int:
        """Return the number of an element."""
        return self.index_of(convert(self, element))

    def elements(self) -> Iterator[E]:
        """Go through all elements, by rising index."""
        return map(self.element, map(self.value_at, range(self.order)))

    def random_element(self, rng: random.Random | None = None) -> E:
        """Draw an element uniformly: with a `random.Random`, or else from the operating system."""
        if rng is None:
            rng = random.SystemRandom()
        elif not hasattr(rng, "randrange"):
            raise CoercionError(f"random_element takes a random.Random, not {type(rng).__name__}")
        return self.element(self.value_at(rng.randrange(self.order)))
