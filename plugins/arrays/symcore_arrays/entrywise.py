"""Arithmetic on vectors, entry by entry, where a ring's bulk operations need help."""

from collections.abc import Callable
from itertools import repeat
from typing import Any

import symcore as sc
from symcore_arrays.matrix import Matrix, Vector, repeated


def divide(ring: sc.Ring, a: Vector, b: Vector) -> Vector:
    """Divide exactly. In a finite ring that takes one inversion in all."""
    if ring.order is not None and isinstance(ring, sc.FieldLike):
        try:
            return ring.vectors.quotients(a, b)
        except sc.NotInvertibleError:  # it names a product, so find the entry at fault
            if isinstance(ring, sc.Field):
                raise ring.not_invertible(ring.zero) from None
    return ring.vectors.pack(list(map(_quotient, repeat(ring), a, b)))


def _quotient(ring: sc.Ring, a: Any, b: Any) -> Any:
    if ring.is_zero(b):
        ring.check_divisor(b)
        return b
    return ring.exact_div(a, b)


def divide_by(ring: sc.Ring, a: Vector, b: Any) -> Vector:
    """Divide exactly by one raw value."""
    ring.check_divisor(b)
    if isinstance(ring, sc.FieldLike) and ring.is_exact and ring.is_unit(b):
        return ring.vectors.scale(a, ring.inverse(b))
    return ring.vectors.exact_div(a, b)


def on_elements(function: Callable[[Any, Any], Any]) -> Callable[..., Vector]:
    """Turn an operator of elements into one of vectors."""

    def run(ring: sc.Ring, a: Vector, b: Vector) -> Vector:
        results = map(function, sc.make_elements(ring, a), sc.make_elements(ring, b))
        return ring.vectors.pack([each.value for each in results])

    return run


def power(ring: sc.Ring, a: Vector, n: int) -> Vector:
    """Raise each entry to one power."""
    bulk = ring.vectors
    if ring.order is None or not n:
        return powers(ring, a, [n] * len(a))
    if n < 0:
        a, n = divide(ring, repeated(ring, bulk.pack([ring.one]), len(a)), a), -n
    if isinstance(ring, sc.Field) and n >= ring.order:
        n = (n - 1) % (ring.order - 1) + 1
    return sc.power(bulk.pointwise, a, n)


def powers(ring: sc.Ring, a: Vector, exponents: list[int]) -> Vector:
    """Raise each entry to a power of its own."""
    if ring.order is None:
        sc.check_limit("bits", sum(map(ring.power_bits, a, map(abs, exponents))))
    return ring.vectors.pack(list(map(ring.pow, a, exponents)))


def fold_rows(combine: Callable[[Vector, Vector], Vector], a: Matrix, empty: Any) -> Vector:
    """Combine all rows into one, half against half."""
    bulk, entries, rows, n = a.ring.vectors, a.entries, a.rows, a.columns
    if not rows:
        return repeated(a.ring, bulk.pack([empty]), n)
    while rows > 1:
        half = rows // 2 * n
        folded = combine(entries[:half], entries[half : 2 * half])
        entries = bulk.concat([folded, entries[2 * half :]]) if rows % 2 else folded
        rows -= rows // 2
    return entries
