"""Logarithms in a group of prime order r. Knowing nothing else of it, they take about √r steps."""

import math
import random
from typing import Any

import symcore as sc
from symcore_fields.integers import factors_of, has_no_modulus, valuation
from symcore_fields.prime_power_logs import arithmetic
from symcore_modular import PrimeField

_TABLE_BYTES, _ENTRY_BYTES = 1 << 26, 120
_GIANT_BLOCK = 4096
_MULTIPLIERS = 31
_POINTS_BITS = 10  # a walk keeps about 2^10 of its points
_LONGEST_BITS = 400  # past which an estimate would overflow


def check_steps(ring: sc.Ring, steps: float) -> None:
    """Refuse a search with too many products, of which one of long values counts for several."""
    sc.check_limit("steps", steps * -(-(ring.order or 1).bit_length() // 64))


def _table_length(ring: sc.Ring, r: int) -> int:
    entry = _ENTRY_BYTES + (ring.order or 1).bit_length() // 2
    return min(math.isqrt(r // 2) + 1, _TABLE_BYTES // entry)


def _giant_time(c: sc.Estimator, bits: int) -> float:
    r, bulk = 1 << min(bits, _LONGEST_BITS), c.ring.vectors
    length = _table_length(c.ring, r)
    return (length + r / length / 2) * (70 + float(bulk.costs(0, 0).scale))


@sc.algorithm(
    "subgroup_log", "baby-giant", sc.Ring, estimate=_giant_time, cost="O(√r) products and memory"
)
def baby_giant(ring: sc.Ring, a: Any, base: Any, r: int) -> int | None:
    """Write x = i m + j, keep the m powers base^j, and look for a / base^(i m) among them."""
    bulk, power, m = ring.vectors, arithmetic(ring).pow, _table_length(ring, r)
    count = -(-r // m)
    check_steps(ring, m + count // 2)
    babies = dict(zip(bulk.powers(base, m), range(m), strict=True))
    stride, block = power(base, -m % r), min(count // 8 + 16, _GIANT_BLOCK)
    giants, leap = bulk.scale(bulk.powers(stride, block), a), power(stride, block)
    for start in range(0, count, block):
        if not babies.keys().isdisjoint(giants):
            i, j = next((i, babies[each]) for i, each in enumerate(giants, start) if each in babies)
            return (i * m + j) % r
        giants = bulk.scale(giants, leap)
    return None


def _rho_time(c: sc.Estimator, bits: int) -> float:
    step: float = 200 + c.ring.vectors.costs(0, 0).scalar
    return 1e5 + math.sqrt(1 << min(bits, _LONGEST_BITS)) * step


@sc.algorithm(
    "subgroup_log",
    "pollard-rho",
    sc.FiniteField,
    estimate=_rho_time,
    priority=1,
    cost="O(√r) products, and bounded memory",
)
def pollard_rho(field: sc.FiniteField, a: Any, base: Any, r: int) -> int:
    """Walk through values base^u a^v, by a factor that each one's hash picks, until one comes back.

    Only the distinguished points are kept: those whose hash ends in some zeros.
    """
    check_steps(field, math.isqrt(r) * 5 // 4)
    mul, power, rng = arithmetic(field).mul, arithmetic(field).pow, random.Random(r)
    gap = 1 << max(r.bit_length() // 2 - _POINTS_BITS, 0)
    radix = r << 64  # one number u radix + v holds both exponents

    def draw() -> tuple[Any, int]:
        u, v = rng.randrange(r), rng.randrange(r)
        return mul(power(base, u), power(a, v)), u * radix + v

    while True:
        factors, jumps = zip(*(draw() for _ in range(_MULTIPLIERS)), strict=True)
        (y, exponents), seen = draw(), dict[Any, int]()
        for _ in range(gap << _POINTS_BITS + 4):  # a cycle can be without distinguished points
            code = hash((y,))  # a tuple's hash mixes the bits, and a number's does not
            if not code % gap:
                if y in seen:
                    u, v = divmod(exponents - seen[y], radix)
                    if v % r:  # base^u a^v = 1
                        return -u * pow(v, -1, r) % r
                    break
                seen[y] = exponents
            choice = code % _MULTIPLIERS
            y, exponents = mul(y, factors[choice]), exponents + jumps[choice]


def _is_no_composite(ring: sc.IntegerLift) -> str | None:
    return "needs a ring that is no field" if isinstance(ring, sc.Field) else has_no_modulus(ring)


@sc.algorithm(
    "subgroup_log",
    "one-prime",
    sc.IntegerLift,
    invalid_for=_is_no_composite,
    invalid_on=lambda _ring, _a, _base, r: None if r > 2 else "needs an odd order",
    priority=10,
    cost="the same modulo one prime",
)
def one_prime(ring: sc.IntegerLift, a: Any, base: Any, r: int) -> int | None:
    """Work modulo one prime power at which the base is not 1. The others only check the result."""
    g, h = ring.lift(base), ring.lift(a)
    p = next(p for p, k in factors_of(ring.characteristic) if (g - 1) % p**k)
    if g % p != 1:
        x = sc.dispatch("subgroup_log", PrimeField(p))(h % p, g % p, r)
    else:  # then r = p, and (1 + c)^x = 1 + x c
        unit = p ** valuation(g - 1, p)
        x = (h - 1) // unit * pow((g - 1) // unit, -1, p) % p
    return x if ring.pow(base, x) == a else None


ALGORITHMS = (baby_giant, pollard_rho, one_prime)
