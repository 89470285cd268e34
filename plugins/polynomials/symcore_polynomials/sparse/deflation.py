"""The gcd of polynomials whose exponents are large only through an offset and a common step.

The gcd of x^i f(x^k) and x^j g(x^k) is x^min(i, j) h(x^k), for h = gcd(f, g) and f, g not divisible
by x. The same holds for each variable of many.
"""

from collections.abc import Callable, Sequence

from symcore_polynomials.sparse.algebra import SparseAlgebra, Terms
from symcore_polynomials.sparse.monomials import common_step


def deflated_gcd(
    ring: SparseAlgebra, a: Terms, b: Terms, gcd: Callable[[Terms, Terms], Terms]
) -> Terms:
    """Return the gcd in normal form, given a `gcd` for operands with no offset and no step."""
    if ring.is_zero(a) or ring.is_zero(b):
        return ring.normalize(ring.add(a, b))
    (left, xs), (right, ys) = ring.columns(a), ring.columns(b)
    steps = list(map(common_step, left, right))
    if max(steps) == 1 and not any(map(min, [*left, *right])):
        return ring.normalize(gcd(a, b))
    offsets = map(min, map(min, left), map(min, right))
    f = ring.from_columns(list(map(_deflate, left, steps)), xs)
    g = ring.from_columns(list(map(_deflate, right, steps)), ys)
    columns, values = ring.columns(gcd(f, g))
    return ring.normalize(ring.from_columns(list(map(_inflate, columns, steps, offsets)), values))


def _deflate(exponents: Sequence[int], step: int) -> list[int]:
    offset = min(exponents)
    return [(exponent - offset) // step for exponent in exponents]


def _inflate(exponents: Sequence[int], step: int, offset: int) -> list[int]:
    return [exponent * step + offset for exponent in exponents]
