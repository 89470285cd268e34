"""The sparse form of R[x]."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import symcore as sc
from symcore_polynomials.dense import DensePolynomialRing, Vector
from symcore_polynomials.rings import PolynomialRing
from symcore_polynomials.sparse.algebra import ZERO, SparseAlgebra, Terms
from symcore_polynomials.sparse.exponents import EXPONENTS
from symcore_polynomials.sparse.monomials import Packing

_EXPONENTS = Packing()
_MOST_ZEROS = 16  # for each term, in a polynomial that counts as dense


class SparsePolynomialRing(SparseAlgebra, PolynomialRing, sparse=True):
    """Polynomials stored as their terms, with exponents of any size."""

    @sc.cached
    def dense(self) -> DensePolynomialRing:
        """The dense form of this ring."""
        return DensePolynomialRing(self.base, self.name)

    def packing(self, degree: int, /) -> Packing:
        return _EXPONENTS

    def degree(self, a: Terms, /) -> int:
        return a[0]

    def is_dense(self, a: Terms, spread: int = 1, /) -> bool:
        """Tell whether a would about fill its dense form, if it had `spread` times the terms."""
        return a[0] <= min(_MOST_ZEROS * spread * len(a[1]), sc.current_limits().degree)

    def remainder_of(self, a: Terms, b: Terms, /) -> Terms:
        """Skip the quotient, which may be far too long to write down."""
        return sc.dispatch("prepare_modulus", self)(b)(a)  # type: ignore[no-any-return]

    def shift(self, a: Terms, count: int, /) -> Terms:
        """Multiply by x^count."""
        return (a[0] + count, EXPONENTS.bulk.offset(a[1], count), a[2]) if a[1] else a

    def coefficient(self, a: Terms, exponent: int, /) -> Any:
        return self.coefficient_of(a, [exponent])

    def coefficients(self, a: Terms, /) -> Vector:
        sc.check_limit("degree", a[0])
        return self.base.vectors.sum_at(a[2], a[1], a[0] + 1)

    def from_coefficients(self, values: Sequence[Any], /) -> Terms:
        """Undo `coefficients`."""
        bulk = self.base.vectors
        exponents = bulk.support(values)
        return (exponents[-1], exponents, bulk.take(values, exponents)) if exponents else ZERO

    def from_other(self, value: object, /) -> Terms | None:
        if isinstance(value, Iterable) and not isinstance(value, Mapping):
            return self.from_coefficients(sc.convert_vector(self.base, value))
        return super().from_other(value)
