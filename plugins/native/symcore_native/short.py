"""Whole gcds, resultants and factorings in one call, where any set-up would outweigh the work."""

from collections.abc import Callable
from fractions import Fraction
from functools import cache
from typing import Any

import symcore as sc
import symcore_native._kernels as _kernels
import symcore_native.estimates as estimates
from symcore_integers import QQ, ZZ, IntegerRing, RationalField
from symcore_integers.fraction_vectors import FractionVectors, PackedFractions
from symcore_modular import PrimeField
from symcore_native._kernels import Vector
from symcore_native.base_cases import no_field, not_field_like, remainders
from symcore_native.vectors import OVER_EXTENSIONS, POLYNOMIALS, PackedIntegers, not_packed
from symcore_polynomials import DensePolynomialRing
from symcore_polynomials.resultants import resultant_by_steps

# Coefficients of a fixed size. Where a kernel finds no inverse, the ring finds it or says why not.


def _gcd(ring: Any, a: Vector, b: Vector) -> Any:
    found = ring.bulk.kernels.gcd(a, b, False)
    return ring.normalize(remainders(ring, a, b, 0, False)[0]) if found is None else found


def _xgcd(ring: Any, a: Vector, b: Vector) -> Any:
    if found := ring.bulk.kernels.gcd(a, b, True):
        return found
    last, _, (s, t, _, _) = remainders(ring, a, b, 0, True)
    unit = ring.normal_unit(last)
    return tuple(ring.mul(each, unit) for each in (last, s, t))


def _resultant(ring: Any, a: Vector, b: Vector) -> Any:
    found = ring.bulk.kernels.resultant(a, b)
    return resultant_by_steps(ring, a, b) if found is None else found


def _long_over_primes(ring: Any, f: Vector) -> str | None:
    most = 104 if ring.base.order == 2 else {4: 192, 8: 72}.get(ring.bulk.kernels.width, 48)
    return None if len(f) <= most else f"is for at most {most} coefficients"


# ZZ and QQ.


@cache
def rational_form() -> _kernels.RationalForm:
    """Return what reads and makes the vectors of QQ."""
    return _kernels.RationalForm(QQ.vectors, PackedFractions, Fraction)


@cache
def kernels_over(rationals: bool) -> _kernels.Short:
    """Return the base cases over QQ, or else over ZZ."""
    return _kernels.Short(rational_form()) if rationals else _kernels.Short()


def not_numbers(ring: DensePolynomialRing) -> str | None:
    """Say why the kernels cannot take a ring's polynomials over ZZ or QQ."""
    has_limbs = (ring.base is ZZ or ring.base is QQ) and type(ZZ.vectors) is PackedIntegers
    packed = has_limbs and type(ring.bulk) in (PackedIntegers, FractionVectors)
    return None if packed else "needs this plugin's vectors"


def _on_numbers(
    operation: str, name: str, base: type, most_length: int, most_bits: int, **options: Any
) -> sc.Algorithm:
    """Declare a base case for so many coefficients, with so many bits in all."""
    rationals = base is RationalField

    def too_long(_: sc.Ring, *operands: Any) -> str | None:
        a, b = operands[0], operands[-1]
        size = len(a) <= most_length and kernels_over(rationals).measure(a, b)
        if size and size[0] <= most_length and size[0] * size[1] <= most_bits:
            return None
        return f"is for at most {most_length} coefficients, with {most_bits} bits in all"

    def run(_: sc.Ring, *operands: Any) -> Any:
        return getattr(kernels_over(rationals), operation)(*operands)

    domain = sc.Over(DensePolynomialRing, base)
    return sc.Algorithm(
        operation, name, domain, run, invalid_for=not_numbers, invalid_on=too_long, **options
    )


_EUCLID: list[tuple[str, Callable[..., Any], Callable[..., Any], Callable[..., float]]] = [
    ("gcd", _gcd, not_field_like, estimates.gcd),
    ("xgcd", _xgcd, not_field_like, estimates.xgcd),
    ("resultant", _resultant, no_field, lambda c, n: estimates.gcd(c, n, n)),
]
_SQUARE = {"priority": 70, "cost": "O(n^2) products of integers"}
ALGORITHMS = (
    *(
        sc.Algorithm(
            operation,
            "native-euclid",
            domain,
            run,
            invalid_for=invalid,
            priority=60,
            cost="O(n m)",
            estimate=time,
        )
        for operation, run, invalid, time in _EUCLID
        for domain in (POLYNOMIALS, OVER_EXTENSIONS)
    ),
    sc.Algorithm(
        "factor",
        "native-cantor-zassenhaus",
        sc.Over(DensePolynomialRing, PrimeField),
        lambda ring, f: ring.bulk.kernels.factor(f),
        invalid_for=not_packed,
        invalid_on=_long_over_primes,
        priority=60,
        cost="O(n + log p) modular products for each split",
    ),
    _on_numbers("xgcd", "native-subresultant", RationalField, 16, 1000, **_SQUARE),
    *(
        each
        for base in (IntegerRing, RationalField)
        for each in (
            _on_numbers(
                "gcd", "native-heuristic", base, 64, 3000, priority=70, cost="one gcd of integers"
            ),
            _on_numbers("resultant", "native-subresultant", base, 16, 1500, **_SQUARE),
            _on_numbers(
                "factor",
                "native-zassenhaus",
                base,
                25,
                4000,
                priority=70,
                cost="up to 2^(r-1) trials for r factors modulo p",
            ),
        )
    ),
)
