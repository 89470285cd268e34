"""The functions that make quotient rings and fields, and choose what each ring promises."""

import itertools
import math
from functools import lru_cache
from typing import Any

import symcore as sc
from symcore_extensions.default_modulus import default_modulus, has_no_factor
from symcore_extensions.fraction_field import known_fraction_field
from symcore_extensions.gaussian import GaussianIntegers
from symcore_extensions.images import InheritedImages
from symcore_extensions.irreducibility import check_irreducible
from symcore_extensions.names import radicand_of
from symcore_extensions.quadratic import QuadraticRing
from symcore_extensions.quotient_ring import InheritedRoots, QuotientRing
from symcore_extensions.small_fields import SmallBinaryField, SmallField, is_small
from symcore_extensions.squares import is_square
from symcore_extensions.towers import check_room_above, total_degree
from symcore_integers import QQ, ZZ
from symcore_modular import PrimeField
from symcore_polynomials import DensePolynomialRing, PolynomialRing
from symcore_polynomials.dense import Vector

_RINGS_KEPT = 256  # with their tables and plans


def quotient(modulus: object) -> Any:
    """Return the ring R[x]/(modulus), for a polynomial whose leading coefficient is a unit."""
    return _quotient(*_monic(modulus))


def extension(modulus: object) -> Any:
    """Return the field K[x]/(modulus), for an irreducible polynomial over a field K."""
    polynomials, relation = _monic(modulus)
    base = polynomials.base
    if not isinstance(base, sc.Field) or not base.is_exact:
        raise sc.ArgumentError(
            f"an extension needs an exact field below it, and {base} is none; "
            "for the ring, use quotient"
        )
    bits = math.log2(base.order) if base.order else total_degree(base)
    sc.check_limit("modulus_bits", (len(relation) - 1) * bits)
    _check_irreducible(polynomials, relation, sc.can_compute("is_irreducible", polynomials))
    return _field(polynomials, relation)


def QuadraticField(d: int) -> Any:  # noqa: N802
    """Return QQ(sqrt(d)), for an integer d that is no square. For -1 the generator is `i`."""
    d = sc.as_integer(d, "the number under the root")
    if d >= 0 and math.isqrt(d) ** 2 == d:
        raise sc.ArgumentError(f"{ZZ.describe(d)} is a square, so its root gives no new field")
    return extension(radical_modulus(QQ, d))


def FractionField(domain: sc.Ring) -> Any:  # noqa: N802
    """Return the field of fractions of a gcd domain. Those of ZZ and ZZ[i] are QQ and QQ(i)."""
    if not isinstance(domain, sc.Ring):
        raise sc.CoercionError(f"FractionField needs a ring, not {type(domain).__name__}")
    if (field := known_fraction_field(domain)) is None:
        lacking = "normal_unit(), for lowest terms" if domain.is_exact else "exact arithmetic"
        reason = f"needs {lacking}" if isinstance(domain, sc.GcdDomain) else "is no gcd domain"
        raise sc.ArgumentError(f"there is no FractionField of {domain}: it {reason}")
    return field


def radical_modulus(base: sc.Ring, radicand: int) -> Any:
    """Return x^2 - radicand, in a variable that is named for its root."""
    if radicand == 0:
        raise sc.ArgumentError("the square root of 0 is nothing new")
    name = "i" if radicand == -1 else f"sqrt({sc.format_integer(radicand)})"
    return PolynomialRing(base, name)([-radicand, 0, 1])


@sc.algorithm("finite_field", "first-irreducible", PrimeField, cost="about k irreducibility tests")
def finite_field(base: PrimeField, degree: int, name: str) -> Any:
    """Extend by the default modulus."""
    return _field(*_monic(PolynomialRing(base, name)(default_modulus(base, degree))))


