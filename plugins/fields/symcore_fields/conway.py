"""Conway polynomials, from their definition.

That of degree n over GF(p) has a root g that generates the units, and it is compatible: for each d
that divides n, g^((p^n - 1) / (p^d - 1)) is a root of the one of degree d. Of all such polynomials
x^n - c_1 x^(n-1) + c_2 x^(n-2) - ..., it is the first in lexicographic order of (c_1, c_2, ...).

Where compatible polynomials are common, the first is soon met. Where they are rare, all can be
listed, as Heath and Loehr do. One of the two ways takes at most about p^(n/2) candidates.
"""

import math
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Any

import symcore as sc
from symcore_fields.integers import cyclotomic_parts
from symcore_fields.primitive_elements import cofactors_of
from symcore_modular import GF, PrimeField
from symcore_polynomials import polynomials_over
from symcore_polynomials.dense import Vector


def _maximal_divisors(n: int) -> list[int]:
    return [n // r for r in sc.prime_divisors(n)]


def _compatible_roots(p: int, n: int) -> int:
    """Count the elements that have given norms in all the subfields."""
    return int((p**n - 1) // math.lcm(*(p**d - 1 for d in _maximal_divisors(n))))


def _expected_scan(p: int, n: int) -> int:
    choices = math.lcm(*_maximal_divisors(n))  # of the subfields' roots
    return int(p ** (n - 1) * n // (choices * _compatible_roots(p, n)))


def _check(p: int, n: int, candidates: int) -> None:
    try:
        sc.check_limit("candidates", min(candidates, 2**99))
    except sc.LimitError as error:
        field = f"GF({sc.shorten(sc.format_integer(p))}^{n})"
        raise sc.LimitError(f"the search for the Conway polynomial of {field} is {error}") from None


def _signed(p: int, n: int, coefficients: Sequence[int]) -> list[int]:
    """Go between the coefficients, the constant term first, and c_n, ..., c_1, 1."""
    return [-c % p if (n - j) % 2 else c for j, c in enumerate(coefficients)]


def _in_order(p: int, count: int) -> Iterator[list[int]]:
    for number in range(p**count):
        yield [number // p**j % p for j in range(count)]


def _scan(base: PrimeField, n: int) -> tuple[int, ...]:
    """Try the polynomials in order. c_n is the norm of the root, and so is known."""
    p, ring = base.order, polynomials_over(base)
    units, x, pow_mod = p**n - 1, ring.gen.value, sc.dispatch("pow_mod", ring)
    below = {units // (p**d - 1): _conway(base, d) for d in _maximal_divisors(n) if d > 1}
    norm, cofactors = -_conway(base, 1)[0] % p, cofactors_of(cyclotomic_parts(p, n))

    def is_root(g: Vector, coefficients: Sequence[int], f: Vector) -> bool:
        total = ring.zero
        for c in reversed(coefficients):
            total = ring.remainder_of(ring.add(ring.mul(total, g), ring.from_int(c)), f)
        return not total

    for count, digits in enumerate(_in_order(p, n - 1), 1):
        _check(p, n, count)
        f = ring.bulk.from_ints(_signed(p, n, [norm, *digits, 1]))
        if (
            sc.dispatch("is_irreducible", ring)(f)
            and all(is_root(pow_mod(x, e, f), smaller, f) for e, smaller in below.items())
            and all(pow_mod(x, each, f) != ring.one for each in cofactors)
        ):
            return tuple(f)
    raise AssertionError("every finite field has a Conway polynomial")


def _from_roots(base: PrimeField, n: int) -> tuple[int, ...]:
    """In any model of the field, each subfield's condition on a root g^x is a congruence for x."""
    p, field = base.order, GF(base.order, n)
    units, g = field.order - 1, sc.dispatch("primitive_element", field)()
    x, modulus = 0, 1
    for d in _maximal_divisors(n):
        order, smaller = p**d - 1, field.vectors.from_ints(_conway(base, d))
        root = sc.dispatch("roots", polynomials_over(field))(smaller)[0]
        log = sc.dispatch("discrete_log", field)(root, field.pow(g, units // order))
        # Any conjugate of the root will do that agrees with the subfields before it.
        common = math.gcd(modulus, order)
        gap = next(gap for j in range(d) if (gap := log * p**j - x) % common == 0)
        x += modulus * (gap // common * pow(modulus // common, -1, order // common) % order)
        modulus *= order // common
    minimal = sc.dispatch("minimal_polynomial", field)
    exponents = (e for e in range(x % modulus, units, modulus) if math.gcd(e, units) == 1)
    found = (tuple(minimal(field.pow(g, e), base)) for e in exponents)
    return min(found, key=lambda f: _signed(p, n, f)[::-1])


@lru_cache(maxsize=1024)
def _conway(base: PrimeField, n: int) -> tuple[int, ...]:
    p = base.order
    sc.check_limit("modulus_bits", min(n, 2**99) * math.log2(p))
    if n == 1:
        return base.neg(sc.dispatch("primitive_element", base)()), 1
    scanned, listed = _expected_scan(p, n), _compatible_roots(p, n)
    _check(p, n, min(scanned, listed))
    can_list = sc.can_compute("finite_field", base)
    return _from_roots(base, n) if listed < scanned and can_list else _scan(base, n)


def _lacks_help(base: PrimeField) -> str | None:
    return None if sc.can_compute("factor", polynomials_over(base)) else "needs factor"


@sc.algorithm(
    "conway_polynomial", "search", PrimeField, invalid_for=_lacks_help, cost="O(p^(n/2)) candidates"
)
def conway(base: PrimeField, n: int) -> Any:
    """Return the vector of coefficients."""
    return base.vectors.pack(_conway(base, n))


ALGORITHMS = (conway,)
