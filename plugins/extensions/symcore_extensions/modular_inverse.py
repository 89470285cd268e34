"""The inverse of a modulo m where the coefficients are no field: that of a in R[x]/(m)."""

from typing import Any

import symcore as sc
from symcore_extensions.constructors import quotient
from symcore_polynomials import DensePolynomialRing, polynomials_over
from symcore_polynomials.dense import Vector


def _no_quotient(ring: DensePolynomialRing, _: Vector, modulus: Vector) -> str | None:
    is_fit = not modulus or ring.base.is_unit(modulus[-1])
    return None if is_fit else "needs a modulus whose leading coefficient is a unit"


@sc.algorithm(
    "inverse_mod",
    "quotient-ring",
    DensePolynomialRing,
    invalid_for=lambda ring: "is for other rings than fields" if _over_field(ring) else None,
    invalid_on=_no_quotient,
    priority=10,
    cost="one inversion in R[x]/(m)",
)
def inverse_mod(ring: DensePolynomialRing, a: Vector, modulus: Vector) -> Any:
    """Unlike Euclid's algorithm, this is not stopped by a coefficient that is no unit."""
    if len(modulus) <= 1:
        ring.check_divisor(modulus)
        return ring.zero
    residues = quotient(polynomials_over(ring.base).element(modulus))
    try:
        return residues.to_polynomial(residues.inverse(residues.from_polynomial(a)))
    except sc.NotInvertibleError as error:
        message = f"{ring.describe(a)} is not invertible modulo {ring.describe(modulus)}"
        factor = error.factor
        if isinstance(factor, sc.Element) and factor.ring == residues.polynomials:
            factor = ring.element(factor.value)
            message += f": they share the factor {ring.describe(factor.value)}"
        raise sc.NotInvertibleError(f"{message} in {ring}", factor) from None


def _over_field(ring: DensePolynomialRing) -> bool:
    return isinstance(ring.base, sc.Field)
