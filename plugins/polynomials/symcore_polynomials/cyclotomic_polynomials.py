"""Cyclotomic polynomials, whose roots are the primitive n-th roots of unity.

For a square-free n > 1, the polynomial is the product of (1 - x^d)^mu(n/d) over the divisors d.
As power series these are all units, so that the steps are sums, in any ring (Arnold and Monagan).
"""

import math
from typing import Any

import symcore as sc
from symcore_polynomials.dense import Vector
from symcore_polynomials.rings import PolynomialRing


def cyclotomic(ring: PolynomialRing, n: int, *, algorithm: str | sc.Algorithm | None = None) -> Any:
    """Return the n-th cyclotomic polynomial, in a ring of polynomials."""
    if not isinstance(ring, PolynomialRing):
        raise sc.CoercionError("the first argument must be a polynomial ring in one variable")
    n = sc.as_integer(n, "the order", minimum=1)
    return ring.element(sc.dispatch("cyclotomic", ring, algorithm)(n))


def _square_free(base: sc.Ring, primes: list[int], degree: int) -> Vector:
    """Return the coefficients for a product of primes. They read the same from both ends."""
    bulk, length = base.vectors, degree // 2 + 1
    if len(primes) == 1:
        return bulk.powers(base.one, degree + 1)
    multiplied, divided = [math.prod(primes)], list[int]()
    for p in primes:
        multiplied, divided = (
            multiplied + [d // p for d in divided],
            divided + [d // p for d in multiplied],
        )
    series = bulk.resize(bulk.pack([base.one]), length)
    for d in multiplied:
        if d < length:
            series = bulk.sub(series, bulk.shift(series[: length - d], d))
    for d in sorted(divided, reverse=True):
        for k in range(((length - 1) // d).bit_length()):  # 1/(1 - y) = (1 + y)(1 + y^2)...
            series = bulk.add(series, bulk.shift(series[: length - (d << k)], d << k))
    return bulk.concat([series, bulk.reverse(series[: degree + 1 - length])])


@sc.algorithm("cyclotomic", "power-series", PolynomialRing, cost="O(2^k n log n), for k primes")
def _cyclotomic(ring: PolynomialRing, n: int) -> Any:
    """A repeated prime p only puts x^p for x."""
    base = ring.base
    if n == 1:
        return ring.sub(ring.gen.value, ring.one)
    if n.bit_length() > 64 and not ring.sparse:  # refuse it before n is factored
        sc.check_limit("degree", n // n.bit_length())  # no more than the totient
    primes = sc.prime_divisors(n)
    degree, stretch = math.prod(p - 1 for p in primes), n // math.prod(primes)
    sc.check_limit("degree", degree if ring.sparse else degree * stretch)
    coefficients = _square_free(base, primes, degree)
    if stretch <= degree and not ring.sparse:
        gaps = [base.vectors.zeros(degree + 1)] * (stretch - 1)
        return base.vectors.trim(base.vectors.interleave([coefficients, *gaps]))
    return ring.from_terms({(k * stretch,): c for k, c in enumerate(coefficients)})


OPERATIONS = (
    sc.Operation(
        "cyclotomic", function=cyclotomic, size=lambda _, n: n, arguments=("ring", "integer")
    ),
)
ALGORITHMS = (_cyclotomic,)
