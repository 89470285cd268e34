"""Products and quotients over QQ, on the numerators alone.

If B leads with L, then L^m A = Q B + R has a solution over ZZ, for a quotient of length m. That
power may far exceed the true denominators, so a long quotient is found in blocks.
"""

from fractions import Fraction
from typing import Any

import symcore as sc
import symcore_native._kernels as _kernels
import symcore_native.estimates as estimates
from symcore_integers import ZZ, RationalField
from symcore_integers.fraction_vectors import FractionVectors, PackedFractions
from symcore_integers.rationals import packed_rationals
from symcore_native.integers import divide, long_products
from symcore_native.short import kernels_over, not_numbers
from symcore_native.vectors import PackedIntegers
from symcore_polynomials import DensePolynomialRing, polynomials_over
from symcore_polynomials.dense import Vector

_BLOCK, _FEW = 64, 8


def _packed_rationals(field: RationalField) -> FractionVectors | None:
    """Give the form that `field` has anyway its compiled sums."""
    if type(ZZ.vectors) is not PackedIntegers or (form := packed_rationals(field)) is None:
        return None
    kernels = _kernels.Rationals(_kernels.RationalForm(form, PackedFractions, Fraction))
    vars(form).update(add=kernels.add, sub=kernels.sub, over=kernels.over)
    return form


def _in_tuples(_: sc.Ring, a: Vector, b: Vector) -> str | None:
    is_long = any(type(each) is tuple and len(each) > _FEW for each in (a, b))
    return "cannot tell how long the common denominator is" if is_long else None


def _uneven(ring: Any, a: Vector, b: Vector) -> str | None:
    even = ring.bulk.is_even(a) and ring.bulk.is_even(b)
    return None if even else "would pad many small fractions to a huge denominator"


@sc.algorithm(
    "mul",
    "native-schoolbook",
    sc.Over(DensePolynomialRing, RationalField),
    invalid_for=not_numbers,
    declines=_in_tuples,
    priority=45,
    estimate=estimates.rational_schoolbook,
    cost="O(n m)",
)
def _mul(ring: Any, a: Vector, b: Vector) -> Any:
    if (product := kernels_over(True).mul(a, b)) is not None:
        return product
    (left, d), (right, e) = map(ring.base.clear_denominators, (a, b))
    is_slow = long_products(ring, left, right)
    multiply = polynomials_over(ZZ).mul if is_slow else _kernels.mul_integers_schoolbook
    return ring.base.with_denominator(multiply(left, right), d * e)


@sc.algorithm(
    "divrem",
    "native-schoolbook",
    sc.Over(DensePolynomialRing, RationalField),
    invalid_for=not_numbers,
    declines=_uneven,
    priority=15,
    estimate=estimates.rational_division,
    cost="O(n m)",
)
def _divrem(ring: Any, a: Vector, b: Vector) -> tuple[Vector, Vector]:
    bulk, field, integers = ring.bulk, ring.base, ZZ.vectors
    if (stop := len(a) - len(b) + 1) <= 0:
        return ring.zero, a
    divisor, below = field.clear_denominators(b)
    if (content := integers.content(divisor, 0)) != 1:
        divisor = integers.exact_div(divisor, content)

    def divide_block(part: Vector, count: int) -> tuple[Vector, Vector]:
        dividend, denominator = field.clear_denominators(part)
        # By Gauss's lemma, an exact division needs no power of L.
        if (division := divide(dividend, divisor)) is None:
            power = ZZ.pow(abs(divisor[-1]), count)
            division, denominator = (
                divide(integers.scale(dividend, power), divisor),
                denominator * power,
            )
        quotient, remainder = division  # type: ignore[misc]
        quotient = quotient if below == 1 else integers.scale(quotient, below)
        return bulk.over(quotient, denominator * content), bulk.over(remainder, denominator)

    if stop <= _BLOCK:
        return divide_block(a, stop)
    blocks, remainder = [], a[stop:]
    while stop:
        start = max(stop - _BLOCK, 0)
        block, remainder = divide_block(bulk.concat([a[start:stop], remainder]), stop - start)
        blocks.append(bulk.resize(block, stop - start))
        stop = start
    return bulk.trim(bulk.concat(blocks[::-1])), remainder


ALGORITHMS = (_mul, _divrem)
FORM = sc.VectorForm(RationalField, _packed_rationals, priority=-1)
