"""Polynomials as integers: evaluate at a power of 2 so large that no coefficients overlap."""

import struct
from collections.abc import Sequence
from itertools import chain, repeat, starmap
from typing import Any

import symcore as sc
from symcore_integers import QQ, ZZ, IntegerRing, RationalField
from symcore_integers.encoding import height
from symcore_polynomials import DensePolynomialRing, polynomials_over
from symcore_polynomials.dense import Vector
from symcore_polynomials.partial_products import wrap_around

_MOST_PADDING = 32


def pack(digits: Sequence[int], width: int) -> int:
    """Evaluate at 256^width, for coefficients from 0 up to that."""
    return int.from_bytes(b"".join(map(int.to_bytes, reversed(digits), repeat(width))))


def unpack(value: int, count: int, width: int) -> list[int]:
    """Undo `pack`."""
    chunks = struct.iter_unpack(f"{width}s", value.to_bytes(count * width))
    return list(starmap(int.from_bytes, chunks))[::-1]


def pack_signed(coefficients: Sequence[int], width: int) -> int:
    """Evaluate at 256^width, which must exceed twice each coefficient's absolute value."""
    half = 1 << 8 * width - 1
    return pack([c + half for c in coefficients], width) - _halves(len(coefficients), width)


def unpack_signed(value: int, count: int, width: int) -> list[int]:
    """Undo `pack_signed`. Half a digit, added to each, keeps negative ones from borrowing."""
    half = 1 << 8 * width - 1
    return [digit - half for digit in unpack(value + _halves(count, width), count, width)]


def _halves(count: int, width: int) -> int:
    return int.from_bytes((bytes(width - 1) + b"\x80") * count, "little")


def _mostly_padding(_: sc.Ring, a: Sequence[int], b: Sequence[int]) -> str | None:
    heights, count = (height(a), height(b)), len(a) + len(b)
    if sum(heights) > _MOST_PADDING * 64:
        actual = sum(map(int.bit_length, chain(a, b))) + 64 * count
        if count * sum(heights) > _MOST_PADDING * actual:
            return "would pad many small coefficients to a huge one"
    return None


def _slot_words(c: sc.Estimator, terms: int) -> float:
    bits = 2 * c.ring.characteristic.bit_length() or c.bits + c.other_bits
    return (bits + terms.bit_length() + 4) / 64


def _moves(c: sc.Estimator, packed: float, unpacked: float, words: float) -> float:
    """Estimate the packing of some coefficients, and the unpacking and reduction of others."""
    signs = 0 if c.ring.characteristic else 45
    reduction = min(c.scale / 2, 3 * words**2 + 60) if c.ring.characteristic else 0
    return packed * (75 + signs + 14 * words) + unpacked * (120 + signs + 16 * words + reduction)


def _product_time(c: sc.Estimator, n: int, m: int) -> float:
    words = _slot_words(c, min(n, m))
    fixed = 6000 if c.ring.characteristic else 10000
    return fixed + _moves(c, n + m, n + m, words) + c.within(ZZ).product(n * words, m * words)


def _transform_time(c: sc.Estimator, size: int, terms: int) -> float:
    words = _slot_words(c, terms * size)
    products = terms * (1000 + c.within(ZZ).product(size * words, size * words / 2))
    return 3000 + _moves(c, terms * size * 0.6, size * 0.6, words) + products


def _rationals_time(c: sc.Estimator, n: int, m: int) -> float:
    if c.ring.bulk.packed:  # the numerators are at hand
        return 4000 + c.within(polynomials_over(ZZ), c.bits, c.other_bits).product(n, m)
    integers = c.within(polynomials_over(ZZ), c.bits + 32, c.other_bits + 32)
    return 3000 + (n + m) * (400 + 0.6 * c.scale) + integers.product(n, m)


def _uneven(ring: Any, a: Vector, b: Vector) -> str | None:
    base = ring.base
    return (
        None if base.characteristic else _mostly_padding(ring, base.lift_all(a), base.lift_all(b))
    )


