"""Splitting text, as people type or paste it, into tokens."""

import re
import unicodedata
from collections.abc import Collection, Iterator

from symcore.errors import ParseError, shorten

Token = tuple[str, str, int]
"""A kind, a text and a position. The kind of an operator or bracket is its text."""

_SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻"
_LOWERED = str.maketrans(_SUPERSCRIPTS, "0123456789+-")
_LOOKALIKES = {
    **dict.fromkeys("\u2212\u2010\u2011\u2012\u2013\u2014", "-"),
    **dict.fromkeys("\u00b7\u00d7\u22c5\u2219\u2217\u2022", "*"),
    **dict.fromkeys("\u00f7\u2215\u2044", "/"),
    **dict.fromkeys("\ufeff\u200b\u2060\u2062", " "),
    "\u02c6": "^",
}
_NAME = rf"[^\W\d{_SUPERSCRIPTS}][^\W{_SUPERSCRIPTS}]*"
_ROOT = r"sqrt\s*\(\s*(?:-\s*)?[0-9]+\s*\)|√\s*(?:\(\s*(?:-\s*)?[0-9]+\s*\)|-?[0-9]+(?![0-9.]))"
_TOKEN = re.compile(
    r"(?P<decimal>[0-9]+\.[0-9]*|\.[0-9]+|[0-9]+(?=[eE][+-]?[0-9]))(?P<scale>[eE][+-]?[0-9]+)?"
    rf"|(?P<integer>[0-9]+)|(?P<operator>\*\*|[-+*/^%(){{}}\[\],])|(?P<root>{_ROOT})"
    rf"|(?P<name>{_NAME})|(?P<raised>[⁺⁻]?[{_SUPERSCRIPTS[:10]}]+)|(?P<other>\S)"
)


def normalize(text: str) -> str:
    """Replace each look-alike by the plain character. Positions stay as they were."""
    if text.isascii():
        return text
    table = {}
    for character in set(text) - set(_SUPERSCRIPTS):
        plain = _LOOKALIKES.get(character) or unicodedata.normalize("NFKC", character)
        # Raised letters, circled digits and the like mean something else than the plain ones.
        special = unicodedata.decomposition(character).startswith(("<super>", "<circle>"))
        if len(plain) == 1 and not special:
            table[ord(character)] = _LOOKALIKES.get(plain, plain)
    return text.translate(table)


def is_name(text: str) -> bool:
    """Tell whether a text can name a generator: a word, or the square root of an integer."""
    word = re.fullmatch(_NAME, text) and normalize(text) == text and text != "sqrt"
    return bool(word or re.fullmatch(r"sqrt\(-?[1-9][0-9]*\)", text))


def root_name(text: str) -> str:
    """Spell `√2` or `sqrt( 2 )` as the name `sqrt(2)`."""
    return f"sqrt({re.sub('[^-0-9]', '', text)})"


def syntax_error(problem: str, text: str, position: int) -> ParseError:
    """Build an error that says where."""
    line = text.count("\n", 0, position)
    column = position - text.rfind("\n", 0, position)
    place = f"line {line + 1}, column {column}" if "\n" in text.strip() else f"position {position}"
    near = " ".join(text[max(0, position - 20) : position + 20].split())
    return ParseError(f"{problem} (at {place}, in {near!r})", position)


def tokenize(text: str, names: Collection[str]) -> Iterator[Token]:
    """Yield the tokens of normalized text, and then the kind "end" for ever."""
    # In a ring with a generator e, 2e+1 is no floating-point number.
    has_e = any(name[0] in "eE" for name in names)
    position = 0
    while match := _TOKEN.search(text, position):
        kind, word, start, position = match.lastgroup, match[0], match.start(), match.end()
        if kind == "operator":
            word = "^" if word == "**" else word
            yield word, word, start
        elif kind == "integer" or (kind == "name" and word in names):
            yield kind, word, start
        elif kind == "scale" and has_e and match["decimal"].isdigit():
            position = match.end("decimal")
            yield "integer", match["decimal"], start
        elif kind in ("decimal", "scale"):
            yield "decimal", word, start
        elif kind == "raised":
            yield kind, word.translate(_LOWERED), start
        elif kind == "other":
            raise syntax_error(f"unexpected character {word!r}", text, start)
        else:
            word = root_name(word) if kind == "root" else word
            for name in _split_name(word, names, text, start):
                yield "name", name, start
    while True:
        yield "end", "", len(text)


def _split_name(word: str, names: Collection[str], text: str, start: int) -> list[str]:
    """Read `xy` as x times y, if that is the only way to read it."""
    readings: list[list[list[str]]] = [[[]]]
    for end in range(1, len(word) + 1 if len(word) <= 100 else 0):
        endings = [name for name in names if word.endswith(name, 0, end)]
        readings.append([[*r, name] for name in endings for r in readings[end - len(name)]][:2])
    found = [[word]] if word in names else readings[-1] if len(readings) > 1 else []
    if len(found) > 1:
        options = " or ".join("*".join(reading) for reading in found)
        raise syntax_error(f"{word!r} is ambiguous: write {options}", text, start)
    if not found:
        known = shorten(", ".join(sorted(names)), 200) or "none"
        raise syntax_error(f"unknown name {shorten(word)!r}; known here: {known}", text, start)
    return found[0]
