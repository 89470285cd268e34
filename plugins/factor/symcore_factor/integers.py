"""The prime factors of an integer: trial division, and then splitting what is left."""

import math
from collections import Counter
from collections.abc import Callable
from functools import cache

import symcore as sc
from symcore_factor import curves, ecm, quadratic_sieve, rho, sieving
from symcore_integers import ZZ, IntegerRing, is_prime
from symcore_integers.powers import perfect_power
from symcore_integers.sieve import primes_below

_TRIAL_BITS = 12
_LONGEST_POWER = 32  # times the limit on the bits of a prime


@sc.algorithm("is_irreducible", "primality", IntegerRing, cost="one primality test")
def _is_irreducible(_: IntegerRing, n: int) -> bool:
    return is_prime(abs(n))


@sc.algorithm(
    "factor", "splitting", IntegerRing, priority=10, cost="one proper divisor for each large prime"
)
def _by_any_divisors(ring: IntegerRing, n: int) -> tuple[int, list[tuple[int, int]]]:
    return _factor(n, sc.dispatch("proper_divisor", ring))


def _only_by(divisor: sc.Algorithm) -> sc.Algorithm:
    def run(ring: IntegerRing, n: int) -> tuple[int, list[tuple[int, int]]]:
        return _factor(n, sc.dispatch("proper_divisor", ring, divisor.name))

    cost = f"{divisor.cost}, where p is the second largest prime"
    return sc.Algorithm("factor", divisor.name, IntegerRing, run, cost=cost)


def _factor(n: int, divisor_of: Callable[[int], int]) -> tuple[int, list[tuple[int, int]]]:
    """Return the sign, and the primes in rising order with their exponents."""
    exponents, rest = Counter[int](), abs(n)
    for p in _small_primes(rest):
        rest, exponents[p] = _remove(rest, p)
    pending, is_prime = [(rest, 1)], sc.dispatch("is_prime", ZZ)
    while pending:
        rest, times = pending.pop()
        if rest.bit_length() > 2 * _TRIAL_BITS:
            if rest.bit_length() <= _LONGEST_POWER * sc.current_limits().modulus_bits:
                rest, power = perfect_power(rest, _TRIAL_BITS)
                times *= power
            sc.check_limit("modulus_bits", rest.bit_length())
            if not is_prime(rest):
                pending += [(part, times * k) for part, k in _coprime(rest, divisor_of(rest))]
                continue
        if rest > 1:
            exponents[rest] += times
    return ZZ.normal_unit(n), sorted(exponents.items())


@cache
def _trial_primes() -> tuple[list[int], int]:
    primes = primes_below(1 << _TRIAL_BITS)
    return primes, math.prod(primes)


def _small_primes(n: int) -> list[int]:
    """One gcd finds their product, which is short."""
    (primes, primorial), found = _trial_primes(), []
    product = math.gcd(n, primorial)
    for p in primes:
        if p * p > product:
            break
        if product % p == 0:
            found.append(p)
            product //= p
    return [*found, product] if product > 1 else found


def _coprime(n: int, divisor: int) -> list[tuple[int, int]]:
    """Write n as a product of powers of coprime parts, so that no prime has to be found twice."""
    parts: list[tuple[int, int]] = []
    pending = [(divisor, 1), (n // divisor, 1)]
    while pending:
        a, i = pending.pop()
        if shared := next((pair for pair in parts if math.gcd(a, pair[0]) > 1), None):
            parts.remove(shared)
            (b, j), common = shared, math.gcd(a, shared[0])
            (a, s), (b, t) = _remove(a, common), _remove(b, common)
            pending += [(a, i), (b, j), (common, s * i + t * j)]
        elif a > 1:
            parts.append((a, i))
    return parts


def _remove(n: int, p: int) -> tuple[int, int]:
    """Return n / p^k and k, for the largest k. Squaring p keeps a large k cheap."""
    quotient, remainder = ZZ.divrem(n, p)
    if remainder:
        return n, 0
    n, pairs = _remove(quotient, ZZ.mul(p, p))
    quotient, remainder = ZZ.divrem(n, p)
    return (n, 2 * pairs + 1) if remainder else (quotient, 2 * pairs + 2)


OPERATIONS = (
    # (n): any divisor but 1 and n, of a composite n without small primes that is no perfect power.
    sc.Operation("proper_divisor", arguments=("integer",)),
    curves.OPERATION,
    sieving.OPERATION,
)
ALGORITHMS = (
    *(_is_irreducible, _by_any_divisors, _only_by(rho.pollard_rho), _only_by(ecm.lenstra)),
    *(rho.pollard_rho, ecm.lenstra, curves.on_vectors),
    *(quadratic_sieve.quadratic_sieve, quadratic_sieve.ecm_then_sieve, sieving.by_slices),
)
