"""Distinct-degree factoring over GF(q), by the baby steps and giant steps of Kaltofen and Shoup.

An irreducible of degree d divides x^(q^i) - x^(q^j) just when d divides i - j. Call that a witness
for the degree i - j. With s = √(n/2), the baby steps x^(q^j) for j <= s and the giant steps
x^(q^(s i)) give witnesses for all degrees up to n/2, and one gcd with a product of witnesses
takes out a whole interval of degrees. That is O(√n) compositions and n/2 products.
"""

import math
from collections.abc import Iterator
from functools import reduce
from typing import NamedTuple

import symcore as sc
from symcore_factor.modulus import Modulus
from symcore_factor.residues import Map
from symcore_polynomials import DensePolynomialRing
from symcore_polynomials.dense import Vector

_WORTH_SHRINKING = 0.75  # a new modulus has to prepare its compositions again
_MOST_LEAPS = 6  # in one interval, whose witnesses are all kept in memory


class Interval(NamedTuple):
    """The product of the factors whose degrees have a witness here, from `least_degree` up."""

    product: Vector
    least_degree: int
    witnesses: list[Vector]


def distinct_degree(ring: DensePolynomialRing, f: Vector) -> Iterator[tuple[Vector, int]]:
    """Yield (the product of the factors of degree d, d) for a monic square-free f."""
    for interval in intervals(ring, f):
        yield from _bisect(ring, *interval)


def intervals(ring: DensePolynomialRing, f: Vector) -> Iterator[Interval]:
    """Yield the intervals that hold factors, the lowest first. What is left has no witnesses.

    Most polynomials have a small factor, and gcds are dear. So intervals start short, and grow.
    """
    if len(f) == 2:
        yield Interval(f, 1, [])
        return
    gcd, modulus = sc.dispatch("gcd", ring), Modulus(ring, f)
    stride, searched = math.isqrt(len(f) // 2), 0
    babies, giant = [modulus.x, modulus.x_to_the_q], modulus.x
    step: Map | None = None
    leap: Map | None = None
    while (remaining := ring.degree(f) // 2 - searched) > 0:
        if ring.degree(f) < _WORTH_SHRINKING * modulus.degree:
            modulus, step, leap = Modulus(ring, f), None, None
            giant, *babies = map(modulus.reduce, [giant, *babies])
        if searched < stride:
            for _ in range(min(3 * searched, stride - searched, remaining)):
                step = step or modulus.frobenius(1, babies[1], stride - searched)
                babies.append(step(babies[-1]))
            giant = babies[-1]
            witnesses = [ring.sub(baby, modulus.x) for baby in babies[searched + 1 :]]
        else:
            leap = leap or modulus.frobenius(stride, babies[stride], remaining // stride + 1)
            witnesses = []
            while len(witnesses) < min((searched + 1) // 2, remaining, _MOST_LEAPS * stride):
                giant = leap(giant)
                witnesses += [ring.sub(giant, baby) for baby in babies[-2::-1]]
            del witnesses[remaining:]
        if len(product := gcd(f, reduce(modulus.mul, witnesses))) > 1:
            yield Interval(product, searched + 1, witnesses)
            f = ring.exact_div(f, product)
        searched += len(witnesses)
    if len(f) > 1:
        yield Interval(f, ring.degree(f), [])


def _bisect(
    ring: DensePolynomialRing, product: Vector, least_degree: int, witnesses: list[Vector]
) -> Iterator[tuple[Vector, int]]:
    if ring.degree(product) < 2 * least_degree:  # too short to hold two factors
        if len(product) > 1:
            yield product, ring.degree(product)
    elif len(witnesses) == 1:
        yield product, least_degree
    else:
        modulus, half = Modulus(ring, product), len(witnesses) // 2
        lower = list(map(modulus.reduce, witnesses[:half]))
        low = sc.dispatch("gcd", ring)(product, reduce(modulus.mul, lower))
        yield from _bisect(ring, low, least_degree, lower)
        yield from _bisect(
            ring, ring.exact_div(product, low), least_degree + half, witnesses[half:]
        )
