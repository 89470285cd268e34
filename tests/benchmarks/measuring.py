"""What a benchmark is, and how it is timed."""

import gc
import math
import os
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from timeit import Timer
from typing import NamedTuple
from unittest import mock

import symcore as sc

_BATCH_SECONDS = 0.001  # calls are timed in batches of at least this, to hide the clock's cost
_ROUNDS = 3
_PATIENCE = 10  # a call that has used so many budgets is not repeated, however few its rounds


class Result(NamedTuple):
    """Our figure, and the one that it is held against."""

    ours: float
    theirs: float
    against: str
    unit: str = "s"


class Case(NamedTuple):
    """One row of a table. `speedup` is the least theirs / ours; `cost`, the most ours / theirs."""

    label: str
    measure: Callable[[], Result]
    speedup: float | None = None
    cost: float | None = None
    kind: str = ""


def race(*calls, budget=0.3):
    """Return the least seconds of each call. They take turns, so that noise hits them alike."""
    # Collections count, but not their passes over what the benchmark itself has built.
    gc.freeze()
    timers = [Timer(call, gc.enable) for call in calls]
    best, spent = [math.inf] * len(calls), [0.0] * len(calls)
    rounds = 0
    while live := [
        k for k, used in enumerate(spent) if used < budget * (_PATIENCE if rounds < _ROUNDS else 1)
    ]:
        for k in live:
            count = max(int(_BATCH_SECONDS / best[k]), 1)
            seconds = timers[k].timeit(count)
            best[k], spent[k] = min(best[k], seconds / count), spent[k] + seconds
        rounds += 1
    gc.unfreeze()
    return best


def timed(call):
    """Return the result of one call, and its seconds."""
    start = time.perf_counter()
    result = call()
    return result, time.perf_counter() - start


def require_equal(ours, theirs):
    if ours != theirs:
        raise AssertionError("the results differ")


def in_new_process(function, *arguments, without=()):
    """Call a function on one thread of a new interpreter, which lacks the plugins in `without`."""
    environment = {
        "SYMCORE_PLUGINS": ",".join(each.name for each in sc.plugins() if each.name not in without),
        "SYMPY_GROUND_TYPES": "python",  # or else SymPy is python-flint under another name
        "NUMBA_NUM_THREADS": "1",
    }
    with (
        mock.patch.dict(os.environ, environment),
        ProcessPoolExecutor(1, get_context("spawn")) as pool,
    ):
        return pool.submit(_on_one_thread, function, *arguments).result()


def _on_one_thread(function, *arguments):
    with sc.policy(threads=1):
        return function(*arguments)
