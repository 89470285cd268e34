"""Matrices by the modular method: over ZZ, QQ and number fields by primes, over K[t] by points.

Determinants, products and characteristic polynomials commute with every image, and a bound proves
them. An echelon form does not. Where a pivot vanishes, the next is further right, so the lucky
images are those whose pivots come first. A bound on all minors proves these, or an exact check.
"""

import math
from functools import partial
from typing import Any

import symcore as sc
from symcore_arrays import Echelon, Matrix
from symcore_arrays.consequences import CONSEQUENCES
from symcore_arrays.costs import time_of
from symcore_arrays.matrix import Vector
from symcore_linear.domains import (
    OverDomain,
    cleared_rows,
    explains,
    is_fractions,
    on_numerators,
    product,
)
from symcore_modular import PrimeField

TYPICAL_PRIME = 2**30 - 35


def lift(ring: Any, operands: list[Vector], image: Any, **proof: Any) -> Any:
    """Run the loop over images."""
    return sc.dispatch("from_images", ring)(sc.ModularProblem(operands, image, **proof))


def minor_bound(ring: Any, coordinates: Vector, rows: int, most: int) -> int:
    """Bound the size of the minors that have at most so many rows."""
    bound, step = sc.dispatch("determinant_bound", ring), len(coordinates) // max(rows, 1)
    parts = [(coordinates[i * step : (i + 1) * step], 1) for i in range(rows)]
    if most < rows:
        parts = sorted(parts, key=lambda part: bound([part]))[rows - most :]
        return int(bound(parts)) + most  # as rounding can have put a larger row before these
    return int(bound(parts))


def det_image(n: int, divisor: int, small: sc.Ring, entries: Vector) -> sc.Image:
    """Return the determinant in a small ring, over a known divisor."""
    det = sc.dispatch("det", small)(Matrix(small, n, n, entries))
    if divisor != 1:
        det = small.mul(det, small.inverse(small.from_int(divisor)))
    return sc.Image(small.vectors.pack([det]))


def _product_image(rows: int, inner: int, columns: int, small: Any, a: Vector, b: Vector) -> Any:
    return sc.Image((Matrix(small, rows, inner, a) @ Matrix(small, inner, columns, b)).entries)


def _charpoly_image(n: int, small: sc.Ring, entries: Vector) -> sc.Image:
    return sc.Image(sc.dispatch("charpoly", small)(Matrix(small, n, n, entries)))


def _echelon_image(m: int, n: int, small: sc.Ring, entries: Vector) -> sc.Image:
    """Give the tail and a 1, which the minor scales. The defect is each row's pivot, or else n."""
    form = Echelon(*sc.dispatch("echelon", small)(Matrix(small, m, n, entries)))
    bulk, pivot_of = small.vectors, dict(zip(form.rows, form.pivots, strict=True))
    defect = tuple(pivot_of.get(i, n) for i in range(m))
    values = bulk.concat([form.tail.entries, bulk.pack([small.one])])
    return sc.Image(values, defect, form.minor if len(values) > 1 else None)


def _rank_image(m: int, n: int, small: sc.Ring, entries: Vector) -> sc.Image:
    rank = len(sc.dispatch("echelon", small)(Matrix(small, m, n, entries))[1])
    return sc.Image(small.vectors.pack([small.one]), -rank)


def _echelon(ring: Any, a: Matrix) -> Echelon:
    m, n, (coordinates, _) = a.rows, a.columns, cleared_rows(a)
    if not len(coordinates):
        return Echelon([], [], Matrix.zeros(ring, 0, n), ring.one, ring.one)

    def accept(candidate: sc.Candidate) -> Echelon | None:
        values = ring.from_coordinates(candidate.coordinates, ring.ground.one)
        rows = [i for i, pivot in enumerate(candidate.defect) if pivot < n]
        tail = a.like(len(rows), n - len(rows), values[:-1])
        form = Echelon(rows, [candidate.defect[i] for i in rows], tail, None, values[-1])
        return form if candidate.is_proved or explains(a, form) else None

    bound, steps = minor_bound(ring, coordinates, m, min(m, n)), m * n * min(m, n) / 3
    image = partial(_echelon_image, m, n)
    return lift(ring, [coordinates], image, bound=bound, accept=accept, fractions=True, steps=steps)  # type: ignore[no-any-return]


class ByImages(OverDomain):
    """The consequences of an elimination that has no minor, and whose rank one image can prove."""

    def det(self, ring: Any, a: Matrix) -> Any:
        n, (coordinates, scales) = a.rows, cleared_rows(a)
        bound = minor_bound(ring, coordinates, n, n)
        found = lift(ring, [coordinates], partial(det_image, n, 1), bound=bound, steps=n**3 / 3)
        return ring.from_coordinates(found.coordinates, product(ring.ground, scales))[0]

    def rank(self, ring: Any, a: Matrix) -> int:
        m, n = a.rows, a.columns
        if not (m and n):
            return 0
        image, steps = partial(_rank_image, m, n), m * n * min(m, n) / 3
        least = -lift(ring, [cleared_rows(a)[0]], image, accept=lambda c: c, steps=steps).defect
        if least == min(m, n):
            return int(least)
        return super().rank(ring, a.transposed() if m < n else a)  # the fewest free columns


