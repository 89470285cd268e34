"""What estimates of work on matrices have in common.

The shape of a call is its lengths, and last the bits of an entry, which are 1 if they do not vary.
"""

import math
from typing import Any

import symcore as sc
from symcore_arrays.matrix import Matrix

_SAMPLES = 5


def entry_bits(a: Matrix) -> int:
    """Judge by a few entries how many bits the larger ones have."""
    ring, entries = a.ring, a.entries
    if ring.order is not None or not (len(entries) and ring.is_exact):
        return 1
    try:
        bits = max(map(ring.bit_size, entries[:: len(entries) // _SAMPLES + 1]))
    except sc.NoAlgorithmError:  # the ring tells no sizes
        return 1
    return (bits | 3) + 1


def matrix_shape(_: sc.Ring, a: Matrix, *__: Any) -> tuple[int, int, int]:
    """Return the shape of a call on one matrix."""
    return a.rows, a.columns, entry_bits(a)


def product_shape(ring: sc.Ring, a: Matrix, b: Matrix) -> tuple[int, int, int, int]:
    """Return the shape of a product."""
    return a.rows, a.columns, b.columns, 1 if ring.order else (entry_bits(a) + entry_bits(b)) // 2


def shorter_side(_: sc.Ring, a: Matrix, *__: Any) -> int:
    """Return the size of a call on one matrix."""
    return min(a.rows, a.columns)


def entry_costs(c: sc.Estimator, bits: float) -> sc.Costs:
    """Return the costs of vectors whose entries have so many bits."""
    return c.ring.vectors.costs(int(bits), int(bits))  # type: ignore[no-any-return]


def moves(c: sc.Estimator, rows: float, columns: float, bits: float) -> float:
    """Estimate taking a block out of a matrix, or putting one in."""
    costs = entry_costs(c, bits)
    copy = min(costs.add, 20)
    return 2000 + min(rows, columns) * (costs.call + 100) + rows * columns * copy * 1.5


def time_of(c: sc.Estimator, operation: str, *lengths: float, bits: float = 1) -> float:
    """Estimate a call of about cubic cost, from that of a shape nearby."""
    near = [_nearest(length) for length in lengths]
    ratios = [max(length, 1) / each for length, each in zip(lengths, near, strict=True)]
    time = c.of(operation, *near, _nearest(bits))
    return time * math.pow(math.prod(ratios), 3 / len(lengths))


def _nearest(length: float) -> int:
    """Return the nearest of 1, 2, 3, 4, 6, 8, 12 and so on, which estimators keep as they are."""
    if length <= 4:
        return max(round(length), 1)
    fraction, exponent = math.frexp(length)
    return (2 if fraction < 0.61 else 3 if fraction < 0.87 else 4) << exponent - 2
