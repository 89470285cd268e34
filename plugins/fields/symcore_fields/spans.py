"""Gaussian elimination, one row at a time."""

from collections.abc import Sequence
from typing import Any

import symcore as sc


class Span:
    """Independent rows over a field or a gcd domain, in echelon form.

    Only the first `width` entries of a row count. Any others are carried along, as a record of
    which rows were combined.
    """

    def __init__(self, ring: sc.Ring, width: int) -> None:
        self.ring, self.width = ring, width
        self._rows: list[tuple[int, Any, Sequence[Any]]] = []  # column, pivot, row

    def reduce(self, row: Sequence[Any]) -> Sequence[Any]:
        """Clear the columns of the pivots. Outside a field, that also scales the row."""
        bulk, zero, one = self.ring.vectors, self.ring.zero, self.ring.one
        for column, pivot, other in self._rows:
            if (entry := row[column]) != zero:
                scaled = row if pivot == one else bulk.scale(row, pivot)
                row = bulk.sub(scaled, bulk.scale(other, entry))
                if pivot != one and (content := bulk.content(row, zero)) not in (zero, one):
                    row = bulk.exact_div(row, content)
        return row

    def add(self, row: Sequence[Any]) -> Sequence[Any] | None:
        """Keep a row if it is new. Otherwise return its record, after its entries became 0."""
        ring, bulk, row = self.ring, self.ring.vectors, self.reduce(row)
        zeros = self.width - len(bulk.trim(bulk.reverse(row[: self.width])))
        if zeros == self.width:
            return row[self.width :]
        if isinstance(ring, sc.Field):
            row = bulk.scale(row, ring.inverse(row[zeros]))
        self._rows.append((zeros, row[zeros], row))
        return None
