"""What the conversions of arrays and matrices share."""

from collections.abc import Sequence
from typing import Any

import symcore as sc

_POINTER_BITS = 64


def checked_shape(*lengths: Any) -> tuple[int, ...]:
    """Refuse a shape that is past the limits, as that of a sparse matrix can be."""
    if len(lengths) > 2:
        raise sc.ArgumentError(f"an array has one or two axes, and not {len(lengths)}")
    rows, columns = (max(int(each), 1) for each in (1, *lengths)[-2:])
    sc.check_limit("bits", _POINTER_BITS * rows * columns)
    return tuple(map(int, lengths))


def from_entries(ring: sc.Ring, shape: tuple[int, ...], entries: Sequence[Any]) -> sc.Elements:
    """Convert each entry."""
    if set(map(type, entries)) <= {int}:
        return sc.Elements(ring, shape, ring.vectors.from_ints(entries))
    return sc.Elements(ring, shape, ring.vectors.pack([sc.convert(ring, x) for x in entries]))


def matrix_shape(a: sc.Elements) -> tuple[int, int]:
    """Return rows and columns for a library that has only matrices. One axis is a column."""
    return a.shape[0], a.shape[1] if len(a.shape) == 2 else 1
