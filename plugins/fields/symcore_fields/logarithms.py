"""Discrete logarithms, by the method of Pohlig and Hellman.

If the base has order n, then for each prime power r^e of n, raising to n / r^e leaves a logarithm
in a group of order r^e, which is the one sought modulo r^e. So the cost follows the largest prime.
"""

import math
from functools import lru_cache
from typing import Any

import symcore as sc
from symcore_fields.integers import chinese_basis, factors_of, has_no_modulus
from symcore_fields.prime_power_logs import Logarithm, arithmetic, logarithm_to
from symcore_modular import Zmod


@lru_cache(maxsize=32)
def _prepared(ring: sc.Ring, base: Any) -> tuple[int, list[tuple[int, Logarithm, int]]]:
    """Return the order of the base, and for each of its prime powers what leads there and back."""
    order, power = sc.dispatch("multiplicative_order", ring)(base), arithmetic(ring).pow
    factors = factors_of(order)
    moduli = [r**e for r, e in factors]
    return order, [
        (order // modulus, logarithm_to(ring, power(base, order // modulus), r, e), weight)
        for (r, e), modulus, weight in zip(factors, moduli, chinese_basis(moduli), strict=True)
    ]


def _has_no_orders(ring: sc.Ring) -> str | None:
    if ring.order is None and not (isinstance(ring, sc.IntegerLift) and ring.characteristic):
        return "needs a finite ring"
    return None if sc.can_compute("multiplicative_order", ring) else "needs multiplicative_order"


@sc.algorithm(
    "discrete_log",
    "pohlig-hellman",
    sc.Ring,
    invalid_for=_has_no_orders,
    invalid_on=lambda ring, _a, base: None if ring.is_unit(base) else "needs a unit for base",
    priority=10,
    cost="a logarithm in a group of order r, for each prime r of the base's order",
)
def pohlig_hellman(ring: sc.Ring, a: Any, base: Any) -> int | None:
    """Return the exponent that is below the order of the base, or None."""
    (order, parts), power = _prepared(ring, base), arithmetic(ring).pow
    if power(a, order) != ring.one:
        return None
    total = 0
    for cofactor, log, weight in parts:
        if (digits := log(power(a, cofactor))) is None:
            return None
        total += digits * weight
    return total % order


@sc.algorithm(
    "discrete_log",
    "zero",
    sc.Field,
    invalid_on=lambda ring, _a, base: None if ring.is_zero(base) else "needs the base 0",
    cost="O(1)",
)
def _to_zero(field: sc.Field, a: Any, _base: Any) -> int | None:
    return {field.one: 0, field.zero: 1}.get(a)


@sc.algorithm(
    "discrete_log",
    "tail-and-cycle",
    sc.IntegerLift,
    invalid_for=has_no_modulus,
    priority=-1,
    cost="O(log n) products, and a logarithm to a unit",
)
def _to_any_residue(ring: sc.IntegerLift, a: Any, base: Any) -> int | None:
    """The powers soon become 0 modulo one part of n, and go round in a cycle modulo the other."""
    n, target, g = ring.characteristic, ring.lift(a), ring.lift(base)
    tail, power, vanished = 0, 1 % n, 1
    while (common := math.gcd(power * g, n)) != vanished:
        if power == target:
            return tail
        tail, power, vanished = tail + 1, power * g % n, common
    if target % vanished:
        return None
    cycle = Zmod(m := n // vanished)
    rest = pohlig_hellman.run(cycle, target * pow(power, -1, m) % m, g % m)
    return None if rest is None else tail + int(rest)


ALGORITHMS = (pohlig_hellman, _to_zero, _to_any_residue)
