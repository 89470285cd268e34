"""Validity: which algorithms can compute an operation in a ring, whatever the policy."""

from collections.abc import Iterator, Sequence
from typing import Any

from symcore.engine.declarations import Algorithm, Operation, domain_name, in_domain
from symcore.engine.keys import RingKey
from symcore.engine.loading import advised, our_name_for, registry, registry_for
from symcore.errors import NoAlgorithmError, PolicyError, SymcoreError, shorten, suggest

OWN = "own"
DEFAULT = "default"


def find_operation(name: str, error: type[SymcoreError] = NoAlgorithmError) -> Operation:
    """Return the operation called `name`."""
    operations = registry_for(name).operations
    if name not in operations:
        problem = f"no loaded plugin defines the operation {shorten(repr(name))}"
        hint = our_name_for(str(name)) or suggest(str(name), operations)
        raise error(advised(f"{problem}. {hint}"))
    return operations[name]


def algorithm_names(operation: str) -> set[str]:
    """Return the names of an operation's algorithms, whatever their domains."""
    names = {each.name for each in registry().algorithms.get(operation, ())}
    declared = registry().operations.get(operation)
    return names | {OWN} if declared and declared.method else names


def ends_table(operation: str, choice: object) -> bool:
    """Tell whether a table's entry is the reserved "default", and no algorithm of that name."""
    return choice == DEFAULT and DEFAULT not in algorithm_names(operation)


class Candidates:
    """The algorithms for an operation whose domain a ring is in, the highest priority first."""

    def __init__(self, operation: str, ring: RingKey) -> None:
        self.operation, self.ring = find_operation(operation), ring
        self.candidates = sorted(self._matching(), key=lambda each: (-each.priority, each.name))
        self.invalid = {each: why for each in self.candidates if (why := self.invalidity(each))}

    def invalidity(self, algorithm: Algorithm) -> str | None:
        """Return why an algorithm cannot run in this ring, or None."""
        if algorithm.operation != self.operation.name:
            return f"is an algorithm for {algorithm.operation}"
        if not in_domain(self.ring, algorithm.domain):
            return f"is for {domain_name(algorithm.domain)}"
        if self.operation.exact and not self.ring.is_exact:
            return "needs exact arithmetic"
        return algorithm.invalid_for(self.ring) if algorithm.invalid_for else None

    def objection(self, algorithm: Algorithm, operands: Sequence[Any]) -> str | None:
        """Return why a valid algorithm cannot take these operands, or None."""
        return algorithm.invalid_on(self.ring, *operands) if algorithm.invalid_on else None

    def resolve(self, choice: object, operands: Sequence[Any] | None = None) -> Algorithm:
        """Return the algorithm that a user forces, or raise if it is invalid here."""
        operation = self.operation.name
        if isinstance(choice, Algorithm):
            name, named = choice.name, [choice]
        elif isinstance(choice, str) and choice in algorithm_names(operation):
            name, named = choice, [each for each in self.candidates if each.name == choice]
        else:
            hint = suggest(str(choice), algorithm_names(operation))
            raise PolicyError(f"{operation} has no algorithm {shorten(repr(choice))}. {hint}")
        reasons = []
        for each in named:
            why = self.invalidity(each) if each is choice else self.invalid.get(each)
            if not why and operands is not None:
                why = self.objection(each, operands)
            if not why:
                return each
            reasons.append(why)
        if not named:
            others = registry().algorithms.get(operation, ())
            domains = [domain_name(each.domain) for each in others if each.name == name]
            reasons = [f"is for {' or '.join(domains) or 'rings with a method of their own'}"]
        raise NoAlgorithmError(f"{name} cannot compute {operation} in {self.ring}: {reasons[0]}")

    def _matching(self) -> Iterator[Algorithm]:
        name = self.operation.name
        if self.operation.method and name not in self.ring.dispatches and hasattr(self.ring, name):
            method = getattr(self.ring, name)
            yield Algorithm(name, OWN, type(self.ring), lambda _, *a: method(*a), priority=5)
        for each in registry_for(name).algorithms.get(name, ()):
            if in_domain(self.ring, each.domain):
                yield each
