"""Policies: a user's preferences among the valid algorithms, for a `with` block."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from typing import Self

import attrs

from symcore.engine import policy_file, scope
from symcore.engine.cost import Costs
from symcore.engine.declarations import Over
from symcore.engine.keys import RingKey
from symcore.engine.ring_names import ring
from symcore.engine.rules import Choice, Chooser, Executor, Rule, Settings
from symcore.engine.typechecks import check_type
from symcore.errors import PolicyError


@attrs.frozen
class Policy(Settings):
    """Rules and settings that hold for a `with` block, on top of those already in force."""

    @classmethod
    def load(cls, path: str | os.PathLike[str]) -> Self:
        """Read a policy file."""
        return policy_file.read(cls, path)

    @classmethod
    def from_toml(cls, text: str, source: str = "policy") -> Self:
        """Read the text of a policy file. Messages call it `source`."""
        return policy_file.parse(cls, text, source)

    def to_toml(self) -> str:
        """Return the text of a policy file."""
        return policy_file.format_policy(self)

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write a policy file."""
        policy_file.write(self, path)

    def __enter__(self) -> Self:
        scope.current.set(scope.Scope(scope.current.get(), self))
        return self

    def __exit__(self, *_: object) -> None:
        # No token is kept, so that one policy can be entered by many threads at once.
        scope.leave(self)


def policy(
    target: RingKey | type | Over | str | None = None,
    /,
    *,
    disable: Iterable[str] = (),
    threads: int | None = None,
    executor: Executor | None = None,
    choose: Chooser | None = None,
    costs: Costs | None = None,
    **operations: Choice | Mapping[int, Choice] | Chooser,
) -> Policy:
    """Build a policy, for use in a `with` block.

    Each of `operations` takes one algorithm, a table from size to algorithm, or a function of a
    `Request`; `choose` is such a function for all operations, and `costs` replace those that a
    ring states. These hold for `target`, a ring or family, and for every ring if there is none.
    `disable` takes plugins (`"NAME"`) and algorithms
    (`"OPERATION:NAME"`); like `threads` and `executor`, it holds for every ring.
    """
    if isinstance(target, str):
        target = ring(target)
    check_type(
        target, RingKey | type | Over | None, "a policy is for a ring or family", PolicyError
    )
    check_type(disable, Iterable[str], "disable takes a list of names", PolicyError)
    rules = [Rule(None, target, choose)] if choose else []
    for operation, choice in operations.items():
        if isinstance(choice, Mapping):
            check_type(choice, Mapping[int, Choice], f"the table for {operation}", PolicyError)
            rules.append(Rule(operation, target, tuple(sorted(choice.items()))))
        else:
            rules.append(Rule(operation, target, choice if callable(choice) else ((0, choice),)))
    return Policy(rules, disable, threads, executor, [] if costs is None else [(target, costs)])
