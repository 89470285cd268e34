"""How large the coordinates of a determinant can be, in any ring that has them.

Each bound also holds for every minor, and with two rows for the coefficients of a product.
"""

from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any, TypeAlias

import symcore as sc
from symcore_polynomials.dense import Vector

Rows: TypeAlias = Sequence[tuple[Vector, int]]
"""The coordinates of each row, and how many times it occurs."""

_PRECISION = 16  # logarithms count in such fractions of a bit, and are rounded up
_LEADING_BITS = 12


def _logarithm(n: int) -> int:
    """Bound `_PRECISION` log2(n) from above, in integers only."""
    cut = max(n.bit_length() - _LEADING_BITS, 0)
    return cut * _PRECISION + int(((n >> cut) + bool(cut)) ** _PRECISION).bit_length()


def _hadamard(ring: Any, rows: Rows) -> int:
    """Multiply the lengths of the rows."""
    total = sum(times * _logarithm(ring.ground.vectors.dot(row, row)) for row, times in rows)
    return int(total // (2 * _PRECISION) + 1)


def _by_sums(ring: Any, rows: Rows) -> int:
    """With |x| the sum of the absolute coordinates, |x y| <= c |x| |y|. Expand the determinant."""
    dot, growth = ring.ground.vectors.dot, _logarithm(_growth(ring, _sum))
    sums = [(_logarithm(len(row) * dot(row, row)) + 1) // 2 for row, _ in rows]  # Cauchy-Schwarz
    total = sum(times * (size + growth) for size, (_, times) in zip(sums, rows, strict=True))
    return max(total - growth, 0) // _PRECISION + 1


def _sum(a: Vector) -> int:
    return int(sum(map(abs, a)))


def _by_degrees(ring: Any, rows: Rows) -> int:
    """The degrees of a product's factors add up, with that of the products of the basis."""
    growth = _growth(ring, _degree)
    return max(sum(times * (_degree(row) + growth) for row, times in rows) - growth, 0) + 1


def _degree(a: Vector) -> int:
    return max([1, *map(len, a)]) - 1


@lru_cache(maxsize=64)
def _growth(ring: sc.ModularImages, measure: Callable[[Vector], int]) -> int:
    """Measure the largest product of two basis vectors."""
    ground, k = ring.ground, ring.rank
    identity = ground.vectors.from_ints([int(i == j) for i in range(k) for j in range(k)])
    basis, largest = ring.from_coordinates(identity, ground.one), 0
    for i, value in enumerate(basis):
        flat, denominator = ring.coordinates(ring.vectors.scale(basis[i:], value))
        flat = ground.vectors.exact_div(flat, denominator)
        largest = max(largest, *(measure(flat[j : j + k]) for j in range(0, len(flat), k)))
    return largest


@sc.algorithm("determinant_bound", "norms", sc.ModularImages, cost="O(n)")
def _bound(ring: sc.ModularImages, rows: Rows) -> int:
    if not ring.ground.is_integers:
        return _by_degrees(ring, rows)
    return _hadamard(ring, rows) if ring.rank == 1 else _by_sums(ring, rows)


def size_of(ground: Any, a: Vector) -> int:
    """Return the size of the largest of some coordinates."""
    return int(ground.vectors.height(a)) if ground.is_integers else max(map(len, a), default=0)


OPERATIONS = (sc.Operation("determinant_bound", size=lambda _, rows: len(rows), result="integer"),)
ALGORITHMS = (_bound,)
