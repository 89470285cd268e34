"""Limits that refuse absurd work before memory is taken."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

import attrs

from symcore.errors import ArgumentError, LimitError, suggest
from symcore.ground.memory import check_memory

_ALWAYS_FITS = 2**26  # bits
_WORKSPACE = 2  # times the result, at the least: its operands are as large again


@attrs.frozen
class Limits:
    """The largest sizes that symcore will attempt."""

    degree: int = 2**26
    """Of a dense polynomial."""
    terms: int = 10**8
    """In a power or product of sparse polynomials."""
    digits: int = 10**8
    """Of an integer that is read from text or made by a power."""
    exponent_digits: int = 10**5
    """Of a power that stands inside an exponent, in text."""
    bits: int = 2**33
    """Of one whole result, by estimate."""
    nesting: int = 100
    """Of brackets and exponents in text, and of rings built on rings."""
    modulus_bits: int = 2**14
    """Of the order of a finite field. It also bounds the degree of any other field extension."""
    roots: int = 10**6
    """That are listed, or compared to find the least."""
    steps: int = 2**31
    """Of a search for a prime factor or a discrete logarithm, in products of short residues."""
    candidates: int = 10**5
    """In the search for a Conway polynomial."""


_limits = ContextVar("symcore_limits", default=Limits())  # noqa: B039 (immutable)
_open_blocks: ContextVar[tuple[dict[str, int], ...]] = ContextVar("symcore_limited", default=())
current_limits = _limits.get


def _set_blocks(*blocks: dict[str, int]) -> None:
    _open_blocks.set(blocks)
    _limits.set(Limits(**{name: value for each in blocks for name, value in each.items()}))


if hasattr(os, "register_at_fork"):  # a worker takes its limits from each job
    os.register_at_fork(after_in_child=_set_blocks)


@contextmanager
def limits(**changes: int) -> Iterator[Limits]:
    """Change some `Limits` for a `with` block."""
    names = attrs.fields_dict(Limits)
    for name, value in changes.items():
        if name not in names:
            raise ArgumentError(f"there is no limit {name!r}. {suggest(name, names)}")
        if type(value) is not int or value < 1:
            raise ArgumentError(f"the limit {name!r} must be a positive integer, not {value!r}")
    _set_blocks(*_open_blocks.get(), changes)
    try:
        yield current_limits()
    finally:  # a generator can leave its block while a later one is open
        _set_blocks(*(each for each in _open_blocks.get() if each is not changes))


def check_limit(name: str, needed: float) -> None:
    """Raise `LimitError` if `needed` is past the limit called `name`."""
    allowed = getattr(current_limits(), name)
    if needed > allowed:
        amount = f"{needed:,.0f}" if needed < 10**15 else "more than 10^15"
        raise LimitError(
            f"past the limit on {name}: {amount} needed, {allowed:,} allowed. "
            f"To allow more, use `with symcore.limits({name}=...)`"
        )
    if name == "bits" and needed > _ALWAYS_FITS:
        check_memory(_WORKSPACE * needed / 8)
