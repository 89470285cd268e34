"""What the core offers the floors below, through the registry. Most is loaded on first use."""

from typing import Any

from symcore.engine.declarations import Converter
from symcore.engine.registry import TEXT
from symcore.rings.base import Ring
from symcore.text.evaluation import parse


def _from_sympy(ring: Ring, expression: Any) -> Any:
    from symcore.text.sympy_bridge import from_sympy

    return from_sympy(ring, expression)


def _to_sympy(ring: Ring, a: Any) -> Any:
    from symcore.text.sympy_bridge import to_sympy

    return to_sympy(ring, a)


def _display(notation: str) -> Converter:
    def write(ring: Ring, a: Any) -> str:
        from symcore.text.notebook import DISPLAYS

        return DISPLAYS[notation](ring, a)

    return Converter(notation, write=write)


def _call_tree(notation: str, function: str) -> Converter:
    def write(_: None, trace: Any) -> Any:
        from symcore.text import call_trees

        return getattr(call_trees, function)(trace)

    return Converter(notation, write=write)


CONVERTERS = (
    Converter(TEXT, parse),
    Converter("sympy", _from_sympy, _to_sympy),
    *map(_display, ("LaTeX", "HTML", "short text")),
    _call_tree("call tree", "to_text"),
    _call_tree("HTML call tree", "to_html"),
)
