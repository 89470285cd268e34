"""The ring R[x, y, ...]."""

from collections.abc import Iterable, Sequence
from typing import Any, Self

import attrs

import symcore as sc
from symcore.extending import ElementT
from symcore_multivariate.element import MultivariatePolynomial
from symcore_multivariate.orders import ORDERS, packing_for
from symcore_polynomials import SparseAlgebra
from symcore_polynomials.sparse.algebra import NARROW_DEGREE
from symcore_polynomials.sparse.monomials import Packing


def _as_names(names: str | Iterable[str]) -> tuple[str, ...]:
    if isinstance(names, str):
        return tuple(name.strip() for name in names.split(","))
    return tuple(sc.as_list(names))


@attrs.frozen(repr=False, cache_hash=True)
class MultivariatePolynomialRing(
    SparseAlgebra[MultivariatePolynomial[ElementT]], metaclass=sc.Interned
):
    """The ring base[names], with its terms in the order "lex", "grlex" or "grevlex".

    It is an integral domain or a gcd domain if `base` is.
    """

    base: sc.Ring[Any, ElementT]
    names: tuple[str, ...] = attrs.field(converter=_as_names)
    monomial_order: str = "lex"

    element_class = MultivariatePolynomial

    def __new__(cls, base: sc.Ring[Any, ElementT], *_: Any, **__: Any) -> Self:
        """Choose the class for the promises that follow from `base`."""
        protocols = sc.polynomial_protocols(base)
        kind: type[Self] = sc.with_protocols(MultivariatePolynomialRing, *protocols)
        return object.__new__(kind)

    def __attrs_post_init__(self) -> None:
        sc.check_generators(self.base, self.names)
        if not self.names:
            raise sc.ArgumentError("a polynomial ring needs a variable")
        if (order := str(self.monomial_order)) not in ORDERS:
            hint = sc.suggest(order, ORDERS)
            raise sc.ArgumentError(f"there is no monomial order {sc.shorten(order)!r}. {hint}")

    def packing(self, degree: int, /) -> Packing:
        if degree <= NARROW_DEGREE:
            return self._narrow
        return packing_for(self.monomial_order, len(self.names), degree)

    @sc.cached
    def _narrow(self) -> Packing:
        return packing_for(self.monomial_order, len(self.names), 0)

    @sc.cached
    def gens(self) -> tuple[MultivariatePolynomial[ElementT], ...]:
        """The variables, as elements."""
        weights, one = self.packing(1).weights, [self.base.one]
        return tuple(self.element(self.unless_cancelled(1, [each], one)) for each in weights)

    def over(self, base: sc.Ring, /) -> "MultivariatePolynomialRing":
        return MultivariatePolynomialRing(base, self.names, self.monomial_order)

    def renamed(self, base: sc.Ring, names: Sequence[str], /) -> "MultivariatePolynomialRing":
        return MultivariatePolynomialRing(base, names, self.monomial_order)

    def __repr__(self) -> str:
        is_usual = self.monomial_order == "lex" and len(self.names) > 1
        order = "" if is_usual else f";{self.monomial_order}"
        return f"{self.base}[{','.join(self.names)}{order}]"

    def __reduce__(self) -> tuple[Any, ...]:
        arguments = self.base, self.names, self.monomial_order
        return sc.pickled_as("MultivariatePolynomialRing", *arguments)
