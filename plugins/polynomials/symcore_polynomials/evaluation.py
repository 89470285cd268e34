"""The values of a polynomial at points."""

from collections.abc import Iterable
from typing import Any

import symcore as sc
from symcore_polynomials.dense import DensePolynomialRing, Vector

_SHORT = 32


def evaluate(f: Any, points: Any, *, algorithm: str | sc.Algorithm | None = None) -> Any:
    """Return the value of f at a point, or its values: an array for an array, and else a list."""
    if not isinstance(points, Iterable):
        return evaluate(f, [points], algorithm=algorithm)[0]
    ring = getattr(f, "ring", None)
    if ring is None or not hasattr(ring, "values_at"):
        raise sc.CoercionError("evaluate needs a polynomial in one variable")
    return ring.values_at(f.value, points, algorithm)


def horner_at(base: sc.Ring, f: Vector, point: Any) -> Any:
    """Return (... (f_n x + f_(n-1)) x + ...) x + f_0."""
    add, mul = base.add, base.mul
    coefficients = iter(f[::-1])
    value = next(coefficients, base.zero)
    for coefficient in coefficients:
        value = add(mul(value, point), coefficient)
    return value


@sc.algorithm(
    "evaluate",
    "horner",
    DensePolynomialRing,
    cost="n multiplications and n additions a point",
    estimate=lambda c, n, points: points * (400 + n * (c.scalar + min(c.scalar, c.add + 60))),
)
def horner(ring: DensePolynomialRing, f: Vector, points: Vector) -> Vector:
    """Apply Horner's rule at each point."""
    return ring.bulk.pack([horner_at(ring.base, f, point) for point in points])


@sc.algorithm(
    "evaluate",
    "power-by-power",
    DensePolynomialRing,
    from_size=None,
    cost="n (n + 1) / 2 multiplications a point",
)
def power_by_power(ring: DensePolynomialRing, f: Vector, points: Vector) -> Vector:
    """Compute each term from scratch. This is the baseline that Horner's rule improves on."""
    base, values = ring.base, []
    for point in points:
        value = f[0] if f else base.zero
        for exponent in range(1, len(f)):
            term = f[exponent]
            for _ in range(exponent):
                term = base.mul(term, point)
            value = base.add(value, term)
        values.append(value)
    return ring.bulk.pack(values)


@sc.algorithm(
    "evaluate",
    "estrin",
    sc.Over(DensePolynomialRing, sc.Positional),
    priority=10,
    declines=lambda _, f, __: "gains nothing on short polynomials" if len(f) < _SHORT else None,
    cost="log n rounds of balanced products",
)
def estrin(ring: DensePolynomialRing, f: Vector, points: Vector) -> Vector:
    """Fold f(x) = (even + x * odd)(x^2) again and again.

    Where values grow, as integers and polynomials do, this lets fast products work.
    """
    bulk = ring.bulk

    def at(point: Any) -> Any:
        folded = bulk.add(f[::2], bulk.scale(f[1::2], point))
        while len(folded) > 1:
            point = ring.base.mul(point, point)
            folded = bulk.add(folded[::2], bulk.scale(folded[1::2], point))
        return folded[0] if folded else ring.base.zero

    return bulk.pack(list(map(at, points)))


OPERATIONS = (
    sc.Operation(
        "evaluate",
        function=evaluate,
        size=lambda ring, f, points: min(ring.length(f), len(points)),
        shape=lambda ring, f, points: (ring.length(f), len(points)),
        arguments=("element", "coefficients"),
        result="coefficients",
    ),
)
ALGORITHMS = (horner, power_by_power, estrin)
