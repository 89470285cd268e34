"""The threads and executors that the current policy allows."""

import os
import warnings
from collections.abc import Callable, Sequence
from functools import partial, reduce
from typing import Any, TypeVar

import attrs

from symcore.engine.rules import Executor, Settings
from symcore.engine.scope import Scope, current, entered
from symcore.ground.limits import Limits, current_limits, limits

Result = TypeVar("Result")

_EMPTY = Scope(None)  # one for all jobs, which so share their plans


def allowed_threads() -> int:
    """Return how many threads one call may use: the process's cores, or the policy's limit."""
    limit = current.get().threads
    if limit == 1:
        return 1
    affinity = getattr(os, "sched_getaffinity", None)
    cores = len(affinity(0)) if affinity else os.cpu_count() or 1
    return min(cores, limit or cores)


def current_executor() -> Executor | None:
    """Return the executor of the innermost policy that has one."""
    executors = (each.executor for each in current.get().policies)
    return next((each for each in executors if each is not None), None)


def spread(function: Callable[..., Result], tasks: Sequence[tuple[Any, ...]]) -> list[Result]:
    """Return `function(*task)` for each task, computed on the policy's executor if it has one.

    The policy and the limits go along. A task that the executor loses is done here instead.
    """
    executor = current_executor()
    if executor is None or len(tasks) < 2:
        return [function(*task) for task in tasks]
    policies = [attrs.evolve(each, executor=None) for each in reversed(current.get().policies)]
    # As plain arguments, Dask would take a tuple that starts with a polynomial for a call.
    calls = [partial(_run, policies, current_limits(), function, task) for task in tasks]
    futures: list[Any] = []
    results: list[Result] = []
    try:
        for call in calls:
            futures.append(executor.submit(call))  # noqa: PERF401 (kept if one fails)
        for future in futures:
            results.append(future.result())  # noqa: PERF401
    except Exception as error:  # noqa: BLE001
        # If the fault is the task's own, it comes back here as an ordinary exception.
        results += [call() for call in calls[len(results) :]]
        message = f"the executor failed ({error!r}), so its work was finished in this process"
        warnings.warn(message, RuntimeWarning, stacklevel=2)
    finally:
        for future in futures:
            if not future.done():
                future.cancel()
    return results


def _run(
    policies: Sequence[Settings],
    bounds: Limits,
    function: Callable[..., Result],
    task: Sequence[Any],
) -> Result:
    scope = reduce(Scope, policies, _EMPTY)
    with entered(scope), limits(**attrs.asdict(bounds)):
        return function(*task)
