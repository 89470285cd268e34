"""Small finite fields, by tables of logarithms. The raw value of an element is its index.

With a generator g of the units, g^m g^n = g^(m + n), and g^m + g^n = g^m (1 + g^(n - m)). The
logarithms of the numbers 1 + g^d are Zech's.
"""

import operator
from collections.abc import Callable, Iterable, Sequence
from functools import cache, reduce
from typing import Any

import symcore as sc
from symcore_extensions import slots
from symcore_extensions.quotient_ring import QuotientRing
from symcore_modular import PrimeField, Zmod
from symcore_polynomials.dense import Vector


def is_small(base: sc.Ring, degree: int) -> bool:
    """Tell whether an extension's tables would be built in some hundredths of a second."""
    bits = 16 if base.vectors.packed else 10
    has_indices = isinstance(base, PrimeField | SmallField)
    return has_indices and 1 < degree <= bits and (base.order or 0) ** degree <= 1 << bits


class SmallField(QuotientRing, sc.FiniteField):
    """An extension of a field whose raw values are indices too."""

    __slots__ = ()
    storage = "index"
    order: int
    characteristic: int

    is_zero = staticmethod(operator.not_)
    slot_time = 150

    # The tables. The logarithm of 0 is so large that any sum with it finds a 0 among the powers.

    @sc.cached
    def _powers(self) -> list[int]:
        untabled, count = QuotientRing(self.polynomials, self.relation), self.order - 1
        cofactors = [count // prime for prime in sc.prime_divisors(count)]
        generator = next(
            g
            for g in map(untabled.value_at, range(self._radix, self.order))
            if all(untabled.pow(g, cofactor) != untabled.one for cofactor in cofactors)
        )
        if self.scalars:
            powers: Iterable[int] = self.vectors.powers(self.from_remainder(generator), count)
        else:
            flat = slots.flatten(untabled, untabled.vectors.powers(generator, count))
            powers = self.from_columns(slots.columns(self, flat))
        return list(powers) * 2 + [0] * (2 * count + 1)

    @sc.cached
    def _logs(self) -> list[int]:
        logs = [2 * (self.order - 1)] * self.order
        for exponent, power in enumerate(self._powers[: self.order - 1]):
            logs[power] = exponent
        return logs

    @sc.cached
    def _zech_logs(self) -> list[int]:
        logs, radix, add = self._logs, self._radix, self.base.add
        return [logs[a - a % radix + add(a % radix, 1)] for a in self._powers[: self.order - 1]]

    @sc.cached
    def _radix(self) -> int:
        return self.base.order or 0

    # Arithmetic.

    def add(self, a: int, b: int, /) -> int:
        if not (a and b):
            return a or b
        logs = self._logs
        return self._powers[logs[a] + self._zech_logs[logs[b] - logs[a]]]

    def sub(self, a: int, b: int, /) -> int:
        return self.add(a, self._powers[self._logs[b] + self.order // 2])

    def neg(self, a: int, /) -> int:
        return self._powers[self._logs[a] + self.order // 2]

    def mul(self, a: int, b: int, /) -> int:
        logs = self._logs
        return self._powers[logs[a] + logs[b]]

    def dot(self, xs: Iterable[int], ys: Iterable[int], /) -> int:
        logs, powers = self._logs, self._powers
        return reduce(
            self.add, [powers[logs[x] + logs[y]] for x, y in zip(xs, ys, strict=False)], 0
        )

    def inverse(self, a: int, /) -> int:
        if not a:
            raise self.not_invertible(a)
        return self._powers[self.order - 1 - self._logs[a]]

    def pow(self, a: int, n: int, /) -> Any:
        return self._powers[self._logs[a] * n % (self.order - 1)] if a else super().pow(a, n)

    def value_costs(self, bits: int, other_bits: int, /) -> sc.Costs:
        add = 26 if self.characteristic == 2 else 220
        return sc.Costs(call=550, add=add, scale=145, step=55 + add, scalar=140, inverse=170)

    def divider(self, n: int, /) -> Callable[[int], int] | None:
        return sc.Field.divider(self, n)

    # Conversions.

    def value_at(self, index: int, /) -> int:
        return index

    def index_of(self, a: int, /) -> int:
        return a

    def constant(self, coefficient: int, /) -> int:
        return coefficient

    def to_constant(self, a: int, /) -> int | None:
        return a if a < self._radix else None

    @sc.cached
    def hash(self) -> Callable[[int], int]:
        return cache(super().hash)

    def to_polynomial(self, a: int, /) -> Vector:
        digits = []
        while a:
            a, digit = divmod(a, self._radix)
            digits.append(digit)
        return self.base.vectors.pack(digits)

    def from_remainder(self, f: Vector, /) -> int:
        return reduce(lambda index, digit: index * self._radix + digit, f[::-1], 0)

    def flatten(self, values: Sequence[int], /) -> Vector:
        return self.base.vectors.concat(list(map(self._slot, values)))

    @sc.cached
    def _slot(self) -> Callable[[int], Vector]:
        return cache(lambda a: self.base.vectors.resize(self.to_polynomial(a), self.width))

    def from_columns(self, columns: Sequence[Vector], /) -> Iterable[int]:
        bulk = self._indices
        total = bulk.zeros(0)
        for column in reversed(columns):
            total = bulk.add(bulk.scale(total, self._radix), bulk.from_ints(column))
        return total

    @sc.cached
    def _indices(self) -> sc.Vectors[int]:
        return Zmod(self.order).vectors


class SmallBinaryField(SmallField):
    """In characteristic 2, adding is the exclusive or of indices."""

    __slots__ = ()

    add = sub = staticmethod(operator.xor)
    neg = staticmethod(operator.pos)
