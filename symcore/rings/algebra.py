"""Rings built on another ring by adjoining named generators."""

import itertools
import random
from abc import abstractmethod
from collections.abc import Callable, Iterable, Mapping
from functools import reduce
from typing import Any, ClassVar

from symcore.caching import cached
from symcore.edge.coercion import convert, embedding
from symcore.errors import ArgumentError, CoercionError, shorten
from symcore.ground.limits import check_limit
from symcore.ground.tokens import is_name
from symcore.rings.base import E, Ring, T, fold_balanced
from symcore.rings.printing import format_terms

Exponents = tuple[int, ...]


class Algebra(Ring[T, E]):
    """A ring whose values are sums of terms: a coefficient from `base` times powers of `names`.

    From `terms` and `from_terms` it gets text, hashing, coercion and samples.
    """

    base: Ring

    is_free: ClassVar[bool] = False
    """Whether the generators satisfy no relation."""

    @property
    @abstractmethod
    def names(self) -> tuple[str, ...]:
        """The names of the generators."""

    @abstractmethod
    def terms(self, a: T, /) -> Iterable[tuple[Exponents, Any]]:
        """Yield the exponents and raw coefficient of each term but 0, the leading one first."""

    @abstractmethod
    def from_terms(self, terms: Mapping[Exponents, Any], /) -> T:
        """Return the sum of terms, given in any order, with any natural numbers as exponents."""

    def constant(self, coefficient: Any, /) -> T:
        """Return the image of a raw value of `base`."""
        return self.from_terms({(0,) * len(self.names): coefficient})

    def to_constant(self, a: T, /) -> Any:
        """Undo `constant`, or return None."""
        terms = iter(self.terms(a))
        exponents, coefficient = next(terms, ((), self.base.zero))
        return None if any(exponents) or next(terms, None) else coefficient

    def as_constant(self, a: T, /) -> Any:
        """Return a as an element of `base`, if it is a constant."""
        constant = self.to_constant(a)
        return None if constant is None else self.base.element(constant)

    @cached
    def gens(self) -> tuple[E, ...]:
        """The generators, as elements."""
        count = len(self.names)
        units = [tuple(int(i == j) for j in range(count)) for i in range(count)]
        return tuple(self.element(self.from_terms({unit: self.base.one})) for unit in units)

    @property
    def gen(self) -> E:
        """The generator, if there is just one."""
        if len(self.names) != 1:
            raise ArgumentError(f"{self} has {len(self.names)} generators; use .gens")
        return self.gens[0]

    def from_int(self, n: int, /) -> T:
        """Return a constant."""
        return self.constant(self.base.from_int(n))

    def from_float(self, number: Any, /) -> T:
        """Return a constant, if `base` takes floats."""
        return self.constant(self.base.from_float(number))

    @property
    def characteristic(self) -> int | None:
        """That of `base`."""
        return self.base.characteristic

    @property
    def is_exact(self) -> bool:
        """That of `base`."""
        return self.base.is_exact

    @property
    def has_text(self) -> bool:
        """That of `base`."""
        return self.base.has_text

    def map_coefficients(self, function: Callable[[Any], Any], source: "Algebra", a: Any, /) -> T:
        """Carry a over from a ring with the same generators, through a map of raw coefficients."""
        return self.from_terms({e: function(c) for e, c in source.terms(a)})

    def divider(self, n: int, /) -> Callable[[T], T] | None:
        """Return division by n, coefficient by coefficient."""
        divide = self.base.divider(n)
        return (lambda a: self.map_coefficients(divide, self, a)) if divide else None

    def format(self, a: T, /) -> str:
        """Write a, leading term first."""
        return self.with_order_term(format_terms(self.base.format, self.names, self.terms(a)), a)

    def with_order_term(self, text: str, a: T, /) -> str:
        """Complete the text of a's terms, if it has unknown ones too."""
        return text

    def order_term(self, name: str | None, exponent: int, /) -> T | None:
        """Return that of `base`, as a constant."""
        inner = self.base.order_term(name, exponent)
        return None if inner is None else self.constant(inner)

    def symbols(self) -> Mapping[str, T]:
        """Return the generators of this ring and of those below it."""
        return self._symbols

    @cached
    def _symbols(self) -> Mapping[str, T]:
        inherited = {name: self.constant(value) for name, value in self.base.symbols().items()}
        return inherited | {
            name: convert(self, g) for name, g in zip(self.names, self.gens, strict=True)
        }

    def embedding(self, source: Ring, /) -> Callable[[Any], T] | None:
        """Return the map through `base`, if there is one."""
        inner = embedding(source, self.base)
        return (lambda a: self.constant(inner(a))) if inner else None

    def from_element(self, source: Ring, a: Any, /) -> T | None:
        """Convert to or from a polynomial ring, matching generators by name."""
        if not isinstance(source, Algebra):
            return None
        if (constant := source.as_constant(a)) is not None:
            return convert(self, constant)  # type: ignore[no-any-return]
        is_below = generator_names(source).isdisjoint(self.names)
        if is_below and generator_names(self.base).issuperset(source.names):
            return self.constant(convert(self.base, source.element(a)))
        if source.names == self.names and (source.is_free or self.is_free):
            return self.map_coefficients(
                lambda c: convert(self.base, source.base.element(c)), source, a
            )
        if not set(source.names) <= generator_names(self) or not source.is_free:
            return None
        images = [self.symbols()[name] for name in source.names]
        terms: list[T] = [
            reduce(
                self.mul, map(self.pow, images, exponents), convert(self, source.base.element(c))
            )
            for exponents, c in source.terms(a)
        ]
        return fold_balanced(self.add, terms)

    def to_number(self, a: T, /) -> Any:
        """Return the Python number of a constant."""
        constant = self.to_constant(a)
        return None if constant is None else self.base.to_number(constant)

    def hash(self, a: T, /) -> int:
        """Hash by the coefficients, so that an element hashes alike in each ring that has it."""
        constant, base = self.to_constant(a), self.base
        if constant is not None:
            return base.hash(constant)
        return hash(tuple((exponents, base.hash(c)) for exponents, c in self.terms(a)))

    def bit_size(self, a: T, /) -> int:
        """Return the sum of the sizes of the coefficients."""
        if self.order is not None:
            return super().bit_size(a)
        return sum(self.base.bit_size(c) for _, c in self.terms(a))

    def sample(self, rng: random.Random, size: int, /) -> T:
        """Draw a few terms of low degree."""
        count = rng.randint(1, 3)
        monomials = [tuple(rng.randrange(3) for _ in self.names) for _ in range(count)]
        return self.from_terms({each: self.base.sample(rng, size) for each in monomials})


def check_generators(base: object, names: Iterable[object]) -> None:
    """Refuse a base that is no ring, and names that text could not tell apart."""
    if not isinstance(base, Ring):
        raise CoercionError(f"the base must be a ring, not {type(base).__name__}")
    taken, depth, below = generator_names(base), 1, base
    while isinstance(below, Algebra):
        depth, below = depth + 1, below.base
    check_limit("nesting", depth)
    for name in names:
        if not isinstance(name, str) or not is_name(name):
            raise ArgumentError(f"{shorten(repr(name))} cannot be the name of a generator")
        if name in taken:
            raise ArgumentError(f"two generators cannot both be named {name!r} (over {base})")
        taken.add(name)


def generator_names(ring: Ring) -> set[str]:
    """Return the names that a ring's text can use."""
    if isinstance(ring, Algebra):
        return {*ring.names, *generator_names(ring.base)}
    return set(ring.symbols())


def fresh_name(ring: Ring) -> str:
    """Return a name for a generator over a ring."""
    taken = generator_names(ring)
    names = itertools.chain("xyzt", (f"x{number}" for number in itertools.count()))
    return next(name for name in names if name not in taken)
