"""Expressions that may call the operations of the registry, as in `gcd(x^2 - 1, x + 1)`."""

import inspect
import re
from collections.abc import Sequence
from typing import Any, TypeAlias

from symcore.engine.candidates import find_operation
from symcore.engine.declarations import ArgumentKind, Operation
from symcore.engine.dispatching import operations
from symcore.engine.loading import our_name_for
from symcore.errors import ArgumentError, CoercionError, ParseError, PolicyError, suggest
from symcore.ground.syntax import Node, Tree, parse_tree, within_stack
from symcore.ground.tokens import syntax_error, unknown_name
from symcore.rings.algebra import Algebra, generator_names
from symcore.rings.base import Ring
from symcore.rings.digits import read_integer
from symcore.text.evaluation import ORDER, Evaluator

_Written: TypeAlias = tuple["_Calculator", Node, int]
"""An argument's tree, with what evaluates it and the position of the call."""

_CALL = re.compile(r"(\w+)\s*\(")
_UNQUOTED = re.compile(r"""(?:(\w+)=)?([^='"]+)""")
_TRUTH = {"true": True, "True": True, "false": False, "False": False}


@within_stack()
def calculate(text: str, ring: Ring) -> Any:
    """Evaluate an expression with calls. The result is an element, or what the call returns."""
    calculator = _Calculator(text)
    tree = calculator.tree(ring)
    if isinstance(tree, Tree) and tree.kind == "call":
        return calculator.call(ring, tree)
    return ring.element(calculator.value(ring, tree))


def read_arguments(operation: str, texts: Sequence[str], ring: Ring) -> list[Any]:
    """Read the arguments of an operation's function, one from each text."""
    arguments, keywords = read_call(operation, texts, ring)
    if keywords:
        raise ArgumentError(f"{next(iter(keywords))}= cannot be given here")
    return arguments


@within_stack()
def read_call(operation: str, texts: Sequence[str], ring: Ring) -> tuple[list[Any], dict[str, Any]]:
    """Read arguments, and apart from them those written `name=value`."""
    found = find_operation(operation, PolicyError)
    first = int(found.arguments[0] == "ring")
    written = [_written(found, index, text, ring) for index, text in enumerate(texts, first)]
    return _arguments(found, ring, written)


def _written(operation: Operation, index: int, text: str, ring: Ring) -> _Written:
    """A name that has a text to itself needs no quotes, even if it is one like `GF(16)`."""
    try:
        return (calculator := _Calculator(text)), calculator.tree(ring, is_argument=True), 0
    except ParseError:
        if not (parts := _UNQUOTED.fullmatch(text)):
            raise
        keyword, name = parts.groups()
        if (_kind_of(operation, keyword) if keyword else _kind_at(operation, index)) != "name":
            raise
    calculator = _Calculator(f"{keyword}='{name}'" if keyword else f"'{name}'")
    return calculator, calculator.tree(ring, is_argument=True), 0


def _arguments(
    operation: Operation, ring: Ring, written: Sequence[_Written]
) -> tuple[list[Any], dict[str, Any]]:
    """Read each argument as its kind demands. The ring itself is never written in the text."""
    arguments: list[Any] = [ring] * (operation.arguments[0] == "ring")
    keywords: dict[str, Any] = {}
    for calculator, node, position in written:
        if not (isinstance(node, Tree) and node.kind == "keyword"):
            kind = _kind_at(operation, len(arguments))
            arguments.append(calculator.argument(ring, node, position, kind))
        elif node.text in keywords:
            raise calculator.error(f"{node.text}= is given twice", node.position)
        else:
            kind = _kind_of(operation, node.text)
            keywords[node.text] = calculator.argument(ring, node.parts[0], node.position, kind)
    if operation.function:
        try:
            inspect.signature(operation.function).bind(*arguments, **keywords)
        except TypeError as error:
            problem = f"wrong arguments for {operation.name}: {error}"
            if operation.arguments[0] == "ring":
                problem += f". The first is the ring, here {ring}, and is not written"
            raise ArgumentError(problem) from None
    return arguments, keywords


def _kind_at(operation: Operation, index: int) -> ArgumentKind:
    return operation.arguments[min(index, len(operation.arguments) - 1)]


