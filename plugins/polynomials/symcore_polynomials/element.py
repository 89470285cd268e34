"""The elements of a polynomial ring in one variable."""

# The ring imports this module, so that here its type is not known.
# mypy: disable-error-code="no-any-return, overload-overlap"

import importlib
from typing import Any, Self, TypeVar, overload

import symcore as sc
from symcore.extending import AnyElement, ElementT

Points = TypeVar("Points", bound=sc.Elements)


class Polynomial(sc.CompoundElement[ElementT]):
    """A polynomial in one variable."""

    __slots__ = ()

    def degree(self) -> int:
        """Return the degree, which is -1 for 0."""
        return int(self.ring.degree(self.value))

    def coeffs(self) -> list[ElementT]:
        """Return all coefficients, the constant term first."""
        return sc.make_elements(self.ring.base, self.ring.coefficients(self.value))

    def coeff(self, exponent: int) -> ElementT:
        """Return the coefficient of x^exponent."""
        exponent = sc.as_integer(exponent, "an exponent", minimum=0)
        return self.ring.base.element(self.ring.coefficient(self.value, exponent))

    def terms(self) -> dict[int, ElementT]:
        """Return the coefficients that are not 0, by exponent, the leading one first."""
        return {key[0]: self.ring.base.element(c) for key, c in self.ring.terms(self.value)}

    def leading_coefficient(self) -> ElementT:
        """Return the coefficient of the highest power; 0 for 0."""
        return self.ring.base.element(self.ring.leading_coefficient(self.value))

    def monic(self) -> "Polynomial[ElementT]":
        """Divide by the leading coefficient."""
        return self / self.leading_coefficient()

    def derivative(self) -> Self:
        """Return the formal derivative."""
        return sc.compute("derivative", self)

    @overload
    def compose(self, inner: AnyElement) -> AnyElement: ...
    @overload
    def compose(self, inner: Self | ElementT | int) -> Self: ...
    @overload
    def compose(self, inner: object) -> AnyElement: ...
    def compose(self, inner: object) -> Any:
        """Substitute a polynomial for the variable."""
        return sc.compute("compose", self, inner)

    def reverse(self, degree: int | None = None) -> Self:
        """Return x^degree * f(1/x). The degree is that of f, unless a higher one is given."""
        own = self.degree()
        degree = own if degree is None else sc.as_integer(degree, "the degree", minimum=own)
        return self.ring.element(sc.dispatch("reverse", self.ring)(self.value, degree))

    def truncate(self, length: int) -> Self:
        """Return the terms below x^length."""
        length = sc.as_integer(length, "a length", minimum=0)
        return self.ring.element(sc.dispatch("truncate", self.ring)(self.value, length))

    def to_dense(self) -> Self:
        """Return the same polynomial, stored as all its coefficients."""
        return self._stored(sparse=False)

    def to_sparse(self) -> Self:
        """Return the same polynomial, stored as its terms."""
        return self._stored(sparse=True)

    def _stored(self, *, sparse: bool) -> Self:
        ring = self.ring.in_form(sparse=sparse)
        return ring.element(ring.from_terms(dict(self.ring.terms(self.value))))

    @overload
    def __call__(self, point: Points) -> Points: ...
    @overload
    def __call__(self, point: AnyElement) -> AnyElement: ...
    @overload
    def __call__(self, point: Self) -> Self: ...
    @overload
    def __call__(self, point: ElementT | int) -> ElementT: ...
    @overload
    def __call__(self, point: object) -> AnyElement: ...
    def __call__(self, point: object) -> Any:
        """Evaluate at an element of any ring that meets the coefficients, or at an array's."""
        if isinstance(point, sc.Elements):
            return self.ring.values_at(self.value, point)
        return self.ring.values_at(self.value, [point])[0]

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> Any:
        if copy is False:
            raise sc.ArgumentError("a polynomial cannot become an array without a copy")
        sc.warn(
            "NumPy takes a polynomial for the array of its coefficients, so that "
            "numpy.prod([f, g]) is not f * g. If you want that array, call f.to_numpy()",
            sc.ConversionWarning,
        )
        return self.to_numpy(dtype)

    def to_array(self) -> Any:
        """Return the coefficients as an array, the constant term first."""
        values = self.ring.coefficients(self.value)
        return sc.array(self.ring.base, sc.Elements(self.ring.base, (len(values),), values))

    def to_numpy(self, dtype: Any = None) -> Any:
        """Return the coefficients: residues as 64-bit integers, and other exact ones as objects."""
        numpy, base = importlib.import_module("numpy"), self.ring.base
        values = self.ring.coefficients(self.value)
        if isinstance(base, sc.IntegerLift) and 0 < base.characteristic <= 2**64:
            word = "int64" if base.characteristic <= 2**63 else "uint64"
            array = numpy.array(base.lift_all(values), dtype=word)
        elif isinstance(base, sc.Algebra) or None in (numbers := list(map(base.to_number, values))):
            array = numpy.fromiter(self.coeffs(), dtype=object)
        else:
            array = numpy.array(numbers, dtype=object if base.is_exact else None)
        if dtype is None or array.dtype == dtype:
            return array
        converted = array.astype(dtype)
        if converted.dtype.kind in "iu" and not (converted == array).all():
            raise sc.LimitError(f"the coefficients do not fit the type {converted.dtype}")
        return converted
