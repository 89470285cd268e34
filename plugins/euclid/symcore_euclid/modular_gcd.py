"""The gcd over the integers from its images modulo word-size primes, with no swell.

Modulo a prime that divides neither leading coefficient, the gcd has at least the true degree, and
for all but finitely many primes exactly that. So only the images of least degree count. A candidate
of that degree which divides both operands is the gcd.

A plugin that brings the general loop outranks this, under the same name. This one needs no other.
"""

import math
from itertools import islice
from typing import Any

import symcore as sc
from symcore_euclid.pseudo_remainders import split_content
from symcore_integers import QQ, ZZ, IntegerRing, RationalField
from symcore_modular.word_primes import combine_images, word_fields
from symcore_polynomials import DensePolynomialRing, polynomials_over
from symcore_polynomials.dense import Vector

_SPARE_BITS = 12  # coefficients this far below the modulus have probably settled
_SWELLS_FROM = 4  # shorter polynomials leave too few remainders to swell
_COST = "one gcd for each 50 bits of the result"


@sc.algorithm(
    "gcd",
    "modular-gcd",
    sc.Over(DensePolynomialRing, IntegerRing),
    from_size=_SWELLS_FROM,
    priority=30,
    cost=_COST,
)
def over_integers(ring: DensePolynomialRing, a: Vector, b: Vector) -> Any:
    """Take the gcds of the contents and of the primitive parts apart."""
    if not a or not b:
        return ring.normalize(a or b)
    (content_a, a), (content_b, b) = split_content(ring, a), split_content(ring, b)
    return ring.normalize(ring.scale(_primitive_gcd(ring, a, b), math.gcd(content_a, content_b)))


@sc.algorithm(
    "gcd",
    "modular-gcd",
    sc.Over(DensePolynomialRing, RationalField),
    from_size=_SWELLS_FROM,
    priority=30,
    cost=_COST,
)
def over_rationals(_: DensePolynomialRing, a: Vector, b: Vector) -> Vector:
    """Clear the denominators, and make the result monic."""
    common = over_integers.run(polynomials_over(ZZ), *(QQ.clear_denominators(f)[0] for f in (a, b)))
    return QQ.with_denominator(common, common[-1] if common else 1)


def _primitive_gcd(ring: DensePolynomialRing, a: Vector, b: Vector) -> Vector:
    lead = math.gcd(a[-1], b[-1])  # a multiple of the gcd's leading coefficient
    fields = (field for field in word_fields() if a[-1] % field.modulus and b[-1] % field.modulus)
    images: list[Any] = []
    while True:
        rings = map(polynomials_over, islice(fields, max(len(images), 1)))
        images += sc.spread(_image, [(each(a), each(b), lead) for each in rings])
        least = min(image.degree() for image in images)
        if least == 0:
            return ring.one  # type: ignore[no-any-return]
        images = [image for image in images if image.degree() == least]
        primes = [image.ring.base.modulus for image in images]
        lifted = combine_images([image.value for image in images], primes)
        if max(map(abs, lifted)) << _SPARE_BITS < math.prod(primes):
            candidate = split_content(ring, ring.bulk.pack(lifted))[1]
            if ring.divides_all(candidate, a, b):
                return candidate  # type: ignore[no-any-return]


def _image(a: Any, b: Any, lead: int) -> Any:
    return sc.compute("gcd", a, b) * lead


ALGORITHMS = (over_integers, over_rationals)
