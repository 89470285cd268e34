"""The half-GCD algorithm, in O(M(n) log n), for polynomials over a field.

The quotients that lower the degree by k depend only on the top 2k + 1 coefficients. So they can be
found from those alone, in two halves, and applied to the rest as one 2x2 matrix.

The operation `remainders(a, b, stop, with_matrix)` takes Euclid's steps until b has at most `stop`
coefficients. It returns that a and b, and, if asked, the product (m00, m01, m10, m11) of the steps'
matrices [[0, 1], [1, -q]]. `euclid_matrix(a, b, stop)` returns that product alone, which saves
applying its second half.
"""

from collections.abc import Sequence
from functools import partial
from typing import Any, TypeAlias

import symcore as sc
from symcore_euclid.classical import Row, finished, first_rows, step
from symcore_euclid.costs import (
    REMAINDERS_ONLY,
    WITH_MATRIX,
    half_gcd_time,
    halving_time,
    has_small_remainders,
    steps_time,
)
from symcore_polynomials import DensePolynomialRing
from symcore_polynomials.dense import Vector

Matrix: TypeAlias = Sequence[Vector]
State: TypeAlias = tuple[Vector, Vector, Any]
_DOMAIN = sc.Over(DensePolynomialRing, sc.FieldLike)
_COST = "O(M(n) log n)"


class Walk:
    """How half-GCD takes single steps and solves its sub-problems: here, through dispatch."""

    def __init__(self, ring: DensePolynomialRing) -> None:
        self.ring = ring

    def divide(self, a: Vector, b: Vector) -> tuple[Vector, Vector]:
        """Take one step."""
        return self.ring.divrem(a, b)

    def matrix(self, a: Vector, b: Vector, stop: int) -> Matrix:
        """Compute `euclid_matrix`."""
        return sc.dispatch("euclid_matrix", self.ring)(a, b, stop)  # type: ignore[no-any-return]

    def remainders(self, a: Vector, b: Vector, stop: int, with_matrix: bool) -> State:
        """Compute `remainders`."""
        return sc.dispatch("remainders", self.ring)(a, b, stop, with_matrix)  # type: ignore[no-any-return]


def euclid_matrix(
    a: object, b: object, length: int, *, algorithm: str | sc.Algorithm | None = None
) -> tuple[tuple[Any, ...], ...]:
    """Return the 2x2 matrix of Euclid's steps, down to a remainder of at most this length."""
    ring, values, wrap = sc.unify(a, b)
    stop = sc.as_integer(length, "a length", minimum=0)
    entries = tuple(map(wrap, sc.dispatch("euclid_matrix", ring, algorithm)(*values, stop)))
    return entries[:2], entries[2:]


@sc.algorithm("remainders", "euclid", _DOMAIN, cost="O(n^2)", estimate=steps_time)
def classical(
    ring: DensePolynomialRing, a: Vector, b: Vector, stop: int, with_matrix: bool
) -> State:
    """Take one step at a time."""
    if not with_matrix:
        while len(b) > stop:
            a, b = b, ring.divrem(a, b)[1]
        return a, b, None
    upper, lower = first_rows(ring, a, b)
    while len(lower.r) > stop:
        upper, lower = lower, step(ring, upper, lower)[1]
    return upper.r, lower.r, (upper.s, upper.t, lower.s, lower.t)


@sc.algorithm(
    "euclid_matrix",
    "remainders",
    _DOMAIN,
    cost="that of the remainders of the tops",
    estimate=lambda c, steps: 900 + c.of("remainders", 2 * steps, steps, WITH_MATRIX),
)
def matrix_from_remainders(ring: DensePolynomialRing, a: Vector, b: Vector, stop: int) -> Any:
    """End the recursion."""
    return sc.dispatch("remainders", ring)(*tops(a, b, stop), True)[2]


