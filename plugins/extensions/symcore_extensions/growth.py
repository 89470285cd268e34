"""How large a power will be, in a ring where no formula says: (1 + i)^n grows, and i^n does not."""

import math
from typing import Any

import symcore as sc

_TRIAL_BITS = 2**13


def extrapolate_power_bits(ring: sc.Ring, a: Any, n: int, degree: int) -> float:
    """Start on a^n, and once it has grown large, scale its size up by the rest of the exponent."""
    size, reached, power = _bit_size(ring, a), 1, a
    if n * (size + degree) > _TRIAL_BITS:
        # Powers such as (1 + e)^n with e^2 = 0 gain a few bits with each squaring, and no more.
        large = _TRIAL_BITS + 2 * size + degree**2 * n.bit_length()
        for bit in bin(n)[3:]:
            power, reached = ring.mul(power, power), 2 * reached
            if bit == "1":
                power, reached = ring.mul(power, a), reached + 1
            if (size := _bit_size(ring, power)) > large:
                break
    bits = size * min(n // reached, 2**99)
    sc.check_limit("digits", bits / degree * math.log10(2))
    return bits


def _bit_size(ring: sc.Ring, a: Any) -> int:
    try:
        return ring.bit_size(a)
    except sc.NoAlgorithmError:
        return 0
