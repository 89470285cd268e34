"""The process around a command. Whatever goes wrong becomes a line or two, and an exit status."""

import io
import os
import re
import sys
import warnings
from collections.abc import Sequence

import symcore as sc
from symcore_cli.activity import showing_activity
from symcore_cli.calculator import calculate
from symcore_cli.interrupts import ends_at_once
from symcore_cli.operands import read_operands
from symcore_cli.output import format_result, report

FAILED, MISUSED, INTERRUPTED, PIPE_CLOSED = 1, 2, 130, 141


def main(arguments: Sequence[str] | None = None) -> int:
    """Run the command, and return its exit status."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")  # not every terminal takes Unicode
    try:
        with warnings.catch_warnings():
            warnings.showwarning = lambda message, *_, **__: report("warning", str(message))
            status = _run(list(sys.argv[1:] if arguments is None else arguments))
        sys.stdout.flush()
        return status
    except KeyboardInterrupt:
        report("error", "interrupted")
        return INTERRUPTED
    except BrokenPipeError:  # the reader has all that it wants, as with `| head`
        _drop_unwritten_output()
        return PIPE_CLOSED
    except Exception as error:  # noqa: BLE001 (no traceback, whatever a plugin raises)
        report("error", _describe(error), *getattr(error, "__notes__", ())[-1:])
        _drop_unwritten_output()
        return FAILED


def _run(arguments: list[str]) -> int:
    if sys.stdout is None:
        raise sc.ArgumentError("standard output is closed")
    # -h cannot be a real option, as -h^2 is an expression.
    if not arguments or (arguments[-1] == "-h" and "--ring" not in arguments):
        arguments = [*arguments[:-1], "--help"]
    # The commonest call goes without typer, whose start takes longer than all the rest.
    match arguments:
        case ["eval", operand, *options] if not operand.startswith("--") and (
            not options or (len(options) == 2 and options[0] == "--ring")
        ):
            with ends_at_once():
                ring_name = options[1] if options else None
                (text,) = read_operands([operand], ring_name)
                with showing_activity():
                    written = format_result(calculate(text, ring_name))
                print(written)
            return 0
    return _run_with_typer(arguments)


def _run_with_typer(arguments: list[str]) -> int:
    import typer

    from symcore_cli.app import app

    command = typer.main.get_command(app)
    try:
        with command.make_context("symcore", arguments) as context:
            command.invoke(context)
    except typer.Exit as request:
        return request.exit_code
    except typer.TyperException as error:
        path = getattr(getattr(error, "ctx", None), "command_path", "symcore")
        report("error", error.format_message(), f"See `{path} --help`.")
        return MISUSED
    return 0


def _describe(error: Exception) -> str:
    if isinstance(error, sc.SymcoreError):
        message = re.sub(r"`with symcore\.limits\((\w+)=\.\.\.\)`", r"--limit \1=N", str(error))
        return message.replace("symcore.plugins()", "`symcore plugins`")
    if isinstance(error, MemoryError):
        return "out of memory"
    if isinstance(error, OSError) and error.strerror:
        return f"{error.filename}: {error.strerror}" if error.filename else error.strerror
    import traceback

    place = traceback.extract_tb(error.__traceback__)[-1]
    return f"{type(error).__name__}: {error} (in {place.filename}, line {place.lineno})"


def _drop_unwritten_output() -> None:
    """Keep Python from failing once more, with its own message, when it flushes at exit."""
    try:
        if sys.stdout:
            sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
