"""Arithmetic modulo one polynomial over a finite field, with the powers of the Frobenius map."""

import math
from functools import partial
from typing import Any

import symcore as sc
from symcore_factor.residues import Map, Residues
from symcore_polynomials import DensePolynomialRing
from symcore_polynomials.dense import Vector


class Modulus:
    """A polynomial f of positive degree. Operands and results are remainders modulo f."""

    def __init__(self, ring: DensePolynomialRing, f: Vector) -> None:
        field: Any = ring.base
        self.ring, self.f, self.degree, self.q = ring, f, len(f) - 1, field.order
        self.x = self.reduce(ring.shift(ring.one, 1))
        self._once: Map | None = None

    @sc.cached
    def _residues(self) -> Residues:
        return sc.dispatch("modular_arithmetic", self.ring)(self.f)  # type: ignore[no-any-return]

    def reduce(self, a: Vector) -> Vector:
        """Return the remainder of any polynomial."""
        return a if len(a) <= self.degree else self._residues.reduce(a)

    def mul(self, a: Vector, b: Vector) -> Vector:
        """Return a b."""
        return self._residues.mul(a, b)

    def power(self, a: Vector, exponent: int) -> Vector:
        """Return a^exponent, for an exponent from 1 up."""
        return self._residues.pow(a, exponent)

    @sc.cached
    def x_to_the_q(self) -> Vector:
        """The image of x under the Frobenius map."""
        return self.power(self.x, self.q)

    def frobenius(self, k: int, image: Vector, uses: int) -> Map:
        """Return the map a -> a^(q^k), given its image of x, to be used about so many times.

        It fixes the coefficients, so it is also a -> a(image), whose cost does not grow with q^k.
        """
        residues = self._residues
        powering = k * (self.q.bit_length() + self.q.bit_count() - 2)
        making, composing = residues.composition_cost(image, uses)
        repeating = math.inf
        if k > 1 and (self._once or self.q < self.degree):  # then x^q is at hand
            first, each = residues.composition_cost(
                image if self._once else self.x_to_the_q, k * uses
            )
            repeating = k * each + (0 if self._once else first / uses)
        if (least := min(powering, repeating, making / uses + composing)) == powering:
            exponent = self.q**k
            return lambda a: residues.pow(a, exponent)
        if least == repeating:
            self._once = self._once or residues.composition(self.x_to_the_q, k * uses)
            return partial(_repeat, self._once, k)
        compose = residues.composition(image, uses)
        if k == 1:
            self._once = compose
        return compose


def _repeat(step: Map, times: int, a: Vector) -> Vector:
    for _ in range(times):
        a = step(a)
    return a
