"""The integers `ZZ`, the rationals `QQ`, and primality."""

from fractions import Fraction

import symcore as sc
from symcore_integers import decimal_text, primality, python_int, words
from symcore_integers.integers import ZZ, Integer, IntegerRing
from symcore_integers.primality import is_prime, next_prime, prime_power
from symcore_integers.rationals import QQ, Rational, RationalField, packed_rationals
from symcore_integers.vectors import IntegerVectors

__all__ = [
    "QQ",
    "ZZ",
    "Integer",
    "IntegerRing",
    "Rational",
    "RationalField",
    "is_prime",
    "next_prime",
    "prime_power",
]


@sc.hookimpl
def symcore_exports() -> dict[str, object]:
    return {name: globals()[name] for name in ("QQ", "ZZ", "is_prime", "next_prime", "prime_power")}


@sc.hookimpl
def symcore_author_exports() -> dict[str, object]:
    return {"IntegerRing": IntegerRing, "RationalField": RationalField}


@sc.hookimpl
def symcore_number_rings() -> dict[type, object]:
    return {int: ZZ, Fraction: QQ}


@sc.hookimpl
def symcore_spellings() -> list[sc.Spelling]:
    return [sc.Spelling("(?i)ZZ?", lambda: ZZ, "ZZ"), sc.Spelling("(?i)QQ?", lambda: QQ, "QQ")]


@sc.hookimpl
def symcore_vector_forms() -> list[sc.VectorForm]:
    return [
        sc.VectorForm(IntegerRing, IntegerVectors, priority=-2),
        sc.VectorForm(RationalField, packed_rationals, priority=-2),
    ]


@sc.hookimpl
def symcore_operations() -> list[sc.Operation]:
    return [*decimal_text.OPERATIONS, *primality.OPERATIONS]


@sc.hookimpl
def symcore_algorithms() -> list[sc.Algorithm]:
    return [
        *python_int.ALGORITHMS,
        *words.ALGORITHMS,
        *decimal_text.ALGORITHMS,
        *primality.ALGORITHMS,
    ]


@sc.hookimpl
def symcore_sample_rings() -> list[str]:
    return ["ZZ", "QQ"]
