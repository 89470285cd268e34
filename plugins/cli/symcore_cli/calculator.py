"""The work of `eval`, apart from its options."""

import inspect
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import symcore as sc
from symcore_cli.rings import ring_for


def find_operation(name: str) -> sc.Operation:
    """Return an operation that users can call."""
    callable_ones = {key: each for key, each in sc.operations().items() if each.function}
    if name in sc.operations() and name not in callable_ones:
        raise sc.ArgumentError(f"{name} is a step inside other operations, and cannot run alone")
    if name not in callable_ones:
        hint = sc.our_name_for(name) or sc.suggest(name, callable_ones)
        raise sc.ArgumentError(
            f"no loaded plugin offers the operation {sc.shorten(name)!r} "
            f"(see `symcore plugins`). {hint}"
        )
    return callable_ones[name]


def calculate(text: str, ring_name: str | None, *, traced: bool = False) -> Any:
    """Return the value of an expression."""
    with ring_for(ring_name, [text]) as ring:
        operation = sc.operations().get(text.strip())
        if operation and operation.arguments == ("ring",) and operation.name not in ring.symbols():
            text += "()"  # the form OPERATION OPERAND..., with no operand
        with _printing_calls(traced):
            return sc.calculate(text, ring)


def apply(
    name: str,
    texts: Sequence[str],
    ring_name: str | None,
    algorithm: str | None,
    *,
    traced: bool = False,
) -> Any:
    """Return the result of an operation, with one operand in each text."""
    function = find_operation(name).function
    assert function
    options = {} if algorithm is None else {"algorithm": algorithm}
    if options and "algorithm" not in inspect.signature(function).parameters:
        raise sc.ArgumentError(f"{name} takes no --algorithm; a --policy file can choose for it")
    with ring_for(ring_name, texts, name) as ring:
        arguments, keywords = sc.read_call(name, texts, ring)
        with _printing_calls(traced):
            return function(*arguments, **keywords | options)


@contextmanager
def _printing_calls(traced: bool) -> Iterator[None]:
    """Print the block's calls if that is asked for, also when it fails."""
    if not traced:
        yield
        return
    with sc.trace(values=True) as trace:
        try:
            yield
        finally:
            if trace.calls:
                print(trace)
