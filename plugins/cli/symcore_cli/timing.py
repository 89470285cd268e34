"""Timing the algorithms for one call against each other."""

import inspect
import signal
import threading
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import partial

import symcore as sc
from symcore_cli.workloads import Workload

UNSUITED = (sc.ArgumentError, sc.NoAlgorithmError, sc.NotInvertibleError, sc.InexactDivisionError)
"""What drawing operands, or a race, raises if a ring does not suit an operation at some size."""

_ROUNDS = 5
_BATCH_SECONDS = 0.002
_ENOUGH_SECONDS = 0.05  # one run as long as this is steady enough without repeats


class OutOfTime(BaseException):
    """Ends a block that has used up its time, past any `except Exception` in it."""


def race(call: Workload, names: Iterable[str], patience: float) -> dict[str, float]:
    """Return the seconds that each algorithm takes, and check that all give the same result.

    One that meets a limit, or is still running after `patience` seconds, is left out.
    """
    runs, results, best = {}, {}, {}
    for name in names:
        runs[name] = partial(sc.dispatch(call.operation, call.ring, name), *call.operands)
        try:
            with time_limit(patience):
                start = time.perf_counter()
                results[name] = runs[name]()
                best[name] = time.perf_counter() - start
        except (OutOfTime, sc.LimitError):
            results.pop(name, None)
    _compare(call, results)
    for _ in range(_ROUNDS):  # in turns, so that a busy moment harms all alike
        for name, seconds in best.items():
            if seconds < _ENOUGH_SECONDS:
                repeats = 1 + int(_BATCH_SECONDS / max(seconds, 1e-7))
                start = time.perf_counter()
                for _ in range(repeats):
                    runs[name]()
                best[name] = min(seconds, (time.perf_counter() - start) / repeats)
    return best


@contextmanager
def time_limit(seconds: float) -> Iterator[None]:
    """Raise `OutOfTime` in a block that takes too long, where the system has an alarm for that."""
    if (
        not hasattr(signal, "setitimer")
        or threading.current_thread() is not threading.main_thread()
    ):
        yield
        return

    def expire(*_: object) -> None:
        raise OutOfTime

    previous = signal.signal(signal.SIGALRM, expire)
    try:
        signal.setitimer(signal.ITIMER_REAL, max(seconds, 0.001))
        yield
    finally:
        try:
            signal.setitimer(signal.ITIMER_REAL, 0)
        finally:
            signal.signal(signal.SIGALRM, previous)


def _compare(call: Workload, results: dict[str, object]) -> None:
    if not call.ring.is_exact:  # each algorithm rounds in its own way
        return
    plain = {name: _plain(result) for name, result in results.items()}
    first = next(iter(plain), "")
    for name, result in plain.items():
        if result != plain[first] and not _same_for_users(call, first, name):
            case = f"{call.operation} in {call.ring} at size {call.size}"
            raise sc.ConformanceError(f"{first} and {name} disagree on {case}")


def _same_for_users(call: Workload, *names: str) -> bool:
    """Compare what the operation's function returns, as it may put a result in normal form."""
    function = sc.operations()[call.operation].function
    if not function or "algorithm" not in inspect.signature(function).parameters:
        return False

    def outcome(name: str) -> object:
        try:
            return function(*call.arguments, algorithm=name)
        except sc.ArgumentError as error:  # "there is none" is an answer too
            return str(error)

    first, second = map(outcome, names)
    return first == second


def _plain(result: object) -> object:
    return tuple(result) if isinstance(result, list) else result
