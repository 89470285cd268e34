"""Protocols that promise more than a ring does. Algorithms are registered against them."""

import random
from abc import abstractmethod
from collections.abc import Callable
from functools import cache
from typing import Any

from symcore.errors import InexactDivisionError
from symcore.rings.abilities import ExactDivision, RootsOfUnity
from symcore.rings.base import E, Ring, T
from symcore.rings.finite import FiniteRing


class IntegralDomain(ExactDivision[T, E]):
    """A ring without zero divisors other than 0, in which 1 is not 0."""

    def inverse(self, a: T, /) -> T:
        """Return 1 / a."""
        try:
            return self.exact_div(self.one, a)
        except InexactDivisionError:
            raise self.not_invertible(a) from None

    def is_zero_divisor(self, a: T, /) -> bool:
        """Tell whether a is 0."""
        return self.is_zero(a)

    def are_associates(self, a: T, b: T, /) -> bool:
        """Tell whether a = u * b for a unit u."""
        if self.is_zero(a) or self.is_zero(b):
            return a == b
        try:
            return self.is_unit(self.exact_div(a, b))
        except InexactDivisionError:
            return False


class GcdDomain(IntegralDomain[T, E]):
    """An integral domain with gcds: from a method `gcd(a, b)`, or else from the registry."""

    def normal_unit(self, a: T, /) -> T:
        """Return the unit u for which u * a is the normal form among a's associates; 1 for 0.

        With this default, gcds are right up to a unit.
        """
        return self.one

    def normalize(self, a: T, /) -> T:
        """Return the normal form of a."""
        unit = self.normal_unit(a)
        return a if unit == self.one else self.mul(a, unit)


class EuclideanDomain(GcdDomain[T, E]):
    """A domain with division with remainder."""

    @abstractmethod
    def divrem(self, a: T, b: T, /) -> tuple[T, T]:
        """Return (q, r) with a = q * b + r, where r is 0 or smaller than b. b is not 0."""

    @abstractmethod
    def euclidean_size(self, a: T, /) -> int:
        """Return the natural number by which remainders are smaller. a is not 0."""

    def exact_div(self, a: T, b: T, /) -> T:
        """Return the only q with a = q * b, or raise."""
        if self.is_zero(b):
            raise self.not_invertible(b)
        quotient, remainder = self.divrem(a, b)
        if not self.is_zero(remainder):
            raise self.not_divisible(a, b)
        return quotient


class FieldLike(Ring[T, E]):
    """A ring that algorithms may treat as a field until they meet a non-unit.

    Every non-unit is a zero divisor, and `inverse` raises `NotInvertibleError` for it.
    """

    @abstractmethod
    def inverse(self, a: T, /) -> T:
        """Return 1 / a."""

    def is_zero_divisor(self, a: T, /) -> bool:
        """Tell whether a is not a unit."""
        return not self.is_unit(a)


class Field(EuclideanDomain[T, E], FieldLike[T, E]):
    """A ring in which everything but 0 has an inverse."""

    @abstractmethod
    def inverse(self, a: T, /) -> T:
        """Return 1 / a, or raise `self.not_invertible(a)` for 0."""

    def exact_div(self, a: T, b: T, /) -> T:
        """Return a / b."""
        if self.is_zero(b):
            raise self.not_invertible(b)
        return self.mul(a, self.inverse(b))

    def divider(self, n: int, /) -> Callable[[T], T] | None:
        """Return division by n, unless n is 0 here."""
        return None if self.is_zero(self.from_int(n)) else Ring.divider(self, n)

    def divrem(self, a: T, b: T, /) -> tuple[T, T]:
        """Return (a / b, 0)."""
        return self.exact_div(a, b), self.zero

    def euclidean_size(self, a: T, /) -> int:
        """Return 0: no remainder is ever left."""
        return 0

    def normal_unit(self, a: T, /) -> T:
        """Return 1 / a, as the normal form of a unit is 1."""
        return self.one if self.is_zero(a) else self.inverse(a)


class FiniteField(Field[T, E], RootsOfUnity[T, E], FiniteRing[T, E]):
    """A field with `order` elements, numbered from 0, with 0 and 1 first."""

    @property
    @abstractmethod
    def characteristic(self) -> int:
        """The prime p."""

    @property
    @abstractmethod
    def order(self) -> int:
        """The number of elements, a power of p."""

    def sample(self, rng: random.Random, size: int, /) -> T:
        """Draw a value uniformly."""
        return self.value_at(rng.randrange(self.order))

    def root_of_unity(self, order: int, /) -> T | None:
        """Return a primitive root of unity, if `order` divides the number of units."""
        return self.search_root_of_unity(order, self.order - 1, attempts=None)


@cache
def with_protocols(kind: type[Any], *protocols: type[Any]) -> type[Any]:
    """Return a subclass of `kind` that also makes the promises of `protocols`.

    It serves rings whose nature follows from their parts: R[x] is Euclidean if R is a field.
    """
    needed = [p for p in protocols if not any(p in q.__mro__[1:] for q in (kind, *protocols))]
    if not needed:
        return kind
    return type(kind.__name__, (kind, *needed), {"__module__": kind.__module__})
