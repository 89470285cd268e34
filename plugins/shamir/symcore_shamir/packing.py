"""Vectors over a finite field as bytes: each value's index, big-endian, in a fixed width."""

import sys
from array import array
from collections.abc import Sequence
from typing import Any, TypeAlias

import symcore as sc
from symcore_modular import PrimeField

Vector: TypeAlias = Sequence[Any]

_WORD = 8


def value_width(field: sc.FiniteField) -> int:
    """Return the fewest bytes that can hold every index."""
    return ((field.order - 1).bit_length() + 7) // 8


def to_vector(field: sc.FiniteField, indices: Sequence[int]) -> Vector:
    """Return the values with these indices."""
    if isinstance(field, PrimeField):
        return field.vectors.from_ints(indices)
    return field.vectors.pack(list(map(field.value_at, indices)))


def to_indices(field: sc.FiniteField, vector: Vector) -> Sequence[int]:
    """Undo `to_vector`."""
    return vector if isinstance(field, PrimeField) else list(map(field.index_of, vector))


def read_numbers(data: bytes, width: int) -> Sequence[int]:
    """Cut bytes into numbers of one width."""
    if width > _WORD:
        return [int.from_bytes(data[i : i + width]) for i in range(0, len(data), width)]
    words = array("Q", _rewiden(data, width, _WORD))
    _swap_if_little_endian(words)
    return words


def write_numbers(numbers: Sequence[int], width: int) -> bytes:
    """Undo `read_numbers`, for numbers that fit the width."""
    if width > _WORD:
        return b"".join([number.to_bytes(width) for number in numbers])
    words = array("Q", numbers)
    _swap_if_little_endian(words)
    return _rewiden(words.tobytes(), _WORD, width)


def random_vector(field: sc.FiniteField, length: int) -> Vector:
    """Draw values uniformly, 0 included: take random bits, and reject what is no index."""
    import secrets

    order, width = field.order, value_width(field)
    spare_bits = 8 * width - (order - 1).bit_length()
    parts, missing = [field.vectors.zeros(0)], length
    while missing:
        drawn = read_numbers(secrets.token_bytes(missing * width), width)
        if spare_bits:
            drawn = [number >> spare_bits for number in drawn]
        if max(drawn) >= order:
            drawn = [number for number in drawn if number < order]
        parts.append(to_vector(field, drawn))
        missing -= len(drawn)
    return field.vectors.concat(parts)


def _rewiden(data: bytes, old: int, new: int) -> bytes:
    """Add or drop leading bytes of each number, one column of bytes at a time."""
    if old == new:
        return data
    result = bytearray(len(data) // old * new)
    for place in range(1, min(old, new) + 1):
        result[new - place :: new] = data[old - place :: old]
    return bytes(result)


def _swap_if_little_endian(words: Any) -> None:
    if sys.byteorder == "little":
        words.byteswap()
