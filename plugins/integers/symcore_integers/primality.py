"""The Baillie-PSW test. It is proven below 2^64, and no composite is known to pass it."""

import itertools
import math

import symcore as sc
from symcore_integers.integers import ZZ, IntegerRing

_TRIAL_BITS = 8
_SMALL_PRIMES = [p for p in range(2, 1 << _TRIAL_BITS) if sc.prime_divisors(p) == [p]]


def is_prime(n: object, *, algorithm: str | sc.Algorithm | None = None) -> bool:
    """Tell whether an integer is a positive prime."""
    return bool(sc.dispatch("is_prime", ZZ, algorithm)(sc.as_integer(n, "a prime")))


def prime_power(n: int) -> tuple[int, int] | None:
    """Return (p, k) if n is the power p^k of a prime with k > 0, or else None."""
    n = sc.as_integer(n, "a prime power")
    if n <= 1:
        return None
    if p := next((p for p in _SMALL_PRIMES if n % p == 0), None):
        k = round(math.log(n, p))
        return (p, k) if p**k == n else None
    if is_prime(n):
        return n, 1
    for k in filter(is_prime, range(2, n.bit_length() // _TRIAL_BITS + 1)):
        if (root := _integer_root(n, k)) ** k == n:
            found = prime_power(root)
            return (found[0], found[1] * k) if found else None
    return None


@sc.algorithm("is_prime", "baillie-psw", IntegerRing, cost="O(n) modular products")
def baillie_psw(_: IntegerRing, n: int) -> bool:
    """Try small divisors, then a strong test to base 2, then a strong Lucas test."""
    if n <= 1 or any(n % p == 0 for p in _SMALL_PRIMES):
        return n in _SMALL_PRIMES
    return n < 1 << 2 * _TRIAL_BITS or (_is_strong_probable_prime(n) and _is_strong_lucas(n))


def _odd_part(n: int) -> tuple[int, int]:
    twos = (n & -n).bit_length() - 1
    return n >> twos, twos


def _is_strong_probable_prime(n: int) -> bool:
    odd, twos = _odd_part(n - 1)
    x = pow(2, odd, n)
    squares = itertools.accumulate(range(twos - 1), lambda y, _: y * y % n, initial=x)
    return x == 1 or n - 1 in squares


def _is_strong_lucas(n: int) -> bool:
    if math.isqrt(n) ** 2 == n:  # a square has no discriminant to offer
        return False
    # Selfridge's parameters: the first of 5, -7, 9, ... that is no square, and P = 1.
    candidates = (d if d % 4 == 1 else -d for d in itertools.count(5, 2))
    discriminant = next(d for d in candidates if _jacobi(d, n) != 1)
    if math.gcd(discriminant, n) > 1:
        return False
    q, half = (1 - discriminant) // 4, (n + 1) // 2
    odd, twos = _odd_part(n + 1)
    u, v, q_power = 1, 1, q
    for bit in bin(odd)[3:]:
        u, v, q_power = u * v % n, (v * v - 2 * q_power) % n, q_power * q_power % n
        if bit == "1":
            u, v, q_power = (u + v) * half % n, (discriminant * u + v) * half % n, q_power * q % n
    for _ in range(twos):
        if u == 0 or v == 0:
            return True
        v, q_power = (v * v - 2 * q_power) % n, q_power * q_power % n
    return False


def _jacobi(a: int, n: int) -> int:
    sign = 1
    while a := a % n:
        a, twos = _odd_part(a)
        if (twos % 2 == 1 and n % 8 in (3, 5)) != (a & n & 2 != 0):
            sign = -sign
        a, n = n, a
    return sign if n == 1 else 0


def _integer_root(n: int, k: int) -> int:
    """Return the floor of the k-th root, by Newton's iteration from above."""
    root = 1 << -(-n.bit_length() // k)
    while (smaller := ((k - 1) * root + n // root ** (k - 1)) // k) < root:
        root = smaller
    return root


OPERATION = sc.Operation("is_prime", function=is_prime, arguments=("integer",))
