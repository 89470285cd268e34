"""Square and n-th roots in infinite rings: integers, fractions, polynomials and number fields."""

from fractions import Fraction
from typing import Any

import symcore as sc
from symcore_fields.field_roots import no_root
from symcore_integers import ZZ, IntegerRing, RationalField
from symcore_integers.powers import integer_root
from symcore_polynomials import polynomials_over


def _needs(operation: str, ring: sc.Ring) -> str | None:
    return None if sc.can_compute(operation, ring) else f"needs {operation} in {ring}"


def _root_below(ring: sc.Ring, a: Any, n: int, below: sc.Ring, part: Any) -> Any:
    """Take the root of a part of a, without which a has none."""
    try:
        return sc.dispatch("nth_root", below)(part, n)
    except sc.NoSolutionError:
        raise no_root(ring, a, n) from None


@sc.algorithm("nth_root", "newton", IntegerRing, priority=10, cost="O(M(n))")
def _of_integer(ring: IntegerRing, a: int, n: int) -> int:
    root = integer_root(abs(a), n)
    if (a < 0 and n % 2 == 0) or (abs(a) > 1 and ring.pow(root, n) != abs(a)):
        raise no_root(ring, a, n)
    return -root if a < 0 else root


@sc.algorithm("nth_root", "fraction", RationalField, priority=10, cost="two roots of integers")
def _of_rational(ring: RationalField, a: Fraction, n: int) -> Fraction:
    return Fraction(*(_root_below(ring, a, n, ZZ, part) for part in a.as_integer_ratio()))


def _has_no_fractions(field: sc.Field) -> str | None:
    parts = field.as_fraction(field.one)
    return _needs("nth_root", parts[0].ring) if parts else "needs numerators and denominators"


@sc.algorithm(
    "nth_root", "numerator", sc.Field, invalid_for=_has_no_fractions, cost="one root of a product"
)
def _of_fraction(field: Any, a: Any, n: int) -> Any:
    """In lowest terms, and with the denominator in normal form, both parts are powers."""
    top, bottom = field.as_fraction(a)
    below = top.ring
    unit = below.normal_unit(bottom.value)
    roots = (_root_below(field, a, n, below, below.mul(each.value, unit)) for each in (top, bottom))
    return field.exact_div(*(sc.convert(field, below.element(root)) for root in roots))


def _cannot_decompose(ring: sc.PolynomialAlgebra) -> str | None:
    return _needs("square_free_decomposition", ring) or _needs("nth_root", ring.base)


@sc.algorithm(
    "nth_root",
    "multiplicities",
    sc.PolynomialAlgebra,
    invalid_for=_cannot_decompose,
    cost="one square-free decomposition",
)
def _of_polynomial(ring: sc.PolynomialAlgebra, f: Any, n: int) -> Any:
    """Divide each multiplicity by n."""
    if ring.is_zero(f):
        return f
    constant, parts = sc.dispatch("square_free_decomposition", ring)(f)
    if any(count % n for _, count in parts):
        raise no_root(ring, f, n)
    lead = ring.constant(_root_below(ring, f, n, ring.base, constant))
    return sc.fold_balanced(ring.mul, [lead, *(ring.pow(g, count // n) for g, count in parts)])


def _cannot_solve(ring: sc.Algebra) -> str | None:
    if ring.is_free or ring.order or not isinstance(ring, sc.IntegralDomain):
        return "needs an algebraic extension of an infinite domain"
    return _needs("roots", polynomials_over(ring))


@sc.algorithm(
    "nth_root", "roots", sc.Algebra, invalid_for=_cannot_solve, cost="the roots of x^n - a"
)
def _of_algebraic(ring: sc.Algebra, a: Any, n: int) -> Any:
    """Take the last root in rising order, whose leading coefficient is the largest."""
    if ring.is_zero(a) or n == 1:
        return a
    sc.check_limit("modulus_bits", n)  # as for the extension that x^n - a would give
    polynomials = polynomials_over(ring)
    roots = sc.dispatch("roots", polynomials)(
        polynomials.from_terms({(n,): ring.one, (0,): ring.neg(a)})
    )
    if not roots:
        raise no_root(ring, a, n)
    return ring.one if ring.one in roots else roots[-1]


@sc.algorithm(
    "sqrt", "nth-root", sc.Ring, invalid_for=lambda r: _needs("nth_root", r), cost="one root"
)
def _sqrt(ring: sc.Ring, a: Any) -> Any:
    return sc.dispatch("nth_root", ring)(a, 2)


@sc.algorithm(
    "is_square", "sqrt", sc.Ring, invalid_for=lambda r: _needs("sqrt", r), cost="one root"
)
def _is_square(ring: sc.Ring, a: Any) -> bool:
    try:
        sc.dispatch("sqrt", ring)(a)
    except sc.NoSolutionError:
        return False
    return True


ALGORITHMS = (
    *(_of_integer, _of_rational, _of_fraction, _of_polynomial, _of_algebraic),
    *(_sqrt, _is_square),
)
