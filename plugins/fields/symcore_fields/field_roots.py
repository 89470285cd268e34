"""Square and n-th roots in a finite field, whose q - 1 units form a cyclic group.

Write q - 1 = r^e t, with t prime to r. On the part of order t, an r-th root is just a power. What
that leaves wrong lies in the part of order r^e, where a logarithm mends it. For r = 2 this is the
method of Tonelli and Shanks, and in general that of Adleman, Manders and Miller.
"""

import math
import random
from collections.abc import Sequence
from functools import lru_cache
from typing import Any

import symcore as sc
from symcore_fields.integers import valuation
from symcore_fields.prime_power_logs import arithmetic, logarithm_to
from symcore_integers import ZZ

_COST = "O(log q + e log e) products"
_MANY_ROOTS = 4096


def no_root(ring: sc.Ring, a: Any, n: int) -> sc.NoSolutionError:
    """Build the error for a value that is no n-th power."""
    root = "square root" if n == 2 else f"root of degree {ZZ.describe(n)}"
    return sc.NoSolutionError(f"{ring.describe(a)} has no {root} in {ring}")


class _Sylow:
    """The units whose order is a power of the prime r."""

    def __init__(self, field: sc.FiniteField, r: int) -> None:
        units, rng = field.order - 1, random.Random(r)
        self.mul, self.pow = arithmetic(field).mul, arithmetic(field).pow
        e = valuation(units, r)
        self.order, self.cofactor = r**e, units // r**e
        # At random, since the first elements may all lie in a subfield, and so be r-th powers.
        self.generator = field.one
        while self.pow(self.generator, self.order // r) == field.one:
            self.generator = self.pow(field.value_at(rng.randint(1, units)), self.cofactor)
        self.inverse = field.inverse(self.generator)
        self.log = logarithm_to(field, self.generator, r, e)


_sylow = lru_cache(maxsize=256)(_Sylow)


@sc.algorithm("is_square", "euler", sc.FiniteField, priority=10, cost="O(log q) products")
def euler(field: sc.FiniteField, a: Any) -> bool:
    """The squares are the half of the units with a^((q - 1) / 2) = 1."""
    if field.characteristic == 2 or field.is_zero(a):
        return True
    return bool(arithmetic(field).pow(a, field.order // 2) == field.one)


@sc.algorithm("sqrt", "tonelli-shanks", sc.FiniteField, priority=10, cost=_COST)
def tonelli_shanks(field: sc.FiniteField, a: Any) -> Any:
    """Guess x = a^((t + 1) / 2), for which x^2 = a a^t, and divide by a root of a^t."""
    if field.is_zero(a):
        return a
    if field.characteristic == 2:  # squaring permutes the field
        return arithmetic(field).pow(a, field.order // 2)
    group = _sylow(field, 2)
    mul, power = group.mul, group.pow
    quotient = power(a, group.cofactor >> 1)
    x = mul(a, quotient)
    if error := group.log(mul(x, quotient)):
        if error & 1:
            raise no_root(field, a, 2)
        x = mul(x, power(group.inverse, error >> 1))
    other = field.neg(x)
    return x if field.index_of(x) < field.index_of(other) else other


def all_roots(field: sc.FiniteField, a: Any, n: int) -> Sequence[Any]:
    """Return the vector of the n-th roots of a unit: gcd(n, q - 1) of them, or none."""
    units, bulk = field.order - 1, field.vectors
    count = math.gcd(n, units)
    if not is_power(field, a, n):
        return ()
    sc.check_limit("roots", count)
    sc.check_limit("bits", count * units.bit_length())
    x, unity = arithmetic(field).pow(a, pow(n // count, -1, units // count)), field.one
    for r in sc.prime_divisors(count):  # until x is a root of degree `count` of what it is now
        group, degree = _sylow(field, r), r ** valuation(count, r)
        exponent = pow(degree, -1, group.cofactor) or group.cofactor
        error = group.log(group.pow(x, exponent * degree - 1)) or 0
        x = group.mul(group.pow(x, exponent), group.pow(group.inverse, error // degree))
        unity = group.mul(unity, group.pow(group.generator, group.order // degree))
    return bulk.scale(bulk.powers(unity, count), x)


def is_power(field: sc.FiniteField, a: Any, n: int) -> bool:
    """Tell whether a unit has an n-th root."""
    units = field.order - 1
    return bool(arithmetic(field).pow(a, units // math.gcd(n, units)) == field.one)


@sc.algorithm(
    "nth_root",
    "adleman-manders-miller",
    sc.FiniteField,
    priority=10,
    cost=f"{_COST} for each prime of n, and one for each root",
)
def least_root(field: sc.FiniteField, a: Any, n: int) -> Any:
    """Compare all the roots or, where they lie densely, walk up to the first."""
    if a in (field.zero, field.one):
        return a
    units = field.order - 1
    count = math.gcd(n, units)
    patience = min(count, sc.current_limits().roots)
    if count > _MANY_ROOTS and units // count < patience and is_power(field, a, n):
        power, exponent = arithmetic(field).pow, n % units
        for x in map(field.value_at, range(1, patience)):
            if power(x, exponent) == a:
                return x
    if not (roots := all_roots(field, a, n)):
        raise no_root(field, a, n)
    return min(roots, key=field.index_of)


ALGORITHMS = (euler, tonelli_shanks, least_root)
