"""Operations on the sparse form that are left to the dense one, with all its algorithms."""

from collections.abc import Callable
from typing import Any

import symcore as sc
from symcore_polynomials.sparse.algebra import Terms
from symcore_polynomials.sparse.ring import SparsePolynomialRing

_FEW_TERMS = 8


def _unchanged(_: SparsePolynomialRing, result: Any) -> Any:
    return result


def _several(ring: SparsePolynomialRing, result: Any) -> tuple[Terms, ...]:
    return tuple(map(ring.from_coefficients, result))


def _factors(ring: SparsePolynomialRing, result: Any) -> Any:
    constant, factors = result
    return constant, [(ring.from_coefficients(each), count) for each, count in factors]


def _through_dense(
    operation: str,
    polynomials: int,
    convert_result: Callable[..., Any] = SparsePolynomialRing.from_coefficients,
    **options: Any,
) -> sc.Algorithm:
    """Build the algorithm for an operation whose operands start with so many polynomials."""

    def run(ring: SparsePolynomialRing, *operands: Any) -> Any:
        compute = sc.dispatch(operation, ring.dense)
        dense = map(ring.coefficients, operands[:polynomials])
        return convert_result(ring, compute(*dense, *operands[polynomials:]))

    def invalid_for(ring: SparsePolynomialRing) -> str | None:
        available = sc.can_compute(operation, ring.dense)
        return None if available else f"needs {operation} in {ring.dense}"

    cost = "the same in the dense form"
    return sc.Algorithm(
        operation, "dense", SparsePolynomialRing, run, invalid_for=invalid_for, cost=cost, **options
    )


def _any_sparse(ring: SparsePolynomialRing, a: Terms, b: Terms) -> str | None:
    return None if ring.is_dense(a) and ring.is_dense(b) else "would store mostly zeros"


def _sparse_over_field(ring: SparsePolynomialRing, a: Terms, b: Terms) -> str | None:
    return _any_sparse(ring, a, b) if isinstance(ring.base, sc.Field) else None


def _sparse_division(ring: SparsePolynomialRing, a: Terms, b: Terms) -> str | None:
    if len(b[1]) < _FEW_TERMS:
        return "gains nothing on a short divisor"
    # Each term of a makes the quotient about as much longer as b is.
    fills_in = ring.is_dense(b) and ring.is_dense(a, len(b[1]))
    return None if fills_in else "would store mostly zeros"


def _sparse_evaluation(ring: SparsePolynomialRing, f: Terms, points: Any) -> str | None:
    return "gains nothing on few points" if len(points) < 2 else _any_sparse(ring, f, f)


ALGORITHMS = (
    _through_dense("divrem", 2, _several, priority=10, declines=_sparse_division),
    _through_dense("exact_div", 2, priority=10, declines=_sparse_division),
    _through_dense("xgcd", 2, _several, priority=10, declines=_any_sparse),
    _through_dense("evaluate", 1, _unchanged, priority=10, declines=_sparse_evaluation),
    _through_dense("inverse_mod", 2, priority=10, declines=_sparse_over_field),
    _through_dense("pseudo_divrem", 2, _several),
    _through_dense("resultant", 2, _unchanged),
    _through_dense("subresultants", 2, _several),
    *(_through_dense(name, 1) for name in ("series_inverse", "taylor_shift")),
    *(_through_dense(name, 2) for name in ("mul_low", "mul_middle", "mul_cyclic")),
    *(_through_dense(name, 0) for name in ("from_roots", "interpolate")),
    *(_through_dense(name, 1, _unchanged) for name in ("is_irreducible", "roots")),
    *(_through_dense(name, 1, _factors) for name in ("factor", "square_free_decomposition")),
)
