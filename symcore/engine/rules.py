"""Preference: what a policy says, as data."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any, Protocol, TypeAlias, runtime_checkable

import attrs

from symcore.engine.candidates import Candidates, algorithm_names, ends_table, find_operation
from symcore.engine.cost import Costs
from symcore.engine.declarations import Algorithm, Over, in_domain
from symcore.engine.keys import RingKey
from symcore.engine.loading import plugins, registry
from symcore.engine.typechecks import check_fields
from symcore.errors import NoAlgorithmError, PolicyError, suggest

_MOST_COST = 10**15

Target: TypeAlias = RingKey | type | Over | None
Choice: TypeAlias = str | Algorithm
Chooser: TypeAlias = Callable[..., Choice | None]


@runtime_checkable
class Executor(Protocol):
    """What symcore needs of a `concurrent.futures.Executor`."""

    def submit(self, fn: Callable[..., Any], /, *args: Any) -> Any:
        """Start a call, and return its future."""


@attrs.frozen
class Rule:
    """Which algorithm to use for an operation in one ring, in a family, or everywhere.

    `choice` is a table of (size, algorithm) that rises in size, or a function from a `Request`
    to an algorithm or None. Only a function can serve every operation (`operation=None`).
    From an entry "default" on, a table says nothing, as below its first size.
    """

    operation: str | None
    target: Target
    choice: tuple[tuple[int, Choice], ...] | Chooser

    def __attrs_post_init__(self) -> None:
        check_fields(self, PolicyError)
        if self.operation is not None:
            find_operation(self.operation, PolicyError)
        if not callable(self.choice):
            sizes = [size for size, _ in self.choice]
            if self.operation is None or not sizes or sizes != sorted(set(sizes)) or sizes[0] < 0:
                raise PolicyError("a rule needs an operation, and distinct sizes from 0 or more up")
            for _, choice in self.choice:
                self._check(self.operation, choice)

    def applies(self, operation: str, ring: RingKey) -> bool:
        """Tell whether the rule speaks of this operation in this ring."""
        return self.operation in (None, operation) and _covers(self.target, ring)

    def _check(self, operation: str, choice: Choice) -> None:
        if ends_table(operation, choice):
            return
        if isinstance(choice, str) and choice not in (names := algorithm_names(operation)):
            raise PolicyError(f"{operation} has no algorithm {choice!r}. {suggest(choice, names)}")
        if isinstance(self.target, RingKey):
            try:
                Candidates(operation, self.target).resolve(choice)
            except NoAlgorithmError as error:
                raise PolicyError(str(error)) from None


def _covers(target: Target, ring: RingKey) -> bool:
    if isinstance(target, RingKey):
        return target == ring
    return target is None or in_domain(ring, target)


def _narrowness(target: Target) -> tuple[bool, bool]:
    return not isinstance(target, RingKey), target is None


def _pairs(pairs: Iterable[tuple[Target, Costs]]) -> tuple[tuple[Target, Costs], ...]:
    return tuple(pairs)


def _rules(rules: Iterable[Rule]) -> tuple[Rule, ...]:
    return tuple(rules)


def _names(names: Iterable[str]) -> frozenset[str]:
    return frozenset([names] if isinstance(names, str) else names)


@attrs.frozen
class Settings:
    """The contents of a `Policy`."""

    rules: tuple[Rule, ...] = attrs.field(default=(), converter=_rules)
    disable: frozenset[str] = attrs.field(default=frozenset(), converter=_names)
    threads: int | None = None
    executor: Executor | None = attrs.field(default=None, eq=False)
    costs: tuple[tuple[Target, Costs], ...] = attrs.field(default=(), converter=_pairs)
    """Pairs of a target and the measured costs that replace those which its rings state."""

    def __attrs_post_init__(self) -> None:
        check_fields(self, PolicyError)
        if self.threads is not None and (self.threads < 1 or isinstance(self.threads, bool)):
            raise PolicyError(f"threads must be a number from 1 up, not {self.threads}")
        for _, costs in self.costs:
            check_fields(costs, PolicyError)
            for name, value in attrs.asdict(costs).items():
                if not (0 < value < _MOST_COST or (name == "bits" and value == 0)):
                    raise PolicyError(f"the cost {name!r} must be a positive number, not {value}")
        for name in sorted(self.disable):
            _check_disabled(name)

    def rules_for(self, operation: str, ring: RingKey) -> list[Rule]:
        """Return the rules that apply: for the ring, its families, then all; the latest first."""
        rules = [rule for rule in reversed(self.rules) if rule.applies(operation, ring)]
        return sorted(rules, key=lambda rule: _narrowness(rule.target))

    def costs_for(self, ring: RingKey) -> Costs | None:
        """Return the measured costs that apply, chosen as a rule is."""
        pairs = [pair for pair in reversed(self.costs) if _covers(pair[0], ring)]
        return min(pairs, key=lambda pair: _narrowness(pair[0]))[1] if pairs else None


def _check_disabled(name: str) -> None:
    valid = {info.name for info in plugins()}
    for operation in {*registry().operations, *registry().algorithms}:
        valid |= {f"{operation}:{each}" for each in algorithm_names(operation)}
    if name not in valid:
        qualified = [each for each in valid if each.endswith(f":{name}")]
        plain = [each for each in valid if (":" in each) == (":" in name)]
        hint = f"Did you mean {min(qualified)!r}?" if qualified else suggest(name, plain)
        raise PolicyError(f"cannot disable {name!r}: no such plugin or algorithm. {hint}")
