"""Power series. A raw value is a polynomial's vector and the n of its O(x^n).

Those with the ring's full precision N compute as R[x] / (x^N) does. Division, roots and
derivatives give values of lower precision, and each operation on them says only what follows.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
from typing import Any, TypeAlias

import attrs

import symcore as sc
from symcore.extending import ElementT
from symcore_polynomials import DensePolynomialRing, PolynomialRing
from symcore_polynomials.dense import Vector
from symcore_series.element import Series

Truncated: TypeAlias = tuple[Vector, int]

USUAL_PRECISION = 20
LONG = 4096
"""From this length on, a trial foresees the size of a result."""
_TRIAL_LENGTH = 256
_FEW_PRODUCTS = 4


@attrs.frozen(repr=False, cache_hash=True)
class PowerSeriesRing(sc.Algebra[Truncated, Series[ElementT]], metaclass=sc.Interned):
    """The ring base[[name]], whose series have at most `precision` known coefficients."""

    base: sc.Ring[Any, ElementT]
    name: str = "x"
    precision: int = attrs.field(
        default=USUAL_PRECISION, converter=lambda n: sc.as_integer(n, "a precision", minimum=1)
    )

    element_class = Series

    def __attrs_post_init__(self) -> None:
        sc.check_generators(self.base, [self.name])
        if "O" in {self.name, *sc.generator_names(self.base)}:
            raise sc.ArgumentError("no generator of a series can be named O, as in O(x^5)")
        sc.check_limit("degree", self.precision - 1)

    @property
    def names(self) -> tuple[str, ...]:
        return (self.name,)

    @sc.cached
    def polynomials(self) -> DensePolynomialRing:
        """The ring in which the known terms are multiplied."""
        return DensePolynomialRing(self.base, self.name)

    def over(self, base: sc.Ring, /) -> "PowerSeriesRing":
        """Return the same kind of ring, with other coefficients."""
        return self if base == self.base else PowerSeriesRing(base, self.name, self.precision)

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

    # Sizes and costs.

    def length(self, a: Truncated, /) -> int:
        return a[1]

    def bit_size(self, a: Truncated, /) -> int:
        return self.polynomials.bit_size(a[0])

    def power_bits(self, a: Truncated, n: int, /) -> float:
        return self.precision * self.base.power_bits(self.polynomials.coefficient(a[0], 0), n)

    def value_costs(self, bits: int, other_bits: int, /) -> sc.Costs:
        return self.polynomials.value_costs(bits, other_bits)

    def digit_costs(self, bits: int, other_bits: int, /) -> sc.Costs:
        return self.polynomials.digit_costs(bits, other_bits)

    @sc.cached
    def digit_bits(self) -> Callable[[Truncated], int] | None:
        inner = self.polynomials.digit_bits
        return (lambda a: inner(a[0])) if inner else None

    # Terms and text. The leading term is the lowest.

    def terms(self, a: Truncated, /) -> Iterator[tuple[tuple[int, ...], Any]]:
        zero = self.base.zero
        return (((exponent,), c) for exponent, c in enumerate(a[0]) if c != zero)

    def from_terms(self, terms: Mapping[tuple[int, ...], Any], /) -> Truncated:
        kept = {key: c for key, c in terms.items() if key[0] < self.precision}
        return self.polynomials.from_terms(kept), self.precision

    def constant(self, coefficient: Any, /) -> Truncated:
        return self.polynomials.constant(coefficient), self.precision

    def to_constant(self, a: Truncated, /) -> Any:
        return self.polynomials.to_constant(a[0]) if a[1] == self.precision else None

    def order_term(self, name: str | None, exponent: int, /) -> Truncated | None:
        if name not in (None, self.name):
            return super().order_term(name, exponent)
        return self.cut(self.polynomials.zero, exponent)

    def with_order_term(self, text: str, a: Truncated, /) -> str:
        rest = f"O({self.name}{f'^{a[1]}' * (a[1] != 1)})"
        return rest if text == "0" else f"{text} + {rest}"

    # Maps. A series is never taken for a constant, which would make its unknown terms 0.

    def as_constant(self, a: Truncated, /) -> None:
        return None

    def to_number(self, a: Truncated, /) -> None:
        return None

    def map_coefficients(
        self, function: Callable[[Any], Any], source: sc.Algebra, a: Any, /
    ) -> Truncated:
        known = self.precision
        if isinstance(source, PowerSeriesRing):
            source, a, known = source.polynomials, a[0], a[1]
        if not isinstance(source, DensePolynomialRing):
            return super().map_coefficients(function, source, a)
        if source.base == self.base and function is sc.embedding(self.base, self.base):
            return self.cut(a, known)
        return self.cut(
            self.polynomials.map_coefficients(function, source, a[: self.precision]), known
        )

    def embedding(self, source: sc.Ring, /) -> Callable[[Any], Truncated] | None:
        """Return the map through `base`, from polynomials, or from series with more terms."""
        if not (isinstance(source, PolynomialRing | PowerSeriesRing) and source.name == self.name):
            return super().embedding(source)
        inner = sc.embedding(source.base, self.base)
        if not inner or getattr(source, "precision", self.precision) < self.precision:
            return None
        return lambda a: self.map_coefficients(inner, source, a)

    def extended_to(self, other: sc.Ring, /) -> "PowerSeriesRing | None":
        precision = self.precision
        if isinstance(other, PolynomialRing | PowerSeriesRing) and other.name == self.name:
            other, precision = other.base, min(precision, getattr(other, "precision", precision))
        try:
            return PowerSeriesRing(sc.common_ring(self.base, other), self.name, precision)
        except sc.SymcoreError:
            return None

    def from_element(self, source: sc.Ring, a: Any, /) -> Truncated | None:
        if not isinstance(source, PowerSeriesRing) or source.name != self.name:
            return super().from_element(source, a)
        return self.map_coefficients(
            lambda c: sc.convert(self.base, source.base.element(c)), source, a
        )

    def from_other(self, value: object, /) -> Truncated | None:
        if isinstance(value, Mapping):
            sparse = self.polynomials.in_form(sparse=True)
            return self.from_terms(dict(sparse.terms(sparse.from_other(value))))
        if not isinstance(value, Iterable):
            return None
        return self.cut(sc.convert_vector(self.base, value), self.precision)

    def hash(self, a: Truncated, /) -> int:
        return self.polynomials.hash(a[0]) + (a[1] - self.precision)

    def to_plain(self, a: Truncated, /) -> object:
        return self.polynomials.to_plain(a[0]), a[1]

    def from_plain(self, plain: Any, /) -> Truncated:
        return self.polynomials.from_plain(plain[0]), plain[1]

    def __repr__(self) -> str:
        return f"{self.base}[[{self.name};{self.precision}]]"

    def __reduce__(self) -> tuple[Any, ...]:
        return sc.pickled_as("PowerSeriesRing", self.base, self.name, self.precision)
