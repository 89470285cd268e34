"""The matrix on which algorithms work: a shape, and one vector of raw values.

Whatever moves entries goes row by row or column by column, whichever are fewer. So packed vectors
get no Python work for each entry, in any shape.
"""

from collections.abc import Sequence
from typing import Any, Self, TypeAlias

import symcore as sc

Vector: TypeAlias = Sequence[Any]
Places: TypeAlias = Sequence[int]
"""Numbers of rows or of columns: a `range`, or a list."""

_WORTH_A_SLICE = 48  # entries that are gathered one by one in the time of a slice
_MOST_SHOWN = 25  # entries, in a trace


class Matrix:
    """An immutable matrix, whose `entries` lie row after row. `@` goes through dispatch."""

    __slots__ = ("columns", "entries", "ring", "rows")

    def __init__(self, ring: sc.Ring, rows: int, columns: int, entries: Vector) -> None:
        self.ring, self.rows, self.columns, self.entries = ring, rows, columns, entries

    @classmethod
    def zeros(cls, ring: sc.Ring, rows: int, columns: int) -> Self:
        """Make a matrix of zeros."""
        return cls(ring, rows, columns, ring.vectors.zeros(rows * columns))

    @classmethod
    def diagonal(cls, ring: sc.Ring, size: int, value: Any) -> Self:
        """Make the identity times a raw value."""
        bulk = ring.vectors
        period = bulk.resize(bulk.pack([value]), size + 1)
        return cls(ring, size, size, bulk.concat([period] * (size - 1) + [period[: min(size, 1)]]))

    @classmethod
    def from_rows(cls, ring: sc.Ring, rows: Sequence[Vector], columns: int) -> Self:
        """Stack vectors that have `columns` entries each."""
        return cls(ring, len(rows), columns, ring.vectors.concat(rows))

    def like(self, rows: int, columns: int, entries: Vector) -> "Matrix":
        """Make another matrix over the same ring."""
        return Matrix(self.ring, rows, columns, entries)

    def with_entries(self, entries: Vector, ring: sc.Ring | None = None) -> "Matrix":
        """Make another matrix of the same shape."""
        return Matrix(ring or self.ring, self.rows, self.columns, entries)

    # Arithmetic.

    def __add__(self, other: "Matrix") -> "Matrix":
        return self.with_entries(self.ring.vectors.add(self.entries, other.entries))

    def __sub__(self, other: "Matrix") -> "Matrix":
        return self.with_entries(self.ring.vectors.sub(self.entries, other.entries))

    def __neg__(self) -> "Matrix":
        return self.with_entries(self.ring.vectors.neg(self.entries))

    def __matmul__(self, other: "Matrix") -> "Matrix":
        return sc.dispatch("matmul", self.ring)(self, other)  # type: ignore[no-any-return]

    def scaled(self, factor: Any) -> "Matrix":
        """Multiply each entry by a raw value."""
        if factor == self.ring.one:
            return self
        return self.with_entries(self.ring.vectors.scale(self.entries, factor))

    def divided(self, divisor: Any) -> "Matrix":
        """Divide each entry exactly by a raw value."""
        ring = self.ring
        if divisor == ring.one:
            return self
        if isinstance(ring, sc.FieldLike) and ring.is_exact:
            return self.scaled(ring.inverse(divisor))
        return self.with_entries(ring.vectors.exact_div(self.entries, divisor))

    def is_zero(self) -> bool:
        """Tell whether every entry is 0."""
        return not len(self.ring.vectors.trim(self.entries))

    # Parts.

    def row(self, i: int) -> Vector:
        """Return one row."""
        return self.entries[i * self.columns : (i + 1) * self.columns]

    def column(self, j: int) -> Vector:
        """Return one column."""
        return self.entries[j :: self.columns]

    def take_rows(self, places: Places) -> "Matrix":
        """Return some rows, in the order given."""
        if places == range(self.rows):
            return self
        bulk, entries, n = self.ring.vectors, self.entries, self.columns
        if not (places and n):
            return self.like(len(places), n, bulk.zeros(0))
        spans = runs(places)
        if len(spans) == 1:
            taken = entries[spans[0].start * n : spans[0].stop * n]
        elif isinstance(places, range) and n < len(places):
            taken = bulk.interleave([self.column(j)[as_slice(places)] for j in range(n)])
        else:
            taken = bulk.concat([entries[span.start * n : span.stop * n] for span in spans])
        return self.like(len(places), n, taken)

    def take_columns(self, places: Places) -> "Matrix":
        """Return some columns, in the order given."""
        if places == range(self.columns):
            return self
        bulk, entries, n = self.ring.vectors, self.entries, self.columns
        if not (places and self.rows):
            return self.like(self.rows, len(places), bulk.zeros(0))
        spans, starts = runs(places), range(0, len(entries), n)
        if len(spans) == 1 and len(spans[0]) == n:
            return self
        if self.rows * len(spans) <= max(len(places), len(places) * self.rows // _WORTH_A_SLICE):
            ends = [(span.start, span.stop) for span in spans]
            taken = bulk.concat([entries[i + j : i + k] for i in starts for j, k in ends])
        elif isinstance(places, range) and self.rows < len(places):
            taken = bulk.concat([entries[i : i + n][as_slice(places)] for i in starts])
        else:
            taken = bulk.interleave([entries[j::n] for j in places])
        return self.like(self.rows, len(places), taken)

    def transposed(self) -> "Matrix":
        """Swap rows and columns."""
        bulk, entries, n = self.ring.vectors, self.entries, self.columns
        if 1 < self.rows <= self.columns:
            entries = bulk.interleave([entries[i : i + n] for i in range(0, len(entries), n)])
        elif 1 < self.columns < self.rows:
            entries = bulk.concat([entries[j::n] for j in range(n)])
        return self.like(self.columns, self.rows, entries)

    def above(self, *others: "Matrix") -> "Matrix":
        """Put this on top of matrices with as many columns."""
        parts = (self, *others)
        entries = self.ring.vectors.concat([part.entries for part in parts])
        return self.like(sum(part.rows for part in parts), self.columns, entries)

    def beside(self, *others: "Matrix") -> "Matrix":
        """Put this left of matrices with as many rows."""
        bulk, rows = self.ring.vectors, self.rows
        parts = [part for part in (self, *others) if part.columns]
        columns = sum(part.columns for part in parts)
        if not (rows and columns):
            return self.like(rows, columns, bulk.zeros(0))
        if len(parts) == 1:
            return parts[0]
        if rows * len(parts) <= max(2 * columns, columns * rows // _WORTH_A_SLICE):
            widths = [(part.entries, part.columns) for part in parts]
            entries = bulk.concat([x[i * n : i * n + n] for i in range(rows) for x, n in widths])
        else:
            entries = bulk.interleave(
                [part.entries[j :: part.columns] for part in parts for j in range(part.columns)]
            )
        return self.like(rows, columns, entries)

    def __repr__(self) -> str:
        if not 0 < len(self.entries) <= _MOST_SHOWN:
            return f"({self.rows} by {self.columns} matrix)"
        rows = (", ".join(map(self.ring.describe, self.row(i))) for i in range(self.rows))
        return f"[[{'], ['.join(rows)}]]"

    def __reduce__(self) -> tuple[Any, ...]:
        return Matrix, (self.ring, self.rows, self.columns, self.entries)


def runs(places: Places) -> Sequence[range]:
    """Cut places into runs of consecutive ones."""
    if isinstance(places, range):
        if places.step == 1:
            return [places]
        return _Singles(places)
    whole = range(places[0], places[-1] + 1)
    if len(whole) == len(places) and list(whole) == list(places):
        return [whole]
    cuts = [k for k in range(len(places)) if not k or places[k] != places[k - 1] + 1]
    ends = zip(cuts, [*cuts[1:], len(places)], strict=True)
    return [range(places[j], places[k - 1] + 1) for j, k in ends]


class _Singles(Sequence[range]):
    """The runs of a range with gaps, which may be too many to list."""

    def __init__(self, places: range) -> None:
        self.places = places

    def __len__(self) -> int:
        return len(self.places)

    def __getitem__(self, index: Any) -> Any:
        return range(place := self.places[index], place + 1)


def as_slice(places: range) -> slice:
    """Return the slice that takes a non-empty range of places."""
    return slice(places.start, places.stop if places.stop >= 0 else None, places.step)


def complement(places: Places, count: int) -> Places:
    """Return the numbers below `count` that are not among some distinct ones, rising."""
    if places == range(len(places)) or max(places, default=-1) < len(places):
        return range(len(places), count)
    return sorted(set(range(count)).difference(places))


def repeated(ring: sc.Ring, vector: Vector, times: int) -> Vector:
    """Lay copies of a vector end to end, by doubling."""
    bulk, length = ring.vectors, len(vector) * times
    while len(vector) < length:
        vector = bulk.concat([vector, vector[: length - len(vector)]])
    return vector[:length]
