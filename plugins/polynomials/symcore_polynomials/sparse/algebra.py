"""Polynomials stored as their terms alone, in one variable or in many."""

from abc import abstractmethod
from bisect import bisect_left
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import compress, repeat
from operator import ne
from typing import Any, TypeAlias

import symcore as sc
from symcore import current_limits, dispatch  # `sc.NAME` would add a tenth to a short product
from symcore.extending import ElementT
from symcore_polynomials.exact_division import DividingAlgebra
from symcore_polynomials.sparse import powers
from symcore_polynomials.sparse.monomials import (
    Columns,
    Packing,
    count_monomials,
    sort_terms,
    total_degrees,
    weigh,
)

Terms: TypeAlias = tuple[int, tuple[int, ...], tuple[Any, ...]]
"""A raw value: the total degree, the monomials in rising order, and their coefficients.

No coefficient is 0, and the degree settles how the monomials are packed, so it is canonical.
"""

ZERO: Terms = (-1, (), ())
NARROW_DEGREE = 127
"""Up to this degree a ring has one packing only."""


class SparseAlgebra(DividingAlgebra[Terms, ElementT]):
    """The arithmetic of sorted lists of terms. A subclass says how monomials are packed."""

    @abstractmethod
    def packing(self, degree: int, /) -> Packing:
        """Return the packing for this total degree. It depends only on the degree's bit length."""

    def monomials(self, a: Terms, degree: int, /) -> Sequence[int]:
        """Return the monomials of a, packed for a degree that is no less than its own."""
        if degree <= NARROW_DEGREE or degree.bit_length() == a[0].bit_length():
            return a[1]
        return self._repack(a[1], a[0], degree)

    def assemble(self, bound: int, monomials: Sequence[int], values: Sequence[Any], /) -> Terms:
        """Make a value from rising monomials, packed for the degree `bound`, and coefficients."""
        if self.base.zero in values:
            kept = list(map(ne, values, repeat(self.base.zero)))
            monomials, values = tuple(compress(monomials, kept)), tuple(compress(values, kept))
        if not monomials:
            return ZERO
        degree = self.packing(bound).degree(monomials)
        return degree, tuple(self._repack(monomials, bound, degree)), tuple(values)

    def unless_cancelled(
        self, degree: int, monomials: Sequence[int], values: Sequence[Any], /
    ) -> Terms:
        """Like `assemble`, where `degree` is exact unless a coefficient has come out as 0."""
        if not monomials or self.base.zero in values:
            return self.assemble(degree, monomials, values)
        return degree, tuple(monomials), tuple(values)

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

    def neg(self, a: Terms, /) -> Terms:
        return a[0], a[1], tuple(map(self.base.neg, a[2]))

    def mul(self, a: Terms, b: Terms, /) -> Terms:
        """Multiply. A single term keeps the other operand in order, and needs no dispatch."""
        if len(b[1]) == 1:
            a, b = b, a
        if len(a[1]) == 1 and b[1]:
            degree, mul = a[0] + b[0], self.base.mul
            (shift,), (factor,) = self.monomials(a, degree), a[2]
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
        packing = self.packing(a[0])
        exponents, weight = packing.unpack(a[1])[index], packing.weights[index]
        monomials = [monomial - weight for monomial in compress(a[1], exponents)]
        values = map(self.base.mul_int, compress(a[2], exponents), filter(None, exponents))
        return self.assemble(a[0], monomials, list(values))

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
        """Undo `columns`. The terms are distinct, and may come in any order."""
        degree = max(total_degrees(columns), default=0)
        monomials = weigh(columns, self.packing(degree).weights)
        return self.unless_cancelled(degree, *sort_terms(monomials, coefficients))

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

    def hash(self, a: Terms, /) -> int:
        return hash((a[0], a[1], self.base.hash_all(a[2]))) if a[0] > 0 else super().hash(a)

    def to_plain(self, a: Terms, /) -> object:
        """Return pairs of exponents and a plain coefficient, the leading term first."""
        return tuple((exponents, self.base.to_plain(c)) for exponents, c in self.terms(a))

    def from_plain(self, plain: Any, /) -> Terms:
        return self.from_terms({exponents: self.base.from_plain(c) for exponents, c in plain})
