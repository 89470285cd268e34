"""The kinds of coefficient arithmetic, between which thresholds differ most."""

from collections.abc import Callable

import symcore as sc
from symcore_polynomials.dense import DensePolynomialRing, polynomials_over

_HALF_WORD, _WORD = 2**31, 2**64
_USUAL_SUBSTITUTION = 8  # the length from which Kronecker's product wins modulo a word
_OVERHEAD = 4  # of a call, in coefficients


def has_compiled_base_cases(ring: DensePolynomialRing) -> bool:
    """Tell whether the coefficients are packed residues, whose quadratic algorithms are quick."""
    return ring.bulk.packed and isinstance(ring.base, sc.IntegerLift)


def has_half_words(ring: DensePolynomialRing) -> bool:
    """Tell whether they are also short enough for the vector units to multiply."""
    return has_compiled_base_cases(ring) and (ring.base.order or 0) < _HALF_WORD


def by_arithmetic(
    ring: DensePolynomialRing,
    *,
    half_words: int,
    words: int,
    packed: int,
    substituted: int,
    other: int,
) -> int:
    """Pick a ring's threshold for an algorithm that is built on products.

    `half_words` and `words` are for packed residues, and `packed` for other packed coefficients.
    `substituted` is for rings with a Kronecker product, and moves with that product's threshold.
    """
    base = ring.base
    if has_compiled_base_cases(ring):
        return half_words if has_half_words(ring) else words
    if ring.bulk.packed:
        return packed
    start = _substitution_from(ring)
    if start is None:
        return other
    if isinstance(base, sc.IntegerLift) and base.characteristic > _WORD:
        # Long residues slow the classical algorithms, but Python's own products even more.
        substituted = substituted // 2 if has_compiled_product() else substituted * 2
    return substituted * (start + _OVERHEAD) // (_USUAL_SUBSTITUTION + _OVERHEAD)


def has_compiled_product() -> bool:
    """Tell whether long coefficients are multiplied by something faster than Python's own."""
    return has_compiled_transform() or "gmp" in _products(lambda integers: integers)


def has_compiled_transform() -> bool:
    """Tell whether polynomials over the integers have a better product than Kronecker's."""
    return "kronecker" in _products(polynomials_over)[:-1]


def _products(build: Callable[[sc.Ring], sc.Ring]) -> list[str]:
    """Name the products of a ring that is built on the integers, by rising priority."""
    try:
        return sc.algorithms("mul", build(sc.number_ring(int)))
    except sc.CoercionError:  # no plugin has the integers
        return []


def _substitution_from(ring: DensePolynomialRing) -> int | None:
    if "kronecker" not in sc.algorithms("mul", ring):
        return None
    return next(
        each.threshold(ring)
        for _, each in sc.registered_algorithms()
        if (each.operation, each.name) == ("mul", "kronecker") and sc.in_domain(ring, each.domain)
    )
