"""GF(p^k) with the modulus of a standard, or of another system."""

import re
from typing import Any

import symcore as sc
from symcore_extensions.constructors import extension
from symcore_modular import PrimeField
from symcore_polynomials import PolynomialRing

_VARIABLE = re.compile(r"[^\W\d⁰¹²³⁴⁵⁶⁷⁸⁹][^\W⁰¹²³⁴⁵⁶⁷⁸⁹]*")
_NUMBER = re.compile(r"\s*(?:0[xX][0-9a-fA-F_]+|0[bBoO][0-7_]+|[0-9]+)\s*")


@sc.algorithm("finite_field_with_modulus", "extension", PrimeField, cost="one irreducibility test")
def finite_field(base: PrimeField, degree: int, name: str, modulus: object) -> Any:
    """Extend by a modulus in any of the forms that `GF` takes."""
    ring = PolynomialRing(base, name)
    f = ring(_coefficients(base, degree, modulus))
    if f.degree() != degree:
        raise sc.ArgumentError(
            f"the modulus must have degree {degree} over {base}, "
            f"and {ring.describe(f.value)} has degree {f.degree()}"
        )
    return extension(f) if degree > 1 else base


def _coefficients(base: PrimeField, degree: int, modulus: Any) -> Any:
    if isinstance(modulus, str):
        if modulus.strip().lower() == "conway":
            return list(sc.dispatch("conway_polynomial", base)(degree))
        if _NUMBER.fullmatch(modulus):
            return _digits(base, degree, sc.parse_integer(modulus))
        variable = _VARIABLE.search(modulus)
        return PolynomialRing(base, variable[0] if variable else "x")(modulus).coeffs()
    if isinstance(getattr(modulus, "ring", None), PolynomialRing):
        return PolynomialRing(base, modulus.ring.name)(modulus).coeffs()
    if isinstance(modulus, int) or (hasattr(modulus, "denominator") and not callable(modulus)):
        return _digits(base, degree, sc.as_integer(modulus, "a modulus"))
    if isinstance(modulus, sc.Element) and modulus.ring.is_integers:
        return _digits(base, degree, int(modulus))
    # Another library's polynomial may name its variable.
    name = min(map(str, getattr(modulus, "free_symbols", ())), default="x")
    return PolynomialRing(base, name)(modulus).coeffs()


def _digits(base: PrimeField, degree: int, number: int) -> list[int]:
    p = base.characteristic
    if not p**degree <= number < p ** (degree + 1):
        raise sc.ArgumentError(
            f"an integer is a modulus of degree {degree} over {base} if it has {degree + 1} digits "
            f"in base {sc.shorten(sc.format_integer(p))}: the leading coefficient is one of them"
        )
    digits = []
    while number:
        number, digit = divmod(number, p)
        digits.append(digit)
    return digits
