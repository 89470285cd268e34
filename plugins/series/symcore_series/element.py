"""The elements of a ring of power series."""

# The ring imports this module, so that here its type is not known.
# mypy: disable-error-code="no-any-return"

from fractions import Fraction
from typing import Any, Self

import symcore as sc
from symcore.extending import ElementT
from symcore_integers import Rational
from symcore_polynomials import Polynomial


class Series(sc.CompoundElement[ElementT]):
    """A power series, known up to some power of the variable."""

    __slots__ = ()

    def precision(self) -> int:
        """Return the n of O(x^n): how many coefficients are known."""
        return self.value[1]

    def valuation(self) -> int:
        """Return the exponent of the first term; the precision if none is known."""
        return self.ring.valuation(self.value)

    def coeff(self, exponent: int) -> ElementT:
        """Return the coefficient of x^exponent, or raise if it is not known."""
        ring, exponent = self.ring, sc.as_integer(exponent, "an exponent", minimum=0)
        ring.check_known(self.value, exponent + 1)
        return ring.base.element(ring.polynomials.coefficient(self.value[0], exponent))

    def coeffs(self) -> list[ElementT]:
        """Return all known coefficients, the constant term first."""
        return sc.make_elements(self.ring.base, self.ring.base.vectors.resize(*self.value))

    def polynomial(self) -> Polynomial[ElementT]:
        """Return the sum of the known terms."""
        return self.ring.polynomials.element(self.value[0])

    def truncate(self, length: int) -> Self:
        """Forget the terms from x^length on."""
        length = sc.as_integer(length, "a length", minimum=0)
        return self.ring.element(sc.dispatch("truncate", self.ring)(self.value, length))

    def agrees_with(self, other: object) -> bool:
        """Tell whether two series are equal as far as both are known. `==` asks for all of it."""
        ring, (a, b), _ = sc.unify(self, other)
        return not ring.sub(a, b)[0]

    def derivative(self) -> Self:
        """Return the derivative, of which one term fewer is known."""
        return sc.compute("derivative", self)

    def integral(self) -> Self:
        """Return the antiderivative with the constant term 0."""
        return sc.compute("integral", self)

    def compose(self, inner: object) -> Any:
        """Substitute a series or polynomial without a constant term, in any variable."""
        ring, (point,), _ = sc.unify(inner)
        if not isinstance(inner, Series):
            if not isinstance(inner, Polynomial):
                return sc.compute("compose", self, inner)
            ring = type(self.ring)(ring.base, ring.name, self.ring.precision)
            point = sc.convert(ring, inner)
        target = ring.over(sc.common_ring(ring.base, self.ring.base))
        outer = target.map_coefficients(
            sc.embedding(self.ring.base, target.base), self.ring, self.value
        )
        point = sc.convert(target, ring.element(point))
        return target.element(sc.dispatch("compose", target)(outer, point))

    def __call__(self, point: object) -> Any:
        """Compose with a series or polynomial. The only constant at which there is a value is 0."""
        if isinstance(point, Series | Polynomial):
            return self.compose(point)
        return self.compose(point).coeff(0)

    def __pow__(self, exponent: Any, modulus: Any = None) -> Any:
        if modulus is None and isinstance(exponent, Fraction | Rational):
            power = sc.dispatch("series_power", self.ring)
            return self.ring.element(power(self.value, *exponent_parts(exponent)))
        return super().__pow__(exponent, modulus)


def exponent_parts(exponent: object) -> tuple[int, int]:
    """Return the numerator and the denominator of an integer or a fraction."""
    number = exponent.value if isinstance(exponent, Rational) else exponent
    if isinstance(number, Fraction):
        return number.as_integer_ratio()
    return sc.as_integer(number, "an exponent that is no fraction"), 1
