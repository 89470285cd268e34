"""Vectors: immutable sequences of raw values, handled in bulk."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from itertools import chain, repeat
from typing import Any, Generic, Literal, TypeAlias

import attrs

from symcore.engine.cost import Costs
from symcore.engine.dispatching import dispatch
from symcore.engine.loading import vector_forms
from symcore.errors import NoAlgorithmError
from symcore.generics import T

ByteOrder: TypeAlias = Literal["big", "little"]


class Vectors(Generic[T]):
    """The bulk operations on one ring's vectors. Here a vector is a tuple.

    A packed form overrides these methods. Its vectors have `len`, indexing, slicing with any
    step, iteration, `==`, and the hash of the equal tuple; `PackedVector` supplies most of that.
    Its methods should also take tuples and lists, which is what algorithms may hand them.
    """

    packed = False
    """Whether bulk operations do no Python work for each entry."""

    scalars: Any = None
    """If the form has them: quicker `mul(a, b)`, `pow(a, n)` for n >= 0, and `inverse(a)`, which
    returns None where it finds none."""

    def __init__(self, ring: Any) -> None:
        self.ring = ring

    def costs(self, bits: int, other_bits: int, /) -> Costs:
        """Return what these operations take. Where entries grow, two factors have these bits."""
        stated: Costs = self.ring.value_costs(bits, other_bits)
        if not self.packed:
            return stated
        return attrs.evolve(stated, call=300, add=1, scale=2, step=2)  # compiled, at a guess

    @property
    def entry_bits(self) -> Callable[[Sequence[T]], int] | None:
        """The function that tells the usual bits of a vector's entries, if they can grow."""
        ring = self.ring
        if ring.order is not None or not ring.is_exact:
            return None
        try:
            (bit_size := ring.bit_size)(ring.one)
        except NoAlgorithmError:
            return None
        return lambda a: max(bit_size(a[0]), bit_size(a[len(a) - 1 >> 1])) if a else 0

    def pack(self, values: Iterable[T], /) -> Sequence[T]:
        """Make a vector of raw values."""
        return tuple(values)

    def from_ints(self, integers: Any, /) -> Sequence[T]:
        """Make a vector of the images of Python integers, or of a NumPy integer array."""
        plain = integers.tolist() if hasattr(integers, "tolist") else integers
        return self.pack(map(self.ring.from_int, plain))

    def zeros(self, count: int, /) -> Sequence[T]:
        """Make a vector of zeros."""
        return (self.ring.zero,) * count

    def add(self, a: Sequence[T], b: Sequence[T], /) -> Sequence[T]:
        """Add entry by entry, as if the shorter went on with zeros."""
        return (*map(self.ring.add, a, b), *a[len(b) :], *b[len(a) :])

    def sub(self, a: Sequence[T], b: Sequence[T], /) -> Sequence[T]:
        """Subtract entry by entry, as if the shorter went on with zeros."""
        return (*map(self.ring.sub, a, b), *a[len(b) :], *map(self.ring.neg, b[len(a) :]))

    def neg(self, a: Sequence[T], /) -> Sequence[T]:
        """Negate each entry."""
        return tuple(map(self.ring.neg, a))

    def scale(self, a: Sequence[T], factor: T, /) -> Sequence[T]:
        """Multiply each entry by a raw value."""
        return tuple(map(self.ring.mul, a, repeat(factor)))

    def pointwise(self, a: Sequence[T], b: Sequence[T], /) -> Sequence[T]:
        """Multiply entry by entry, as far as the shorter goes."""
        return tuple(map(self.ring.mul, a, b))

    def dot(self, a: Sequence[T], b: Sequence[T], /) -> T:
        """Return the sum of the entries of `pointwise(a, b)`."""
        return self.ring.dot(a, b)  # type: ignore[no-any-return]

    def shift(self, a: Sequence[T], count: int, /) -> Sequence[T]:
        """Put zeros in front."""
        return self.concat([self.zeros(count), a])

    def resize(self, a: Sequence[T], length: int, /) -> Sequence[T]:
        """Cut to a length, or pad to it with zeros."""
        return a[:length] if length <= len(a) else self.concat([a, self.zeros(length - len(a))])

    def trim(self, a: Sequence[T], /) -> Sequence[T]:
        """Drop the zeros at the end."""
        end, zero = len(a), self.ring.zero
        while end and a[end - 1] == zero:
            end -= 1
        return a[:end]

    def reverse(self, a: Sequence[T], /) -> Sequence[T]:
        """Put the last entry first."""
        return a[::-1]

    def concat(self, parts: Sequence[Sequence[T]], /) -> Sequence[T]:
        """Lay vectors end to end."""
        return tuple(chain.from_iterable(parts))

    def interleave(self, columns: Sequence[Sequence[T]], /) -> Sequence[T]:
        """Take one entry from each of several equally long vectors in turn."""
        return tuple(chain.from_iterable(zip(*columns, strict=True)))

    def overlap_add(self, parts: Sequence[Sequence[T]], stride: int, /) -> Sequence[T]:
        """Return the sum of parts[i] shifted by i * stride."""
        total: list[T] = []
        for index, part in enumerate(parts):
            if len(part):
                start = index * stride
                total += self.zeros(start - len(total))
                stop = start + len(part)
                total[start:stop] = self.add(total[start:stop], part)
        return tuple(total)

    def take(self, a: Sequence[T], places: Sequence[int], /) -> Sequence[T]:
        """Return the entries at some places, which count from 0."""
        return self.pack(list(map(a.__getitem__, places)))

    def sum_at(self, a: Sequence[T], places: Sequence[int], length: int, /) -> Sequence[T]:
        """Start from so many zeros, and add each entry at its own place."""
        zero, add = self.ring.zero, self.ring.add
        total = [zero] * length
        for place, entry in zip(places, a, strict=True):
            total[place] = entry if total[place] is zero else add(total[place], entry)
        return self.pack(total)

    def support(self, a: Sequence[T], /) -> Sequence[int]:
        """Return the places of the entries other than 0."""
        zero = self.ring.zero
        return tuple([place for place, entry in enumerate(a) if entry != zero])

    def exact_div(self, a: Sequence[T], divisor: T, /) -> Sequence[T]:
        """Divide each entry exactly by a raw value."""
        return self.pack(list(map(self.ring.exact_div, a, repeat(divisor))))

    def content(self, a: Sequence[T], start: T, /) -> T:
        """Return the gcd of a raw value and all the entries, in a ring that has gcds."""
        gcd, one = dispatch("gcd", self.ring), self.ring.one
        for entry in sorted(a, key=self.ring.length) or [self.ring.zero]:
            if (start := gcd(start, entry)) == one:
                break
        return start

    def from_bytes(self, data: bytes, width: int, byteorder: ByteOrder, /) -> Sequence[T] | None:
        """In a finite ring, read indices of `width` bytes each. Return None if one is too large."""
        starts, ring = range(0, len(data) - width + 1, width), self.ring
        indices = [int.from_bytes(data[i : i + width], byteorder) for i in starts]
        if max(indices, default=0) >= ring.order:
            return None
        return self.pack(list(map(ring.value_at, indices)))

    def to_bytes(self, a: Sequence[T], width: int, byteorder: ByteOrder, /) -> bytes:
        """Undo `from_bytes`. Raise `OverflowError` for an index that does not fit the width."""
        return b"".join([self.ring.index_of(x).to_bytes(width, byteorder) for x in a])

    def for_quotient(self, ring: Any, modulus: Sequence[T], storage: str, /) -> Vectors | None:
        """Offer a form for `ring`, the polynomials over this ring modulo a monic one.

        `storage` says what its raw values are: a trimmed vector (`"remainder"`), a tuple of two
        coefficients (`"pair"`), or the number that has the coefficients for digits (`"index"`).
        """
        return None

    # What follows is written on the operations above, so packed forms inherit it.

    def powers(self, base: T, count: int, /) -> Sequence[T]:
        """Return 1, base, base^2, ..., `count` in all."""
        result = self.pack([self.ring.one])
        while len(result) < count:
            result = self.concat([result, self.scale(result[: count - len(result)], base)])
            base = self.ring.mul(base, base)
        return result[:count]

    def linear_map(
        self, rows: Sequence[Sequence[T]], length: int, /
    ) -> Callable[[Sequence[T]], Sequence[T]]:
        """Return the map from weights to the weighted sum of some rows, resized to `length`."""
        rows = [self.resize(row, length) for row in rows]
        if self.packed or not rows:
            return lambda weights: self.resize(
                self.overlap_add(list(map(self.scale, rows, weights)), 0), length
            )
        # By columns, so that the ring can reduce once for each sum.
        columns = list(zip(*rows, strict=True))
        return lambda weights: self.pack([self.dot(weights, column) for column in columns])

    def mix_rows(self, weights: Sequence[T], a: Sequence[T], rows: int, /) -> Sequence[T]:
        """Cut a into so many rows, and lay their weighted sums end to end: a matrix product."""
        width = len(a) // rows
        combine = self.linear_map([a[i : i + width] for i in range(0, len(a), width)], width)
        return self.concat([combine(weights[i : i + rows]) for i in range(0, len(weights), rows)])

    def inverses(self, a: Sequence[T], /) -> Sequence[T]:
        """Invert each entry, with one inversion in all: 1/x = y / (xy)."""
        half = len(a) // 2
        if not half:
            return self.pack([self.ring.inverse(x) for x in a])
        low, high = a[:half], a[half : 2 * half]
        both = self.inverses(self.concat([self.pointwise(low, high), a[2 * half :]]))
        return self.concat([self.pointwise(both, high), self.pointwise(both, low), both[half:]])

    def quotients(self, a: Sequence[T], b: Sequence[T], /) -> Sequence[T]:
        """Divide entry by entry, as far as the shorter goes, if the divisors are units."""
        return self.pointwise(a, self.inverses(b[: len(a)]))


def vectors_for(ring: Any) -> Vectors[T]:
    """Return the best form of vectors that plugins offer for a ring."""
    offers = (form.build(ring) for form in vector_forms(type(ring)))
    return next((offer for offer in offers if offer is not None), None) or Vectors(ring)
