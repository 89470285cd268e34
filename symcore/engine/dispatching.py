"""Dispatch: from an operation and a ring to a function on raw values."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from symcore.engine import loading, ring_names
from symcore.engine.declarations import Algorithm, Operation
from symcore.engine.keys import RingKey
from symcore.engine.plan import Plan
from symcore.engine.scope import current

_SCOPES_KEPT = 16
_current_scope = current.get


def dispatch(
    operation: str, ring: RingKey, algorithm: str | Algorithm | None = None
) -> Callable[..., Any]:
    """Return `operation` in `ring` as a function on raw values, under the current policy.

    `algorithm` forces the top call; the calls that it makes in turn follow the policy.
    """
    try:
        plans = ring.plans.by_scope[_current_scope().key]
        return plans[operation if algorithm is None else (operation, algorithm)]
    except (KeyError, TypeError):
        pass
    return _compile(operation, ring, algorithm)


def _compile(
    operation: str, ring: RingKey, algorithm: str | Algorithm | None
) -> Callable[..., Any]:
    scope, by_scope = _current_scope(), ring.plans.by_scope
    loading.registry()
    if len(by_scope) > _SCOPES_KEPT:
        by_scope.clear()
    # Taken first, so that a plan which a new plugin overtakes lands in a discarded table.
    plans = by_scope.setdefault(scope.key, {})
    plan = Plan(operation, ring, scope.policies, algorithm)
    run = scope.observer(plan) if scope.observer else plan.compile()
    plans[operation if algorithm is None else (operation, algorithm)] = run
    return run


def algorithms(operation: str, ring: RingKey | str) -> list[str]:
    """Name the algorithms for an operation that are valid in a ring and not disabled."""
    plan = Plan(operation, ring_names.ring(ring), _current_scope().policies)
    return list(dict.fromkeys(each.name for each in reversed(plan.usable)))


def can_compute(operation: str, ring: RingKey | str) -> bool:
    """Tell whether any loaded plugin can compute an operation in a ring."""
    return operation in loading.registry().operations and bool(algorithms(operation, ring))


def operations() -> dict[str, Operation]:
    """Return all operations, by name."""
    return dict(sorted(loading.registry().operations.items()))


def registered_algorithms() -> list[tuple[str, Algorithm]]:
    """List the whole registry, as pairs of a plugin's name and an algorithm."""
    registry = loading.registry()
    every = (each for name in operations() for each in registry.algorithms.get(name, ()))
    return [(registry.plugin_of(each), each) for each in every]
