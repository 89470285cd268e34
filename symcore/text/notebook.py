"""Displays for notebooks. They shorten what is huge; `str` never does."""

import html
import re
from itertools import islice
from typing import Any

from symcore.rings.algebra import Algebra
from symcore.rings.base import Ring
from symcore.text.printing import format_terms

_MOST_TERMS = 40
_MOST_CHARACTERS = 4000
_NUMBER = r"[0-9]+(?:\.\.\.[0-9]+)?"
_PIECE = re.compile(
    rf"sqrt\((?P<root>-?[0-9]+)\)|\^(?P<exponent>{_NUMBER})|(?P<top>{_NUMBER})/(?P<bottom>{_NUMBER})"
    r"|(?P<digits>[0-9.]+e[+-][0-9]+|[0-9]+)|(?P<name>[^\W\d]\w*)|\.\.\.|(?P<other>.)",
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
        text += " + ..." * (len(terms) > _MOST_TERMS)
    else:
        text = re.sub(r"([0-9]{30})[0-9]{140,}([0-9]{30})", r"\1...\2", ring.format(a))
    return text if len(text) <= _MOST_CHARACTERS else f"{text[:_MOST_CHARACTERS]} ..."


def to_latex(ring: Ring, a: Any) -> str:
    """Write a as inline LaTeX."""
    return f"${_PIECE.sub(_latex_piece, abridge(ring, a))}$"


def to_html(ring: Ring, a: Any) -> str:
    """Write a as inline HTML."""
    return f"<span>{_PIECE.sub(_html_piece, abridge(ring, a))}</span>"


def _latex_piece(piece: re.Match[str]) -> str:
    if piece["root"]:
        return rf"\sqrt{{{piece['root']}}}"
    if piece["exponent"]:
        return f"^{{{piece['exponent']}}}"
    if piece["top"]:
        return rf"\frac{{{piece['top']}}}{{{piece['bottom']}}}"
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
    return {"*": "·", "...": "…"}.get(piece[0], html.escape(piece[0]))
