"""The order of a unit, by descent from a multiple of it: take out each prime while a^n stays 1.

The multiple comes as a product of parts. One that the order can do without is never factored, so a
root of unity has an order even in a field whose q - 1 nobody can factor.
"""

import math
from collections import Counter
from collections.abc import Sequence
from functools import lru_cache
from typing import Any

import symcore as sc
from symcore_fields.coordinates import dimension, floors
from symcore_fields.integers import (
    cannot_factor,
    cyclotomic_parts,
    degree_of,
    factors_of,
    has_no_modulus,
    valuation,
)
from symcore_fields.prime_power_logs import arithmetic
from symcore_integers import IntegerRing, RationalField
from symcore_polynomials import polynomials_over

_EASY_BITS = 80
_TRIAL_LIMIT = 1 << 16


@lru_cache(maxsize=256)
def _smooth_part(n: int) -> int:
    rest = n
    for p in (2, *range(3, _TRIAL_LIMIT, 2)):
        if rest % p == 0:
            rest //= p ** valuation(rest, p)
    return n // rest


def order_within(ring: sc.Ring, a: Any, parts: Sequence[int]) -> int:
    """Return the order of a, which divides the product of the parts."""
    power, multiple, exponents = arithmetic(ring).pow, math.prod(parts), Counter[int]()
    for part in sorted(parts, reverse=True):
        needed = part
        if part.bit_length() > _EASY_BITS:
            rough = part // _smooth_part(part)
            if power(a, multiple // rough) == ring.one:
                multiple, needed = multiple // rough, part // rough
        exponents.update(dict(factors_of(needed)))
    return _descend(ring, a, list(exponents.items()))


def _descend(ring: sc.Ring, a: Any, factors: list[tuple[int, int]]) -> int:
    """Halve the list of primes, so that all of them together take few full powers."""
    power = arithmetic(ring).pow
    if a == ring.one:
        return 1
    if len(factors) == 1:
        (p, most), order = factors[0], 1
        for _ in range(most - 1):
            a, order = power(a, p), order * p
            if a == ring.one:
                return order
        return order * p
    low, high = factors[: len(factors) // 2], factors[len(factors) // 2 :]
    return math.prod(
        _descend(ring, power(a, math.prod([p**e for p, e in others])), these)
        for these, others in ((low, high), (high, low))
    )


@sc.algorithm(
    "multiplicative_order",
    "descent",
    sc.FiniteField,
    invalid_for=cannot_factor,
    priority=10,
    cost="one factoring of q - 1, and O(log q log log q) products",
)
def _in_field(field: sc.FiniteField, a: Any) -> int:
    return order_within(field, a, cyclotomic_parts(field.characteristic, degree_of(field)))


@sc.algorithm(
    "multiplicative_order",
    "totient",
    sc.IntegerLift,
    invalid_for=has_no_modulus,
    priority=5,
    cost="one factoring of the modulus, and of p - 1 for its primes",
)
def _of_residue(ring: sc.IntegerLift, a: Any) -> int:
    factors = () if a == ring.one else factors_of(ring.characteristic)
    return order_within(ring, a, [part for p, k in factors for part in (p - 1, p ** (k - 1))])


def _field_below(ring: sc.Ring) -> Any:
    return next((each for each in floors(ring)[1:] if isinstance(each, sc.FiniteField)), None)


def _cannot_split(ring: sc.Ring) -> str | None:
    if (field := _field_below(ring)) is None:
        return "needs a quotient over a finite field"
    return None if sc.can_compute("factor", polynomials_over(field)) else "needs factor"


@sc.algorithm(
    "multiplicative_order",
    "minimal-polynomial",
    sc.Algebra,
    invalid_for=_cannot_split,
    cost="one factoring of the minimal polynomial, and of q^d - 1 for its factors",
)
def _in_algebra(ring: sc.Algebra, a: Any) -> int:
    """A factor of degree d gives a field of q^d elements, and a repeated one a power of p."""
    field = _field_below(ring)
    p, f = field.characteristic, sc.dispatch("minimal_polynomial", ring)(a, field)
    _, factors = sc.dispatch("factor", polynomials_over(field))(f)
    degrees, repeats = {len(g) - 1 for g, _ in factors}, 1
    while repeats < max(count for _, count in factors):
        repeats *= p
    parts = [part for d in degrees for part in cyclotomic_parts(p, d * degree_of(field))]
    return order_within(ring, a, [repeats, *parts])


def _is_no_number_ring(ring: sc.Ring) -> str | None:
    is_over_numbers = isinstance(floors(ring)[-1], IntegerRing | RationalField)
    return None if is_over_numbers else "needs a finite basis over ZZ or QQ"


@sc.algorithm(
    "multiplicative_order",
    "powers",
    sc.IntegralDomain,
    invalid_for=_is_no_number_ring,
    cost="7 products for each degree",
)
def _of_number(ring: sc.Ring, a: Any) -> int:
    """A root of unity of order n has degree φ(n), which is above n / 7 for all n below 10^16."""
    power = a
    for order in range(1, 7 * dimension(ring, floors(ring)[-1])):
        if power == ring.one:
            return order
        power = ring.mul(power, a)
    raise sc.NoSolutionError(f"no power of {ring.describe(a)} is 1 in {ring}")


ALGORITHMS = (_in_field, _of_residue, _in_algebra, _of_number)
