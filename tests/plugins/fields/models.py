"""Fields to test in, and what brute force says of them."""

import attrs

import symcore as sc


@attrs.frozen
class Bare(sc.FiniteField):
    """A stranger's field with p^2 elements, for p = 3 mod 4: pairs, numbered in an odd way."""

    p: int

    @property
    def characteristic(self):
        return self.p

    @property
    def order(self):
        return self.p**2

    def from_int(self, n):
        return n % self.p, 0

    def add(self, a, b):
        return (a[0] + b[0]) % self.p, (a[1] + b[1]) % self.p

    def neg(self, a):
        return -a[0] % self.p, -a[1] % self.p

    def mul(self, a, b):
        return (a[0] * b[0] - a[1] * b[1]) % self.p, (a[0] * b[1] + a[1] * b[0]) % self.p

    def inverse(self, a):
        if a == self.zero:
            raise self.not_invertible(a)
        return self.pow(a, self.order - 2)

    def value_at(self, index):
        high, low = divmod(index, self.p)
        return (low + high * high) % self.p, high

    def index_of(self, a):
        return a[1] * self.p + (a[0] - a[1] * a[1]) % self.p


def tower():
    """Return GF(64), as a cubic extension of GF(4)."""
    return sc.extension(sc.GF(4)["b"]("b^3 + a"))


def small_fields():
    return [*map(sc.GF, (2, 3, 4, 9, 13, 17, 25, 27, 32, 37)), tower(), Bare(7)]


def outcome(function, *arguments, **options):
    """Return a result, or None where it is proved that there is none."""
    try:
        return function(*arguments, **options)
    except sc.NoSolutionError:
        return None


def least_roots(ring, n):
    """Map each n-th power to its first root."""
    return {x**n: x for x in reversed(list(ring.elements()))}


def least_exponents(base):
    """Map each power to its first exponent."""
    found, power = {}, base**0
    while power not in found:
        found[power], power = len(found), power * base
    return found