@sc.algorithm(
    "finite_field",
    "first-by-index",
    sc.FiniteField,
    priority=-1,
    cost="about k irreducibility tests",
)
def relative_field(base: sc.FiniteField, degree: int, name: str) -> Any:
    """Extend any finite field, by the first irreducible modulus in the order of its numbering."""
    ring: Any = PolynomialRing(base, name)
    for index in itertools.count(1):
        digits = [index // base.order**j % base.order for j in range(degree)]
        modulus = ring.bulk.pack([*map(base.value_at, digits), base.one])
        if has_no_factor(ring, modulus):
            break
    return _field(ring, modulus)


def _monic(modulus: Any) -> tuple[DensePolynomialRing, Vector]:
    """Check a modulus, and return its dense ring and its monic raw value."""
    ring = getattr(modulus, "ring", None)
    if not isinstance(ring, PolynomialRing):
        shown = type(modulus).__name__ if ring is None else f"an element of {ring}"
        raise sc.CoercionError(f"a modulus must be a polynomial in one variable, not {shown}")
    base, degree = ring.base, modulus.degree()
    if degree < 1:
        raise sc.ArgumentError(
            f"a modulus cannot be a constant, such as {ring.describe(modulus.value)}"
        )
    check_room_above(base)
    sc.check_limit("degree", degree * total_degree(base) - 1)
    sc.check_limit("bits", degree * (base.order or 1).bit_length())
    polynomials: Any = PolynomialRing(base, ring.name)
    relation = ring.coefficients(modulus.value)
    if (lead := relation[-1]) != base.one:
        if not base.is_unit(lead):
            problem = f"{base.describe(lead)} is no unit of {base}"
            raise sc.ArgumentError(f"a modulus needs a unit for leading coefficient, and {problem}")
        lower = polynomials.bulk.scale(relation[:-1], base.inverse(lead))
        relation = polynomials.bulk.concat([lower, polynomials.one])
    radicand = radicand_of(ring.name)
    if radicand is not None and polynomials.element(relation) != radical_modulus(base, radicand):
        raise sc.ArgumentError(
            f"a generator named {ring.name} must be a square root of {radicand}; rename it"
        )
    return polynomials, relation


@lru_cache(maxsize=_RINGS_KEPT)
def _check_irreducible(polynomials: DensePolynomialRing, relation: Vector, _can_test: bool) -> None:
    """Remember a pass. One for lack of a test does not count once there is a test."""
    check_irreducible(polynomials, relation)


@lru_cache(maxsize=_RINGS_KEPT)
def _field(polynomials: DensePolynomialRing, relation: Vector) -> Any:
    base = polynomials.base
    if is_small(base, len(relation) - 1):
        return (SmallBinaryField if base.characteristic == 2 else SmallField)(
            polynomials, relation, extension
        )
    protocol = sc.FiniteField if isinstance(base, sc.FiniteField) else sc.Field
    return _promising(polynomials, relation, protocol)


@lru_cache(maxsize=_RINGS_KEPT)
def _quotient(polynomials: DensePolynomialRing, relation: Vector) -> Any:
    base, radicand = polynomials.base, radicand_of(polynomials.name)
    if base == ZZ and radicand == -1:
        return GaussianIntegers(polynomials, relation, quotient)
    # A named square root that is provably new leaves a field a field, and a domain a domain.
    field = None if radicand is None else known_fraction_field(base)
    if field is not None and is_square(field, field.from_int(radicand)) is False:
        if field == base:
            return _field(polynomials, relation)
        return _promising(polynomials, relation, sc.IntegralDomain)
    protocols = sc.ExactDivision, sc.FieldLike, sc.FiniteRing
    inherited: list[type] = [p for p in protocols if isinstance(base, p)]
    if isinstance(base, sc.RootsOfUnity):
        inherited.append(InheritedRoots)
    return _promising(polynomials, relation, *inherited)


def _promising(polynomials: DensePolynomialRing, relation: Vector, *protocols: type) -> Any:
    kind = QuadraticRing if len(relation) == 3 else QuotientRing
    images = [InheritedImages] if isinstance(polynomials.base, sc.ModularImages) else []
    kind = sc.with_protocols(kind, *protocols, *images)
    return kind(polynomials, relation, extension if issubclass(kind, sc.Field) else quotient)
