"""Operands from arguments, files (`@FILE`) and standard input (`-`)."""

import re
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from typing import Any

import symcore as sc
from symcore_cli.cells import Reader
from symcore_cli.coefficient_lists import bracket_list, saved_list
from symcore_cli.rings import ring_for
from symcore_cli.tables import saved_table

STDIN = "-"

_COMMENT = re.compile(r"^#(?: .*)?$", re.MULTILINE)  # not #N/A, which stands for a missing entry


def read_bytes(path: str) -> bytes:
    """Return all of a file, or of standard input."""
    if path != STDIN:
        with open(path, "rb") as file:
            return file.read()
    if sys.stdin is None:
        raise sc.ArgumentError("standard input is closed")
    return sys.stdin.buffer.read()


def read_text(path: str) -> str:
    """Return the text of a file, or of standard input, in whichever encoding it was saved."""
    with _naming(path):
        return sc.decode_text(read_bytes(path))


def read_operands(
    arguments: Sequence[str], ring_name: str | None = None, operation: str = ""
) -> list[str]:
    """Return the text of each operand, as an expression. The ring tells a header from data.

    A file is read as a table where the operation takes one, and else as a list.
    """
    if sum(argument in (STDIN, f"@{STDIN}") for argument in arguments) > 1:
        raise sc.ArgumentError("only one operand can come from standard input")
    declared = sc.operations().get(operation)
    kinds = [kind for kind in declared.arguments if kind != "ring"] if declared else []
    forms = [saved_table if callable(kind) else saved_list for kind in kinds] or [saved_list]
    read, last = partial(_element, ring_name), len(forms) - 1
    return [_read_operand(each, read, forms[min(k, last)]) for k, each in enumerate(arguments)]


def _read_operand(argument: str, read: Reader, form: Callable[[str, Reader], str]) -> str:
    if argument == STDIN or argument.startswith("@"):
        return _read_file(argument.removeprefix("@"), read, form)
    text = sc.decode_text(argument)
    return bracket_list(text, read) if text.lstrip().startswith("[") else text


def _read_file(path: str, read: Reader, form: Callable[[str, Reader], str]) -> str:
    """A legacy code page does no harm in the lines that are skipped."""
    data = read_bytes(path)
    with _naming(path):
        text = _COMMENT.sub("", sc.decode_text(data, strict=False))
        operand = form(text, read)
        if "\ufffd" in operand:
            sc.decode_text(data)  # says where
        return operand


def _element(ring_name: str | None, text: str) -> Any:
    with ring_for(ring_name, [text]) as ring:
        try:
            return ring(text)
        except sc.SymcoreError:
            return None


@contextmanager
def _naming(path: str) -> Iterator[None]:
    try:
        yield
    except sc.ParseError as error:
        source = "standard input" if path == STDIN else path
        raise sc.ParseError(f"{source}: {error}", error.position) from None
