"""Vectors of residues where none are packed: tuples, with no call for each entry."""

from collections.abc import Sequence
from typing import Any

import symcore as sc
from symcore_modular.residues import Zmod

Residues = Sequence[int]


class ResidueVectors(sc.Vectors[int]):
    """The bulk operations with the arithmetic written out."""

    ring: Zmod

    def from_ints(self, integers: Any, /) -> Residues:
        n = self.ring.modulus
        plain = integers.tolist() if hasattr(integers, "tolist") else integers
        return tuple([x % n for x in plain])

    def add(self, a: Residues, b: Residues, /) -> Residues:
        n = self.ring.modulus
        return (*[(x + y) % n for x, y in zip(a, b, strict=False)], *a[len(b) :], *b[len(a) :])

    def sub(self, a: Residues, b: Residues, /) -> Residues:
        n = self.ring.modulus
        rest = self.neg(b[len(a) :]) if len(a) < len(b) else a[len(b) :]
        return (*[(x - y) % n for x, y in zip(a, b, strict=False)], *rest)

    def neg(self, a: Residues, /) -> Residues:
        n = self.ring.modulus
        return tuple([-x % n for x in a])

    def scale(self, a: Residues, factor: int, /) -> Residues:
        n = self.ring.modulus
        return tuple([x * factor % n for x in a])

    def pointwise(self, a: Residues, b: Residues, /) -> Residues:
        n = self.ring.modulus
        return tuple([x * y % n for x, y in zip(a, b, strict=False)])
