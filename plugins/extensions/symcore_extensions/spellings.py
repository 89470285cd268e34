"""The names of these rings, read and written. Round brackets make a field."""

import re
from typing import Any

import symcore as sc
from symcore_extensions.constructors import (
    FractionField,
    extension,
    quotient,
    radical_modulus,
    radicand_of,
)
from symcore_extensions.default_modulus import could_be_default, default_modulus
from symcore_extensions.fraction_field import Fractions
from symcore_extensions.quotient_ring import QuotientRing
from symcore_modular import PrimeField
from symcore_polynomials import PolynomialRing

_ROOT = r"(?:i|(?:sqrt|√)(?:\(-?[0-9]+\)|-?[0-9]+))"
_ROOTS = rf"({_ROOT}(?:,{_ROOT})*)"
_VARIABLE = rf"(?!{_ROOT}[,)])[^\W\d]\w*"


def name_of_quotient(ring: QuotientRing) -> str:
    """Return the name that reads back as this ring."""
    base, (name,), is_field = ring.base, ring.names, isinstance(ring, sc.Field)
    if radicand_of(name) is not None:
        return f"{base}({name})" if is_field else f"{base}[{name}]"
    if is_field and _has_default_modulus(ring):
        return f"GF({base.characteristic}^{ring.degree}{'' if name == 'a' else f', {name}'})"
    text = f"{ring.polynomials}/({ring.modulus})"
    return f"Field({text})" if is_field else text


def name_of_fractions(field: Fractions) -> str:
    """Return the name that reads back as this field."""
    domain = field.base
    if isinstance(domain, sc.PolynomialAlgebra):
        names = ",".join(domain.names)
        if re.fullmatch(_VARIABLES, f"({names})") and domain.base[names] == domain:
            return f"{domain.base}({names})"
    return f"Frac({domain})"


def _has_default_modulus(ring: QuotientRing) -> bool:
    base, coefficients = ring.base, tuple(ring.relation)
    if not isinstance(base, PrimeField) or ring.degree == 1 or not could_be_default(coefficients):
        return False
    return coefficients == default_modulus(base, ring.degree)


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


_VARIABLES = rf"\(({_VARIABLE}(?:,{_VARIABLE})*)\)"


def spellings() -> list[sc.Spelling]:
    """List the ways to write these rings."""
    return [
        sc.Spelling(rf"\[{_ROOTS}\]", _with_roots(quotient), "R[i]", suffix=True),
        sc.Spelling(rf"\({_ROOTS}\)", _with_roots(extension), "K(sqrt(2))", suffix=True),
        sc.Spelling(r"/\((.+)\)", _modulo, "R[x]/(x^2 + 1)", suffix=True),
        sc.Spelling(
            _VARIABLES, lambda ring, names: FractionField(ring[names]), "R(t)", suffix=True
        ),
        sc.Spelling(r"Field\((.+)\)", _as_field, "Field(QQ[a]/(a^3 - 2))"),
        sc.Spelling(
            r"Frac(?:tionField)?\((.+)\)", lambda name: FractionField(sc.ring(name)), "Frac(ZZ[x])"
        ),
    ]
