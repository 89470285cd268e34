"""Arithmetic modulo a short polynomial, as that of the extension which the polynomial defines."""

import math
from collections.abc import Callable
from itertools import accumulate, repeat
from typing import Any

import symcore as sc
import symcore_native.estimates as estimates
from symcore_native._kernels import Vector
from symcore_native.vectors import not_packed
from symcore_polynomials import DensePolynomialRing

_MOST_ROWS = 256  # of a composition's matrix over GF(2), where squares are quick


class _Residues:
    def __init__(self, ring: Any, f: Vector) -> None:
        self._bulk, self._degree = ring.bulk, len(f) - 1
        self._in_bits = ring.base.order == 2
        self._monic = f if f[-1] == ring.base.one else ring.normalize(f)
        self._above = ring.bulk.kernels.extension(self._monic, "remainder")
        self.mul, self.pow = self._above.mul, self._above.pow

    def reduce(self, a: Vector, /) -> Any:
        return self._bulk.divrem(a, self._monic, None)[1]

    def composition(self, inner: Vector, _uses: int, /) -> Callable[[Vector], Any]:
        n, trim, mix = self._degree, self._bulk.trim, self._bulk.kernels.mix_rows
        if self._is_short(inner):
            one = self._bulk.from_ints([1])
            powers: Any = list(accumulate(repeat(inner, n - 1), self.mul, initial=one))
        else:
            powers = self._above.powers(inner, n)
        matrix = self._above.coordinates(powers)
        return lambda a: trim(mix(matrix, n, a))

    def composition_cost(self, inner: Vector, _uses: int, /) -> tuple[float, float]:
        n = self._degree
        if self._in_bits:
            return n / 2 if n <= _MOST_ROWS else math.inf, 4 + n * n / 2000
        return len(inner) + 30 if self._is_short(inner) else n / 2 + 4, 0.6

    def _is_short(self, inner: Vector) -> bool:
        """Tell whether its powers are quicker one by one, as each is little more than a shift."""
        return 4 * len(inner) + 100 < self._degree


def _too_long(ring: Any, f: Vector) -> str | None:
    most = ring.bulk.kernels.max_degree
    return None if 1 < len(f) <= most + 1 else f"needs a degree from 1 to {most}"


ALGORITHMS = (
    sc.Algorithm(
        "modular_arithmetic",
        "native-extension",
        sc.Over(DensePolynomialRing, sc.FiniteField),
        _Residues,
        invalid_for=not_packed,
        invalid_on=_too_long,
        priority=60,
        cost="O(n^2) for each product",
        estimate=estimates.residues,
    ),
)
