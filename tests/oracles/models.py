"""Each of our polynomial rings beside python-flint's, with coefficients as plain numbers."""

import math
from fractions import Fraction

import flint

import symcore as sc


class Integers:
    """ZZ[x]. It is the base of the other models."""

    is_field, modulus = False, 0

    def __init__(self, bits):
        self.name, self.top, self.ring = f"ZZ-{bits}", 2**bits - 1, sc.ZZ["x"]

    def number(self, rng):
        return rng.randint(-self.top, self.top)

    def unit(self, rng):
        return rng.choice([1, -1])

    def theirs(self, numbers):
        return flint.fmpz_poly(numbers)

    def their_numbers(self, f):
        return [int(c) for c in f.coeffs()]

    def their_scalar(self, number):
        return self.theirs([number])[0]

    def ours(self, numbers):
        return self.ring.base.vectors.pack([self.ring.base(n).value for n in numbers])

    def our_numbers(self, vector):
        return list(vector)

    def numbers(self, rng, length, *, unit_lead=False):
        """Draw a polynomial: random, all-maximal, or mostly zeros."""
        style = rng.choice(["random", "random", "maximal", "sparse"])
        numbers = [self.top if style == "maximal" else self.number(rng) for _ in range(length)]
        if style == "sparse":
            numbers = [n * (rng.random() < 0.2) for n in numbers]
        if numbers and (unit_lead or not numbers[-1]):
            numbers[-1] = self.unit(rng)
        return numbers


class Rationals(Integers):
    is_field = True

    def __init__(self):
        self.name, self.top, self.ring = "QQ", Fraction(-255, 7), sc.QQ["x"]

    def number(self, rng):
        return Fraction(rng.randint(-99, 99), rng.randint(1, 6))

    def unit(self, rng):
        return self.number(rng) or 1

    def theirs(self, numbers):
        return flint.fmpq_poly([flint.fmpq(n.numerator, n.denominator) for n in numbers])

    def their_numbers(self, f):
        return [Fraction(int(c.p), int(c.q)) for c in f.coeffs()]


class Residues(Integers):
    def __init__(self, name):
        self.name, self.ring = name, sc.ring(f"{name}[x]")
        self.modulus, self.is_field = self.ring.base.modulus, name.startswith("GF")
        self.top, self.theirs = self.modulus - 1, flint.fmpz_mod_poly_ctx(self.modulus)

    def number(self, rng):
        return rng.randrange(self.modulus)

    def unit(self, rng):
        return next(
            n for n in iter(lambda: self.number(rng), None) if math.gcd(n, self.modulus) == 1
        )


RESIDUES = [
    *("GF(2)", "GF(3)", "Zmod(12)", "GF(257)", "GF(998244353)", "GF(10^9+7)", "GF(2^61-1)"),
    *("GF(2^64-2^32+1)", "Zmod(2^64)", "Zmod(6^30)", "GF(2^255-19)"),
]
MODELS = [Integers(3), Integers(130), Rationals(), *map(Residues, RESIDUES)]
