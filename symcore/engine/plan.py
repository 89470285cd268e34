"""The choice of an algorithm, for one operation in one ring under given policies."""

from __future__ import annotations

import math
from bisect import bisect_right
from collections.abc import Callable, Sequence
from functools import lru_cache, partial
from typing import Any, TypeAlias

import attrs

from symcore.engine.candidates import Candidates, ends_table
from symcore.engine.declarations import Algorithm, domain_name
from symcore.engine.estimates import USUAL_BITS, Estimator, Shape, round_bits, rounded
from symcore.engine.keys import RingKey
from symcore.engine.loading import advised, registry, registry_for
from symcore.engine.ranking import estimates_of, implied_estimate, ranked
from symcore.engine.rules import Settings
from symcore.engine.shortcuts import remembering
from symcore.errors import NoAlgorithmError

Order: TypeAlias = list[tuple[Algorithm, bool]]
"""Algorithms to try in turn, each with whether it may decline."""


@attrs.frozen
class Request:
    """What a policy function is asked. `candidates` are valid, with the default choice first."""

    operation: str
    ring: Any
    size: int
    operands: tuple[Any, ...] = attrs.field(repr=False)
    candidates: tuple[str, ...]


class Planner:
    """The plans and estimates under some policies, the innermost first. Each ring keeps its own."""

    def __init__(self, policies: Sequence[Settings]) -> None:
        self.policies = policies
        self._key = shared_key(*((each.rules, each.disable, each.costs) for each in policies))

    def plan(self, operation: str, ring: RingKey) -> Plan:
        """Return the plan for an operation in a ring."""
        registry_for(operation)  # first, as loading the plugins clears the tables
        known = ring.plans.table(self._key)
        return known.get(operation) or known.setdefault(operation, Plan(operation, ring, self))  # type: ignore[no-any-return]

    def estimator(self, ring: RingKey, bits: int, other_bits: int) -> Estimator:
        """Return a ring's estimator, for digits of two sizes."""
        if (model := ring.plans.model) and not any(p.costs_for(ring) for p in self.policies):
            ring = model
        sizes = (bits or USUAL_BITS, other_bits or USUAL_BITS) if ring.digit_bits else (0, 0)
        known = ring.plans.table(self._key)
        if sizes not in known:
            costs = ring.digit_costs(*sizes)
            if measured := next(filter(None, (p.costs_for(ring) for p in self.policies)), None):
                size = measured.bits or USUAL_BITS
                costs = costs.corrected(ring.digit_costs(size, size), measured)
            known[sizes] = Estimator(ring, costs, *sizes, self)
        return known[sizes]  # type: ignore[no-any-return]

    def estimate(self, operation: str, estimator: Estimator, shape: Shape) -> float:
        """Estimate the algorithm that a call of this shape would get."""
        if operation not in registry_for(operation).operations:
            return math.inf
        return self.plan(operation, estimator.ring).estimate(estimator, shape)


@lru_cache(maxsize=128)
def shared_key(*_: object) -> object:
    """Return one object for equal arguments, which is quicker to look up than they are."""
    return object()


