"""Arithmetic modulo a fixed element, in any ring that divides with remainder."""

from collections.abc import Callable
from typing import Any

import symcore as sc


def prepare_modulus(
    modulus: object, *, algorithm: str | sc.Algorithm | None = None
) -> Callable[[Any], Any]:
    """Return the function `a % modulus`, with the work that all calls share done beforehand."""
    ring, (value,), wrap = sc.unify(modulus)
    if ring.is_zero(value):
        raise ring.not_invertible(value)
    reduce = sc.dispatch("prepare_modulus", ring, algorithm)(value)
    return lambda a: wrap(reduce(sc.convert(ring, a)))


def _needs_division(ring: sc.Ring) -> str | None:
    return None if sc.can_compute("divrem", ring) else "needs division with remainder"


@sc.algorithm(
    "prepare_modulus", "division", sc.Ring, invalid_for=_needs_division, cost="one division a call"
)
def _by_division(ring: sc.Ring, modulus: Any) -> Callable[[Any], Any]:
    return lambda a: sc.dispatch("divrem", ring)(a, modulus)[1]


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
    return sc.power(lambda x, y: reduce(ring.mul(x, y)), reduce(a), abs(exponent))


OPERATIONS = (sc.Operation("prepare_modulus"),)
ALGORITHMS = (_by_division, repeated_squaring)
