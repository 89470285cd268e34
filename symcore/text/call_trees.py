"""A trace as a tree, for terminals and notebooks."""

import html
import re
from collections.abc import Iterator, Sequence
from typing import Any

import attrs

from symcore.engine.dispatching import operations
from symcore.engine.scope import Scope, entered
from symcore.engine.tracing import Call, Trace
from symcore.errors import shorten
from symcore.rings.algebra import Algebra
from symcore.rings.base import Ring
from symcore.rings.digits import format_integer

_MOST_CALLS = 2000
_MOST_ENTRIES = 16
_LONGEST_SHOWN = 200  # the length of a value
_WIDTH = 120  # of one value
_OPEN_LEVELS = 3


@attrs.define
class _Node:
    label: str
    algorithm: str
    children: list["_Node"] = attrs.field(factory=list)


def to_text(trace: Trace) -> str:
    """Draw the calls, one on each line."""

    def lines(node: _Node, head: str, indent: str) -> Iterator[str]:
        yield f"{head}{node.label}  {node.algorithm}".rstrip()
        for child in node.children:
            branch, stem = ("└─ ", "   ") if child is node.children[-1] else ("├─ ", "│  ")
            yield from lines(child, indent + branch, indent + stem)

    return "\n".join(line for root in _forest(trace) for line in lines(root, "", ""))


def to_html(trace: Trace) -> str:
    """Draw the calls as lists that fold."""

    def draw(node: _Node, level: int) -> str:
        line = (
            f"<code>{html.escape(node.label)}</code> <small>{html.escape(node.algorithm)}</small>"
        )
        if not node.children:
            return f"<div>{line}</div>"
        inner = "".join(draw(child, level + 1) for child in node.children)
        return (
            f"<details{' open' * (level < _OPEN_LEVELS)}><summary>{line}</summary>"
            f'<div style="margin-left: 2em">{inner}</div></details>'
        )

    return "".join(draw(root, 0) for root in _forest(trace))


def _forest(trace: Trace) -> list[_Node]:
    """Hang each call below its caller. A ring is named where it changes."""
    roots: list[_Node] = []
    callers: list[tuple[Call, _Node]] = []
    with entered(Scope(None)):  # writing values is no part of a trace that is still open
        for call in trace.calls[:_MOST_CALLS]:
            callers = [pair for pair in callers if pair[0].depth < call.depth]
            place = "" if callers and callers[-1][0].ring == call.ring else f" in {call.ring}"
            node = _Node(_label(call, trace.keeps_values), f"[{call.algorithm}{place}]")
            (callers[-1][1].children if callers else roots).append(node)
            callers.append((call, node))
    if (rest := len(trace.calls) - _MOST_CALLS) > 0:
        roots.append(_Node(f"... and {rest:,} more calls; `only` picks some", ""))
    return roots


def _label(call: Call, with_values: bool) -> str:
    if call.operands is None or not with_values:
        return f"{call.operation}, size {call.size}"
    operation = operations().get(call.operation)
    kinds = [each for each in operation.arguments if each != "ring"] if operation else []
    kinds += (kinds[-1:] or ["element"]) * len(call.operands)
    given = [pair for pair in zip(call.operands, kinds, strict=False) if pair[0] is not None]
    text = f"{call.operation}({', '.join(_write(call.ring, *pair) for pair in given)})"
    if isinstance(call.result, BaseException):
        return f"{text} raised {type(call.result).__name__}"
    kind = operation and operation.result
    return text if not call._outcome else f"{text} = {_write(call.ring, call.result, kind)}"


def _write(ring: Ring, value: Any, kind: object) -> str:
    """Write a raw operand or result: as its kind says, and else as what it turns out to be."""
    if isinstance(value, int):
        is_plain = kind == "integer" or isinstance(value, bool)
        plain = str(value) if isinstance(value, bool) else format_integer(value)
        return shorten(plain if is_plain else _as_element(ring, value) or plain, _WIDTH)
    is_sequence = isinstance(value, Sequence) and not isinstance(value, str)
    if kind == "coefficients" and isinstance(ring, Algebra):
        return _write(ring.base, value, "elements")
    if not (kind == "elements" and is_sequence) and (text := _as_element(ring, value)):
        return shorten(text, _WIDTH)
    if is_sequence:
        entries = [_write(ring, each, None) for each in value[:_MOST_ENTRIES]]
        text = ", ".join(entries + ["..."] * (len(value) > _MOST_ENTRIES))
        is_tuple = isinstance(value, tuple) and kind != "elements"
        return f"({text})" if is_tuple else f"[{text}]"
    if isinstance(ring, Algebra) and (text := _as_element(ring.base, value)):
        return shorten(text, _WIDTH)
    text = " ".join(repr(value).split())
    return f"<{type(value).__name__}>" if re.search(" at 0x|^<", text) else shorten(text, _WIDTH)


def _as_element(ring: Ring, value: Any) -> str | None:
    """Write a value if it is one of the ring's. Raw values do not say so, but text reads back."""
    try:
        if (length := ring.length(value)) > _LONGEST_SHOWN:
            return f"<length {length}>"
        text = ring.format(value)
        return text if text == repr(value) or ring(text).value == value else None
    except Exception:  # noqa: BLE001 (a ring may raise anything for a value that is not its own)
        return None
