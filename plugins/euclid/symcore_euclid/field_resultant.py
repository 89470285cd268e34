"""The resultant over a field, from the steps of Euclid's algorithm.

With r = a mod b, res(a, b) = (-1)^(deg a deg b) lc(b)^(deg a - deg r) res(b, r). Regrouped, a step
from degrees d and e gives the factor (-1)^(d e) (lc(a) lc(b))^(d - e), and the first a has to be
taken out again. The tops of a and b show that factor, so half-GCD can collect it on its way.

The operation `resultant_steps(a, b, stop, with_matrix, shift)` is `remainders` for a b no longer
than a, with the product of those factors as a fourth result. The degrees count as `shift` more.
"""

from functools import partial
from typing import Any

import symcore as sc
from symcore_euclid import half_gcd
from symcore_euclid.classical import first_rows, step
from symcore_euclid.costs import (
    REMAINDERS_ONLY,
    WITH_MATRIX,
    half_gcd_time,
    halving_time,
    has_small_remainders,
    steps_time,
)
from symcore_euclid.half_gcd import Matrix, State, Walk
from symcore_polynomials import DensePolynomialRing
from symcore_polynomials.dense import Vector

_DOMAIN = sc.Over(DensePolynomialRing, sc.Field)


def _factor_of_step(base: sc.Ring, a: Vector, b: Vector, shift: int) -> Any:
    factor = base.pow(base.mul(a[-1], b[-1]), len(a) - len(b))
    return base.neg(factor) if (len(a) - 1 + shift) * (len(b) - 1 + shift) % 2 else factor


@sc.algorithm("resultant_steps", "euclid", _DOMAIN, cost="O(n^2)", estimate=steps_time)
def classical(
    ring: DensePolynomialRing, a: Vector, b: Vector, stop: int, with_matrix: bool, shift: int
) -> tuple[Any, ...]:
    """Take one step at a time."""
    base, (upper, lower) = ring.base, first_rows(ring, a, b)
    factor = base.one
    while len(b) > stop:
        factor = base.mul(factor, _factor_of_step(base, a, b, shift))
        if with_matrix:
            upper, lower = lower, step(ring, upper, lower)[1]
        a, b = b, lower.r if with_matrix else ring.divrem(a, b)[1]
    return a, b, (upper.s, upper.t, lower.s, lower.t) if with_matrix else None, factor


class _Collecting(Walk):
    """Multiplies up the factors. Half-GCD takes each step once, and takes them in order."""

    def __init__(self, ring: DensePolynomialRing, length: int) -> None:
        super().__init__(ring)
        self.factor, self.length = ring.base.one, length  # of the whole upper remainder

    @property
    def estimator(self) -> sc.Estimator:
        return sc.estimator(self.ring)

    def divide(self, a: Vector, b: Vector) -> tuple[Vector, Vector]:
        self._collect(_factor_of_step(self.ring.base, a, b, self.length - len(a)), len(a) - len(b))
        return super().divide(a, b)

    def matrix(self, a: Vector, b: Vector, stop: int) -> Matrix:
        steps, c = len(a) - stop, self.estimator
        if half_gcd_time(c, steps) < c.of("resultant_steps", 2 * steps, steps, WITH_MATRIX):
            return half_gcd.half_gcd.run(self.ring, a, b, stop, self)  # type: ignore[no-any-return]
        return self.classically(*half_gcd.tops(a, b, stop), True)[2]  # type: ignore[no-any-return]

    def remainders(self, a: Vector, b: Vector, stop: int, with_matrix: bool) -> State:
        shape, c = half_gcd.steps_shape(self.ring, a, b, stop, with_matrix), self.estimator
        if halving_time(c, *shape) < c.of("resultant_steps", *shape):
            return self.by_halves(a, b, stop, with_matrix)
        return self.classically(a, b, stop, with_matrix)

    def by_halves(self, a: Vector, b: Vector, stop: int, with_matrix: bool) -> State:
        return half_gcd.remainders.run(self.ring, a, b, stop, with_matrix, self)  # type: ignore[no-any-return]

    def classically(self, a: Vector, b: Vector, stop: int, with_matrix: bool) -> State:
        steps = sc.dispatch("resultant_steps", self.ring)
        last, rest, matrix, factor = steps(a, b, stop, with_matrix, self.length - len(a))
        self._collect(factor, len(a) - len(last))
        return last, rest, matrix

    def _collect(self, factor: Any, drop: int) -> None:
        self.factor, self.length = self.ring.base.mul(self.factor, factor), self.length - drop


def _resultant(go: Any, ring: DensePolynomialRing, a: Vector, b: Vector) -> Any:
    """Go all the way to 0. Unless the last remainder is a constant, there is a common root."""
    base = ring.base
    if not a or not b:
        return base.zero
    if len(a) < len(b):
        swapped = _resultant(go, ring, b, a)
        return base.neg(swapped) if ring.degree(a) * ring.degree(b) % 2 else swapped
    walk = _Collecting(ring, len(a))
    if len(go(walk, a, b, 0, False)[0]) > 1:
        return base.zero
    return base.mul(walk.factor, base.pow(a[-1], len(b) - len(a)))


def _from_size(ring: DensePolynomialRing) -> int | None:
    return 0 if has_small_remainders(ring) else None


OPERATIONS = (
    sc.Operation(
        "resultant_steps", size=half_gcd.steps_left, shape=half_gcd.steps_shape, exact=True
    ),
)
ALGORITHMS = (
    classical,
    sc.Algorithm(
        "resultant",
        "euclid",
        _DOMAIN,
        partial(_resultant, _Collecting.classically),
        from_size=_from_size,
        estimate=lambda c, n: 5000 + c.of("resultant_steps", n, n, REMAINDERS_ONLY),
        priority=10,
        cost="O(n^2)",
    ),
    sc.Algorithm(
        "resultant",
        "half-gcd",
        _DOMAIN,
        partial(_resultant, _Collecting.by_halves),
        from_size=_from_size,
        estimate=lambda c, n: 5000 + halving_time(c, n, n, REMAINDERS_ONLY),
        priority=20,
        cost="O(M(n) log n)",
    ),
)
