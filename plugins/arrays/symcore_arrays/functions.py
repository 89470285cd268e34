"""Linear algebra, as users call it."""

from collections.abc import Callable
from typing import Any

import symcore as sc
from symcore.extending import ElementT
from symcore_arrays.arrays import Array, wrap
from symcore_arrays.building import array
from symcore_arrays.costs import entry_bits, matrix_shape, product_shape, shorter_side
from symcore_arrays.matrix import Matrix
from symcore_arrays.operands import as_columns, in_one_ring, matrix_product
from symcore_arrays.products import check_growth
from symcore_arrays.shapes import check_size


def matmul(a: Array[ElementT], b: object, *, algorithm: str | sc.Algorithm | None = None) -> Any:
    """Return a @ b. An array with one axis is a row on the left, and a column on the right."""
    left, right = _pair("matmul", a, b)
    return wrap(left.ring, *matrix_product(left, right, algorithm))


def det(a: Array[ElementT], *, algorithm: str | sc.Algorithm | None = None) -> ElementT:
    """Return the determinant of a square matrix, over any ring."""
    m = square("det", a)
    return m.ring.element(sc.dispatch("det", m.ring, algorithm)(m))  # type: ignore[no-any-return]


def rank(a: Array[ElementT], *, algorithm: str | sc.Algorithm | None = None) -> int:
    """Return the rank. Over a domain, it is that over the field of fractions."""
    m = matrix("rank", a)
    return int(sc.dispatch("rank", m.ring, algorithm)(m))


def rref(a: Array[ElementT], *, algorithm: str | sc.Algorithm | None = None) -> Array[ElementT]:
    """Return the reduced row echelon form, if it lies in the ring."""
    m = matrix("rref", a)
    return _wrap(sc.dispatch("rref", m.ring, algorithm)(m))


def solve(
    a: Array[ElementT], b: object, *, algorithm: str | sc.Algorithm | None = None
) -> Array[ElementT]:
    """Return an x in the ring with a @ x == b, or raise `NoSolutionError`.

    Among many solutions, it is the one with 0 for each unknown whose column has no pivot, if the
    ring has that one.
    """
    left, right = _pair("solve", a, b)
    m = matrix("solve", left)
    if right.shape[:1] != (m.rows,):
        raise sc.ArgumentError(
            f"the shapes {left.shape} and {right.shape} do not match: a system needs a right side "
            f"for each of its {m.rows} equations"
        )
    check_size(m.ring, shape := (m.columns, *right.shape[1:]))
    x = sc.dispatch("solve", m.ring, algorithm)(m, as_columns(right))
    return Array(m.ring, shape, x.entries)


def inverse(a: Array[ElementT], *, algorithm: str | sc.Algorithm | None = None) -> Array[ElementT]:
    """Return the inverse of a square matrix, or raise `NotInvertibleError`."""
    m = square("inverse", a)
    return _wrap(sc.dispatch("inverse", m.ring, algorithm)(m))


def null_space(
    a: Array[ElementT], *, algorithm: str | sc.Algorithm | None = None
) -> Array[ElementT]:
    """Return rows x, in echelon form, that span the solutions of a @ x == 0.

    Over a domain they are a basis over the field of fractions, each without a common factor.
    """
    m = matrix("null_space", a)
    return _wrap(sc.dispatch("null_space", m.ring, algorithm)(m))


def matrix_power(
    a: Array[ElementT], exponent: int, *, algorithm: str | sc.Algorithm | None = None
) -> Array[ElementT]:
    """Return a @ a @ ... @ a. A negative exponent takes the inverse."""
    m, n = square("matrix_power", a), sc.as_integer(exponent, "an exponent")
    if n < 0:
        m, n = sc.dispatch("inverse", m.ring)(m), -n
    check_growth(m, n)
    return _wrap(sc.dispatch("matrix_power", m.ring, algorithm)(m, n))


def matrix(operation: str, a: object) -> Matrix:
    """Check an argument that has to be a matrix."""
    if not isinstance(a, sc.Elements):
        raise _no_array(operation, a)
    if len(shape := a.shape) != 2:
        raise sc.ArgumentError(f"{operation} needs a matrix, not an array of shape {shape}")
    return Matrix(a.ring, shape[0], shape[1], a.vector)


def square(operation: str, a: object) -> Matrix:
    """Check an argument that has to be a square matrix."""
    m = matrix(operation, a)
    if m.rows != m.columns:
        raise sc.ArgumentError(
            f"{operation} needs a square matrix, not one of shape {m.rows, m.columns}"
        )
    return m


def _pair(operation: str, a: object, b: object) -> list[sc.Elements]:
    if type(a) is Array and type(b) is Array and a.ring is b.ring:
        return [a, b]
    if not (isinstance(a, sc.Elements) or isinstance(b, sc.Elements)):
        raise _no_array(operation, a)
    if (both := in_one_ring(a, b)) is None:
        raise _no_array(operation, b if isinstance(a, sc.Elements) else a)
    return both


def _no_array(operation: str, value: object) -> sc.CoercionError:
    return sc.CoercionError(
        f"{operation} needs an array, not {type(value).__name__}: make one with array(ring, rows)"
    )


def _wrap(m: Matrix) -> Array[Any]:
    return Array(m.ring, (m.rows, m.columns), m.entries)


def sample_matrix(ring: sc.Ring, size: int, draw: Callable[..., Any]) -> Array[Any]:
    """Draw a square matrix, for checks and timings."""
    return array(ring, [[draw(ring) for _ in range(size)] for _ in range(size)])


def _invertible(ring: sc.Ring, size: int, draw: Callable[..., Any]) -> Array[Any]:
    """Multiply two triangular matrices that have ones on their diagonals."""

    def lower() -> Array[Any]:
        sides = range(size)
        return array(ring, [[draw(ring) if j < i else int(j == i) for j in sides] for i in sides])

    return lower() @ lower().T  # type: ignore[no-any-return]


def _deficient(ring: sc.Ring, size: int, draw: Callable[..., Any]) -> list[Array[Any]]:
    """Draw a matrix whose rank is short by one."""
    a = _invertible(ring, size, draw)
    return [a[:, : size - 1] @ _invertible(ring, size, draw).T[1:]]


def _on_matrices(
    function: Callable[..., Any], sample: Callable[..., Any], **options: Any
) -> sc.Operation:
    options = {"arguments": (array,), "size": shorter_side, "shape": matrix_shape, **options}
    return sc.Operation(function.__name__, function=function, sample=sample, **options)


OPERATIONS = (
    _on_matrices(
        matmul,
        lambda *given: [sample_matrix(*given), sample_matrix(*given)],
        size=lambda _, a, b: min(a.rows, a.columns, b.columns),
        shape=product_shape,
    ),
    _on_matrices(det, lambda *given: [sample_matrix(*given)]),
    _on_matrices(rank, _deficient, result="integer"),
    _on_matrices(rref, _deficient),
    _on_matrices(null_space, _deficient),
    _on_matrices(inverse, lambda *given: [_invertible(*given)]),
    _on_matrices(
        solve,
        lambda *given: [_invertible(*given), sample_matrix(*given)[0]],
        shape=lambda _, a, b: (a.rows, a.columns + b.columns, entry_bits(a)),
    ),
    _on_matrices(
        matrix_power,
        lambda *given: [sample_matrix(*given), 5],
        arguments=(array, "integer"),
        shape=lambda _, a, exponent: (a.rows, exponent.bit_length(), entry_bits(a)),
    ),
)
