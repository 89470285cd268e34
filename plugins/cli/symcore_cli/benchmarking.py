"""The command `bench`."""

from collections.abc import Sequence
from typing import Annotated

import typer

import symcore as sc
from symcore_cli.calculator import find_operation
from symcore_cli.options import RING_HELP, AsJson, Bits, LimitSettings, PolicyFile
from symcore_cli.output import format_seconds, print_json, print_table, progress_bar, report
from symcore_cli.plotting import Choices, Timings, prepare_plot
from symcore_cli.rings import read_ring
from symcore_cli.timing import UNSUITED, OutOfTime, race, time_limit
from symcore_cli.workloads import random_call, size_unit, suited_ring, usual_ring

_SIZES = "4,16,64,256,1024,4096"
_DRAWING_SECONDS = 5  # for the operands of one size, beyond the time for a call


def bench(
    context: typer.Context,
    name: Annotated[str, typer.Argument(metavar="OPERATION", help="Such as mul or gcd.")],
    ring_name: Annotated[
        str | None,
        typer.Option("--ring", metavar="RING", help=f"{RING_HELP} By default, one that suits."),
    ] = None,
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
    operation = find_operation(name)
    ring = _ring_for(operation, ring_name)
    sizes = sorted({sc.parse_integer(each) for each in size_list.split(",")})
    if sizes[0] < 1:
        context.fail("Each of --sizes must be at least 1.")
    for each in () if operation.sample else chosen or ():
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
            [each, *(_cell(row.get(size), defaults.get(size) == each) for size in sizes)]
            for each, row in timings.items()
        ]
        print_table(["size", *(f"{size} " for size in sizes)], rows, numbers=True)
        print(f"* the policy's choice; - cannot run, or takes over {seconds:g} s")
    if draw:
        title = f"Time of one {name} in {sc.shorten(str(ring))}, on random operands"
        draw(title, size_unit(operation, ring), timings, defaults)


def _ring_for(operation: sc.Operation, name: str | None) -> sc.Ring:
    ring = usual_ring(operation) if name is None else suited_ring(operation, read_ring(name))
    if ring is None:
        raise sc.ArgumentError(f"no usual ring suits {operation.name}: name one with --ring")
    if not operation.sample and not sc.can_compute(operation.name, ring):
        raise sc.NoAlgorithmError(
            f"no algorithm computes {operation.name} in {ring}{_other_ring(operation, ring)}"
        )
    return ring  # type: ignore[no-any-return]


def _other_ring(operation: sc.Operation, ring: sc.Ring) -> str:
    usual = usual_ring(operation)
    return "" if usual in (None, ring) else f"; try --ring '{usual}'"


def _measure(
    operation: sc.Operation,
    ring: sc.Ring,
    sizes: Sequence[int],
    chosen: Sequence[str] | None,
    bits: int,
    patience: float,
) -> tuple[Timings, Choices]:
    """Return the timings, and the policy's own choice at each size that the ring allows."""
    timings: Timings = {each: {} for each in chosen or ()}
    defaults, too_slow, obstacles = Choices(), set[str](), dict[int, str]()
    with progress_bar(len(sizes)) as show:
        for done, size in enumerate(sizes):
            show(f"size {size}", done)
            try:
                with time_limit(patience + _DRAWING_SECONDS):
                    call, default = random_call(operation, ring, size, bits)
                if not call.candidates:
                    sc.dispatch(operation.name, call.ring)(*call.operands)  # says why not
                for each in chosen or sc.algorithms(operation.name, call.ring):
                    sc.dispatch(operation.name, call.ring, each)  # says why, if it cannot run
                    timings.setdefault(each, {})
                names = [n for n in timings if n in call.candidates and n not in too_slow]
                times = race(call, names, patience)
            except OutOfTime:
                obstacles |= dict.fromkeys(sizes[done:], "drawing the operands takes too long")
                break
            except (*UNSUITED, sc.CoercionError, sc.ParseError) as error:
                obstacles[size] = str(error)
                continue
            defaults[size] = default
            too_slow |= set(names) - set(times)
            for each, taken in times.items():
                timings[each][size] = taken
    if obstacles:
        why = next(iter(obstacles.values()))
        if not defaults:
            advice = _other_ring(operation, ring)
            raise sc.ArgumentError(f"cannot time {operation.name} in {ring}: {why}{advice}")
        report("warning", f"not timed at size {', '.join(map(str, obstacles))}: {why}")
    return timings, defaults


def _cell(seconds: float | None, is_default: bool) -> str:
    return ("-" if seconds is None else format_seconds(seconds)) + ("*" if is_default else " ")
