"""Products, powers and compositions modulo one polynomial f of degree n.

The operation `modular_arithmetic(f)` gives an object that does them.
Its estimate is that of one product.
"""

import math
from collections.abc import Callable
from typing import Protocol, TypeAlias

import symcore as sc
from symcore_polynomials import DensePolynomialRing
from symcore_polynomials.costs import PYTHON_CALL, sums
from symcore_polynomials.dense import Vector

Map: TypeAlias = Callable[[Vector], Vector]
_BLOCK_COST = 1 / 3  # in modular products, of a product whose sum with others is reduced once


class Residues(Protocol):
    """Operands and results are remainders modulo f."""

    def reduce(self, a: Vector, /) -> Vector:
        """Return the remainder of any polynomial."""

    def mul(self, a: Vector, b: Vector, /) -> Vector:
        """Return a b."""

    def pow(self, a: Vector, exponent: int, /) -> Vector:
        """Return a^exponent, for an exponent from 1 up."""

    def composition(self, inner: Vector, uses: int, /) -> Map:
        """Return the map a -> a(inner), to be used about so many times."""

    def composition_cost(self, inner: Vector, uses: int, /) -> tuple[float, float]:
        """Estimate, in modular products, the making of that map and one use of it."""


class _ByProducts:
    def __init__(self, ring: DensePolynomialRing, f: Vector) -> None:
        self.ring, self.f, self.degree = ring, f, len(f) - 1
        self._multiply = sc.dispatch("mul", ring)

    @sc.cached
    def _remainder(self) -> Map:
        return sc.dispatch("prepare_modulus", self.ring)(self.f)  # type: ignore[no-any-return]

    def reduce(self, a: Vector, /) -> Vector:
        """Until a polynomial is long, nothing is prepared."""
        return a if len(a) <= self.degree else self._remainder(a)

    def mul(self, a: Vector, b: Vector, /) -> Vector:
        return self.reduce(self._multiply(a, b))

    def pow(self, a: Vector, exponent: int, /) -> Vector:
        result = a
        for bit in bin(exponent)[3:]:
            result = self._multiply(result, result)
            if bit == "1":  # a linear factor can share the square's reduction
                result = self._multiply(result if len(a) <= 2 else self.reduce(result), a)
            result = self.reduce(result)
        return result

    def composition(self, inner: Vector, uses: int, /) -> Map:
        """Follow Brent and Kung, and cut a into blocks of about √n coefficients.

        Each block at `inner` is a linear combination of the first m powers of `inner`; the sum of
        block i times inner^(m i) needs one reduction.
        """
        ring, n, m = self.ring, self.degree, self._block(uses)
        *low, top = self._powers(inner, m + 1)
        combine = ring.bulk.linear_map(low, n)
        blocks = range(0, n, m)
        if len(blocks) == 1:
            return lambda a: ring.bulk.trim(combine(a))
        transform = sc.dispatch("transform", ring)(2 * n - 1, len(blocks))
        high = list(map(transform.forward, self._powers(top, len(blocks))))

        def compose(a: Vector) -> Vector:
            values = [transform.forward(combine(a[start : start + m])) for start in blocks]
            total = transform.inverse(list(zip(values, high, strict=True)), 0, 2 * n - 1)
            return self.reduce(ring.bulk.trim(total))

        return compose

    def composition_cost(self, inner: Vector, uses: int, /) -> tuple[float, float]:
        c, n, m = sc.estimator(self.ring), self.degree, self._block(uses)
        combining = (sums(c, n / m, 0) + n * n * c.step) / _product_time(c, n + 1)
        return m + n / m, combining + (n / m + 2) * _BLOCK_COST * (m < n)

    def _block(self, uses: int) -> int:
        """Balance the powers, which are made once, against the blocks of all the uses."""
        return min(math.ceil(math.sqrt(self.degree * (1 + uses * _BLOCK_COST))), self.degree)

    def _powers(self, a: Vector, count: int) -> list[Vector]:
        powers = [self.ring.one, a]
        for k in range(2, count):
            powers.append(self.mul(powers[k // 2], powers[k - k // 2]))
        return powers[:count]


def _product_time(c: sc.Estimator, length: int) -> float:
    return 3 * PYTHON_CALL + c.product(length - 1) + c.of("prepare_modulus", length)


OPERATIONS = (sc.Operation("modular_arithmetic", exact=True),)
ALGORITHMS = (
    sc.Algorithm(
        "modular_arithmetic",
        "products",
        sc.Over(DensePolynomialRing, sc.FiniteField),
        _ByProducts,
        cost="a product and a remainder for each product",
        estimate=_product_time,
    ),
)
