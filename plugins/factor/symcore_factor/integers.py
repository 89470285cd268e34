"""The prime factors of an integer, by trial division and Pollard's rho method.

The sequence x -> x^2 + c cycles modulo a prime factor p after about √p steps, and a gcd shows it.
The steps are rationed, so a number with two large factors is refused in seconds.
"""

import math
from collections import Counter

import symcore as sc
from symcore_integers import IntegerRing, is_prime, prime_power

_TRIAL_LIMIT = 1 << 12
_MOST_STEPS = 1 << 23  # for a number of a few words; it finds primes of about 12 digits
_STEPS_PER_GCD = 128


@sc.algorithm("is_irreducible", "primality", IntegerRing, cost="one primality test")
def _is_irreducible(_: IntegerRing, n: int) -> bool:
    return is_prime(abs(n))


@sc.algorithm("factor", "pollard-rho", IntegerRing, cost="O(√p) for the second largest prime p")
def pollard_rho(ring: IntegerRing, n: int) -> tuple[int, list[tuple[int, int]]]:
    """Return the sign, and the primes in rising order with their exponents."""
    exponents, rest = Counter[int](), abs(n)
    for p in range(2, min(_TRIAL_LIMIT, rest)):
        if rest % p == 0:
            rest, exponents[p] = _remove(ring, rest, p)
    while rest > 1:
        sc.check_limit("modulus_bits", rest.bit_length())
        divisor = rest
        while not (found := prime_power(divisor)):
            divisor = _proper_divisor(ring, divisor)
        rest, exponents[found[0]] = _remove(ring, rest, found[0])
    return ring.normal_unit(n), sorted(exponents.items())


def _remove(ring: IntegerRing, n: int, p: int) -> tuple[int, int]:
    """Return n / p^k and k, for the largest k. Squaring p keeps a large k cheap."""
    quotient, remainder = ring.divrem(n, p)
    if remainder:
        return n, 0
    n, pairs = _remove(ring, quotient, ring.mul(p, p))
    quotient, remainder = ring.divrem(n, p)
    return (n, 2 * pairs + 1) if remainder else (quotient, 2 * pairs + 2)


def _proper_divisor(ring: IntegerRing, n: int) -> int:
    """Compare each term with the last one whose index is a power of 2, as Brent does."""
    most_steps = _MOST_STEPS // (1 + (n.bit_length() // 200) ** 2)
    c, steps_per_gcd = 1, _STEPS_PER_GCD
    while True:
        x = anchor = product = 2
        for step in range(1, most_steps + 1):
            x = (x * x + c) % n
            product = product * (x - anchor) % n
            if step % steps_per_gcd == 0 and (divisor := math.gcd(product, n)) > 1:
                break
            if step & (step - 1) == 0:
                anchor = x
        else:
            raise sc.NoAlgorithmError(
                f"cannot split {ring.describe(n)}: it is composite, "
                "but its prime factors are too large for Pollard's rho method"
            )
        if divisor < n:
            return min(divisor, n // divisor)
        c, steps_per_gcd = c + 1, 1  # all primes showed at once, so look more closely


ALGORITHMS = (_is_irreducible, pollard_rho)
