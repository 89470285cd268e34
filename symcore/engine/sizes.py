"""The sizes by which policies choose, for the common shapes of operands."""

from typing import Any

from symcore.engine.keys import RingKey


def first_length(ring: RingKey, first: Any, *_: Any) -> int:
    """Return the length of the first operand."""
    return ring.length(first)


def shorter_length(ring: RingKey, a: Any, b: Any, *_: Any) -> int:
    """Return the size of a product: the length of its shorter operand."""
    return min(ring.length(a), ring.length(b))


def division_size(ring: RingKey, a: Any, b: Any) -> int:
    """Return the size of a division: the length of the divisor, or of a shorter quotient."""
    divisor = ring.length(b)
    return max(0, min(divisor, ring.length(a) - divisor + 1))


def both_lengths(ring: RingKey, a: Any, b: Any) -> tuple[int, int]:
    """Return the shape of an operation on two operands."""
    return ring.length(a), ring.length(b)


def division_shape(ring: RingKey, a: Any, b: Any) -> tuple[int, int]:
    """Return the lengths of the quotient and of the divisor."""
    divisor = ring.length(b)
    return max(ring.length(a) - divisor + 1, 0), divisor


def operand_bits(ring: Any, a: Any, b: Any) -> tuple[int, int]:
    """Return the `digit_bits` of two operands."""
    return ring.digit_bits(a), ring.digit_bits(b)


def first_bits(ring: Any, first: Any, *_: Any) -> tuple[int, int]:
    """Return the `digit_bits` of the first operand, twice."""
    return (bits := ring.digit_bits(first)), bits


def division_bits(ring: Any, a: Any, b: Any) -> tuple[int, int]:
    """Return the `digit_bits` of the quotient and the divisor, which a division multiplies."""
    return ring.quotient_bits(a, b), ring.digit_bits(b)
