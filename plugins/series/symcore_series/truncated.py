"""The arithmetic of power series. A raw value is a polynomial's vector and the n of its O(x^n).

Those with the ring's full precision N compute as R[x] / (x^N) does. Division, roots and
derivatives give values of lower precision, and each operation on them says only what follows.
"""

from collections.abc import Callable
from contextlib import suppress
from typing import Any, TypeAlias

import symcore as sc
from symcore.extending import ElementT
from symcore_polynomials import DensePolynomialRing
from symcore_polynomials.dense import Vector

Truncated: TypeAlias = tuple[Vector, int]

LONG = 4096
"""From this length on, a trial foresees the size of a result."""
_TRIAL_LENGTH = 256
_FEW_PRODUCTS = 4


class TruncatedAlgebra(sc.Algebra[Truncated, ElementT]):
    """Series in one variable, each with a precision of its own, up to the ring's."""

    name: str
    precision: int

    @sc.cached
    def polynomials(self) -> DensePolynomialRing:
        """The ring in which the known terms are multiplied."""
        return DensePolynomialRing(self.base, self.name)

    # Precision.

    def cut(self, f: Vector, precision: int, /) -> Truncated:
        """Return f + O(x^precision), or as much of it as this ring keeps."""
        precision = min(precision, self.precision)
        return self.polynomials.bulk.trim(f[:precision]), precision

    def valuation(self, a: Truncated, /) -> int:
        """Return how many coefficients are known to be 0 before any other."""
        f, is_zero = a[0], self.base.is_zero
        if not f:
            return a[1]
        if not is_zero(f[0]):
            return 0
        bulk = self.polynomials.bulk
        return len(f) - len(bulk.trim(bulk.reverse(f))) if is_zero(f[1]) else 1

    def check_known(self, a: Truncated, count: int, /) -> None:
        """Refuse a series with fewer known coefficients."""
        if count > a[1]:
            power = sc.shorten(sc.format_integer(count - 1))
            raise sc.ArgumentError(
                f"the coefficient of {self.name}^{power} is needed, and the series is known only "
                f"up to {self.with_order_term('0', a)}"
            )

    def check_growth(self, first_terms: Callable[[int], Vector], length: int, /) -> None:
        """Refuse a result past the limit on bits, judging by a function that gives its start."""
        if length >= LONG and self.base.order is None:
            with suppress(sc.NoAlgorithmError):  # a ring need not tell the size of its values
                start, halves = first_terms(_TRIAL_LENGTH), (_TRIAL_LENGTH // 2, _TRIAL_LENGTH)
                stages = [(self.polynomials.bit_size(start[:k]), length // k) for k in halves]
                sc.check_limit("bits", sc.extrapolate_bits(stages, _TRIAL_LENGTH, most_rate=2))

    # Arithmetic.

    def add(self, a: Truncated, b: Truncated, /) -> Truncated:
        return self.cut(self.polynomials.bulk.add(a[0], b[0]), min(a[1], b[1]))

    def sub(self, a: Truncated, b: Truncated, /) -> Truncated:
        return self.cut(self.polynomials.bulk.sub(a[0], b[0]), min(a[1], b[1]))

    def neg(self, a: Truncated, /) -> Truncated:
        return self.polynomials.neg(a[0]), a[1]

    def mul(self, a: Truncated, b: Truncated, /) -> Truncated:
        """What is unknown in one factor begins to count where the other's terms begin."""
        (f, m), (g, n), known = a, b, self.precision
        if min(m, n) < known:
            known = min(m + self.valuation(b), n + self.valuation(a), known)
        return sc.dispatch("mul_low", self.polynomials)(f, g, known), known

    def pow(self, a: Truncated, n: int, /) -> Truncated:
        if 0 <= n <= _FEW_PRODUCTS:
            return sc.power(self.mul, a, n) if n else self.one
        return sc.dispatch("series_power", self)(a, n, 1)  # type: ignore[no-any-return]

    def inverse(self, a: Truncated, /) -> Truncated:
        if not a[1]:
            raise self.undecided(self.one, a, self._unknown_start(a))
        if not self.base.is_unit(self.polynomials.coefficient(a[0], 0)):
            raise self.not_invertible(a)
        return self.exact_div(self.one, a)

    def exact_div(self, a: Truncated, b: Truncated, /) -> Truncated:
        """Cancel the power of x that b starts with. So many known terms are lost."""
        if not b[0]:
            self.check_divisor(b)
            if self.is_zero(self.one):
                return a
            raise self.undecided(a, b, self._unknown_start(b))
        above, below = self.valuation(a), self.valuation(b)
        if above < below:
            if a[0]:
                raise self.not_divisible(a, b)
            raise self.undecided(a, b, self._unknown_start(a))
        length, polynomials = min(a[1] - above, b[1] - below), self.polynomials
        top, bottom, divide = (
            a[0][above:],
            b[0][below:],
            sc.dispatch("series_quotient", polynomials),
        )
        try:
            self.check_growth(lambda count: divide(top, bottom, count), length)
            quotient = divide(top, bottom, length)
        except sc.InexactDivisionError:
            raise self.not_divisible(a, b) from None
        return polynomials.shift(quotient, above - below), length + above - below

    def _unknown_start(self, a: Truncated) -> sc.NotInvertibleError:
        return sc.NotInvertibleError(f"no term of {self.describe(a)} is known")

    def is_unit(self, a: Truncated, /) -> bool:
        return self.base.is_unit(self._constant_term(a))

    def is_zero_divisor(self, a: Truncated, /) -> bool:
        """Tell it modulo x^N, where x itself is one."""
        return self.base.is_zero_divisor(self._constant_term(a))

    def is_nilpotent(self, a: Truncated, /) -> bool:
        """Tell it modulo x^N."""
        return self.base.is_nilpotent(self._constant_term(a))

    def _constant_term(self, a: Truncated) -> Any:
        if not a[1]:
            raise sc.NoAlgorithmError(f"cannot tell, as no term of {self.describe(a)} is known")
        return self.polynomials.coefficient(a[0], 0)
