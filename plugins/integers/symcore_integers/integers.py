"""The ring of integers. Its raw values are Python's `int`."""

import math
import operator
import random
from collections.abc import Iterable, Sequence
from typing import Any

import attrs

import symcore as sc
from symcore_integers import encoding
from symcore_integers.costs import product_time, sum_time
from symcore_integers.encoding import WORD, WORD_BITS

_SHORT_BITS = 4096  # below this, Python's own arithmetic is as good as any


class Integer(sc.OrderedElement):
    """An element of `ZZ`. It can stand wherever Python wants an index."""

    __slots__ = ()

    def __index__(self) -> int:
        return int(self.value)

    def __rpow__(self, base: object) -> Any:
        return sc.unify(base).ring(base) ** self.value


@attrs.frozen(repr=False)
class IntegerRing(
    sc.EuclideanDomain[int, Integer],
    sc.IntegerLift[int, Integer],
    sc.Positional[int, Integer],
    sc.ModularImages[int, Integer],
    metaclass=sc.Interned,
):
    """The integers. Lengths count 64-bit words, and a one-word operand needs no dispatch."""

    dispatches = frozenset({"add", "mul", "divrem"})
    element_class = Integer
    characteristic = 0

    add = staticmethod(operator.add)
    sub = staticmethod(operator.sub)
    neg = staticmethod(operator.neg)
    mul_int = mul_digits = staticmethod(operator.mul)
    length = staticmethod(encoding.word_count)
    bit_size = staticmethod(int.bit_length)
    euclidean_size = staticmethod(abs)
    format = staticmethod(sc.format_integer)
    hash_all = staticmethod(hash)

    @property
    def ground(self) -> "IntegerRing":
        return self

    def from_int(self, n: int, /) -> int:
        return n

    def lift(self, a: int, /) -> int:
        return a

    def lift_all(self, values: Sequence[int], /) -> Sequence[int]:
        return values

    def mul(self, a: int, b: int, /) -> int:
        if a.bit_length() <= WORD_BITS or b.bit_length() <= WORD_BITS:
            return a * b
        return sc.dispatch("mul", self)(a, b)  # type: ignore[no-any-return]

    def dot(self, xs: Iterable[int], ys: Iterable[int], /) -> int:
        # The first pair shows well enough whether dispatch would pay.
        xs, ys = tuple(xs), tuple(ys)
        small = not (xs and ys) or min(xs[0].bit_length(), ys[0].bit_length()) < _SHORT_BITS
        return sum(map(operator.mul if small else self.mul, xs, ys))

    def divrem(self, a: int, b: int, /) -> tuple[int, int]:
        if -WORD < b < WORD:
            return divmod(a, b)
        return sc.dispatch("divrem", self)(a, b)  # type: ignore[no-any-return]

    def normal_unit(self, a: int, /) -> int:
        return -1 if a < 0 else 1

    def pow(self, a: int, n: int, /) -> int:
        if n >= 0 and n * a.bit_length() <= _SHORT_BITS:
            return int(a**n)
        return super().pow(a, n % 2 + 2 if abs(a) == 1 or (a == 0 and n > 0) else n)

    def power_bits(self, a: int, n: int, /) -> float:
        bits = min(n, 2**99) * math.log2(abs(a) or 1)
        sc.check_limit("digits", bits * math.log10(2))
        return bits + 1

    def value_costs(self, bits: int, other_bits: int, /) -> sc.Costs:
        step = scalar = product_time(bits, other_bits)
        if min(bits, other_bits) > WORD_BITS:  # then `mul` dispatches, and `dot` does if it pays
            scalar = 500 + sc.estimator(self).product(bits / WORD_BITS, other_bits / WORD_BITS)
            step = scalar if min(bits, other_bits) >= _SHORT_BITS else step
        add = sum_time(bits + other_bits)
        step += add if bits + other_bits > 60 else 15  # `sum` keeps a small total unboxed
        return sc.Costs(call=560, add=add, scale=scalar + 10, step=step, scalar=scalar + 80)

    def digit_costs(self, bits: int, other_bits: int, /) -> sc.Costs:
        """Return the costs of a word, in Python's own arithmetic."""
        return sc.Costs(call=150, add=2.6, scale=5, step=5.3, scalar=100, inverse=100)

    def sample(self, rng: random.Random, size: int, /) -> int:
        return rng.randint(-(1 << size), 1 << size)

    def split(self, a: int, width: int, count: int, /) -> list[int]:
        step, sign = 8 * width, self.normal_unit(a)
        data = abs(a).to_bytes(step * count, "little")
        return [
            sign * int.from_bytes(data[i * step : (i + 1) * step], "little") for i in range(count)
        ]

    def join(self, parts: Sequence[int], width: int, /) -> int:
        bits = width * WORD_BITS
        while len(parts) > 1:  # in pairs, so that carries do not run through the whole number
            high = [part << bits for part in parts[1::2]]
            parts, bits = [*map(operator.add, parts[::2], high), *parts[2 * len(high) :]], 2 * bits
        return parts[0] if parts else 0

    def to_words(self, n: object, /) -> tuple[int, ...]:
        """Return a header word, sign * 2^63 + the number of digits, then the base-2^64 digits."""
        return encoding.to_words(sc.convert(self, n))

    def from_words(self, words: Iterable[int], /) -> Any:
        """Return the integer that `to_words` encoded."""
        return self.element(encoding.from_words(words))

    def __repr__(self) -> str:
        return "ZZ"

    def __reduce__(self) -> tuple[Any, ...]:
        return sc.pickled_as("ZZ")


ZZ: IntegerRing = IntegerRing()
