"""The places of K[t]: points, and interpolation.

The points of ZZ[t] lie in QQ. Those of a small finite field lie in an extension of it.
"""

import math
from collections.abc import Iterator, Sequence
from functools import lru_cache, partial
from typing import Any

import attrs

import symcore as sc
from symcore_integers import QQ
from symcore_lifting.places import Fractions, Place, Places
from symcore_polynomials import DensePolynomialRing, polynomials_over
from symcore_polynomials.dense import Vector

_AT_ONCE = 128  # points at which a vector is evaluated together, unless its entries are longer
_ROOM = 8  # times as many points in a field as are expected to be used


class OutOfPointsError(Exception):
    """A finite field has no more points."""


@attrs.frozen(cache_hash=True)
class Points(Places):
    """The values of `field`. A key is a position: in a finite field, or in 0, 1, -1, 2, ..."""

    ground: DensePolynomialRing
    field: Any
    spare = 1

    def keys(self, start: int, count: int) -> Sequence[int]:
        if start + count > (self.field.order or math.inf):
            raise OutOfPointsError
        return range(start, start + count)

    def place(self, key: int) -> Place:
        return Place(self.field, partial(self._at, key))

    def reduce(self, vector: Vector, keys: Sequence[int]) -> Iterator[Vector]:
        ring, entries = polynomials_over(self.field), list(map(self._embedded, vector))
        evaluate, width = sc.dispatch("evaluate", ring), max([_AT_ONCE, *map(len, entries)])
        for start in range(0, len(keys), width):
            points = self._points(keys[start : start + width])
            table = ring.bulk.concat([evaluate(f, points) for f in entries])
            yield from (table[j :: len(points)] for j in range(len(points)))

    def capacity(self, keys: Sequence[int]) -> int:
        return len(keys)

    def count_for(self, size: int, start: int) -> int:
        return size

    def check_room(self, count: int, length: int) -> None:
        sc.check_limit("degree", count - 1)
        sc.check_limit("bits", count * length * (self.field.order or count).bit_length())

    def combine(self, images: Sequence[Vector], keys: Sequence[int], most: int) -> Fractions | None:
        found = []
        for f in self._interpolated(images, keys)[1]:
            if len(f) > most:
                return None
            found.append(f)
        return self._in_ground(found, polynomials_over(self.field).one)

    def fractions(self, images: Sequence[Vector], keys: Sequence[int]) -> Fractions | None:
        """Multiply each entry by the denominator so far, and reconstruct it if it stays long."""
        ring, most = polynomials_over(self.field), (len(keys) + 1 - self.spare) // 2
        if not most:
            return None
        modulus, entries = self._interpolated(images, keys)
        reconstruct, common, parts = sc.dispatch("rational_reconstruction", ring), ring.one, []
        for f in entries:
            if len(top := ring.divrem(ring.mul(f, common), modulus)[1]) > most:
                top, bottom = reconstruct(top, modulus, most - 1)
                if len(common := ring.mul(common, bottom)) > most:
                    return None
            parts.append((top, common))
        if len(sc.dispatch("gcd", ring)(common, modulus)) > 1:
            return None
        whole = ring.normalize(common)
        return self._in_ground([ring.mul(f, ring.exact_div(whole, d)) for f, d in parts], whole)

    def _points(self, keys: Sequence[int]) -> Vector:
        if self.field.order:
            return self.field.vectors.pack(list(map(self.field.value_at, keys)))  # type: ignore[no-any-return]
        return self.field.vectors.from_ints([(k + 1) // 2 * (k % 2 or -1) for k in keys])  # type: ignore[no-any-return]

    def _at(self, key: int, vector: Vector) -> Vector:
        return next(self.reduce(vector, [key]))

    def _interpolated(
        self, images: Sequence[Vector], keys: Sequence[int]
    ) -> tuple[Vector, Iterator[Vector]]:
        """Return the product of the t - c, and the entries. They share Lagrange's weights."""
        ring, points, length = polynomials_over(self.field), self._points(keys), len(images[0])
        bulk, modulus = ring.bulk, sc.dispatch("from_roots", ring)(points)
        slopes = sc.dispatch("evaluate", ring)(sc.dispatch("derivative", ring)(modulus), points)
        inverses = bulk.inverses(slopes) if self.field.order else map(self.field.inverse, slopes)
        weights, table = bulk.pack(inverses), bulk.concat(images)
        combine = partial(sc.dispatch("combine_roots", ring), points)
        return modulus, (combine(bulk.pointwise(table[i::length], weights)) for i in range(length))

    def _embedded(self, f: Vector) -> Vector:
        field, base = self.field, self.ground.base
        if field == base:
            return f
        if isinstance(base, sc.IntegerLift):
            return field.vectors.from_ints(base.lift_all(f))  # type: ignore[no-any-return]
        return field.vectors.pack(list(map(field.constant, f)))  # type: ignore[no-any-return]

    def _in_ground(self, numerators: list[Vector], denominator: Vector) -> Fractions | None:
        """Bring fractions back from the larger field, if they lie below it."""
        ground, field, entries = self.ground, self.field, [denominator, *numerators]
        if ground.base.is_integers:
            common = math.lcm(*(QQ.clear_denominators(f)[1] for f in entries))
            entries = [
                QQ.clear_denominators(QQ.vectors.scale(f, QQ.from_int(common)))[0] for f in entries
            ]
        elif field != ground.base:
            entries = [list(map(field.to_constant, f)) for f in entries]
            if any(None in f for f in entries):
                return None
        packed = list(map(ground.bulk.pack, entries))
        return ground.vectors.pack(packed[1:]), packed[0]


def points_for(ground: DensePolynomialRing, count: int) -> Points:
    """Choose a field that has so many points, with room for unlucky ones."""
    base = ground.base
    if base.order is None or base.order >= _ROOM * count:
        return Points(ground, QQ if base.is_integers else base)
    degree = math.ceil(math.log(_ROOM * count, base.order))
    return Points(ground, _extension(base, max(degree, 2)))


@lru_cache(maxsize=32)
def _extension(base: sc.Ring, degree: int) -> Any:
    return sc.dispatch("finite_field", base)(degree, sc.fresh_name(base))
