"""Polynomials as integers: evaluate at a power of 2 so large that no coefficients overlap."""

from collections.abc import Sequence
from fractions import Fraction
from typing import Any

import symcore as sc
from symcore_integers import QQ, ZZ, IntegerRing, RationalField
from symcore_polynomials import DensePolynomialRing, polynomials_over
from symcore_polynomials.dense import Vector

_MOST_PADDING = 32


def pack(coefficients: Sequence[int], width: int) -> int:
    """Evaluate at 256^width, which must exceed twice each coefficient's absolute value."""
    half = 1 << 8 * width - 1
    data = b"".join([(c + half).to_bytes(width, "little") for c in coefficients])
    return int.from_bytes(data, "little") - _halves(len(coefficients), width)


def unpack(value: int, count: int, width: int) -> list[int]:
    """Undo `pack`. Half a digit, added to each, keeps negative ones from borrowing."""
    half, read = 1 << 8 * width - 1, int.from_bytes
    data = (value + _halves(count, width)).to_bytes(count * width, "little")
    return [read(data[k : k + width], "little") - half for k in range(0, len(data), width)]


def _halves(count: int, width: int) -> int:
    return int.from_bytes((bytes(width - 1) + b"\x80") * count, "little")


def _height(coefficients: Sequence[int]) -> int:
    return max(map(int.bit_length, coefficients), default=0)


def _mostly_padding(_: sc.Ring, *operands: Sequence[int]) -> str | None:
    padded = sum(map(len, operands)) * sum(map(_height, operands))
    actual = sum(sum(map(int.bit_length, each)) + 64 * len(each) for each in operands)
    return (
        "would pad many small coefficients to a huge one"
        if padded > _MOST_PADDING * actual
        else None
    )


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
    from_size=8,
    priority=40,
    cost="one product of integers",
)
def multiply(ring: DensePolynomialRing, a: Vector, b: Vector) -> Vector:
    """Lift to the integers, pack, multiply, and read the coefficients off the digits."""
    if not a or not b:
        return a[:0]
    base: Any = ring.base
    left, right, count = base.lift_all(a), base.lift_all(b), len(a) + len(b) - 1
    width = (_height(left) + _height(right) + min(len(a), len(b)).bit_length()) // 8 + 1
    sc.check_limit("bits", 8 * width * count)
    packed = pack(left, width)
    product = sc.dispatch("mul", ZZ)(packed, packed if a is b else pack(right, width))
    return ring.bulk.trim(ring.bulk.from_ints(unpack(product, count, width)))


@sc.algorithm(
    "mul",
    "kronecker",
    sc.Over(DensePolynomialRing, RationalField),
    from_size=2,
    priority=40,
    cost="one product over the integers",
)
def multiply_rationals(_: DensePolynomialRing, a: Vector, b: Vector) -> Vector:
    """Clear the denominators, and multiply over the integers."""
    left, left_denominator = QQ.clear_denominators(a)
    right, right_denominator = (left, left_denominator) if a is b else QQ.clear_denominators(b)
    denominator = left_denominator * right_denominator
    product = sc.dispatch("mul", polynomials_over(ZZ))(left, right)
    return tuple(Fraction(c, denominator) for c in product)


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
    enough = (_height(a) + len(a).bit_length() + count) // 8 + 1
    width = max(_height(a), _height(b)) // 8 + 2
    while True:
        sc.check_limit("bits", 8 * width * len(a))
        packed, remainder = ZZ.divrem(pack(a, width), pack(b, width))
        if not remainder:
            digits = max(count, packed.bit_length() // (8 * width) + 2)
            quotient = ring.bulk.trim(tuple(unpack(packed, digits, width)))
            if len(quotient) == count and ring.mul(quotient, b) == a:
                return quotient
        if remainder or width >= enough:
            raise ring.not_divisible(a, b)
        width *= 2


ALGORITHMS = (multiply, multiply_rationals, divide)
