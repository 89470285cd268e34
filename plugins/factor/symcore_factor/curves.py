"""Montgomery's elliptic curves B y^2 = x^3 + A x^2 + x modulo n, many in lockstep.

A point is kept as X and Z, with x = X / Z. That tells P from all but -P, so a sum P + Q needs
P - Q, but nothing needs a division. Each coordinate is a vector, with one entry for each curve.
"""

import itertools
from collections.abc import Sequence
from typing import Any, TypeAlias

import symcore as sc
from symcore_integers import IntegerRing
from symcore_modular import Zmod

Point: TypeAlias = tuple[Any, Any]


class Curves:
    """The curves with the given values of (A + 2) / 4. Every list has an entry for each curve."""

    def __init__(self, n: int, constants: Sequence[int]) -> None:
        self._bulk = Zmod(n).vectors
        self.mul = self._bulk.pointwise
        self._constants = self.pack(constants)

    def pack(self, residues: Sequence[int], /) -> Any:
        """Make a coordinate."""
        return self._bulk.from_ints(residues)

    def unpack(self, a: Any, /) -> list[int]:
        """Undo `pack`."""
        return list(a)

    def add(self, p: Point, q: Point, difference: Point, /) -> Point:
        """Return P + Q."""
        mul, add, sub = self.mul, self._bulk.add, self._bulk.sub
        u, v = mul(sub(*p), add(*q)), mul(add(*p), sub(*q))
        plus, minus = add(u, v), sub(u, v)
        return mul(mul(plus, plus), difference[1]), mul(mul(minus, minus), difference[0])

    def _double(self, p: Point) -> Point:
        mul, add, sub = self.mul, self._bulk.add, self._bulk.sub
        plus, minus = add(*p), sub(*p)
        plus, minus = mul(plus, plus), mul(minus, minus)
        four_xz = sub(plus, minus)
        return mul(plus, minus), mul(four_xz, add(minus, mul(self._constants, four_xz)))

    def multiple(self, p: Point, k: int, /) -> Point:
        """Return k P for k > 0, by a ladder whose two rungs always differ by P."""
        low, high = p, self._double(p)
        for bit in bin(k)[3:]:
            between = self.add(low, high, p)
            low, high = (
                (between, self._double(high)) if bit == "1" else (self._double(low), between)
            )
        return low

    def differences(self, xs: Sequence[Any], ys: Sequence[Any], mask: bytes, /) -> Any:
        """Multiply the x - y for which the mask, with a row for each x, is not 0."""
        product = self.pack([1] * len(self._constants))
        for x, y in itertools.compress(itertools.product(xs, ys), mask):
            product = self.mul(product, self._bulk.sub(x, y))
        return product


OPERATION = sc.Operation("montgomery_curves", arguments=("integer", "elements"))
"""(n, constants), for an odd n: an object with the methods of `Curves`."""


@sc.algorithm("montgomery_curves", "vectors", IntegerRing, cost="11 products a bit of a multiple")
def on_vectors(_: IntegerRing, n: int, constants: Sequence[int]) -> Curves:
    """Use the vectors of Zmod(n)."""
    return Curves(n, constants)
