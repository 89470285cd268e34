"""Whether a modulus gives a field."""

from typing import Any

import symcore as sc
from symcore_extensions.default_modulus import has_no_factor
from symcore_extensions.fraction_field import Fractions, known_fraction_field
from symcore_extensions.quotient_ring import QuotientRing
from symcore_extensions.squares import has_square_roots, square_root
from symcore_polynomials import DensePolynomialRing
from symcore_polynomials.dense import Vector


def check_irreducible(ring: DensePolynomialRing, modulus: Vector) -> None:
    """Refuse a monic modulus that is known to have factors, and show one."""
    if len(modulus) == 2:
        return
    if constants := _over_constants(ring, modulus):
        check_irreducible(constants.ring, constants.value)
        return
    factor = None
    if len(modulus) == 3 and has_square_roots(ring.base):
        if (factor := _linear_factor(ring, modulus)) is None:
            return
    elif sc.can_compute("is_irreducible", ring):
        if sc.dispatch("is_irreducible", ring)(modulus):
            return
        if sc.can_compute("factor", ring):
            factor = sc.dispatch("factor", ring)(modulus)[1][0][0]
    elif not isinstance(ring.base, sc.FiniteField) or has_no_factor(ring, modulus):
        return
    evidence = "is reducible" if factor is None else f"has the factor {ring.describe(factor)}"
    raise sc.ArgumentError(
        f"{ring.describe(modulus)} {evidence} over {ring.base}, so it gives no field; "
        "for the ring, use quotient"
    )


def _over_constants(ring: DensePolynomialRing, modulus: Vector) -> Any:
    """Move a modulus from K(t) to K, if it is free of t. It has the same factors there."""
    if (constants := _field_of_constants(ring.base)) is None:
        return None
    try:
        return DensePolynomialRing(constants, ring.name)(sc.make_elements(ring.base, modulus))
    except (sc.CoercionError, sc.InexactDivisionError):
        return None


def _field_of_constants(field: sc.Ring) -> Any:
    """Return K for K(t), and K(a) for K(t)(a) where a is algebraic over K. Or else None."""
    if isinstance(field, Fractions) and isinstance(field.base, sc.PolynomialAlgebra):
        return known_fraction_field(field.base.base)
    if not isinstance(field, QuotientRing):
        return None
    modulus = _over_constants(field.polynomials, field.relation)
    return None if modulus is None else field.over(modulus.ring.base)


def _linear_factor(ring: DensePolynomialRing, quadratic: Vector) -> Any:
    q, p, _ = sc.make_elements(ring.base, quadratic)
    root = square_root(ring.base, (p * p - 4 * q).value)
    return None if root is None else (ring.gen + (p - ring.base.element(root)) / 2).value
