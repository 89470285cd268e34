"""The fast products, by transforms in the kernels."""

from collections.abc import Sequence
from typing import Any

import symcore as sc
from symcore_native import _kernels
from symcore_native._kernels import MAX_LENGTH, Vector
from symcore_native.vectors import POLYNOMIALS, not_packed
from symcore_polynomials import DensePolynomialRing

_THREADED_LENGTH = 1 << 15  # below this, asking how many cores there are is wasted
_MOST_PADDING = 32
_MOST_BITS = 4096
_COST = "O(n log n)"


def _threads(length: int) -> int:
    return sc.allowed_threads() if length >= _THREADED_LENGTH else 1


def _too_long(_: sc.Ring, a: Sequence[int], b: Sequence[int]) -> str | None:
    return f"is limited to length {MAX_LENGTH}" if len(a) + len(b) - 1 > MAX_LENGTH else None


@sc.algorithm(
    "mul",
    "native-ntt",
    POLYNOMIALS,
    invalid_for=not_packed,
    invalid_on=_too_long,
    from_size=lambda ring: ring.bulk.kernels.ntt_threshold,
    priority=70,
    cost=_COST,
)
def _ntt(ring: Any, a: Vector, b: Vector) -> Any:
    return ring.bulk.kernels.mul_ntt(a, b, _threads(len(a) + len(b)))


@sc.algorithm(
    "transform",
    "native-ntt",
    POLYNOMIALS,
    invalid_for=not_packed,
    invalid_on=lambda _, size, _terms: "is too long" if size > MAX_LENGTH else None,
    from_size=lambda ring: None if ring.base.modulus == 2 else 32,
    priority=70,
    cost=_COST,
)
def _transform(ring: Any, least_size: int, terms: int) -> Any:
    return ring.bulk.kernels.transform(max(least_size, 1), terms, _threads(least_size))


@sc.algorithm(
    "mul",
    "native-clmul",
    POLYNOMIALS,
    invalid_for=lambda ring: not_packed(ring) if ring.base.modulus == 2 else "needs the modulus 2",
    invalid_on=_too_long,
    from_size=8,
    priority=80,
    cost=_COST,
)
def _carryless(ring: Any, a: Vector, b: Vector) -> Any:
    return ring.bulk.kernels.mul_binary(a, b, _threads(len(a) + len(b)))


def _too_wide(ring: Any, a: Sequence[int], b: Sequence[int]) -> str | None:
    base, count = ring.base, len(a) + len(b)
    if base.characteristic:
        height = 2 * base.characteristic.bit_length()
    else:
        sizes = [_kernels.bit_lengths(tuple(base.lift_all(each))) for each in (a, b)]
        height, actual = map(sum, zip(*sizes, strict=True))
        if height * count > _MOST_PADDING * (actual + 64 * count):
            return "would pad many small coefficients"
    return "would need too many primes" if height > 2 * _MOST_BITS else None


@sc.algorithm(
    "mul",
    "native-multimodular",
    sc.Over(DensePolynomialRing, sc.IntegerLift),
    invalid_for=lambda ring: (
        "is for coefficients that are not packed" if ring.bulk.packed else None
    ),
    invalid_on=_too_long,
    declines=_too_wide,
    from_size=8,
    priority=50,
    cost="O(n log n) for each prime",
)
def _multimodular(ring: Any, a: Sequence[int], b: Sequence[int]) -> Any:
    base, bulk = ring.base, ring.bulk
    left = tuple(base.lift_all(a))
    right = left if a is b else tuple(base.lift_all(b))
    product = _kernels.mul_integers(
        left, right, base.characteristic or None, _threads(len(a) + len(b))
    )
    return bulk.trim(bulk.from_ints(product))


ALGORITHMS = (_ntt, _transform, _carryless, _multimodular)
