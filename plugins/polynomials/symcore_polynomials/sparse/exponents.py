"""Vectors of exponents, of monomials, and of places in other vectors: all are plain integers."""

import math
from collections.abc import Sequence
from itertools import chain, repeat
from operator import add, mul
from typing import TypeAlias

import symcore as sc

Column: TypeAlias = Sequence[int]
Columns: TypeAlias = Sequence[Column]
"""For each variable, its exponent in each term."""


class ExponentVectors(sc.Vectors[int]):
    """The bulk operations that lists of terms need. A plugin can offer a packed form."""

    def offset(self, a: Column, amount: int, /) -> Column:
        """Add one number to each entry."""
        return tuple([each + amount for each in a]) if amount else a

    def runs(self, lengths: Column, /) -> tuple[Column, Column]:
        """Lay runs of some lengths end to end. Return each entry's run, and its place in that."""
        numbers = chain.from_iterable(map(repeat, range(len(lengths)), lengths))
        return tuple(numbers), tuple(chain.from_iterable(map(range, lengths)))

    def unpack(self, a: Column, shifts: Sequence[int], bits: int, negated: bool, /) -> Columns:
        """Return the fields of so many bits that start at each shift, in the entries of a or -a."""
        mask, entries = (1 << bits) - 1, [-each for each in a] if negated else a
        return [[each >> shift & mask for each in entries] for shift in shifts]

    def digits(self, a: Column, unit: int, radix: int, /) -> Column:
        """Return each entry // unit % radix."""
        return tuple([each // unit % radix for each in a])

    def weigh(self, columns: Columns, weights: Sequence[int], /) -> Column:
        """Return the sum of weights[k] * columns[k]."""
        total = [0] * len(columns[0])
        for column, weight in zip(columns, weights, strict=True):
            if weight and any(column):
                total = list(map(add, total, map(mul, column, repeat(weight))))
        return tuple(total)

    def extent(self, a: Column, /) -> tuple[int, int, int]:
        """Return the least of one or more entries, the greatest, and the gcd of their distances."""
        distinct = set(a)
        least = min(distinct)
        return least, max(distinct), math.gcd(*[each - least for each in distinct])

    def ranks(self, a: Column, /) -> tuple[Column, Column]:
        """Return the distinct entries in rising order, and the place among them of each entry."""
        distinct = tuple(sorted(dict.fromkeys(a)))
        places = dict(zip(distinct, range(len(distinct)), strict=True))
        return distinct, tuple(map(places.__getitem__, a))


class Exponents(sc.Ring[int]):
    """The integers in the role of exponents, for which a `VectorForm` can be registered."""

    def from_int(self, n: int, /) -> int:
        return n

    def add(self, a: int, b: int, /) -> int:
        return a + b

    def neg(self, a: int, /) -> int:
        return -a

    def mul(self, a: int, b: int, /) -> int:
        return a * b

    @sc.cached
    def bulk(self) -> ExponentVectors:
        """The best form that plugins offer."""
        offered = self.vectors
        return offered if isinstance(offered, ExponentVectors) else ExponentVectors(self)


EXPONENTS = Exponents()
