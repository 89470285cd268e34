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
def GF(order: Prime, degree: Literal[1]=1, *, name: str='a') -> PrimeField:
    """Return the field with order^degree elements. `name` is its generator, if it needs one."""
@overload
def GF(order: PrimePower, degree: int=1, *, name: str='a') -> FiniteExtension: ...
@overload
def GF(order: int, degree: Degree, *, name: str='a') -> FiniteExtension: ...
@overload
def GF(order: int, degree: int=1, *, name: str='a') -> AnyFiniteField: ...
