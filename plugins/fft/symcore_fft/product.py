"""The product by evaluation and interpolation at the roots of unity of the coefficient ring.

It is valid while the ring has a root whose order is a power of 2 and no less than the length of
the product.
"""

from functools import lru_cache
from typing import Any

import symcore as sc
from symcore_fft import butterflies
from symcore_polynomials import DensePolynomialRing
from symcore_polynomials.costs import scalings, sums
from symcore_polynomials.dense import Vector

_ROUNDING_PAYS_FROM = 128  # its error is that of the largest coefficient, in every coefficient


@lru_cache(maxsize=256)
def _root(base: sc.RootsOfUnity, order: int) -> Any:
    return base.root_of_unity(order)


def _transform_length(a: Vector, b: Vector) -> int:
    return 1 << max(len(a) + len(b) - 2, 1).bit_length()


def _lacks_root(base: Any, order: int) -> str | None:
    return f"needs a root of unity of order {order}" if _root(base, order) is None else None


def fft_time(c: sc.Estimator, n: int, m: int) -> float:
    """Estimate three transforms, each of log n rounds with a scaling and two sums of a half."""
    rounds = max(n + m - 2, 1).bit_length()
    half = 1 << rounds - 1
    moves = half * (2 * c.add if c.ring.bulk.packed else 100)
    time = 3 * rounds * (scalings(c, 1, half) + sums(c, 2, half) + moves + sums(c, rounds / 2, 0))
    return time + scalings(c, 4, half) + rounds * c.inverse


@sc.algorithm(
    "mul",
    "fft",
    sc.Over(DensePolynomialRing, sc.RootsOfUnity),
    invalid_for=lambda ring: _lacks_root(ring.base, 2),
    invalid_on=lambda ring, a, b: _lacks_root(ring.base, _transform_length(a, b)),
    priority=35,
    cost=sc.Recurrence(2, 2),
    estimate=fft_time,
    from_size=lambda ring: 0 if ring.is_exact else _ROUNDING_PAYS_FROM,
)
def fft(ring: DensePolynomialRing, a: Vector, b: Vector) -> Vector:
    """Transform both operands, multiply point by point, and transform back."""
    if not a or not b:
        return a[:0]
    base, bulk, n = ring.base, ring.bulk, _transform_length(a, b)
    if base.is_exact:
        roots = butterflies.squares_of(base, _root(base, n), n)
    else:  # squaring would double the rounding error each time
        roots = [_root(base, 1 << k) for k in range(2, n.bit_length())]
    table = butterflies.twiddles(base, roots)
    left = butterflies.forward(bulk, bulk.resize(a, n), table)
    right = left if a is b else butterflies.forward(bulk, bulk.resize(b, n), table)
    inverse_table = butterflies.twiddles(base, [base.inverse(root) for root in roots])
    product = butterflies.backward(bulk, bulk.pointwise(left, right), inverse_table)
    return ring.scale(product[: len(a) + len(b) - 1], base.inverse(base.from_int(n)))
