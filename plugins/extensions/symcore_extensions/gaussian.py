"""The Gaussian integers. The raw value of u + v i is the pair (u, v) of `int`."""

from typing import Any

import symcore as sc
from symcore_extensions.quadratic import Pair, QuadraticRing
from symcore_integers import ZZ

_UNITS = ((1, 0), (0, 1), (-1, 0), (0, -1))
_SHORT_BITS = 4096  # below this, Python's own products are as good as any


class GaussianIntegers(QuadraticRing, sc.EuclideanDomain):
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


@sc.algorithm("is_irreducible", "norm", GaussianIntegers, cost="one primality test")
def is_irreducible(ring: GaussianIntegers, a: Pair) -> bool:
    """Off the axes, the norm must be a prime. On them lie the primes 4k + 3, which do not split."""
    is_prime, (u, v) = sc.dispatch("is_prime", ZZ), a
    if u and v:
        return bool(is_prime(ring.norm(a)))
    return abs(u + v) % 4 == 3 and bool(is_prime(abs(u + v)))
