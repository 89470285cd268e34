"""Vectors of fractions, as packed numerators over one denominator.

A sum or product then takes a few gcds in all, instead of one for each entry. Where the common
denominator would dwarf the entries' own, as for 1, 1/2, 1/3, ..., the vector is a tuple.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import repeat
from typing import Any

import attrs

import symcore as sc

_SHORT = 2  # so few values are not worth packing for their own sake
_FREE_BITS = 256  # over a denominator of this size, the entries are still quick to read
_KEPT_BITS = 768  # and over one of this, they take less room than the objects of fractions
_MOST_GIVEN_BITS = 1024  # for values that come in lowest terms, and would need gcds to be read
_MOST_BITS = 2**14
_SAMPLES = 4


class PackedFractions(sc.PackedVector[Any]):
    """The numerators[i] / denominator. A slice need not have the least denominator."""

    __slots__ = ("_values", "denominator", "form", "numerators")

    def __init__(self, form: "FractionVectors", numerators: Any, denominator: Any) -> None:
        self.form, self.numerators, self.denominator = form, numerators, denominator
        self._values: tuple[Any, ...] | None = None

    def __len__(self) -> int:
        return len(self.numerators)

    def __getitem__(self, key: Any) -> Any:
        if type(key) is slice:
            return PackedFractions(self.form, self.numerators[key], self.denominator)
        if self._values:
            return self._values[key]
        if (numerator := self.numerators[key]) == self.denominator:  # the usual leading term
            return self.form.ring.one
        return self.form.join(numerator, self.denominator)

    def __iter__(self) -> Iterator[Any]:
        form = self.form
        if form.size(self.denominator) <= _FREE_BITS:
            return iter(form.join_all(self.numerators, self.denominator))
        if not self._values:  # these gcds are too dear to repeat
            self._values = tuple(form.join_all(self.numerators, self.denominator))
        return iter(self._values)

    def __eq__(self, other: object) -> Any:
        if isinstance(other, PackedFractions | tuple) and len(self.numerators) != len(other):
            return False
        if not isinstance(other, PackedFractions) or other.form.ring != self.form.ring:
            return super().__eq__(other)
        if self.denominator == other.denominator:
            return self.numerators == other.numerators
        scale = self.form.inner.scale
        return scale(self.numerators, other.denominator) == scale(
            other.numerators, self.denominator
        )

    __hash__ = sc.PackedVector.__hash__

    def reduced(self) -> "PackedFractions":
        """Cancel what the denominator shares with all the numerators."""
        form = self.form
        if (common := form.inner.content(self.numerators, self.denominator)) == form.domain.one:
            return self
        numerators = form.inner.exact_div(self.numerators, common)
        return PackedFractions(form, numerators, form.domain.exact_div(self.denominator, common))


class FractionVectors(sc.Vectors[Any]):
    """The form for the field of fractions of a gcd domain, whose own vectors are packed.

    `split` takes a raw value to its numerator and denominator, and `join` takes any such pair back.
    `join_all`, if given, does that for a vector of numerators.
    """

    packed = True

    def __init__(
        self,
        ring: sc.Ring,
        domain: sc.GcdDomain,
        split: Callable[[Any], tuple[Any, Any]],
        join: Callable[[Any, Any], Any],
        join_all: Callable[[Any, Any], Iterable[Any]] | None = None,
    ) -> None:
        super().__init__(ring)
        self.domain, self.split, self.join, self.size = domain, split, join, domain.bit_size
        self.join_all = join_all or (lambda tops, bottom: map(join, tops, repeat(bottom)))
        self.inner, self._one, self._plain = domain.vectors, domain.one, sc.Vectors(ring)

    def costs(self, bits: int, other_bits: int, /) -> sc.Costs:
        stated: sc.Costs = self.ring.value_costs(bits, other_bits)
        inner = self.inner.costs(bits, other_bits)
        add = inner.add + inner.scale  # denominators mostly differ
        call, scalar = 3000 + 4 * inner.call, min(stated.scalar, 300 + 4 * inner.scalar)
        return attrs.evolve(stated, call=call, add=add, scale=add, step=inner.step, scalar=scalar)

    @property
    def entry_bits(self) -> Callable[[Any], int] | None:
        plain, inner = self._plain.entry_bits, self.inner.entry_bits
        if not (plain and inner):
            return plain
        return lambda a: inner(a.numerators) if type(a) is PackedFractions else plain(a)

    def over(self, numerators: Sequence[Any], denominator: Any, /) -> Sequence[Any]:
        """Make the vector of some numerators over one denominator."""
        if denominator == self._one:
            return PackedFractions(self, numerators, denominator)
        if self.size(denominator) > 4 * _MOST_BITS:
            return tuple(self.join_all(numerators, denominator))
        return self.settled(PackedFractions(self, numerators, denominator).reduced())

    def settled(self, a: PackedFractions, /) -> Sequence[Any]:
        """Return a, or its tuple if the denominator dwarfs those of the entries."""
        size = self.size(a.denominator)
        return a if size <= _KEPT_BITS or self._is_shared(a, size) else tuple(a)

    def is_even(self, a: Sequence[Any], /) -> bool:
        """Tell whether a common denominator would not dwarf the entries' own."""
        if type(a) is PackedFractions or len(a) <= _SHORT:
            return True
        return self._common_multiple([(self.split(x)[1], 1) for x in a], 2**62) is not None

    def pack(self, values: Iterable[Any], /) -> Sequence[Any]:
        if type(values) is PackedFractions and values.form is self:
            return values
        values = tuple(values)
        return values if len(values) <= _SHORT else self._packed(values, _MOST_GIVEN_BITS) or values

    def from_ints(self, integers: Any, /) -> Sequence[Any]:
        return PackedFractions(self, self.inner.from_ints(integers), self._one)

    def zeros(self, count: int, /) -> Sequence[Any]:
        return PackedFractions(self, self.inner.zeros(count), self._one)

    def add(self, a: Any, b: Any, /) -> Sequence[Any]:
        if (common := self._aligned((a, b))) is None:
            return self._plain.add(a, b)
        return self.over(self.inner.add(*common[0]), common[1])

    def sub(self, a: Any, b: Any, /) -> Sequence[Any]:
        if (common := self._aligned((a, b))) is None:
            return self._plain.sub(a, b)
        return self.over(self.inner.sub(*common[0]), common[1])

    def neg(self, a: Any, /) -> Sequence[Any]:
        if type(a) is not PackedFractions:
            return self._plain.neg(a)
        return PackedFractions(self, self.inner.neg(a.numerators), a.denominator)

    def scale(self, a: Any, factor: Any, /) -> Sequence[Any]:
        if type(a) is not PackedFractions:
            return self._plain.scale(a, factor)
        top, bottom = self.split(factor)
        return self.over(
            self.inner.scale(a.numerators, top), self.domain.mul(a.denominator, bottom)
        )

    def pointwise(self, a: Any, b: Any, /) -> Sequence[Any]:
        if type(a) is not PackedFractions or type(b) is not PackedFractions:
            return self._plain.pointwise(a, b)
        products = self.inner.pointwise(a.numerators, b.numerators)
        return self.over(products, self.domain.mul(a.denominator, b.denominator))

    def dot(self, a: Any, b: Any, /) -> Any:
        if type(a) is not PackedFractions or type(b) is not PackedFractions:
            return self._plain.dot(a, b)
        total = self.inner.dot(a.numerators, b.numerators)
        return self.join(total, self.domain.mul(a.denominator, b.denominator))

    def shift(self, a: Any, count: int, /) -> Sequence[Any]:
        if type(a) is not PackedFractions:
            return self._plain.shift(a, count)
        return PackedFractions(self, self.inner.shift(a.numerators, count), a.denominator)

    def resize(self, a: Any, length: int, /) -> Sequence[Any]:
        if type(a) is not PackedFractions:
            return self._plain.resize(a, length)
        return PackedFractions(self, self.inner.resize(a.numerators, length), a.denominator)

    def trim(self, a: Any, /) -> Sequence[Any]:
        if type(a) is not PackedFractions:
            return self._plain.trim(a)
        numerators = self.inner.trim(a.numerators)
        return a if numerators is a.numerators else PackedFractions(self, numerators, a.denominator)

    def take(self, a: Any, places: Sequence[int], /) -> Sequence[Any]:
        if type(a) is not PackedFractions:
            return self._plain.take(a, places)
        return PackedFractions(self, self.inner.take(a.numerators, places), a.denominator)

    def sum_at(self, a: Any, places: Sequence[int], length: int, /) -> Sequence[Any]:
        if type(a) is not PackedFractions:
            return super().sum_at(a, places, length)
        return self.over(self.inner.sum_at(a.numerators, places, length), a.denominator)

    def support(self, a: Any, /) -> Sequence[int]:
        if type(a) is not PackedFractions:
            return self._plain.support(a)
        return self.inner.support(a.numerators)

    def concat(self, parts: Sequence[Any], /) -> Sequence[Any]:
        if (common := self._aligned(parts := list(parts))) is None:
            return self._plain.concat(parts)
        return self.over(self.inner.concat(common[0]), common[1])

    def interleave(self, columns: Sequence[Any], /) -> Sequence[Any]:
        if (common := self._aligned(columns := list(columns))) is None:
            return self._plain.interleave(columns)
        return self.over(self.inner.interleave(common[0]), common[1])

    def overlap_add(self, parts: Sequence[Any], stride: int, /) -> Sequence[Any]:
        if (common := self._aligned(parts := list(parts))) is None:
            return self._plain.overlap_add(parts, stride)
        return self.over(self.inner.overlap_add(common[0], stride), common[1])

    def linear_map(self, rows: Sequence[Any], length: int, /) -> Callable[[Any], Sequence[Any]]:
        """Move each row's denominator into its weight, so that the sums take no gcds."""
        inner, plain = self.inner, super().linear_map(rows, length)
        parts = [self._numerators(row) for row in rows]
        if not parts:
            return plain
        table = inner.interleave([inner.resize(numerators, length) for numerators, _ in parts])
        columns = [table[k : k + len(parts)] for k in range(0, len(table), len(parts))]
        scales = [self.join(self._one, denominator) for _, denominator in parts]

        def combine(weights: Any) -> Sequence[Any]:
            factors, denominator = self._numerators(self._plain.pointwise(weights, scales))
            return self.over(
                inner.pack([inner.dot(factors, each) for each in columns]), denominator
            )

        return combine if self.size(self._numerators(scales)[1]) > _FREE_BITS else plain

    def _numerators(self, a: Any) -> tuple[Sequence[Any], Any]:
        """Write any vector over one denominator, however long that is."""
        if type(a) is PackedFractions:
            return a.numerators, a.denominator
        domain, common, pairs = self.domain, self._one, list(map(self.split, a))
        for _, d in pairs:
            common = domain.mul(common, domain.exact_div(d, self.inner.content((d,), common)))
        return self.inner.pack(
            [domain.mul(n, domain.exact_div(common, d)) for n, d in pairs]
        ), common

    def _packed(self, values: Sequence[Any], most_bits: int) -> PackedFractions | None:
        if not values:
            return PackedFractions(self, self.inner.zeros(0), self._one)
        if self.size(self.split(values[-1])[1]) > most_bits:  # in series, the last is the longest
            return None
        tops, bottoms = zip(*map(self.split, values), strict=True)
        if bottoms.count(common := bottoms[0]) == len(bottoms):
            fits = self.size(common) <= most_bits
            return PackedFractions(self, self.inner.pack(tops), common) if fits else None
        if (common := self._common_multiple(list(zip(bottoms, repeat(1))), most_bits)) is None:
            return None
        inner, factors = self.inner, {d: self.domain.exact_div(common, d) for d in set(bottoms)}
        numerators = inner.pointwise(inner.pack(tops), inner.pack(map(factors.get, bottoms)))
        return PackedFractions(self, numerators, common)

    def _aligned(self, vectors: Sequence[Any]) -> tuple[list[Any], Any] | None:
        """Return the numerators over a common denominator, and that; or None for tuples."""
        kinds = set(map(type, vectors))
        if PackedFractions not in kinds:
            return None
        if len(kinds) > 1:
            sizes = [self.size(a.denominator) for a in vectors if type(a) is PackedFractions]
            most = min(_MOST_GIVEN_BITS + 2 * max(sizes), _MOST_BITS)
            vectors = [
                a
                if type(a) is PackedFractions
                else self._packed(a, most if len(a) > _SHORT else _MOST_BITS)
                for a in vectors
            ]
            if any(a is None for a in vectors):
                return None
        if len(denominators := {a.denominator for a in vectors}) == 1:
            return [a.numerators for a in vectors], denominators.pop()
        inner = self.inner
        counted = [(a.denominator, len(inner.trim(a.numerators))) for a in vectors]
        if (common := self._common_multiple(counted, _MOST_BITS)) is None:
            return None
        divide = self.domain.exact_div
        return [
            a.numerators
            if a.denominator == common
            else inner.scale(a.numerators, divide(common, a.denominator))
            for a in vectors
        ], common

    def _common_multiple(self, counted: Sequence[tuple[Any, int]], most_bits: int) -> Any:
        """Return the lcm of denominators, each with a count of entries; None if it is too long."""
        domain, size = self.domain, self.size
        common, bound = self._one, _FREE_BITS
        for d in {d for d, _ in counted}:
            common = domain.mul(common, domain.exact_div(d, self.inner.content((d,), common)))
            if size(common) > bound == _FREE_BITS:
                total, entries = (
                    sum([size(d) * k for d, k in counted]),
                    sum([k for _, k in counted]),
                )
                bound = min(_FREE_BITS + 1 + 2 * total // max(entries, 1), most_bits)
            if size(common) > bound:
                return None
        return common

    def _is_shared(self, a: PackedFractions, size: int) -> bool:
        """Judge by a few entries whether most need a good part of the denominator."""
        if size > _MOST_BITS:
            return False
        if len(a) <= 2 * _SAMPLES:
            return True
        step = len(a) // _SAMPLES | 1  # odd, as every other coefficient is often 0
        sizes = [self.size(self.split(x)[1]) for x in a[step // 2 :: step] if x != self.ring.zero]
        return size * len(sizes) <= _FREE_BITS * len(sizes) + 3 * sum(sizes)
