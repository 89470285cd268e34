"""The options that several commands share. `--policy` and `--limit` act as they are parsed."""

import re
from collections.abc import Sequence
from typing import Annotated

import typer

import symcore as sc


def refuse_unknown_options(context: typer.Context, arguments: Sequence[str]) -> None:
    """Catch mistyped options, which the parser has let through so that `-x + 1` can pass."""
    for argument in arguments:
        if option := re.match(r"--[A-Za-z][A-Za-z-]+(?==|$)", argument):
            known = [
                name for each in context.command.params for name in each.opts if name[0] == "-"
            ]
            context.fail(f"No such option: {option[0]}. {sc.suggest(option[0], known)}")


def _enter_policy(context: typer.Context, path: str | None) -> str | None:
    if path is not None:
        context.with_resource(sc.Policy.load(path))
    return path


def _enter_limits(context: typer.Context, settings: list[str] | None) -> None:
    for setting in settings or ():
        name, _, value = setting.partition("=")
        if not value:
            raise typer.BadParameter("write NAME=N, as in degree=10^8")
        context.with_resource(sc.limits(**{name.strip(): sc.parse_integer(value)}))


RING_HELP = "A name such as 'GF(7)[x]', or MODULE:ATTRIBUTE."

RingName = Annotated[
    str | None,
    typer.Option("--ring", metavar="RING", help=f"{RING_HELP} By default, ZZ with any of x, y, z."),
]
PolicyFile = Annotated[
    str | None,
    typer.Option("--policy", metavar="FILE", help="Follow a policy file.", callback=_enter_policy),
]
LimitSettings = Annotated[
    list[str] | None,
    typer.Option(
        "--limit", metavar="NAME=N", help="Change a limit.", callback=_enter_limits, is_eager=True
    ),
]
AsJson = Annotated[bool, typer.Option("--json", help="Print JSON instead of a table.")]
Bits = Annotated[
    int, typer.Option(metavar="N", min=1, help="The size of coefficients, in an infinite ring.")
]
