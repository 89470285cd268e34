"""The field of rational numbers. Its raw values are `Fraction`."""

import math
import operator
import random
from collections.abc import Sequence
from fractions import Fraction
from itertools import repeat
from typing import TYPE_CHECKING, Any, Self

import attrs

import symcore as sc
from symcore_integers.costs import product_time, sum_time
from symcore_integers.fraction_vectors import FractionVectors, PackedFractions
from symcore_integers.integers import ZZ, Integer


class Rational(sc.OrderedElement):
    """An element of `QQ`."""

    __slots__ = ()

    if TYPE_CHECKING:

        def _absorb(self, other: Self | Integer | Fraction | int, /) -> Self: ...

    def numerator(self) -> Integer:
        """Return the numerator in lowest terms, in `ZZ`."""
        return ZZ(self.value.numerator)

    def denominator(self) -> Integer:
        """Return the positive denominator in lowest terms, in `ZZ`."""
        return ZZ(self.value.denominator)


@attrs.frozen(repr=False)
class RationalField(
    sc.Field[Fraction, Rational], sc.ModularImages[Fraction, Rational], metaclass=sc.Interned
):
    """The rational numbers."""

    element_class = Rational
    characteristic = 0
    ground = ZZ

    add = staticmethod(operator.add)
    sub = staticmethod(operator.sub)
    neg = staticmethod(operator.neg)
    mul = staticmethod(operator.mul)
    is_zero = staticmethod(operator.not_)
    hash_all = staticmethod(hash)

    def from_int(self, n: int, /) -> Fraction:
        return Fraction(n)

    def inverse(self, a: Fraction, /) -> Fraction:
        if not a:
            raise self.not_invertible(a)
        return a**-1

    def pow(self, a: Fraction, n: int, /) -> Fraction:
        if a.denominator == 1 and (n >= 0 or abs(a) == 1):
            return Fraction(ZZ.pow(a.numerator, n))
        if n < 0:
            return self.pow(self.inverse(a), -n)
        self.power_bits(a, n)
        return a**n

    def power_bits(self, a: Fraction, n: int, /) -> float:
        return ZZ.power_bits(a.numerator, n) + ZZ.power_bits(a.denominator, n)

    def bit_size(self, a: Fraction, /) -> int:
        return a.numerator.bit_length() + a.denominator.bit_length()

    def value_costs(self, bits: int, other_bits: int, /) -> sc.Costs:
        # Each operation takes gcds, which for long denominators outweigh all the rest.
        scale = 1400 + 2 * product_time(bits, other_bits)
        add = 1400 + 3 * sum_time(bits + other_bits)
        return sc.Costs(call=700, add=add, scale=scale, step=scale + 1.2 * add, scalar=scale)

    def sample(self, rng: random.Random, size: int, /) -> Fraction:
        return Fraction(ZZ.sample(rng, size), rng.randint(1, 1 + size))

    def to_number(self, a: Fraction, /) -> Fraction:
        return a

    def format(self, a: Fraction, /) -> str:
        top = sc.format_integer(a.numerator)
        return top if a.denominator == 1 else f"{top}/{sc.format_integer(a.denominator)}"

    def to_plain(self, a: Fraction, /) -> tuple[int, int]:
        return a.numerator, a.denominator

    def from_plain(self, plain: Any, /) -> Fraction:
        return Fraction(*plain)

    def clear_denominators(self, values: Sequence[Fraction], /) -> tuple[Sequence[int], int]:
        """Write raw values as integers over their least common denominator, and return both."""
        if isinstance(values, PackedFractions):
            least = values.reduced()
            return least.numerators, least.denominator
        common = math.lcm(*{value.denominator for value in values})
        return tuple(v.numerator * (common // v.denominator) for v in values), common

    def with_denominator(self, integers: Sequence[int], denominator: int, /) -> Sequence[Fraction]:
        """Undo `clear_denominators`, for any denominator other than 0."""
        bulk, inner = self.vectors, ZZ.vectors
        if not isinstance(bulk, FractionVectors):
            return bulk.pack(list(map(Fraction, integers, repeat(denominator))))
        numerators = inner.pack(integers)
        return bulk.over(numerators if denominator > 0 else inner.neg(numerators), abs(denominator))

    coordinates, from_coordinates = clear_denominators, with_denominator

    def __repr__(self) -> str:
        return "QQ"

    def __reduce__(self) -> tuple[Any, ...]:
        return sc.pickled_as("QQ")


QQ: RationalField = RationalField()


def packed_rationals(field: RationalField) -> FractionVectors | None:
    """Pack fractions where integers are packed."""
    if not ZZ.vectors.packed:
        return None
    split = operator.methodcaller("as_integer_ratio")
    return FractionVectors(field, ZZ, split, Fraction, getattr(ZZ.vectors, "fractions", None))
