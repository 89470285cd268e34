"""Vectors of integers: tuples, which integers enter as they are."""

import math
from collections.abc import Sequence
from typing import Any

import symcore as sc
from symcore_integers.encoding import WORD_BITS

_SHORT_BITS = 4096  # below this, Python's own gcd and division are as good as any


class IntegerVectors(sc.Vectors[int]):
    """Saves a call for each entry, which would be half the time of a fast product."""

    def from_ints(self, integers: Any, /) -> Sequence[int]:
        return tuple(integers.tolist() if hasattr(integers, "tolist") else integers)

    def scale(self, a: Sequence[int], factor: int, /) -> Sequence[int]:
        if factor.bit_length() > WORD_BITS:  # then each product may be worth a dispatch
            return super().scale(a, factor)
        return tuple([x * factor for x in a])

    def content(self, a: Sequence[int], start: int, /) -> int:
        if a and a[-1].bit_length() > _SHORT_BITS and sc.can_compute("gcd", self.ring):
            return super().content(a, start)
        return math.gcd(start, *a)
