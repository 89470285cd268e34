"""Hensel lifting: from coprime factors modulo p to the factors modulo p^k that lie above them.

If f = g h and s g + t h = 1 hold modulo m, one step of Newton's iteration makes both hold modulo
m^2. Many factors are lifted as two products, and then each of those in turn: O(M(n) log r).
"""

from collections.abc import Sequence
from typing import Any

import symcore as sc
from symcore_modular import Zmod
from symcore_polynomials import DensePolynomialRing, polynomials_over
from symcore_polynomials.dense import Vector


def image(ring: DensePolynomialRing, integers: Vector) -> Vector:
    """Map a polynomial with integer coefficients into a ring."""
    return ring.bulk.trim(ring.bulk.from_ints(integers))


def hensel_lift(
    ring: DensePolynomialRing, f: Vector, factors: Sequence[Vector], exponent: int
) -> tuple[DensePolynomialRing, list[Vector]]:
    """Lift the monic factors that an integer f has in `ring`, GF(p)[x], to Zmod(p^exponent)[x]."""
    p: Any = ring.characteristic
    exponents = [exponent]
    while exponents[0] > 2:
        exponents.insert(0, (exponents[0] + 1) // 2)
    ladder = [polynomials_over(Zmod(p**k)) for k in exponents]

    def lift(product: Vector, parts: Sequence[Vector]) -> list[Vector]:
        if len(parts) == 1:
            return [product]
        halves = parts[: len(parts) // 2], parts[len(parts) // 2 :]
        g, h = (sc.fold_balanced(ring.mul, half) for half in halves)
        _, s, t = sc.dispatch("xgcd", ring)(g, h)
        for rung in ladder:
            g, h, s, t = (image(rung, each) for each in (g, h, s, t))
            g, h = _better_factors(rung, image(rung, product), g, h, s, t)
            if rung is not ladder[-1]:
                s, t = _better_cofactors(rung, g, h, s, t)
        return lift(g, halves[0]) + lift(h, halves[1])

    top = ladder[-1]
    return top, lift(top.normalize(image(top, f)), factors)


def _better_factors(
    ring: DensePolynomialRing, f: Vector, g: Vector, h: Vector, s: Vector, t: Vector
) -> tuple[Vector, Vector]:
    error = ring.sub(f, ring.mul(g, h))
    for_g, for_h = _solve(ring, error, g, h, s, t)
    return ring.add(g, for_g), ring.add(h, for_h)


def _better_cofactors(
    ring: DensePolynomialRing, g: Vector, h: Vector, s: Vector, t: Vector
) -> tuple[Vector, Vector]:
    error = ring.sub(ring.one, ring.add(ring.mul(s, g), ring.mul(t, h)))
    for_t, for_s = _solve(ring, error, g, h, s, t)
    return ring.add(s, for_s), ring.add(t, for_t)


def _solve(
    ring: DensePolynomialRing, error: Vector, g: Vector, h: Vector, s: Vector, t: Vector
) -> tuple[Vector, Vector]:
    """Return (u, v) with u h + v g = error, and deg v < deg h."""
    quotient, v = ring.divrem(ring.mul(s, error), h)
    return ring.add(ring.mul(t, error), ring.mul(quotient, g)), v
