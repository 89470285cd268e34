# Written by plugins/stubs/generate.py; do not edit.
# mypy: disable-error-code="overload-overlap"

from symcore.hints import AnyFiniteField
from symcore.hints import Degree
from symcore.hints import FiniteExtension
from symcore.hints import Prime
from symcore.hints import PrimePower
from typing import Literal
from typing import overload

from symcore_modular.fields import PrimeField as PrimeField
from symcore_modular.residues import IntegerMod as IntegerMod
from symcore_modular.residues import Zmod as Zmod

__all__ = [
    "GF",
    "IntegerMod",
    "PrimeField",
    "Zmod",
]

@overload
def GF(order: Prime, degree: Literal[1]=1, *, name: str='a', modulus: object=None) -> PrimeField:
    """Return the field with order^degree elements. `name` is its generator, if it needs one.

    `modulus` replaces the default one. It is a polynomial, its text or its coefficients, an integer
    whose digits in base p are the coefficients (0x11D), or "conway"."""
@overload
def GF(order: PrimePower, degree: int=1, *, name: str='a', modulus: object=None) -> FiniteExtension: ...
@overload
def GF(order: int, degree: Degree, *, name: str='a', modulus: object=None) -> FiniteExtension: ...
@overload
def GF(order: int, degree: int=1, *, name: str='a', modulus: object=None) -> AnyFiniteField: ...
