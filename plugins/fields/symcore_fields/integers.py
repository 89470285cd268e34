"""What the algorithms for groups need to know of integers."""

import math
from functools import lru_cache

import symcore as sc
from symcore_integers import ZZ

_KEPT = 1024


def cannot_factor(_: sc.Ring) -> str | None:
    """Say that no plugin factors integers, if so."""
    return None if sc.can_compute("factor", ZZ) else "needs factor for integers"


def has_no_modulus(ring: sc.IntegerLift) -> str | None:
    """Say why a ring cannot be taken apart into the residues modulo prime powers."""
    return cannot_factor(ring) if ring.characteristic else "needs a modulus"


@lru_cache(maxsize=_KEPT)
def factors_of(n: int) -> tuple[tuple[int, int], ...]:
    """Return the primes of n > 0, with their exponents."""
    return tuple(sc.dispatch("factor", ZZ)(n)[1])


def valuation(n: int, p: int) -> int:
    """Return the exponent of p in n, which is not 0."""
    if n % p:
        return 0
    pairs = valuation(n, p * p)
    return 2 * pairs + int(n // p ** (2 * pairs) % p == 0)


def degree_of(field: sc.FiniteField) -> int:
    """Return the k of a field with p^k elements."""
    return round(math.log(field.order, field.characteristic))


@lru_cache(maxsize=_KEPT)
def cyclotomic_parts(q: int, k: int) -> tuple[int, ...]:
    """Split q^k - 1 into the values at q of the cyclotomic polynomials, for the divisors of k."""
    parts: dict[int, int] = {}
    for d in range(1, k + 1):
        if k % d == 0:
            parts[d] = (q**d - 1) // math.prod(part for e, part in parts.items() if d % e == 0)
    return tuple(parts.values())


def chinese_basis(moduli: list[int]) -> list[int]:
    """For each of some coprime moduli, return the number that is 1 there and 0 at the others."""
    product = math.prod(moduli)
    return [product // m * pow(product // m, -1, m) for m in moduli]
