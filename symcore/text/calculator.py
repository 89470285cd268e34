"""Expressions that may call the operations of the registry, as in `gcd(x^2 - 1, x + 1)`."""

import inspect
from collections.abc import Callable, Sequence
from functools import partial
from itertools import chain, repeat
from typing import Any

from symcore.engine.candidates import find_operation
from symcore.engine.declarations import ArgumentKind, Operation
from symcore.engine.dispatching import operations
from symcore.errors import ArgumentError, PolicyError
from symcore.ground.syntax import Node, Tree, within_stack
from symcore.rings.algebra import Algebra
from symcore.rings.base import Ring
from symcore.text.evaluation import Evaluator, read_tree

_Reader = Callable[[ArgumentKind], Any]


@within_stack()
def calculate(text: str, ring: Ring) -> Any:
    """Evaluate an expression with calls. The result is an element, or what the call returns."""
    calculator = _Calculator(text)
    tree = read_tree(text, ring, calculator.functions)
    if isinstance(tree, Tree) and tree.kind == "call":
        return calculator.call(ring, tree)
    return ring.element(calculator.value(ring, tree))


@within_stack()
def read_arguments(operation: str, texts: Sequence[str], ring: Ring) -> list[Any]:
    """Read the arguments of an operation's function, one from each text."""

    def reader(text: str) -> _Reader:
        calculator = _Calculator(text)
        tree = read_tree(text, ring, calculator.functions)
        return partial(calculator.argument, ring, tree, 0)

    return _arguments(find_operation(operation, PolicyError), ring, list(map(reader, texts)))


def _arguments(operation: Operation, ring: Ring, readers: Sequence[_Reader]) -> list[Any]:
    """Read each argument as its kind demands. The ring itself is never written in the text."""
    takes_ring = operation.arguments[0] == "ring"
    kinds = chain(operation.arguments[takes_ring:], repeat(operation.arguments[-1]))
    arguments = [ring] * takes_ring + [read(next(kinds)) for read in readers]
    if operation.function:
        try:
            inspect.signature(operation.function).bind(*arguments)
        except TypeError as error:
            raise ArgumentError(f"wrong arguments for {operation.name}: {error}") from None
    return arguments


class _Calculator(Evaluator):
    def __init__(self, text: str) -> None:
        super().__init__(text)
        self.functions = {name: each for name, each in operations().items() if each.function}

    def call(self, ring: Ring, node: Tree) -> Any:
        operation = self.functions[node.text]
        readers = [partial(self.argument, ring, part, node.position) for part in node.parts]
        assert operation.function
        return operation.function(*_arguments(operation, ring, readers))

    def argument(self, ring: Ring, node: Node, position: int, kind: ArgumentKind) -> Any:
        if kind == "integer":
            return self.integer(node, position)
        if kind == "element":
            return ring.element(self.value(ring, node))
        if isinstance(node, Tree) and node.kind == "call":
            return self.call(ring, node)
        if not (isinstance(node, Tree) and node.kind == "list"):
            return self.argument(ring, node, position, "element")
        elements = [self.argument(ring, part, position, "element") for part in node.parts]
        if kind == "coefficients" and isinstance(ring, Algebra):
            constants = [ring.to_constant(each.value) for each in elements]
            if all(each is not None for each in constants):
                return list(map(ring.base.element, constants))
        return elements
