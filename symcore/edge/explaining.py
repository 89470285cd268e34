"""Why an algorithm is chosen."""

import math
from collections.abc import Callable, Sequence
from typing import Any, Literal

import attrs

from symcore.edge.coercion import unify
from symcore.engine.candidates import find_operation
from symcore.engine.declarations import Algorithm
from symcore.engine.dispatching import dispatch
from symcore.engine.loading import registry
from symcore.engine.plan import Plan
from symcore.engine.scope import Scope, current, entered
from symcore.errors import ArgumentError, PolicyError
from symcore.ground.tables import format_table

Status = Literal["chosen", "lost", "disabled", "invalid"]

_UNITS = ((1, "s"), (1e3, "ms"), (1e6, "us"), (1e9, "ns"))


@attrs.frozen
class Verdict:
    """What became of one candidate."""

    name: str
    plugin: str
    status: Status
    reason: str
    cost: str
    estimate: float | None = None
    """The seconds that it is expected to take, if it says."""


@attrs.frozen(repr=False)
class Explanation:
    """Every candidate for a call. `chosen` is None if none can run."""

    operation: str
    ring: Any
    size: int
    chosen: str | None
    candidates: tuple[Verdict, ...]

    def __repr__(self) -> str:
        title = (
            f"{self.operation} in {self.ring}, size {self.size}: {self.chosen or 'no algorithm'}"
        )
        return f"{title}\n{format_table(self.table())}"

    def table(self) -> list[tuple[str, ...]]:
        """Return a row of headings, and a row for each candidate."""
        rows = [
            (each.name, each.status, each.reason, _duration(each.estimate), each.cost)
            for each in self.candidates
        ]
        return [("algorithm", "status", "why", "estimate", "cost"), *rows]


def _duration(seconds: float | None) -> str:
    if seconds is None:
        return ""
    scale, unit = next(pair for pair in _UNITS if seconds * pair[0] >= 0.995 or pair[1] == "ns")
    return f"{float(f'{seconds * scale:.2g}'):g} {unit}"


class _Reached(BaseException):
    """Stops an operation's function at the moment it dispatches."""


def explain(operation: str, *arguments: object, **keywords: object) -> Explanation:
    """Show which algorithm `operation(*arguments)` would use and why, without running it."""
    function = find_operation(operation, PolicyError).function

    def intercept(plan: Plan) -> Callable[..., Any]:
        def stop(*operands: Any) -> None:
            raise _Reached(plan, operands)

        return stop if plan.operation.name == operation else plan.compile()

    try:
        with entered(Scope(current.get(), observer=intercept)):
            if function:
                function(*arguments, **keywords)
            else:
                ring, values, _ = unify(*arguments)
                dispatch(operation, ring)(*values)
    except _Reached as reached:
        return _explain(*reached.args)
    raise ArgumentError(f"{operation} needs no algorithm for these arguments")


def _explain(plan: Plan, operands: Sequence[Any]) -> Explanation:
    winner, by_rule = plan.choose(operands) or (None, False)
    size, (estimator, shape) = plan.size(operands), plan.measure(operands)
    times = {each: each.estimate(estimator, *shape) for each in plan.usable if each.estimate}
    seconds = {each: time / 1e9 for each, time in times.items() if time < math.inf}

    def judge(each: Algorithm) -> tuple[Status, str]:
        if each is winner:
            default = f"first in priority from size {plan.thresholds.get(each)}"
            if plan.is_estimated and each in times:
                default = "has the least estimate"
            return "chosen", "the policy asks for it" if by_rule else default
        if why := plan.invalid.get(each) or plan.objection(each, operands):
            return "invalid", why
        if not plan.is_enabled(each):
            return "disabled", "the policy disables it"
        if by_rule:
            return "lost", "the policy asks for another"
        if (start := plan.thresholds[each]) is None or start > size:
            return (
                "lost",
                "runs only when asked for" if start is None else f"starts at size {start}",
            )
        is_slower = each in times and times[each] > times.get(winner, min(times.values()))  # type: ignore[arg-type]
        why = "is expected to be slower" if is_slower else "has a lower priority"
        return "lost", plan.reluctance(each, operands) or why

    verdicts = tuple(
        Verdict(
            each.name, registry().plugin_of(each), *judge(each), str(each.cost), seconds.get(each)
        )
        for each in dict.fromkeys([winner, *plan.candidates])
        if each
    )
    return Explanation(
        plan.operation.name, plan.ring, size, winner.name if winner else None, verdicts
    )
