"""The quadratic algorithms, in which the fast ones end, for coefficients of a fixed size."""

from collections.abc import Callable
from typing import Any

import symcore as sc
import symcore_native.estimates as estimates
from symcore_native._kernels import Vector
from symcore_native.vectors import OVER_EXTENSIONS, POLYNOMIALS, not_packed


def _mul(ring: Any, a: Vector, b: Vector) -> Any:
    return ring.bulk.mul_schoolbook(a, b)


def _divrem(ring: Any, a: Vector, b: Vector) -> Any:
    # Where the kernel finds no inverse, the ring finds it, or says why there is none.
    divide = ring.bulk.divrem
    return divide(a, b, None) or divide(a, b, ring.base.inverse(b[-1]))


def _prepare_modulus(ring: Any, modulus: Vector) -> Callable[[Vector], Any]:
    divide, inverse = ring.bulk.divrem, ring.base.inverse(modulus[-1])
    return lambda a: divide(a, modulus, inverse)[1]


def remainders(ring: Any, a: Vector, b: Vector, stop: int, with_matrix: bool) -> Any:
    """Take Euclid's steps while b is longer than `stop`."""
    euclid = ring.bulk.kernels.euclid
    a, b, matrix = euclid(a, b, min(stop, len(b)), with_matrix)
    while len(b) > stop:  # the kernel halts at a leading coefficient that it cannot invert
        q, r = _divrem(ring, a, b)
        a, b, later = euclid(b, r, stop, with_matrix)
        if with_matrix:
            stepped = [ring.sub(matrix[j], ring.mul(q, matrix[2 + j])) for j in (0, 1)]
            columns = list(zip(matrix[2:], stepped, strict=True))
            matrix = tuple(ring.dot(row, col) for row in (later[:2], later[2:]) for col in columns)
    return a, b, matrix


def _resultant_steps(ring: Any, a: Vector, b: Vector, *arguments: Any) -> Any:
    return ring.bulk.kernels.resultant_steps(a, b, *arguments)


def _evaluate(ring: Any, f: Vector, points: Vector) -> Any:
    return ring.bulk.kernels.horner(f, points)


def _from_roots(ring: Any, roots: Vector) -> Any:
    return ring.bulk.kernels.from_roots(roots)


def _combine_roots(ring: Any, roots: Vector, weights: Vector) -> Any:
    return ring.bulk.kernels.combine_roots(roots, weights)


def no_field(ring: Any) -> str | None:
    """Say why a ring's coefficients are not those of a packed field."""
    return not_packed(ring) or (None if isinstance(ring.base, sc.Field) else "needs a field")


def not_field_like(ring: Any) -> str | None:
    """Say why a ring's coefficients are not packed, or have no inverses."""
    return not_packed(ring) or (None if isinstance(ring.base, sc.FieldLike) else "needs inverses")


_BASE_CASES: list[tuple[str, str, Callable[..., Any], Callable[..., Any], Callable[..., float]]] = [
    ("mul", "native-schoolbook", _mul, not_packed, estimates.schoolbook),
    ("divrem", "native-schoolbook", _divrem, not_packed, estimates.division),
    ("prepare_modulus", "native-schoolbook", _prepare_modulus, not_packed, estimates.reduction),
    ("remainders", "native-euclid", remainders, not_field_like, estimates.euclid),
    ("resultant_steps", "native-euclid", _resultant_steps, no_field, estimates.euclid),
    ("evaluate", "native-horner", _evaluate, not_packed, estimates.horner),
    ("from_roots", "native-schoolbook", _from_roots, not_packed, estimates.from_roots),
    ("combine_roots", "native-schoolbook", _combine_roots, not_packed, estimates.combine_roots),
]
ALGORITHMS = tuple(
    sc.Algorithm(
        operation, name, domain, run, invalid_for=invalid, priority=60, cost="O(n m)", estimate=time
    )
    for operation, name, run, invalid, time in _BASE_CASES
    for domain in (POLYNOMIALS, OVER_EXTENSIONS)
)