@sc.algorithm(
    "mul",
    "kronecker",
    sc.Over(DensePolynomialRing, sc.IntegerLift),
    declines=_uneven,
    estimate=_product_time,
    priority=40,
    cost="one product of integers",
)
def multiply(ring: DensePolynomialRing, a: Vector, b: Vector) -> Vector:
    """Lift to the integers, pack, multiply, and read the coefficients off the digits."""
    if not a or not b:
        return a[:0]
    base: Any = ring.base
    left, right, count = base.lift_all(a), base.lift_all(b), len(a) + len(b) - 1
    width = (height(left) + height(right) + min(len(a), len(b)).bit_length()) // 8 + 1
    sc.check_limit("bits", 8 * width * count)
    write, read = (pack, unpack) if base.characteristic else (pack_signed, unpack_signed)
    packed = write(left, width)
    product = sc.dispatch("mul", ZZ)(packed, packed if a is b else write(right, width))
    return ring.bulk.trim(ring.bulk.from_ints(read(product, count, width)))


class _PackedResidues:
    """The transform that packs: a sum of products is then unpacked once, and only in part."""

    def __init__(self, ring: Any, least_size: int, terms: int) -> None:
        self.ring, self.size = ring, max(least_size, 1)
        self.width = (terms * self.size * (ring.base.characteristic - 1) ** 2).bit_length() // 8 + 1
        sc.check_limit("bits", 16 * self.width * self.size)

    def forward(self, a: Vector, /) -> int:
        return pack(self.ring.base.lift_all(wrap_around(self.ring, a, self.size)), self.width)

    def inverse(self, pairs: Sequence[tuple[int, int]], start: int, stop: int, /) -> Vector:
        total, bits = sum(starmap(sc.dispatch("mul", ZZ), pairs)), 8 * self.width
        wrapped = (total >> bits * start) + (total >> bits * (self.size + start))
        window = wrapped & (1 << bits * (stop - start)) - 1
        return self.ring.bulk.from_ints(unpack(window, stop - start, self.width))  # type: ignore[no-any-return]


transform = sc.Algorithm(
    "transform",
    "kronecker",
    sc.Over(DensePolynomialRing, sc.IntegerLift),
    _PackedResidues,
    invalid_for=lambda ring: None if ring.base.characteristic else "needs bounded coefficients",
    estimate=_transform_time,
    priority=40,
    cost="one product of integers for each pair",
)


@sc.algorithm(
    "mul",
    "kronecker",
    sc.Over(DensePolynomialRing, RationalField),
    estimate=_rationals_time,
    priority=40,
    cost="one product over the integers",
)
def multiply_rationals(_: DensePolynomialRing, a: Vector, b: Vector) -> Vector:
    """Clear the denominators, and multiply over the integers."""
    left, left_denominator = QQ.clear_denominators(a)
    right, right_denominator = (left, left_denominator) if a is b else QQ.clear_denominators(b)
    denominator = left_denominator * right_denominator
    product = sc.dispatch("mul", polynomials_over(ZZ))(left, right)
    return QQ.with_denominator(product, denominator)


@sc.algorithm(
    "exact_div",
    "kronecker",
    sc.Over(DensePolynomialRing, IntegerRing),
    declines=_mostly_padding,
    from_size=64,
    priority=40,
    cost="one division of integers, and one product to check it",
)
def divide(ring: DensePolynomialRing, a: Vector, b: Vector) -> Vector:
    """Divide the packed integers. Widen the digits until the quotient's coefficients fit."""
    count = len(a) - len(b) + 1
    if count <= 0:
        if a:
            raise ring.not_divisible(a, b)
        return a
    # Mignotte: no coefficient of a factor of degree d exceeds 2^d times the 2-norm of a.
    enough = (height(a) + len(a).bit_length() + count) // 8 + 1
    width = max(height(a), height(b)) // 8 + 2
    while True:
        sc.check_limit("bits", 8 * width * len(a))
        packed, remainder = ZZ.divrem(pack_signed(a, width), pack_signed(b, width))
        if not remainder:
            digits = max(count, packed.bit_length() // (8 * width) + 2)
            quotient = ring.bulk.trim(ring.bulk.pack(unpack_signed(packed, digits, width)))
            if len(quotient) == count and ring.mul(quotient, b) == a:
                return quotient
        if remainder or width >= enough:
            raise ring.not_divisible(a, b)
        width *= 2


ALGORITHMS = (multiply, transform, multiply_rationals, divide)
