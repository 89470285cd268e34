"""Dispatch: from an operation and a ring to a function on raw values."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any
from weakref import WeakValueDictionary

from symcore.engine import loading
from symcore.engine.declarations import Algorithm, Operation
from symcore.engine.plan import Plan
from symcore.engine.scope import current

if TYPE_CHECKING:
    from symcore.rings.base import Ring

_SCOPES_KEPT = 16
_current_scope = current.get


class PlanCache:
    """One ring's compiled plans, by scope and operation. It dies with the ring."""

    __slots__ = ("__weakref__", "by_scope")

    def __init__(self) -> None:
        self.by_scope: dict[object, dict[Any, Callable[..., Any]]] = {}
        _caches[id(self)] = self


_caches: WeakValueDictionary[int, PlanCache] = WeakValueDictionary()


def _forget_plans() -> None:
    for reference in _caches.valuerefs():
        if cache := reference():
            cache.by_scope.clear()


loading.on_change.append(_forget_plans)


def dispatch(
    operation: str, ring: Ring, algorithm: str | Algorithm | None = None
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


def _compile(operation: str, ring: Ring, algorithm: str | Algorithm | None) -> Callable[..., Any]:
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


def algorithms(operation: str, ring: Ring | str) -> list[str]:
    """Name the algorithms for an operation that are valid in a ring and not disabled."""
    from symcore.text import ring_names

    plan = Plan(operation, ring_names.ring(ring), _current_scope().policies)
    return list(dict.fromkeys(each.name for each in reversed(plan.usable)))


def can_compute(operation: str, ring: Ring | str) -> bool:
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
