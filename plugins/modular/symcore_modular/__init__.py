"""The rings `Zmod(n)` and the fields `GF(q)`."""

import symcore as sc
from symcore_modular.fields import FINITE_FIELD, GF, WITH_MODULUS, PrimeField
from symcore_modular.residues import IntegerMod, Zmod
from symcore_modular.vectors import ResidueVectors

__all__ = ["GF", "IntegerMod", "PrimeField", "Zmod"]


def _zmod(*texts: str | None) -> Zmod:
    return Zmod(sc.parse_integer(next(filter(None, texts))))


def _field(order: str | None, degree: str | None, name: str | None, short: str | None) -> object:
    return GF(
        sc.parse_integer(order or short or ""), sc.parse_integer(degree or "1"), name=name or "a"
    )


@sc.hookimpl
def symcore_exports() -> dict[str, object]:
    return {"GF": GF, "Zmod": Zmod}


@sc.hookimpl
def symcore_author_exports() -> dict[str, object]:
    return {"PrimeField": PrimeField}


@sc.hookimpl
def symcore_spellings() -> list[sc.Spelling]:
    number = r"([0-9]+(?:\^[0-9]+|[⁰¹²³⁴⁵⁶⁷⁸⁹]+)?|\{[^{}]+\})"
    quotient = rf"ZZ?/({number[1:-1]}|\(.+\))(?:ZZ?)?"
    zmod = rf"(?:Zmod|Integers|ZZ?/)\((.+)\)|{quotient}|(?:ZZ?_?|Zmod){number}"
    arguments = r"\(([^,]+)(?:,([0-9]+))?(?:,([^\W\d]\w*))?\)"
    field = rf"(?:GF|FF?|FiniteField){arguments}|(?:GF|FF?)_?{number}"
    return [
        sc.Spelling(f"(?i){zmod}", _zmod, "Zmod(12)"),
        sc.Spelling(f"(?i){field}", _field, "GF(7)"),
    ]


@sc.hookimpl
def symcore_vector_forms() -> list[sc.VectorForm]:
    return [sc.VectorForm(Zmod, ResidueVectors, priority=-2)]


@sc.hookimpl
def symcore_operations() -> list[sc.Operation]:
    return [FINITE_FIELD, WITH_MODULUS]


@sc.hookimpl
def symcore_sample_rings() -> list[str]:
    return ["GF(2)", "GF(3)", "Zmod(12)", "GF(998244353)", "Zmod(2^64)", "GF(2^127-1)"]
