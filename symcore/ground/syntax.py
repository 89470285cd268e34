"""The grammar of expressions. It builds a tree and computes nothing.

sum     = product { ("+" | "-") product }
product = signed { ("*" | "/" | "%") signed | power }
signed  = { "+" | "-" } power
power   = atom [ "^" signed | superscript ]
atom    = number | name | "(" sum ")" | "[" sums "]" | function "(" arguments ")"
argument = [ keyword "=" ] ( sum | word )
"""

import math
import re
import unicodedata
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import contextmanager
from typing import Any, TypeAlias

import attrs

from symcore.errors import LimitError, ParseError
from symcore.ground.limits import check_limit
from symcore.ground.tokens import normalize, syntax_error, tokenize, unknown_name

SHORT_DIGITS = 600
"""Python converts this many digits whatever its cap is set to."""

_CLOSERS = {"(": ")", "{": "}", "[": "]"}
_SHORT = f"[0-9]{{1,{SHORT_DIGITS}}}+"
_PRINTED_TERM = re.compile(
    rf"([-+]) ({_SHORT})(?:/({_SHORT}))?((?:\*\w++(?:\^{_SHORT})?)*+) (?=[-+])"
)


@attrs.define
class Tree:
    """An inner node.

    `kind` is "+" or "*" over any number of parts; "-" over one; "/" or "%" over one, as a part
    of "*"; "^" over two; "list"; or "decimal" or "call", with the digits or function in `text`.
    An argument may also be a "word", or a "keyword" over its value, both with their `text`.
    """

    kind: str
    parts: Any
    position: int = 0
    text: str = ""


Node: TypeAlias = int | str | Tree
"""Integers and names stand for themselves, which keeps a million terms small."""


@contextmanager
def within_stack() -> Iterator[None]:
    """Refuse what is too deep for Python, which a raised limit on nesting would let through."""
    try:
        yield
    except RecursionError:
        raise LimitError("the expression is nested too deeply for Python's stack") from None


def parse_tree(
    text: str,
    read_integer: Callable[[str], int],
    names: Collection[str] = (),
    functions: Collection[str] = (),
    *,
    is_argument: bool = False,
) -> Node:
    """Read an expression over the given names and functions, with a reader for long numbers."""
    parser = _Parser(text, read_integer, names, functions)
    with within_stack():
        tree = parser.argument() if is_argument else parser.sum()
    if parser.kind != "end":
        raise parser.unexpected()
    return tree


def unsigned(node: Node) -> tuple[Node, bool]:
    """Return a node without its minus sign, and whether it had one."""
    if isinstance(node, Tree) and node.kind == "-":
        return node.parts[0], True
    return node, False


