"""The choice of an algorithm, for one operation in one ring under given policies."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import attrs

from symcore.engine.candidates import Candidates, ends_table
from symcore.engine.declarations import Algorithm, domain_name
from symcore.engine.keys import RingKey
from symcore.engine.loading import advised, registry
from symcore.engine.rules import Settings
from symcore.errors import NoAlgorithmError

_SHORT = 128


@attrs.frozen
class Request:
    """What a policy function is asked. `candidates` are valid, with the default choice first."""

    operation: str
    ring: Any
    size: int
    operands: tuple[Any, ...] = attrs.field(repr=False)
    candidates: tuple[str, ...]


def _by_shorter_length(ring: RingKey, starts: list[int], runs: list[Any]) -> Callable[..., Any]:
    """Choose as `Plan.compile` does, without the calls that are a third of a short product."""
    length, short = ring.length, [runs[bisect_right(starts, size)] for size in range(_SHORT)]

    def run(a: Any, b: Any) -> Any:
        first, second = length(a), length(b)
        size = first if first < second else second  # noqa: FURB136
        return (short[size] if size < _SHORT else runs[bisect_right(starts, size)])(ring, a, b)

    return run


class Plan(Candidates):
    """The candidates for an operation in a ring, and the order in which to try them."""

    def __init__(
        self, operation: str, ring: RingKey, policies: Sequence[Settings], forced: object = None
    ) -> None:
        super().__init__(operation, ring)
        self.rules = [rule for each in policies for rule in each.rules_for(operation, ring)]
        self.disabled = frozenset[str]().union(*(each.disable for each in policies))
        self.usable = [a for a in self.candidates if a not in self.invalid and self.is_enabled(a)]
        self.thresholds = {each: each.threshold(ring) for each in self.usable}
        self.forced = forced
        if forced is not None:
            self.resolve(forced)

    def is_enabled(self, algorithm: Algorithm) -> bool:
        """Tell whether no policy disables the algorithm or its plugin."""
        names = (registry().plugin_of(algorithm), f"{algorithm.operation}:{algorithm.name}")
        return self.disabled.isdisjoint(names)

    def size(self, operands: Sequence[Any]) -> int:
        """Return the size of a call."""
        return self.operation.size(self.ring, *operands)

    def reluctance(self, algorithm: Algorithm, operands: Sequence[Any]) -> str | None:
        """Return why an algorithm would rather not take these operands, or None."""
        return algorithm.declines(self.ring, *operands) if algorithm.declines else None

    def choose(self, operands: Sequence[Any]) -> tuple[Algorithm, bool] | None:
        """Return the algorithm for a call, and whether a rule asked for it."""
        if self.forced is not None:
            return self.resolve(self.forced, operands), True
        size = self.size(operands)
        for rule in self.rules:
            if callable(rule.choice):
                if (answer := rule.choice(self._request(size, operands))) is not None:
                    return self.resolve(answer, operands), True
            elif found := self._first_willing(self._tabled(rule.choice, size), operands):
                return found, True
        found = self._first_willing(self._by_default(size), operands)
        return (found, False) if found else None

    def select(self, operands: Sequence[Any]) -> Algorithm:
        """Return the algorithm for a call, or raise with each candidate's reason."""
        if choice := self.choose(operands):
            return choice[0]
        raise self._refusal(operands)

    def compile(self) -> Callable[..., Any]:
        """Return the operation as a function of raw operands, with all possible choices made."""
        ring, size_of = self.ring, self.operation.size
        tables = [rule.choice for rule in self.rules if not callable(rule.choice)]
        if self.forced is not None and not (forced := self.resolve(self.forced)).invalid_on:
            return partial(forced.run, ring)
        if self.forced is not None or len(tables) < len(self.rules):
            return lambda *operands: self.select(operands).run(ring, *operands)
        breaks = {size for table in tables for size, _ in table} | set(self.thresholds.values())
        starts = sorted(size for size in breaks if size)
        runs = [self._runner(tables, size) for size in (0, *starts)]
        if not starts:
            return partial(runs[0], ring)
        if self.operation.name == "mul":
            return _by_shorter_length(ring, starts, runs)
        return lambda *args: runs[bisect_right(starts, size_of(ring, *args))](ring, *args)

    def _runner(self, tables: Sequence[Any], size: int) -> Callable[..., Any]:
        order = [step for table in tables for step in self._tabled(table, size)]
        order += self._by_default(size)
        if order and not order[0][0].invalid_on and not (order[0][1] and order[0][0].declines):
            return order[0][0].run

        # As `_first_willing`, without its calls.
        steps = [(may and each.declines, each.invalid_on, each.run) for each, may in order]

        def run(*arguments: Any) -> Any:
            for declines, invalid_on, proceed in steps:
                declined = declines and declines(*arguments)
                if not (declined or (invalid_on and invalid_on(*arguments))):
                    return proceed(*arguments)
            raise self._refusal(arguments[1:])

        return run

    # An order is a list of (algorithm, whether it may decline).

    def _tabled(self, table: Sequence[tuple[int, Any]], size: int) -> list[tuple[Algorithm, bool]]:
        order = []
        for choice in [choice for start, choice in reversed(table) if start <= size]:
            if ends_table(self.operation.name, choice):
                break
            if isinstance(choice, str):
                order += [(each, False) for each in self.usable if each.name == choice]
            elif not self.invalidity(choice):
                order.append((choice, False))
        return order

    def _by_default(self, size: int) -> list[tuple[Algorithm, bool]]:
        starts = {each: start for each, start in self.thresholds.items() if start is not None}
        worthwhile = [(each, True) for each, start in starts.items() if start <= size]
        # With all of those disabled or unwilling, a poor choice still beats none.
        return worthwhile + [(each, False) for each in sorted(starts, key=starts.__getitem__)]

    def _first_willing(
        self, order: Sequence[tuple[Algorithm, bool]], operands: Sequence[Any]
    ) -> Algorithm | None:
        for each, may_decline in order:
            declined = may_decline and self.reluctance(each, operands)
            if not declined and not self.objection(each, operands):
                return each
        return None

    def _request(self, size: int, operands: Sequence[Any]) -> Request:
        default = self._first_willing(self._by_default(size), operands)
        able = [each for each in self.usable if not self.objection(each, operands)]
        names = dict.fromkeys(each.name for each in sorted(able, key=lambda a: a is not default))
        return Request(self.operation.name, self.ring, size, tuple(operands), tuple(names))

    def _refusal(self, operands: Sequence[Any]) -> NoAlgorithmError:
        def reason(each: Algorithm) -> str:
            if each in self.usable:
                return self.objection(each, operands) or "runs only when asked for"
            return self.invalid.get(each, "is disabled")

        problem = f"no algorithm computes {self.operation.name} in {self.ring}"
        if self.operation.exact and not self.ring.is_exact:
            return NoAlgorithmError(f"{problem}: it needs exact arithmetic, and this is inexact")
        if reasons := [f"{each.name} {reason(each)}" for each in self.candidates]:
            return NoAlgorithmError(f"{problem}: {'; '.join(reasons)}")
        others = registry().algorithms.get(self.operation.name, ())
        if domains := ", ".join(sorted({domain_name(each.domain) for each in others})):
            problem += f": there are some for {domains}"
        return NoAlgorithmError(advised(f"{problem}."))
