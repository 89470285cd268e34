"""Values to test on. Small ones come first, so that the first counter-example is small."""

import inspect
import itertools
import random
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any

from symcore.caching import cached
from symcore.edge.coercion import convert
from symcore.engine.declarations import ArgumentKind, Operation
from symcore.errors import SymcoreError
from symcore.rings.abilities import IntegerLift
from symcore.rings.algebra import Algebra
from symcore.rings.base import Ring
from symcore.rings.polynomial_algebra import PolynomialAlgebra

_BITS = (1, 1, 2, 2, 3, 3, 3, 4, 4, 6, 8, 8, 16, 32, 64, 70)
_SHORT = ((0, 0), (0, 2), (1, 0), (1, 1), (2, 1), (2, 2), (2, 3), (3, 3), (4, 2), (4, 3), (5, 4))
_LONGER = ((7, 7), (9, 4), (3, 11), (16, 16), (17, 15), (33, 6), (40, 37))
_SIZES, _LARGEST_SIDE = (1, 1, 2, 2, 3, 4, 5), 4
_MOST_TRIED, _FEW_VALUES = 10**4, 12


class Sampler:
    """Draws raw values of a ring, and polynomials over it."""

    def __init__(self, ring: Ring, seed: int, given: Iterable[object] = ()) -> None:
        self.ring, self.rng = ring, random.Random(seed)
        self.given = [convert(ring, each) for each in given]
        simple = [*map(ring.from_int, (0, 1, -1, 2)), *ring.symbols().values(), *self.given]
        self.values = simple + [self.draw(bits) for bits in _BITS]

    @property
    def is_blind(self) -> bool:
        """Whether only the images of integers can be drawn, although there may be more."""
        ring = self.ring
        has_more = self.given or ring.symbols() or type(ring).sample is not Ring.sample
        return not (has_more or isinstance(ring, IntegerLift))

    def draw(self, bits: int) -> Any:
        """Draw one value."""
        ring, value = self.ring, self.ring.sample(self.rng, bits)
        if not self.given:
            return value
        return ring.add(value, ring.mul(self.rng.choice(self.given), ring.sample(self.rng, bits)))

    def tuples(self, arity: int) -> Iterator[tuple[Any, ...]]:
        """Yield arguments for a law, from ever more of the values."""
        yield from itertools.product(self.values[:3], repeat=arity)
        for index, value in enumerate(self.values if arity else ()):
            for place in range(3 if arity > 1 else 1):
                others = self.rng.choices(self.values[: index + 1], k=arity - 1)
                yield (*others[:place], value, *others[place:])

    def calls(self, operation: Operation, ring: Ring) -> Iterator[list[Any]]:
        """Yield arguments for an operation's function, in our ring or polynomials over it."""
        if operation.sample:
            yield from self._declared_calls(operation.sample, ring)
            return
        kinds = _kinds(operation)
        # Over an infinite ring, the coefficients of all but sums and products swell.
        is_cheap = self.ring.order or operation.name in ("add", "mul")
        for lengths in _SHORT + _LONGER * bool(is_cheap):
            pairs = zip(kinds, itertools.cycle(lengths))
            arguments = [self._argument(ring, kind, length, max(lengths)) for kind, length in pairs]
            yield arguments
            if kinds[-1] == "element" and max(lengths) <= 2:  # the only sure units and roots of 1
                yield from ([*arguments[:-1], ring(unit)] for unit in (1, -1))
            if kinds[:2] == ["element", "element"] and lengths[0] in (3, 4, 17):
                a, b, *rest = arguments
                yield from ([a, a, *rest], [a * b, b, *rest], [a * b, b * b, *rest])
                yield from ([*pair, *rest] for pair in self._vanishing(ring, a, b))

    def _declared_calls(self, sample: Callable[..., Any], ring: Ring) -> Iterator[list[Any]]:
        for given, size in itertools.product(dict.fromkeys((ring, self.ring)), _SIZES):
            try:
                arguments = sample(given, size, self._any_element)
            except SymcoreError:  # the ring does not suit
                continue
            yield list(arguments)

    def _any_element(self, ring: Ring, length: int = 2) -> Any:
        if ring == self.ring or (
            isinstance(ring, PolynomialAlgebra) and ring.base == self.ring and len(ring.names) == 1
        ):
            return self._element(ring, length)
        return ring.element(ring.sample(self.rng, 3))

    def _vanishing(self, ring: Ring, a: Any, b: Any) -> Iterator[tuple[Any, Any]]:
        """Yield operands whose leading terms cancel in a sum, or have the product 0."""
        yield a, 1 - a
        if ring != self.ring and isinstance(ring, Algebra):
            top = ring.gens[0] ** ring.length(a.value)
            for pair in self._zero_divisors:
                u, v = (ring.element(ring.constant(each)) for each in pair)
                yield from ((u * top + a, v * top * top + b), (u * a, v * b))

    @cached
    def _zero_divisors(self) -> list[tuple[Any, Any]]:
        """Up to two pairs of values other than 0 whose product is 0."""
        ring, n = self.ring, self.ring.characteristic or 1
        divisors = [d for d in range(2, min(n, _MOST_TRIED)) if n % d == 0][:1]
        pairs = [(ring.from_int(d), ring.from_int(n // d)) for d in divisors]
        nonzero = [each for each in self.values[:_FEW_VALUES] if not ring.is_zero(each)]
        products = itertools.combinations_with_replacement(nonzero, 2)
        return [*pairs, *(pair for pair in products if ring.is_zero(ring.mul(*pair)))][:2]

    def _argument(self, ring: Ring, kind: ArgumentKind, length: int, count: int) -> Any:
        if callable(kind):
            side = range(min(count, _LARGEST_SIDE))
            return kind(ring, [[self._element(ring, 2) for _ in side] for _ in side])
        if kind == "name":
            return next(iter(ring.symbols()), "x")
        if kind == "ring":
            return ring
        if kind == "integer":
            return self.rng.randint(count // 2, count + 2)
        if kind == "element":
            return self._element(ring, length)
        if kind == "elements" or not isinstance(ring, Algebra):
            return [self._element(ring, 2) for _ in range(count)]
        draw = self.draw if ring.base == self.ring else Sampler(ring.base, count).draw
        return [ring.base.element(draw(4)) for _ in range(count)]

    def _element(self, ring: Any, length: int) -> Any:
        if ring == self.ring:
            return ring.element(self.draw(length * length) if length else ring.zero)
        terms = {(k,): self.draw(3) for k in range(length)}
        for end, share in ((0, 0.4), (length - 1, 0.7)):  # divisions need a unit at one end
            if length and self.rng.random() < share:
                terms[end,] = self.ring.one
        return ring.element(ring.from_terms(terms))


def _kinds(operation: Operation) -> Sequence[ArgumentKind]:
    """Return the kind of each argument that an operation's function needs."""
    assert operation.function
    count = 0
    for parameter in inspect.signature(operation.function).parameters.values():
        if parameter.kind is parameter.VAR_POSITIONAL:
            count += 2
        elif parameter.default is parameter.empty and parameter.kind is not parameter.VAR_KEYWORD:
            count += 1
    return [*operation.arguments, *[operation.arguments[-1]] * count][:count]
