"""The commands that take operands: `eval`, `explain` and `steps`."""

import re
import sys
from functools import partial
from typing import Annotated

import attrs
import typer

import symcore as sc
from symcore_cli.activity import showing_activity
from symcore_cli.calculator import apply, calculate, find_operation
from symcore_cli.interrupts import ends_at_once
from symcore_cli.operands import STDIN, read_operands
from symcore_cli.options import AsJson, LimitSettings, PolicyFile, RingName, refuse_unknown_options
from symcore_cli.output import format_result, print_json, print_table
from symcore_cli.rings import ring_for

_OPERAND_HELP = "An expression, a list, NAME=VALUE, @FILE, or - for standard input."


@ends_at_once()
def evaluate(
    context: typer.Context,
    arguments: Annotated[
        list[str] | None,
        typer.Argument(metavar="EXPR | OPERATION OPERAND...", help=_OPERAND_HELP),
    ] = None,
    ring_name: RingName = None,
    algorithm: Annotated[
        str | None, typer.Option(metavar="NAME", help="Force the algorithm of OPERATION.")
    ] = None,
    _policy: PolicyFile = None,
    _limits: LimitSettings = None,
    traced: Annotated[
        bool, typer.Option("--trace", help="First print each call, with its operands and result.")
    ] = False,
) -> None:
    """Print the value of an expression, or of an operation on operands."""
    if not arguments and sys.stdin and sys.stdin.isatty():
        context.fail("Missing an expression.")
    arguments = arguments or [STDIN]
    refuse_unknown_options(context, arguments)
    is_named = arguments[0] in sc.operations()
    if len(arguments) > 1 or (is_named and algorithm is not None):
        if not (is_named or re.fullmatch(r"[A-Za-z_]\w+", arguments[0])):
            context.fail("Put the expression in quotes, so that it is one argument.")
        texts = read_operands(arguments[1:], ring_name, arguments[0])
        work = partial(apply, arguments[0], texts, ring_name, algorithm)
    elif algorithm is not None:
        context.fail("--algorithm needs the form OPERATION OPERAND..., as in: eval mul A B")
    else:
        work = partial(calculate, read_operands(arguments, ring_name)[0], ring_name)
    with showing_activity():
        written = format_result(work(traced=traced))
    print(written)


@ends_at_once()
def explain(
    context: typer.Context,
    operation: Annotated[str, typer.Argument(metavar="OPERATION", help="Such as mul or gcd.")],
    operands: Annotated[list[str], typer.Argument(metavar="OPERAND...", help=_OPERAND_HELP)],
    ring_name: RingName = None,
    as_json: AsJson = False,
    _policy: PolicyFile = None,
    _limits: LimitSettings = None,
) -> None:
    """Show which algorithm an operation would use, and why."""
    refuse_unknown_options(context, [operation, *operands])
    find_operation(operation)
    texts = read_operands(operands, ring_name, operation)
    with ring_for(ring_name, texts, operation) as ring:
        arguments, keywords = sc.read_call(operation, texts, ring)
        found = sc.explain(operation, *arguments, **keywords)
    if as_json:
        candidates = [attrs.asdict(each) for each in found.candidates]
        fields = attrs.asdict(found, recurse=False)
        print_json(fields | {"ring": str(found.ring), "candidates": candidates})
        return
    print(f"{operation} in {found.ring}, size {found.size}: {found.chosen or 'no algorithm'}")
    header, *rows = found.table()
    print_table(header, rows)


@ends_at_once()
def steps(
    context: typer.Context,
    operands: Annotated[list[str], typer.Argument(metavar="A B", help=_OPERAND_HELP)],
    ring_name: RingName = None,
    _policy: PolicyFile = None,
    _limits: LimitSettings = None,
) -> None:
    """Show each step of the extended Euclidean algorithm."""
    refuse_unknown_options(context, operands)
    if len(operands) != 2:
        context.fail(f"Expected two operands, and got {len(operands)}.")
    euclid_steps, texts = sc.euclid_steps, read_operands(operands, ring_name)
    with ring_for(ring_name, texts, "xgcd", euclidean=True) as ring, showing_activity():
        written = str(euclid_steps(*sc.read_arguments("xgcd", texts, ring)))
    print(written)
