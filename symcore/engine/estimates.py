"""The time that a call will take, from a ring's `Costs` and the algorithms' estimates."""

from __future__ import annotations

import copy
import math
from typing import Any, Protocol

from symcore.engine.cost import Costs
from symcore.engine.keys import RingKey

Shape = tuple[int, ...]
"""The lengths of a call. An estimate gets them rounded, and at least 1."""

USUAL_BITS = 64
"""The size of digits that vary, where no operand tells it."""

_GROWTH = 1.35  # between two neighbouring lengths, times grow about as this power


class Planner(Protocol):
    """What an estimator asks of the policies in force."""

    def estimator(self, ring: RingKey, bits: int, other_bits: int) -> Estimator:
        """Return a ring's estimator, which is kept."""

    def estimate(self, operation: str, estimator: Estimator, shape: Shape) -> float:
        """Estimate the algorithm that would be chosen."""


class Estimator:
    """What an algorithm's `estimate` is given.

    It has the `ring`, the fields of its digits' `Costs`, and the `bits` and `other_bits` of the
    digits of two operands, which are 0 where those do not vary.
    """

    def __init__(
        self, ring: Any, costs: Costs, bits: int, other_bits: int, planner: Planner
    ) -> None:
        self.ring, self.bits, self.other_bits = ring, bits, other_bits
        self.call, self.add, self.scale = costs.call, costs.add, costs.scale
        self.step, self.scalar, self.inverse = costs.step, costs.scalar, costs.inverse
        self._slowness, self._planner = costs.product, planner
        self._known: dict[tuple[str, Shape], float] | None = {}

    @property
    def is_free(self) -> bool:
        """Whether only `overheads` are asked for."""
        return self._known is None

    def of(self, operation: str, *shape: float) -> float:
        """Estimate a call in this ring, by whichever algorithm it would get; inf if by none."""
        if self._known is None:
            return 0
        nearest = tuple([_nearest(length) for length in shape])
        if (time := self._known.get(key := (operation, nearest))) is None:
            self._known[key] = math.inf  # what comes back to its own shape never ends
            try:
                time = self._known[key] = self._planner.estimate(operation, self, nearest)
            except BaseException:
                del self._known[key]
                raise
        longest = max(shape)
        return time * math.pow(longest / max(nearest), _GROWTH) if longest > 4 else time

    def product(self, length: float, other: float | None = None) -> float:
        """Estimate a product of two operands with these lengths, or both with the one."""
        other = length if other is None else other
        return self._slowness * self.of("mul", max(length, other), min(length, other))

    def within(self, ring: Any, bits: float = 0, other_bits: float = 0) -> Estimator:
        """Return the estimator of another ring, or of this one with digits of other sizes."""
        other = self._planner.estimator(ring, round_bits(bits), round_bits(other_bits or bits))
        return other.overheads() if self.is_free else other

    def overheads(self) -> Estimator:
        """Return a copy for which every call is free. It bounds an estimate from below, quickly."""
        free = copy.copy(self)
        free._known = None
        return free


def rounded(length: int) -> int:
    """Round up to five bits, so that like shapes share a choice, and powers of 2 stay apart."""
    spare = length.bit_length() - 5
    return max(length, 1) if spare <= 0 else -(-length >> spare) << spare


def round_bits(bits: float) -> int:
    """Round the size of a digit, coarsely."""
    return _nearest(max(bits, 8)) if bits else 0


def _nearest(length: float) -> int:
    """Return the nearest of 1, 2, 3, 4, 6, 8, 12, 16, 24 and so on."""
    if length <= 4:
        return max(math.ceil(length), 1)
    fraction, exponent = math.frexp(length)
    return (2 if fraction < 0.61 else 3 if fraction < 0.87 else 4) << exponent - 2
