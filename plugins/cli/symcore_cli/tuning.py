"""The command `tune`."""

import time
from itertools import pairwise
from typing import Annotated, Any

import attrs
import typer

import symcore as sc
from symcore_cli.calculator import find_operation
from symcore_cli.costs import measure_costs
from symcore_cli.crossovers import DEFAULT, candidates, find_crossovers
from symcore_cli.files import check_new_file, write_new_file
from symcore_cli.options import RING_HELP, Bits, LimitSettings, PolicyFile
from symcore_cli.output import print_table, progress_bar, report
from symcore_cli.rings import read_ring
from symcore_cli.workloads import suited_ring, with_sizes

# Each comes after those that it is built on.
_OPERATIONS = ("mul", "series_inverse", "divrem", "gcd", "xgcd", "evaluate", "interpolate")
_WEIGHTS = {"mul": 3}
_SECONDS_FOR_COSTS = 0.5  # of each ring


def tune(
    ring_names: Annotated[list[str], typer.Argument(metavar="RING", help=RING_HELP)],
    output: Annotated[
        str, typer.Option(metavar="FILE", help="A new file for the policy.")
    ] = "symcore-policy.toml",
    operation_names: Annotated[
        list[str] | None,
        typer.Option("--operation", metavar="NAME", help="Tune only this one; may be repeated."),
    ] = None,
    seconds: Annotated[
        float, typer.Option(metavar="S", min=0.1, max=86400, help="The time for all.")
    ] = 60,
    bits: Bits = 64,
    policy_file: PolicyFile = None,
    _limits: LimitSettings = None,
    only_costs: Annotated[
        bool, typer.Option("--only-costs", help="Measure the rings' costs, and no crossovers.")
    ] = False,
) -> None:
    """Measure costs and crossovers, and write a policy file."""
    if only_costs and operation_names:
        raise sc.ArgumentError("costs hold for every operation: leave out --operation")
    check_new_file(output)
    rings = [with_sizes(read_ring(name)) for name in ring_names]
    names = dict.fromkeys(operation_names or (n for n in _OPERATIONS if n in sc.operations()))
    # Only an operation that was asked for by name leads from a ring to its polynomials.
    pairs = dict.fromkeys(
        (op, suited_ring(op, ring) if operation_names else ring)
        for op in map(find_operation, names)
        for ring in rings
    )
    jobs = [(op, ring) for op, ring in pairs if len(candidates(op.name, ring)) > 1]
    targets = {ring: _target_for(ring) for ring in dict.fromkeys(ring for _, ring in jobs)}
    if len(set(targets.values())) < len(targets):
        raise sc.ArgumentError("a policy file cannot tell these rings apart: tune one at a time")
    if not jobs:
        raise sc.ArgumentError("there is nothing to tune, as no operation has two algorithms here")
    costs = {} if operation_names else _costs_of(list(targets), bits, seconds)
    with sc.Policy(costs=costs.items()):
        measured = [] if only_costs else _measure(jobs, bits, seconds)
    if only_costs and not costs:
        raise sc.ArgumentError("only the coefficients of dense polynomials have costs to measure")
    if not (measured or costs):
        raise sc.ArgumentError("no size could be measured in this time; give more --seconds")

    rules = [sc.Rule(rule.operation, targets[rule.target], rule.choice) for rule, _ in measured]
    given = sc.Policy() if policy_file is None else sc.Policy.load(policy_file)
    all_costs = [*given.costs, *((targets[ring], each) for ring, each in costs.items())]
    text = attrs.evolve(given, rules=[*given.rules, *rules], costs=all_costs).to_toml()
    try:
        write_new_file(output, text.encode())
    except OSError:
        print(text, end="")  # the measurements are not lost
        raise
    rows = [
        (str(rule.target), rule.operation, str(largest), _describe(rule.choice))
        for rule, largest in measured
    ]
    if costs:
        _print_costs(costs)
    if rows:
        print_table(("ring", "operation", "measured to", "algorithms"), rows)
    print(f"Wrote {output}. Use it with --policy, SYMCORE_POLICY or Policy.load.")


def _costs_of(rings: list[Any], bits: int, seconds: float) -> dict[Any, sc.Costs]:
    """Measure the rings that have costs, in at most a fifth of the time."""
    each = min(_SECONDS_FOR_COSTS, seconds / 5 / len(rings))
    return {ring: costs for ring in rings if (costs := measure_costs(ring, bits, each))}


def _print_costs(costs: dict[Any, sc.Costs]) -> None:
    names = [name for name in attrs.fields_dict(sc.Costs) if name != "bits"]
    rows = [(str(ring), *(f"{getattr(c, n):g}" for n in names)) for ring, c in costs.items()]
    print_table(("ring", *names), rows)


def _measure(
    jobs: list[tuple[sc.Operation, Any]], bits: int, seconds: float
) -> list[tuple[Any, int]]:
    """Return a rule for each job, with the largest size measured. Time left over is passed on."""
    start, measured = time.monotonic(), list[tuple[Any, int]]()
    weights = [_WEIGHTS.get(operation.name, 1) for operation, _ in jobs]
    with progress_bar(seconds) as bar:

        def show(text: str) -> None:
            bar(text, time.monotonic() - start)

        for done, (operation, ring) in enumerate(jobs):
            share = (start + seconds - time.monotonic()) * weights[done] / sum(weights[done:])
            with sc.Policy([rule for rule, _ in measured]):
                table, largest = find_crossovers(operation, ring, bits, share, show)
            if table:
                measured.append((sc.Rule(operation.name, ring, tuple(table)), largest))
            else:
                report("warning", f"{operation.name} in {ring} could not be measured")
    return measured


def _target_for(ring: Any) -> Any:
    """Return the ring if a policy file can name it, or else the narrowest family that it can."""
    families = [
        sc.Over(outer, inner) if inner else outer
        for outer in type(ring).__mro__
        for inner in (type(ring.base).__mro__ if isinstance(ring, sc.Algebra) else [None])
    ]
    choice = ((0, sc.algorithms("mul", ring)[0]),)
    for target in [ring, *families]:
        try:
            sc.Policy([sc.Rule("mul", target, choice)]).to_toml()
        except sc.PolicyError:
            continue
        if target is not ring:
            report(
                "warning",
                f"{ring} has no name that a file can hold, so its rules are for every "
                f"{sc.domain_name(target)}. Use them only around work in this ring",
            )
        return target
    raise sc.ArgumentError(f"a policy file cannot name {ring}")


def _describe(table: Any) -> str:
    ranges = [
        f"{name} from {start} to {stop - 1}"
        for (start, name), (stop, _) in pairwise(table)
        if name != DEFAULT
    ]
    return f"{', '.join(ranges)}, else the default" if ranges else "the default"
