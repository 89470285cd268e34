"""Products and quotients for coefficients of any size: over ZZ, and modulo very large integers."""

from collections.abc import Sequence
from typing import Any

import symcore as sc
import symcore_native._kernels as _kernels
import symcore_native.estimates as estimates
from symcore_integers import IntegerRing
from symcore_native._kernels import MAX_LENGTH, bit_lengths
from symcore_native.products import COST, threads_for
from symcore_native.vectors import QUADRATIC_BITS, PackedIntegers
from symcore_polynomials import DensePolynomialRing

Integers = Sequence[int]

_POLYNOMIALS = sc.Over(DensePolynomialRing, IntegerRing)
_MOST_PADDING = 32
_FEW_TERMS, _HUGE_BITS = 3, 2**14
_PIECE_BITS = 450  # the most that the kernels take from a long coefficient at a time
_SLOW_TERM = 2**20  # products of bits, which take as long as a term does in Python
_QUADRATIC_WORK = 2**21  # products of limbs in an exact division, which Kronecker's beats later


def _not_limbs(ring: DensePolynomialRing) -> str | None:
    return None if isinstance(ring.bulk, PackedIntegers) else "needs this plugin's vectors"


def _too_many_pieces(height: int, length: int) -> str | None:
    pieces = (height // _PIECE_BITS + 2) * length
    return f"is limited to transforms of length {MAX_LENGTH}" if pieces > MAX_LENGTH else None


def _too_long(ring: Any, a: Integers, b: Integers) -> str | None:
    base = ring.base
    height = 2 * base.characteristic.bit_length() or (
        bit_lengths(base.lift_all(a))[0] + bit_lengths(base.lift_all(b))[0]
    )
    return _too_many_pieces(height, len(a) + len(b))


def _uneven(ring: Any, a: Integers, b: Integers) -> str | None:
    base, n, m = ring.base, len(a), len(b)
    if base.characteristic:
        return None
    widest_a, total_a = bit_lengths(base.lift_all(a))
    widest_b, total_b = bit_lengths(base.lift_all(b))
    padded, total_a, total_b = (widest_a + widest_b) * (n + m), total_a + 64 * n, total_b + 64 * m
    if padded > _MOST_PADDING * (total_a + total_b):
        return "would pad many small coefficients"
    return None


@sc.algorithm(
    "mul",
    "native-multimodular",
    sc.Over(DensePolynomialRing, sc.IntegerLift),
    invalid_for=lambda ring: (
        "is for coefficients that are not packed" if ring.bulk.packed and _not_limbs(ring) else None
    ),
    invalid_on=_too_long,
    declines=_uneven,
    estimate=estimates.multimodular,
    priority=50,
    cost="O(n log n) for each prime",
)
def _multimodular(ring: Any, a: Integers, b: Integers) -> Any:
    base, bulk, threads = ring.base, ring.bulk, threads_for(len(a) + len(b))
    if bulk.packed and (type(a) is _kernels.Vector or type(b) is _kernels.Vector):
        return _kernels.mul_integers_fast(a, b, threads)
    left = tuple(base.lift_all(a))
    right = left if a is b else tuple(base.lift_all(b))
    product = _kernels.mul_integers(left, right, base.characteristic or None, threads)
    return bulk.trim(bulk.from_ints(product))


def long_products(_: sc.Ring, a: Integers, b: Integers) -> str | None:
    """Notice long coefficients that the estimates miss, as those look at only a few."""
    if type(a) is not tuple or type(b) is not tuple:
        return None
    (widest_a, total_a), (widest_b, total_b) = bit_lengths(a), bit_lengths(b)
    if min(widest_a, widest_b) > _HUGE_BITS and total_a * total_b > _SLOW_TERM * len(a) * len(b):
        return "would multiply long integers in quadratic time"
    return None


@sc.algorithm(
    "mul",
    "native-schoolbook",
    _POLYNOMIALS,
    invalid_for=_not_limbs,
    declines=long_products,
    estimate=estimates.integer_schoolbook,
    priority=45,
    cost="O(n m)",
)
def _schoolbook(_: sc.Ring, a: Integers, b: Integers) -> Any:
    return _kernels.mul_integers_schoolbook(a, b)


def divide(a: Integers, b: Integers) -> tuple[Any, Any] | None:
    """Divide with remainder, or return None if the quotient's coefficients are no integers."""
    limit = sc.current_limits().bits
    try:
        return _kernels.divide_integers(a, b, min(limit // 64 + len(a), 2**62))
    except OverflowError:
        sc.check_limit("bits", limit + 1)
        raise


def _long_divisor(_: sc.Ring, a: Integers, b: Integers) -> str | None:
    if len(b) <= _FEW_TERMS and type(a) is tuple and bit_lengths(a)[0] > _HUGE_BITS:
        return "would spend its time converting long integers"
    is_long = bit_lengths(b)[0] > QUADRATIC_BITS
    return "would multiply long integers in quadratic time" if is_long else None


@sc.algorithm(
    "divrem",
    "native-schoolbook",
    _POLYNOMIALS,
    invalid_for=_not_limbs,
    declines=_long_divisor,
    estimate=estimates.integer_division,
    priority=15,
    cost="O(n m)",
)
def _divrem(ring: Any, a: Integers, b: Integers) -> Any:
    if abs(b[-1]) != 1:
        raise ring.base.not_invertible(b[-1])
    return divide(a, b)


def _past_long_division(ring: sc.Ring, a: Integers, b: Integers) -> str | None:
    (widest_a, _), (_, total_b) = bit_lengths(a), bit_lengths(b)
    work = (len(a) - len(b)) * (widest_a // 128 + 1) * (total_b // 64 + len(b))
    quadratic = min(len(b), len(a) - len(b)) >= 64 and work > _QUADRATIC_WORK
    return "is quadratic" if quadratic else _long_divisor(ring, a, b)


@sc.algorithm(
    "exact_div",
    "native-schoolbook",
    _POLYNOMIALS,
    invalid_for=_not_limbs,
    declines=_past_long_division,
    priority=45,
    cost="O(n m)",
)
def _exact_div(ring: Any, a: Integers, b: Integers) -> Any:
    division = divide(a, b)
    if division is None or division[1]:
        raise ring.not_divisible(a, b)
    return division[0]


def _too_many_bits(_: IntegerRing, a: int, b: int) -> str | None:
    return _too_many_pieces(a.bit_length() + b.bit_length(), 1)


@sc.algorithm(
    "mul",
    "native-multimodular",
    IntegerRing,
    invalid_on=_too_many_bits,
    estimate=estimates.integers,
    priority=80,
    cost=COST,
)
def _integers(_: IntegerRing, a: int, b: int) -> int:
    bits, left = a.bit_length() + b.bit_length(), (a,)
    sc.check_limit("bits", bits)
    return _kernels.mul_integers(left, left if a is b else (b,), None, threads_for(bits // 32))[0]


ALGORITHMS = (_multimodular, _schoolbook, _divrem, _exact_div, _integers)
