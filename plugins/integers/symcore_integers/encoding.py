"""Integers as arrays of 64-bit words."""

import struct
from collections.abc import Iterable, Sequence

import symcore as sc

WORD_BITS = 64
WORD = 1 << WORD_BITS
_SIGN = WORD >> 1


def word_count(n: int) -> int:
    """Return the number of base-2^64 digits of |n|. Zero has none."""
    return (n.bit_length() + WORD_BITS - 1) // WORD_BITS


def height(integers: Iterable[int]) -> int:
    """Return the bits of the largest."""
    return max(map(int.bit_length, integers), default=0)


def to_digits(n: int) -> list[int]:
    """Return the base-2^64 digits of |n|, the lowest first."""
    count = word_count(n)
    return list(struct.unpack(f"<{count}Q", abs(n).to_bytes(8 * count, "little")))


def from_digits(digits: Sequence[int]) -> int:
    """Undo `to_digits`."""
    return int.from_bytes(struct.pack(f"<{len(digits)}Q", *digits), "little")


def to_words(n: int) -> tuple[int, ...]:
    """Return a header word, sign * 2^63 + the number of digits, and then the digits."""
    return (_SIGN * (n < 0) + word_count(n), *to_digits(n))


def from_words(words: Iterable[int]) -> int:
    """Undo `to_words`, and refuse any array that it would not have written."""
    checked = [sc.as_integer(word, "a word", minimum=0) for word in words]
    if not checked or max(checked) >= WORD:
        raise sc.ArgumentError("a word array is a header and its digits, each below 2^64")
    (negative, count), digits = divmod(checked[0], _SIGN), checked[1:]
    if count != len(digits):
        raise sc.ArgumentError(f"the header announces {count} digits, and {len(digits)} follow")
    if checked[-1] == 0 if digits else negative:
        raise sc.ArgumentError("a word array has no leading zero digit, and zero has no sign")
    return -from_digits(digits) if negative else from_digits(digits)
