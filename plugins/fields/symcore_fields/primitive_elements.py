"""A generator of a cyclic group of n units: the first g with g^(n/r) != 1 for each prime r."""

import math
import random
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import Any

import symcore as sc
from symcore_fields.integers import (
    cannot_factor,
    cyclotomic_parts,
    degree_of,
    factors_of,
    has_no_modulus,
)
from symcore_fields.prime_power_logs import arithmetic

_COST = "one factoring of the number of units, and a few powers for each of its primes"
_LINEARITY_TRIALS = 16


def cofactors_of(parts: Iterable[int]) -> list[int]:
    """Return n/r for each prime r of the product n of some parts, the smallest prime first."""
    parts = list(parts)
    n = math.prod(parts)
    return [n // r for r in sorted({r for part in parts for r, _ in factors_of(part)})]


def _first_generator(ring: sc.Ring, units: Iterable[Any], parts: Iterable[int]) -> Any:
    power, cofactors = arithmetic(ring).pow, cofactors_of(parts)
    return next(g for g in units if all(power(g, each) != ring.one for each in cofactors))


def _has_linear_indices(field: sc.FiniteField) -> bool:
    """Tell whether the digits of an index, in base p, act as coordinates."""
    p, rng = field.characteristic, random.Random(0)
    basis = [field.value_at(p**j) for j in range(degree_of(field))]
    for _ in range(_LINEARITY_TRIALS):
        digits = [rng.randrange(p) for _ in basis]
        index = sum(digit * p**j for j, digit in enumerate(digits))
        if field.dot(map(field.from_int, digits), basis) != field.value_at(index):
            return False
    return True


def outside_subfields(field: sc.FiniteField) -> Iterator[Any]:
    """Go through the units that lie in no smaller field, by rising index.

    If a subfield has the first j vectors of the basis, it has its elements in whole runs of p^j
    indices. Those are stepped over, as they can be far too long to walk.
    """
    p, k, power = field.characteristic, degree_of(field), arithmetic(field).pow
    is_linear, runs = k > 1 and _has_linear_indices(field), {}
    for order in (p ** (k // r) for r in sc.prime_divisors(k)):
        runs[order] = 1
        while is_linear and power(vector := field.value_at(runs[order]), order) == vector:
            runs[order] *= p
    index = 1
    while index < field.order:
        a = field.value_at(index)
        run = max((run for order, run in runs.items() if power(a, order) == a), default=None)
        if run is None:
            yield a
        index += run - index % run if run else 1


@sc.algorithm(
    "primitive_element",
    "search",
    sc.FiniteField,
    invalid_for=cannot_factor,
    priority=10,
    cost=_COST,
)
@lru_cache(maxsize=256)
def _of_field(field: sc.FiniteField) -> Any:
    parts = cyclotomic_parts(field.characteristic, degree_of(field))
    return _first_generator(field, outside_subfields(field), parts)


@sc.algorithm("primitive_element", "gauss", sc.IntegerLift, invalid_for=has_no_modulus, cost=_COST)
def _of_residues(ring: sc.IntegerLift) -> Any:
    """The units are cyclic only modulo 1, 2, 4, p^k and 2 p^k, for an odd prime p."""
    n = ring.characteristic
    if n <= 4:
        return ring.from_int(-1)
    odd = [] if n % 4 == 0 else [(p, k) for p, k in factors_of(n) if p != 2]
    if len(odd) != 1:
        raise sc.NoSolutionError(
            f"the units of {ring} have no generator: the modulus is not 2, 4, p^k or 2 p^k "
            "for an odd prime p"
        )
    ((p, k),) = odd
    units = filter(ring.is_unit, map(ring.from_int, range(2, n)))
    return _first_generator(ring, units, (p - 1, p ** (k - 1)))


ALGORITHMS = (_of_field, _of_residues)
