"""The ring: what every domain and every algorithm has in common."""

from __future__ import annotations

import random
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import reduce
from typing import TYPE_CHECKING, Any, ClassVar, Generic

from symcore.caching import cached
from symcore.edge.coercion import convert, refuse_float
from symcore.edge.element import Element
from symcore.edge.pairs import make_element
from symcore.engine.cost import Costs
from symcore.engine.dispatching import dispatch
from symcore.engine.keys import RingKey
from symcore.engine.ring_names import adjoin
from symcore.errors import (
    InexactDivisionError,
    NoAlgorithmError,
    NotInvertibleError,
    UndecidedDivisionError,
    shorten,
)
from symcore.generics import Defaults
from symcore.generics import E as E
from symcore.generics import T as T
from symcore.ground.limits import check_limit
from symcore.hints import Brackets
from symcore.rings.vectors import Vectors, vectors_for


class Ring(RingKey, Defaults, Brackets[E], ABC, Generic[T, E]):
    """A commutative ring with 1: an immutable object, equal by value.

    Its methods work on raw values, which are immutable, hashable and canonical: equal elements
    have equal raw values. Define `from_int`, `add`, `neg` and `mul`; the rest has defaults.
    For type checkers, `Ring[T, E]` has raw values of type T and elements of type E.
    """

    element_class: ClassVar[type[Element]] = Element
    """A subclass of `Element` gives the elements more methods."""

    # Arithmetic.

    @abstractmethod
    def from_int(self, n: int, /) -> T:
        """Return the image of an integer."""

    @abstractmethod
    def add(self, a: T, b: T, /) -> T:
        """Return a + b."""

    @abstractmethod
    def neg(self, a: T, /) -> T:
        """Return -a."""

    @abstractmethod
    def mul(self, a: T, b: T, /) -> T:
        """Return a * b."""

    @cached
    def zero(self) -> T:
        """The raw value 0."""
        return self.from_int(0)

    @cached
    def one(self) -> T:
        """The raw value 1."""
        return self.from_int(1)

    def is_zero(self, a: T, /) -> bool:
        """Tell whether a is 0."""
        return a == self.zero

    def sub(self, a: T, b: T, /) -> T:
        """Return a - b."""
        return self.add(a, self.neg(b))

    def mul_int(self, a: T, n: int, /) -> T:
        """Return n * a, for an integer n."""
        return self.mul(a, self.from_int(n))

    def dot(self, xs: Iterable[T], ys: Iterable[T], /) -> T:
        """Return the sum of the products of pairs, as far as the shorter goes."""
        products = map(self.mul, xs, ys)
        return reduce(self.add, products, next(products, self.zero))

    def pow(self, a: T, n: int, /) -> T:
        """Return a^n, by repeated squaring."""
        if n < 0:
            a, n = self.inverse(a), -n
        check_limit("bits", self.power_bits(a, n))
        return power(self.mul, a, n) if n else self.one

    # Division. "There is none" is a NotInvertibleError; "cannot tell" is a NoAlgorithmError.

    def inverse(self, a: T, /) -> T:
        """Return 1 / a."""
        if a in (self.one, self.neg(self.one)):
            return a
        if self.is_zero(a):
            raise self.not_invertible(a)
        raise NoAlgorithmError(f"cannot invert {self.describe(a)}: {self} defines no inverse()")

    def exact_div(self, a: T, b: T, /) -> T:
        """Return the only q with a = q * b, or raise."""
        try:
            return self.mul(a, self.inverse(b))
        except NotInvertibleError as error:
            if self.is_zero(b) or a == self.one:
                raise
            raise self.undecided(a, b, error) from None

    def remainder_of(self, a: T, b: T, /) -> T:
        """Return a % b, for b other than 0."""
        return dispatch("divrem", self)(a, b)[1]  # type: ignore[no-any-return]

    def divider(self, n: int, /) -> Callable[[T], T] | None:
        """Return the function that undoes `mul_int(a, n)`, or None if there is no such thing."""
        try:
            modulus = self.characteristic
            inverse = (
                self.from_int(pow(n, -1, modulus)) if modulus else self.inverse(self.from_int(n))
            )
        except (ValueError, NotInvertibleError, NoAlgorithmError):
            return None
        return lambda a: self.mul(a, inverse)

    def is_unit(self, a: T, /) -> bool:
        """Tell whether a has an inverse."""
        try:
            self.inverse(a)
        except NotInvertibleError:
            return False
        return True

    def is_zero_divisor(self, a: T, /) -> bool:
        """Tell whether a * b = 0 for some b other than 0. This makes 0 a zero divisor."""
        if self.is_unit(a):
            return False
        if self.is_zero(a) or self.order is not None:
            return True
        raise NoAlgorithmError(f"{self} defines no is_zero_divisor()")

    def is_nilpotent(self, a: T, /) -> bool:
        """Tell whether some power of a is 0."""
        if self.order is not None:  # each power at least halves the ideal, until it settles
            return self.is_zero(self.pow(a, self.order.bit_length()))
        if self.is_zero(a) or not self.is_zero_divisor(a):
            return self.is_zero(a)
        raise NoAlgorithmError(f"{self} defines no is_nilpotent()")

    def are_associates(self, a: T, b: T, /) -> bool:
        """Tell whether a = u * b for a unit u."""
        if a in (b, self.neg(b)):
            return True
        if self.is_unit(a) or self.is_unit(b):
            return self.is_unit(a) and self.is_unit(b)
        raise NoAlgorithmError(f"{self} defines no are_associates()")

    def not_invertible(self, a: T, /, factor: object = None) -> NotInvertibleError:
        """Build the error for a non-unit."""
        if self.is_zero(a):
            return NotInvertibleError(f"division by zero in {self}", factor)
        return NotInvertibleError(f"{self.describe(a)} is not invertible in {self}", factor)

    def not_divisible(self, a: T, b: T, /) -> InexactDivisionError:
        """Build the error for a division that leaves a remainder."""
        return InexactDivisionError(
            f"{self.describe(b)} does not divide {self.describe(a)} in {self}"
        )

    def undecided(self, a: T, b: T, cause: NotInvertibleError, /) -> NotInvertibleError:
        """Build the error for a division that a non-unit has stopped, which proves nothing."""
        quotient = f"{self.describe(a)} by {self.describe(b)}"
        reason = str(cause).partition(", so ")[0]
        return UndecidedDivisionError(
            f"{reason}, so there is no telling the quotient of {quotient} in {self}", cause.factor
        )

    def check_divisor(self, b: T, /) -> None:
        """Refuse to divide by 0, unless it is 1."""
        if self.is_zero(b) and not self.is_zero(self.one):
            raise self.not_invertible(b)

    # Facts about the ring, and sizes of its values.

    @property
    def characteristic(self) -> int | None:
        """The least n > 0 with n = 0 in the ring; 0 if there is none; None if unknown."""
        return None

    @property
    def order(self) -> int | None:
        """The number of elements; None if infinite or unknown."""
        return None

    @property
    def is_integers(self) -> bool:
        """Whether this is the ring of integers, which maps to every ring."""
        return False

    def bit_size(self, a: T, /) -> int:
        """Return the number of bits that it takes to write a."""
        if self.order is None:
            raise NoAlgorithmError(f"{self} defines no bit_size()")
        return (self.order - 1).bit_length()

    def power_bits(self, a: T, n: int, /) -> float:
        """Estimate the bits of a^n, and raise `LimitError` if a limit of this ring forbids it."""
        return self.order.bit_length() if self.order else 1

    def value_costs(self, bits: int, other_bits: int, /) -> Costs:
        """Return the costs of tuples of values. Where values grow, two factors have these bits."""
        has_own_dot = type(self).dot is not Ring.dot  # which saves two calls for each term
        return Costs(step=150) if has_own_dot else Costs()

    def sample(self, rng: random.Random, size: int, /) -> T:
        """Draw a value for tests and benchmarks. Its parts have about `size` bits."""
        parts = [self.one, *self.symbols().values()]
        return self.dot([self.from_int(rng.randint(-(2**size), 2**size)) for _ in parts], parts)

    # Text.

    @property
    def has_text(self) -> bool:
        """Whether what `format` writes reads back. Overriding `format` promises that it does."""
        return type(self).format is not Ring.format

    def format(self, a: T, /) -> str:
        """Write a with integers, `symbols` and + - * / ^, as in `3*w - 1`."""
        return repr(a)

    def symbols(self) -> Mapping[str, T]:
        """Return the names that text can use, with their raw values."""
        return {}

    def order_term(self, name: str | None, exponent: int, /) -> T | None:
        """Return what text calls O(name^exponent), or O(1), if values can have unknown terms."""
        return None

    def describe(self, a: T, /) -> str:
        """Write a for a message, shortened if it is long."""
        return shorten(self.format(a)) if self.length(a) <= 1000 else "a very long value"

    # Maps into and out of the ring.

    def embedding(self, source: Ring, /) -> Callable[[Any], T] | None:
        """Return the canonical map from another ring, if any. The one from ZZ goes unsaid."""
        return None

    def extended_to(self, other: Ring, /) -> Ring | None:
        """Return a ring like this one that also takes `other`, as QQ[x] is for ZZ[x] and QQ."""
        return None

    def to_number(self, a: T, /) -> Any:
        """Return the canonical Python number that equals a, or None."""
        return 0 if self.is_zero(a) else 1 if a == self.one else None

    def as_constant(self, a: T, /) -> Any:
        """Return a as an element of the ring that this one is built on, or None."""
        return None

    def as_fraction(self, a: T, /) -> tuple[Any, Any] | None:
        """Return a as the quotient of two elements of a smaller ring, or None."""
        return None

    def from_float(self, number: Any, /) -> T:
        """Convert a floating-point number. Exact rings refuse."""
        raise refuse_float(self, number)

    def from_element(self, source: Ring, a: Any, /) -> T | None:
        """Convert on request where there is no canonical map, or return None."""
        return None

    def from_other(self, value: object, /) -> T | None:
        """Convert a value that is neither number, text nor element, or return None."""
        return None

    def hash(self, a: T, /) -> int:
        """Hash a, like its Python number if it has one."""
        number = self.to_number(a)
        return hash(a if number is None else number)

    def hash_all(self, values: Sequence[T], /) -> int:
        """Hash a vector as the tuple of its entries' hashes does."""
        return hash(tuple(map(self.hash, values)))

    def to_plain(self, a: T, /) -> object:
        """Return a as it is stored in a pickle."""
        return a

    def from_plain(self, plain: Any, /) -> T:
        """Undo `to_plain`."""
        return plain  # type: ignore[no-any-return]

    # The edge, where users meet the ring.

    def element(self, a: T, /) -> E:
        """Wrap a raw value."""
        return make_element(self, a)  # type: ignore[no-any-return]

    def __call__(self, value: object = 0, /) -> E:
        """Make an element from a number, text, another ring's element, or coefficients."""
        return make_element(self, convert(self, value))  # type: ignore[no-any-return]

    if not TYPE_CHECKING:  # they see that of Brackets

        def __getitem__(self, names: str | Sequence[str], /) -> Any:
            """Adjoin generators, as in `ring["x"]` or `ring["x,y"]`."""
            return adjoin(self, names)

    __iter__ = None  # else Python would iterate through __getitem__

    @cached
    def vectors(self) -> Vectors[T]:
        """Bulk operations on sequences of this ring's values."""
        return vectors_for(self)

    def __getstate__(self) -> object:
        kind = type(self)
        return {k: v for k, v in vars(self).items() if not isinstance(getattr(kind, k, 0), cached)}


def power(multiply: Callable[[T, T], T], a: T, n: int) -> T:
    """Return a^n for n > 0 by repeated squaring, from the highest bit of n down."""
    result = a
    for bit in bin(n)[3:]:
        result = multiply(result, result)
        if bit == "1":
            result = multiply(result, a)
    return result


def fold_balanced(combine: Callable[[T, T], T], values: Sequence[T]) -> T:
    """Combine one or more values up a binary tree, so that operands have like sizes."""
    while len(values) > 1:
        values = [*map(combine, values[::2], values[1::2]), *values[len(values) & ~1 :]]
    return values[0]
