"""Hensel lifting: from coprime factors modulo p to the factors modulo p^k that lie above them.

This is Newton's iteration, for a factor g in place of a root. If g divides f modulo m, and w is the
inverse of f' modulo g, then g + (w g' f mod g) divides f modulo m^2. As f mod g is a multiple of m,
all but that remainder is computed modulo m. A remainder tree makes a step O(M(n) log r).
"""

from collections.abc import Sequence
from functools import lru_cache
from typing import Any

import symcore as sc
from symcore_integers import ZZ
from symcore_modular import Zmod
from symcore_modular.kinship import sharing_estimates
from symcore_polynomials import DensePolynomialRing, polynomials_over
from symcore_polynomials.dense import Vector

_WORTH_A_TREE = 256  # the length of f


def image(ring: DensePolynomialRing, integers: Vector) -> Vector:
    """Map a polynomial with integer coefficients into a ring."""
    return ring.bulk.trim(ring.bulk.from_ints(integers))


@lru_cache(maxsize=256)
def modulo(p: int, exponent: int) -> DensePolynomialRing:
    """Return the polynomials modulo a prime power."""
    return sharing_estimates(polynomials_over(Zmod(p**exponent)))


class Hensel:
    """Some monic factors of a square-free polynomial modulo p, which can be lifted ever further."""

    def __init__(self, ring: DensePolynomialRing, factors: Sequence[Vector]) -> None:
        self.ring, self.factors, self.exponent = ring, list(factors), 1
        self.prime: Any = ring.characteristic
        self._inverses: list[Vector] = []  # each w, to at least half the precision

    def lift(self, f: Vector, exponent: int) -> None:
        """Go to p^exponent. The integers f have to be right modulo that."""
        if exponent > 2 * self.exponent:
            self.lift(f, (exponent + 1) // 2)
        if exponent <= self.exponent:
            return
        low, high, integers = self.ring, modulo(self.prime, exponent), ZZ.vectors
        m, multiply, divide = (
            self.prime**self.exponent,
            sc.dispatch("mul", low),
            sc.dispatch("divrem", low),
        )
        derivative, lifted = sc.dispatch("derivative", low), map(high.bulk.from_ints, self.factors)
        self._improve_inverses(derivative(image(low, f)))
        better = list(lifted)
        for i, rest in enumerate(_remainders(high, image(high, f), better)):
            g, error = self.factors[i], image(low, integers.exact_div(integers.from_ints(rest), m))
            step = divide(multiply(multiply(error, self._inverses[i]), derivative(g)), g)[1]
            better[i] = high.add(better[i], high.bulk.scale(high.bulk.from_ints(step), m))
        self.ring, self.factors, self.exponent = high, better, exponent

    def keep(self, indices: Sequence[int]) -> None:
        """Go on with only some of the factors."""
        self.factors = [self.factors[i] for i in indices]
        self._inverses = self._inverses and [self._inverses[i] for i in indices]

    def _improve_inverses(self, slope: Vector) -> None:
        """Find each w modulo p, or double its precision: w becomes w (2 - w f')."""
        ring = self.ring
        pairs = list(zip(_remainders(ring, slope, self.factors), self.factors, strict=True))
        if not self._inverses:
            self._inverses = [sc.dispatch("xgcd", ring)(*pair)[1] for pair in pairs]
            return
        multiply, divide, two = (
            sc.dispatch("mul", ring),
            sc.dispatch("divrem", ring),
            ring.from_int(2),
        )
        for i, (rest, g) in enumerate(pairs):
            w = ring.bulk.from_ints(self._inverses[i])
            self._inverses[i] = divide(multiply(w, ring.sub(two, multiply(w, rest))), g)[1]


def _remainders(ring: DensePolynomialRing, f: Vector, moduli: Sequence[Vector]) -> list[Vector]:
    if len(f) > _WORTH_A_TREE and sc.can_compute("residues", ring):
        return sc.dispatch("residues", ring)(f, moduli)  # type: ignore[no-any-return]
    divide = sc.dispatch("divrem", ring)
    return [divide(f, g)[1] for g in moduli]
