"""What all polynomial rings share: dense or sparse, in one variable or many."""

import math
from abc import abstractmethod
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from itertools import compress
from typing import Any, TypeGuard

from symcore.edge.coercion import common_ring, convert, embedding
from symcore.edge.foreign import as_integer, check_plain
from symcore.errors import ArgumentError, NoAlgorithmError, SymcoreError
from symcore.ground.limits import check_limit
from symcore.rings.abilities import IntegerLift
from symcore.rings.algebra import Algebra, Exponents, generator_names
from symcore.rings.base import E, Ring, T
from symcore.rings.domains import GcdDomain, IntegralDomain


class PolynomialAlgebra(Algebra[T, E]):
    """An algebra whose generators satisfy no relation, however its values are stored."""

    is_free = True

    @abstractmethod
    def over(self, base: Ring, /) -> "PolynomialAlgebra":
        """Return the same kind of ring, with other coefficients."""

    def leading_coefficient(self, a: T, /) -> Any:
        """Return the raw coefficient of the leading term; 0 for 0."""
        return next(iter(self.terms(a)), ((), self.base.zero))[1]

    def columns(self, a: T, /) -> tuple[Sequence[Sequence[int]], Sequence[Any]]:
        """Return the terms in bulk: a column of exponents for each name, and the coefficients."""
        terms = dict(self.terms(a))
        return [[each[k] for each in terms] for k in range(len(self.names))], list(terms.values())

    def embedding(self, source: Ring, /) -> Callable[[Any], T] | None:
        """Return the map through `base`, or the one that acts on coefficients."""
        if not self._differs_in_base_only(source):
            return super().embedding(source)
        inner = embedding(source.base, self.base)
        return (lambda a: self.map_coefficients(inner, source, a)) if inner else None

    def extended_to(self, other: Ring, /) -> Ring | None:
        """Return this ring over a base that takes `other`, or takes the coefficients of `other`."""
        try:
            coefficients = other.base if self._differs_in_base_only(other) else other
            base = common_ring(self.base, coefficients)
            # ZZ[x] and ZZ[y] do not meet: nothing says which variable would be the outer one.
            return None if _variables(base) - _variables(self) else self.over(base)
        except SymcoreError:
            return None

    def _differs_in_base_only(self, other: Ring) -> "TypeGuard[PolynomialAlgebra]":
        same_names = isinstance(other, PolynomialAlgebra) and other.names == self.names
        return same_names and other.over(self.base) == self  # type: ignore[attr-defined]

    def from_element(self, source: Ring, a: Any, /) -> T | None:
        """Match variables by name. Those that do not occur in a need not be known here."""
        if not isinstance(source, PolynomialAlgebra) or source.names == self.names:
            return super().from_element(source, a)
        known = generator_names(self)
        used = compress(source.names, map(any, source.columns(a)[0]))
        if not known.issuperset(used) or generator_names(source.base) & {*self.names}:
            return super().from_element(source, a)
        parts: dict[Exponents, dict[Exponents, Any]] = defaultdict(dict)
        for exponents, coefficient in source.terms(a):
            named = dict(zip(source.names, exponents, strict=True))
            ours = tuple(named.pop(name, 0) for name in self.names)
            parts[ours][tuple(named.get(name, 0) for name in source.names)] = coefficient

        def coefficient_from(part: dict[Exponents, Any]) -> Any:
            if any(map(any, part)):  # the other variables belong to `base`
                return convert(self.base, source.element(source.from_terms(part)))
            return convert(self.base, source.base.element(*part.values()))

        return self.from_terms({ours: coefficient_from(part) for ours, part in parts.items()})

    def from_other(self, value: object, /) -> T | None:
        """Convert a mapping from exponents to coefficients."""
        if not isinstance(value, Mapping):
            return None
        check_plain(value)
        terms: dict[Exponents, Any] = {}
        for key, coefficient in value.items():
            given = key if isinstance(key, tuple) else (key,)
            exponents = tuple(as_integer(each, "an exponent", minimum=0) for each in given)
            if len(exponents) != len(self.names) or exponents in terms:
                raise ArgumentError(
                    f"each term of {self} has its own {len(self.names)} exponent(s)"
                )
            terms[exponents] = convert(self.base, coefficient)
        return self.from_terms(terms)

    def normal_unit(self, a: T, /) -> T:
        """Return the constant that puts the leading coefficient in normal form."""
        lead, base = self.leading_coefficient(a), self.base
        if lead == base.one:
            return self.one
        if isinstance(base, GcdDomain):
            return self.constant(base.normal_unit(lead))
        return self.one if self.is_zero(a) else self.constant(base.inverse(lead))

    def normalize(self, a: T, /) -> T:
        """Return the associate whose leading coefficient is in normal form."""
        unit = self.normal_unit(a)
        return a if unit == self.one else self.mul(a, unit)

    def inverse(self, a: T, /) -> T:
        """Invert a unit plus a nilpotent, such as 1 + 2x modulo 4. There are no other units."""
        if (constant := self.to_constant(a)) is not None:
            return self.constant(self.base.inverse(constant))
        terms = dict(self.terms(a))
        constant = terms.pop((0,) * len(self.names), self.base.zero)
        if not all(map(self.base.is_nilpotent, terms.values())) or not self.base.is_unit(constant):
            raise self.not_invertible(a)
        inverse = self.constant(self.base.inverse(constant))
        while not self.is_zero(error := self.sub(self.one, self.mul(a, inverse))):
            inverse = self.add(inverse, self.mul(inverse, error))  # this squares the error
        return inverse

    def is_nilpotent(self, a: T, /) -> bool:
        """Tell whether every coefficient is nilpotent."""
        return all(self.base.is_nilpotent(c) for _, c in self.terms(a))

    def is_zero_divisor(self, a: T, /) -> bool:
        """Tell whether one constant other than 0 kills every coefficient (McCoy's theorem)."""
        base, coefficients = self.base, [c for _, c in self.terms(a)]
        while isinstance(base, PolynomialAlgebra):
            coefficients = [c for f in coefficients for _, c in base.terms(f)]
            base = base.base
        if isinstance(base, IntegerLift) and base.characteristic:
            return math.gcd(base.characteristic, *map(base.lift, coefficients)) > 1
        if not all(map(base.is_zero_divisor, coefficients or [base.zero])):
            return False
        if len(coefficients) <= 1:
            return True
        raise NoAlgorithmError(f"cannot tell zero divisors in {self}")

    def power_bits(self, a: T, n: int, /) -> float:
        """Estimate the terms of a^n, times the size of its largest coefficient."""
        columns, coefficients = self.columns(a)
        if not coefficients:
            return 0
        count = self.power_terms(columns, n) if len(coefficients) > 1 else 1
        check_limit("terms", count)
        # The multinomial coefficients grow as the powers of the number of terms do.
        growth = self.base.power_bits(self.base.from_int(len(coefficients)), n)
        return count * (growth + max(self.base.power_bits(c, n) for c in coefficients))

    def power_terms(self, columns: Sequence[Sequence[int]], n: int, /) -> int:
        """Bound the number of terms in the n-th power of a polynomial with these exponents."""
        box = math.prod(n * max(column) + 1 for column in columns)
        return min(box, _multisets(len(columns[0]), n))


def polynomial_protocols(base: Ring) -> tuple[type, ...]:
    """Return the promises that polynomials inherit from their coefficients."""
    return tuple(each for each in (GcdDomain, IntegralDomain) if isinstance(base, each))


def _variables(ring: Ring) -> set[str]:
    return {*ring.names, *_variables(ring.base)} if isinstance(ring, PolynomialAlgebra) else set()


def _multisets(kinds: int, size: int) -> int:
    """Count the ways to take `size` things of so many kinds, or stop once they are too many."""
    few, many = sorted((kinds - 1, size))
    ways = 1
    for step in range(1, min(few, 64) + 1):
        ways = min(ways * (many + step) // step, 2**64)
    return ways
