"""Vectors over a finite field as bytes: each value's index, big-endian, in a fixed width."""

from collections.abc import Iterable, Sequence
from typing import Any, TypeAlias

import symcore as sc

Vector: TypeAlias = Sequence[Any]


def value_width(field: sc.FiniteField) -> int:
    """Return the fewest bytes that can hold every index."""
    return ((field.order - 1).bit_length() + 7) // 8


def to_vector(field: sc.FiniteField, indices: Iterable[int]) -> Vector:
    """Return the values with these indices."""
    return field.vectors.pack(list(map(field.value_at, indices)))


def random_vector(field: sc.FiniteField, length: int) -> Vector:
    """Draw values uniformly, 0 included: take random bits, and reject what is no index."""
    import secrets

    bulk, order, width = field.vectors, field.order, value_width(field)
    spare_bits = 8 * width - (order - 1).bit_length()
    parts, missing = [bulk.zeros(0)], length
    while missing:
        data = secrets.token_bytes(missing * width)
        if spare_bits:
            shortened = bytearray(data)
            shortened[::width] = data[::width].translate(bytes(k >> spare_bits for k in range(256)))
            data = bytes(shortened)
        if (drawn := bulk.from_bytes(data, width, "big")) is None:
            limit = order.to_bytes(width)  # bytes of one length compare as their numbers do
            numbers = (data[k : k + width] for k in range(0, len(data), width))
            data = b"".join([number for number in numbers if number < limit])
            drawn = bulk.from_bytes(data, width, "big") or ()
        parts.append(drawn)
        missing -= len(drawn)
    return bulk.concat(parts)
