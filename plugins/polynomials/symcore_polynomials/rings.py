"""What the dense and the sparse form of R[x] share."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, ClassVar, Self, cast

import attrs

import symcore as sc
from symcore.extending import ElementT
from symcore_polynomials.element import Polynomial
from symcore_polynomials.exact_division import DividingAlgebra
from symcore_polynomials.points import points_for


class _TakenAtPoints(sc.ModularImages):
    """Polynomials whose images are their values."""

    __slots__ = ()

    @property
    def ground(self) -> sc.Ring:
        return self


def _has_points(base: sc.Ring) -> bool:
    """Tell whether there is a way to list points, and to interpolate between them."""
    is_listed = base.characteristic == 0 or isinstance(base, sc.FiniteField)
    return base.is_integers or (isinstance(base, sc.Field) and base.is_exact and is_listed)


@attrs.frozen(repr=False, cache_hash=True)
class PolynomialRing(DividingAlgebra[Any, Polynomial[ElementT]], metaclass=sc.Interned):
    """The ring base[name], in dense or sparse form.

    It is an integral domain or a gcd domain if `base` is, and Euclidean if `base` is a field.
    """

    base: sc.Ring[Any, ElementT]
    name: str = "x"
    sparse: bool = attrs.field(default=False, converter=bool)

    element_class = Polynomial
    _forms: ClassVar[dict[bool, type]] = {}

    def __init_subclass__(cls, sparse: bool | None = None, **options: Any) -> None:
        """Let a subclass declare itself the dense or the sparse form."""
        super().__init_subclass__(**options)
        if sparse is not None:
            cls._forms[sparse] = cls

    def __new__(cls, base: sc.Ring[Any, ElementT], name: str = "x", sparse: bool = False) -> Self:
        """Choose the class for the form, and for the promises that follow from `base`."""
        sc.check_generators(base, [name])
        euclidean = [sc.EuclideanDomain] if isinstance(base, sc.Field) else []
        form = cls._forms[bool(sparse)]
        images = [_TakenAtPoints] if not sparse and _has_points(base) else []
        kind = sc.with_protocols(form, *euclidean, *sc.polynomial_protocols(base), *images)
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

    def in_form(self, *, sparse: bool) -> "PolynomialRing[ElementT]":
        """Return the same polynomials, stored in one form or the other."""
        return PolynomialRing(self.base, self.name, sparse)

    def values_at(self, f: Any, points: Any, algorithm: Any = None, /) -> Any:
        """Evaluate a raw value at users' points. Return an array for an array, and else a list."""
        flat = points.flatten() if isinstance(points, sc.Elements) else points
        ring, (base, vector) = self, points_for(self, flat)
        if base != self.base:  # a larger ring, which may use the name of our variable
            ring = PolynomialRing(base, sc.fresh_name(base), self.sparse)
            embed: Any = sc.embedding(self.base, base)
            f = ring.map_coefficients(embed, self, f)
        if base.order is None:  # the values grow
            for point in vector:
                sc.check_limit("bits", base.power_bits(point, max(ring.degree(f), 0)))
        return sc.elements_like(points, base, sc.dispatch("evaluate", ring, algorithm)(f, vector))

    def euclidean_size(self, a: Any, /) -> int:
        """Return the degree."""
        return self.degree(a)

    def __repr__(self) -> str:
        return f"{self.base}[{self.name}{';sparse' * self.sparse}]"

    def __reduce__(self) -> tuple[Any, ...]:
        return sc.pickled_as("PolynomialRing", self.base, self.name, self.sparse)
