"""The radix-2 fast Fourier transform, as log n rounds of bulk operations.

A residue modulo x^(2m) - r^2, with halves low and high, splits into low + r high modulo x^m - r
and low - r high modulo x^m + r. From x^n - 1 this ends at the n values. Interleaving the results
of each round (Pease's layout) keeps all low halves in the first half of the vector.
"""

from collections.abc import Sequence
from typing import Any

import symcore as sc
from symcore_polynomials.dense import Vector


def twiddles(ring: sc.Ring, roots: Sequence[Any]) -> Vector:
    """Return half the powers of a root, in bit-reversed order, from roots of order 4, 8, ..., n."""
    bulk = ring.vectors
    table = bulk.pack([ring.one])
    for root in roots:
        table = bulk.concat([table, bulk.scale(table, root)])
    return table


def squares_of(ring: sc.Ring, root: Any, order: int) -> list[Any]:
    """Return the powers of a root that have order 4, 8, ..., `order`."""
    roots = [root]
    while 2 << len(roots) < order:
        roots.append(ring.mul(roots[-1], roots[-1]))
    return roots[::-1] if order > 2 else []


def forward(bulk: sc.Vectors[Any], values: Vector, table: Vector) -> Vector:
    """Return the transform, in bit-reversed order."""
    half = len(values) // 2
    for level in range(half.bit_length()):
        low, high = values[:half], _twist(bulk, values[half:], table, level)
        values = bulk.interleave([bulk.add(low, high), bulk.sub(low, high)])
    return values


def backward(bulk: sc.Vectors[Any], values: Vector, inverse_table: Vector) -> Vector:
    """Undo `forward`, but for a factor n."""
    for level in reversed(range((len(values) // 2).bit_length())):
        plus, minus = values[::2], values[1::2]
        high = _twist(bulk, bulk.sub(plus, minus), inverse_table, level)
        values = bulk.concat([bulk.add(plus, minus), high])
    return values


def _twist(bulk: sc.Vectors[Any], half: Vector, table: Vector, level: int) -> Vector:
    """Multiply each of the 2^level interleaved residues by its root."""
    if level == 0:
        return half
    roots = table[: 1 << level]
    while len(roots) < len(half):
        roots = bulk.concat([roots, roots])
    return bulk.pointwise(half, roots)
