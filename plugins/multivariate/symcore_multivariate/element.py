"""The elements of a polynomial ring in many variables."""

# The ring imports this module, so that here its type is not known.
# mypy: disable-error-code="no-any-return, overload-overlap"

from collections.abc import Mapping
from typing import Any, Self, overload

import symcore as sc
from symcore.extending import AnyElement, ElementT
from symcore_multivariate.recursive import degrees
from symcore_multivariate.substitution import evaluate, substitute
from symcore_polynomials.calculus import derivative, variable_index


class MultivariatePolynomial(sc.CompoundElement[ElementT]):
    """A polynomial in many variables. A variable is given by its name or as a generator."""

    __slots__ = ()

    def degree(self, variable: object = None) -> int:
        """Return the total degree, or the degree in one variable. That of 0 is -1."""
        if variable is None:
            return int(self.value[0])
        return self.degrees()[variable_index(self.ring, variable)]

    def degrees(self) -> tuple[int, ...]:
        """Return the degree in each variable."""
        return degrees(self.ring, self.value)

    def terms(self) -> dict[tuple[int, ...], ElementT]:
        """Return the coefficients that are not 0, by their exponents, the leading one first."""
        return {key: self.ring.base.element(c) for key, c in self.ring.terms(self.value)}

    def coeff(self, exponents: Any) -> ElementT:
        """Return the coefficient of the monomial with these exponents, one for each variable."""
        ring = self.ring
        given = [sc.as_integer(each, "an exponent", minimum=0) for each in sc.as_list(exponents)]
        if len(given) != len(ring.names):
            raise sc.ArgumentError(f"a monomial of {ring} has {len(ring.names)} exponents")
        return ring.base.element(ring.coefficient_of(self.value, given))

    def leading_coefficient(self) -> ElementT:
        """Return the coefficient of the leading term; 0 for 0."""
        return self.ring.base.element(self.ring.leading_coefficient(self.value))

    def leading_term(self) -> Self:
        """Return the term that comes first in the ring's order; 0 for 0."""
        degree, monomials, values = self.value
        return self.ring.element(self.ring.assemble(degree, monomials[-1:], values[-1:]))

    def monic(self) -> "MultivariatePolynomial[ElementT]":
        """Divide by the leading coefficient."""
        return self / self.leading_coefficient()

    def derivative(self, variable: object = None) -> Self:
        """Return the partial derivative."""
        return derivative(self, variable)

    def substitute(
        self, values: Mapping[Any, object] | None = None, /, **named: object
    ) -> AnyElement:
        """Replace some variables, all at once. The others stay, and the result is a polynomial."""
        if not isinstance(values, Mapping | None):
            raise sc.CoercionError("substitute takes a mapping from variables to values")
        return substitute(self, self._by_index([*(values or {}).items(), *named.items()]))

    @overload
    def __call__(self, /, *point: AnyElement, **named: AnyElement) -> AnyElement: ...
    @overload
    def __call__(self, /, *point: ElementT | int, **named: ElementT | int) -> ElementT: ...
    @overload
    def __call__(self, /, *point: object, **named: object) -> AnyElement: ...
    def __call__(self, /, *point: object, **named: object) -> Any:
        """Evaluate, with each variable's value in any ring that meets the coefficients."""
        names = self.ring.names
        if (count := len(point) + len(named)) != len(names):
            raise sc.ArgumentError(
                f"{self.ring} has {len(names)} variables, and {count} values are given; "
                "to replace only some, use substitute"
            )
        values = self._by_index([*zip(names, point, strict=False), *named.items()])
        return evaluate(self, [values[index] for index in range(count)])

    def _by_index(self, pairs: list[tuple[Any, object]]) -> dict[int, object]:
        values = {variable_index(self.ring, variable): value for variable, value in pairs}
        if len(values) < len(pairs):
            raise sc.ArgumentError("a variable is given two values")
        return values
