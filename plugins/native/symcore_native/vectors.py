"""Vectors of residues, packed into machine words."""

from collections.abc import Sequence

import attrs

import symcore as sc
from symcore_modular import Zmod
from symcore_native import _kernels
from symcore_polynomials import DensePolynomialRing

_BULK = (
    "from_ints", "zeros", "add", "sub", "neg", "scale", "pointwise", "dot", "shift", "resize",
    "trim", "reverse", "concat", "interleave", "overlap_add",
)  # fmt: skip

# What it costs to start a product by transforms, in products of two coefficients.
_NARROW_OVERHEAD, _WIDE_OVERHEAD = 9000, 1300

Sequence.register(_kernels.Vector)

POLYNOMIALS = sc.Over(DensePolynomialRing, Zmod)


class PackedVectors(sc.Vectors[int]):
    """The bulk operations are the kernels themselves, with no Python call in between."""

    packed = True

    def __init__(self, ring: Zmod) -> None:
        super().__init__(ring)
        self.kernels = _kernels.Modulus(ring.modulus)
        vars(self).update({name: getattr(self.kernels, name) for name in _BULK})
        vars(self)["pack"] = self.kernels.from_ints
        self.mul_schoolbook = self.kernels.mul_schoolbook  # bound once, for short products
        self.ntt_overhead = _NARROW_OVERHEAD if ring.modulus <= 2**31 else _WIDE_OVERHEAD

    def costs(self, bits: int, other_bits: int, /) -> sc.Costs:
        stated: sc.Costs = self.ring.value_costs(bits, other_bits)
        add, scale, step = (0.2, 0.25, 0.13) if self.ring.modulus <= 2**31 else (0.55, 1.3, 0.77)
        return attrs.evolve(stated, call=60, add=add, scale=scale, step=step)

    @sc.cached
    def ntt_threshold(self) -> int:
        """The shorter length from which transforms win, if the other operand is long."""
        return self.kernels.ntt_threshold


def packed_vectors(ring: Zmod) -> PackedVectors | None:
    """Pack the residues that fit a word."""
    return PackedVectors(ring) if 2 <= ring.modulus <= 2**64 else None


def not_packed(ring: DensePolynomialRing) -> str | None:
    """Say why the kernels cannot take a ring's polynomials."""
    return None if isinstance(ring.bulk, PackedVectors) else "needs a modulus from 2 to 2^64"
