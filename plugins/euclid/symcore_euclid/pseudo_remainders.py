"""Gcds and resultants of polynomials over a domain, without fractions.

Pseudo-division multiplies by the leading coefficient instead of dividing by it. The subresultant
theorem predicts a large factor of each pseudo-remainder, and dividing by it keeps growth linear.
"""

from collections import deque
from collections.abc import Iterator
from typing import Any

import symcore as sc
from symcore_euclid.many.elimination import eliminate
from symcore_polynomials import DensePolynomialRing
from symcore_polynomials.dense import Vector

_OVER_GCD_DOMAIN = sc.Over(sc.PolynomialAlgebra, sc.GcdDomain)


def content(f: object, *, algorithm: str | sc.Algorithm | None = None) -> Any:
    """Return the gcd of the coefficients, in normal form."""
    ring, values, _ = sc.unify(f)
    result = sc.dispatch("content", ring, algorithm)(*values)
    return ring.base.element(result)


def primitive_part(f: object, *, algorithm: str | sc.Algorithm | None = None) -> Any:
    """Return f divided by its content."""
    return sc.compute("primitive_part", f, algorithm=algorithm)


def pseudo_divrem(
    a: object, b: object, *, algorithm: str | sc.Algorithm | None = None
) -> tuple[Any, ...]:
    """Return (q, r) with lc(b)^k a = q b + r and deg r < deg b.

    The exponent k is max(deg a - deg b + 1, 0).
    """
    ring, (dividend, divisor), wrap = sc.unify(a, b)
    if ring.is_zero(divisor):
        ring.check_divisor(divisor)
        return wrap(divisor), wrap(divisor)
    return tuple(map(wrap, sc.dispatch("pseudo_divrem", ring, algorithm)(dividend, divisor)))


def resultant(
    a: object, b: object, *, variable: object = None, algorithm: str | sc.Algorithm | None = None
) -> Any:
    """Return the determinant of the Sylvester matrix; 0 if either polynomial is 0.

    Of many variables it eliminates `variable`, or the first. The result is then in the same ring.
    """
    return eliminate("resultant", (a, b), variable, algorithm)


def subresultants(
    a: object, b: object, *, algorithm: str | sc.Algorithm | None = None
) -> list[Any]:
    """Return the subresultant sequence: a and b, the longer first, and then the remainders but 0.

    The one that follows a polynomial of degree d is the subresultant of index d - 1, with its sign.
    """
    ring, values, wrap = sc.unify(a, b)
    return list(map(wrap, sc.dispatch("subresultants", ring, algorithm)(*values)))


def split_content(ring: sc.PolynomialAlgebra, f: Any) -> tuple[Any, Any]:
    """Return the content and the primitive part of a raw value."""
    common = sc.dispatch("content", ring)(f)
    return common, _divided(ring, f, common) if not ring.is_zero(f) else f


def _divided(ring: sc.PolynomialAlgebra, f: Any, divisor: Any) -> Any:
    if divisor == ring.base.one:
        return f
    if isinstance(ring, DensePolynomialRing):
        return ring.bulk.exact_div(f, divisor)
    return ring.map_coefficients(lambda c: ring.base.exact_div(c, divisor), ring, f)


@sc.algorithm("content", "gcd", _OVER_GCD_DOMAIN, cost="at most n gcds")
def _content(ring: sc.PolynomialAlgebra, f: Any) -> Any:
    values = f if isinstance(ring, DensePolynomialRing) else [c for _, c in ring.terms(f)]
    return ring.base.vectors.content(values, ring.base.zero)


@sc.algorithm("primitive_part", "content", _OVER_GCD_DOMAIN, cost="at most n gcds")
def _primitive_part(ring: sc.PolynomialAlgebra, f: Any) -> Any:
    return split_content(ring, f)[1]


@sc.algorithm("pseudo_divrem", "schoolbook", DensePolynomialRing, cost="O(n (n - m))")
def _pseudo_divrem(ring: DensePolynomialRing, a: Vector, b: Vector) -> tuple[Vector, Vector]:
    bulk, lead, quotient = ring.bulk, b[-1], a[:0]
    for shift in reversed(range(len(a) - len(b) + 1)):
        top = a[-1]
        quotient = bulk.concat([bulk.pack([top]), bulk.scale(quotient, lead)])
        a = bulk.sub(bulk.scale(a[:-1], lead), bulk.shift(bulk.scale(b[:-1], top), shift))
    return bulk.trim(quotient), bulk.trim(a)


def _subresultants(ring: DensePolynomialRing, a: Vector, b: Vector) -> Iterator[tuple[Vector, Any]]:
    """Yield b and the remainders after it but 0, each with its subresultant's leading coefficient.

    The degree of a is at least that of b.
    """
    base, pseudo_divide = ring.base, sc.dispatch("pseudo_divrem", ring)
    g = h = base.one
    while b:
        gap = len(a) - len(b)
        predicted = base.mul(base.neg(g), base.pow(base.neg(h), gap))
        g = b[-1]
        if gap:
            h = base.exact_div(base.pow(g, gap), base.pow(h, gap - 1))
        yield b, h
        a, b = b, _divided(ring, pseudo_divide(a, b)[1], predicted) if len(b) > 1 else b[:0]


@sc.algorithm(
    "gcd", "subresultant", sc.Over(DensePolynomialRing, sc.GcdDomain), priority=1, cost="O(n^2)"
)
def gcd(ring: DensePolynomialRing, a: Vector, b: Vector) -> Any:
    """Multiply the gcd of the contents by the primitive part of the last remainder."""
    if not a or not b:
        return ring.normalize(a or b)
    (content_a, a), (content_b, b) = (
        split_content(ring, f) for f in sorted((a, b), key=len, reverse=True)
    )
    last, _ = deque(_subresultants(ring, a, b), maxlen=1)[0]
    common = sc.dispatch("gcd", ring.base)(content_a, content_b)
    return ring.normalize(ring.scale(split_content(ring, last)[1], common))


@sc.algorithm(
    "resultant", "subresultant", sc.Over(DensePolynomialRing, sc.IntegralDomain), cost="O(n^2)"
)
def _resultant(ring: DensePolynomialRing, a: Vector, b: Vector) -> Any:
    """Follow the sequence down to a constant. A swap of two odd degrees changes the sign."""
    base, swaps = ring.base, 0
    if not a or not b:
        return base.zero
    if len(a) < len(b):
        a, b, swaps = b, a, ring.degree(a) * ring.degree(b)
    last, h = deque(_subresultants(ring, a, b), maxlen=1)[0]
    if len(last) > 1:
        return base.zero
    return base.neg(h) if swaps % 2 else h


@sc.algorithm(
    "subresultants", "brown", sc.Over(DensePolynomialRing, sc.IntegralDomain), cost="O(n^2)"
)
def _sequence(ring: DensePolynomialRing, a: Vector, b: Vector) -> list[Vector]:
    a, b = sorted((a, b), key=len, reverse=True)
    return [a, *(each for each, _ in _subresultants(ring, a, b))] if a else []


OPERATIONS = (
    sc.Operation("content", function=content, exact=True),
    sc.Operation("primitive_part", function=primitive_part, exact=True),
    sc.Operation("pseudo_divrem", function=pseudo_divrem, size=sc.division_size),
    sc.Operation(
        "resultant",
        function=resultant,
        keywords={"variable": "name"},
        size=sc.shorter_length,
        exact=True,
    ),
    sc.Operation("subresultants", function=subresultants, size=sc.shorter_length, exact=True),
)
ALGORITHMS = (_content, _primitive_part, _pseudo_divrem, gcd, _resultant, _sequence)
