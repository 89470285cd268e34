"""Square-free parts, factors and irreducibility in many variables."""

import math
from collections import Counter
from collections.abc import Iterable
from typing import Any

import symcore as sc
from symcore_factor.many.hensel import in_variables
from symcore_factor.many.irreducibles import irreducibles
from symcore_factor.many.square_free import by_multiplicity, pieces
from symcore_factor.results import in_rank_order, with_constant
from symcore_polynomials import SparseAlgebra, polynomials_over
from symcore_polynomials.sparse.algebra import Terms
from symcore_polynomials.sparse.exponents import EXPONENTS, Columns
from symcore_polynomials.sparse.images import lacks_primes
from symcore_polynomials.sparse.monomials import greatest, total_degrees, weigh
from symcore_polynomials.sparse.samples import Sampler, in_one_variable, lacks_points

_DOMAIN = sc.Over(SparseAlgebra, sc.GcdDomain)


def _cannot_decompose(ring: SparseAlgebra) -> str | None:
    if ring.characteristic != 0 and not isinstance(ring.base, sc.FiniteField):
        return "needs characteristic 0 or a finite field"
    return in_one_variable(ring) or (None if sc.can_compute("gcd", ring) else "needs gcd")


@sc.algorithm(
    "square_free_decomposition",
    "yun",
    _DOMAIN,
    invalid_for=_cannot_decompose,
    cost="one gcd for each multiplicity and variable",
)
def _yun(ring: SparseAlgebra, f: Terms) -> Any:
    return with_constant(ring, f, by_multiplicity(ring, f))


def _cannot_factor(ring: SparseAlgebra) -> str | None:
    base = ring.base
    if reason := _cannot_decompose(ring) or lacks_points(base):
        return reason
    if not isinstance(base, sc.Field) and (reason := lacks_primes(base)):
        return reason
    return (
        None if sc.can_compute("factor", polynomials_over(base)) else "needs factor in one variable"
    )


@sc.algorithm(
    "factor",
    "sparse-hensel",
    _DOMAIN,
    invalid_for=_cannot_factor,
    priority=10,
    cost="for each variable, at most as many liftings in a plane as a factor has terms",
)
def _sparse_hensel(ring: SparseAlgebra, f: Terms) -> Any:
    counts: Counter[Terms] = Counter()
    for piece, count, main in pieces(ring, f):
        for g in _split(ring, piece, main):
            counts[g] += count
    return with_constant(ring, f, in_rank_order(ring, counts.items()))


def _split(ring: Any, f: Terms, main: int) -> Iterable[Terms]:
    columns, values = ring.columns(f)
    if greatest(columns[main]) == 1 or _is_thin_pyramid(columns):
        return [f]
    others = [k for k, column in enumerate(columns) if k != main and greatest(column)]
    if not others:
        _, parts = sc.dispatch("factor", polynomials_over(ring.base))(Sampler(ring, f).along(main))
        return [in_variables(ring, g, {main: 1}) for g, _ in parts]
    if EXPONENTS.bulk.extent(total_degrees(columns))[0] < f[0]:
        return irreducibles(ring, f, main, len(others) + 1)
    # The factors of a homogeneous polynomial are homogeneous, so one variable can be 1.
    dropped = max(others, key=lambda k: greatest(columns[k]))
    columns = [*columns[:dropped], EXPONENTS.bulk.zeros(len(values)), *columns[dropped + 1 :]]
    factors = _split(ring, ring.normalize(ring.from_columns(columns, values)), main)
    return [_homogeneous(ring, g, dropped) for g in factors]


def _is_thin_pyramid(columns: Columns) -> bool:
    """Try Gao's proof of irreducibility, which needs only the exponents.

    If one term alone has some variable, the Newton polytope is a pyramid. That of a factor is a
    smaller copy of it. There is none if the edges to the apex have no common divisor.
    """
    for column in columns:
        if len(terms := EXPONENTS.bulk.support(column)) == 1:
            apex, last = terms[0], len(column) - 1
            corners = int(apex == 0), last - (apex == last)  # the least and greatest of the others
            return math.gcd(*(each[apex] - each[k] for each in columns for k in corners)) == 1
    return False


def _homogeneous(ring: Any, g: Terms, index: int) -> Any:
    columns, values = ring.columns(g)
    missing = EXPONENTS.bulk.offset(weigh(columns, [-1] * len(columns)), g[0])
    filled = [*columns[:index], missing, *columns[index + 1 :]]
    return ring.normalize(ring.from_columns(filled, values))


@sc.algorithm(
    "is_irreducible",
    "factor",
    _DOMAIN,
    invalid_for=lambda ring: (
        in_one_variable(ring) or (None if sc.can_compute("factor", ring) else "needs factor")
    ),
    cost="one factoring",
)
def _is_irreducible(ring: SparseAlgebra, f: Terms) -> bool:
    if f[0] <= 0:
        return bool(sc.dispatch("is_irreducible", ring.base)(ring.leading_coefficient(f)))
    constant, factors = sc.dispatch("factor", ring)(f)
    return ring.base.is_unit(constant) and [count for _, count in factors] == [1]


ALGORITHMS = (_yun, _sparse_hensel, _is_irreducible)
