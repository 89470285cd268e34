"""The polynomial with given roots, or with given values."""

from typing import Any

import symcore as sc
from symcore_polynomials.costs import scalings, sums
from symcore_polynomials.dense import DensePolynomialRing, Vector
from symcore_polynomials.rings import PolynomialRing

INTERPOLABLE = sc.Over(DensePolynomialRing, sc.FieldLike)


def interpolate(
    ring: PolynomialRing, points: Any, values: Any, *, algorithm: str | sc.Algorithm | None = None
) -> Any:
    """Return the polynomial of degree below len(points) that takes the values at the points."""
    xs, ys = _vector(ring, points), _vector(ring, values)
    if len(xs) != len(ys):
        raise sc.ArgumentError(f"there are {len(xs)} points and {len(ys)} values")
    return ring.element(sc.dispatch("interpolate", ring, algorithm)(xs, ys))


def from_roots(
    ring: PolynomialRing, roots: Any, *, algorithm: str | sc.Algorithm | None = None
) -> Any:
    """Return the product of x - r over the roots r."""
    vector = _vector(ring, roots)
    return ring.element(sc.dispatch("from_roots", ring, algorithm)(vector))


def _vector(ring: object, values: Any) -> Vector:
    if not isinstance(ring, PolynomialRing):
        raise sc.CoercionError("the first argument must be a polynomial ring in one variable")
    base, vector, _ = sc.unify_vector(values, ring.base)
    if base != ring.base:
        raise sc.CoercionError(f"the values lie in {base}, and not in {ring.base}")
    return vector


def _roots_time(c: sc.Estimator, n: int) -> float:
    return scalings(c, n, n / 2) + sums(c, 2 * n, n / 4)


def _with_root(ring: DensePolynomialRing, f: Vector, root: Any) -> Vector:
    """Return f * (x - root)."""
    return ring.sub(ring.shift(f, 1), ring.bulk.scale(f, root))


@sc.algorithm("from_roots", "schoolbook", DensePolynomialRing, cost="O(n^2)", estimate=_roots_time)
def _from_roots(ring: DensePolynomialRing, roots: Vector) -> Vector:
    product = ring.one
    for root in roots:
        product = _with_root(ring, product, root)
    return product  # type: ignore[no-any-return]


@sc.algorithm(
    "combine_roots",
    "schoolbook",
    DensePolynomialRing,
    cost="O(n^2)",
    estimate=lambda c, n: 3 * _roots_time(c, n),
)
def _combine_roots(ring: DensePolynomialRing, roots: Vector, weights: Vector) -> Vector:
    """Return the numerator of the sum of w / (x - r), adding one fraction at a time."""
    top, bottom = ring.zero, ring.one
    for root, weight in zip(roots, weights, strict=True):
        top = ring.add(_with_root(ring, top, root), ring.scale(bottom, weight))
        bottom = _with_root(ring, bottom, root)
    return top  # type: ignore[no-any-return]


@sc.algorithm(
    "interpolate",
    "lagrange",
    INTERPOLABLE,
    cost="O(n^2)",
    estimate=lambda c, n: c.of("from_roots", n) + c.of("evaluate", n, n) + c.of("combine_roots", n),
)
def lagrange(ring: DensePolynomialRing, points: Vector, values: Vector) -> Vector:
    """With m the product of all x - p, return the sum of v / m'(p) * m / (x - p)."""
    slope = sc.dispatch("derivative", ring)(sc.dispatch("from_roots", ring)(points))
    weights = lagrange_weights(ring, points, values, sc.dispatch("evaluate", ring)(slope, points))
    return sc.dispatch("combine_roots", ring)(points, weights)  # type: ignore[no-any-return]


def lagrange_weights(
    ring: DensePolynomialRing, points: Vector, values: Vector, slopes: Vector
) -> Vector:
    """Return values / slopes. If a slope is no unit, blame the two points that cause it."""
    base, bulk = ring.base, ring.bulk
    try:
        # Inverting all at once pays only where products neither grow nor underflow.
        inverses = (
            bulk.inverses(slopes) if base.order else bulk.pack(list(map(base.inverse, slopes)))
        )
    except sc.NotInvertibleError:
        seen = set()
        for point in points:
            if point in seen:
                raise sc.ArgumentError(
                    f"the point {base.describe(point)} is given twice in {base}"
                ) from None
            seen.add(point)
        culprit = next(
            p for p, slope in zip(points, slopes, strict=True) if not base.is_unit(slope)
        )
        for point in points:
            if point != culprit:
                base.inverse(base.sub(culprit, point))
        raise
    return bulk.pointwise(values, inverses)


def _count(_: sc.Ring, points: Vector, *__: Vector) -> int:
    return len(points)


OPERATIONS = (
    sc.Operation(
        "interpolate", function=interpolate, size=_count, arguments=("ring", "coefficients")
    ),
    sc.Operation(
        "from_roots", function=from_roots, size=_count, arguments=("ring", "coefficients")
    ),
    sc.Operation("combine_roots", size=_count, arguments=("coefficients",)),
)
ALGORITHMS = (_from_roots, _combine_roots, lagrange)
