"""The commands that list what is installed: `plugins` and `algorithms`."""

from collections.abc import Mapping, Sequence
from typing import Annotated

import attrs
import typer

import symcore as sc
from symcore_cli.options import AsJson, PolicyFile
from symcore_cli.output import print_json, print_table
from symcore_cli.rings import read_ring


def plugins(as_json: AsJson = False) -> None:
    """List the plugins, and why any is not loaded."""
    records = [attrs.asdict(each) for each in sc.plugins()]
    _print_records(("name", "status", "detail"), records, as_json)


def algorithms(
    operation: Annotated[
        str | None, typer.Argument(metavar="[OPERATION]", help="List only this one's.")
    ] = None,
    ring_name: Annotated[
        str | None,
        typer.Option("--ring", metavar="RING", help="List only those that can run in this ring."),
    ] = None,
    as_json: AsJson = False,
    _policy: PolicyFile = None,
) -> None:
    """List the algorithms in the registry."""
    if operation is not None and operation not in sc.operations():
        hint = sc.suggest(operation, sc.operations())
        raise sc.ArgumentError(f"no loaded plugin defines the operation {operation!r}. {hint}")
    ring = None if ring_name is None else read_ring(ring_name)
    records = [
        {
            "operation": each.operation,
            "name": each.name,
            "plugin": plugin,
            "domain": sc.domain_name(each.domain),
            "cost": str(each.cost),
        }
        for plugin, each in sc.registered_algorithms()
        if operation in (None, each.operation) and (ring is None or can_run(each, ring))
    ]
    _print_records(("operation", "name", "plugin", "domain", "cost"), records, as_json)


def can_run(algorithm: sc.Algorithm, ring: sc.Ring) -> bool:
    """Tell whether an algorithm is valid in a ring, and not disabled."""
    # One name can stand for several algorithms, each with its own domain.
    matches = sc.in_domain(ring, algorithm.domain)
    return matches and algorithm.name in sc.algorithms(algorithm.operation, ring)


def _print_records(
    keys: Sequence[str], records: Sequence[Mapping[str, str]], as_json: bool
) -> None:
    if as_json:
        print_json(records)
    else:
        print_table(keys, [[record[key] for key in keys] for record in records])
