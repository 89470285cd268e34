"""The ring R[x]/(m) for a monic m. A raw value is that of the remainder, a dense polynomial."""

import random
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import lru_cache, reduce
from typing import Any, ClassVar

import attrs

import symcore as sc
from symcore.extending import ElementT
from symcore_extensions import division
from symcore_extensions.element import Residue
from symcore_extensions.growth import estimate_power_bits
from symcore_extensions.names import name_of_quotient
from symcore_extensions.towers import Quotient
from symcore_polynomials import DensePolynomialRing, Polynomial
from symcore_polynomials.costs import DISPATCH, sums
from symcore_polynomials.dense import Vector
from symcore_polynomials.evaluation import horner_at

_POLICIES_KEPT = 4


@attrs.frozen(repr=False, cache_hash=True)
class QuotientRing(
    Quotient[Residue[ElementT]], sc.FreeExtension[Any, Residue[ElementT]], metaclass=sc.Interned
):
    """The polynomials modulo a fixed one. Make it with `quotient` or `extension`."""

    polynomials: DensePolynomialRing
    relation: Vector
    """The raw value of the monic modulus."""
    constructor: Callable[[Any], Any] | None = attrs.field(default=None, eq=False)
    """The function of a modulus that chose this ring's class, and can choose for another."""

    element_class = Residue
    slot_time: ClassVar[float] = 2500
    """The nanoseconds that it takes to `flatten` a value, and to get one `from_columns`."""
    storage: ClassVar[str | None] = "remainder"

    def __init_subclass__(cls, **options: Any) -> None:
        super().__init_subclass__(**options)
        if "from_remainder" in vars(cls) and "storage" not in vars(cls):
            cls.storage = None

    @sc.cached
    def base(self) -> sc.Ring[Any, ElementT]:  # type: ignore[override]
        """The ring of the coefficients."""
        return self.polynomials.base

    @property
    def names(self) -> tuple[str, ...]:
        return self.polynomials.names

    @property
    def modulus(self) -> Polynomial[ElementT]:
        """The monic polynomial that is 0 here."""
        return self.polynomials.element(self.relation)

    @sc.cached
    def degree(self) -> int:
        """The degree of the modulus."""
        return len(self.relation) - 1

    @sc.cached
    def width(self) -> int:
        """The most coefficients in a product of two remainders."""
        return 2 * self.degree - 1

    @sc.cached
    def order(self) -> int | None:
        return None if self.base.order is None else int(self.base.order**self.degree)

    # Raw values. A subclass that stores them in another way overrides these, and the arithmetic.

    def to_polynomial(self, a: Any, /) -> Vector:
        """Return the remainder that a stands for."""
        return a  # type: ignore[no-any-return]

    def from_remainder(self, f: Vector, /) -> Any:
        """Undo `to_polynomial`."""
        return f

    def flatten(self, values: Sequence[Any], /) -> Vector:
        """Lay the coefficients of raw values end to end, `width` for each."""
        bulk = self.base.vectors
        return bulk.concat([bulk.resize(self.to_polynomial(a), self.width) for a in values])

    def from_columns(self, columns: Sequence[Vector], /) -> Iterable[Any]:
        """Return the raw values whose j-th coefficients are in columns[j]."""
        bulk = self.base.vectors
        rows = map(bulk.trim, map(bulk.pack, zip(*columns, strict=True)))
        return map(self.from_remainder, rows)

    def to_base(self, values: Sequence[Any], /) -> Vector:
        if to_base := getattr(self.vectors, "to_base", None):
            return to_base(values)  # type: ignore[no-any-return]
        bulk = self.base.vectors
        return bulk.concat([bulk.resize(self.to_polynomial(a), self.degree) for a in values])

    def from_base(self, flat: Vector, /) -> Vector:
        if from_base := getattr(self.vectors, "from_base", None):
            return from_base(flat)  # type: ignore[no-any-return]
        columns = [flat[j :: self.degree] for j in range(self.degree)]
        return self.vectors.pack(self.from_columns(columns))

    def from_polynomial(self, f: Vector, /) -> Any:
        """Return the residue of any polynomial."""
        if len(f) > self.degree:
            f = self._reducers(sc.dispatch("prepare_modulus", self.polynomials))(f)
        return self.from_remainder(f)

    @sc.cached
    def _reducers(self) -> Callable[[Any], Callable[[Vector], Vector]]:
        # Each policy has its own way to prepare a modulus.
        return lru_cache(_POLICIES_KEPT)(lambda prepare: prepare(self.relation))

    # Arithmetic.

    @sc.cached
    def scalars(self) -> Any:
        """The compiled arithmetic of single values, or None."""
        return self.vectors.scalars

    def add(self, a: Any, b: Any, /) -> Any:
        return self.polynomials.add(a, b)

    def sub(self, a: Any, b: Any, /) -> Any:
        return self.polynomials.sub(a, b)

    def neg(self, a: Any, /) -> Any:
        return self.polynomials.neg(a)

    def mul(self, a: Any, b: Any, /) -> Any:
        if self.scalars:
            return self.scalars.mul(a, b)
        return self.from_polynomial(sc.dispatch("mul", self.polynomials)(a, b))

    def dot(self, xs: Iterable[Any], ys: Iterable[Any], /) -> Any:
        bulk, products = self.base.vectors, map(sc.dispatch("mul", self.polynomials), xs, ys)
        return self.from_polynomial(bulk.trim(reduce(bulk.add, products, self.zero)))

    def pow(self, a: Any, n: int, /) -> Any:
        if isinstance(self, sc.FiniteField) and n >= self.order:
            n = (n - 1) % (self.order - 1) + 1
        return self.scalars.pow(a, n) if self.scalars and n >= 0 else super().pow(a, n)

    def power_bits(self, a: Any, n: int, /) -> float:
        if self.base.order or not self.is_exact:
            return self.degree * self.base.power_bits(self.base.one, 1)
        return estimate_power_bits(self, a, n, self.degree)

    def _compiled_costs(self) -> sc.Costs:
        scalar = 350 + 3 * self.scalars.cost
        inverse = 1000 + 8 * scalar
        return sc.Costs(add=500, scale=scalar, step=scalar + 500, scalar=scalar, inverse=inverse)

    def value_costs(self, bits: int, other_bits: int, /) -> sc.Costs:
        if self.scalars:
            return self._compiled_costs()
        k = self.degree
        inner = sc.estimator(self.polynomials, bits // k, other_bits // k)
        add, product = sums(inner, 1.5, k / 1.5), inner.product(k)
        scalar = 2 * DISPATCH + product + inner.of("prepare_modulus", k + 1)
        inverse = min(inner.of("remainders", k, k, 2), 10 * k * scalar) + 4 * scalar
        return sc.Costs(add=add, scale=scalar, step=product + add, scalar=scalar, inverse=inverse)

    def trace(self, a: Any, /) -> Any:
        """Return the raw trace: by Euler, the top coefficient of a m' modulo m."""
        slope = self.from_remainder(sc.dispatch("derivative", self.polynomials)(self.relation))
        return self.polynomials.coefficient(self.to_polynomial(self.mul(a, slope)), self.degree - 1)

    def norm(self, a: Any, /) -> Any:
        """Return the raw norm."""
        return division.norm(self, a)

    # Division.

    def inverse(self, a: Any, /) -> Any:
        found = self.scalars and self.scalars.inverse(a)
        return division.inverse(self, a) if found is None else found

    def exact_div(self, a: Any, b: Any, /) -> Any:
        return division.exact_div(self, a, b)

    def divider(self, n: int, /) -> Callable[[Any], Any] | None:
        divide = self.polynomials.divider(n)
        return (lambda a: self.from_remainder(divide(self.to_polynomial(a)))) if divide else None

    def is_zero_divisor(self, a: Any, /) -> bool:
        if isinstance(self, sc.IntegralDomain | sc.FieldLike):
            return super().is_zero_divisor(a)
        return self.base.is_zero_divisor(self.norm(a))

    def is_nilpotent(self, a: Any, /) -> bool:
        if isinstance(self.base, sc.IntegralDomain) and not isinstance(self, sc.IntegralDomain):
            return self.is_zero(self.pow(a, self.degree))
        return self.is_zero(a) if isinstance(self, sc.IntegralDomain) else super().is_nilpotent(a)

    def are_associates(self, a: Any, b: Any, /) -> bool:
        if isinstance(self.base, sc.Field) and not isinstance(self, sc.Field):
            gcd = sc.dispatch("gcd", self.polynomials)
            return len({gcd(self.to_polynomial(each), self.relation) for each in (a, b)}) == 1
        return super().are_associates(a, b)

    # Conversions.

    def terms(self, a: Any, /) -> Iterable[tuple[tuple[int, ...], Any]]:
        return self.polynomials.terms(self.to_polynomial(a))

    def from_terms(self, terms: Mapping[tuple[int, ...], Any], /) -> Any:
        # An exponent far beyond the others takes repeated squaring, and not a long division.
        bound = 2 * (self.degree + len(terms))
        near = {key: c for key, c in terms.items() if key[0] < bound}
        total = self.from_polynomial(self.polynomials.from_terms(near))
        for key in terms.keys() - near.keys():
            power = self.pow(self.gen.value, key[0])
            total = self.add(total, self.mul(power, self.constant(terms[key])))
        return total

    def constant(self, coefficient: Any, /) -> Any:
        return self.from_remainder(self.polynomials.constant(coefficient))

    def to_constant(self, a: Any, /) -> Any:
        return self.polynomials.to_constant(self.to_polynomial(a))

    def from_other(self, value: object, /) -> Any:
        if isinstance(value, Mapping):
            return sc.PolynomialAlgebra.from_other(self, value)  # type: ignore[arg-type]
        f = self.polynomials.from_other(value)
        return None if f is None else self.from_polynomial(f)

    def embedding(self, source: sc.Ring, /) -> Callable[[Any], Any] | None:
        """Return the map through `base`, or the one from the same quotient of a smaller base."""
        if not isinstance(source, QuotientRing) or source.names != self.names:
            return super().embedding(source)
        inner = sc.embedding(source.polynomials, self.polynomials)
        forgets_field = source.base == self.base and not isinstance(self, sc.IntegralDomain)
        if inner is None or forgets_field or inner(source.relation) != self.relation:
            return None
        return lambda a: self.from_remainder(inner(source.to_polynomial(a)))

    def over(self, base: sc.Ring, /) -> Any:
        modulus = self.polynomials.over(base)(sc.make_elements(self.base, self.relation))
        if self.constructor is None:
            return QuotientRing(modulus.ring, modulus.value)
        return self.constructor(modulus)

    def extended_to(self, other: sc.Ring, /) -> Any:
        """Return this ring over a base that takes other numbers, as QQ(i) is for ZZ[i] and QQ."""
        if sc.generator_names(other) or isinstance(self, sc.Field):
            return None
        try:
            return self.over(sc.common_ring(self.base, other))
        except sc.SymcoreError:
            return None

    def from_element(self, source: sc.Ring, a: Any, /) -> Any:
        """Also take a residue, if the generator of the same name here is a root of its modulus."""
        if isinstance(source, QuotientRing) and source.to_constant(a) is None:
            root = self.symbols().get(source.names[0])

            def at_root(f: Vector) -> Any:
                return horner_at(self, [sc.convert(self, source.base.element(c)) for c in f], root)

            fits = root is not None and self.is_zero(at_root(source.relation))
            return at_root(source.to_polynomial(a)) if fits else None
        return super().from_element(source, a)

    def hash(self, a: Any, /) -> int:
        return self.polynomials.hash(self.to_polynomial(a))

    def to_plain(self, a: Any, /) -> object:
        return self.polynomials.to_plain(self.to_polynomial(a))

    def from_plain(self, plain: Any, /) -> Any:
        return self.from_remainder(self.polynomials.from_plain(plain))

    def sample(self, rng: random.Random, size: int, /) -> Any:
        return self._from_coefficients([self.base.sample(rng, size) for _ in range(self.degree)])

    def value_at(self, index: int, /) -> Any:
        """Return the value whose coefficients have the digits of `index` for their numbers."""
        base: Any = self.base
        coefficients = []
        while index:
            index, digit = divmod(index, base.order)
            coefficients.append(base.value_at(digit))
        return self._from_coefficients(coefficients)

    def index_of(self, a: Any, /) -> int:
        """Undo `value_at`."""
        base: Any = self.base
        index = 0
        for coefficient in self.to_polynomial(a)[::-1]:
            index = index * base.order + base.index_of(coefficient)
        return index

    def _from_coefficients(self, coefficients: Sequence[Any]) -> Any:
        bulk = self.base.vectors
        return self.from_remainder(bulk.trim(bulk.pack(coefficients)))

    def __repr__(self) -> str:
        return self._name

    @sc.cached
    def _name(self) -> str:
        return name_of_quotient(self)

    def __reduce__(self) -> tuple[Any, ...]:
        return sc.pickled_as(
            "extension" if isinstance(self, sc.Field) else "quotient", self.modulus
        )


class InheritedRoots(sc.RootsOfUnity, sc.Algebra):
    """A principal root of unity of the base ring stays one in every ring above it."""

    __slots__ = ()
    base: sc.RootsOfUnity

    def root_of_unity(self, order: int, /) -> Any:
        root = self.base.root_of_unity(order)
        return None if root is None else self.constant(root)
