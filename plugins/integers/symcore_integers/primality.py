"""The Baillie-PSW test. It is proven below 2^64, and no composite is known to pass it."""

import itertools
import math

import symcore as sc
from symcore_integers.integers import ZZ, IntegerRing
from symcore_integers.powers import perfect_power
from symcore_integers.sieve import primes_below

_TRIAL_BITS = 8
_SMALL_PRIMES = primes_below(1 << _TRIAL_BITS)
_PRIMORIAL = math.prod(_SMALL_PRIMES)


def is_prime(n: object, *, algorithm: str | sc.Algorithm | None = None) -> bool:
    """Tell whether an integer is a positive prime."""
    number = n if type(n) is int else sc.as_integer(n, "a prime")
    return bool(sc.dispatch("is_prime", ZZ, algorithm)(number))


def next_prime(n: object, *, algorithm: str | sc.Algorithm | None = None) -> int:
    """Return the least prime above an integer."""
    return int(sc.dispatch("next_prime", ZZ, algorithm)(sc.as_integer(n, "a bound")))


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
    root, k = perfect_power(n, _TRIAL_BITS)
    return (root, k) if k > 1 and is_prime(root) else None


@sc.algorithm("next_prime", "search", IntegerRing, cost="O(n) primality tests")
def _search(ring: IntegerRing, n: int) -> int:
    sc.check_limit("modulus_bits", max(n, 0).bit_length())
    odd = itertools.count(n + 1 | 1, 2)
    return 2 if n < 2 else next(filter(sc.dispatch("is_prime", ring), odd))


@sc.algorithm("is_prime", "baillie-psw", IntegerRing, cost="O(n) modular products")
def baillie_psw(_: IntegerRing, n: int) -> bool:
    """Try small divisors, then a strong test to base 2, then a strong Lucas test."""
    if n <= 1 or math.gcd(n, _PRIMORIAL) > 1:
        return n in _SMALL_PRIMES
    return n < 1 << 2 * _TRIAL_BITS or (_is_strong_probable_prime(n) and _is_strong_lucas(n))


def _odd_part(n: int) -> tuple[int, int]:
    twos = (n & -n).bit_length() - 1
    return n >> twos, twos


def _is_strong_probable_prime(n: int) -> bool:
    odd, twos = _odd_part(n - 1)
    x = sc.dispatch("pow_mod", ZZ)(2, odd, n)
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
    q = (1 - discriminant) // 4
    odd, twos = _odd_part(n + 1)
    u, v = sc.dispatch("lucas_sequences", ZZ)(n, q, odd)
    if u == 0:
        return True
    q_power = (v * v - discriminant * u * u) * pow(4, -1, n) % n
    for _ in range(twos):
        if v == 0:
            return True
        v, q_power = (v * v - 2 * q_power) % n, q_power * q_power % n
    return False


@sc.algorithm("lucas_sequences", "doubling", IntegerRing, cost="O(log k) modular products")
def _lucas_sequences(_: IntegerRing, n: int, q: int, k: int) -> tuple[int, int]:
    """Modulo x^2 - x + q, the power x^k is c + U_k x, and its trace is V_k = 2c + U_k."""
    c, u = 1, 0
    for bit in f"{k:b}":
        c, u = (c * c - q * u * u) % n, (2 * c + u) * u % n
        if bit == "1":
            c, u = -q * u, c + u
    return u % n, (2 * c + u) % n


def _jacobi(a: int, n: int) -> int:
    sign = 1
    while a := a % n:
        a, twos = _odd_part(a)
        if (twos % 2 == 1 and n % 8 in (3, 5)) != (a & n & 2 != 0):
            sign = -sign
        a, n = n, a
    return sign if n == 1 else 0


OPERATIONS = (
    sc.Operation("is_prime", function=is_prime, arguments=("integer",)),
    sc.Operation("next_prime", function=next_prime, arguments=("integer",)),
    # (n, q, k): U_k and V_k modulo n > 1, for the parameters P = 1 and Q = q.
    sc.Operation("lucas_sequences", arguments=("integer",)),
)
ALGORITHMS = (baillie_psw, _lucas_sequences, _search)
