"""A record of the calls that dispatch really makes."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

import attrs

from symcore.engine.candidates import find_operation
from symcore.engine.loading import registry
from symcore.engine.plan import Plan
from symcore.engine.scope import Scope, current, leave
from symcore.errors import ArgumentError

_depth = ContextVar("symcore_trace_depth", default=0)


@attrs.frozen
class Call:
    """One dispatched call. `depth` counts the dispatched calls that it was made from."""

    operation: str
    ring: Any
    algorithm: str
    size: int
    depth: int
    operands: tuple[Any, ...] | None = attrs.field(default=None, repr=False, eq=False)
    """The raw operands, if the trace keeps values."""
    _outcome: list[Any] = attrs.field(factory=list, init=False, repr=False, eq=False)

    @property
    def result(self) -> Any:
        """The raw result, or the error that ended the call, if the trace keeps values."""
        return self._outcome[0] if self._outcome else None

    def __str__(self) -> str:
        return f"{self.operation} in {self.ring}, size {self.size}: {self.algorithm}"


@attrs.define
class Trace:
    """The calls of a `with` block, in the order in which they began."""

    calls: list[Call] = attrs.field(factory=list)
    _enclosing: "Trace | None" = attrs.field(default=None, repr=False)
    keeps_values: bool = attrs.field(default=False, kw_only=True, repr=False)
    _is_open: bool = attrs.field(default=True, init=False, repr=False, eq=False)

    def __str__(self) -> str:
        if self.keeps_values:
            return str(registry().write("call tree", None, self))
        return "\n".join("  " * call.depth + str(call) for call in self.calls)

    def _repr_html_(self) -> str:
        return str(registry().write("HTML call tree", None, self))

    def _repr_pretty_(self, printer: Any, _cycle: bool) -> None:
        printer.text(registry().write("call tree", None, self))

    def only(self, *operations: str, depth: int | None = None) -> "Trace":
        """Return the calls of these operations, or of all, down to a depth among themselves."""
        for name in operations:
            find_operation(name, ArgumentError)
        kept: list[Call] = []
        callers: list[int] = []
        for call in self.calls:
            callers = [each for each in callers if each < call.depth]
            if call.operation in operations or not operations:
                if depth is None or len(callers) <= depth:
                    kept.append(attrs.evolve(call, depth=len(callers)))
                    kept[-1]._outcome.extend(call._outcome)
                callers.append(call.depth)
        return Trace(kept, keeps_values=self.keeps_values)

    def __call__(self, plan: Plan) -> Callable[..., Any]:
        """Return a plan's function, with recording."""
        name, ring = plan.operation.name, plan.ring
        records = [self]
        while outer := records[-1]._enclosing:
            records.append(outer)
        keeps_values = any(each.keeps_values for each in records)

        def run(*operands: Any) -> Any:
            chosen, depth = plan.select(operands), _depth.get()
            kept = operands if keeps_values else None
            call = Call(name, ring, chosen.name, plan.size(operands), depth, kept)
            for each in records:
                if each._is_open:
                    each.calls.append(call)
            token = _depth.set(depth + 1)
            outcome = None
            try:
                return (outcome := chosen.run(ring, *operands))
            except BaseException as error:
                outcome = error
                raise
            finally:
                _depth.reset(token)
                if keeps_values:
                    call._outcome.append(outcome)

        return run


@contextmanager
def trace(*, values: bool = False) -> Iterator[Trace]:
    """Record every dispatched call of a `with` block; with `values`, its operands and result."""
    outer = current.get()
    enclosing = outer.observer if isinstance(outer.observer, Trace) else None
    record = Trace(enclosing=enclosing, keeps_values=values)
    current.set(Scope(outer, observer=record))
    try:
        yield record
    finally:
        record._is_open = False
        leave(record)
