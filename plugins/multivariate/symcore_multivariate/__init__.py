"""Sparse polynomials in many variables, over any ring."""

from typing import Any

import symcore as sc
from symcore_multivariate import flattening, heuristic_gcd, modular_gcd, rationals, recursive_gcd
from symcore_multivariate.element import MultivariatePolynomial
from symcore_multivariate.ring import MultivariatePolynomialRing

__all__ = ["MultivariatePolynomial", "MultivariatePolynomialRing"]


def _adjoin(base: sc.Ring, listed: str, order: str | None) -> Any:
    """Adjoin the roots first: in brackets, `i` and `sqrt(2)` are never variables."""
    variables = []
    for name in listed.split(","):
        if name == "i" or name.startswith(("sqrt(", "√")):
            base = base[name]
        else:
            variables.append(name)
    if order or len(variables) > 1:
        return MultivariatePolynomialRing(base, variables, order or "lex")
    return base[variables] if variables else base


@sc.hookimpl
def symcore_exports() -> dict[str, object]:
    return {name: globals()[name] for name in __all__}


@sc.hookimpl
def symcore_spellings() -> list[sc.Spelling]:
    pattern = r"\[(?=[^,;]*(?:,|;(?!sparse\])))([^;]+)(?:;(\w+))?\]"
    return [sc.Spelling(pattern, _adjoin, "R[x,y]", suffix=True)]


@sc.hookimpl
def symcore_operations() -> list[sc.Operation]:
    return [*flattening.OPERATIONS]


@sc.hookimpl
def symcore_algorithms() -> list[sc.Algorithm]:
    return [
        recursive_gcd.recursive,
        heuristic_gcd.heuristic,
        modular_gcd.brown,
        *rationals.ALGORITHMS,
        *flattening.ALGORITHMS,
    ]


@sc.hookimpl
def symcore_sample_rings() -> list[str]:
    return ["GF(7)[u,v]"]
