"""The quadratic algorithms, in which the fast ones end."""

from collections.abc import Callable
from typing import Any

import symcore as sc
from symcore_native import estimates
from symcore_native._kernels import Vector
from symcore_native.vectors import POLYNOMIALS, not_packed


def _base_case(
    operation: str, name: str, estimate: Callable[..., float]
) -> Callable[[Callable[..., Any]], sc.Algorithm]:
    return sc.algorithm(
        operation,
        name,
        POLYNOMIALS,
        invalid_for=not_packed,
        priority=60,
        cost="O(n m)",
        estimate=estimate,
    )


@_base_case("mul", "native-schoolbook", estimates.schoolbook)
def _mul(ring: Any, a: Vector, b: Vector) -> Any:
    return ring.bulk.mul_schoolbook(a, b)


@_base_case("divrem", "native-schoolbook", estimates.division)
def _divrem(ring: Any, a: Vector, b: Vector) -> Any:
    return ring.bulk.kernels.divrem_schoolbook(a, b, ring.base.inverse(b[-1]))


@_base_case("remainders", "native-euclid", estimates.euclid)
def _remainders(ring: Any, a: Vector, b: Vector, stop: int, with_matrix: bool) -> Any:
    a, b, matrix = ring.bulk.kernels.euclid(a, b, min(stop, len(b)), with_matrix)
    if len(b) > stop:  # the kernel halts at a leading coefficient that is no unit
        raise ring.base.not_invertible(b[-1])
    return a, b, matrix


@_base_case("evaluate", "native-horner", estimates.horner)
def _evaluate(ring: Any, f: Vector, points: Vector) -> Any:
    return ring.bulk.kernels.horner(f, points)


@_base_case("from_roots", "native-schoolbook", estimates.from_roots)
def _from_roots(ring: Any, roots: Vector) -> Any:
    return ring.bulk.kernels.from_roots(roots)


@_base_case("combine_roots", "native-schoolbook", estimates.combine_roots)
def _combine_roots(ring: Any, roots: Vector, weights: Vector) -> Any:
    return ring.bulk.kernels.combine_roots(roots, weights)


ALGORITHMS = (_mul, _divrem, _remainders, _evaluate, _from_roots, _combine_roots)
