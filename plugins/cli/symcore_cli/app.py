"""The commands, by name."""

from typing import Annotated

import typer

import symcore as sc
from symcore_cli import benchmarking, checking, computing, listings, shamir, tuning
from symcore_cli.options import LimitSettings, PolicyFile

# Without markup, the help can say GF(7)[x], and needs no import of rich.
app = typer.Typer(add_completion=False, rich_markup_mode=None)

_MINUS_ALLOWED = {"ignore_unknown_options": True}


def _print_version(asked: bool) -> None:
    if asked:
        print(f"symcore {sc.__version__}")
        raise typer.Exit


@app.callback()
def _symcore(
    _version: Annotated[
        bool,
        typer.Option(
            "--version", help="Print the version.", callback=_print_version, is_eager=True
        ),
    ] = False,
    _policy: PolicyFile = None,
    _limits: LimitSettings = None,
) -> None:
    """Exact arithmetic in any ring, as in: symcore eval '(x + 1)^7' --ring 'GF(7)[x]'."""


app.command("eval", context_settings=_MINUS_ALLOWED)(computing.evaluate)
app.command(context_settings=_MINUS_ALLOWED)(computing.explain)
app.command(context_settings=_MINUS_ALLOWED)(computing.steps)
app.command()(listings.plugins)
app.command()(listings.algorithms)
app.command()(checking.check)
app.command()(tuning.tune)
app.command()(benchmarking.bench)
app.add_typer(shamir.app, name="shamir")
