"""A ring as a space of vectors over one of the floors of its tower."""

import itertools
import random
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any

import symcore as sc
from symcore_fields.integers import degree_of
from symcore_fields.spans import Span
from symcore_modular import PrimeField


def _is_quotient(ring: Any) -> bool:
    """Tell whether the first `degree` powers of a ring's one generator are a basis."""
    is_simple = isinstance(ring, sc.Algebra) and not ring.is_free and len(ring.names) == 1
    return is_simple and isinstance(getattr(ring, "degree", None), int)


def floors(ring: Any) -> list[Any]:
    """List a ring and those below it over which it has a finite basis."""
    if _is_quotient(ring):
        return [ring, *floors(ring.base)]
    if isinstance(ring, sc.FiniteField) and not isinstance(ring, PrimeField):
        return [ring, PrimeField(ring.characteristic)]
    return [ring]


def dimension(ring: Any, over: sc.Ring) -> int:
    """Return the length of a basis over one of the floors."""
    if ring == over:
        return 1
    return ring.degree * dimension(ring.base, over) if _is_quotient(ring) else degree_of(ring)


def inclusion(over: sc.Ring, ring: Any) -> Callable[[Any], Any]:
    """Return the map of raw values from one of the floors."""
    if ring == over:
        return lambda c: c
    if not _is_quotient(ring):
        return ring.from_int  # type: ignore[no-any-return]
    below = inclusion(over, ring.base)
    return lambda c: ring.constant(below(c))


def coordinates(ring: Any, over: sc.Ring, a: Any) -> Sequence[Any]:
    """Return a vector over one of the floors, which depends on a linearly and tells it apart."""
    if ring == over:
        return over.vectors.pack([a])
    if not _is_quotient(ring):
        return over.vectors.from_ints([_trace(ring, ring.mul(a, b)) for b in _basis(ring)])
    if hasattr(ring, "to_polynomial"):
        digits = ring.base.vectors.resize(ring.to_polynomial(a), ring.degree)
    else:
        terms = dict(ring.terms(a))
        digits = ring.base.vectors.pack(
            [terms.get((j,), ring.base.zero) for j in range(ring.degree)]
        )
    if ring.base == over:
        return digits  # type: ignore[no-any-return]
    return over.vectors.concat([coordinates(ring.base, over, c) for c in digits])


# A finite field that shows nothing of its build has the traces of a b for coordinates, where b
# goes through a basis.


def _trace(field: sc.FiniteField, a: Any) -> int:
    """Return the sum of the conjugates, which lies in the prime field, as an integer."""
    p, total = field.characteristic, a
    for _ in range(degree_of(field) - 1):
        total = field.add(a, field.pow(total, p))
    if isinstance(field, sc.IntegerLift):
        return field.lift(total)
    guess = field.index_of(total)
    return guess if field.from_int(guess) == total else _integers(field)[total]


@lru_cache(maxsize=8)
def _integers(field: sc.FiniteField) -> dict[Any, int]:
    sc.check_limit("roots", field.characteristic)
    return {field.from_int(n): n for n in range(field.characteristic)}


@lru_cache(maxsize=32)
def _basis(field: sc.FiniteField) -> list[Any]:
    k = degree_of(field)
    return list(field.vectors.powers(generator(field, PrimeField(field.characteristic)), k))


def generator(field: Any, over: Any) -> Any:
    """Return a value whose powers span a finite field over a floor: the named one, if it does."""
    k, rng = dimension(field, over), random.Random(0)
    subfields = [over.order ** (k // r) for r in sc.prime_divisors(k)]
    named = [field.gen.value] if _is_quotient(field) else []
    others = (field.value_at(rng.randrange(field.order)) for _ in itertools.count())
    candidates = itertools.chain(named, others)
    return next(a for a in candidates if all(field.pow(a, q) != a for q in subfields))


def span_of_powers(ring: sc.Ring, over: sc.Ring, a: Any) -> tuple[Span, Sequence[Any]]:
    """Span 1, a, a^2, ... until one depends on those before, and also return that relation.

    Each row has the polynomial in a that it stands for as its record.
    """
    bulk, width = over.vectors, dimension(ring, over)
    sc.check_limit("bits", 2 * width * width * max((over.order or 0).bit_length(), 32))
    span, power, monomial = Span(over, width), ring.one, bulk.pack([over.one])
    while (left := span.add(bulk.concat([coordinates(ring, over, power), monomial]))) is None:
        power, monomial = ring.mul(power, a), bulk.shift(monomial, 1)
    return span, left
