"""The kinds of coefficient arithmetic, between which thresholds differ most."""

from typing import TypeVar

import symcore as sc
from symcore_polynomials.dense import DensePolynomialRing

Choice = TypeVar("Choice")
_HALF_WORD = 2**31


def by_arithmetic(
    ring: DensePolynomialRing,
    *,
    half_words: Choice,
    words: Choice,
    packed: Choice,
    substituted: Choice,
    other: Choice,
) -> Choice:
    """Pick the value for a ring.

    Packed residues, `half_words` and `words`, have compiled quadratic algorithms, which are hard to
    beat. Other `packed` coefficients have quick bulk operations alone. Rings whose products
    are `substituted` into one large product gain early from anything that is built on products.
    """
    base = ring.base
    if ring.bulk.packed and isinstance(base, sc.IntegerLift):
        return half_words if base.characteristic < _HALF_WORD else words
    if ring.bulk.packed:
        return packed
    return substituted if "kronecker" in sc.algorithms("mul", ring) else other
