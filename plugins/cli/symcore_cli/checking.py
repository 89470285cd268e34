"""The command `check`."""

import warnings
from typing import Annotated

import attrs
import typer

from symcore_cli.activity import showing_activity
from symcore_cli.options import RING_HELP, AsJson, LimitSettings, PolicyFile
from symcore_cli.output import print_json
from symcore_cli.rings import read_ring


def check(
    ring_name: Annotated[str, typer.Argument(metavar="RING", help=RING_HELP)],
    seed: Annotated[int, typer.Option(metavar="N", help="Draw other samples.")] = 0,
    as_json: AsJson = False,
    _policy: PolicyFile = None,
    _limits: LimitSettings = None,
) -> None:
    """Check a ring's laws, and the algorithms over it."""
    from symcore.testing import SkippedCheckWarning, check_ring

    warnings.simplefilter("ignore", SkippedCheckWarning)  # the report itself is printed
    with showing_activity():
        report = check_ring(read_ring(ring_name), seed=seed)
    if as_json:
        print_json(attrs.asdict(report))
    else:
        print(report)
