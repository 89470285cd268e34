"""Rings with moduli of one size cost the same, so algorithms that go through many estimate once."""

from typing import TypeVar

import symcore as sc

R = TypeVar("R", bound=sc.Ring)

_models: dict[object, sc.Ring] = {}


def sharing_estimates(ring: R, *kind: object) -> R:
    """Have a ring use the estimates of the first of its class and kind with such a modulus."""
    bits = (ring.characteristic or 0).bit_length()
    unit = 1 if bits <= 64 else max(64, 1 << bits.bit_length() - 4)
    ring.estimate_like(_models.setdefault((type(ring), -(-bits // unit) * unit, *kind), ring))
    return ring