class Plan(Candidates):
    """The candidates for an operation in a ring, and the order in which to try them."""

    def __init__(
        self, operation: str, ring: RingKey, planner: Planner, forced: object = None
    ) -> None:
        super().__init__(operation, ring)
        self.planner, policies = planner, planner.policies
        self.rules = [rule for each in policies for rule in each.rules_for(operation, ring)]
        self.tables = [rule.choice for rule in self.rules if not callable(rule.choice)]
        self.disabled = frozenset[str]().union(*(each.disable for each in policies))
        self.usable = [a for a in self.candidates if a not in self.invalid and self.is_enabled(a)]
        self.thresholds = {each: each.threshold(ring) for each in self.usable}
        self.starts = {each: size for each, size in self.thresholds.items() if size is not None}
        self.is_estimated = sum(bool(each.estimate) for each in self.starts) > 1
        breaks = {size for table in self.tables for size, _ in table} | {*self.starts.values()}
        self.breaks = sorted(breaks - {0})
        self._defaults: dict[tuple[Any, ...], Order] = {}
        self.forced = forced
        if forced is not None:
            self.resolve(forced)

    def is_enabled(self, algorithm: Algorithm) -> bool:
        """Tell whether no policy disables the algorithm or its plugin."""
        plugin = registry_for(algorithm.operation).plugin_of(algorithm)
        names = plugin, f"{algorithm.operation}:{algorithm.name}"
        return self.disabled.isdisjoint(names)

    def size(self, operands: Sequence[Any]) -> int:
        """Return the size of a call."""
        return self.operation.size(self.ring, *operands)

    def measure(self, operands: Sequence[Any]) -> tuple[Estimator, Shape]:
        """Return what estimates need to know of a call, rounded."""
        operation, ring = self.operation, self.ring
        shape = operation.shape(ring, *operands) if operation.shape else (self.size(operands),)
        bits = operation.bits(ring, *operands) if operation.bits and ring.digit_bits else (0, 0)
        return self.planner.estimator(ring, *map(round_bits, bits)), tuple(map(rounded, shape))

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
        found = self._first_willing(self._by_default(size, operands), operands)
        return (found, False) if found else None

    def select(self, operands: Sequence[Any]) -> Algorithm:
        """Return the algorithm for a call, or raise with each candidate's reason."""
        if choice := self.choose(operands):
            return choice[0]
        raise self._refusal(operands)

    def estimate(self, estimator: Estimator, shape: Shape) -> float:
        """Estimate the algorithm for a call of some shape, as if none declined."""
        size, times = min(shape), {}
        order = [each for table in self.tables for each, _ in self._tabled(table, size)]
        worthwhile = [each for each, start in self.starts.items() if start <= size]
        if not order:
            times = estimates_of(worthwhile, estimator, shape)
            order = ranked(worthwhile, times)
        if not order:
            return math.inf
        if (first := order[0]).estimate:
            return times[first] if times else first.estimate(estimator, *shape)
        return implied_estimate(first, self.starts.get(first, size), worthwhile, estimator, shape)

    def compile(self) -> Callable[..., Any]:
        """Return the operation as a function of raw operands, which remembers its choices."""
        ring, size_of, breaks = self.ring, self.operation.size, self.breaks
        if self.forced is not None and not (forced := self.resolve(self.forced)).invalid_on:
            return partial(forced.run, ring)
        if self.forced is not None or len(self.tables) < len(self.rules):
            return lambda *operands: self.select(operands).run(ring, *operands)
        if self.is_estimated or (breaks and self.operation.shape):
            runs: dict[tuple[Any, ...], Callable[..., Any]] = {}

            def runner(operands: Sequence[Any]) -> Callable[..., Any]:
                size = self.size(operands)
                key = bisect_right(breaks, size), self.is_estimated and self.measure(operands)
                return runs.get(key) or runs.setdefault(key, self._runner(size, operands))

            return remembering(self.operation, ring, runner)
        by_size = [self._runner(size, ()) for size in (0, *breaks)]
        if not breaks:
            return partial(by_size[0], ring)
        return lambda *args: by_size[bisect_right(breaks, size_of(ring, *args))](ring, *args)

    def _runner(self, size: int, operands: Sequence[Any]) -> Callable[..., Any]:
        order = [step for table in self.tables for step in self._tabled(table, size)]
        order += self._by_default(size, operands)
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

        if steps:  # a compiled method may know that the first would take its operands
            vars(run)["first"] = steps[0][2]
        return run

    def _tabled(self, table: Sequence[tuple[int, Any]], size: int) -> Order:
        order = []
        for choice in [choice for start, choice in reversed(table) if start <= size]:
            if ends_table(self.operation.name, choice):
                break
            if isinstance(choice, str):
                order += [(each, False) for each in self.usable if each.name == choice]
            elif not self.invalidity(choice):
                order.append((choice, False))
        return order

    def _by_default(self, size: int, operands: Sequence[Any]) -> Order:
        measured = self.measure(operands) if self.is_estimated else None
        key = bisect_right(self.breaks, size), measured
        if key not in self._defaults:
            worthwhile = [each for each, start in self.starts.items() if start <= size]
            if measured:
                worthwhile = ranked(worthwhile, estimates_of(worthwhile, *measured))
            # With all of those disabled or unwilling, a poor choice still beats none.
            rest = sorted(self.starts, key=self.starts.__getitem__)
            self._defaults[key] = [(a, True) for a in worthwhile] + [(a, False) for a in rest]
        return self._defaults[key]

    def _first_willing(self, order: Order, operands: Sequence[Any]) -> Algorithm | None:
        for each, may_decline in order:
            declined = may_decline and self.reluctance(each, operands)
            if not declined and not self.objection(each, operands):
                return each
        return None

    def _request(self, size: int, operands: Sequence[Any]) -> Request:
        default = self._first_willing(self._by_default(size, operands), operands)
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
