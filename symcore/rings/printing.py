"""The printer that all rings with generators share."""

import re
from collections.abc import Callable, Iterable, Sequence
from typing import Any

from symcore.rings.digits import format_integer

_STRUCTURE = re.compile(r"[()+-]")


def format_terms(
    format_coefficient: Callable[[Any], str],
    names: Sequence[str],
    terms: Iterable[tuple[Sequence[int], Any]],
) -> str:
    """Write a sum of terms, each a pair of the exponents of `names` and a coefficient."""
    pieces: list[str] = []
    for exponents, coefficient in terms:
        text = _format_term(format_coefficient(coefficient), names, exponents)
        if pieces:
            text = f" - {text[1:]}" if text.startswith("-") else f" + {text}"
        pieces.append(text)
    return "".join(pieces) or "0"


def is_sum(text: str) -> bool:
    """Tell whether a text needs brackets to be a factor."""
    if text.isdigit():
        return False
    depth = 0
    for match in _STRUCTURE.finditer(text):
        depth += {"(": 1, ")": -1}.get(match[0], 0)
        if match[0] in "+-" and depth == 0 and match.start() > 0:
            return True
    return False


def _format_term(coefficient: str, names: Sequence[str], exponents: Sequence[int]) -> str:
    monomial = "*".join(
        [
            name if exponent == 1 else f"{name}^{format_integer(exponent)}"
            for name, exponent in zip(names, exponents, strict=True)
            if exponent
        ]
    )
    if not monomial:
        return coefficient
    if coefficient in ("1", "-1"):
        return coefficient[:-1] + monomial
    return f"({coefficient})*{monomial}" if is_sum(coefficient) else f"{coefficient}*{monomial}"
