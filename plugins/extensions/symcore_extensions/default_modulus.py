"""The default modulus of GF(p^k). Stored data depends on it, so the rule below never changes.

It is the monic irreducible polynomial of degree k whose largest coefficient, read from 0 to p - 1,
is least; and among those, the first in lexicographic order from the highest power down. Ordering by
the largest coefficient first passes over the p binomials, of which none may be irreducible.
"""

import itertools
from collections.abc import Iterator
from functools import lru_cache

import symcore as sc
from symcore_modular import PrimeField
from symcore_polynomials import DensePolynomialRing, polynomials_over
from symcore_polynomials.dense import Vector


@lru_cache(maxsize=1024)
def default_modulus(field: PrimeField, degree: int) -> tuple[int, ...]:
    """Return the coefficients, the constant term first."""
    ring = polynomials_over(field)
    return next(
        coefficients
        for coefficients in _candidates(degree)
        if has_no_factor(ring, ring.bulk.from_ints(coefficients))
    )


def could_be_default(coefficients: tuple[int, ...]) -> bool:
    """Rule out, without a search, a modulus that comes far too late among the candidates."""
    *tail, _ = coefficients
    top = max(j for j, c in enumerate(tail) if c)
    return max(tail) < 256 and top <= 2 * len(tail).bit_length() + 8


def has_no_factor(ring: DensePolynomialRing, f: Vector) -> bool:
    """Test f over a field of q elements, even if no plugin does.

    Ben-Or's test rests on this: a factor of degree d divides x^(q^d) - x.
    """
    if sc.can_compute("is_irreducible", ring):
        return bool(sc.dispatch("is_irreducible", ring)(f))
    x = power = ring.gen.value
    for _ in range(ring.degree(f) // 2):
        power = sc.dispatch("pow_mod", ring)(power, ring.base.order, f)
        if len(sc.dispatch("gcd", ring)(f, ring.sub(power, x))) > 1:
            return False
    return True


def _candidates(degree: int) -> Iterator[tuple[int, ...]]:
    for height in itertools.count(1):
        for digits in itertools.product(range(height + 1), repeat=degree):
            if digits[-1] and height in digits:
                yield (*reversed(digits), 1)
