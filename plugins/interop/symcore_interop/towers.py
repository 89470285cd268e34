"""What a ring is built from, as far as its protocols tell."""

from collections.abc import Iterator
from typing import Any

import symcore as sc


def numerators_of(ring: sc.Ring) -> Any:
    """Return the domain of which a ring is the field of fractions, or None."""
    parts = ring.as_fraction(ring.one)
    return parts[0].ring if parts else None


def floors(ring: sc.Ring) -> Iterator[Any]:
    """Yield a ring and those that it is built on, from the top down."""
    while ring is not None:
        yield ring
        ring = ring.base if isinstance(ring, sc.Algebra) else numerators_of(ring)


def number_type(ring: sc.Ring) -> type | None:
    """Return `int`, `Fraction`, `float` or `complex` for a ring of plain numbers, or None."""
    if ring.characteristic != 0 or isinstance(ring, sc.Algebra):
        return None
    kind = type(ring.to_number(ring.from_int(2)))
    # A ring with symbols holds more than numbers, but for the i of the complex ones.
    return None if kind is type(None) or (ring.symbols() and kind is not complex) else kind


def modulus_of(ring: Any) -> Any:
    """Return m, as an element, for a ring R[x]/(m), or None."""
    modulus = getattr(ring, "modulus", None) if isinstance(ring, sc.Algebra) else None
    return modulus if isinstance(modulus, sc.Element) else None


def is_univariate(ring: sc.Ring) -> bool:
    """Tell whether a ring is R[x]."""
    return isinstance(ring, sc.PolynomialAlgebra) and len(ring.names) == 1


def is_sparse(ring: sc.Ring) -> bool:
    """Tell whether a ring is the sparse form of R[x]."""
    return bool(getattr(ring, "sparse", False))


def coefficients_of(ring: Any, a: Any) -> list[Any]:
    """List the raw coefficients of a value in one generator, the constant term first."""
    terms = {exponent: c for (exponent,), c in ring.terms(a)}
    degree = max(terms, default=-1)
    sc.check_limit("degree", degree)
    return [terms.get(exponent, ring.base.zero) for exponent in range(degree + 1)]


def digits_of(field: Any, a: Any) -> list[int]:
    """Like `coefficients_of`, as integers, over the integers modulo n."""
    return list(map(field.base.lift, coefficients_of(field, a)))


def defining_digits(ring: sc.Ring) -> list[int] | None:
    """List the coefficients of m for a field GF(p)[a]/(m), or return None."""
    modulus = modulus_of(ring)
    if modulus is None or not isinstance(ring, sc.FiniteField):
        return None
    is_simple = isinstance(modulus.ring.base, sc.IntegerLift)
    return digits_of(modulus.ring, modulus.value) if is_simple else None
