"""Vectors of residues as one packed vector of the base ring, with no Python work for an entry."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import attrs

import symcore as sc
from symcore_extensions import slots
from symcore_extensions.quotient_ring import QuotientRing
from symcore_extensions.small_fields import SmallField
from symcore_polynomials.costs import sums
from symcore_polynomials.dense import Vector


class PackedResidues(sc.PackedVector[Any]):
    """A vector whose entries lie in `flat`, each reduced and in a slot of its own."""

    __slots__ = ("flat", "ring")

    def __init__(self, ring: QuotientRing, flat: Vector) -> None:
        self.ring, self.flat = ring, flat

    def __len__(self) -> int:
        return len(self.flat) // self.ring.width

    def __getitem__(self, key: Any) -> Any:
        ring, flat, width = self.ring, self.flat, self.ring.width
        starts: Any = range(0, len(flat), width)[key]
        if type(starts) is int:
            return ring.from_remainder(ring.base.vectors.trim(flat[starts : starts + width]))
        if starts.step == width:
            return PackedResidues(ring, flat[starts.start : starts.stop])
        if len(starts) <= 2 * ring.degree:
            rows = [flat[start : start + width] for start in starts]
            return PackedResidues(ring, ring.base.vectors.concat(rows))
        return _from_columns(ring, [column[key] for column in slots.columns(ring, flat)])

    def __iter__(self) -> Iterator[Any]:
        ring, flat = self.ring, self.flat
        if len(self) > ring.degree:
            return iter(ring.from_columns(slots.columns(ring, flat)))
        return map(self.__getitem__, range(len(self)))

    def __eq__(self, other: object) -> Any:
        if isinstance(other, PackedResidues) and other.ring.width == self.ring.width:
            return self.flat == other.flat
        return super().__eq__(other)

    __hash__ = sc.PackedVector.__hash__


class PackedResidueVectors(sc.Vectors[Any]):
    """Each bulk operation is a few of the base ring's."""

    packed = True
    ring: QuotientRing

    def __init__(self, ring: QuotientRing) -> None:
        super().__init__(ring)
        self.inner, self.width = ring.base.vectors, ring.width

    def costs(self, bits: int, other_bits: int, /) -> sc.Costs:
        c, k, width = sc.estimator(self.ring.polynomials), self.ring.degree, self.width
        scale = (min(k, 3) * c.product(64 * width, k) + sums(c, 6, 64 * width)) / 64
        stated = self.ring.value_costs(bits, other_bits)
        return attrs.evolve(stated, call=c.call + 1200, add=width * c.add, scale=scale)

    def pack(self, values: Iterable[Any], /) -> Any:
        if type(values) is PackedResidues and values.ring is self.ring:
            return values
        values = list(values)
        slots.check_room(self.ring, len(values))
        return PackedResidues(self.ring, self.ring.flatten(values))

    def from_ints(self, integers: Any, /) -> Any:
        return _from_columns(self.ring, [self.inner.from_ints(integers)])

    def zeros(self, count: int, /) -> Any:
        slots.check_room(self.ring, count)
        return PackedResidues(self.ring, self.inner.zeros(max(count, 0) * self.width))

    def add(self, a: Any, b: Any, /) -> Any:
        return PackedResidues(self.ring, self.inner.add(self._flat(a), self._flat(b)))

    def sub(self, a: Any, b: Any, /) -> Any:
        return PackedResidues(self.ring, self.inner.sub(self._flat(a), self._flat(b)))

    def neg(self, a: Any, /) -> Any:
        return PackedResidues(self.ring, self.inner.neg(self._flat(a)))

    def scale(self, a: Any, factor: Any, /) -> Any:
        ring, inner = self.ring, self.inner
        f = ring.to_polynomial(factor)
        if len(f) == 1:
            return PackedResidues(ring, inner.scale(self._flat(a), f[0]))
        return self.from_products(
            sc.dispatch("mul", ring.polynomials)(inner.trim(self._flat(a)), f), len(a)
        )

    def pointwise(self, a: Any, b: Any, /) -> Any:
        ring, inner, count = self.ring, self.inner, min(len(a), len(b))
        if count <= ring.degree:
            return self.pack(map(ring.mul, a, b))
        a, b = self.pack(a), self.pack(b)
        # The schoolbook product in all slots at once: each slot of a times a coefficient from b's.
        rows = [
            inner.pointwise(a.flat, inner.interleave([column] * self.width))
            if inner.trim(column)
            else column[:0]
            for column in slots.columns(ring, b.flat)
        ]
        return self.from_products(inner.overlap_add(rows, 1), count)

    def from_products(self, flat: Vector, count: int, /) -> Any:
        """Make a vector of so many slots, which are not reduced yet."""
        whole = self.inner.resize(flat, count * self.width)
        return PackedResidues(self.ring, slots.reduce(self.ring, whole))

    def trim(self, a: Any, /) -> Any:
        a = self.pack(a)
        used = len(self.inner.trim(a.flat))
        end = used + -used % self.width
        return a if end == len(a.flat) else PackedResidues(self.ring, a.flat[:end])

    def concat(self, parts: Sequence[Any], /) -> Any:
        return PackedResidues(self.ring, self.inner.concat(list(map(self._flat, parts))))

    def interleave(self, columns: Sequence[Any], /) -> Any:
        places = [
            flat[j :: self.width] for flat in map(self._flat, columns) for j in range(self.width)
        ]
        return PackedResidues(self.ring, self.inner.interleave(places))

    def overlap_add(self, parts: Sequence[Any], stride: int, /) -> Any:
        flat = self.inner.overlap_add(list(map(self._flat, parts)), stride * self.width)
        return PackedResidues(self.ring, flat)

    def to_base(self, a: Any, /) -> Vector:
        """Return the slots without their spare places."""
        return self.inner.interleave(slots.columns(self.ring, self._flat(a)))

    def from_base(self, flat: Vector, /) -> Any:
        """Undo `to_base`."""
        k = self.ring.degree
        return _from_columns(self.ring, [flat[j::k] for j in range(k)])

    def _flat(self, a: Any) -> Vector:
        return (a if type(a) is PackedResidues else self.pack(a)).flat


def _from_columns(ring: QuotientRing, columns: list[Vector]) -> PackedResidues:
    inner, count = ring.base.vectors, len(columns[0])
    slots.check_room(ring, count)
    padding = [inner.zeros(count)] * (ring.width - len(columns))
    return PackedResidues(ring, inner.interleave(columns + padding))


def packed_vectors(ring: QuotientRing) -> sc.Vectors[Any] | None:
    """Take the form that the base's offers. Or else use slots, unless there are tables."""
    inner = ring.base.vectors
    if ring.storage and (offer := inner.for_quotient(ring, ring.relation, ring.storage)):
        return offer
    if isinstance(ring, SmallField) or not inner.packed:
        return None
    if isinstance(inner, PackedResidueVectors) and isinstance(inner.inner, PackedResidueVectors):
        return None  # each floor leaves nearly half of a slot empty, and that multiplies
    return PackedResidueVectors(ring)
