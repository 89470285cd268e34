"""Yun's square-free decomposition, in O(M(n) log n).

If f is the product of the g_e^e, then f'/f is the sum of the e g_e'/g_e. Write that as c/b in
lowest terms. Then b is the product of the g_e, and g_e = gcd(b, c - e b').

In characteristic p this sees each multiplicity modulo p only. What it misses is a p-th power, and
over a finite field the root of that is at hand.
"""

from collections.abc import Iterator
from typing import Any

import symcore as sc
from symcore_factor.results import Factorization, Factors
from symcore_polynomials import DensePolynomialRing
from symcore_polynomials.dense import Vector


def _imperfect(ring: DensePolynomialRing) -> str | None:
    if ring.characteristic == 0 or isinstance(ring.base, sc.FiniteField):
        return None
    return "needs characteristic 0 or a finite field"


@sc.algorithm(
    "square_free_decomposition",
    "yun",
    sc.Over(DensePolynomialRing, sc.GcdDomain),
    invalid_for=_imperfect,
    cost="O(M(n) log n)",
)
def yun(ring: DensePolynomialRing, f: Vector) -> Factorization:
    """Take out the content and the power of x, which need no search, and decompose the rest."""
    base, bulk = ring.base, ring.bulk
    zeros = len(f) - len(bulk.trim(bulk.reverse(f)))
    rest = f[zeros:] if isinstance(base, sc.Field) else _primitive_part(ring, f[zeros:])
    parts = {count: part for part, count in _decompose(ring, ring.normalize(rest))}
    if zeros:
        parts[zeros] = ring.shift(parts.get(zeros, ring.one), 1)
    constant = f[-1]
    for count, part in parts.items():
        constant = base.exact_div(constant, base.pow(part[-1], count))
    return constant, [(parts[count], count) for count in sorted(parts)]


def _primitive_part(ring: DensePolynomialRing, f: Vector) -> Vector:
    return sc.dispatch("primitive_part", ring)(f)  # type: ignore[no-any-return]


def _decompose(ring: DensePolynomialRing, f: Vector) -> Factors:
    parts, p = list(_modulo_characteristic(ring, f)), ring.characteristic
    if not p or sum(ring.degree(part) * count for part, count in parts) == ring.degree(f):
        return parts
    seen = sc.fold_balanced(ring.mul, [ring.one, *(ring.pow(*pair) for pair in parts)])
    gcd, merged = sc.dispatch("gcd", ring), []
    for root, times in _decompose(ring, _pth_root(ring, ring.exact_div(f, seen))):
        unseen = root
        for index, (part, count) in enumerate(parts):
            both = gcd(part, unseen)
            merged.append((both, count + p * times))
            parts[index], unseen = (ring.exact_div(part, both), count), ring.exact_div(unseen, both)
        merged.append((unseen, p * times))
    return [(part, count) for part, count in parts + merged if len(part) > 1]


def _modulo_characteristic(ring: DensePolynomialRing, f: Vector) -> Iterator[tuple[Vector, int]]:
    gcd, derivative = sc.dispatch("gcd", ring), sc.dispatch("derivative", ring)
    b, c, count = f, derivative(f), 0
    while len(b) > 1:
        part = gcd(b, c)
        if len(part) > 1:
            if count:
                yield part, count
            b, c = ring.exact_div(b, part), ring.exact_div(c, part)
        c, count = ring.sub(c, derivative(b)), count + 1


def _pth_root(ring: DensePolynomialRing, f: Vector) -> Vector:
    """Undo (sum of c x^k)^p = sum of c^p x^(k p). The p-th root of c is c^(q/p)."""
    field: Any = ring.base
    powers, exponent = f[:: field.characteristic], field.order // field.characteristic
    return powers if exponent == 1 else ring.bulk.pack([field.pow(c, exponent) for c in powers])


ALGORITHMS = (yun,)