class _Parser:
    def __init__(
        self,
        text: str,
        read_integer: Callable[[str], int],
        names: Collection[str],
        functions: Collection[str],
    ) -> None:
        self.text, self.read_integer = normalize(text), read_integer
        self.names, self.functions = names, functions
        self.tokens = tokenize(self.text, names, functions)
        self.kind, self.word, self.position = next(self.tokens)
        self.depth = self.previous = 0

    def advance(self) -> str:
        word, self.previous = self.word, self.position
        self.kind, self.word, self.position = next(self.tokens)
        return word

    def error(self, problem: str) -> ParseError:
        return syntax_error(problem, self.text, self.position)

    def unexpected(self) -> ParseError:
        if self.kind == ",":
            return self.error(
                "a comma is ambiguous here: write 3/2 for a fraction, [1, 5] for a list"
            )
        if self.kind in ("integer", "based", "decimal", "fraction"):
            return self.error("an operator is missing before this number")
        if self.kind == "word":
            return self.error(unknown_name(self.word.partition("-")[0], self.names))
        if self.kind == "keyword":
            return self.error(f"{self.word[:20]}= can only start an argument of a function")
        if self.kind == "end":
            return self.error(
                "the text ends too early" if self.text.strip() else "the text is empty"
            )
        return self.error(f"unexpected {self.word[:20]!r}")

    def argument(self) -> Node:
        position = self.position
        keyword = self.advance() if self.kind == "keyword" else None
        value = (
            Tree("word", (), self.position, self.advance()) if self.kind == "word" else self.sum()
        )
        return value if keyword is None else Tree("keyword", (value,), position, keyword)

    def sum(self) -> Node:
        terms = [self.product()]
        while self.kind in ("+", "-"):
            terms += self.printed_terms()
            negate = self.advance() == "-"
            terms.append(Tree("-", (self.product(),)) if negate else self.product())
        return Tree("+", terms) if len(terms) > 1 else terms[0]

    def printed_terms(self) -> Iterator[Node]:
        """Take terms such as `+ 3*x^2` whole, as long texts are full of them. Stop at a sign."""
        position = self.position
        while (match := _PRINTED_TERM.match(self.text, position)) and (term := self.term(match)):
            position = match.end()
            yield term
        if position != self.position:
            self.tokens = tokenize(self.text, self.names, self.functions, position)
            self.advance()

    def term(self, match: re.Match[str]) -> Tree | None:
        sign, top, bottom, monomial = match.groups()
        factors: list[Node] = [int(sign + top)]
        if bottom:
            factors.append(Tree("/", (int(bottom),)))
        for factor in monomial.split("*")[1:]:
            name, _, exponent = factor.partition("^")
            if name not in self.names:
                return None
            factors.append(Tree("^", (name, int(exponent))) if exponent else name)
        return Tree("*", tuple(factors))

    def product(self) -> Node:
        factors = [self.signed()]
        while True:
            if self.kind == "*":
                self.advance()
                factors.append(self.signed())
            elif self.kind in ("/", "%"):
                factors.append(Tree(self.advance(), (self.signed(),)))
            elif self.kind in ("name", "function", "("):
                self.check_implicit_product(factors)
                factors.append(self.power())
            else:
                return Tree("*", tuple(factors)) if len(factors) > 1 else factors[0]

    def check_implicit_product(self, factors: Sequence[Node]) -> None:
        if self.text.find("\n", self.previous, self.position) >= 0:
            raise self.error("an operator is missing between two lines")
        last = factors[-1]
        if not isinstance(last, Tree) or last.kind not in ("/", "%"):
            return
        # 1/2x is read as the coefficient 1/2 times x; no such custom decides 1/xy or x/2y.
        numbers = all(isinstance(unsigned(n)[0], int) for n in (factors[-2], last.parts[0]))
        if last.kind == "%" or not numbers or self.kind == "(":
            raise self.error("a product after a division is ambiguous: add * or brackets")

    def signed(self) -> Node:
        negate = False
        while self.kind in ("+", "-"):
            negate ^= self.advance() == "-"
        return Tree("-", (self.power(),)) if negate else self.power()

    def power(self) -> Node:
        base, position = self.atom(), self.position
        if self.kind == "raised":
            word = self.advance()
            exponent = self.read_integer(word.lstrip("+-"))
            return Tree("^", (base, -exponent if word[0] == "-" else exponent))
        if self.kind != "^":
            return base
        self.advance()
        self.descend()
        raised = self.signed()
        self.depth -= 1
        return Tree("^", (base, raised), 0 if isinstance(raised, int) else position)

    def atom(self) -> Node:
        kind, position = self.kind, self.position
        if kind == "integer":
            return self.read_integer(self.advance())
        if kind == "based":
            number = int(self.advance(), 0)
            check_limit("digits", number.bit_length() * math.log10(2))
            return number
        if kind == "decimal":
            return Tree("decimal", (), position, self.advance())
        if kind == "fraction":
            top, bottom = map(int, unicodedata.normalize("NFKC", self.advance()).split("\u2044"))
            return Tree("*", (top, Tree("/", (bottom,))))
        if kind == "name":
            return self.advance()
        if kind == "function":
            function = self.advance()
            if self.kind != "(":
                raise self.error(f"{function} needs its arguments in brackets")
            return Tree("call", self.bracketed(self.argument, many=True), position, function)
        if kind == "[":
            return Tree("list", self.bracketed(self.sum, many=True), position)
        if kind in _CLOSERS:
            return self.bracketed(self.sum, many=False)[0]
        raise self.unexpected()

    def bracketed(self, part: Callable[[], Node], *, many: bool) -> list[Node]:
        closer = _CLOSERS[self.advance()]
        self.descend()
        parts = [] if many and self.kind == closer else [part()]
        while many and self.kind == ",":
            self.advance()
            if self.kind != closer:
                parts.append(part())
        if self.kind != closer:
            raise self.error(f"{closer!r} is missing") if self.kind == "end" else self.unexpected()
        self.depth -= 1
        self.advance()
        return parts

    def descend(self) -> None:
        self.depth += 1
        check_limit("nesting", self.depth)
