"""The fractions of a gcd domain. A raw value is a coprime pair with a normal denominator."""

import math
import random
import re
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from fractions import Fraction
from typing import Any, TypeAlias

import attrs

import symcore as sc
from symcore_extensions.names import name_of_fractions
from symcore_extensions.ratio import Ratio
from symcore_extensions.towers import Floor, Quotient, check_room_above
from symcore_integers import QQ, ZZ, RationalField
from symcore_integers.fraction_vectors import FractionVectors
from symcore_polynomials import evaluate

Pair: TypeAlias = tuple[Any, Any]
_LOW_POWER = 8


@attrs.frozen(repr=False, cache_hash=True)
class Fractions(Floor, sc.Field[Pair], metaclass=sc.Interned):
    """The field that `FractionField` builds, unless the domain has one of its own."""

    base: sc.GcdDomain

    element_class = Ratio

    @property
    def characteristic(self) -> int | None:
        return self.base.characteristic

    @property
    def names(self) -> tuple[str, ...]:
        """The variables, if these are rational functions."""
        return self.base.names if isinstance(self.base, sc.PolynomialAlgebra) else ()

    @property
    def gens(self) -> tuple[Any, ...]:
        """The generators of the domain, as elements of this field."""
        return tuple(map(self, getattr(self.base, "gens", ())))

    @property
    def gen(self) -> Any:
        """The generator, if there is just one."""
        if len(self.gens) != 1:
            raise sc.ArgumentError(f"{self} has {len(self.gens)} generators; use .gens")
        return self.gens[0]

    # Arithmetic. As Henrici showed, gcds of the operands' parts spare those of the products.

    def from_int(self, n: int, /) -> Pair:
        return self.base.one if n == 1 else self.base.from_int(n), self.base.one

    def is_zero(self, a: Pair, /) -> bool:
        return self.base.is_zero(a[0])

    def neg(self, a: Pair, /) -> Pair:
        return self.base.neg(a[0]), a[1]

    def add(self, a: Pair, b: Pair, /) -> Pair:
        base = self.base
        left, right, common = self._cancel(a[1], b[1])
        top = base.add(self._times(a[0], right), self._times(b[0], left))
        top, common, _ = self._cancel(top, common)
        return self._normal(top, self._times(self._times(left, right), common))

    def mul(self, a: Pair, b: Pair, /) -> Pair:
        top_a, bottom_b, _ = self._cancel(a[0], b[1])
        top_b, bottom_a, _ = self._cancel(b[0], a[1])
        return self._normal(self._times(top_a, top_b), self._times(bottom_a, bottom_b))

    def inverse(self, a: Pair, /) -> Pair:
        if self.is_zero(a):
            raise self.not_invertible(a)
        return self._normal(a[1], a[0])

    def exact_div(self, a: Pair, b: Pair, /) -> Pair:
        one = self.base.one
        return self.inverse(b) if a[0] is one is a[1] else self.mul(a, self.inverse(b))

    def pow(self, a: Pair, n: int, /) -> Pair:
        top, bottom = self.inverse(a) if n < 0 else a
        if abs(n) > _LOW_POWER:  # then neither part is begun unless both fit
            self.power_bits((top, bottom), abs(n))
        parts = [x if x is self.base.one else self.base.pow(x, abs(n)) for x in (top, bottom)]
        return self._normal(*parts)

    def _times(self, a: Any, b: Any) -> Any:
        one = self.base.one
        return b if a is one else a if b is one else self.base.mul(a, b)

    def _cancel(self, a: Any, b: Any) -> tuple[Any, Any, Any]:
        """Return a / g, b / g and their gcd g."""
        base, one = self.base, self.base.one
        if a is one or b is one:
            return a, b, one
        common = a if a == b else one if one in (a, b) else sc.dispatch("gcd", base)(a, b)
        if common is one or common == one:
            return a, b, one
        return base.exact_div(a, common), base.exact_div(b, common), common

    def _normal(self, top: Any, bottom: Any) -> Pair:
        base = self.base
        if bottom is base.one or bottom == base.one or base.is_zero(top):
            return top, base.one
        unit = base.normal_unit(bottom)
        if unit is base.one or unit == base.one:
            return top, bottom
        return self._times(top, unit), self._times(bottom, unit)

    def packed_vectors(self) -> FractionVectors | None:
        """Pack the fractions of a domain whose own values are packed, and have sizes."""
        if not self.base.vectors.packed or type(self.base).bit_size is sc.Ring.bit_size:
            return None
        return FractionVectors(
            self, self.base, tuple, lambda *pair: self._normal(*self._cancel(*pair)[:2])
        )

    # Values of rational functions.

    def values_at(self, a: Pair, points: Any, algorithm: Any = None, /) -> list[Any]:
        """Evaluate a raw value at users' points, and return elements."""
        points, base = sc.as_list(points), self.base
        tops, bottoms = (evaluate(base.element(x), points, algorithm=algorithm) for x in a)
        return [self.value_from(a, *pair) for pair in zip(tops, bottoms, strict=True)]

    def value_from(self, a: Pair, top: Any, bottom: Any, /) -> Any:
        """Divide the values of a's two parts, in their field of fractions if they have one."""
        if isinstance(bottom, sc.Element):
            if not bottom and bottom != 1:
                raise self.pole(a)
            top = (known_fraction_field(bottom.ring) or top.ring)(top)
        return top / bottom

    def pole(self, a: Pair, /) -> sc.NotInvertibleError:
        """Build the error for a point at which a has no value."""
        return sc.NotInvertibleError(f"the denominator of {self.describe(a)} is 0 at this point")

    # Sizes and samples.

    def length(self, a: Pair, /) -> int:
        return max(map(self.base.length, a))

    def bit_size(self, a: Pair, /) -> int:
        return sum(map(self.base.bit_size, a))

    def power_bits(self, a: Pair, n: int, /) -> float:
        return sum(self.base.power_bits(part, n) for part in a)

    def value_costs(self, bits: int, other_bits: int, /) -> sc.Costs:
        each = 12 * self.base.value_costs(bits // 2, other_bits // 2).scalar  # with the gcds
        return sc.Costs(add=each, scale=each, step=2 * each, scalar=each)

    def sample(self, rng: random.Random, size: int, /) -> Pair:
        top, bottom = ((self.base.sample(rng, each), self.base.one) for each in (size, 1))
        return top if self.is_zero(bottom) else self.exact_div(top, bottom)

    # Text.

    @property
    def has_text(self) -> bool:
        return self.base.has_text

    def format(self, a: Pair, /) -> str:
        top, bottom = map(self.base.format, a)
        if a[1] == self.base.one:
            return top
        top = f"({top})" if sc.is_sum(top) or "/" in top else top
        return f"{top}/{bottom}" if re.fullmatch(r"\w+(\^\d+)?", bottom) else f"{top}/({bottom})"

    def symbols(self) -> Mapping[str, Pair]:
        return self._symbols

    @sc.cached
    def _symbols(self) -> Mapping[str, Pair]:
        return {name: (value, self.base.one) for name, value in self.base.symbols().items()}

    # Maps.

    def as_fraction(self, a: Pair, /) -> tuple[Any, Any]:
        """Return numerator and denominator as elements, by which other rings convert a."""
        base = self.base
        if self.characteristic == 0 and (content := _content(base, a[1])) != 1:
            # In 1/7 over t + 1/7, neither part has an image modulo 7, although the whole has.
            with suppress(sc.InexactDivisionError):
                a = base.exact_div(a[0], c := sc.convert(base, content)), base.exact_div(a[1], c)
        return base.element(a[0]), base.element(a[1])

    def embedding(self, source: sc.Ring, /) -> Callable[[Any], Pair] | None:
        """Return the map through `base`, or the one from the fractions of a subring."""
        one = self.base.one
        if inner := sc.embedding(source, self.base):
            return lambda a: (inner(a), one)
        if source.characteristic != self.characteristic:  # a denominator could vanish
            return None
        if isinstance(source, RationalField):
            return lambda a: self.exact_div(*map(self.from_int, (a.numerator, a.denominator)))
        if isinstance(source, Fractions) and (part := sc.embedding(source.base, self.base)):
            return lambda a: self.exact_div((part(a[0]), one), (part(a[1]), one))
        return None

    def extended_to(self, other: sc.Ring, /) -> Any:
        """Return the fractions of a domain with more constants, as QQ(t) for ZZ(t) and QQ[t]."""
        is_polynomial = isinstance(other, sc.PolynomialAlgebra)
        if other.characteristic != self.characteristic or (
            is_polynomial and not sc.generator_names(other) <= sc.generator_names(self)
        ):
            return None
        try:
            return known_fraction_field(sc.common_ring(self.base, other))
        except sc.SymcoreError:
            return None

    def from_element(self, source: sc.Ring, a: Any, /) -> Pair | None:
        """Convert a fraction part by part, and a polynomial by the names of its generators."""
        if isinstance(source, Fractions):
            top, bottom = (sc.convert(self, part) for part in source.as_fraction(a))
            return self.exact_div(top, bottom)
        try:
            return sc.convert(self.base, source.element(a)), self.base.one
        except (sc.CoercionError, sc.InexactDivisionError):
            pass
        symbols = self.symbols()
        if not isinstance(source, sc.PolynomialAlgebra) or not set(source.names) <= set(symbols):
            return None
        terms: list[Pair] = [self.zero]
        for exponents, coefficient in source.terms(a):
            factors = [
                self.pow(symbols[x], e) for x, e in zip(source.names, exponents, strict=True)
            ]
            factors.append(sc.convert(self, source.base.element(coefficient)))
            terms.append(sc.fold_balanced(self.mul, factors))
        return sc.fold_balanced(self.add, terms)

    def from_other(self, value: object, /) -> Pair | None:
        top = self.base.from_other(value)
        return None if top is None else (top, self.base.one)

    def to_number(self, a: Pair, /) -> Any:
        top, bottom = map(self.base.to_number, a)
        if top is None or bottom is None:
            return None
        return top if bottom == 1 else Fraction(top, bottom)

    def hash(self, a: Pair, /) -> int:
        """Hash as the equal fraction over a field of constants does, whose denominator is monic."""
        base = self.base
        if a[1] == base.one:
            return base.hash(a[0])
        if not isinstance(base, sc.PolynomialAlgebra) or isinstance(base.base, sc.Field):
            number = self.to_number(a)
            return hash(tuple(map(base.hash, a)) if number is None else number)
        wider = base.over(known_fraction_field(base.base))
        top, bottom = (sc.convert(wider, base.element(part)) for part in a)
        field = known_fraction_field(wider)
        return int(field.hash(field._normal(top, bottom)))

    def to_plain(self, a: Pair, /) -> object:
        return tuple(map(self.base.to_plain, a))

    def from_plain(self, plain: Any, /) -> Pair:
        return self.base.from_plain(plain[0]), self.base.from_plain(plain[1])

    def __repr__(self) -> str:
        return name_of_fractions(self.base)

    def __reduce__(self) -> tuple[Any, ...]:
        return sc.pickled_as("FractionField", self.base)


class RationalFunctions(Fractions, sc.ModularImages[Pair]):
    """K(t), whose images are values at points."""

    __slots__ = ()

    @property
    def ground(self) -> sc.Ring:
        return self.base

    def coordinates(self, values: Sequence[Pair], /) -> tuple[Sequence[Any], Any]:
        base, bottoms = self.base, {bottom for _, bottom in values}
        common = sc.fold_balanced(sc.dispatch("lcm", base), [base.one, *bottoms])
        factors = {bottom: base.exact_div(common, bottom) for bottom in bottoms}
        return base.vectors.pack([self._times(u, factors[v]) for u, v in values]), common

    def from_coordinates(self, numerators: Sequence[Any], denominator: Any, /) -> Sequence[Pair]:
        pairs = (self._cancel(top, denominator)[:2] for top in numerators)
        return self.vectors.pack([self._normal(*pair) for pair in pairs])


def known_fraction_field(domain: sc.Ring) -> Any:
    """Return the field of fractions, or None if it cannot be built."""
    if isinstance(domain, sc.Field):
        return domain
    if domain == ZZ:
        return QQ
    if isinstance(domain, Quotient) and isinstance(domain, sc.IntegralDomain):
        return domain.over(known_fraction_field(domain.base))
    if isinstance(domain, sc.GcdDomain) and domain.is_exact and _has_normal_forms(domain):
        check_room_above(domain)
        has_images = isinstance(domain, sc.ModularImages) and domain.ground == domain
        return (RationalFunctions if has_images else Fractions)(domain)
    return None


def _has_normal_forms(domain: Any) -> bool:
    while isinstance(domain, sc.PolynomialAlgebra | sc.Counting):
        domain = domain.inner if isinstance(domain, sc.Counting) else domain.base
    return type(domain).normal_unit is not sc.GcdDomain.normal_unit


def _content(ring: sc.Ring, a: Any) -> Fraction:
    """Return the greatest rational number of which all numbers within a are integer multiples."""
    if isinstance(ring, Fractions):
        return _content(ring.base, a[0]) / _content(ring.base, a[1])
    if not isinstance(ring, sc.Algebra):
        return abs(a) if isinstance(ring, RationalField) else Fraction(1)
    parts = [_content(ring.base, c) for _, c in ring.terms(a)]
    top = math.gcd(*(each.numerator for each in parts))
    return Fraction(top, math.lcm(*(each.denominator for each in parts)))
