"""What the estimates and defaults of polynomial algorithms are made of. Times are nanoseconds."""

import symcore as sc

PYTHON_CALL = 110
"""A call of a function that is written in Python."""
DISPATCH = 350
"""The way from a ring's method to its algorithm."""


def sums(c: sc.Estimator, count: float, length: float) -> float:
    """Estimate some sums of polynomials, or other passes of that kind."""
    return count * (c.call + 2 * PYTHON_CALL + length * c.add)


def scalings(c: sc.Estimator, count: float, length: float) -> float:
    """Estimate some products of a polynomial and a coefficient."""
    return count * (c.call + 2 * PYTHON_CALL + length * c.scale)


def dots(c: sc.Estimator, count: float, length: float) -> float:
    """Estimate some dot products of slices, by the ring's own `dot`."""
    step = c.scalar if c.ring.bulk.packed else c.step
    return count * (600 + length * step)


def unless_rounding(ring: sc.Ring) -> int | None:
    """Keep a fast algorithm from inexact rings, where it is unstable, unless it is asked for."""
    return 0 if ring.is_exact else None
