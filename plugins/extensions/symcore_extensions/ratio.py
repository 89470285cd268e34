"""The elements of a field of fractions."""

from typing import Any, Self

import symcore as sc
from symcore_polynomials import derivative


class Ratio(sc.Element):
    """A fraction in lowest terms."""

    __slots__ = ()

    def numerator(self) -> Any:
        """Return the numerator."""
        return self.ring.base.element(self.value[0])

    def denominator(self) -> Any:
        """Return the denominator, which is in normal form."""
        return self.ring.base.element(self.value[1])

    def derivative(self, variable: object = None) -> Self:
        """Return the derivative. Among many variables, give one by name or as a generator."""
        return derivative(self, variable)  # type: ignore[no-any-return]

    def compose(self, inner: object) -> Any:
        """Substitute a rational function for the variable."""
        return sc.compute("compose", self, inner)

    def __call__(self, /, *point: object, **named: object) -> Any:
        """Evaluate, where the numerator can be. A pole raises `NotInvertibleError`."""
        ring = self.ring
        if not ring.names:
            raise sc.CoercionError(f"the fractions of {ring.base} have no variable")
        is_own = [isinstance(each, Ratio) and each.ring == ring for each in point]
        if is_own == [True] and len(ring.names) == 1 and sc.can_compute("compose", ring):
            return self.compose(*point)
        parts = (self.numerator(), self.denominator())
        return ring.value_from(self.value, *(part(*point, **named) for part in parts))
