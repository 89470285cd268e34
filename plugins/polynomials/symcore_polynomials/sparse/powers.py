"""Powers of sparse polynomials.

Squaring multiplies two long polynomials, which is wasteful where few of their products coincide.
There the binomial theorem is better. In prime characteristic p, the p-th power of a sum is the sum
of the p-th powers, so only the base-p digits of the exponent cost anything.
"""

import math
from collections.abc import Callable, Iterator
from typing import Any

import symcore as sc

_LONGEST_BINOMIAL_ROW = 4096  # in characteristic n, a longer row is mostly wasted digits
_MOST_COINCIDENCES = 4
_TRIAL_DIVISION_LIMIT = 2**24


def power(ring: Any, a: Any, n: int) -> Any:
    """Return a^n for n > 0."""
    prime = _frobenius_prime(ring.base, n)
    if prime is None:
        return _plain_power(ring, a, n)
    factors = [
        ring.raise_terms(_plain_power(ring, a, digit), prime**place)
        for place, digit in _digits(n, prime)
    ]
    return sc.fold_balanced(ring.mul, factors)


def count_terms(base: sc.Ring, bound: Callable[[int], int], n: int) -> int:
    """Bound the terms of an n-th power, given a `bound(n)` that holds over any ring."""
    count, most = 1, bound(n)
    prime = _frobenius_prime(base, n)
    for _, digit in _digits(n, prime) if prime else [(0, n)]:
        count *= bound(digit)
        if count >= most:
            break
    return min(count, most)


def _frobenius_prime(base: sc.Ring, n: int) -> int | None:
    """Return the characteristic, if it is known to be a prime and is at most n."""
    p = base.characteristic
    if not p or p > n:
        return None
    small_prime = p < _TRIAL_DIVISION_LIMIT and sc.prime_divisors(p) == [p]
    return p if small_prime or isinstance(base, sc.IntegralDomain) else None


def _digits(n: int, radix: int, place: int = 0) -> Iterator[tuple[int, int]]:
    """Yield the places and values of the digits that are not 0, halving n to skip long gaps."""
    if n >= radix:
        half = max(n.bit_length() // (2 * radix.bit_length()), 1)
        high, low = divmod(n, radix**half)
        yield from _digits(low, radix, place)
        yield from _digits(high, radix, place + half)
    elif n:
        yield place, n


def _plain_power(ring: Any, a: Any, n: int) -> Any:
    binomial = n > 2 and ring.is_exact and (n <= _LONGEST_BINOMIAL_ROW or ring.characteristic == 0)
    if binomial:
        products = math.comb(ring.length(a) + n - 1, n)
        binomial = products <= _MOST_COINCIDENCES * ring.power_terms(ring.columns(a)[0], n)
    return _by_binomials(ring, a, n) if binomial else sc.power(ring.mul, a, n)


def _by_binomials(ring: Any, a: Any, n: int) -> Any:
    """With a = lead + rest, add up C(n, k) lead^(n - k) rest^k."""
    lead = ring.assemble(a[0], a[1][-1:], a[2][-1:])
    rest = ring.assemble(a[0], a[1][:-1], a[2][:-1])
    parts, rest_power, binomial = [], ring.one, 1
    for k in range(n):
        parts.append(ring.mul(ring.mul_int(ring.raise_terms(lead, n - k), binomial), rest_power))
        rest_power, binomial = ring.mul(rest_power, rest), binomial * (n - k) // (k + 1)
    return sc.fold_balanced(ring.add, [*parts, rest_power])
