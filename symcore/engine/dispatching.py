"""Dispatch: from an operation and a ring to a function on raw values."""

from __future__ import annotations

from collections.abc import Callable
from contextvars import ContextVar
from typing import Any, NamedTuple

from symcore.engine import loading, ring_names
from symcore.engine.declarations import Algorithm, Converter, Operation
from symcore.engine.estimates import Estimator, round_bits
from symcore.engine.keys import RingKey, stamp
from symcore.engine.plan import Plan
from symcore.engine.scope import current

_current_scope = current.get


def dispatch(
    operation: str, ring: RingKey, algorithm: str | Algorithm | None = None
) -> Callable[..., Any]:
    """Return `operation` in `ring` as a function on raw values, under the current policy.

    `algorithm` forces the top call; the calls that it makes in turn follow the policy.
    """
    try:
        plans = ring.plans.by_scope[_current_scope().key]
        return plans[operation if algorithm is None else (operation, algorithm)]  # type: ignore[no-any-return]
    except (KeyError, TypeError):
        pass
    return _compile(operation, ring, algorithm)


def _compile(
    operation: str, ring: RingKey, algorithm: str | Algorithm | None
) -> Callable[..., Any]:
    scope = _current_scope()
    loading.registry_for(operation)
    # Taken first, so that a plan which a new plugin overtakes lands in a discarded table.
    plans = ring.plans.table(scope.key)
    if algorithm is None:
        plan = scope.planner.plan(operation, ring)
    else:
        plan = Plan(operation, ring, scope.planner, algorithm)
    run = scope.observer(plan) if scope.observer else plan.compile()
    plans[operation if algorithm is None else (operation, algorithm)] = run
    return run


class EngineState(NamedTuple):
    """What lets a compiled method remember the engine's answers, and know when they are stale."""

    scope: ContextVar[Any]
    """What `dispatch` returns holds while the value of this variable is the same object."""
    stamp: list[object]
    """Every answer holds only while the one entry of this list is the same object."""
    converters: Callable[[type], list[Converter]]
    """Gives the converters that are asked for the objects of a class. That of text comes last."""


def engine_state() -> EngineState:
    """Return the state on which `dispatch` and conversions depend, for compiled methods."""
    return EngineState(current, stamp, loading.converters)


def algorithms(operation: str, ring: RingKey | str) -> list[str]:
    """Name the algorithms for an operation that are valid in a ring and not disabled."""
    plan = _current_scope().planner.plan(operation, ring_names.ring(ring))
    return list(dict.fromkeys(each.name for each in reversed(plan.usable)))


def can_compute(operation: str, ring: RingKey | str) -> bool:
    """Tell whether any loaded plugin can compute an operation in a ring."""
    return operation in loading.registry().operations and bool(algorithms(operation, ring))


def estimator(ring: RingKey, bits: int = 0, other_bits: int = 0) -> Estimator:
    """Return what estimates the calls in a ring, under the current policy."""
    return _current_scope().planner.estimator(
        ring, round_bits(bits), round_bits(other_bits or bits)
    )


def operations() -> dict[str, Operation]:
    """Return all operations, by name."""
    return dict(sorted(loading.registry().operations.items()))


def registered_algorithms() -> list[tuple[str, Algorithm]]:
    """List the whole registry, as pairs of a plugin's name and an algorithm."""
    registry = loading.registry()
    every = (each for name in operations() for each in registry.algorithms.get(name, ()))
    return [(registry.plugin_of(each), each) for each in every]
