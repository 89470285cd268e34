"""Vectors of integers: tuples, which integers enter as they are."""

from collections.abc import Sequence
from typing import Any

import symcore as sc


class IntegerVectors(sc.Vectors[int]):
    """Saves a call for each entry, which would be half the time of a fast product."""

    def from_ints(self, integers: Any, /) -> Sequence[int]:
        return tuple(integers.tolist() if hasattr(integers, "tolist") else integers)
