"""Arithmetic modulo one polynomial over a finite field: powers, composition and Frobenius."""

import math
from collections.abc import Callable
from functools import partial
from typing import Any, TypeAlias

import symcore as sc
from symcore_polynomials import DensePolynomialRing
from symcore_polynomials.dense import Vector

Map: TypeAlias = Callable[[Vector], Vector]


class Modulus:
    """A polynomial f of positive degree. Operands and results are remainders modulo f."""

    def __init__(self, ring: DensePolynomialRing, f: Vector) -> None:
        field: Any = ring.base
        self.ring, self.f, self.degree, self.q = ring, f, len(f) - 1, field.order
        self._multiply = sc.dispatch("mul", ring)
        self.x = self.reduce(ring.shift(ring.one, 1))

    @sc.cached
    def _remainder(self) -> Map:
        return sc.dispatch("prepare_modulus", self.ring)(self.f)  # type: ignore[no-any-return]

    def reduce(self, a: Vector) -> Vector:
        """Return the remainder of any polynomial. Until one is long, nothing is prepared."""
        return a if len(a) <= self.degree else self._remainder(a)

    def mul(self, a: Vector, b: Vector) -> Vector:
        """Return a b."""
        return self.reduce(self._multiply(a, b))

    def power(self, a: Vector, exponent: int) -> Vector:
        """Return a^exponent, for an exponent from 1 up."""
        result = a
        for bit in bin(exponent)[3:]:
            result = self._multiply(result, result)
            if bit == "1":  # a linear factor can share the square's reduction
                result = self._multiply(result if len(a) <= 2 else self.reduce(result), a)
            result = self.reduce(result)
        return result

    @sc.cached
    def x_to_the_q(self) -> Vector:
        """The image of x under the Frobenius map."""
        return self.power(self.x, self.q)

    def frobenius(self, k: int, image: Vector, uses: int) -> Map:
        """Return the map a -> a^(q^k), given its image of x, to be used about so many times.

        It fixes the coefficients, so it is also a -> a(image), whose cost does not grow with q^k.
        """
        powering = k * (self.q.bit_length() + self.q.bit_count() - 2)
        if powering <= _composition_cost(self, uses):
            return partial(self.power, exponent=self.q**k)
        return self.composition(image)

    def composition(self, inner: Vector) -> Map:
        """Return the map a -> a(inner), by Brent and Kung's method.

        Cut a into blocks of m = √n coefficients. Each block at `inner` is a linear combination of
        the first m powers of `inner`; the sum of block i times inner^(m i) needs one reduction.
        """
        ring, n = self.ring, self.degree
        m = math.isqrt(n - 1) + 1
        *low, top = self._powers(inner, m + 1)
        combine = ring.bulk.linear_map(low, n)
        blocks = range(0, n, m)
        transform = sc.dispatch("transform", ring)(2 * n - 1, len(blocks))
        high = list(map(transform.forward, self._powers(top, len(blocks))))

        def compose(a: Vector) -> Vector:
            values = [transform.forward(combine(a[start : start + m])) for start in blocks]
            total = transform.inverse(list(zip(values, high, strict=True)), 0, 2 * n - 1)
            return self.reduce(ring.bulk.trim(total))

        return compose

    def _powers(self, a: Vector, count: int) -> list[Vector]:
        powers = [self.ring.one, a]
        for k in range(2, count):
            powers.append(self.mul(powers[k // 2], powers[k - k // 2]))
        return powers[:count]


def _composition_cost(modulus: Modulus, uses: int) -> float:
    """Estimate one composition and its share of the preparation, in modular products."""
    n, ring = modulus.degree, modulus.ring
    # How many rows of a linear combination take the time of one modular product, as measured.
    rows = 50 if ring.bulk.packed else 20 if isinstance(ring.base, sc.IntegerLift) else 6
    return math.sqrt(n) * (2 / uses + 1 / 3) + n / rows
