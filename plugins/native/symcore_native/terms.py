"""Sparse polynomials: packed exponents, and their products and quotients by a hash table.

The kernels give None for integers or monomials of thousands of bits, and for a quotient that keeps
growing. Python's loops, which watch the limits, then do the same work.
"""

from collections.abc import Sequence
from typing import Any

import symcore as sc
import symcore_native._kernels as _kernels
from symcore_integers import IntegerRing
from symcore_modular import Zmod
from symcore_native.vectors import (
    OVER_EXTENSIONS,
    POLYNOMIALS,
    PackedIntegers,
    not_compiled,
    not_packed,
)
from symcore_polynomials import SparseAlgebra
from symcore_polynomials.sparse import heap, schoolbook
from symcore_polynomials.sparse.algebra import NARROW_DEGREE, ZERO, Terms
from symcore_polynomials.sparse.exponents import Column, Columns, Exponents, ExponentVectors

_UNWATCHED_TERMS = 2**20  # by which a quotient may be longer than a multiple of the dividend


class PackedExponents(ExponentVectors):
    """Integers in limbs. Whatever does not fit is left to the plain form."""

    packed = True

    def __init__(self, ring: Exponents) -> None:
        super().__init__(ring)
        kernels = _kernels.Integers(ExponentVectors(ring))
        names = ("pack", "zeros", "add", "concat", "take", "support")
        vars(self).update({name: getattr(kernels, name) for name in names})

    def offset(self, a: Column, amount: int, /) -> Column:
        if not amount:
            return self.pack(a)
        return self.add(a, self.take((amount,), self.zeros(len(a))))

    def runs(self, lengths: Column, /) -> tuple[Column, Column]:
        return _kernels.runs(lengths)

    def unpack(self, a: Column, shifts: Sequence[int], bits: int, negated: bool, /) -> Columns:
        columns = _kernels.unpack_monomials(a, shifts, bits, negated)
        return columns or super().unpack(a, shifts, bits, negated)

    def digits(self, a: Column, unit: int, radix: int, /) -> Column:
        return _kernels.digits(a, unit, radix) or super().digits(a, unit, radix)

    def weigh(self, columns: Columns, weights: Sequence[int], /) -> Column:
        return _kernels.weigh_columns(columns, weights) or super().weigh(columns, weights)

    def extent(self, a: Column, /) -> tuple[int, int, int]:
        return _kernels.extent(a) or super().extent(a)

    def ranks(self, a: Column, /) -> tuple[Column, Column]:
        return _kernels.ranks(a) or super().ranks(a)


def _uncompiled(ring: SparseAlgebra) -> str | None:
    return None if isinstance(ring.base.vectors, PackedIntegers) else not_compiled(ring.base)


def _multiply(ring: Any, a: Terms, b: Terms) -> Any:
    if not a[1] or not b[1]:
        return ZERO
    degree, kernels = a[0] + b[0], ring.base.vectors.scalars
    left, right = a[1], b[1]
    if degree > NARROW_DEGREE:
        left, right = ring.monomials(a, degree), ring.monomials(b, degree)
    if (terms := _kernels.mul_terms(kernels, left, a[2], right, b[2])) is None:
        return schoolbook.multiply(ring, a, b)
    return (degree, *terms) if ring.is_domain else ring.assemble(degree, *terms)


def _divide(ring: Any, a: Terms, b: Terms, room: int, *, exact: bool) -> Any:
    packing, most = ring.packing(room), 16 * len(a[1]) + _UNWATCHED_TERMS
    if not packing.guards and len(packing.weights) > 1:  # a packing that tells monomials otherwise
        return None
    limits = sc.current_limits()
    return _kernels.divide_terms(
        ring.base.vectors.scalars,
        *(ring.monomials(a, room), a[2], ring.monomials(b, room), b[2]),
        *(packing.guards, packing.negated, exact, ring.is_domain),
        min(most, limits.terms, limits.bits >> 13),
    )


def _exact_div(ring: Any, a: Terms, b: Terms) -> Any:
    if not a[1]:
        return ZERO
    room = max(a[0], b[0])
    if (division := _divide(ring, a, b, room, exact=True)) is None:
        return heap.exact_div.run(ring, a, b)
    if division is False:
        raise ring.not_divisible(a, b)
    monomials, values = division[0]
    if not ring.is_domain:  # the quotient may have a higher degree than the dividend
        return ring.from_columns(ring.packing(room).unpack(monomials), values)
    if room <= NARROW_DEGREE:
        return a[0] - b[0], monomials, values
    return ring.assemble(room, monomials, values)


def _divrem(ring: Any, a: Terms, b: Terms) -> Any:
    if not a[1] or not ring.base.is_unit(b[2][-1]):
        return heap.divrem.run(ring, a, b)
    # In lex order the exponents can rise, and their sum can pass the room that each has.
    room = max(a[0], b[0])
    for each in (room, max(room, NARROW_DEGREE) ** 2) if ring.packing(room).guards else (room,):
        if division := _divide(ring, a, b, each, exact=False):
            unpack = ring.packing(each).unpack
            return tuple(ring.from_columns(unpack(keys), values) for keys, values in division)
    return heap.divrem.run(ring, a, b)


def _lift_factor(ring: Any, *operands: Any) -> Any:
    return ring.bulk.kernels.lift_factor(*operands)


FORM = sc.VectorForm(Exponents, PackedExponents)
_ON_TERMS = tuple(
    sc.Algorithm(
        operation,
        "native-hash-table",
        sc.Over(SparseAlgebra, base),
        run,
        invalid_for=_uncompiled,
        priority=priority,
        cost="one look-up for each pair of terms",
    )
    for operation, run, priority in (
        ("mul", _multiply, 30),
        ("exact_div", _exact_div, 5),
        ("divrem", _divrem, 5),
    )
    for base in (Zmod, IntegerRing, sc.Algebra)
)
_ON_PLANES = tuple(
    sc.Algorithm(
        "lift_factor",
        "native-linear",
        domain,
        _lift_factor,
        invalid_for=not_packed,
        priority=60,
        cost="O(w^2 n^2)",
    )
    for domain in (POLYNOMIALS, OVER_EXTENSIONS)
)
ALGORITHMS = (*_ON_TERMS, *_ON_PLANES)
