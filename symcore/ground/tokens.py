"""Splitting text, as people type or paste it, into tokens."""

import re
import unicodedata
from collections.abc import Collection, Iterator
from functools import cache

from symcore.errors import ParseError, shorten, suggest

Token = tuple[str, str, int]
"""A kind, a text and a position. The kind of an operator or bracket is its text."""

_SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻"
_SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉"
_FRACTIONS = "¼-¾⅐-⅞"
_LEVELLED = str.maketrans(_SUPERSCRIPTS + _SUBSCRIPTS, "0123456789+-0123456789")
_LOOKALIKES = {
    **dict.fromkeys("\u2212\u2010\u2011\u2012\u2013\u2014", "-"),
    **dict.fromkeys("\u00b7\u00d7\u22c5\u2219\u2217\u2022", "*"),
    **dict.fromkeys("\u00f7\u2215\u2044", "/"),
    **dict.fromkeys("\ufeff\u200b\u200e\u200f\u2060\u2061\u2062", " "),
    "\u02c6": "^",
}
_NOT_IN_NAMES = rf"\W{_SUPERSCRIPTS}{_SUBSCRIPTS}{_FRACTIONS}"
_LETTER = rf"[^\d{_NOT_IN_NAMES}]"
_NAME = re.compile(rf"{_LETTER}[^{_NOT_IN_NAMES}]*")
_ROOT = r"sqrt\s*\(\s*(?:-\s*)?[0-9]+\s*\)|√\s*(?:\(\s*(?:-\s*)?[0-9]+\s*\)|-?[0-9]++(?!\.))"
_SCALE = r"[eE][+-]?[0-9]+"
_BASED = r"0(?:[xX](?:_?[0-9a-fA-F])++|[bB](?:_?[01])++|[oO](?:_?[0-7])++)(?![\w.])"
_TOKEN = re.compile(
    rf"\s*+(?:(?P<operator>\*\*|[-+*/^%(){{}}\[\],])|(?P<based>{_BASED})"
    rf"|(?P<integer>[0-9]++)(?!\.|{_SCALE})"
    rf"|(?P<root>{_ROOT})|(?P<name>{_NAME.pattern})|(?P<scaled>[0-9]++{_SCALE})"
    rf"|(?P<decimal>(?:[0-9]++\.[0-9]*|\.[0-9]+)(?:{_SCALE})?)|(?P<fraction>[{_FRACTIONS}])"
    rf"|(?P<raised>[⁺⁻]?[{_SUPERSCRIPTS[:10]}]+)|(?P<other>.)|(?P<end>\Z))"
)
_EQUALS = re.compile(r"\s*=(?!=)")
_CALLED = re.compile(r"\s*\(")
_WORD = re.compile(
    r"""(?P<quote>['"])?(?P<word>(?(quote)[^'"]+|[\w-]+))(?(quote)(?P=quote))(?=\s*(?:[,)]|\Z))"""
)
_LONGEST_PRODUCT = 100  # of names written as one word


def normalize(text: str) -> str:
    """Replace each look-alike by the plain character. Positions stay as they were."""
    if text.isascii():
        return text
    table = {}
    for character in set(text):
        plain = _LOOKALIKES.get(character) or unicodedata.normalize("NFKC", character)
        # Raised, lowered and circled characters mean something else than the plain ones.
        special = unicodedata.decomposition(character).startswith(("<su", "<circle>"))
        if len(plain) == 1 and not special:
            table[ord(character)] = _LOOKALIKES.get(plain, plain)
    # x₁ is x1, but 101₂ is not 1012.
    index = rf"(?<={_LETTER})[{_SUBSCRIPTS}]+"
    return re.sub(index, lambda match: match[0].translate(_LEVELLED), text.translate(table))


def is_name(text: str) -> bool:
    """Tell whether a text can name a generator: a word, or the square root of an integer."""
    word = _NAME.fullmatch(text) and normalize(text) == text and text != "sqrt"
    return bool(word or re.fullmatch(r"sqrt\(-?[1-9][0-9]*\)", text))


