"""The self-initialising quadratic sieve, whose cost depends on n alone.

Collect numbers u for which u^2 - N, with N a small multiple of n, has only small primes. Among more
such relations than there are primes, some have a product with even exponents. That gives x^2 = y^2
modulo n, and about every second time gcd(x - y, n) is a proper divisor.
"""

import bisect
import itertools
import math
import random
from collections import Counter
from collections.abc import Iterator
from typing import TypeAlias

import symcore as sc
from symcore_factor import ecm, rho
from symcore_integers import ZZ, IntegerRing
from symcore_integers.sieve import primes_below

Relation: TypeAlias = tuple[int, list[int]]
"""A residue whose square is the product of some factors, which are -1 or primes."""

_MULTIPLIERS = (1, 3, 5, 7, 11, 13, 15, 17, 19, 21, 23, 29, 31, 33, 35, 37, 39, 41, 43, 47)
_LEAST_BITS, _WORTHWHILE_BITS = 80, 100
_LARGE = 40  # times the largest prime of the base: a relation may have one prime up to this
_FACTOR_BITS = 11  # of each prime of a
_RADIUS = 1 << 15


def _bound(n: int) -> int:
    return round(2 ** (4.2 + 0.063 * n.bit_length()))


def _products(n: int) -> int:
    """Estimate the work, in the products that the limit `steps` counts."""
    return 1 << 7 + n.bit_length() // 9


def _multiplier(n: int) -> int:
    """Choose the multiple of n that suits the most small primes, as Knuth and Schroeppel do."""
    primes = primes_below(200)[1:]

    def gain(k: int) -> float:
        multiple = k * n
        odd = (
            math.log2(p) * (2 / (p - 1) if k % p else 1 / p)
            for p in primes
            if pow(multiple % p, p // 2, p) <= 1
        )
        return sum(odd) + {1: 2, 5: 1}.get(multiple % 8, 0.5) - math.log2(k) / 2

    return max(_MULTIPLIERS, key=gain)


def _square_root(square: int, p: int) -> int:
    """If x^2 - x + q is irreducible, then x^(p + 1) = q, as Cipolla saw. Try q = square t^2."""
    if p % 4 == 3 or not square:
        return pow(square, (p + 1) // 4, p)
    t = next(t for t in range(1, p) if pow(1 - 4 * square * t * t, p // 2, p) == p - 1)
    trace: int = sc.dispatch("lucas_sequences", ZZ)(p, square * t * t % p, (p + 1) // 2)[1]
    return trace * pow(2 * t, -1, p) % p


def _leading_factors(primes: list[int], target: int) -> Iterator[list[int]]:
    """Yield new sets of primes with a product near the target, which keeps the values least."""
    size = min(_FACTOR_BITS, math.log2(primes[-1]) - 1)
    count = math.ceil(math.log2(target) / size)
    middle, rng, seen = bisect.bisect(primes, target ** (1 / count)), random.Random(0), set()
    for attempt in itertools.count():
        width = 2 * count + math.isqrt(attempt)
        chosen = rng.sample(primes[max(middle - width, 0) : middle + width], count - 1)
        last = primes[min(bisect.bisect(primes, target // math.prod(chosen)), len(primes) - 1)]
        if last not in chosen and (key := frozenset([*chosen, last])) not in seen:
            seen.add(key)
            yield [*chosen, last]


def _smooth_values(multiple: int, primes: list[int]) -> Iterator[tuple[Relation, int]]:
    """Yield relations that lack one factor: 1, or a prime not far beyond the others."""
    roots = [_square_root(multiple % p, p) for p in primes]
    root_of = {p: t for p, t in zip(primes, roots, strict=True) if t}
    radius, large = min(_RADIUS, 8 * primes[-1]), _LARGE * primes[-1]
    slack = multiple.bit_length() // 20  # for small primes, and values far below the largest
    threshold = (radius * math.isqrt(multiple) // large).bit_length() - slack
    for leading in _leading_factors(list(root_of), math.isqrt(2 * multiple) // radius):
        # Each term is a root of N modulo one prime of a, and 0 modulo the others.
        a = math.prod(leading)
        terms = [a // q * (root_of[q] * pow(a // q, -1, q) % q) for q in leading]
        bs = [sum(terms)]
        for term in terms[:-1]:
            bs += [b - 2 * term for b in bs]
        for mask, x, places in sc.dispatch("sieve", ZZ)(primes, roots, a, terms, radius, threshold):
            u = a * x + bs[mask]
            value = (u * u - multiple) // a
            rest, factors = abs(value), leading + [-1] * (value < 0)
            for p in (2, *leading, *map(primes.__getitem__, places)):
                while rest % p == 0:
                    rest //= p
                    factors.append(p)
            if rest < large:
                yield (u, factors), rest


def _relations(multiple: int, primes: list[int]) -> Iterator[Relation]:
    """Two relations that lack the same prime make a whole one, which has its square."""
    waiting: dict[int, Relation] = {}
    for (u, factors), rest in _smooth_values(multiple, primes):
        if rest == 1:
            yield u, factors
        elif (other := waiting.setdefault(rest, (u, factors)))[0] != u:
            yield u * other[0], [*factors, *other[1], rest, rest]


@sc.algorithm(
    "proper_divisor",
    "quadratic-sieve",
    IntegerRing,
    invalid_on=lambda _, n: None if n >> _LEAST_BITS else f"needs {_LEAST_BITS} bits",
    from_size=None,
    cost="exp(√(log n log log n)) steps",
)
def quadratic_sieve(_: IntegerRing, n: int) -> int:
    """Eliminate modulo 2 as the relations come. A row's low bits record which ones it combines."""
    if _products(n) > sc.current_limits().steps:
        raise rho.gave_up(n, "the quadratic sieve")
    multiple = _multiplier(n) * n
    primes = [p for p in primes_below(_bound(n))[1:] if pow(multiple % p, p // 2, p) <= 1]
    if divisor := next((p for p in primes if n % p == 0), None):
        return divisor
    width = len(primes) + 3
    columns = {p: 1 << k for k, p in enumerate([-1, 2, *primes], width)}
    kept: list[Relation] = []
    pivots: dict[int, int] = {}
    for relation in _relations(multiple, primes):
        row = 1 << len(kept)
        for p in relation[1]:
            row ^= columns.get(p, 0)
        while pivot := pivots.get(row.bit_length()):
            row ^= pivot
        if row >> width:
            pivots[row.bit_length()] = row
            kept.append(relation)
            continue
        x, exponents = 1, Counter[int]()
        for u, factors in itertools.compress([*kept, relation], map(int, f"{row:b}"[::-1])):
            x = x * u % n
            exponents.update(factors)
        y = math.prod(pow(p, e // 2, n) for p, e in exponents.items())
        if 1 < (divisor := math.gcd(x - y, n)) < n:
            return divisor
    raise AssertionError("there is no end of relations")


def _poor_choice(_: IntegerRing, n: int) -> str | None:
    if n.bit_length() < _WORTHWHILE_BITS:
        return "gains nothing on a short number"
    return "would pass the limit on steps" if _products(n) > sc.current_limits().steps else None


@sc.algorithm(
    "proper_divisor",
    "ecm-then-sieve",
    IntegerRing,
    invalid_on=quadratic_sieve.invalid_on,
    declines=_poor_choice,
    from_size=2,
    priority=20,
    cost="the less of the two",
)
def ecm_then_sieve(ring: IntegerRing, n: int) -> int:
    """Look for a small prime first, with a part of the work that the sieve would take."""
    return ecm.search(n, _products(n) // 3) or int(quadratic_sieve.run(ring, n))
