"""What the dense and the sparse form of R[x] share."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, cast

import attrs

import symcore as sc
from symcore_polynomials.element import Polynomial


@attrs.frozen(repr=False, cache_hash=True)
class PolynomialRing(sc.PolynomialAlgebra, metaclass=sc.Interned):
    """The ring base[name], in dense or sparse form.

    It is an integral domain or a gcd domain if `base` is, and Euclidean if `base` is a field.
    """

    base: sc.Ring
    name: str = "x"
    sparse: bool = attrs.field(default=False, converter=bool)

    element_class = Polynomial

    def __new__(cls, base: sc.Ring, name: str = "x", sparse: bool = False) -> Any:
        """Choose the class for the form, and for the promises that follow from `base`."""
        from symcore_polynomials.dense import DensePolynomialRing
        from symcore_polynomials.sparse.ring import SparsePolynomialRing

        sc.check_generators(base, [name])
        euclidean = [sc.EuclideanDomain] if isinstance(base, sc.Field) else []
        form = SparsePolynomialRing if sparse else DensePolynomialRing
        kind = sc.with_protocols(form, *euclidean, *sc.polynomial_protocols(base))
        if not issubclass(kind, cls):
            raise sc.ArgumentError("choose the form with PolynomialRing(base, name, sparse=...)")
        return object.__new__(kind)

    # Each form defines what follows. Type checkers cannot see that `__new__` picks one, and would
    # refuse `PolynomialRing(...)` if any of it were abstract.

    if TYPE_CHECKING:
        add = neg = mul = terms = from_terms = cast(Any, ...)

    def degree(self, a: Any, /) -> int:
        """Return the degree, which is -1 for 0."""
        raise NotImplementedError

    def coefficients(self, a: Any, /) -> Sequence[Any]:
        """Return the vector of all coefficients, the constant term first."""
        raise NotImplementedError

    def coefficient(self, a: Any, exponent: int, /) -> Any:
        """Return one raw coefficient."""
        raise NotImplementedError

    @property
    def names(self) -> tuple[str, ...]:
        return (self.name,)

    def over(self, base: sc.Ring, /) -> "PolynomialRing":
        return PolynomialRing(base, self.name, self.sparse)

    def euclidean_size(self, a: Any, /) -> int:
        """Return the degree."""
        return self.degree(a)

    def divrem(self, a: Any, b: Any, /) -> tuple[Any, Any]:
        """Divide with remainder. The leading coefficient of b has to be a unit."""
        return sc.dispatch("divrem", self)(a, b)  # type: ignore[no-any-return]

    def exact_div(self, a: Any, b: Any, /) -> Any:
        if self.is_zero(b):
            self.check_divisor(b)
            return b
        return sc.dispatch("exact_div", self)(a, b)

    def __repr__(self) -> str:
        return f"{self.base}[{self.name}{';sparse' * self.sparse}]"

    def __reduce__(self) -> tuple[Any, ...]:
        return sc.pickled_as("PolynomialRing", self.base, self.name, self.sparse)
