"""Vectors of integers modulo many coprime moduli, there and back in O(M(n) log n) an entry.

With M the product of the moduli m, an integer is the sum of its residues times (M/m) / (M/m mod m).
A tree of products shares the work: residues go down it, and those sums come up.
"""

import math
from collections.abc import Iterator, Sequence
from typing import Any

import symcore as sc

_LEAF = 32  # moduli that are handled at once; the work grows with their square
_WORTH_REDUCING = 2**15  # bits; shorter integers go to each modulus as they are


class ModuliTree:
    """The products of some moduli, of their halves, and so on."""

    def __init__(self, integers: Any, moduli: Sequence[int]) -> None:
        self.integers, self.moduli, half = integers, moduli, len(moduli) // 2
        parts = (moduli[:half], moduli[half:]) if len(moduli) > _LEAF else ()
        self.halves = [ModuliTree(integers, part) for part in parts]
        products = [each.product for each in self.halves]
        self.product: int = integers.mul(*products) if parts else math.prod(moduli)

    def shortened(self, a: Sequence[int]) -> Iterator[Sequence[int]]:
        """Yield, for each modulus, a congruent vector whose entries are not very long."""
        bulk = self.integers.vectors
        height = bulk.height(a)
        if height > max(2 * self.product.bit_length(), _WORTH_REDUCING) and len(self.moduli) > 4:
            a = bulk.balanced(a, self.product)
        if height > _WORTH_REDUCING and self.halves:
            for half in self.halves:
                yield from half.shortened(a)
        else:
            yield from [a] * len(self.moduli)

    def combine(self, images: Sequence[Sequence[int]]) -> Sequence[int]:
        """Return the integers nearest to 0 that have these vectors of residues."""
        return self._sum(images, self._weights)

    @sc.cached
    def _weights(self) -> list[Any]:
        return self._weights_within(1)

    def _weights_within(self, outside: int) -> list[Any]:
        """Return the weights of each leaf, given the product of the moduli outside this tree."""
        integers = self.integers
        outside = integers.divrem(outside, self.product)[1]
        if self.halves:
            pairs = zip(self.halves, self.halves[::-1], strict=True)
            return [own._weights_within(integers.mul(outside, o.product)) for own, o in pairs]
        others = [(self.product // m, m) for m in self.moduli]
        return [c * pow(c % m * (outside % m), -1, m) for c, m in others]

    def _sum(self, images: Sequence[Sequence[int]], weights: list[Any]) -> Sequence[int]:
        if self.halves:
            (low, high), middle = self.halves, len(self.moduli) // 2
            images = low._sum(images[:middle], weights[0]), high._sum(images[middle:], weights[1])
            weights = [high.product, low.product]
        return self.integers.vectors.balanced_sum(images, weights, self.product)  # type: ignore[no-any-return]
