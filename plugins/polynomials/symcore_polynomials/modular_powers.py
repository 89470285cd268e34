"""Arithmetic modulo a fixed element, in any ring that divides with remainder."""

from collections.abc import Callable
from contextlib import suppress
from itertools import islice
from typing import Any

import symcore as sc
from symcore_polynomials.costs import DISPATCH, sums, unless_rounding
from symcore_polynomials.dense import DensePolynomialRing, Vector

_TRIAL_BITS, _TRIAL_GROWTH, _TRIAL_SQUARES = 2**14, 64, 32
_SAFE_EXPONENT = 2**6

_USUAL_TAIL, _LONGEST_TAIL = 6, 32


def prepare_modulus(
    modulus: object, *, algorithm: str | sc.Algorithm | None = None
) -> Callable[[Any], Any]:
    """Return the function `a % modulus`, with the work that all calls share done beforehand."""
    ring, (value,), _ = sc.unify(modulus)
    ring.check_divisor(value)
    prepare = sc.dispatch("prepare_modulus", ring, algorithm)
    reduce = ring.neg if ring.is_zero(value) else prepare(value)  # in the zero ring, all is 0

    def remainder(a: object) -> Any:
        common, values, wrap = sc.unify(a, modulus)
        if common != ring:
            raise sc.CoercionError(f"the modulus was prepared in {ring}, and not in {common}")
        return wrap(reduce(values[0]))

    return remainder


def _needs_division(ring: sc.Ring) -> str | None:
    return None if sc.can_compute("divrem", ring) else "needs division with remainder"


@sc.algorithm(
    "prepare_modulus",
    "division",
    sc.Ring,
    invalid_for=_needs_division,
    cost="one division a call",
    estimate=lambda c, n: DISPATCH + c.of("divrem", n, n),
)
def _by_division(ring: sc.Ring, modulus: Any) -> Callable[[Any], Any]:
    return lambda a: sc.dispatch("divrem", ring)(a, modulus)[1]


def _long_tail(ring: DensePolynomialRing, modulus: Vector) -> str | None:
    short = len(ring.bulk.trim(modulus[:-1])) <= min(len(modulus) // 8, _LONGEST_TAIL)
    return None if short else "gains only where all but the lowest few terms are 0"


@sc.algorithm(
    "prepare_modulus",
    "folding",
    DensePolynomialRing,
    from_size=unless_rounding,
    declines=_long_tail,
    priority=80,
    cost="a few products by the lower terms",
    estimate=lambda c, n: 2 * DISPATCH + c.product(n, _USUAL_TAIL) + sums(c, 6, n / 4),
)
def _by_folding(ring: DensePolynomialRing, modulus: Vector) -> Callable[[Vector], Vector]:
    """Modulo x^n + t, replace x^n by -t. This suits x^n + 1, and most moduli of finite fields."""
    bulk, base, n = ring.bulk, ring.base, len(modulus) - 1
    tail = ring.scale(modulus[:-1], base.inverse(modulus[-1]))
    is_one, is_constant = tail == ring.one, len(tail) == 1

    def remainder(a: Vector) -> Vector:
        if len(a) > 3 * n:
            return ring.divrem(a, modulus)[1]  # type: ignore[no-any-return]
        while len(a) > n:
            top = a[n:]
            if not is_one:
                top = bulk.scale(top, tail[0]) if is_constant else ring.mul(top, tail)
            a = bulk.trim(bulk.sub(a[:n], top))
        return a

    return remainder


@sc.algorithm(
    "pow_mod",
    "repeated-squaring",
    sc.Ring,
    invalid_for=_needs_division,
    cost="at most 2 log e modular products",
)
def repeated_squaring(ring: sc.Ring, a: Any, exponent: int, modulus: Any) -> Any:
    """Square and multiply, and reduce after each product."""
    reduce = sc.dispatch("prepare_modulus", ring)(modulus)
    if exponent == 0:
        return reduce(ring.one)
    if exponent < 0:
        a = sc.dispatch("inverse_mod", ring)(a, modulus)
    a, exponent = reduce(a), abs(exponent)

    def multiply(x: Any, y: Any) -> Any:
        return reduce(ring.mul(x, y))

    if isinstance(ring, sc.Algebra) and ring.base.order is None and exponent >= _SAFE_EXPONENT:
        with suppress(sc.NoAlgorithmError):  # a ring need not tell the size of its values
            large = _TRIAL_BITS + _TRIAL_GROWTH * (ring.bit_size(a) + ring.bit_size(modulus))
            stages = sc.power_stages(multiply, ring.bit_size, a, exponent)
            trial = islice(
                stages, min((exponent // _SAFE_EXPONENT).bit_length(), _TRIAL_SQUARES) + 1
            )
            sc.check_limit("bits", sc.extrapolate_bits(trial, large, most_rate=1))
    return sc.power(multiply, a, exponent)


OPERATIONS = (sc.Operation("prepare_modulus", bits=sc.first_bits),)
"""Its estimate is that of reducing one product of two remainders."""
ALGORITHMS = (_by_division, _by_folding, repeated_squaring)
