"""What a plugin can declare: operations, algorithms, spellings, vector forms and converters."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any, Literal, TypeAlias

import attrs

from symcore.engine.cost import Recurrence
from symcore.engine.keys import RingKey
from symcore.engine.sizes import first_length


@attrs.frozen
class Over:
    """The domain of rings in `family` whose `base` lies in the domain `base`."""

    family: type
    base: type | Over

    def __str__(self) -> str:
        return f"{domain_name(self.family)} over {domain_name(self.base)}"


Domain: TypeAlias = type | Over
Reason: TypeAlias = Callable[..., str | None]
NamedKind: TypeAlias = Literal["element", "elements", "coefficients", "integer", "name", "ring"]
ArgumentKind: TypeAlias = NamedKind | Callable[..., Any]
"""A name, or a function `build(ring, entries)` of a list, or a list of lists, of elements."""


def in_domain(ring: object, domain: Domain) -> bool:
    """Tell whether a ring belongs to a domain."""
    if isinstance(domain, Over):
        base = getattr(ring, "base", None)
        return isinstance(ring, domain.family) and in_domain(base, domain.base)
    return isinstance(ring, domain)


def domain_name(domain: Domain) -> str:
    """Name a domain as listings and policy files do."""
    return str(domain) if isinstance(domain, Over) else domain.__name__


@attrs.frozen
class Operation:
    """Something to compute, apart from how."""

    name: str
    function: Callable[..., Any] | None = attrs.field(default=None, kw_only=True)
    """What users call. Text, `explain` and the command line reach the operation through it."""
    size: Callable[..., int] = attrs.field(default=first_length, kw_only=True)
    """`size(ring, *operands)`: the number by which policies choose."""
    arguments: tuple[ArgumentKind, ...] = attrs.field(default=("element",), kw_only=True)
    """How to read the arguments of `function` from text. The last kind repeats."""
    keywords: Mapping[str, ArgumentKind] = attrs.field(factory=dict, kw_only=True, hash=False)
    """The kinds of keyword-only arguments. For any other, its annotation decides."""
    sample: Callable[..., Sequence[Any]] | None = attrs.field(default=None, kw_only=True)
    """`sample(ring, size, draw)`: arguments to time and check it on, where random ones do not do.

    `draw(ring)` gives a random element, and `draw(ring, length)` one of that length.
    """
    result: NamedKind | None = attrs.field(default=None, kw_only=True)
    """The kind of an algorithm's result, where a trace could take it for another."""
    method: bool = attrs.field(default=False, kw_only=True)
    """Whether a ring's method of the same name counts as an algorithm, called `own`."""
    exact: bool = attrs.field(default=False, kw_only=True)
    """Whether inexact rings are refused."""
    shape: Callable[..., tuple[int, ...]] | None = attrs.field(default=None, kw_only=True)
    """`shape(ring, *operands)`: the lengths that estimates get. They must settle the size.

    By default, the size alone.
    """
    bits: Callable[..., tuple[int, int]] | None = attrs.field(default=None, kw_only=True)
    """`bits(ring, *operands)`: where digits vary, the sizes of those that get multiplied."""


@attrs.frozen(eq=False)
class Algorithm:
    """One way to compute an operation, as `run(ring, *operands)` on raw values.

    `invalid_for` and `invalid_on` say where it can run. `from_size`, `priority`, `declines` and
    `estimate` are its share of the default policy, and say where it should.
    """

    operation: str
    name: str
    domain: Domain
    run: Callable[..., Any] = attrs.field(repr=False)
    invalid_for: Reason | None = attrs.field(default=None, kw_only=True, repr=False)
    """`invalid_for(ring)`: why it cannot run in this ring, or None."""
    invalid_on: Reason | None = attrs.field(default=None, kw_only=True, repr=False)
    """`invalid_on(ring, *operands)`: why it cannot take these operands, or None."""
    from_size: int | Callable[..., int | None] | None = attrs.field(
        default=0, kw_only=True, repr=False
    )
    """The size from which it is worth using, or a function of the ring. None means never."""
    priority: int = attrs.field(default=0, kw_only=True, repr=False)
    """The highest wins, among the algorithms that are worth using."""
    declines: Reason | None = attrs.field(default=None, kw_only=True, repr=False)
    """`declines(ring, *operands)`: why it is a poor choice for these operands, or None."""
    cost: str | Recurrence = attrs.field(default="not stated", kw_only=True, repr=False)
    estimate: Callable[..., float] | None = attrs.field(default=None, kw_only=True, repr=False)
    """`estimate(estimator, *shape)`: its nanoseconds. Of those that have one, the least is used."""

    def threshold(self, ring: RingKey) -> int | None:
        """Return `from_size` for a ring."""
        return self.from_size(ring) if callable(self.from_size) else self.from_size


def algorithm(
    operation: str, name: str, domain: Domain, **options: Any
) -> Callable[[Callable[..., Any]], Algorithm]:
    """Turn the decorated function into an `Algorithm` with these fields."""
    return lambda run: Algorithm(operation, name, domain, run, **options)


@attrs.frozen
class Spelling:
    """A way to write rings, as a regular expression over text without spaces.

    `build` gets the groups of the match. A `suffix`, such as `[x]`, follows the name of another
    ring, and `build` gets that ring first.
    """

    pattern: str
    build: Callable[..., Any]
    example: str
    suffix: bool = attrs.field(default=False, kw_only=True)


@attrs.frozen
class VectorForm:
    """A packed form of vectors: `build(ring)` gives `Vectors`, or None to leave them as tuples."""

    domain: type
    build: Callable[..., Any]
    priority: int = attrs.field(default=0, kw_only=True)


@attrs.frozen
class Converter:
    """A way between our elements and the objects of another library, or a notation.

    `read(ring, value)` is asked for objects whose class, or a base of it, is from the package
    `library`. It gives the raw value, or None if it does not know this kind of object, and raises
    `CoercionError` for one that does not belong to the ring. `write(ring, raw)` goes back.
    """

    library: str
    read: Callable[..., Any] | None = None
    write: Callable[..., Any] | None = None
    read_array: Callable[..., Any] | None = attrs.field(default=None, kw_only=True)
    """`read_array(ring, value)`: as `read`, for an array or a matrix. It gives `Elements`."""
