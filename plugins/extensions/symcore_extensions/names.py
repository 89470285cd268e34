"""Writing the names of these rings, so that they read back."""

import re
from typing import Any

import symcore as sc
from symcore_extensions.default_modulus import could_be_default, default_modulus
from symcore_modular import PrimeField

_ROOT = r"(?:i|(?:sqrt|√)(?:\(-?[0-9]+\)|-?[0-9]+))"
ROOTS = rf"({_ROOT}(?:,{_ROOT})*)"
_VARIABLE = rf"(?!{_ROOT}[,)])[^\W\d]\w*"
VARIABLES = rf"\(({_VARIABLE}(?:,{_VARIABLE})*)\)"


def radicand_of(name: str) -> int | None:
    """Return the number whose square root a generator is named for, if any."""
    return -1 if name == "i" else sc.parse_integer(name[4:]) if name.startswith("sqrt(") else None


def name_of_quotient(ring: Any) -> str:
    """Return the name that reads back as this ring."""
    base, (name,), is_field = ring.base, ring.names, isinstance(ring, sc.Field)
    if radicand_of(name) is not None:
        return f"{base}({name})" if is_field else f"{base}[{name}]"
    if is_field and _has_default_modulus(ring):
        return f"GF({base.characteristic}^{ring.degree}{'' if name == 'a' else f', {name}'})"
    text = f"{ring.polynomials}/({ring.modulus})"
    return f"Field({text})" if is_field else text


def name_of_fractions(domain: sc.Ring) -> str:
    """Return the name that reads back as a domain's field of fractions."""
    if isinstance(domain, sc.PolynomialAlgebra):
        names = ",".join(domain.names)
        if re.fullmatch(VARIABLES, f"({names})") and domain.base[names] == domain:
            return f"{domain.base}({names})"
    return f"Frac({domain})"


def _has_default_modulus(ring: Any) -> bool:
    base, coefficients = ring.base, tuple(ring.relation)
    if not isinstance(base, PrimeField) or ring.degree == 1 or not could_be_default(coefficients):
        return False
    return coefficients == default_modulus(base, ring.degree)
