"""The fast products, by transforms in the kernels."""

from collections.abc import Callable, Sequence
from typing import Any

import symcore as sc
from symcore_integers import IntegerRing
from symcore_native import _kernels, estimates
from symcore_native._kernels import MAX_LENGTH, Vector
from symcore_native.vectors import POLYNOMIALS, not_packed
from symcore_polynomials import DensePolynomialRing

_THREADED_LENGTH = 1 << 15  # below this, asking how many cores there are is wasted
_MOST_PADDING = 32
_PIECE_BITS = 450  # the most that the kernels take from a long coefficient at a time
_COST = "O(n log n)"


def _threads(length: int) -> int:
    return sc.allowed_threads() if length >= _THREADED_LENGTH else 1


def _product(ring: Any, kernel: Callable[..., Vector], a: Vector, b: Vector) -> Any:
    """Halve what is too long for the kernel. An `invalid_on` would slow every short product."""
    length = len(a) + len(b) - 1
    if length <= MAX_LENGTH:
        return kernel(a, b, _threads(length))
    short, long = sorted((a, b), key=len)
    half = (len(long) + 1) // 2
    return ring.join([_product(ring, kernel, short, x) for x in ring.split(long, half, 2)], half)


@sc.algorithm(
    "mul",
    "native-ntt",
    POLYNOMIALS,
    invalid_for=not_packed,
    estimate=estimates.ntt,
    priority=70,
    cost=_COST,
)
def _ntt(ring: Any, a: Vector, b: Vector) -> Any:
    return _product(ring, ring.bulk.kernels.mul_ntt, a, b)


@sc.algorithm(
    "transform",
    "native-ntt",
    POLYNOMIALS,
    invalid_for=not_packed,
    invalid_on=lambda _, size, _terms: "is too long" if size > MAX_LENGTH else None,
    estimate=estimates.transform,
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
    estimate=estimates.carryless,
    priority=80,
    cost=_COST,
)
def _carryless(ring: Any, a: Vector, b: Vector) -> Any:
    return _product(ring, ring.bulk.kernels.mul_binary, a, b)


def _bits(ring: Any, a: Sequence[int]) -> tuple[int, int]:
    """Return the size of the widest coefficient, and of all together."""
    return _kernels.bit_lengths(tuple(ring.base.lift_all(a)))


def _too_many_pieces(height: int, length: int) -> str | None:
    pieces = (height // _PIECE_BITS + 2) * length
    return f"is limited to transforms of length {MAX_LENGTH}" if pieces > MAX_LENGTH else None


def _too_long(ring: Any, a: Sequence[int], b: Sequence[int]) -> str | None:
    height = 2 * ring.base.characteristic.bit_length() or _bits(ring, a)[0] + _bits(ring, b)[0]
    return _too_many_pieces(height, len(a) + len(b))


def _uneven(ring: Any, a: Sequence[int], b: Sequence[int]) -> str | None:
    if ring.base.characteristic:
        return None
    (widest_a, total_a), (widest_b, total_b) = _bits(ring, a), _bits(ring, b)
    padded = (widest_a + widest_b) * (len(a) + len(b))
    total_a, total_b = total_a + 64 * len(a), total_b + 64 * len(b)
    if padded > _MOST_PADDING * (total_a + total_b):
        return "would pad many small coefficients"
    return None


@sc.algorithm(
    "mul",
    "native-multimodular",
    sc.Over(DensePolynomialRing, sc.IntegerLift),
    invalid_for=lambda ring: (
        "is for coefficients that are not packed" if ring.bulk.packed else None
    ),
    invalid_on=_too_long,
    declines=_uneven,
    estimate=estimates.multimodular,
    priority=50,
    cost="O(n log n) for each prime",
)
def _multimodular(ring: Any, a: Sequence[int], b: Sequence[int]) -> Any:
    base, bulk = ring.base, ring.bulk
    left = tuple(base.lift_all(a))
    right = left if a is b else tuple(base.lift_all(b))
    threads = _threads(len(a) + len(b))
    product = _kernels.mul_integers(left, right, base.characteristic or None, threads)
    return bulk.trim(bulk.from_ints(product))


def _too_many_bits(_: IntegerRing, a: int, b: int) -> str | None:
    return _too_many_pieces(a.bit_length() + b.bit_length(), 1)


@sc.algorithm(
    "mul",
    "native-multimodular",
    IntegerRing,
    invalid_on=_too_many_bits,
    estimate=estimates.integers,
    priority=80,
    cost=_COST,
)
def _integers(_: IntegerRing, a: int, b: int) -> int:
    bits, left = a.bit_length() + b.bit_length(), (a,)
    sc.check_limit("bits", bits)
    return _kernels.mul_integers(left, left if a is b else (b,), None, _threads(bits // 32))[0]


ALGORITHMS = (_ntt, _transform, _carryless, _multimodular, _integers)
