"""Sparse polynomials on their way to a small ring and back, for the modular method."""

from collections.abc import Sequence
from typing import Any

import symcore as sc
from symcore_polynomials.dense import Vector
from symcore_polynomials.sparse.algebra import SparseAlgebra, Terms
from symcore_polynomials.sparse.samples import kept_over


def lacks_primes(base: Any) -> str | None:
    """Say why the modular method cannot take a ring's values modulo primes."""
    if not isinstance(base, sc.ModularImages) or not base.ground.is_integers:
        return "needs coordinates in ZZ"
    if not isinstance(base, sc.GcdDomain):
        return "needs a gcd domain"
    return None if sc.can_compute("from_images", base) else f"needs images of {base}"


def reduced(
    ring: SparseAlgebra, small: sc.Ring, shape: Sequence[Any], values: Vector
) -> Terms | None:
    """Return the image with some degree and monomials; None if it loses its leading term."""
    if small.is_zero(values[-1]):
        return None
    return kept_over(ring, small).unless_cancelled(*shape, values)  # type: ignore[no-any-return]


def restored(ring: Any, degree: int, monomials: Sequence[int], coordinates: Vector) -> Terms:
    """Return the primitive polynomial in normal form that has a multiple with these coordinates."""
    base = ring.base
    values = base.from_coordinates(coordinates, base.ground.one)
    f: Terms = ring.assemble(degree, monomials, values)
    return primitive(ring, f) if f[1] else f


def primitive(ring: Any, f: Terms) -> Terms:
    """Return the normal form of f, which is not 0, divided by the gcd of its coefficients."""
    base = ring.base
    if not isinstance(base, sc.Field):
        content = base.vectors.content(f[2], base.zero)
        f = f if content == base.one else (f[0], f[1], base.vectors.exact_div(f[2], content))
    return ring.normalize(f)  # type: ignore[no-any-return]
