"""Displays for notebooks. They shorten what is huge; `str` never does."""

import html
import re
from collections.abc import Iterator
from itertools import islice
from typing import Any

from symcore.rings.algebra import Algebra
from symcore.rings.base import Ring
from symcore.rings.printing import format_terms

_MOST_TERMS = 40
_MOST_CHARACTERS = 4000
_NUMBER = r"[0-9]+(?:\.\.\.[0-9]+)?"
_PIECE = re.compile(
    rf"sqrt\((?P<root>-?[0-9]+)\)|\^(?P<exponent>{_NUMBER})"
    rf"|(?P<digits>[0-9.]+e[+-][0-9]+|{_NUMBER})|(?P<name>[^\W\d]\w*)|\.\.\.|(?P<other>.)",
    re.DOTALL,
)
_LATEX = {
    "*": " ",
    "...": r"\ldots ",
    "\\": r"\backslash ",
    "<": r"\lt ",
    ">": r"\gt ",
    "^": r"\hat{}",
    "~": r"\sim ",
    **{character: "\\" + character for character in "{}$%&#_"},
}


def abridge(ring: Ring, a: Any) -> str:
    """Write a, leaving out trailing terms and the middles of long numbers."""
    if isinstance(ring, Algebra):
        terms = list(islice(ring.terms(a), _MOST_TERMS + 1))
        text = format_terms(lambda c: abridge(ring.base, c), ring.names, terms[:_MOST_TERMS])
        text = ring.with_order_term(text + " + ..." * (len(terms) > _MOST_TERMS), a)
    else:
        text = re.sub(r"([0-9]{30})[0-9]{140,}([0-9]{30})", r"\1...\2", ring.format(a))
    return text if len(text) <= _MOST_CHARACTERS else f"{text[:_MOST_CHARACTERS]} ..."


def to_latex(ring: Ring, a: Any) -> str:
    """Write a as inline LaTeX."""
    return f"${_latex(_PIECE.finditer(abridge(ring, a)))}$"


def to_html(ring: Ring, a: Any) -> str:
    """Write a as inline HTML."""
    return f"<span>{_PIECE.sub(_html_piece, abridge(ring, a))}</span>"


def _latex(pieces: Iterator[re.Match[str]]) -> str:
    """Write pieces up to a closing bracket. A slash divides the product before it by one power."""
    written: list[str] = []
    start, slash = 0, False  # where the last product starts, and whether a divisor is next
    for piece in pieces:
        if piece[0] == ")":
            break
        text = f"({_latex(pieces)})" if piece[0] == "(" else _latex_piece(piece)
        if slash:
            top = "".join(written[start:])
            top = _bare(top) if len(written) == start + 1 else top
            written[start:], slash = [rf"\frac{{{top}}}{{{_bare(text)}}}"], False
        elif piece[0] == "/":
            slash = True
        elif piece["exponent"] and written[-1:] and written[-1].startswith(r"\frac"):
            written[-1] = f"{written[-1][:-1]}{text}}}"
        else:
            written.append(text)
            if piece[0] in ("+", "-", " "):
                start = len(written)
    return "".join(written) + "/" * slash


def _bare(factor: str) -> str:
    return factor[1:-1] if factor.startswith("(") else factor


def _latex_piece(piece: re.Match[str]) -> str:
    if piece["root"]:
        return rf"\sqrt{{{piece['root']}}}"
    if piece["exponent"]:
        return f"^{{{piece['exponent']}}}"
    if not piece["name"]:
        return _LATEX.get(piece[0], piece[0])
    if indexed := re.fullmatch(r"([^\W\d_])([0-9]*)", piece[0]):
        return f"{indexed[1]}_{{{indexed[2]}}}" if indexed[2] else indexed[1]
    return r"\mathit{" + piece[0].replace("_", r"\_") + "}"


def _html_piece(piece: re.Match[str]) -> str:
    if piece["root"]:
        return f"√{piece['root']}"
    if piece["exponent"]:
        return f"<sup>{piece['exponent']}</sup>"
    if piece["name"]:
        return f"<i>{html.escape(piece[0])}</i>"
    return html.escape(piece[0].replace("*", "·").replace("...", "…"))


DISPLAYS = {"LaTeX": to_latex, "HTML": to_html, "short text": abridge}
