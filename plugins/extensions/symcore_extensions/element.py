"""The elements of a quotient ring."""

# The ring imports this module, so that here its type is not known.
# mypy: disable-error-code="no-any-return"

from typing import Self

import symcore as sc
from symcore.extending import ElementT
from symcore_extensions.frobenius import frobenius_map
from symcore_polynomials import Polynomial


class Residue(sc.CompoundElement[ElementT]):
    """A polynomial modulo another."""

    __slots__ = ()

    def lift(self) -> Polynomial[ElementT]:
        """Return the polynomial of least degree in this residue class."""
        return self.ring.polynomials.element(self.ring.to_polynomial(self.value))

    def coeffs(self) -> list[ElementT]:
        """Return the coordinates in the basis 1, x, ..., x^(degree - 1), zeros included."""
        ring = self.ring
        padded = ring.base.vectors.resize(ring.to_polynomial(self.value), ring.degree)
        return sc.make_elements(ring.base, padded)

    def norm(self) -> ElementT:
        """Return the determinant of multiplication by this element, in the base ring."""
        return self.ring.base.element(self.ring.norm(self.value))

    def trace(self) -> ElementT:
        """Return the trace of multiplication by this element, in the base ring."""
        return self.ring.base.element(self.ring.trace(self.value))

    def conjugate(self) -> "Residue[ElementT]":
        """Swap the two roots of a quadratic modulus."""
        if self.ring.degree != 2:
            raise sc.ArgumentError(f"conjugate needs a modulus of degree 2, unlike {self.ring}")
        return self.trace() - self

    def frobenius(self, times: int = 1) -> Self:
        """Raise to the power p, so many times, in a field with p^k elements."""
        ring = self.ring
        if not isinstance(ring, sc.FiniteField):
            raise sc.ArgumentError(
                f"frobenius needs a finite field from GF or extension, unlike {ring}"
            )
        apply = frobenius_map(ring, sc.as_integer(times, "the number of times"))
        return ring.element(apply(self.value)) if apply else self
