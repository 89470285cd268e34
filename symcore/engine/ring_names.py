"""Rings from their names. Plugins supply the spellings; this finds where each applies."""

import re
from collections.abc import Sequence
from itertools import accumulate
from typing import Any

from symcore.engine.keys import RingKey
from symcore.engine.loading import advised, first_registry, registry
from symcore.errors import CoercionError, ParseError, shorten
from symcore.ground.limits import check_limit
from symcore.ground.tokens import normalize


def ring(name: str | RingKey) -> Any:
    """Return the ring with a name such as `ZZ[x]`, `GF(7)[x,y]` or `Z/12Z`."""
    if isinstance(name, RingKey):
        return name
    if not isinstance(name, str):
        raise CoercionError(f"expected a ring or its name, not {shorten(repr(name))}")
    text = _compact(name)
    suffixes: list[str] = []
    while (found := _named(text)) is None:
        start = _last_suffix(text)
        if not start:
            raise _unknown(f"unknown ring {shorten(name)!r}", 0, suffix=False)
        text, suffixes = text[:start], [text[start:], *suffixes]
        check_limit("nesting", len(suffixes))
    for suffix in suffixes:
        found, text = _extend(found, suffix, len(text)), text + suffix
    return found


def adjoin(base: RingKey, names: object) -> Any:
    """Return `base[names]`."""
    parts = [names] if isinstance(names, str) else names
    if not isinstance(parts, Sequence) or not all(isinstance(part, str) for part in parts):
        raise CoercionError('generators are named by text, as in ring["x"] or ring["x,y"]')
    return _extend(base, f"[{_compact(','.join(parts))}]", 0)


def _compact(name: str) -> str:
    text = normalize(name)
    check_limit("nesting", max(_depths(text)))

    # A modulus is an expression, in which `t x` is a product. Elsewhere no space means anything.
    pieces: list[str] = []
    depth, modulus_depth = 0, None
    for match in re.finditer(r"(?P<gap>(?<=\w)\s+(?=\w))|(?P<modulus>/\s*\()|\S", text):
        if not match["gap"]:
            depth += match[0].endswith("(") - (match[0] == ")")
            if modulus_depth is None and match["modulus"] and pieces[-1:] in (["]"], [")"]):
                modulus_depth = depth
            elif modulus_depth is not None and depth < modulus_depth:
                modulus_depth = None
            pieces.append("".join(match[0].split()))
        elif modulus_depth is not None:
            pieces.append(" ")
        elif re.fullmatch(r"[0-9]{2}|[^\W\d]{2}", text[match.start() - 1] + text[match.end()]):
            problem = f"a comma or an operator is missing in {shorten(name)!r}"
            raise ParseError(problem, match.start())
    closed = "".join(pieces)
    return re.sub(r"""\[(['"])([^]'"]*)\1]""", r"[\2]", closed)  # as in ZZ['x']


def _named(text: str) -> RingKey | None:
    exported = first_registry().exports.get(text)
    if exported is None and text.isidentifier():
        exported = registry().exports.get(text)
    if isinstance(exported, RingKey):
        return exported
    if text.startswith("(") and text.endswith(")") and _is_balanced(text[1:-1]):
        return ring(text[1:-1])  # type: ignore[no-any-return]
    for spelling in first_registry().spellings:
        match = None if spelling.suffix else re.fullmatch(spelling.pattern, text)
        # GF(7)(t) fits a pattern like GF\((.+)\), but only by tearing its brackets apart.
        if match and all(map(_is_balanced, match.groups(""))):
            return spelling.build(*match.groups())  # type: ignore[no-any-return]
    return None


def _extend(base: RingKey, suffix: str, position: int) -> Any:
    for known in first_registry, registry:
        for spelling in known().spellings:
            if spelling.suffix and (match := re.fullmatch(spelling.pattern, suffix)):
                return spelling.build(base, *match.groups())
    raise _unknown(f"cannot read {shorten(suffix)!r} after {base}", position, suffix=True)


def _depths(text: str) -> list[int]:
    steps = (1 if bracket in "([" else -1 for bracket in re.findall(r"[][()]", text))
    return list(accumulate(steps, initial=0))


def _is_balanced(text: str) -> bool:
    depths = _depths(text)
    return min(depths) == depths[-1] == 0


def _last_suffix(text: str) -> int | None:
    """Return where the bracketed group at the end starts, with a slash before it if any."""
    depth = 0
    for index in range(len(text) - 1, -1, -1):
        depth += (text[index] in ")]") - (text[index] in "([")
        if depth == 0:
            return index - text.endswith("/", 0, index) if text[index] in "([" else None
    return None


def _unknown(problem: str, position: int, *, suffix: bool) -> ParseError:
    examples = [each.example for each in registry().spellings if each.suffix == suffix]
    known = f"Known forms: {', '.join(examples)}. " if examples else ""
    return ParseError(advised(f"{problem}. {known}"), position)
