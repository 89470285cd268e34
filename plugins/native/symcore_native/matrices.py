"""The base cases for matrices: the classical product, elimination and Krylov's sequence.

A matrix has `rows`, `columns` and the vector of its `entries`, and `like` makes another.
"""

from typing import Any

import symcore as sc
import symcore_native._kernels as _kernels
from symcore_integers import IntegerRing
from symcore_modular import Zmod
from symcore_native.vectors import PackedIntegers, not_compiled

_CALL = 900
_TILE_STEP = 0.056  # a product of two 32-bit numbers, in a SIMD tile
_TILE_COLUMNS = 8


def _tiles_time(rows: float, inner: float, columns: float) -> float:
    step = _TILE_STEP * (1 + 3 / rows)
    return rows * (columns + -columns % _TILE_COLUMNS) * (inner * step + 0.3)


def _digits_time(bits: float, rows: float, inner: float, columns: float) -> float:
    digits = -(-bits // 27)
    products = 6 if digits == 3 and bits <= 64 else digits**2
    cutting = 0.8 * digits * inner * (rows + columns)
    return products * _tiles_time(rows, inner, columns) + cutting + 4 * digits * rows * columns


def _kernel_time(ring: Any, rows: float, inner: float, columns: float) -> float:
    kernels = ring.vectors.kernels
    plain = rows * columns * (inner + 4) * kernels.cost
    if isinstance(ring, Zmod):
        if kernels.width == 4:
            return min(_tiles_time(rows, inner, columns), 1.5 * plain + 20 * rows * columns)
        if min(rows, columns, inner) < (56 if kernels.width == 8 else 20):
            return float(plain)
        reduction = rows * columns * 4 * kernels.cost
        return float(_digits_time(ring.modulus.bit_length(), rows, inner, columns) + reduction)
    if ring.base.order == 2 and 8 < ring.degree <= 16 and rows >= 8 and columns >= 64:
        return float((rows + 32) * inner * (columns + 64) * ring.degree / 60)
    if ring.base.order == 2:
        return float(1.3 * plain)
    multiples = ring.degree * (150 + min(rows, inner) * columns * 3 * kernels.cost)
    return float(
        multiples + _kernel_time(ring.base, rows, inner * ring.degree, columns * ring.degree)
    )


@sc.algorithm(
    "matmul",
    "native-classical",
    sc.Ring,
    invalid_for=not_compiled,
    estimate=lambda c, rows, inner, columns, _: _CALL + _kernel_time(c.ring, rows, inner, columns),
    priority=60,
    cost="O(n^3)",
)
def _matmul(ring: Any, a: Any, b: Any) -> Any:
    product = ring.vectors.kernels.matmul(a.entries, b.entries, a.rows, a.columns, b.columns)
    return a.like(a.rows, b.columns, product)


def _not_bits(ring: Zmod) -> str | None:
    return not_compiled(ring) or (None if ring.modulus == 2 else "needs the modulus 2")


def _russians_time(_: sc.Estimator, rows: int, inner: int, columns: int, __: int) -> float:
    packing = 0.2 * (inner * (rows + columns) + rows * columns) + 25 * (2 * rows + inner)
    return _CALL + packing + inner / 8 * (rows + 300) * (2 + columns / 250)


@sc.algorithm(
    "matmul",
    "native-four-russians",
    Zmod,
    invalid_for=_not_bits,
    estimate=_russians_time,
    priority=61,
    cost="O(n^3 / 512) sums of words",
)
def _matmul_bits(ring: Any, a: Any, b: Any) -> Any:
    product = ring.vectors.kernels.matmul_bits(a.entries, b.entries, a.rows, a.columns, b.columns)
    return a.like(a.rows, b.columns, product)


def _not_even(ring: Any, a: Any, b: Any) -> str | None:
    packed = [ring.vectors.pack(each.entries) for each in (a, b)]
    if not all(type(each) is _kernels.Vector or not each for each in packed):
        return "needs integers of like sizes"
    bits = sum(map(ring.vectors.height, packed))
    if bits > _MOST_BITS:
        return f"is limited to products of {_MOST_BITS} bits"
    sc.check_limit("bits", (bits + 64) * a.rows * b.columns)
    return None


_MOST_BITS = 2**14 - 128


def _integers_time(_: sc.Estimator, rows: int, inner: int, columns: int, bits: int) -> float:
    reading = 2 * _CALL + inner * (rows + columns) * (1 + bits / 64)
    if bits < 60 and min(rows, inner, columns) < 12:
        return reading + rows * columns * (3 + 0.5 * inner)
    return 2 * reading + _digits_time(bits + 1, rows + 1, inner, columns + 1)


@sc.algorithm(
    "matmul",
    "native-classical",
    IntegerRing,
    invalid_for=lambda ring: (
        None if isinstance(ring.vectors, PackedIntegers) else "needs this plugin's vectors"
    ),
    invalid_on=_not_even,
    estimate=_integers_time,
    priority=61,
    cost="O(n^3) products of digits",
)
def _matmul_integers(_: IntegerRing, a: Any, b: Any) -> Any:
    product = _kernels.matmul_integers(a.entries, b.entries, a.rows, a.columns, b.columns)
    return a.like(a.rows, b.columns, product)


def _not_decided(ring: sc.Ring) -> str | None:
    """Elsewhere the kernels can take a unit for none."""
    is_decided = isinstance(ring, Zmod) or isinstance(getattr(ring, "base", None), sc.Field)
    return not_compiled(ring) or (None if is_decided else "needs coefficients in a field")


def _reduced(kernel: Any, a: Any) -> Any:
    rows, pivots, tail, minor = kernel(a.entries, a.rows, a.columns)
    if rows is None:
        raise a.ring.not_invertible(minor)
    return rows, pivots, a.like(len(rows), a.columns - len(rows), tail), minor, a.ring.one


def _row_time(ring: Any, inner: float, columns: float) -> float:
    """Estimate one row times a matrix."""
    kernels = ring.vectors.kernels
    if isinstance(ring, Zmod) or ring.base.order == 2:
        step = {1: 0.03, 4: 0.065}.get(kernels.width, 0.8 * kernels.cost)
        return float(25 + columns * (inner + 4) * step)
    k = ring.degree
    return float(k * (_row_time(ring.base, inner, k * columns) + 350 + 8 * columns * kernels.cost))


def _echelon_time(c: sc.Estimator, m: int, n: int, _: int) -> float:
    ring, rank = c.ring, min(m, n)
    down = _row_time(ring, rank / 2, n - 2 * rank / 3) + _row_time(ring, rank / 2, min(m, 64) / 2)
    up = _row_time(ring, rank / 2, n - rank) if n > rank else 0
    uncached = 1 + min(rank * n * ring.vectors.kernels.width / 2**22, 2)
    pivot = 100 + 100 * ring.vectors.kernels.cost + rank
    return float(_CALL + rank * (pivot + (down + up) * uncached))


@sc.algorithm(
    "echelon",
    "native-gauss-jordan",
    sc.FieldLike,
    invalid_for=_not_decided,
    estimate=_echelon_time,
    priority=60,
    cost="O(n^3)",
)
def _echelon(ring: Any, a: Any) -> Any:
    return _reduced(ring.vectors.kernels.echelon, a)


def _echelon_bits_time(_: sc.Estimator, m: int, n: int, __: int) -> float:
    rank = min(m, n)
    return _CALL + rank * (40 + n / 4 + (n - rank) + rank / 4 * (1 + (n > rank)) * (6 + n / 250))


@sc.algorithm(
    "echelon",
    "native-bits",
    Zmod,
    invalid_for=_not_bits,
    estimate=_echelon_bits_time,
    priority=61,
    cost="O(n^3 / 64) sums of words",
)
def _echelon_bits(ring: Any, a: Any) -> Any:
    return _reduced(ring.vectors.kernels.echelon_bits, a)


@sc.algorithm(
    "krylov",
    "native-iteration",
    sc.Ring,
    invalid_for=not_compiled,
    estimate=lambda c, n, count, _: _CALL + count * _row_time(c.ring, n, n),
    priority=60,
    cost="O(n^2) a vector",
)
def _krylov(ring: Any, a: Any, start: Any, count: int) -> Any:
    return a.like(count, a.rows, ring.vectors.kernels.krylov(a.entries, start, count))


ALGORITHMS = (_matmul, _matmul_bits, _matmul_integers, _echelon, _echelon_bits, _krylov)
