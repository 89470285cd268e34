"""Shapes: checking them against the limits, and NumPy's rule for broadcasting."""

from collections.abc import Iterable
from typing import Any, TypeAlias

import symcore as sc
from symcore_arrays.matrix import Matrix, Vector, repeated

Shape: TypeAlias = tuple[int, ...]

_SURELY_ALLOWED = 2**10  # entries
_POINTER_BITS = 64


class OutOfRangeError(sc.ArgumentError, IndexError):
    """An index lies outside an array."""


def check_size(ring: sc.Ring, shape: Shape, bits: float = 0) -> None:
    """Refuse a shape that is past the limits. An empty axis does not excuse a huge one."""
    count = max(shape[0], 1) * (max(shape[1], 1) if len(shape) > 1 else 1)
    if count > _SURELY_ALLOWED or bits:
        stored = -(-((ring.order or 1) - 1).bit_length() // 8) * 8
        least = 32 if stored and ring.vectors.packed else _POINTER_BITS
        sc.check_limit("bits", min(count, 2**99) * max(bits, stored, least))


def read_lengths(shape: Any, minimum: int = 0) -> Shape:
    """Read one length, or a sequence of one or two."""
    lengths = sc.as_list(shape) if isinstance(shape, Iterable) else [shape]
    if not 1 <= len(lengths) <= 2:
        raise sc.ArgumentError(f"an array has one or two axes, and not {len(lengths)}")
    return tuple(sc.as_integer(each, "a length", minimum) for each in lengths)


def read_shape(ring: sc.Ring, shape: Any) -> Shape:
    """Read and check the shape of a new array."""
    check_size(ring, lengths := read_lengths(shape))
    return lengths


def reshaped(shape: Shape, count: int, wanted: Any) -> Shape:
    """Read another shape for `count` entries. A length of -1 is worked out."""
    lengths = read_lengths(wanted, minimum=-1)
    if lengths.count(-1) == 1:
        known = -lengths[0] * lengths[1] if len(lengths) == 2 else 1
        if known and not count % known:
            return tuple(count // known if each < 0 else each for each in lengths)
    elif -1 not in lengths and count == lengths[0] * (lengths[1] if len(lengths) == 2 else 1):
        return lengths
    raise sc.ArgumentError(f"an array of shape {shape} cannot take the shape {lengths}")


def read_axis(axis: Any, count: int) -> int:
    """Read the number of one of so many axes. Negative ones count from the last."""
    if not -count <= (number := sc.as_integer(axis, "an axis")) < count:
        raise OutOfRangeError(f"there is no axis {number}, as the array has {count}")
    return number % count


def as_matrix(a: sc.Elements) -> Matrix:
    """View an array as a matrix. With one axis it is a row."""
    shape = a.shape
    return Matrix(a.ring, shape[0] if len(shape) == 2 else 1, shape[-1], a.vector)


def common_shape(first: Shape, second: Shape) -> Shape:
    """Align the last axes, and stretch those of length 1 or none."""
    if first == second:
        return first
    count = max(len(first), len(second))
    pairs = list(zip((1, 1, *first)[-count:], (1, 1, *second)[-count:], strict=True))
    if any(m != n and 1 not in (m, n) for m, n in pairs):
        raise sc.ArgumentError(f"the shapes {first} and {second} do not match")
    return tuple(n if m == 1 else m for m, n in pairs)


def stretched(ring: sc.Ring, vector: Vector, shape: Shape, target: Shape) -> Vector:
    """Repeat the entries of an array, so that it has a shape that `common_shape` gave."""
    (rows, columns), (height, width) = (1, 1, *shape)[-2:], (1, *target)[-2:]
    if (rows, columns) == (height, width):
        return vector
    if rows == 1:
        return repeated(ring, vector, height * width // max(columns, 1))
    return Matrix(ring, width, height, repeated(ring, vector, width)).transposed().entries
