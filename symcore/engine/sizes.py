"""The sizes by which policies choose, for the common shapes of operands."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from symcore.rings.base import Ring


def first_length(ring: Ring, first: Any, *_: Any) -> int:
    """Return the length of the first operand."""
    return ring.length(first)


def shorter_length(ring: Ring, a: Any, b: Any, *_: Any) -> int:
    """Return the size of a product: the length of its shorter operand."""
    return min(ring.length(a), ring.length(b))


def division_size(ring: Ring, a: Any, b: Any) -> int:
    """Return the size of a division: the length of the divisor, or of a shorter quotient."""
    divisor = ring.length(b)
    return max(0, min(divisor, ring.length(a) - divisor + 1))
