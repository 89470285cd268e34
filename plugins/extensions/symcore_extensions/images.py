"""The modular method in R[x]/(m), where R has it: each coefficient brings its own coordinates.

If m has the denominator d, then d x is a root of a monic polynomial without one. Its powers are the
basis, so that the values without denominators form a ring, and no image of the modulus is lacking.
"""

from collections.abc import Callable, Sequence
from typing import Any

import symcore as sc
from symcore_extensions import slots
from symcore_extensions.packed import PackedResidues, PackedResidueVectors
from symcore_extensions.quadratic import QuadraticRing
from symcore_extensions.quotient_ring import QuotientRing
from symcore_polynomials import polynomials_over
from symcore_polynomials.dense import Vector


class InheritedImages(sc.ModularImages):
    """A promise of a `QuotientRing`, whose base makes it too."""

    __slots__ = ()
    base: Any
    degree: Any
    relation: Vector
    to_base: Callable[[Vector], Vector]
    from_base: Callable[[Vector], Vector]

    @sc.cached
    def ground(self) -> sc.Ring:
        return self.base.ground  # type: ignore[no-any-return]

    @sc.cached
    def rank(self) -> int:
        return int(self.degree * self.base.rank)

    def coordinates(self, values: Vector, /) -> tuple[Vector, Any]:
        if self._slots:
            flat, denominator = self.base.coordinates(self._slots.pack(values).flat)
            return self.ground.vectors.interleave(slots.columns(self, flat)), denominator  # type: ignore[arg-type]
        return self.base.coordinates(self._rescaled(self.to_base(values), -1))  # type: ignore[no-any-return]

    def from_coordinates(self, numerators: Vector, denominator: Any, /) -> Vector:
        if self._slots:
            bulk, k = self.ground.vectors, self.degree
            columns = [numerators[j::k] for j in range(k)]
            flat = bulk.interleave(columns + [bulk.zeros(len(columns[0]))] * (k - 1))
            return PackedResidues(self, self.base.from_coordinates(flat, denominator))  # type: ignore[arg-type]
        flat = self.base.from_coordinates(numerators, denominator)
        return self.from_base(self._rescaled(flat, 1))

    def image_ring(self, field: sc.Ring, reduce: Callable[[Any], Sequence[Any]], /) -> sc.Ring:
        below, relation = self.base.image_ring(field, reduce), reduce(self._whole_relation)
        relation = relation if below is field else below.from_floor(field, relation)
        kind = QuadraticRing if self.degree == 2 else QuotientRing
        images = [InheritedImages] if isinstance(below, sc.ModularImages) else []
        kind = sc.with_protocols(kind, sc.FieldLike, sc.ExactDivision, *images)
        return kind(polynomials_over(below), relation)  # type: ignore[no-any-return]

    @sc.cached
    def _slots(self) -> PackedResidueVectors | None:
        """The vector form, if its slots can be rearranged as numerators, which saves the gcds."""
        is_plain = self.base.rank == 1 and self._multiplier == self.base.one
        return self.vectors if is_plain and isinstance(self.vectors, PackedResidueVectors) else None

    @sc.cached
    def _multiplier(self) -> Any:
        """The denominator d, as a value of the base."""
        base, ground = self.base, self.ground
        d = ground.vectors.pack([base.coordinates(self.relation)[1]])
        return base.from_coordinates(ground.vectors.resize(d, base.rank), ground.one)[0]

    @sc.cached
    def _whole_relation(self) -> Vector:
        """The coordinates of d^k m(x / d)."""
        base, bulk = self.base, self.base.vectors
        powers = bulk.powers(self._multiplier, self.degree + 1)[::-1]
        numerators, denominator = base.coordinates(bulk.pointwise(self.relation, powers))
        return self.ground.vectors.exact_div(numerators, denominator)

    def _rescaled(self, flat: Vector, sign: int) -> Vector:
        """Multiply the coefficients of each x^j by d^(sign j)."""
        base, bulk = self.base, self.base.vectors
        if self._multiplier == base.one:
            return flat
        powers = bulk.powers(base.pow(self._multiplier, sign), self.degree)
        return bulk.pointwise(flat, bulk.concat([powers] * (len(flat) // self.degree)))  # type: ignore[no-any-return]
