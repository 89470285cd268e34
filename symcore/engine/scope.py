"""The settings in force for the current thread or task."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import lru_cache
from typing import TYPE_CHECKING, Any

from symcore.caching import cached

if TYPE_CHECKING:
    from symcore.engine.plan import Plan
    from symcore.engine.policies import Policy

Observer = Callable[["Plan"], Callable[..., Any]]


class Scope:
    """One `with` block: a policy or an observer, on top of the enclosing blocks."""

    def __init__(
        self, parent: Scope | None, policy: Policy | None = None, observer: Observer | None = None
    ) -> None:
        self.parent = parent
        self._policy = policy
        self.observer: Observer | None = observer or (parent.observer if parent else None)
        # Scopes that choose alike share a key, and so their cached plans.
        self.key = object()
        if parent and policy and not self.observer:
            self.key = _shared_key(parent.key, policy.rules, policy.disable)

    @cached
    def policies(self) -> tuple[Policy, ...]:
        """The policies in force, innermost first."""
        outer = self.parent.policies if self.parent else ()
        return (self._policy, *outer) if self._policy else outer

    @cached
    def threads(self) -> int | None:
        """The innermost limit on threads."""
        return next((each.threads for each in self.policies if each.threads), None)


class _DefaultScope(Scope):
    @cached
    def policies(self) -> tuple[Policy, ...]:
        from symcore.engine.policies import Policy

        path = os.environ.get("SYMCORE_POLICY")
        with entered(Scope(None)):  # reading a ring's name may itself dispatch
            return (Policy.load(path),) if path else ()


@lru_cache(maxsize=64)
def _shared_key(*_: object) -> object:
    return object()


current: ContextVar[Scope] = ContextVar("symcore_scope", default=_DefaultScope(None))  # noqa: B039


@contextmanager
def entered(scope: Scope) -> Iterator[None]:
    """Make a scope current for a `with` block."""
    token = current.set(scope)
    try:
        yield
    finally:
        current.reset(token)
