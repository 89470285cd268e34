"""The work of `eval`, apart from its options."""

import inspect
from collections.abc import Sequence
from typing import Any

import symcore as sc
from symcore_cli.rings import ring_for


def find_operation(name: str) -> sc.Operation:
    """Return an operation that users can call."""
    callable_ones = {key: each for key, each in sc.operations().items() if each.function}
    if name in sc.operations() and name not in callable_ones:
        raise sc.ArgumentError(f"{name} is a step inside other operations, and cannot run alone")
    if name not in callable_ones:
        raise sc.ArgumentError(
            f"no loaded plugin offers the operation {sc.shorten(name)!r} "
            f"(see `symcore plugins`). {sc.suggest(name, callable_ones)}"
        )
    return callable_ones[name]


def calculate(text: str, ring_name: str | None) -> Any:
    """Return the value of an expression."""
    with ring_for(ring_name, [text]) as ring:
        operation = sc.operations().get(text.strip())
        if operation and operation.arguments == ("ring",) and operation.name not in ring.symbols():
            text += "()"  # the form OPERATION OPERAND..., with no operand
        return sc.calculate(text, ring)


def apply(name: str, texts: Sequence[str], ring_name: str | None, algorithm: str | None) -> Any:
    """Return the result of an operation, with one operand in each text."""
    function = find_operation(name).function
    assert function
    options = {} if algorithm is None else {"algorithm": algorithm}
    if options and "algorithm" not in inspect.signature(function).parameters:
        raise sc.ArgumentError(f"{name} takes no --algorithm; a --policy file can choose for it")
    with ring_for(ring_name, texts, name) as ring:
        arguments, keywords = sc.read_call(name, texts, ring)
        return function(*arguments, **keywords | options)
