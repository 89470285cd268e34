"""Reading the names of these rings. Round brackets make a field."""

import re
from typing import Any

import symcore as sc
from symcore_extensions.constructors import (
    FractionField,
    extension,
    quotient,
    radical_modulus,
)
from symcore_extensions.names import ROOTS, VARIABLES
from symcore_extensions.quotient_ring import QuotientRing
from symcore_polynomials import PolynomialRing


def _with_roots(make: Any) -> Any:
    def build(ring: sc.Ring, roots: str) -> sc.Ring:
        for root in roots.split(","):
            radicand = -1 if root == "i" else sc.parse_integer(re.sub("sqrt|√", "", root))
            ring = make(radical_modulus(ring, radicand))
        return ring

    return build


def _modulo(ring: sc.Ring, modulus: str) -> Any:
    if not isinstance(ring, PolynomialRing):
        raise sc.ArgumentError(f"only polynomials in one variable take a modulus, unlike {ring}")
    return quotient(ring(modulus))


def _as_field(name: str) -> Any:
    ring = sc.ring(name)
    if not isinstance(ring, QuotientRing):
        raise sc.ArgumentError(f"Field(...) takes a quotient, such as QQ[a]/(a^3 - 2), not {ring}")
    return extension(ring.modulus)


def spellings() -> list[sc.Spelling]:
    """List the ways to write these rings."""
    return [
        sc.Spelling(rf"\[{ROOTS}\]", _with_roots(quotient), "R[i]", suffix=True),
        sc.Spelling(rf"\({ROOTS}\)", _with_roots(extension), "K(sqrt(2))", suffix=True),
        sc.Spelling(r"/\((.+)\)", _modulo, "R[x]/(x^2 + 1)", suffix=True),
        sc.Spelling(VARIABLES, lambda ring, names: FractionField(ring[names]), "R(t)", suffix=True),
        sc.Spelling(r"Field\((.+)\)", _as_field, "Field(QQ[a]/(a^3 - 2))"),
        sc.Spelling(
            r"Frac(?:tionField)?\((.+)\)", lambda name: FractionField(sc.ring(name)), "Frac(ZZ[x])"
        ),
    ]