def _matmul(ring: Any, a: Matrix, b: Matrix) -> Matrix:
    if not (len(a.entries) and len(b.entries)):
        return Matrix.zeros(ring, a.rows, b.columns)
    (x, first), (y, second) = ring.coordinates(a.entries), ring.coordinates(b.entries)
    bound = sc.dispatch("determinant_bound", ring)([(x, 1), (y, 1)])
    image = partial(_product_image, a.rows, a.columns, b.columns)
    found = lift(ring, [x, y], image, bound=bound, steps=len(a.entries) * b.columns)
    entries = ring.from_coordinates(found.coordinates, ring.ground.mul(first, second))
    return a.like(a.rows, b.columns, entries)


def _charpoly(ring: Any, a: Matrix) -> Vector:
    """Find that of d a. Its coefficient of x^(n - k) is d^k times a sum of at most 2^n minors."""
    n, ground, bulk = a.rows, ring.ground, ring.vectors
    coordinates, scale = ring.coordinates(a.entries)
    bound = minor_bound(ring, coordinates, n, n) + (n if ground.is_integers else 0)
    found = lift(ring, [coordinates], partial(_charpoly_image, n), bound=bound, steps=n**3)
    coefficients = ring.from_coordinates(found.coordinates, ground.one)
    if scale == ground.one:
        return coefficients  # type: ignore[no-any-return]
    one = ground.vectors.resize(ground.vectors.pack([ground.one]), ring.rank)
    powers = bulk.powers(ring.from_coordinates(one, scale)[0], n + 1)
    return bulk.pointwise(coefficients, bulk.reverse(powers))  # type: ignore[no-any-return]


def images_time(
    c: sc.Estimator, small_time: float, inputs: float, bits: float, outputs: float, grown: float
) -> float:
    """Estimate a loop that takes so many entries of `bits` to so many of `grown` bits."""
    ring: Any = c.ring
    ground, k = ring.ground, int(ring.rank)
    if ground.is_integers:
        count, reading, writing = grown / k / 30 + 1, 3 + bits / 16, 20 * k
    else:
        word = max(ground.bit_size(ground.one), 1)
        slowness = 1 if ground.base.order else 4  # the points' values have images in turn
        count, reading, writing = grown / k / word + 1, 100 * slowness, 900 * slowness * k
    each = 15000 + small_time * math.pow(k, 2.5) + inputs * reading
    return 60000 + count * (each + outputs * (writing + k * min(count, 40 * math.log2(count)) / 3))


def small_time(c: sc.Estimator, operation: str, *lengths: float) -> float:
    """Estimate an operation in one image."""
    return time_of(c.within(PrimeField(TYPICAL_PRIME)), operation, *lengths)


def minor_bits(rows: int, bits: int) -> float:
    """Estimate the bits of a minor."""
    return rows * (bits + math.log2(rows) / 2)


def _elimination_time(c: sc.Estimator, m: int, n: int, bits: int) -> float:
    r, each = min(m, n), small_time(c, "echelon", m, n)
    return images_time(c, each, m * n, bits, r * (n - r) + 1, minor_bits(r, bits)) + 1500 * m


def _rank_time(c: sc.Estimator, m: int, n: int, bits: int) -> float:
    return images_time(c, small_time(c, "echelon", m, n), m * n, bits, 1, 0)


def _product_time(c: sc.Estimator, m: int, k: int, n: int, bits: int) -> float:
    return images_time(c, small_time(c, "matmul", m, k, n), k * (m + n), bits, m * n, 2 * bits + 16)


def _charpoly_time(c: sc.Estimator, n: int, _: int, bits: int) -> float:
    return images_time(c, small_time(c, "charpoly", n, n), n * n, bits, n, minor_bits(n, bits + 1))


def lacks_images(ring: sc.Ring) -> str | None:
    """Say why the loop cannot run."""
    return None if sc.can_compute("from_images", ring) else "needs the modular method"


def _lacks_rank(ring: sc.Ring) -> str | None:
    return lacks_images(ring) or (None if isinstance(ring, sc.IntegralDomain) else "needs a domain")


def _unless_fractions(ring: sc.Ring) -> int | None:
    """One denominator for a whole matrix can dwarf those of its rows."""
    return None if is_fractions(ring) else 0


_OPTIONS: dict[str, Any] = {"priority": 30, "cost": "one image for each word of the answer"}
_EACH = ByImages(on_numerators(_echelon))
_ECHELON_FORMS = [each for each in CONSEQUENCES if each not in ("det", "rank")]
_OWN: list[tuple[str, Any, Any, Any]] = [
    ("matmul", _matmul, lacks_images, _product_time),
    ("charpoly", _charpoly, lacks_images, _charpoly_time),
    ("det", _EACH.det, lacks_images, _elimination_time),
    ("rank", _EACH.rank, _lacks_rank, _rank_time),
]
ALGORITHMS = (
    *(
        sc.Algorithm(
            name,
            "modular",
            sc.ModularImages,
            run,
            invalid_for=invalid,
            estimate=time,
            from_size=_unless_fractions if name == "matmul" else 0,
            **_OPTIONS,
        )
        for name, run, invalid, time in _OWN
    ),
    *_EACH.algorithms(
        "modular",
        sc.ModularImages,
        _ECHELON_FORMS,
        _elimination_time,
        invalid_for=_lacks_rank,
        **_OPTIONS,
    ),
)
