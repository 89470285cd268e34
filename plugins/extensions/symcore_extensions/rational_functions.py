"""The derivative and the composition of rational functions, and their partial fractions."""

from collections.abc import Sequence
from functools import cache
from typing import Any, TypeAlias

import symcore as sc
from symcore_extensions.constructors import FractionField
from symcore_extensions.fraction_field import Fractions, Pair
from symcore_polynomials import DensePolynomialRing, PolynomialRing, polynomials_over
from symcore_polynomials.dense import Vector

_Parts: TypeAlias = list[tuple[Vector, Vector, int]]
_ONE_VARIABLE = sc.Over(Fractions, PolynomialRing)


@sc.algorithm(
    "derivative", "quotient-rule", sc.Over(Fractions, sc.PolynomialAlgebra), cost="2 gcds"
)
def _derivative(field: Fractions, a: Pair, *variable: int) -> Any:
    """Cancel what the denominator shares with its own derivative, before multiplying out."""
    ring, (top, bottom) = field.base, a
    top_slope, bottom_slope = (sc.dispatch("derivative", ring)(part, *variable) for part in a)
    above, below = field.exact_div((bottom_slope, ring.one), (bottom, ring.one))
    result = ring.sub(ring.mul(top_slope, below), ring.mul(top, above))
    return field.exact_div((result, ring.one), (ring.mul(bottom, below), ring.one))


@sc.algorithm("compose", "homogeneous", _ONE_VARIABLE, cost="O(M(n m) log n)")
def _compose(field: Any, outer: Pair, inner: Pair) -> Any:
    """Put a / b for the variable in both parts, and multiply each by the same power of b."""
    ring, (a, b) = field.base, inner
    length, power = 1 + max(map(ring.degree, outer)), cache(lambda k, n: ring.pow(inner[k], n))
    sc.check_limit("bits", ring.power_bits(a, length - 1) + ring.power_bits(b, length - 1))

    def homogeneous(terms: Sequence[tuple[int, Any]], start: int, stop: int) -> Any:
        """Return the sum of c a^(k - start) b^(stop - 1 - k)."""
        if not terms or stop - start == 1:
            return ring.constant(terms[0][1]) if terms else ring.zero
        middle = (start + stop) // 2
        low = homogeneous([each for each in terms if each[0] < middle], start, middle)
        high = homogeneous([each for each in terms if each[0] >= middle], middle, stop)
        return ring.dot([low, high], [power(1, stop - middle), power(0, middle - start)])

    top, bottom = (homogeneous([(k, c) for (k,), c in ring.terms(f)], 0, length) for f in outer)
    if ring.is_zero(bottom):
        raise field.pole(outer)
    if not isinstance(ring.base, sc.Field):
        return field.exact_div((top, ring.one), (bottom, ring.one))
    unit = ring.normal_unit(bottom)  # a common root of the two would be one of outer's parts
    return ring.mul(top, unit), ring.mul(bottom, unit)


def partial_fractions(
    r: object, *, algorithm: str | sc.Algorithm | None = None
) -> tuple[Any, list[tuple[Any, Any, int]]]:
    """Return a polynomial and the triples (a, p, k) for which r is it plus all the a / p^k.

    Each p is monic and irreducible, in the order of `factor`, and each a is shorter than its p and
    not 0. All are polynomials over the field of fractions of r's coefficients.
    """
    given, _, _ = sc.unify(r)
    ring = given.base if isinstance(given, Fractions) else given
    if not isinstance(ring, PolynomialRing):
        raise sc.CoercionError("partial_fractions takes a rational function in one variable")
    ring = DensePolynomialRing(FractionField(ring.base), ring.name)
    field = FractionField(ring)
    whole, parts = sc.dispatch("partial_fractions", field, algorithm)(sc.convert(field, r))
    return ring.element(whole), [(ring.element(a), ring.element(p), k) for a, p, k in parts]


def _digits(ring: DensePolynomialRing, a: Vector, p: Vector, count: int) -> list[Vector]:
    """Write a in the base p, the highest digit first."""
    if count == 1:
        return [a]
    high, low = ring.divrem(a, ring.pow(p, count // 2))
    return _digits(ring, high, p, count - count // 2) + _digits(ring, low, p, count // 2)


def _remainders(ring: DensePolynomialRing, a: Vector, moduli: list[Vector]) -> list[Vector]:
    if ring.base.order and sc.can_compute("residues", ring):
        return sc.dispatch("residues", ring)(a, moduli)  # type: ignore[no-any-return]
    return [ring.divrem(a, modulus)[1] for modulus in moduli]


@sc.algorithm(
    "partial_fractions",
    "residues",
    sc.Over(Fractions, sc.Over(DensePolynomialRing, sc.Field)),
    cost="one factorization, and O(M(n) log n)",
)
def _partial_fractions(field: Any, r: Pair) -> tuple[Vector, _Parts]:
    """The numerator over m = p^e is top / (bottom / m) modulo m. Its digits in p are the a."""
    ring, (top, bottom) = field.base, r
    whole, rest = ring.divrem(top, bottom)
    if not rest:
        return whole, []
    factors = sc.dispatch("factor", ring)(bottom)[1]
    moduli = [ring.pow(p, count) for p, count in factors]
    multiples = _remainders(ring, bottom, [ring.mul(m, m) for m in moduli])
    invert, parts = sc.dispatch("inverse_mod", ring), []
    for (p, count), m, multiple, residue in zip(
        factors, moduli, multiples, _remainders(ring, rest, moduli), strict=True
    ):
        numerator = ring.divrem(ring.mul(residue, invert(ring.divrem(multiple, m)[0], m)), m)[1]
        parts += [(a, p, k) for k, a in enumerate(_digits(ring, numerator, p, count), 1) if a]
    return whole, parts


def _sample(ring: sc.Ring, size: int, draw: Any) -> list[Any]:
    ring = ring.base if isinstance(ring, Fractions) else ring
    ring = ring if isinstance(ring, PolynomialRing) else polynomials_over(ring)
    if not isinstance(ring.base, sc.IntegralDomain):
        raise sc.ArgumentError(f"{ring} has no field of fractions")
    return [FractionField(ring)(draw(ring, size)) / (draw(ring, size) + ring.gen**size)]


OPERATIONS = (
    sc.Operation("partial_fractions", function=partial_fractions, sample=_sample, exact=True),
)
ALGORITHMS = (_derivative, _compose, _partial_fractions)
