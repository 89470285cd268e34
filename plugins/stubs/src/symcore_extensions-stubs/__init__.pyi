# Written by plugins/stubs/generate.py; do not edit.
# mypy: disable-error-code="overload-overlap"

from symcore.edge.element import AnyElement
from symcore.hints import AnyRing
from symcore.hints import Extension
from symcore_integers import Rational
from symcore_polynomials import Polynomial
from typing import Any
from typing import TypeVar
from typing import overload
import symcore as sc

from symcore_extensions.element import Residue as Residue
from symcore_extensions.quotient_ring import QuotientRing as QuotientRing
from symcore_extensions.ratio import Ratio as Ratio

__all__ = [
    "FractionField",
    "QuadraticField",
    "QuotientRing",
    "Ratio",
    "Residue",
    "extension",
    "partial_fractions",
    "quotient",
]

_C = TypeVar("_C")

def FractionField(domain: sc.Ring) -> AnyRing:
    """Return the field of fractions of a gcd domain. Those of ZZ and ZZ[i] are QQ and QQ(i)."""

def QuadraticField(d: int) -> Extension[Rational]:
    """Return QQ(sqrt(d)), for an integer d that is no square. For -1 the generator is `i`."""

@overload
def extension(modulus: AnyElement) -> Extension[AnyElement]:
    """Return the field K[x]/(modulus), for an irreducible polynomial over a field K."""
@overload
def extension(modulus: Polynomial[_C]) -> Extension[_C]: ...
@overload
def extension(modulus: object) -> Any: ...

def partial_fractions(r: object, *, algorithm: str | sc.Algorithm | None=None) -> tuple[AnyElement, list[tuple[AnyElement, AnyElement, int]]]:
    """Return a polynomial and the triples (a, p, k) for which r is it plus all the a / p^k.

    Each p is monic and irreducible, in the order of `factor`, and each a is shorter than its p and
    not 0. All are polynomials over the field of fractions of r's coefficients."""

@overload
def quotient(modulus: AnyElement) -> QuotientRing[AnyElement]:
    """Return the ring R[x]/(modulus), for a polynomial whose leading coefficient is a unit."""
@overload
def quotient(modulus: Polynomial[_C]) -> QuotientRing[_C]: ...
@overload
def quotient(modulus: object) -> Any: ...
