"""The gcd of polynomials whose exponents are large only through an offset and a common step.

The gcd of x^i f(x^k) and x^j g(x^k) is x^min(i, j) h(x^k), for h = gcd(f, g) and f, g not divisible
by x. The same holds for each variable of many.
"""

import math
from collections.abc import Callable, Sequence

from symcore_polynomials.sparse.algebra import SparseAlgebra, Terms
from symcore_polynomials.sparse.exponents import EXPONENTS
from symcore_polynomials.sparse.monomials import greatest


def deflated_gcd(
    ring: SparseAlgebra, a: Terms, b: Terms, gcd: Callable[[Terms, Terms], Terms]
) -> Terms:
    """Return the gcd in normal form, given a `gcd` for operands with no offset and no step."""
    if ring.is_zero(a) or ring.is_zero(b):
        return ring.normalize(ring.add(a, b))
    (left, xs), (right, ys) = ring.columns(a), ring.columns(b)
    extents = [list(map(EXPONENTS.bulk.extent, each)) for each in (left, right)]
    steps = [math.gcd(x[2], y[2]) or 1 for x, y in zip(*extents, strict=True)]
    least = [[low for low, _, _ in each] for each in extents]
    if max(steps) == 1 and not any(map(any, least)):
        return ring.normalize(gcd(a, b))
    f = ring.from_columns(list(map(deflate, left, steps, least[0])), xs)
    g = ring.from_columns(list(map(deflate, right, steps, least[1])), ys)
    columns, values = ring.columns(gcd(f, g))
    inflated = list(map(_inflate, columns, steps, map(min, *least)))
    return ring.normalize(ring.from_columns(inflated, values))


def deflate(exponents: Sequence[int], step: int, offset: int) -> Sequence[int]:
    """Count the steps from an offset to each exponent."""
    rest = EXPONENTS.bulk.offset(exponents, -offset)
    return rest if step == 1 else EXPONENTS.bulk.digits(rest, step, greatest(rest) + 1)


def _inflate(exponents: Sequence[int], step: int, offset: int) -> Sequence[int]:
    return EXPONENTS.bulk.offset(EXPONENTS.bulk.weigh([exponents], [step]), offset)
