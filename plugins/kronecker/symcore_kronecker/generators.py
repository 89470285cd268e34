"""Sparse products over R[a]/(m), as products over R with one more variable for a."""

from functools import lru_cache
from typing import Any

import symcore as sc
from symcore_polynomials import PolynomialRing, SparseAlgebra
from symcore_polynomials.sparse.algebra import ZERO, Terms
from symcore_polynomials.sparse.exponents import EXPONENTS

_MOST_DEGREE = 8  # beyond it, the products of single values are worth their calls


@lru_cache(maxsize=64)  # keeps the ring alive, and so its plans
def _line(base: sc.Ring) -> Any:
    return PolynomialRing(base, sc.fresh_name(base), sparse=True)


def _worthwhile(ring: Any) -> int | None:
    is_quicker = EXPONENTS.bulk.packed and ring.base.base.vectors.packed
    return 8 if is_quicker and ring.base.degree <= _MOST_DEGREE else None


@sc.algorithm(
    "mul",
    "generator-as-variable",
    sc.Over(SparseAlgebra, sc.FreeExtension),
    invalid_for=lambda ring: None if isinstance(ring.base, sc.Algebra) else "needs a generator",
    from_size=_worthwhile,
    priority=20,
    cost="one sparse product over the ring below, with k times the terms",
)
def multiply(ring: Any, a: Terms, b: Terms) -> Any:
    """Put the power of the generator in a lowest digit of each monomial, and reduce at the end."""
    if not a[1] or not b[1]:
        return ZERO
    base, degree, exponents = ring.base, a[0] + b[0], EXPONENTS.bulk
    k, line, inner = base.degree, _line(base.base), base.base.vectors

    def flat(f: Terms) -> Any:
        terms, powers = exponents.runs([k] * len(f[1]))
        monomials = exponents.take(ring.monomials(f, degree), terms)
        keys = exponents.weigh([monomials, powers], [2 * k, 1])
        return line.assemble(keys[-1], keys, base.to_base(f[2]))

    _, keys, values = line.mul(flat(a), flat(b))
    if not keys:
        return ZERO
    monomials, terms = exponents.ranks(exponents.digits(keys, 2 * k, keys[-1] + 1))
    count, half, power = len(monomials), exponents.digits(keys, k, 2), exponents.digits(keys, 1, k)
    # The lower k powers of all terms come first, and then the upper k.
    places = exponents.weigh([half, terms, power], [count * k, k, 1])
    both = base.from_base(inner.sum_at(values, places, 2 * count * k))
    upper = base.vectors.scale(both[count:], base.pow(base.gen.value, k))
    return ring.assemble(degree, monomials, base.vectors.add(both[:count], upper))
