"""The Gaussian integers. The raw value of u + v i is the pair (u, v) of `int`."""

import math
from math import floor
from typing import Any

import symcore as sc
from symcore_extensions.images import InheritedImages
from symcore_extensions.quadratic import Pair, QuadraticRing
from symcore_integers import ZZ
from symcore_modular import PrimeField

_UNITS = ((1, 0), (0, 1), (-1, 0), (0, -1))
_FLOAT_BITS = 1000
_SHORT_BITS = 4096  # below this, Python's own products are as good as any


class GaussianIntegers(QuadraticRing, sc.EuclideanDomain, InheritedImages):
    """ZZ[i], which is Euclidean because every complex number is within 1 of a lattice point."""

    __slots__ = ()

    @property
    def units(self) -> tuple[Any, ...]:
        """The elements 1, i, -1 and -i."""
        return tuple(map(self.element, _UNITS))

    def add(self, a: Pair, b: Pair, /) -> Pair:
        return a[0] + b[0], a[1] + b[1]

    def sub(self, a: Pair, b: Pair, /) -> Pair:
        return a[0] - b[0], a[1] - b[1]

    def mul(self, a: Pair, b: Pair, /) -> Pair:
        (u, v), (s, t) = a, b
        if u.bit_length() + v.bit_length() > _SHORT_BITS:
            return super().mul(a, b)
        return u * s - v * t, u * t + v * s

    def conjugate(self, a: Pair, /) -> Pair:
        return a[0], -a[1]

    def euclidean_size(self, a: Pair, /) -> int:
        """Return the norm."""
        return int(self.norm(a))

    def divrem(self, a: Pair, b: Pair, /) -> tuple[Pair, Pair]:
        """Round both parts of a / b, halves upwards. The remainder has at most half of b's norm."""
        (u, v), (s, t) = a, b
        if (abs(u) | abs(v)).bit_length() <= _SHORT_BITS:  # the same as below, without the calls
            norm = s * s + t * t
            x = (2 * (u * s + v * t) + norm) // (2 * norm)
            y = (2 * (v * s - u * t) + norm) // (2 * norm)
            return (x, y), (u - x * s + y * t, v - x * t - y * s)
        norm, (u, v) = self.norm(b), self.mul(a, self.conjugate(b))
        quotient = ZZ.divrem(2 * u + norm, 2 * norm)[0], ZZ.divrem(2 * v + norm, 2 * norm)[0]
        return quotient, self.sub(a, self.mul(quotient, b))

    def exact_div(self, a: Pair, b: Pair, /) -> Any:
        return sc.EuclideanDomain.exact_div(self, a, b)

    def is_unit(self, a: Pair, /) -> bool:
        return a in _UNITS

    def normal_unit(self, a: Pair, /) -> Pair:
        """Return the unit that turns a into the first quadrant: real part > 0, imaginary >= 0."""
        u, v = a
        if v > 0 >= u:
            return 0, -1
        if v < 0 <= u:
            return 0, 1
        return (-1, 0) if u < 0 else (1, 0)


def _long(_: GaussianIntegers, a: Pair, b: Pair) -> str | None:
    is_long = (abs(a[0]) | abs(a[1]) | abs(b[0]) | abs(b[1])).bit_length() > _FLOAT_BITS
    return f"needs parts below 2^{_FLOAT_BITS}" if is_long else None


@sc.algorithm(
    "gcd", "float-quotients", GaussianIntegers, invalid_on=_long, priority=40, cost="O(n^2)"
)
def gcd(ring: GaussianIntegers, a: Pair, b: Pair) -> Pair:
    """Run Euclid's algorithm. Any quotient keeps the gcd, so a rounded one is good enough."""
    (u, v), (s, t) = a, b
    while s or t:
        quotient = (u + v * 1j) / (s + t * 1j) + (0.5 + 0.5j)
        x, y = floor(quotient.real), floor(quotient.imag)
        u, v, s, t = s, t, u - x * s + y * t, v - x * t - y * s
    return ring.normalize((u, v))  # type: ignore[no-any-return]


@sc.algorithm("is_irreducible", "norm", GaussianIntegers, cost="one primality test")
def is_irreducible(ring: GaussianIntegers, a: Pair) -> bool:
    """Off the axes, the norm must be a prime. On them lie the primes 4k + 3, which do not split."""
    is_prime, (u, v) = sc.dispatch("is_prime", ZZ), a
    if u and v:
        return bool(is_prime(ring.norm(a)))
    return abs(u + v) % 4 == 3 and bool(is_prime(abs(u + v)))


def _lacks_help(ring: GaussianIntegers) -> str | None:
    helped = sc.can_compute("factor", ZZ) and sc.can_compute("gcd", ring)
    return None if helped else "needs gcd, and factor for integers"


@sc.algorithm(
    "factor", "norm", GaussianIntegers, invalid_for=_lacks_help, cost="one factoring of the norm"
)
def factor(ring: GaussianIntegers, a: Pair) -> tuple[Pair, list[tuple[Pair, int]]]:
    """Divide out the primes that lie above those of the norm. They come by norm and real part."""
    content, factors = math.gcd(*a), []
    integers = content, ring.norm((a[0] // content, a[1] // content))  # each is below the norm
    for p in {p for n in integers for p, _ in sc.dispatch("factor", ZZ)(n)[1]}:
        for prime in _primes_above(ring, p):
            a, count = _remove(ring, a, prime)
            factors += [(prime, count)] if count else []
    return a, sorted(factors, key=lambda pair: (ring.norm(pair[0]), pair[0]))


def _primes_above(ring: GaussianIntegers, p: int) -> set[Pair]:
    """A prime 4k + 1 has a square root r of -1, and splits as gcd(p, r + i) gcd(p, r - i)."""
    if p % 4 != 1:
        return {(1, 1) if p == 2 else (p, 0)}
    root = PrimeField(p).root_of_unity(4)
    return {sc.dispatch("gcd", ring)((p, 0), (root, sign)) for sign in (1, -1)}


def _remove(ring: GaussianIntegers, a: Pair, prime: Pair) -> tuple[Pair, int]:
    count = 0
    while ring.is_zero((division := ring.divrem(a, prime))[1]):
        a, count = division[0], count + 1
    return a, count
