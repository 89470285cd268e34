"""Toom's product: 2k - 1 products of a k-th of the length.

Cut each operand into k parts, and read them as the coefficients of a polynomial in X. The product
of two such polynomials has 2k - 1 coefficients, so its values at 2k - 1 points determine it. The
points are 0, 1, -1, 2, -2, ... and infinity, where the value is the leading coefficient.

Interpolation divides by the differences of the points, so the ring must allow those divisions.
"""

from collections.abc import Callable, Sequence
from functools import cache
from typing import Any

import symcore as sc
from symcore_toom.blocks import (
    estimate_of_any_lengths,
    of_any_lengths,
    passes,
    worth_splitting_from,
)

_MOST_PARTS = 1000


def Toom(k: int) -> sc.Algorithm:  # noqa: N802
    """Return the algorithm that cuts each operand into k parts."""
    k = sc.as_integer(k, "the number of parts", minimum=2)
    if k > _MOST_PARTS:
        raise sc.LimitError(f"Toom's algorithm is limited to {_MOST_PARTS} parts")
    return _toom(k)


@cache
def _toom(k: int) -> sc.Algorithm:
    points = [(i + 1) // 2 * (1 if i % 2 else -1) for i in range(2 * k - 2)]
    differences = range(2, max(points) - min(points) + 1)

    def invalid_for(ring: sc.Ring) -> str | None:
        primes = [d for d in differences if sc.prime_divisors(d) == [d]]
        lacking = [str(prime) for prime in primes if ring.divider(prime) is None]
        return f"needs to divide by {' and '.join(lacking)}" if lacking else None

    def estimate(c: sc.Estimator, n: float) -> float:
        # Counted in parts: evaluation works on one, and interpolation on products of two.
        sums = 2 * (k - 1) * (2 * k - 3) + 4 * (k - 1) * (2 * k - 3)
        scalings = (k - 1) * (6 * k - 11)
        linear = passes(c, sums, 1.5 * n / k) + scalings * (c.call + 600 + 1.6 * n / k * c.scale)
        return (2 * k - 1) * c.product(n / k) + linear

    @of_any_lengths
    def multiply(ring: sc.Positional, a: Any, b: Any) -> Any:
        width = -(-ring.length(a) // k)
        left = _evaluate(ring, ring.split(a, width, k), points)
        right = left if a is b else _evaluate(ring, ring.split(b, width, k), points)
        values = list(map(sc.dispatch("mul", ring), left, right))
        return ring.join(_interpolate(ring, values, points), width)

    return sc.Algorithm(
        "mul",
        f"toom-{k}",
        sc.Positional,
        multiply,
        invalid_for=invalid_for,
        from_size=lambda ring: (
            worth_splitting_from(ring) if ring.is_exact else None
        ),  # too unstable
        priority=10 + k,
        cost=sc.Recurrence(2 * k - 1, k),
        estimate=estimate_of_any_lengths(estimate),
    )


def _evaluate(ring: sc.Ring, parts: Sequence[Any], points: Sequence[int]) -> list[Any]:
    """Return the values at the points, by Horner's rule, and then the value at infinity."""
    values = [parts[0]]
    for point in points[1:]:
        value = parts[-1]
        for part in parts[-2::-1]:
            value = _add_multiple(ring, part, point, value)
        values.append(value)
    return [*values, parts[-1]]


def _interpolate(ring: sc.Ring, values: Sequence[Any], points: Sequence[int]) -> list[Any]:
    """Undo `_evaluate`, by Newton's divided differences. Every division in them is exact."""
    divider: Callable[[int], Any] = cache(ring.divider)
    c = list(values)  # the value at infinity already is the last of Newton's coefficients
    for step in range(1, len(points)):
        for i in reversed(range(step, len(points))):
            gap = points[i] - points[i - step]
            c[i] = ring.sub(c[i], c[i - 1]) if gap > 0 else ring.sub(c[i - 1], c[i])
            if abs(gap) > 1:
                c[i] = divider(abs(gap))(c[i])
    # Multiply out c0 + (X - p0)(c1 + (X - p1)(...)), from the inside.
    for step in reversed(range(1, len(points))):
        for i in range(step, len(points)):
            c[i] = _add_multiple(ring, c[i], -points[step], c[i + 1])
    return c


def _add_multiple(ring: sc.Ring, a: Any, n: int, b: Any) -> Any:
    """Return a + n b."""
    multiple = b if abs(n) == 1 else ring.mul_int(b, abs(n))
    return ring.add(a, multiple) if n > 0 else ring.sub(a, multiple)
