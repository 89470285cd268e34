"""How large a power will be, in a ring where no formula says: (1 + i)^n grows, and i^n does not."""

import math
from typing import Any

import symcore as sc
from symcore_extensions.fraction_field import Fractions

_TRIAL_BITS = 2**13
_MOST_TRIAL_BITS = 2**24


def extrapolate_power_bits(ring: sc.Ring, a: Any, n: int, degree: int) -> float:
    """Start on a^n, and once it has grown large, scale its size up by the rest of the exponent.

    Sizes grow as n does. Each free variable below can add to the power of n: the terms multiply.
    """
    size, reached, power, rate = _size(ring, a), 1, a, 1.0
    if n * (size + degree) > _TRIAL_BITS:
        # Powers such as (1 + e)^n with e^2 = 0 gain a few bits with each squaring, and no more.
        large = _TRIAL_BITS + 2 * size + min(degree**2 * n.bit_length(), _MOST_TRIAL_BITS)
        for bit in bin(n)[3:]:
            power, reached, before = ring.mul(power, power), 2 * reached, size
            if bit == "1":
                power, reached = ring.mul(power, a), reached + 1
            if (size := _size(ring, power)) > large:
                rate = math.log2(size / before)
                break
    variables = _count_variables(ring)
    bits: int = size * min(n // reached, 2**99) ** max(1, min(round(rate), 1 + variables))
    if not variables:
        sc.check_limit("digits", bits // degree * math.log10(2))
    return bits


def _size(ring: sc.Ring, a: Any) -> int:
    """Count the bits of a, and one for each coefficient that is stored, as zeros take room too."""
    if isinstance(ring, Fractions):
        return sum(_size(ring.base, part) for part in a)
    if isinstance(ring, sc.Algebra):
        return ring.length(a) + sum(_size(ring.base, c) for _, c in ring.terms(a))
    try:
        return ring.bit_size(a)
    except sc.NoAlgorithmError:
        return 0


def _count_variables(ring: sc.Ring) -> int:
    own = len(ring.names) if isinstance(ring, sc.PolynomialAlgebra) else 0
    return own + _count_variables(ring.base) if isinstance(ring, sc.Algebra | Fractions) else 0
