"""The settings in force for the current thread or task."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

from symcore.caching import cached
from symcore.engine import policy_file
from symcore.engine.plan import Plan, Planner, shared_key
from symcore.engine.rules import Settings

Observer = Callable[[Plan], Callable[..., Any]]


class Scope:
    """One `with` block: a policy or an observer, on top of the enclosing blocks."""

    def __init__(
        self, parent: Scope | None, policy: Settings | None = None, observer: Observer | None = None
    ) -> None:
        self.parent = parent
        self._policy, self._own_observer = policy, observer
        self.observer: Observer | None = observer or (parent.observer if parent else None)
        # Scopes that choose alike share a key, and so their cached plans.
        self.key = object()
        if parent and policy and not self.observer:
            self.key = shared_key(parent.key, policy.rules, policy.disable, policy.costs)

    @cached
    def policies(self) -> tuple[Settings, ...]:
        """The policies in force, innermost first."""
        outer = self.parent.policies if self.parent else ()
        return (self._policy, *outer) if self._policy else outer

    @cached
    def planner(self) -> Planner:
        """What makes plans under those policies."""
        return Planner(self.policies)

    def without(self, entry: object) -> Scope:
        """Return this scope less the innermost block of a policy or observer.

        That need not be the last one: a generator can leave its block while another is open.
        """
        if self._policy is entry or self._own_observer is entry:
            return self.parent or self
        if self.parent is None or (parent := self.parent.without(entry)) is self.parent:
            return self
        return Scope(parent, self._policy, self._own_observer)

    @cached
    def threads(self) -> int | None:
        """The innermost limit on threads."""
        return next((each.threads for each in self.policies if each.threads), None)


class _DefaultScope(Scope):
    @cached
    def policies(self) -> tuple[Settings, ...]:
        path = os.environ.get("SYMCORE_POLICY")
        with entered(Scope(None)):  # reading a ring's name may itself dispatch
            return (policy_file.read(Settings, path),) if path else ()


_DEFAULT = _DefaultScope(None)
current: ContextVar[Scope] = ContextVar("symcore_scope", default=_DEFAULT)

if hasattr(os, "register_at_fork"):  # a worker must not keep the block in which its pool started
    os.register_at_fork(after_in_child=lambda: current.set(_DEFAULT))


def leave(entry: object) -> None:
    """End the block of a policy or observer."""
    current.set(current.get().without(entry))


@contextmanager
def entered(scope: Scope) -> Iterator[None]:
    """Make a scope current for a `with` block."""
    token = current.set(scope)
    try:
        yield
    finally:
        current.reset(token)
