"""Many residues as one vector over the base ring, each in a slot with room for a product.

With a modulus m of degree k, a slot has 2k - 1 places. All slots are reduced at once.
"""

from functools import lru_cache
from typing import Any

import symcore as sc
from symcore_extensions.quotient_ring import QuotientRing
from symcore_polynomials.dense import Vector

_LIGHT_MODULUS = 32  # terms
_BITS_A_PLACE = 32


def check_room(ring: QuotientRing, count: int) -> None:
    """Refuse more slots than the limits allow."""
    sc.check_limit("bits", _BITS_A_PLACE * ring.width * count)


def flatten(ring: QuotientRing, values: Any) -> Vector:
    """Return the slots of a vector."""
    return values.flat if hasattr(values, "flat") else ring.flatten(values)


def columns(ring: QuotientRing, flat: Vector) -> list[Vector]:
    """Return, for each power of x below k, its coefficients in reduced slots."""
    return [flat[j :: ring.width] for j in range(ring.degree)]


def reduced_columns(ring: QuotientRing, flat: Vector) -> list[Vector]:
    """Reduce whole slots, and return their `columns`."""
    bulk, k, tail = ring.base.vectors, ring.degree, _tail(ring)
    if bulk.packed or len(tail) > _LIGHT_MODULUS:
        return columns(ring, reduce(ring, flat))
    found = [flat[j :: ring.width] for j in range(ring.width)]
    while len(found) > k:  # long division, with columns for coefficients
        top = found.pop()
        for j, c in tail:
            multiple = top if c == ring.base.one else bulk.scale(top, c)
            found[j - k] = bulk.sub(found[j - k], multiple)
    return found


def reduce(ring: QuotientRing, flat: Vector) -> Vector:
    """Reduce whole slots, by Barrett's method: in two products, however many they are.

    The quotient of f by m is ((f div x^k) * (x^(2k - 2) div m)) div x^(k - 2). Within the slots,
    a division by a power of x is a shift, and a mask that clears what came from the neighbour.
    """
    bulk, k = ring.base.vectors, ring.degree
    if k == 1:
        return flat
    multiply, mask = sc.dispatch("mul", ring.polynomials), _mask(ring, len(flat))
    quotients = bulk.trim(bulk.pointwise(flat[k:], mask))
    if k > 2:
        quotients = multiply(quotients, _reciprocal(ring))[k - 2 :]
        quotients = bulk.trim(bulk.pointwise(quotients, mask))
    return bulk.sub(flat, multiply(quotients, ring.relation))


@lru_cache(maxsize=64)
def _tail(ring: QuotientRing) -> list[tuple[int, Any]]:
    return [(j, c) for (j,), c in ring.polynomials.terms(ring.relation) if j < ring.degree]


@lru_cache(maxsize=64)
def _reciprocal(ring: QuotientRing) -> Any:
    polynomials = ring.polynomials
    return polynomials.divrem(polynomials.shift(polynomials.one, ring.width - 1), ring.relation)[0]


def _mask(ring: QuotientRing, length: int) -> Vector:
    """Return at least `length` places, with k - 1 ones and then zeros in each slot."""
    block = _mask_block(ring)
    return (
        block
        if length <= len(block)
        else ring.base.vectors.concat([block] * -(-length // len(block)))
    )


@lru_cache(maxsize=64)
def _mask_block(ring: QuotientRing) -> Vector:
    slot = [1] * (ring.degree - 1) + [0] * ring.degree
    return ring.base.vectors.from_ints(slot * (1 + 4096 // ring.width))
