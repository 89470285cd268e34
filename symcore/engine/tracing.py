"""A record of the calls that dispatch really makes."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

import attrs

from symcore.engine.plan import Plan
from symcore.engine.scope import Scope, current, leave

_depth = ContextVar("symcore_trace_depth", default=0)


@attrs.frozen
class Call:
    """One dispatched call. `depth` counts the dispatched calls that it was made from."""

    operation: str
    ring: Any
    algorithm: str
    size: int
    depth: int

    def __str__(self) -> str:
        return f"{self.operation} in {self.ring}, size {self.size}: {self.algorithm}"


@attrs.define
class Trace:
    """The calls of a `with` block, in the order in which they began."""

    calls: list[Call] = attrs.field(factory=list)
    _enclosing: "Trace | None" = attrs.field(default=None, repr=False)
    _is_open: bool = attrs.field(default=True, init=False, repr=False, eq=False)

    def __str__(self) -> str:
        return "\n".join("  " * call.depth + str(call) for call in self.calls)

    def __call__(self, plan: Plan) -> Callable[..., Any]:
        """Return a plan's function, with recording."""

        def run(*operands: Any) -> Any:
            chosen, depth = plan.select(operands), _depth.get()
            self._add(Call(plan.operation.name, plan.ring, chosen.name, plan.size(operands), depth))
            token = _depth.set(depth + 1)
            try:
                return chosen.run(plan.ring, *operands)
            finally:
                _depth.reset(token)

        return run

    def _add(self, call: Call) -> None:
        if self._is_open:
            self.calls.append(call)
        if self._enclosing:
            self._enclosing._add(call)


@contextmanager
def trace() -> Iterator[Trace]:
    """Record every dispatched call of a `with` block."""
    outer = current.get()
    record = Trace(enclosing=outer.observer if isinstance(outer.observer, Trace) else None)
    current.set(Scope(outer, observer=record))
    try:
        yield record
    finally:
        record._is_open = False
        leave(record)
