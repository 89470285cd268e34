"""The sizes at which one algorithm overtakes another.

Sizes are measured from the smallest up. The calls that an algorithm makes in turn follow the table
found so far, so each crossover is measured as it will be used.
"""

import time
from collections.abc import Callable, Iterator

import symcore as sc
from symcore_cli.listings import can_run
from symcore_cli.timing import OutOfTime, race, time_limit
from symcore_cli.workloads import random_call

Table = list[tuple[int, str]]

_SMALLEST, _LARGEST = 4, 2**18
_MARGIN = 1.1  # a challenger has to win by more than noise
_HOPELESS = 5  # times as slow as the best


def candidates(operation: str, ring: sc.Ring) -> dict[str, sc.Algorithm]:
    """Return the algorithms that may be chosen. Those that run only on request are left out."""
    return {
        each.name: each
        for _, each in sc.registered_algorithms()
        if each.operation == operation and can_run(each, ring) and each.threshold(ring) is not None
    }


def find_crossovers(
    operation: sc.Operation, ring: sc.Ring, bits: int, seconds: float, show: Callable[[str], None]
) -> tuple[Table, int]:
    """Return the table of the fastest algorithms, and the largest size that there was time for."""
    deadline = time.monotonic() + seconds
    table: Table = []
    allowed = candidates(operation.name, ring)
    running, handicaps, last, leader = set(allowed), dict[str, float](), None, None
    for size in _sizes():
        show(f"{operation.name} in {ring}, size {size}")
        if (left := deadline - time.monotonic()) <= 0:
            break
        try:
            with time_limit(left):
                call, _ = random_call(operation, ring, size, bits)
        except (OutOfTime, sc.ArgumentError, sc.LimitError):  # a small field runs out of points
            break
        if not call.candidates:
            break
        default = call.candidates[0]
        table = table or [(0, default)]
        names = [name for name in call.candidates if name in running or name == default]
        with sc.Policy([sc.Rule(operation.name, ring, tuple(table))]):
            times = race(call, names, left / len(names))
        if (incumbent := table[-1][1]) not in times:
            break
        winner = min(times, key=times.__getitem__)
        clear = times[winner] * _MARGIN < times[incumbent]
        # A win counts from where it began, once the next size has borne it out.
        if clear and last and leader in times and times[leader] * _MARGIN < times[incumbent]:
            table.append((last.size, leader))
            clear = times[winner] * _MARGIN < times[leader]
        last, leader = call, winner if clear else None
        for name in names:
            handicap = times.get(name, float("inf")) / times[winner]
            # An algorithm that has not yet come into its own is slow too, but it gains.
            due = name not in allowed or (allowed[name].threshold(ring) or 0) <= size
            if name not in times or (due and handicap > max(_HOPELESS, handicaps.get(name, 1e9))):
                running.discard(name)
            handicaps[name] = handicap
    return (_with_defaults_beyond(table, last, allowed), last.size) if last else ([], 0)


def _sizes() -> Iterator[int]:
    """Step by about a half, on and off the powers of 2, which flatter transforms."""
    yield 1  # where the table starts with an algorithm that can end every recursion
    size = _SMALLEST
    while size <= _LARGEST:
        yield from (size, size * 11 // 8)
        size *= 2


def _with_defaults_beyond(
    table: Table, last: sc.Request, allowed: dict[str, sc.Algorithm]
) -> Table:
    """Hand back to the default choices, or the last winner would take every size, however large."""
    steps = [*table, (2 * last.size, last.candidates[0])]
    starts = {name: each.threshold(last.ring) or 0 for name, each in allowed.items()}
    for name in sorted(starts, key=lambda name: (starts[name], -allowed[name].priority)):
        current = allowed.get(steps[-1][1])
        if starts[name] > last.size and (not current or allowed[name].priority > current.priority):
            steps.append((max(starts[name], steps[-1][0] + 1), name))
    return [step for i, step in enumerate(steps) if i == 0 or step[1] != steps[i - 1][1]]
