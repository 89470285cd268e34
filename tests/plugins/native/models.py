"""Rings in plain Python, each beside its compiled twin. `raw` turns a model's value into ours."""

import operator
from functools import reduce
from itertools import zip_longest

from symcore_native import _kernels as kernels

AWKWARD_WORDS = (0, 1, 2**63, 2**64 - 2, 2**64 - 1)


class Model:
    def vector(self, values):
        return self.ours.pack([self.raw(c) for c in values])

    def sub(self, a, b):
        return self.add(a, self.neg(b))

    def dot(self, xs, ys):
        return reduce(self.add, map(self.mul, xs, ys), self.zero)

    def pow(self, a, n):
        return reduce(
            lambda x, bit: self.mul(self.mul(x, x), a if bit == "1" else self.one),
            f"{n:b}",
            self.one,
        )

    def trim(self, f):
        return list(f[: max((i + 1 for i, c in enumerate(f) if c != self.zero), default=0)])

    def plus(self, f, g):
        return [self.add(a, b) for a, b in zip_longest(f, g, fillvalue=self.zero)]

    def times(self, f, g):
        result = [self.zero] * (len(f) + len(g))
        for i, a in enumerate(f):
            for j, b in enumerate(g):
                result[i + j] = self.add(result[i + j], self.mul(a, b))
        return self.trim(result)

    def at(self, f, x):
        return reduce(lambda value, c: self.add(self.mul(value, x), c), f[::-1], self.zero)


class Residues(Model):
    zero, one = 0, 1

    def __init__(self, n):
        self.order, self.largest, self.ours = n, n - 1, kernels.residues(n)

    def raw(self, a):
        return a

    def draw(self, rng):
        """Half the values have limbs that carry as far as they can."""
        limbs = range(0, self.order.bit_length(), 64)
        if len(limbs) > 1 and rng.random() < 0.5:
            return sum(rng.choice(AWKWARD_WORDS) << shift for shift in limbs) % self.order
        return rng.randrange(self.order)

    def from_int(self, n):
        return n % self.order

    def add(self, a, b):
        return (a + b) % self.order

    def neg(self, a):
        return -a % self.order

    def mul(self, a, b):
        return a * b % self.order


class Bits(Model):
    """GF(2)[a]/(m), with the bits of an int for coefficients."""

    zero, one, add, neg = 0, 1, staticmethod(operator.xor), staticmethod(operator.pos)

    def __init__(self, modulus):
        self.modulus, self.degree = modulus, modulus.bit_length() - 1
        self.order, self.largest = 2**self.degree, 2**self.degree - 1
        storage = "index" if self.degree <= 16 else "remainder"
        self.ours = kernels.residues(2).extension(self._bits(modulus), storage)

    def _bits(self, a):
        return tuple(map(int, f"{a:b}"[::-1])) if a else ()

    def raw(self, a):
        return a if self.degree <= 16 else self._bits(a)

    def draw(self, rng):
        return rng.getrandbits(self.degree)

    def from_int(self, n):
        return n % 2

    def mul(self, a, b):
        total = 0
        for bit in f"{b:b}":
            total = total << 1 ^ (a if bit == "1" else 0)
            if total >> self.degree:
                total ^= self.modulus
        return total


class Extension(Model):
    """base[x]/(x^k + tail), with tuples of k coefficients."""

    def __init__(self, base, tail, storage="remainder"):
        self.base, self.tail, self.storage, k = base, tuple(tail), storage, len(tail)
        self.zero, self.largest, self.order = (base.zero,) * k, (base.largest,) * k, base.order**k
        self.one = self.from_int(1)
        self.ours = base.ours.extension(base.vector([*tail, base.one]), storage)

    def raw(self, a):
        base = self.base
        if self.storage == "index":
            return sum(base.raw(c) * base.order**j for j, c in enumerate(a))
        return tuple(map(base.raw, a if self.storage == "pair" else base.trim(a)))

    def draw(self, rng):
        return tuple(self.base.draw(rng) for _ in self.tail)

    def from_int(self, n):
        return (self.base.from_int(n), *self.zero[1:])

    def add(self, a, b):
        return tuple(map(self.base.add, a, b))

    def neg(self, a):
        return tuple(map(self.base.neg, a))

    def mul(self, a, b):
        base, k = self.base, len(a)
        f = base.plus(base.times(a, b), self.zero)
        while len(f) > k:
            top = f.pop()
            f[-k:] = [base.sub(c, base.mul(top, t)) for c, t in zip(f[-k:], self.tail, strict=True)]
        return tuple(f)
