"""Finite fields."""

import math
from functools import lru_cache
from typing import Any

import attrs

import symcore as sc
from symcore_integers import ZZ, prime_power
from symcore_modular.residues import IntegerMod, Zmod

_prime_power = lru_cache(maxsize=4096)(prime_power)


@attrs.frozen(repr=False)
class PrimeField(Zmod, sc.FiniteField[int, IntegerMod]):
    """The integers modulo a prime."""

    def __attrs_post_init__(self) -> None:
        if _factor_order(self.modulus)[1] != 1:
            raise sc.ArgumentError(f"{ZZ.describe(self.modulus)} is not a prime")

    def pow(self, a: int, n: int, /) -> int:
        return super().pow(a, n % (self.modulus - 1) if a and n > self.modulus else n)

    def root_of_unity(self, order: int, /) -> int | None:
        return sc.FiniteField.root_of_unity(self, order)

    def __repr__(self) -> str:
        return f"GF({sc.format_integer(self.modulus)})"

    def __reduce__(self) -> tuple[Any, ...]:
        return sc.pickled_as("PrimeField", self.modulus)


def GF(order: int, degree: int = 1, *, name: str = "a", modulus: object = None) -> Any:  # noqa: N802
    """Return the field with order^degree elements. `name` is its generator, if it needs one.

    `modulus` replaces the default one. It is a polynomial, its text or its coefficients, an integer
    whose digits in base p are the coefficients (0x11D), or "conway".
    """
    prime, exponent = _factor_order(sc.as_integer(order, "the order of a field"))
    exponent *= sc.as_integer(degree, "the degree of a field", minimum=1)
    if exponent == 1 and modulus is None:
        return PrimeField(prime)
    sc.check_limit("modulus_bits", min(exponent, 2**99) * math.log2(prime))
    if modulus is None:
        return sc.dispatch("finite_field", PrimeField(prime))(exponent, name)
    return sc.dispatch("finite_field_with_modulus", PrimeField(prime))(exponent, name, modulus)


def _factor_order(order: int) -> tuple[int, int]:
    sc.check_limit("modulus_bits", (order - 1).bit_length())
    found = _prime_power(order)
    if found is None:
        shown = ZZ.describe(order)
        hint = f"; for the integers modulo {shown}, use Zmod" if order > 0 else ""
        raise sc.ArgumentError(f"no field has {shown} elements, as that is no prime power{hint}")
    return found


FINITE_FIELD = sc.Operation("finite_field", size=lambda _, degree, _name: degree)
"""(degree, name): the default extension of a prime field."""
WITH_MODULUS = sc.Operation("finite_field_with_modulus", size=lambda _, degree, *_rest: degree)
"""(degree, name, modulus): the extension by what a user gave to `GF`."""
