"""Greatest common divisors and least common multiples, as users call them."""

from functools import reduce
from typing import Any

import symcore as sc
from symcore_euclid.validity import lacks


def gcd(*operands: object, algorithm: str | sc.Algorithm | None = None) -> Any:
    """Return the greatest common divisor, in normal form. That of nothing is 0."""
    ring, values, wrap = sc.unify(*operands)
    if len(values) == 2:
        return wrap(sc.dispatch("gcd", ring, algorithm)(*values))
    padded = [*values, *[ring.zero] * (2 - len(values))]
    return wrap(reduce(sc.dispatch("gcd", ring, algorithm), padded))


def lcm(*operands: object, algorithm: str | sc.Algorithm | None = None) -> Any:
    """Return the least common multiple, in normal form. That of nothing is 1."""
    ring, values, wrap = sc.unify(*operands)
    padded = [*values, *[ring.one] * (2 - len(values))]
    return wrap(sc.fold_balanced(sc.dispatch("lcm", ring, algorithm), padded))


def xgcd(a: object, b: object, *, algorithm: str | sc.Algorithm | None = None) -> tuple[Any, ...]:
    """Return (g, s, t) with g = gcd(a, b) = s a + t b, and the smallest such s and t."""
    ring, values, wrap = sc.unify(a, b)
    return tuple(map(wrap, sc.dispatch("xgcd", ring, algorithm)(*values)))


def are_coprime(a: object, b: object, *, algorithm: str | sc.Algorithm | None = None) -> bool:
    """Tell whether the gcd is a unit."""
    ring, values, _ = sc.unify(a, b)
    return bool(sc.dispatch("are_coprime", ring, algorithm)(*values))


@sc.algorithm("lcm", "gcd", sc.Ring, invalid_for=lacks("gcd"), cost="one gcd")
def _lcm(ring: Any, a: Any, b: Any) -> Any:
    if ring.is_zero(a) or ring.is_zero(b):
        return ring.zero
    cofactor = ring.exact_div(a, sc.dispatch("gcd", ring)(a, b))
    # Each factor is normalized first, or over Zmod(n) a non-unit could vanish in the product.
    return ring.normalize(ring.mul(ring.normalize(cofactor), ring.normalize(b)))


@sc.algorithm("are_coprime", "gcd", sc.Ring, invalid_for=lacks("gcd"), cost="one gcd")
def _are_coprime(ring: sc.Ring, a: Any, b: Any) -> bool:
    return ring.is_unit(sc.dispatch("gcd", ring)(a, b))


OPERATIONS = tuple(
    sc.Operation(
        each.__name__,
        function=each,
        size=sc.shorter_length,
        shape=sc.both_lengths,
        method=each is gcd,
        exact=True,
    )
    for each in (gcd, xgcd, lcm, are_coprime)
)
ALGORITHMS = (_lcm, _are_coprime)
