"""Rational reconstruction: a small fraction from its residue.

Each row r = s m + t a of Euclid's algorithm says that a = r / t modulo m. As r falls, t grows; if
any fraction has both parts small, it is in the first row with a small r.
"""

import math
from fractions import Fraction
from itertools import islice
from typing import Any

import symcore as sc
from symcore_euclid.classical import rows
from symcore_integers import QQ, IntegerRing
from symcore_polynomials import DensePolynomialRing
from symcore_polynomials.dense import Vector


def rational_reconstruction(
    a: object,
    modulus: object,
    bound: int | None = None,
    *,
    algorithm: str | sc.Algorithm | None = None,
) -> Any:
    """Return the small fraction that is a modulo `modulus`, or raise `ArgumentError`.

    For integers it is a rational n / d with |n| <= bound and 2 * bound * d < modulus. Elsewhere it
    is a pair (n, d) with d in normal form, and `bound` limits the degree or Euclidean size of n.
    By default, n and d get equal room.
    """
    ring, (value, divisor), wrap = sc.unify(a, modulus)
    if ring.is_zero(divisor):
        ring.check_divisor(divisor)
        return wrap(divisor), wrap(divisor)
    bound = None if bound is None else sc.as_integer(bound, "the bound", minimum=0)
    reconstruct = sc.dispatch("rational_reconstruction", ring, algorithm)
    found = reconstruct(sc.dispatch("divrem", ring)(value, divisor)[1], divisor, bound)
    if found is None or not ring.is_unit(sc.dispatch("gcd", ring)(*found)):
        raise sc.ArgumentError(
            f"no small fraction is {ring.describe(value)} modulo {ring.describe(divisor)}"
        )
    top, bottom = (ring.mul(each, ring.normal_unit(found[1])) for each in found)
    if not isinstance(ring, IntegerRing):
        return wrap(top), wrap(bottom)
    return QQ(Fraction(top, bottom)) if isinstance(wrap(top), sc.Element) else Fraction(top, bottom)


@sc.algorithm("rational_reconstruction", "euclid", IntegerRing, priority=10, cost="O(n^2)")
def _of_integers(
    ring: IntegerRing, a: int, modulus: int, bound: int | None
) -> tuple[int, int] | None:
    room = (abs(modulus) - 1) // 2
    most_top = math.isqrt(room) if bound is None else bound
    most_bottom = max(most_top if bound is None else room // max(bound, 1), 1)
    row = next(row for row in rows(ring, modulus, a % abs(modulus)) if row.r <= most_top and row.t)
    return (row.r, row.t) if abs(row.t) <= most_bottom else None


@sc.algorithm(
    "rational_reconstruction",
    "half-gcd",
    sc.Over(DensePolynomialRing, sc.FieldLike),
    priority=10,
    cost="O(M(n) log n)",
)
def _of_polynomials(
    ring: DensePolynomialRing, a: Vector, modulus: Vector, bound: int | None
) -> tuple[Any, Any]:
    stop = len(modulus) // 2 if bound is None else bound + 1
    _, top, matrix = sc.dispatch("remainders", ring)(modulus, a, stop, True)
    return top, matrix[3]


@sc.algorithm(
    "rational_reconstruction",
    "euclid",
    sc.EuclideanDomain,
    cost="one extended gcd",
    invalid_for=lambda ring: "gives way to the form for integers" if ring.is_integers else None,
)
def _in_any_domain(
    ring: sc.EuclideanDomain, a: Any, modulus: Any, bound: int | None
) -> tuple[Any, Any] | None:
    room = ring.euclidean_size(modulus)

    def size(*values: Any) -> int:
        return max(-1 if ring.is_zero(x) else ring.euclidean_size(x) for x in values)

    def needs(x: Any) -> int:
        """Return the size of a sum of two products of values like x."""
        square = ring.mul(x, x)
        return size(square, ring.add(square, square))

    for r, _, t in islice(rows(ring, modulus, a), 1, None):
        if bound is not None and size(r) <= bound:
            return r, t
        if bound is None and needs(r) < room:
            return (r, t) if needs(t) <= room or ring.is_unit(t) else None
    return None


OPERATIONS = (
    sc.Operation(
        "rational_reconstruction",
        function=rational_reconstruction,
        size=sc.shorter_length,
        arguments=("element", "element", "integer"),
        exact=True,
    ),
)
ALGORITHMS = (_of_integers, _of_polynomials, _in_any_domain)