def _kind_of(operation: Operation, keyword: str) -> ArgumentKind:
    """Return the kind that is declared for a keyword, or that its annotation suggests."""
    if keyword in operation.keywords:
        return operation.keywords[keyword]
    parameters = [*inspect.signature(operation.function or (lambda: None)).parameters.values()]
    names = [p.name for p in parameters if p.kind in (p.POSITIONAL_OR_KEYWORD, p.KEYWORD_ONLY)]
    if keyword not in names:
        if any(each.kind is each.VAR_KEYWORD for each in parameters):
            return "element"
        raise ArgumentError(f"{operation.name} takes no {keyword}=. {suggest(keyword, names)}")
    index, parameter = next(pair for pair in enumerate(parameters) if pair[1].name == keyword)
    if parameter.kind is not parameter.KEYWORD_ONLY and index < len(operation.arguments):
        return operation.arguments[index]
    hint = (
        type(parameter.default) if parameter.annotation is parameter.empty else parameter.annotation
    )
    words = set(re.findall(r"\w+", str(hint)))
    if "bool" in words:
        return bool
    if keyword == "algorithm" or words & {"str", "Literal"}:
        return "name"
    if "int" in words:
        return "integer"
    return "element" if parameter.kind is parameter.KEYWORD_ONLY else _kind_at(operation, index)


class _Calculator(Evaluator):
    def __init__(self, text: str) -> None:
        super().__init__(text)
        self.functions = {name: each for name, each in operations().items() if each.function}

    def tree(self, ring: Ring, *, is_argument: bool = False) -> Node:
        names = generator_names(ring)
        functions = {*self.functions, *([] if ring.order_term(None, 0) is None else [ORDER])}
        try:
            return parse_tree(self.text, read_integer, names, functions, is_argument=is_argument)
        except ParseError as error:
            call = _CALL.match(self.text, error.position)
            if call and (hint := our_name_for(call[1])):
                raise self.error(f"unknown function {call[1]!r}. {hint}", error.position) from None
            raise

    def error(self, problem: str, position: int) -> Exception:
        return syntax_error(problem, self.text, position)

    def call(self, ring: Ring, node: Tree) -> Any:
        if node.text not in self.functions:
            return super().call(ring, node)
        operation = self.functions[node.text]
        written = [(self, part, node.position) for part in node.parts]
        arguments, keywords = _arguments(operation, ring, written)
        assert operation.function
        return operation.function(*arguments, **keywords)

    def argument(self, ring: Ring, node: Node, position: int, kind: ArgumentKind) -> Any:
        shape = node.kind if isinstance(node, Tree) else None
        if kind == "integer":
            return self.integer(node, position)
        if kind == "name" or kind is bool:
            word = self._word(node, position)
            if kind is bool and word not in _TRUTH:
                raise self.error("true or false is needed here", position)
            return _TRUTH[word] if kind is bool else word
        if isinstance(node, Tree) and shape == "call":
            result = self.call(ring, node)
            try:
                return ring(result) if kind == "element" else result
            except CoercionError:  # it lies elsewhere, as a characteristic polynomial does
                return result
        if callable(kind):
            return kind(ring, self._entries(ring, node, position))
        if not isinstance(node, Tree) or shape != "list" or kind == "element":
            return self._element(ring, node)
        elements = [self.argument(ring, part, position, "element") for part in node.parts]
        if kind == "coefficients" and isinstance(ring, Algebra):
            constants = [ring.to_constant(ring(each).value) for each in elements]
            if all(each is not None for each in constants):
                return list(map(ring.base.element, constants))
        return elements

    def _element(self, ring: Ring, node: Node) -> Any:
        if isinstance(node, Tree) and node.kind == "word":
            if node.text not in (names := generator_names(ring)):
                raise self.error(unknown_name(node.text.partition("-")[0], names), node.position)
            node = node.text
        return ring.element(self.value(ring, node))

    def _entries(self, ring: Ring, node: Node, position: int) -> Any:
        if isinstance(node, Tree) and node.kind == "list":
            return [self._entries(ring, part, position) for part in node.parts]
        return self._element(ring, node)

    def _word(self, node: Node, position: int) -> str:
        if isinstance(node, str):
            return node
        if isinstance(node, Tree) and node.kind == "word":
            return node.text
        raise self.error("a name is needed here; put it in quotes", position)
