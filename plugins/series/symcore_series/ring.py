"""Rings of power series: their names, their text, and the maps into them."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any

import attrs

import symcore as sc
from symcore.extending import ElementT
from symcore_polynomials import DensePolynomialRing, PolynomialRing
from symcore_series.element import Series
from symcore_series.truncated import Truncated, TruncatedAlgebra

USUAL_PRECISION = 20


def _as_precision(n: object) -> int:
    return sc.as_integer(n, "a precision", minimum=1)


@attrs.frozen(repr=False, cache_hash=True)
class PowerSeriesRing(TruncatedAlgebra[Series[ElementT]], metaclass=sc.Interned):
    """The ring base[[name]], whose series have at most `precision` known coefficients."""

    base: sc.Ring[Any, ElementT]
    name: str = "x"
    precision: int = attrs.field(default=USUAL_PRECISION, converter=_as_precision)

    element_class = Series

    def __attrs_post_init__(self) -> None:
        sc.check_generators(self.base, [self.name])
        if "O" in {self.name, *sc.generator_names(self.base)}:
            raise sc.ArgumentError("no generator of a series can be named O, as in O(x^5)")
        sc.check_limit("degree", self.precision - 1)

    @property
    def names(self) -> tuple[str, ...]:
        return (self.name,)

    def over(self, base: sc.Ring, /) -> "PowerSeriesRing":
        """Return the same kind of ring, with other coefficients."""
        return self if base == self.base else PowerSeriesRing(base, self.name, self.precision)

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