def syntax_error(problem: str, text: str, position: int) -> ParseError:
    """Build an error that says where."""
    line = text.count("\n", 0, position)
    column = position - text.rfind("\n", 0, position)
    place = f"line {line + 1}, column {column}" if "\n" in text.strip() else f"position {position}"
    near = " ".join(text[max(0, position - 20) : position + 20].split())
    return ParseError(f"{problem} (at {place}, in {near!r})" if near else problem, position)


def tokenize(
    text: str, names: Collection[str], functions: Collection[str], position: int = 0
) -> Iterator[Token]:
    """Yield the tokens of normalized text, and then the kind "end" for ever.

    Only with functions are there the kinds "keyword", as in `order=`, and "word", for `grlex`.
    """
    readings = cache(lambda word: _readings(word, names))
    keyword_end = -1
    while match := _TOKEN.match(text, position):
        kind = match.lastgroup or ""
        start, position = match.span(kind)
        word = text[start:position]
        if kind == "operator":
            word = "^" if word == "**" else word
            yield word, word, start
        elif functions and kind == "name" and (equals := _EQUALS.match(text, position)):
            position = keyword_end = equals.end()
            yield "keyword", word, start
        elif kind == "integer" or (kind == "name" and word in names):
            yield kind, word, start
        elif word in functions and (
            _CALLED.match(text, position) or not (readings(word) or match.start() == keyword_end)
        ):
            yield "function", word, start
        elif (
            functions
            and kind in ("name", "other")
            and not readings(word)
            and (whole := _WORD.match(text, start))
        ):
            position = whole.end()
            yield "word", whole["word"], start
        elif kind in ("name", "root"):
            word = word if kind == "name" else f"sqrt({re.sub('[^-0-9]', '', word)})"
            if kind == "root" and word not in names and "sqrt" in functions:
                yield "function", "sqrt", start
                for part in re.findall(r"[-()]|[0-9]+", word):
                    yield "integer" if part.isdigit() else part, part, start
                continue
            if len(found := readings(word)) != 1:
                callable_here = functions if text.startswith("(", position) else ()
                raise syntax_error(_misread(word, found, names, callable_here), text, start)
            yield from (("name", name, start) for name in found[0])
        elif kind == "scaled":  # in a ring with a generator e, 2e+1 is no floating-point number
            name = _NAME.search(text, start)
            if name and readings(name[0]):
                position = name.start()
                yield "integer", text[start:position], start
            else:
                yield "decimal", word, start
        elif kind == "based" and word[1:] in names:  # with a generator x1, 0x1 is 0 times that
            position = start + 1
            yield "integer", "0", start
        elif kind == "based" and readings(word[1:]):
            product = "*".join(["0", *readings(word[1:])[0]])
            raise syntax_error(f"{word!r} is ambiguous: write {product}, or decimal", text, start)
        elif kind == "other":
            raise syntax_error(f"unexpected character {word!r}", text, start)
        else:
            yield kind, word.translate(_LEVELLED), start


def _readings(word: str, names: Collection[str]) -> list[list[str]]:
    """Return up to two ways to read a word as a product of names, as `xy` is x times y."""
    if word in names or len(word) > _LONGEST_PRODUCT:
        return [[word]] * (word in names)
    prefixes: list[list[list[str]]] = [[[]]]
    for end in range(1, len(word) + 1):
        cuts = [cut for cut in range(end) if prefixes[cut] and word[cut:end] in names]
        prefixes.append([[*first, word[cut:end]] for cut in cuts for first in prefixes[cut]][:2])
    return prefixes[-1]


def _misread(
    word: str, readings: list[list[str]], names: Collection[str], functions: Collection[str]
) -> str:
    if readings:
        return f"{word!r} is ambiguous: write {' or '.join(map('*'.join, readings))}"
    if functions and len(word) > 1 and not word.startswith("sqrt"):
        return f"unknown function {shorten(word)!r}. {suggest(word, functions)}"
    return unknown_name(word, names)


def unknown_name(word: str, names: Collection[str]) -> str:
    """Say that a word names no generator."""
    known = shorten(", ".join(sorted(names)), 200) or "none"
    return f"unknown name {shorten(word)!r}; known here: {known}"
