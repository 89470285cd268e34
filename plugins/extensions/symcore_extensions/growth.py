"""The size of a power in a quotient ring."""

import math
from functools import partial
from typing import Any

import symcore as sc
from symcore_extensions.fraction_field import Fractions

_TRIAL_BITS = 2**13
_MOST_TRIAL_BITS = 2**24


def estimate_power_bits(ring: sc.Ring, a: Any, n: int, degree: int) -> float:
    """Sizes grow as n does. Each free variable below can add to the power of n."""
    bits: float = _size(ring, a)
    variables = _count_variables(ring)
    if n * (bits + degree) > _TRIAL_BITS:
        # Powers such as (1 + e)^n with e^2 = 0 gain a few bits with each squaring, and no more.
        large = _TRIAL_BITS + 2 * bits + min(degree**2 * n.bit_length(), _MOST_TRIAL_BITS)
        stages = sc.power_stages(ring.mul, partial(_size, ring), a, n)
        bits = sc.extrapolate_bits(stages, large, most_rate=1 + variables)
    else:
        bits *= n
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
