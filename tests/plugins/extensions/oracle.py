"""Any tower of quotients and polynomial rings, as FLINT's polynomials in many variables."""

from fractions import Fraction

import flint

import symcore as sc


def draw(ring, rng, bits=4):
    return ring.element(ring.sample(rng, bits))


def draw_polynomial(ring, rng, length, bits=4):
    """Draw a monic polynomial."""
    return ring([*(draw(ring.base, rng, bits) for _ in range(length - 1)), 1])


class Tower:
    """The outermost generator comes first in lex order, so each modulus leads with its power."""

    def __init__(self, ring):
        self.floors = []
        while isinstance(ring, sc.Algebra):
            self.floors.append(ring)
            ring = ring.base
        self.modulus = ring.characteristic
        self.context = flint.fmpq_mpoly_ctx.get(("v", len(self.floors)), "lex")
        self.relations = [
            self.carry(floor.modulus, depth)
            for depth, floor in enumerate(self.floors)
            if isinstance(floor, sc.QuotientRing)
        ]

    def carry(self, a, depth=0):
        return self.context.from_dict(
            {(0,) * depth + key: c for key, c in self._terms(a, len(self.floors) - depth)}
        )

    def _terms(self, a, floors):
        if not floors:
            number = Fraction(a.ring.to_number(a.value))
            return [((), flint.fmpq(number.numerator, number.denominator))]
        coefficients = enumerate(a.coeffs())
        return [((k, *key), n) for k, c in coefficients for key, n in self._terms(c, floors - 1)]

    def reduce(self, f):
        for relation in self.relations:
            f %= relation
        if not self.modulus:
            return f
        return self.context.from_dict({key: int(c.p) % self.modulus for key, c in f.terms()})

    def product(self, a, b):
        return self.reduce(self.carry(a) * self.carry(b))


class FlintField:
    """GF(p^k) with the same modulus, and its polynomials."""

    def __init__(self, field):
        modulus = list(map(int, field.modulus.coeffs()))
        self.context = flint.fq_default_ctx(
            modulus=flint.fmpz_mod_poly_ctx(field.characteristic)(modulus)
        )
        self.polynomials = flint.fq_default_poly_ctx(self.context)

    def scalar(self, a):
        return self.context(list(map(int, a.coeffs())))

    def polynomial(self, f):
        return self.polynomials(list(map(self.scalar, f.coeffs())))
