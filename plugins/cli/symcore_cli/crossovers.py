"""The sizes at which another algorithm is faster than the one that would be chosen.

Sizes are measured from the smallest up. The calls that an algorithm makes in turn follow the table
found so far, so each crossover is measured as it will be used. A table names an algorithm only
between two sizes at which it won, and leaves all others to the default.
"""

import time
from collections.abc import Callable, Collection, Iterator

import attrs

import symcore as sc
from symcore_cli.listings import can_run
from symcore_cli.timing import UNSUITED, OutOfTime, race, time_limit
from symcore_cli.workloads import random_call

Table = list[tuple[int, str]]

DEFAULT = "default"
"""The entry that ends a range of a table."""

_SMALLEST, _LARGEST = 4, 2**18
_MARGIN = 1.1  # a challenger has to win by more than noise
_HOPELESS = 5  # times as slow as the best


@attrs.define
class _Streak:
    """The consecutive measured sizes at which an algorithm won."""

    name: str
    first: int
    last: int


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
    if any(
        a.operation == operation.name and a.name == DEFAULT for _, a in sc.registered_algorithms()
    ):
        return [], 0  # the word means that algorithm, so no range could end
    deadline = time.monotonic() + seconds
    allowed = candidates(operation.name, ring)
    nameable = {name for name, each in allowed.items() if _may_be_named(each, ring)}
    running, handicaps, streaks, largest = set(nameable), dict[str, float](), list[_Streak](), 0
    for size in _sizes():
        show(f"{operation.name} in {ring}, size {size}")
        if (left := deadline - time.monotonic()) <= 0:
            break
        try:
            with time_limit(left):
                call, chosen = random_call(operation, ring, size, bits)
            if call.size <= largest or not (chosen and call.candidates):
                continue
            # The file may be used with the policies that are now in force, or without them.
            usual = {call.candidates[0], chosen}
            names = [name for name in call.candidates if name in running | usual]
            with sc.Policy([sc.Rule(operation.name, ring, tuple(_table(streaks)))]):
                times = race(call, names, left / len(names))
        except (OutOfTime, sc.LimitError):
            break
        except UNSUITED:  # a field may have too few points, or no root of this order
            continue
        if not usual <= times.keys():
            break
        winners = [name for name in _winners(times, usual) if name in nameable]
        if streaks and streaks[-1].last == largest and streaks[-1].name in winners:
            streaks[-1].last = call.size
        elif winners:
            streaks.append(_Streak(winners[0], call.size, call.size))
        largest = call.size
        for name in names:
            handicap = times.get(name, float("inf")) / min(times.values())
            # An algorithm that has not yet come into its own is slow too, but it gains.
            due = name not in allowed or (allowed[name].threshold(ring) or 0) <= size
            if name not in times or (due and handicap > max(_HOPELESS, handicaps.get(name, 1e9))):
                running.discard(name)
            handicaps[name] = handicap
    return (_table(streaks), largest) if largest else ([], 0)


def _sizes() -> Iterator[int]:
    """Step by about a half, on and off the powers of 2, which flatter transforms."""
    size = _SMALLEST
    while size <= _LARGEST:
        yield from (size, size * 11 // 8)
        size *= 2


def _may_be_named(algorithm: sc.Algorithm, ring: sc.Ring) -> bool:
    """Tell whether a table may ask for an algorithm, which then cannot decline.

    On sparse operands, or uneven coefficients, it can be thousands of times as slow as measured.
    """
    if not isinstance(ring, sc.PolynomialAlgebra) or not algorithm.declines:
        return True
    return isinstance(ring, sc.Positional) and ring.base.order is not None


def _winners(times: dict[str, float], usual: Collection[str]) -> list[str]:
    """Return those that are about the fastest and clearly beat a usual choice, the best first."""
    best, to_beat = min(times.values()), max(times[name] for name in usual)
    close = [name for name in times if times[name] <= best * _MARGIN]
    return sorted((n for n in close if times[n] * _MARGIN < to_beat), key=times.__getitem__)


def _table(streaks: list[_Streak]) -> Table:
    """End each range, or an algorithm that is invalid for a call would fall back on the last."""
    table = {0: DEFAULT}
    for each in streaks:
        if each.last > each.first:  # one win alone may be a fluke
            table |= {each.first: each.name, each.last + 1: DEFAULT}
    return list(table.items())
