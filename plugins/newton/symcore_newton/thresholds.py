"""The measured lengths from which these algorithms beat the classical ones.

With rounding they are unstable, and where coefficients grow the trees only add to the swell.
"""

import symcore as sc
from symcore_polynomials import DensePolynomialRing
from symcore_polynomials.dense import Vector
from symcore_polynomials.schoolbook import divrem as schoolbook
from symcore_polynomials.thresholds import (
    by_arithmetic,
    has_compiled_base_cases,
    has_compiled_product,
    has_compiled_transform,
    has_half_words,
)

_SAMPLE = 8
_WORTH_A_SAMPLE = 40


def long_division_from(ring: DensePolynomialRing) -> int | None:
    """Return the length from which a series is better inverted by a division of polynomials."""
    return 4 if has_compiled_base_cases(ring) else None


def series_from(ring: DensePolynomialRing) -> int | None:
    """Return the length from which Newton's iteration wins."""
    if not ring.is_exact:
        return None
    return by_arithmetic(ring, half_words=600, words=160, packed=12, substituted=44, other=280)


def division_from(ring: DensePolynomialRing) -> int | None:
    """Return the length of divisor and quotient from which Newton's division wins."""
    if not ring.is_exact:
        return None
    if ring.base.order:
        return by_arithmetic(ring, half_words=200, words=60, packed=16, substituted=35, other=280)
    # The products pad short coefficients to long ones. That pays if they are fast, or save gcds.
    if isinstance(ring.base, sc.Field) or has_compiled_transform():
        return _by_substitution(ring, 24, other=280)
    return _by_substitution(ring, 64, other=280) if has_compiled_product() else None


def integer_division_from(ring: sc.Ring) -> int | None:
    """Return the words from which Newton's division wins. Against GMP it needs better products."""
    if "gmp" in sc.algorithms("mul", ring):
        return 2000 if has_compiled_transform() else None
    return 220


def halving_from(ring: DensePolynomialRing) -> int | None:
    """Return the length from which division by halves wins, in rings where inverses swell."""
    if not ring.is_exact or ring.base.order:
        return None
    return _by_substitution(ring, 64, other=100)


def _by_substitution(ring: DensePolynomialRing, substituted: int, other: int) -> int:
    """Pick the threshold for an infinite ring, which has no compiled base cases."""
    return by_arithmetic(
        ring, half_words=0, words=0, packed=substituted, substituted=substituted, other=other
    )


def inverse_does_not_pay(ring: DensePolynomialRing, a: Vector, b: Vector) -> str | None:
    """Say why these operands are better divided without Newton's inverse."""
    if ring.base.order is None:
        pays = len(b) < _WORTH_A_SAMPLE or _quotient_swells(ring, a, b)
        return None if pays else "would swell, unlike this quotient"
    work = (len(a) - len(b)) * len(b)
    if has_compiled_base_cases(ring) and work < (850 if has_half_words(ring) else 256) ** 2:
        return "has too little work to repay the inverse"
    return None


def _quotient_swells(ring: DensePolynomialRing, a: Vector, b: Vector) -> bool:
    """Judge by its first few coefficients."""
    top, bit_size = a[1 - 2 * _SAMPLE :], ring.base.bit_size
    try:
        quotient, _ = schoolbook.run(ring, top, b[-_SAMPLE:])
        return max(map(bit_size, quotient), default=0) > 2 * max(map(bit_size, top), default=0)
    except sc.SymcoreError:  # the division itself will raise it, if it matters
        return False


def least_block(ring: DensePolynomialRing) -> int:
    """Return the length of a block of the quotient that hides the cost of its calls."""
    return 1024 if ring.bulk.packed else 1


def modulus_from(ring: DensePolynomialRing) -> int | None:
    """Return the length from which it pays to keep the inverse of a modulus."""
    if not ring.is_exact:
        return None
    return by_arithmetic(ring, half_words=200, words=60, packed=5, substituted=18, other=200)


def tree_from(operation: str, ring: DensePolynomialRing) -> int | None:
    """Return the number of points from which the subproduct tree wins."""
    if not ring.is_exact or (operation != "from_roots" and ring.base.order is None):
        return None
    if operation == "evaluate":
        return by_arithmetic(
            ring, half_words=2200, words=640, packed=24, substituted=100, other=1000
        )
    return by_arithmetic(ring, half_words=700, words=250, packed=16, substituted=28, other=500)


def leaf_size(ring: DensePolynomialRing) -> int:
    """Return the most points in a leaf of the tree."""
    return 256 if has_half_words(ring) else 128 if has_compiled_base_cases(ring) else 12


def block_count(quotient: int, divisor: int, least: int = 1) -> int:
    """Return how many blocks to cut a quotient into, from its length and the divisor's.

    A block is no longer than the divisor, or than `least` if that is more. Two blocks with half
    the inverse are cheaper than one with the whole, unless the quotient is short.
    """
    return max(-(-quotient // max(divisor, least)), 2 if 2 * quotient > divisor else 1)
