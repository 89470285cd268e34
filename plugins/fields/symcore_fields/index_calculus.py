"""Logarithms modulo a prime p by index calculus, in subgroups too large for √r steps.

A residue base^u a^v is congruent to fractions whose two parts are near √p. Now and then both parts
have only small primes. Once there are more such relations than primes, some product of them has
all its exponents divisible by r. It is then an r-th power, and in the subgroup only 1 is that.
"""

import itertools
import math
import random
from collections.abc import Iterator
from typing import Any

import symcore as sc
from symcore_fields.prime_power_logs import arithmetic
from symcore_fields.spans import Span
from symcore_fields.subgroup_logs import check_steps
from symcore_integers.sieve import primes_below
from symcore_modular import PrimeField

_COMBINATIONS = [
    (i, j) for i in range(4) for j in range(-3, 4) if math.gcd(i, j) == 1 and (i or j > 0)
]
_STEP_TIME = 200  # of what the limit `steps` counts
_LONGEST_BITS = 400  # past which an estimate would overflow


def _smoothness_bound(p: int) -> int:
    return round(2 ** (3.6 + 0.122 * min(p.bit_length(), _LONGEST_BITS)))


def _time(p: int) -> float:
    """A number of u times the bound's digits has only smaller primes once in about u^u times."""
    bound = _smoothness_bound(p)
    u, primes = (
        (min(p.bit_length(), _LONGEST_BITS) / 2 + 1) / math.log2(bound),
        bound / math.log(bound),
    )
    return 1e6 + primes * (3000 * math.pow(u, 2 * u) + 300 * primes + primes * primes / 5)


def _short_fractions(y: int, p: int) -> Iterator[tuple[int, int]]:
    """Yield fractions that are y modulo p: from the middle of Euclid's algorithm, and near it."""
    r0, r1, t0, t1, half = p, y, 0, 1, math.isqrt(p)
    while r1 > half:
        quotient = r0 // r1
        r0, r1, t0, t1 = r1, r0 - quotient * r1, t1, t0 - quotient * t1
    return ((i * r0 + j * r1, i * t0 + j * t1) for i, j in _COMBINATIONS)


def _exponents(top: int, bottom: int, primes: list[int]) -> list[int]:
    """Return those of a fraction, the largest prime first, which keeps the elimination sparse."""
    exponents = [0] * len(primes)
    for sign, part in ((1, abs(top)), (-1, abs(bottom))):
        rest = part
        for index, prime in enumerate(primes, 1):
            while rest % prime == 0:
                rest //= prime
                exponents[-index] += sign
            if rest == 1:
                break
    return exponents


def _invalid_on(field: sc.FiniteField, _a: Any, _base: Any, r: int) -> str | None:
    if r == 2 or (field.order - 1) % r**2 == 0:
        return "needs an odd order whose square does not divide p - 1"
    return None


@sc.algorithm(
    "subgroup_log",
    "index-calculus",
    PrimeField,
    invalid_on=_invalid_on,
    estimate=lambda c, _bits: _time(c.ring.order),
    priority=2,
    cost="exp(O(√(log p log log p)))",
)
def index_calculus(field: PrimeField, a: int, base: int, r: int) -> int:
    """Eliminate as the relations come, with u and v carried along behind the exponents."""
    p, power, rng = field.order, arithmetic(field).pow, random.Random(r)
    check_steps(field, _time(p) / _STEP_TIME)
    primes = primes_below(_smoothness_bound(p))
    primorial, logs = math.prod(primes), PrimeField(r)
    relations, squarings = Span(logs, len(primes)), 1 << p.bit_length().bit_length()

    def is_smooth(n: int) -> bool:
        return n != 0 and pow(primorial % n, squarings, n) == 0

    def draw() -> tuple[int, int, int]:
        u, v, free = rng.randrange(r), rng.randrange(r), rng.randrange(1, p)
        return power(base, u) * power(a, v) * power(free, r) % p, u, v

    steps = [draw() for _ in range(32)]
    y, u, v = draw()
    for count in itertools.count(1):
        factor, du, dv = rng.choice(steps) if count % 64 else draw()
        y, u, v = y * factor % p, u + du, v + dv
        for top, bottom in _short_fractions(y, p):  # their signs are r-th powers, as r is odd
            if is_smooth(top) and is_smooth(bottom):
                row = logs.vectors.from_ints([*_exponents(top, bottom, primes), u, v])
                if (left := relations.add(row)) is not None and left[1]:
                    return logs.exact_div(logs.neg(left[0]), left[1])
    raise AssertionError


ALGORITHMS = (index_calculus,)
