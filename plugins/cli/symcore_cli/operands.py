"""Operands from arguments, files (`@FILE`) and standard input (`-`)."""

import re
import sys
from collections.abc import Sequence

import symcore as sc
from symcore_cli.coefficient_lists import bracket_list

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
    try:
        return sc.decode_text(read_bytes(path))
    except sc.ParseError as error:
        source = "standard input" if path == STDIN else path
        raise sc.ParseError(f"{source}: {error}", error.position) from None


def read_operands(arguments: Sequence[str]) -> list[str]:
    """Return the text of each operand, as an expression."""
    if sum(argument in (STDIN, f"@{STDIN}") for argument in arguments) > 1:
        raise sc.ArgumentError("only one operand can come from standard input")
    return [_read_operand(argument) for argument in arguments]


def _read_operand(argument: str) -> str:
    if argument == STDIN or argument.startswith("@"):
        return bracket_list(_COMMENT.sub("", read_text(argument.removeprefix("@"))))
    text = sc.decode_text(argument)
    return bracket_list(text) if text.lstrip().startswith("[") else text
