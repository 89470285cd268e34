"""The rings `Zmod(n)` and the fields `GF(q)`."""

import symcore as sc
from symcore_modular.fields import FINITE_FIELD, GF, PrimeField
from symcore_modular.residues import Zmod

__all__ = ["GF", "PrimeField", "Zmod"]


def _zmod(*texts: str | None) -> Zmod:
    return Zmod(sc.parse_integer(next(filter(None, texts))))


def _field(order: str | None, degree: str | None, name: str | None, short: str | None) -> sc.Ring:
    return GF(
        sc.parse_integer(order or short or ""), sc.parse_integer(degree or "1"), name=name or "a"
    )


@sc.hookimpl
def symcore_exports() -> dict[str, object]:
    return {name: globals()[name] for name in __all__}


@sc.hookimpl
def symcore_spellings() -> list[sc.Spelling]:
    number = r"([0-9]+(?:\^[0-9]+|[⁰¹²³⁴⁵⁶⁷⁸⁹]+)?|\{[^{}]+\})"
    zmod = rf"(?:Zmod|Integers|ZZ?/)\((.+)\)|ZZ?/({number[1:-1]}|\(.+\))(?:ZZ?)?|(?:ZZ?_?|Zmod){number}"
    field = (
        rf"(?:GF|FF?|FiniteField)\(([^,]+)(?:,([0-9]+))?(?:,([^\W\d]\w*))?\)|(?:GF|FF?)_?{number}"
    )
    return [
        sc.Spelling(f"(?i){zmod}", _zmod, "Zmod(12)"),
        sc.Spelling(f"(?i){field}", _field, "GF(7)"),
    ]


@sc.hookimpl
def symcore_operations() -> list[sc.Operation]:
    return [FINITE_FIELD]
