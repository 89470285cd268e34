"""Logarithms to a base g of order r^e, for a prime r, by halving the digits.

If a = g^x, the power a^(r^high) lies in a subgroup of order r^low, and its logarithm there is the
low digits of x. With those taken out, a lies in a subgroup of order r^high. That makes
O(e log e log r) products, where one digit at a time would take O(e^2 log r).
"""

from collections.abc import Callable
from typing import Any, TypeAlias

import symcore as sc

Logarithm: TypeAlias = Callable[[Any], int | None]

_LONGEST_TABLE = 256


def arithmetic(ring: sc.Ring) -> Any:
    """Return the quickest `mul`, and `pow` for exponents from 0 up, that a ring has."""
    return ring.vectors.scalars or ring


def logarithm_to(ring: sc.Ring, g: Any, r: int, e: int) -> Logarithm:
    """Prepare the logarithm of the values with a^(r^e) = 1. It is None for what is no power."""
    mul, power = arithmetic(ring).mul, arithmetic(ring).pow
    prepared: dict[int, Logarithm] = {}

    def prepare(base: Any, digits: int) -> Logarithm:
        order = r**digits
        if order <= _LONGEST_TABLE:
            return dict(zip(ring.vectors.powers(base, order), range(order), strict=True)).get
        if digits == 1:
            return lambda a: _prime_log(ring, a, base, r)
        low, high = digits // 2, digits - digits // 2
        low_order, high_order, inverse = r**low, r**high, ring.inverse(base)
        for part, index in ((low, high_order), (high, low_order)):
            if part not in prepared:
                prepared[part] = prepare(power(base, index), part)
        low_log, high_log = prepared[low], prepared[high]

        def by_halves(a: Any) -> int | None:
            if (x := low_log(power(a, high_order))) is None:
                return None
            y = high_log(mul(a, power(inverse, x)))
            return None if y is None else x + low_order * y

        return by_halves

    return prepare(g, e)


def _prime_log(ring: sc.Ring, a: Any, base: Any, r: int) -> Any:
    return 0 if a == ring.one else sc.dispatch("subgroup_log", ring)(a, base, r)
