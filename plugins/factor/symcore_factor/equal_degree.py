"""Cantor and Zassenhaus's splitting of a product of distinct irreducibles of one degree d.

Modulo each factor, the trace t = a + a^q + ... + a^(q^(d-1)) of a random a is a constant of GF(q).
A test that half of all constants pass, applied to t, sorts the factors into two heaps, and a gcd
collects one of them. Chance decides only the time: O(log n) rounds of O(log q) products.
"""

import random
from collections.abc import Iterator
from typing import Any

import symcore as sc
from symcore_factor.modulus import Modulus
from symcore_polynomials import DensePolynomialRing
from symcore_polynomials.dense import Vector


def equal_degree(ring: DensePolynomialRing, f: Vector, degree: int) -> Iterator[Vector]:
    """Yield the factors of a monic f, given that they are distinct and all have this degree."""
    if ring.degree(f) == degree:
        yield f
        return
    gcd, rng = sc.dispatch("gcd", ring), random.Random(len(f))
    pending = [(f, ring.zero)]
    while pending:
        f, trace = pending.pop()
        if ring.degree(f) == degree:
            yield f
            continue
        modulus, part = Modulus(ring, f), f
        trace = modulus.reduce(trace)
        while len(trace) <= 1:  # it serves until it is the same modulo all factors
            trace = modulus.x if degree == 1 else _random_trace(modulus, degree, rng)
        while len(part) in (1, len(f)):
            part = gcd(f, _random_test(modulus, trace, rng))
        pending += [(part, trace), (ring.exact_div(f, part), trace)]


def _random_trace(modulus: Modulus, degree: int, rng: random.Random) -> Vector:
    """Double the number k of terms at each step, as von zur Gathen and Shoup do."""
    ring = modulus.ring
    a = ring.bulk.trim(ring.bulk.pack([_draw(ring.base, rng) for _ in range(modulus.degree)]))
    trace, k, image = a, 1, modulus.x_to_the_q
    once = modulus.frobenius(1, image, 2 * degree.bit_count())
    for bit in bin(degree)[3:]:
        k_times = once if k == 1 else modulus.frobenius(k, image, 2)
        trace, k, image = ring.add(trace, k_times(trace)), 2 * k, k_times(image)
        if bit == "1":
            trace, k, image = ring.add(a, once(trace)), k + 1, once(image)
    return trace


def _random_test(modulus: Modulus, t: Vector, rng: random.Random) -> Vector:
    """Return what vanishes where t + c is a square; for an even q, where c t has trace 0."""
    ring, q = modulus.ring, modulus.q
    c = _draw(ring.base, rng)
    if q % 2:
        return ring.sub(modulus.power(ring.add(t, ring.constant(c)), q // 2), ring.one)
    total = term = ring.scale(t, c)
    for _ in range(q.bit_length() - 2):
        term = modulus.mul(term, term)
        total = ring.add(total, term)
    return total


def _draw(field: Any, rng: random.Random) -> Any:
    return field.value_at(rng.randrange(field.order))
