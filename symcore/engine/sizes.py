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
