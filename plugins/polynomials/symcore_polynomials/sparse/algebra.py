"""Polynomials stored as their terms alone, in one variable or in many."""

from abc import abstractmethod
from bisect import bisect_left
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any, TypeAlias

import symcore as sc
from symcore import current_limits, dispatch  # `sc.NAME` would add a tenth to a short product
from symcore.extending import ElementT
from symcore_polynomials.exact_division import DividingAlgebra
from symcore_polynomials.sparse import powers
from symcore_polynomials.sparse.exponents import EXPONENTS
from symcore_polynomials.sparse.monomials import (
    Columns,
    Packing,
    count_monomials,
    gather_terms,
    greatest,
    total_degrees,
    weigh,
)

Terms: TypeAlias = tuple[int, Sequence[int], Sequence[Any]]
"""A raw value: the total degree, the monomials in rising order, and their coefficients.

No coefficient is 0, and the degree settles how the monomials are packed, so it is canonical.
Both sequences are vectors: tuples, or packed forms that compare and hash as those do.
"""

ZERO: Terms = (-1, (), ())
NARROW_DEGREE = 127
"""Up to this degree a ring has one packing only."""
FEW_TERMS = 8
"""Up to this length, a loop is quicker than bulk operations."""
_SHOWN = 16


class SparseAlgebra(DividingAlgebra[Terms, ElementT]):
    """The arithmetic of sorted lists of terms. A subclass says how monomials are packed."""

    @abstractmethod
    def packing(self, degree: int, /) -> Packing:
        """Return the packing for this total degree. It depends only on the degree's bit length."""

    def renamed(self, base: sc.Ring, names: Sequence[str], /) -> "SparseAlgebra":
        """Do as `over`, and give the variables other names."""
        raise sc.NoAlgorithmError(f"{self} defines no renamed(), to make {base}[{','.join(names)}]")

    @sc.cached
    def bulk(self) -> sc.Vectors[Any]:
        """The form of the coefficients. One that must convert each value for a loop is no gain."""
        base = self.base
        converts = isinstance(base, sc.FreeExtension) and base.vectors.scalars is None
        return sc.Vectors(base) if converts else base.vectors

    @sc.cached
    def is_domain(self) -> bool:
        """Whether degrees add up in a product."""
        return isinstance(self, sc.IntegralDomain)

    def monomials(self, a: Terms, degree: int, /) -> Sequence[int]:
        """Return the monomials of a, packed for a degree that is no less than its own."""
        if degree <= NARROW_DEGREE or degree.bit_length() == a[0].bit_length():
            return a[1]
        return self._repack(a[1], a[0], degree)

    def assemble(self, bound: int, monomials: Sequence[int], values: Sequence[Any], /) -> Terms:
        """Make a value from rising monomials, packed for the degree `bound`, and coefficients."""
        monomials, values = self._without_zeros(monomials, values)
        return self._with_degree(bound, monomials, values)

    def unless_cancelled(
        self, degree: int, monomials: Sequence[int], values: Sequence[Any], /
    ) -> Terms:
        """Like `assemble`, where `degree` is exact unless a coefficient has come out as 0."""
        kept, nonzero = self._without_zeros(monomials, values)
        if not kept or len(kept) < len(monomials):
            return self._with_degree(degree, kept, nonzero)
        return degree, kept, nonzero

    def _without_zeros(
        self, monomials: Sequence[int], values: Sequence[Any]
    ) -> tuple[Sequence[int], Sequence[Any]]:
        if len(values) <= FEW_TERMS and self.base.zero not in values:
            return tuple(monomials), tuple(values)
        bulk, exponents = self.bulk, EXPONENTS.bulk
        kept = bulk.support(values := bulk.pack(values))
        if len(kept) == len(values):
            return exponents.pack(monomials), values
        return exponents.take(monomials, kept), bulk.take(values, kept)

    def _with_degree(self, bound: int, monomials: Sequence[int], values: Sequence[Any]) -> Terms:
        if not monomials:
            return ZERO
        degree = self.packing(bound).degree(monomials)
        return degree, self._repack(monomials, bound, degree), values

    def _repack(self, monomials: Sequence[int], old: int, new: int) -> Sequence[int]:
        source, target = self.packing(old), self.packing(new)
        if source is target:
            return monomials
        return weigh(source.unpack(monomials), target.weights)

    # Arithmetic.

    def length(self, a: Terms, /) -> int:
        return len(a[1])

    def is_zero(self, a: Terms, /) -> bool:
        return not a[1]

    def add(self, a: Terms, b: Terms, /) -> Terms:
        """Find the place of each term of the shorter in the longer, and copy what lies between."""
        if len(a[1]) < len(b[1]):
            a, b = b, a
        degree, add = max(a[0], b[0]), self.base.add
        if len(a[1]) > FEW_TERMS and EXPONENTS.bulk.packed and self.bulk.packed:
            return self._add_in_bulk(a, b, degree) if b[1] else a
        known, known_values = self.monomials(a, degree), a[2]
        monomials: list[int] = []
        values: list[Any] = []
        start, zero, cancelled = 0, self.base.zero, False
        for monomial, value in zip(self.monomials(b, degree), b[2], strict=True):
            if start < len(known) and known[start] < monomial:
                place = bisect_left(known, monomial, start)
                monomials += known[start:place]
                values += known_values[start:place]
                start = place
            total = value
            if start < len(known) and known[start] == monomial:
                total, start = add(known_values[start], value), start + 1
                if total == zero:
                    cancelled = True
                    continue
            monomials.append(monomial)
            values.append(total)
        result = degree, (*monomials, *known[start:]), (*values, *known_values[start:])
        return self.assemble(*result) if cancelled else result

    def _add_in_bulk(self, a: Terms, b: Terms, degree: int) -> Terms:
        monomials = EXPONENTS.bulk.concat([self.monomials(a, degree), self.monomials(b, degree)])
        bulk = self.bulk
        values = bulk.concat([bulk.pack(a[2]), b[2]])
        return self.unless_cancelled(degree, *gather_terms(self.bulk, monomials, values))

    def neg(self, a: Terms, /) -> Terms:
        return a[0], a[1], self.bulk.neg(a[2])

    def mul(self, a: Terms, b: Terms, /) -> Terms:
        """Multiply. A single term keeps the other operand in order, and needs no dispatch."""
        if len(b[1]) == 1:
            a, b = b, a
        if len(a[1]) == 1 and b[1]:
            degree, mul = a[0] + b[0], self.base.mul
            (shift,), (factor,) = self.monomials(a, degree), a[2]
            if len(b[1]) > FEW_TERMS:
                shifted = EXPONENTS.bulk.offset(self.monomials(b, degree), shift)
                return self.unless_cancelled(degree, shifted, self.bulk.scale(b[2], factor))
            monomials = [shift + each for each in self.monomials(b, degree)]
            return self.unless_cancelled(degree, monomials, [mul(factor, c) for c in b[2]])
        if len(a[1]) * len(b[1]) > current_limits().terms:
            sc.check_limit("terms", count_monomials([self.columns(a)[0], self.columns(b)[0]]))
        return dispatch("mul", self)(a, b)  # type: ignore[no-any-return]

    def pow(self, a: Terms, n: int, /) -> Terms:
        if n < 0:
            a, n = self.inverse(a), -n
        if n == 0 or self.is_zero(a):
            return a if n else self.one
        if len(a[1]) == 1:
            return self.raise_terms(a, n)
        sc.check_limit("bits", self.power_bits(a, n))
        return powers.power(self, a, n)  # type: ignore[no-any-return]

    def raise_terms(self, a: Terms, n: int, /) -> Terms:
        """Return the sum of the n-th powers of the terms, for n > 0."""
        monomials = [monomial * n for monomial in self.monomials(a, a[0] * n)]
        return self.unless_cancelled(a[0] * n, monomials, [self.base.pow(c, n) for c in a[2]])

    def power_bits(self, a: Terms, n: int, /) -> float:
        base = self.base
        if base.order and not isinstance(base, sc.IntegralDomain):
            # (1 + 2x)^n modulo 4 stays short; `mul` still checks each product.
            a = self.map_coefficients(lambda c: base.zero if base.is_nilpotent(c) else c, self, a)
        return super().power_bits(a, n)

    def power_terms(self, columns: Columns, n: int, /) -> int:
        general = super().power_terms
        return powers.count_terms(
            self.base, lambda k: min(general(columns, k), count_monomials([columns], k)), n
        )

    def derivative(self, a: Terms, index: int = 0, /) -> Terms:
        """Differentiate by the variable with this index."""
        packing, bulk, exponents = self.packing(a[0]), self.bulk, EXPONENTS.bulk
        column = packing.unpack(a[1])[index]
        kept = exponents.support(column)
        monomials = exponents.offset(exponents.take(a[1], kept), -packing.weights[index])
        factors = bulk.from_ints(exponents.take(column, kept))
        return self.assemble(a[0], monomials, bulk.pointwise(bulk.take(a[2], kept), factors))

    # Conversions.

    def leading_coefficient(self, a: Terms, /) -> Any:
        return a[2][-1] if a[2] else self.base.zero

    def coefficient_of(self, a: Terms, exponents: Sequence[int], /) -> Any:
        """Return the raw coefficient of one monomial."""
        if sum(exponents) > a[0]:
            return self.base.zero
        (monomial,) = weigh([[each] for each in exponents], self.packing(a[0]).weights)
        place = bisect_left(a[1], monomial)
        return a[2][place] if a[1][place : place + 1] == (monomial,) else self.base.zero

    def columns(self, a: Terms, /) -> tuple[Columns, Sequence[Any]]:
        return self.packing(a[0]).unpack(a[1]), a[2]

    def terms(self, a: Terms, /) -> Iterator[tuple[tuple[int, ...], Any]]:
        exponents = zip(*self.packing(a[0]).unpack(a[1][::-1]), strict=True)
        return zip(exponents, reversed(a[2]), strict=True)

    def from_columns(self, columns: Columns, coefficients: Sequence[Any], /) -> Terms:
        """Undo `columns`. The terms may come in any order, and like ones are added up."""
        if (degree := greatest(total_degrees(columns))) < 0:
            return ZERO
        monomials = weigh(columns, self.packing(degree).weights)
        return self.unless_cancelled(degree, *gather_terms(self.bulk, monomials, coefficients))

    def from_terms(self, terms: Mapping[tuple[int, ...], Any], /) -> Terms:
        columns = [[exponents[k] for exponents in terms] for k in range(len(self.names))]
        return self.from_columns(columns, list(terms.values()))

    def constant(self, coefficient: Any, /) -> Terms:
        return ZERO if coefficient == self.base.zero else (0, (0,), (coefficient,))

    def to_constant(self, a: Terms, /) -> Any:
        return self.leading_coefficient(a) if a[0] <= 0 else None

    def map_coefficients(
        self, function: Callable[[Any], Any], source: sc.Algebra, a: Any, /
    ) -> Terms:
        if isinstance(source, SparseAlgebra) and source.packing(a[0]) is self.packing(a[0]):
            return self.unless_cancelled(a[0], a[1], list(map(function, a[2])))
        return super().map_coefficients(function, source, a)

    def describe(self, a: Terms, /) -> str:
        """Write only the terms at both ends, as the message has no room for more."""
        if len(a[1]) > 2 * _SHOWN:
            a = a[0], (*a[1][:_SHOWN], *a[1][-_SHOWN:]), (*a[2][:_SHOWN], *a[2][-_SHOWN:])
        return super().describe(a)

    def hash(self, a: Terms, /) -> int:
        return hash((a[0], a[1], self.base.hash_all(a[2]))) if a[0] > 0 else super().hash(a)

    def to_plain(self, a: Terms, /) -> object:
        """Return pairs of exponents and a plain coefficient, the leading term first."""
        return tuple((exponents, self.base.to_plain(c)) for exponents, c in self.terms(a))

    def from_plain(self, plain: Any, /) -> Terms:
        return self.from_terms({exponents: self.base.from_plain(c) for exponents, c in plain})
