"""The packed forms: residues, their extensions, and integers."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import attrs

import symcore as sc
import symcore_native._kernels as _kernels
import symcore_native.estimates as estimates
import symcore_native.times as times
from symcore_integers import IntegerRing
from symcore_integers.vectors import IntegerVectors
from symcore_modular import Zmod
from symcore_polynomials import DensePolynomialRing

_BULK = (
    "pack", "from_ints", "zeros", "add", "sub", "neg", "scale", "pointwise", "dot", "shift",
    "resize", "trim", "concat", "interleave", "overlap_add",
)  # fmt: skip
_BY_PLACES = ("take", "sum_at", "support")
_ON_INTEGERS = ("content", "exact_div", "height", "balanced_sum", "fractions")
_WORD = 2**64
_MOST_TABLED = 2**16
_MOST_PACKED_BITS = 2**14
_ALWAYS_COMPILED, _QUADRATIC_TIME = 48, 1700  # a degree; nanoseconds, past which transforms win
QUADRATIC_BITS = 3072
"""Integers that are both longer are better multiplied through dispatch."""

sc.PackedVector.register(_kernels.Vector)
_kernels.check_sizes_with(partial(sc.check_limit, "bits"))

POLYNOMIALS = sc.Over(DensePolynomialRing, Zmod)
OVER_EXTENSIONS = sc.Over(DensePolynomialRing, sc.Algebra)


class PackedVectors(sc.Vectors[Any]):
    """Values of a fixed size. The bulk operations are the kernels, with no Python in between."""

    packed = True

    def __init__(self, ring: sc.Ring, kernels: _kernels.Ring, speed: times.Times) -> None:
        super().__init__(ring)
        self.kernels = self.scalars = kernels
        self.times = speed
        vars(self).update({name: getattr(kernels, name) for name in (*_BULK, "reverse", "powers")})
        vars(self).update({name: getattr(kernels, name) for name in _BY_PLACES})
        self._divide = kernels.quotients
        if isinstance(ring, sc.Field) and not has_words(ring) and (ring.order or 0) <= _MOST_TABLED:
            tables = _kernels.Logarithms(kernels)
            vars(self).update(pointwise=tables.pointwise, _divide=tables.quotients)
        if kernels.is_numbered:
            vars(self).update(from_bytes=kernels.from_bytes, to_bytes=kernels.to_bytes)
        # Bound once, for short operands.
        self.mul_schoolbook, self.divrem = kernels.mul_schoolbook, kernels.divrem_schoolbook
        self.max_length = kernels.max_length
        self.to_base, self.from_base = kernels.to_base, kernels.from_base

    def costs(self, bits: int, other_bits: int, /) -> sc.Costs:
        stated: sc.Costs = self.ring.value_costs(bits, other_bits)
        add, scale, step = self.times.add, self.times.scale, self.times.step
        return attrs.evolve(stated, call=60, add=add, scale=scale, step=step)

    @sc.cached
    def crossover(self) -> tuple[int, int]:
        """The t and c for which transforms win at lengths with n m > t (n + m) + c."""
        return self.kernels.crossover

    def linear_map(
        self, rows: Sequence[Sequence[Any]], length: int, /
    ) -> Callable[[Sequence[Any]], Sequence[Any]]:
        matrix = self.concat([self.resize(row, length) for row in rows])
        return partial(self.kernels.mix_rows, matrix, length)

    # Where the kernel finds no inverse, the ring finds it, or says why there is none.

    def inverses(self, a: Sequence[Any], /) -> Sequence[Any]:
        return self._divide(None, a) or super().inverses(a)

    def quotients(self, a: Sequence[Any], b: Sequence[Any], /) -> Sequence[Any]:
        return self._divide(a, b) or super().quotients(a, b)

    def mix_rows(self, weights: Sequence[Any], a: Sequence[Any], rows: int, /) -> Sequence[Any]:
        return self.kernels.matmul(weights, a, len(weights) // rows, rows, len(a) // rows)

    def for_quotient(
        self, ring: sc.Ring, modulus: Sequence[Any], storage: str, /
    ) -> sc.Vectors[Any] | None:
        degree = len(modulus) - 1
        is_long = degree > _ALWAYS_COMPILED and degree**2 * self.kernels.cost > _QUADRATIC_TIME
        if is_long and self.ring.order != 2:
            return None
        if (kernels := self.kernels.extension(modulus, storage)) is None:
            return None
        if self.ring.order == 2 and has_words(self.ring):
            return PackedVectors(ring, kernels, times.of_bits(kernels, degree))
        below = self.times
        ground: Any = below.ground or self.ring
        lowest = ground.vectors.times if below.ground else below
        rank, slot = degree * below.rank, (2 * degree - 1) * below.slot
        tail = slot if below.ground else len(self.trim(modulus[:-1]))
        return PackedVectors(
            ring, kernels, times.of_extension(kernels, ground, lowest, rank, slot, tail)
        )


class PackedIntegers(IntegerVectors):
    """Limbs, at one width for a vector. Very uneven or very long integers stay in tuples."""

    packed = True

    def __init__(self, ring: IntegerRing) -> None:
        super().__init__(ring)
        kernels = _kernels.Integers(IntegerVectors(ring))
        vars(self).update(
            {name: getattr(kernels, name) for name in (*_BULK, *_BY_PLACES, *_ON_INTEGERS)}
        )

    def costs(self, bits: int, other_bits: int, /) -> sc.Costs:
        stated: sc.Costs = self.ring.value_costs(bits, other_bits)
        if max(bits, other_bits) > _MOST_PACKED_BITS:
            return stated
        limbs, step = (bits + other_bits) // 64 + 1, estimates.limb_step(bits, other_bits)
        if min(bits, other_bits) > QUADRATIC_BITS:
            return attrs.evolve(stated, add=2 * limbs)
        return attrs.evolve(stated, call=200, add=2 * limbs, scale=step + 5 * limbs, step=step + 15)


def _packed_residues(ring: Zmod) -> PackedVectors | None:
    kernels = _kernels.residues(ring.modulus)
    return kernels and PackedVectors(ring, kernels, times.of_residues(kernels))


def has_words(base: sc.Ring) -> bool:
    """Tell whether a ring's values are residues that fit a word."""
    return isinstance(base, Zmod) and base.modulus <= _WORD


def not_packed(ring: DensePolynomialRing) -> str | None:
    """Say why the kernels cannot take a ring's polynomials."""
    return not_compiled(ring.base)


def not_compiled(base: sc.Ring) -> str | None:
    """Say why the kernels cannot take a ring's values."""
    if isinstance(base.vectors, PackedVectors):
        return None
    return "needs a modulus from 2 to below 2^1024, or a small extension of such residues"


def not_words(ring: DensePolynomialRing) -> str | None:
    """Say why a ring's coefficients are not packed in words."""
    packed = has_words(ring.base) and not not_packed(ring)
    return None if packed else "needs a modulus from 2 to 2^64"


# Past a word, any form that another plugin offers comes first.
FORMS = (
    sc.VectorForm(Zmod, lambda ring: _packed_residues(ring) if has_words(ring) else None),
    sc.VectorForm(Zmod, _packed_residues, priority=-1),
    sc.VectorForm(IntegerRing, PackedIntegers, priority=-1),
)
