"""The elements of a quotient ring."""

from typing import Any

import symcore as sc


class Residue(sc.Element):
    """A polynomial modulo another."""

    __slots__ = ()

    def lift(self) -> Any:
        """Return the polynomial of least degree in this residue class."""
        return self.ring.polynomials.element(self.ring.to_polynomial(self.value))

    def coeffs(self) -> list[Any]:
        """Return the coordinates in the basis 1, x, ..., x^(degree - 1), zeros included."""
        ring = self.ring
        padded = ring.base.vectors.resize(ring.to_polynomial(self.value), ring.degree)
        return sc.make_elements(ring.base, padded)

    def norm(self) -> Any:
        """Return the determinant of multiplication by this element, in the base ring."""
        return self.ring.base.element(self.ring.norm(self.value))

    def trace(self) -> Any:
        """Return the trace of multiplication by this element, in the base ring."""
        return self.ring.base.element(self.ring.trace(self.value))

    def conjugate(self) -> Any:
        """Swap the two roots of a quadratic modulus."""
        if self.ring.degree != 2:
            raise sc.ArgumentError(f"conjugate needs a modulus of degree 2, unlike {self.ring}")
        return self.trace() - self

    def frobenius(self, times: int = 1) -> Any:
        """Raise to the power p, so many times, in a field with p^k elements."""
        ring = self.ring
        if not isinstance(ring, sc.FiniteField):
            raise sc.ArgumentError(
                f"frobenius needs a finite field from GF or extension, unlike {ring}"
            )
        times = sc.as_integer(times, "the number of times")
        return self ** (pow(ring.characteristic, times, ring.order - 1) or 1)
