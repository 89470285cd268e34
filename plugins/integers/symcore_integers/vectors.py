"""Vectors of integers: tuples, which integers enter as they are."""

import math
import numbers
from collections.abc import Sequence
from fractions import Fraction
from itertools import zip_longest
from operator import mul
from typing import Any, NamedTuple

import symcore as sc
from symcore_integers.encoding import WORD_BITS

_SHORT_BITS = 4096  # below this, Python's own gcd and division are as good as any


@numbers.Rational.register
class _InLowestTerms(NamedTuple):
    """What `Fraction` copies without a gcd of its own, which takes quadratic time."""

    numerator: int
    denominator: int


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

    def fractions(self, a: Sequence[int], denominator: int, /) -> Sequence[Fraction]:
        """Return the entries over one denominator, each in lowest terms."""
        ring = self.ring
        if (
            denominator < 0
            or denominator.bit_length() <= _SHORT_BITS
            or not sc.can_compute("gcd", ring)
        ):
            return [Fraction(x, denominator) for x in a]
        pairs = ((x, sc.dispatch("gcd", ring)(x, denominator)) for x in a)
        parts = ((ring.exact_div(x, g), ring.exact_div(denominator, g)) for x, g in pairs)
        return [Fraction(_InLowestTerms(*each)) for each in parts]  # type: ignore[call-overload]

    def height(self, a: Sequence[int], /) -> int:
        """Return the bits of the largest absolute value."""
        return max(map(int.bit_length, a), default=0)

    def balanced_sum(
        self, rows: Sequence[Sequence[int]], weights: Sequence[int], modulus: int, /
    ) -> Sequence[int]:
        """Return a weighted sum of vectors, as the residues in (-modulus / 2, modulus / 2]."""
        below, columns = (modulus - 1) // 2, zip_longest(*rows, fillvalue=0)
        if modulus.bit_length() <= _SHORT_BITS:
            return tuple([(sum(map(mul, c, weights)) + below) % modulus - below for c in columns])
        dot, divide = self.ring.dot, self.ring.divrem
        return tuple([divide(dot(c, weights) + below, modulus)[1] - below for c in columns])

    def balanced(self, a: Sequence[int], modulus: int, /) -> Sequence[int]:
        """Return the residues that are nearest to 0."""
        return self.balanced_sum((a,), (1,), modulus)
