"""Rational reconstruction over the integers: of one residue by half-GCD, and of many at once.

The first half of Euclid's steps on two numbers depends only on their leading halves, apart from the
last few. So the steps are found recursively on the leading bits, as a matrix, in O(M(n) log n).
"""

import math
from typing import Any, TypeAlias

import symcore as sc
from symcore_integers import ZZ, IntegerRing
from symcore_polynomials.dense import Vector

Matrix: TypeAlias = tuple[int, int, int, int]
"""Row by row. It takes a pair of remainders to a later pair."""

_CLASSICAL_BITS = 256
_SPARE_BITS = 10  # a residue that is no small fraction passes for one this seldom
_LONG_BITS = 8192  # from here on, products go through dispatch


def _safe_steps(a: int, b: int, bits: int) -> tuple[int, int, Matrix]:
    """Subtract multiples of each number from the other, while both stay at least 2^bits.

    The inverse matrix then has no negative entry, and none above max(a, b) / 2^bits. Such steps
    are always a beginning of Euclid's.
    """
    s, t, u, v, floor = 1, 0, 0, 1, 1 << bits
    size = max(a, b).bit_length()
    while min(a, b) >= floor and abs(a - b) >= floor:
        length = max(a, b).bit_length()
        # Steps that leave more than half of the leading bits cannot be undone by the others.
        head = min(2 * (length - bits) - 2, size // 2 + 1)
        if size > _CLASSICAL_BITS and length > head > 32:
            cut = length - head
            _, _, (w, x, y, z) = _safe_steps(a >> cut, b >> cut, head // 2 + 2)
            if x or y:
                mul = ZZ.mul if head > _LONG_BITS else int.__mul__
                a, b = mul(w, a) + mul(x, b), mul(y, a) + mul(z, b)
                s, u = mul(w, s) + mul(x, u), mul(y, s) + mul(z, u)
                t, v = mul(w, t) + mul(x, v), mul(y, t) + mul(z, v)
                continue
        elif size <= _CLASSICAL_BITS:
            return _classical_steps(a, b, floor)
        if a > b:
            q = ZZ.divrem(a - floor, b)[0]
            a, s, t = a - ZZ.mul(q, b), s - ZZ.mul(q, u), t - ZZ.mul(q, v)
        else:
            q = ZZ.divrem(b - floor, a)[0]
            b, u, v = b - ZZ.mul(q, a), u - ZZ.mul(q, s), v - ZZ.mul(q, t)
    return a, b, (s, t, u, v)


def _classical_steps(first: int, second: int, floor: int) -> tuple[int, int, Matrix]:
    a, b, t, v = first, second, 0, 1
    while True:
        q = (a - floor) // b
        a, t = a - q * b, t - q * v
        if not (p := (b - floor) // a) and not q:
            return a, b, ((a - t * second) // first, t, (b - v * second) // first, v)
        b, v = b - p * a, v - p * t


def small_fraction(residue: int, modulus: int, most_top: int) -> tuple[int, int]:
    """Return Euclid's first remainder r = t residue (mod modulus) with r <= most_top, and its t."""
    a, b, t, v = modulus, residue % modulus, 0, 1
    if b > most_top:
        a, b, (_, t, _, v) = _safe_steps(a, b, most_top.bit_length())
        if a < b:
            a, b, t, v = b, a, v, t
    while b > most_top:
        q, r = ZZ.divrem(a, b)
        a, b, t, v = b, r, v, t - ZZ.mul(q, v)
    return b, v


@sc.algorithm(
    "rational_reconstruction",
    "half-gcd",
    IntegerRing,
    from_size=2,
    priority=20,
    cost="O(M(n) log n)",
)
def _of_one(_: IntegerRing, a: int, modulus: int, bound: int | None) -> tuple[int, int] | None:
    room = (abs(modulus) - 1) // 2
    most_top = math.isqrt(room) if bound is None else bound
    top, bottom = small_fraction(a, abs(modulus), most_top)
    most_bottom = most_top if bound is None else room // max(bound, 1)
    return (top, bottom) if abs(bottom) <= max(most_bottom, 1) else None


@sc.algorithm(
    "fractions_from_residues",
    "common-denominator",
    IntegerRing,
    cost="a product for each entry, and a few reconstructions",
)
def _of_many(ring: Any, residues: Vector, modulus: int) -> tuple[Vector, int] | None:
    """Times the denominator of one entry, most others are small. Reconstruct those that are not."""
    bulk, bits = ring.vectors, (modulus.bit_length() - _SPARE_BITS) // 2
    if bits < 1:
        return None
    numerators, common, batch = bulk.balanced(residues, modulus), 1, 1
    while bulk.height(numerators) > bits:
        large = (each for each in numerators if each.bit_length() > bits)
        factor = 1
        for _, entry in zip(range(batch), large, strict=False):
            scaled = ring.divrem(ring.mul(entry, factor), modulus)[1]
            if (modulus - scaled).bit_length() > bits:
                factor = ring.mul(factor, abs(small_fraction(scaled, modulus, (1 << bits) - 1)[1]))
            if factor.bit_length() + common.bit_length() > bits + 1:
                return None
        numerators = bulk.balanced_sum((numerators,), (factor,), modulus)
        common, batch = ring.mul(common, factor), 2 * batch
    return (numerators, common) if bulk.content((modulus,), common) == 1 else None


OPERATIONS = (sc.Operation("fractions_from_residues", size=lambda _, a, _modulus: len(a)),)
ALGORITHMS = (_of_one, _of_many)
