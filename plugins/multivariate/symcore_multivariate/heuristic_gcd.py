"""The gcd over the integers from one value at a large integer (Char, Geddes and Gonnet).

Put an integer t for one variable, take the gcd of the values, and read its coefficients' digits in
base t as a polynomial in that variable again. If t exceeds twice the largest coefficient of an
operand by 2, and the primitive part of this candidate divides both operands, then it is the gcd.
"""

import math
from functools import cache, partial
from typing import Any

import symcore as sc
from symcore_integers import ZZ, IntegerRing
from symcore_integers.encoding import height
from symcore_multivariate.recursive import along, degrees
from symcore_multivariate.recursive_gcd import by_main_variable
from symcore_multivariate.ring import MultivariatePolynomialRing
from symcore_polynomials.sparse.algebra import Terms
from symcore_polynomials.sparse.deflation import deflated_gcd
from symcore_polynomials.sparse.evaluation import evaluator

_ATTEMPTS = 4
_SPARE_BITS = 12  # room for a factor that the values of the cofactors share by chance
_AFFORDABLE_BITS = 2**25  # even for few terms, since remainders in the recursive form fill in
_BITS_FOR_A_TERM = 2**13


def _huge_values(ring: MultivariatePolynomialRing, a: Terms, b: Terms) -> str | None:
    places = math.prod(
        max(*pair, 0) + 1 for pair in zip(degrees(ring, a), degrees(ring, b), strict=True)
    )
    bits = places * (min(height(a[2]), height(b[2])) + _SPARE_BITS)
    actual = sum(map(ring.bit_size, (a, b))) * 64 + _BITS_FOR_A_TERM * (len(a[1]) + len(b[1]))
    return "the values would be huge" if bits > max(_AFFORDABLE_BITS, actual) else None


@sc.algorithm(
    "gcd",
    "heuristic",
    sc.Over(MultivariatePolynomialRing, IntegerRing),
    declines=_huge_values,
    priority=20,
    cost="one gcd of integers, and two exact divisions for each variable",
)
def heuristic(ring: MultivariatePolynomialRing, a: Terms, b: Terms) -> Terms:
    """Try ever larger integers. In the rare case that all fail, use the recursive form."""
    return deflated_gcd(ring, a, b, partial(_by_values, ring))


def _by_values(ring: MultivariatePolynomialRing, a: Terms, b: Terms) -> Terms:
    content_of, primitive = (sc.dispatch(name, ring) for name in ("content", "primitive_part"))
    content = sc.dispatch("gcd", ZZ)(content_of(a), content_of(b))
    a, b = primitive(a), primitive(b)
    if not a[0] or not b[0]:
        return ring.constant(content)
    index = max(k for each in (a, b) for k, degree in enumerate(degrees(ring, each)) if degree)
    bits = min(height(a[2]), height(b[2])) + _SPARE_BITS
    for _ in range(_ATTEMPTS):
        point = (1 << bits) + 1
        values = [_at(ring, each, index, point) for each in (a, b)]
        candidate = primitive(_from_digits(ring, sc.dispatch("gcd", ring)(*values), index, point))
        if ring.divides_all(candidate, a, b):
            return ring.mul_int(candidate, content)
        bits = 2 * bits + 1
    return ring.mul_int(by_main_variable(ring, a, b), content)


def _at(ring: MultivariatePolynomialRing, a: Terms, index: int, point: int) -> Terms:
    value, groups = evaluator(ZZ, point), along(ring, a, index).items()
    return ring.from_terms({key: value([*group], [*group.values()]) for key, group in groups})


def _from_digits(ring: MultivariatePolynomialRing, a: Terms, index: int, radix: int) -> Terms:
    """Write each coefficient with digits nearest to 0, in an odd radix that becomes a variable."""
    terms: dict[tuple[int, ...], Any] = {}
    power = cache(partial(ZZ.pow, radix))
    for exponents, value in ring.terms(a):
        parts = [(0, value)]
        while parts:  # by halving, which is fast on long values
            place, part = parts.pop()
            if 2 * abs(part) > radix:
                count = max(part.bit_length() // (2 * radix.bit_length()), 1)
                half = power(count) // 2
                high, low = ZZ.divrem(part + half, power(count))
                parts += (place, low - half), (place + count, high)
            elif part:
                terms[*exponents[:index], place, *exponents[index + 1 :]] = part
    return ring.from_terms(terms)
