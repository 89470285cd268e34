"""Shamir's scheme: k points determine a polynomial of degree below k, and fewer say nothing.

The secret is the constant term, the other coefficients are uniformly random, and a share is the
value at a point other than 0. A long secret is a vector, with one polynomial for each entry. Bulk
operations run along that vector, or along the shares if those are more.
"""

from collections.abc import Sequence

import symcore as sc
from symcore_polynomials import polynomials_over
from symcore_shamir.packing import Vector, random_vector


def deal(field: sc.FiniteField, secret: Vector, threshold: int, points: Vector) -> list[Vector]:
    """Return the values at the points of random polynomials with the secret's constant terms."""
    bulk, length = field.vectors, len(secret)
    coefficients = bulk.concat([secret, random_vector(field, (threshold - 1) * length)])
    if length < threshold:
        evaluate = sc.dispatch("evaluate", polynomials_over(field))
        columns = [evaluate(bulk.trim(coefficients[i::length]), points) for i in range(length)]
        return _rows(field, columns)
    rows = [coefficients[k * length : (k + 1) * length] for k in range(threshold)]
    mix = bulk.linear_map(rows, length)
    return [mix(bulk.powers(point, threshold)) for point in points]


def extrapolate(
    field: sc.FiniteField, points: Vector, values: Sequence[Vector], targets: Vector
) -> list[Vector]:
    """Return the values at other points of the polynomials of least degree with these values."""
    bulk, length, ring = field.vectors, len(values[0]), polynomials_over(field)
    evaluate = sc.dispatch("evaluate", ring)
    if length < len(targets):
        interpolate, table = sc.dispatch("interpolate", ring), bulk.concat(values)
        columns = [evaluate(interpolate(points, table[i::length]), targets) for i in range(length)]
        return _rows(field, columns)
    # With m the product of all x - p, Lagrange weighs the value at p by m(t) / ((t - p) m'(p)).
    m = sc.dispatch("from_roots", ring)(points)
    slopes = evaluate(sc.dispatch("derivative", ring)(m), points)
    mix = bulk.linear_map(values, length)

    def lagrange(target: object, m_at_target: object) -> Vector:
        gaps = bulk.sub(bulk.pack([target] * len(points)), points)
        weights = bulk.scale(bulk.inverses(bulk.pointwise(gaps, slopes)), m_at_target)
        return mix(weights)

    return list(map(lagrange, targets, evaluate(m, targets)))


def _rows(field: sc.FiniteField, columns: Sequence[Vector]) -> list[Vector]:
    table, width = field.vectors.interleave(columns), len(columns)
    return [table[start : start + width] for start in range(0, len(table), width)]
