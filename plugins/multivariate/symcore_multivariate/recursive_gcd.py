"""The gcd through the recursive form: R[x, y, ...] is R[y, ...][x], which has one variable."""

from collections import defaultdict
from functools import lru_cache, partial, reduce
from typing import Any

import symcore as sc
from symcore_multivariate.recursive import collect, degrees
from symcore_multivariate.ring import MultivariatePolynomialRing
from symcore_polynomials import PolynomialRing
from symcore_polynomials.sparse.algebra import Terms
from symcore_polynomials.sparse.deflation import deflated_gcd

_LOW_DEGREE = 256  # up to this, the dense form is cheap however few the terms


def lacks_gcd(ring: MultivariatePolynomialRing) -> str | None:
    """Say why there is no gcd to end the recursion."""
    univariate = PolynomialRing(ring.base, ring.names[0])
    return None if sc.can_compute("gcd", univariate) else "needs a gcd in one variable"


@sc.algorithm(
    "gcd",
    "recursive",
    sc.Over(MultivariatePolynomialRing, sc.GcdDomain),
    invalid_for=lacks_gcd,
    cost="one gcd in one variable, over the others",
)
def recursive(ring: MultivariatePolynomialRing, a: Terms, b: Terms) -> Terms:
    """Make the exponents small, and then choose the variable in which the gcd is cheapest."""
    return deflated_gcd(ring, a, b, partial(by_main_variable, ring))


def by_main_variable(ring: MultivariatePolynomialRing, a: Terms, b: Terms) -> Terms:
    """Return the gcd, up to a unit, of two operands other than 0."""
    if not a[0] or not b[0]:
        return ring.constant(reduce(sc.dispatch("gcd", ring.base), [*a[2], *b[2]]))
    pairs = list(zip(degrees(ring, a), degrees(ring, b), strict=True))
    used = sorted((k for k, pair in enumerate(pairs) if any(pair)), key=lambda k: sum(pairs[k]))
    if unshared := [k for k in used if not all(pairs[k])]:
        # The gcd is free of these variables, so it divides each of their coefficients.
        parts = [part for each in (a, b) for part in collect(ring, each, unshared).values()]
        return reduce(sc.dispatch("gcd", ring), sorted(parts, key=ring.length))
    sparse = tuple(max(pairs[k]) > _LOW_DEGREE for k in used)
    nested = _nested_ring(ring.base, tuple(ring.names[k] for k in used), sparse)
    common = sc.dispatch("gcd", nested)(*(_nest(ring, each, nested, used) for each in (a, b)))
    return _flatten(ring, common, nested, used)


@lru_cache(maxsize=64)  # keeps the rings alive, and so their plans
def _nested_ring(base: sc.Ring, names: tuple[str, ...], sparse: tuple[bool, ...]) -> Any:
    """Return the ring in the first name, over the ring in the others."""
    main, *others = names
    if len(others) > 1:
        base = MultivariatePolynomialRing(base, others)
    elif others:
        base = PolynomialRing(base, others[0], sparse[1])
    return PolynomialRing(base, main, sparse[0])


def _nest(ring: MultivariatePolynomialRing, a: Terms, nested: Any, order: list[int]) -> Any:
    groups: dict[tuple[int], dict[tuple[int, ...], Any]] = defaultdict(dict)
    for exponents, value in ring.terms(a):
        groups[exponents[order[0]],][tuple(exponents[k] for k in order[1:])] = value
    coefficient = nested.base.from_terms if order[1:] else lambda group: group[()]
    return nested.from_terms({key: coefficient(group) for key, group in groups.items()})


def _flatten(ring: MultivariatePolynomialRing, a: Any, nested: Any, order: list[int]) -> Terms:
    terms = {}
    for outer, coefficient in nested.terms(a):
        for inner, value in nested.base.terms(coefficient) if order[1:] else [((), coefficient)]:
            exponents = dict(zip(order, outer + inner, strict=True))
            terms[tuple(exponents.get(k, 0) for k in range(len(ring.names)))] = value
    return ring.from_terms(terms)
