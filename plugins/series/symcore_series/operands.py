"""The series that users pass to an operation, and those that it is timed and checked on."""

from collections.abc import Callable, Sequence
from typing import Any

import symcore as sc
from symcore_polynomials import PolynomialRing
from symcore_series.element import Series
from symcore_series.ring import PowerSeriesRing
from symcore_series.truncated import Truncated


def series_operand(f: object, operation: str) -> tuple[PowerSeriesRing, Truncated]:
    """Return the ring and the raw value of a series, and refuse anything else."""
    if isinstance(f, Series):
        return f.ring, f.value
    raise sc.CoercionError(
        f"{operation} takes a power series: convert to a ring such as QQ[[x;10]] first"
    )


def draw_series(ring: sc.Ring, size: int, draw: Callable[..., Any], start: Sequence[int]) -> Any:
    """Draw a series with `size` terms after the given ones, over a ring or its coefficients."""
    length = size + len(start)
    if isinstance(ring, PolynomialRing):
        ring = PowerSeriesRing(ring.base, ring.name, length)
    elif not isinstance(ring, PowerSeriesRing):
        ring = PowerSeriesRing(ring, sc.fresh_name(ring), length)
    return ring([*start, *(draw(ring.base) for _ in range(size))]).truncate(length)