@sc.algorithm("euclid_matrix", "half-gcd", _DOMAIN, priority=70, cost=_COST, estimate=half_gcd_time)
def half_gcd(
    ring: DensePolynomialRing, a: Vector, b: Vector, stop: int, walk: Walk | None = None
) -> Matrix:
    """Drop the coefficients that cannot matter, and go half the way twice."""
    if len(b) <= stop:
        return _identity(ring)
    walk, (a, b, stop) = walk or Walk(ring), tops(a, b, stop)
    a, b, first = _advance(walk, a, b, (len(a) + stop) // 2)
    if len(b) <= stop:
        return first  # type: ignore[no-any-return]
    return _matrix_product(ring, walk.matrix(a, b, stop), first)


@sc.algorithm("remainders", "half-gcd", _DOMAIN, priority=70, cost=_COST, estimate=halving_time)
def remainders(
    ring: DensePolynomialRing,
    a: Vector,
    b: Vector,
    stop: int,
    with_matrix: bool,
    walk: Walk | None = None,
) -> State:
    """Go half the way by a matrix, or all of it if the tops are shorter. Dispatch the rest."""
    if len(b) <= stop:
        return a, b, _identity(ring)
    walk = walk or Walk(ring)
    a, b, first = _advance(walk, a, b, stop if 2 * stop >= len(a) else (len(a) + stop) // 2)
    if len(b) <= stop:
        return a, b, first
    a, b, second = walk.remainders(a, b, stop, with_matrix)
    return a, b, _matrix_product(ring, second, first) if with_matrix else None


def tops(a: Vector, b: Vector, stop: int) -> tuple[Vector, Vector, int]:
    """Return the shortest operands that have the same quotients, and where they stop."""
    drop = max(2 * stop + 1 - len(a), 0) if len(a) > len(b) > stop else 0
    return a[drop:], b[drop:], stop - drop


def _advance(walk: Walk, a: Vector, b: Vector, stop: int) -> State:
    """Take the steps down to `stop`, but at least one."""
    ring = walk.ring
    if not len(a) > len(b) > stop:
        q, r = walk.divide(a, b)
        return b, r, (ring.zero, ring.one, ring.one, ring.neg(q))
    matrix = walk.matrix(a, b, stop)
    # The degree falls by that of m11. All above it cancels, and so may wrap around.
    a, b = _times_columns(ring, matrix, [(a, b)], len(a) - ring.degree(matrix[3]))
    return a, b, matrix


def _identity(ring: DensePolynomialRing) -> Matrix:
    return ring.one, ring.zero, ring.zero, ring.one


def _matrix_product(ring: DensePolynomialRing, left: Matrix, right: Matrix) -> Matrix:
    length = max(map(len, left)) + max(map(len, right)) - 1
    return _times_columns(ring, left, [right[::2], right[1::2]], length)


def _times_columns(
    ring: DensePolynomialRing, matrix: Matrix, columns: Sequence[Sequence[Vector]], length: int
) -> tuple[Vector, ...]:
    """Multiply, transforming each entry once. Return the entries, of at most `length`, by rows."""
    transform, trim = sc.dispatch("transform", ring)(length, 2), ring.bulk.trim
    m00, m01, m10, m11 = map(transform.forward, matrix)
    images = [tuple(map(transform.forward, column)) for column in columns]
    return tuple(
        trim(transform.inverse([(left, x), (right, y)], 0, length))
        for left, right in ((m00, m01), (m10, m11))
        for x, y in images
    )


def _gcd(find: str | None, ring: DensePolynomialRing, a: Vector, b: Vector) -> Any:
    """Go all the way to 0."""
    return ring.normalize(sc.dispatch("remainders", ring, find)(a, b, 0, False)[0])


def _xgcd(find: str | None, ring: DensePolynomialRing, a: Vector, b: Vector) -> Row:
    """Go all the way to 0. The matrix's first row holds the cofactors."""
    last, _, matrix = sc.dispatch("remainders", ring, find)(a, b, 0, True)
    return finished(ring, Row(last, *matrix[:2]))


def _from_remainders(name: str, find: str | None, time: Any, **options: Any) -> list[sc.Algorithm]:
    """Return the gcd and the xgcd that force `find` on `remainders`, or leave it to the policy."""
    return [
        sc.Algorithm(
            operation,
            name,
            _DOMAIN,
            partial(run, find),
            from_size=lambda ring: 0 if has_small_remainders(ring) else None,
            estimate=partial(_whole_time, time, wanted),
            **options,
        )
        for operation, run, wanted in (("gcd", _gcd, REMAINDERS_ONLY), ("xgcd", _xgcd, WITH_MATRIX))
    ]


def _whole_time(time: Any, wanted: int, c: sc.Estimator, n: int, m: int) -> float:
    return 3000 + time(c, min(n, m), min(n, m), wanted)  # type: ignore[no-any-return]


def _by_policy(c: sc.Estimator, length: int, steps: int, wanted: int) -> float:
    return c.of("remainders", length, steps, wanted)


def steps_shape(
    _: sc.Ring, a: Vector, b: Vector, stop: int, with_matrix: bool, *__: int
) -> tuple[int, ...]:
    """Return the length, the number of steps, and what is wanted of them."""
    length = max(len(a), len(b), stop)
    return length, length - stop, WITH_MATRIX if with_matrix else REMAINDERS_ONLY


def steps_left(
    _: sc.Ring, a: Vector, b: Vector, stop: int, with_matrix: bool = True, *__: int
) -> int:
    """Count a step as half if it has no cofactors to update."""
    return (max(len(a), len(b), stop) - stop) // (1 if with_matrix else 2)


OPERATIONS = (
    sc.Operation("remainders", size=steps_left, shape=steps_shape, exact=True),
    sc.Operation(
        "euclid_matrix",
        function=euclid_matrix,
        arguments=("element", "element", "integer"),
        size=steps_left,
        exact=True,
    ),
)
ALGORITHMS = (
    classical,
    matrix_from_remainders,
    half_gcd,
    remainders,
    *_from_remainders("remainders", None, _by_policy, priority=10, cost="that of remainders"),
    *_from_remainders("half-gcd", "half-gcd", halving_time, priority=20, cost=_COST),
)
