"""One entry of a list of numbers: how it may be written, and what it means in an exact ring."""

import re
from collections.abc import Callable, Sequence
from typing import Any, TypeAlias

import symcore as sc

Reader: TypeAlias = Callable[[str], Any]
"""Gives the element that a text stands for in the command's ring, or None if there is none."""

NUMBER = re.compile(
    r"[-+]?(?:0[xX](?:_?[0-9a-fA-F])+|0[bB](?:_?[01])+|0[oO](?:_?[0-7])+"
    r"|(?:[0-9]+(?:/[0-9]+|\.[0-9]*)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)"
)

_DECIMAL = re.compile(r"([-+]?)([0-9]*)(?:\.([0-9]*))?(?:[eE]([-+]?[0-9]{1,9}))?")
_MAYBE_THOUSANDS = re.compile(r"[-+]?[1-9][0-9]{0,2}\.[0-9]{3}")
_KEPT_DIGITS = 15  # by a spreadsheet, and by any float


def whole_numbers(numbers: Sequence[str], read: Reader) -> list[str]:
    """Write `4000.0` as `4000` for an exact ring. Refuse it if digits may have been lost."""
    decimals = [each for each in numbers if "." in each or "e" in each or "E" in each]
    if not decimals or read("0.5") is not None:
        return list(numbers)
    unclear = [each for each in decimals if _MAYBE_THOUSANDS.fullmatch(each)]
    if unclear and len(unclear) == sum("." in each for each in decimals):
        raise sc.ParseError(
            f"{unclear[0]!r} is ambiguous, as its point may be a decimal point or may group "
            f"thousands: write {unclear[0].replace('.', '')}, or the number without decimals, "
            "or a fraction"
        )
    whole = {each: _whole_number(each, read) for each in dict.fromkeys(decimals)}
    return [whole.get(each, each) for each in numbers]


def _whole_number(text: str, read: Reader) -> str:
    """Leave what is no whole number to the ring, which says how to write it."""
    parts = _DECIMAL.fullmatch(text)
    if not parts or ("." not in text and read(text) is not None):  # 2e+1, with a generator e
        return text
    sign, before, after, scale = parts.groups("")
    digits, places = (before + after).lstrip("0"), len(after) - int(scale or 0)
    if not digits:
        return "0"
    if places < 0:
        raise _rounded(text, "it does not show its last digits")
    if digits[max(0, len(digits) - places) :].strip("0"):
        return text
    if len(digits) - places > _KEPT_DIGITS:
        raise _rounded(text, f"a floating-point number keeps only {_KEPT_DIGITS}")
    return sign + digits[: len(digits) - places]


def _rounded(text: str, why: str) -> sc.ParseError:
    return sc.ParseError(
        f"{sc.shorten(text)!r} may have lost digits, as {why}: write the whole number in full, "
        "without a point (in a spreadsheet, format the cells as text)"
    )
