"""The command `bench`."""

from collections.abc import Sequence
from typing import Annotated

import typer

import symcore as sc
from symcore_cli.calculator import find_operation
from symcore_cli.options import RING_HELP, AsJson, Bits, LimitSettings, PolicyFile
from symcore_cli.output import print_json, print_table, progress_bar
from symcore_cli.plotting import Timings, prepare_plot
from symcore_cli.rings import read_ring
from symcore_cli.timing import race
from symcore_cli.workloads import random_call, with_sizes

_SIZES = "4,16,64,256,1024,4096"


def bench(
    context: typer.Context,
    name: Annotated[str, typer.Argument(metavar="OPERATION", help="Such as mul or gcd.")],
    ring_name: Annotated[str, typer.Option("--ring", metavar="RING", help=RING_HELP)],
    size_list: Annotated[
        str, typer.Option("--sizes", metavar="N,N,...", help="Lengths of the operands.")
    ] = _SIZES,
    chosen: Annotated[
        list[str] | None,
        typer.Option("--algorithm", metavar="NAME", help="Time only this one; may be repeated."),
    ] = None,
    seconds: Annotated[
        float, typer.Option(metavar="S", min=0.001, max=86400, help="Give up on a longer call.")
    ] = 1,
    bits: Bits = 64,
    plot: Annotated[
        str | None, typer.Option(metavar="FILE", help="Also draw a plot, such as times.svg.")
    ] = None,
    as_json: AsJson = False,
    _policy: PolicyFile = None,
    _limits: LimitSettings = None,
) -> None:
    """Time the algorithms for one operation and ring."""
    operation, ring = find_operation(name), read_ring(ring_name)
    if operation.arguments[0] != "elements":  # otherwise the size is their number
        ring = with_sizes(ring)
    sizes = sorted({sc.parse_integer(each) for each in size_list.split(",")})
    if sizes[0] < 1:
        context.fail("Each of --sizes must be at least 1.")
    for each in chosen or ():
        sc.dispatch(name, ring, each)  # says why, if it cannot run
    draw = None if plot is None else prepare_plot(plot)

    timings, defaults = _measure(operation, ring, sizes, chosen, bits, seconds)
    if as_json:
        results = [
            {"algorithm": each, "size": size, "seconds": taken}
            for each, row in timings.items()
            for size, taken in row.items()
        ]
        print_json(
            {"operation": name, "ring": str(ring), "compared": ring.is_exact, "results": results}
        )
    else:
        print(f"{name} in {ring}, {'results agree' if ring.is_exact else 'results not compared'}")
        rows = [
            [each, *(_cell(row.get(size), defaults[size] == each) for size in sizes)]
            for each, row in timings.items()
        ]
        print_table(["size", *(f"{size} " for size in sizes)], rows, numbers=True)
        print(f"* the policy's choice; - cannot run, or takes over {seconds:g} s")
    if draw:
        draw(f"{name} in {ring}", timings)


def _measure(
    operation: sc.Operation,
    ring: sc.Ring,
    sizes: Sequence[int],
    chosen: Sequence[str] | None,
    bits: int,
    patience: float,
) -> tuple[Timings, dict[int, str | None]]:
    """Return the timings, and the policy's own choice at each size."""
    timings: Timings = {each: {} for each in chosen or sc.algorithms(operation.name, ring)}
    if not timings:
        raise sc.NoAlgorithmError(f"no algorithm computes {operation.name} in {ring}")
    defaults, too_slow = {}, set[str]()
    with progress_bar(len(sizes)) as show:
        for done, size in enumerate(sizes):
            show(f"size {size}", done)
            call, defaults[size] = random_call(operation, ring, size, bits)
            names = [each for each in timings if each in call.candidates and each not in too_slow]
            times = race(call, names, patience)
            too_slow |= set(names) - set(times)
            for each, taken in times.items():
                timings[each][size] = taken
    return timings, defaults


def _cell(seconds: float | None, is_default: bool) -> str:
    mark = "*" if is_default else " "
    if seconds is None:
        return f"-{mark}"
    scale, unit = (
        (1, "s") if seconds >= 0.9995 else (1e3, "ms") if seconds >= 0.9995e-3 else (1e6, "us")
    )
    return f"{seconds * scale:.3g} {unit}{mark}"
