"""The domain: a + b w, where w is a primitive cube root of 1, so that w^2 = -1 - w."""

from collections.abc import Sequence

import attrs

import symcore as sc

Pair = tuple[int, int]


@attrs.frozen(repr=False)
class EisensteinIntegers(sc.EuclideanDomain[Pair], sc.ModularImages[Pair]):
    """A raw value is the pair (a, b)."""

    characteristic = 0

    def from_int(self, n: int, /) -> Pair:
        return n, 0

    def add(self, x: Pair, y: Pair, /) -> Pair:
        return x[0] + y[0], x[1] + y[1]

    def neg(self, x: Pair, /) -> Pair:
        return -x[0], -x[1]

    def mul(self, x: Pair, y: Pair, /) -> Pair:
        (a, b), (c, d) = x, y
        return a * c - b * d, a * d + b * c - b * d

    def euclidean_size(self, x: Pair, /) -> int:
        """Return the square of the absolute value."""
        a, b = x
        return a * a - a * b + b * b

    def divrem(self, x: Pair, y: Pair, /) -> tuple[Pair, Pair]:
        """Round x conj(y) / |y|^2. The remainder has at most 3/4 of the size of y."""
        size, conjugate = self.euclidean_size(y), (y[0] - y[1], -y[1])
        a, b = ((2 * part + size) // (2 * size) for part in self.mul(x, conjugate))
        return (a, b), self.sub(x, self.mul((a, b), y))

    def normal_unit(self, x: Pair, /) -> Pair:
        """Return the unit that turns x to an angle from 0 up to 60 degrees."""
        for unit in ((1, 0), (1, 1), (0, 1), (-1, 0), (-1, -1), (0, -1)):
            a, b = self.mul(x, unit)
            if a > b >= 0:
                return unit
        return self.one

    # With these, its polynomials get their gcds, resultants and quotients from modular images.

    rank = 2

    @property
    def ground(self) -> sc.Ring:
        return sc.ZZ

    def coordinates(self, values: Sequence[Pair], /) -> tuple[Sequence[int], int]:
        return [part for pair in values for part in pair], 1

    def from_coordinates(self, numerators: Sequence[int], denominator: int, /) -> Sequence[Pair]:
        parts = sc.ZZ.vectors.exact_div(numerators, denominator)
        return tuple(zip(parts[::2], parts[1::2], strict=True))

    def image_ring(self, field: sc.Ring, _reduce: object, /) -> sc.Ring:
        return sc.quotient(field["w"]([1, 1, 1]))

    def to_number(self, x: Pair, /) -> int | None:
        return None if x[1] else x[0]

    def symbols(self) -> dict[str, Pair]:
        return {"w": (0, 1)}

    def format(self, x: Pair, /) -> str:
        terms = [((power,), x[power]) for power in (1, 0) if x[power]]
        return sc.format_terms(sc.format_integer, ["w"], terms)

    def __repr__(self) -> str:
        return "Eisenstein"
