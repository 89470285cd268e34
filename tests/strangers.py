"""Rings as a user would write them."""

import attrs

import symcore as sc


@attrs.frozen
class Dual(sc.Ring):
    """Pairs (a, b) for a + b e, where e^2 = 0: the four required methods and no more."""

    modulus: int = 0

    def _reduce(self, *parts):
        return tuple(part % self.modulus for part in parts) if self.modulus else parts

    def from_int(self, n):
        return self._reduce(n, 0)

    def add(self, a, b):
        return self._reduce(a[0] + b[0], a[1] + b[1])

    def neg(self, a):
        return self._reduce(-a[0], -a[1])

    def mul(self, a, b):
        return self._reduce(a[0] * b[0], a[0] * b[1] + a[1] * b[0])


@attrs.frozen
class PlainIntegers(sc.EuclideanDomain):
    """The integers, with no ability that the framework could recognise them by."""

    def from_int(self, n):
        return n

    def add(self, a, b):
        return a + b

    def neg(self, a):
        return -a

    def mul(self, a, b):
        return a * b

    def divrem(self, a, b):
        return divmod(a, b)

    def euclidean_size(self, a):
        return abs(a)

    def format(self, a):
        return str(a)

    def sample(self, rng, size):
        return rng.randint(-(2**size), 2**size)
