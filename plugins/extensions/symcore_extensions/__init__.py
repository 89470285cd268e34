"""Quotient rings, field extensions, the Gaussian integers and fields of fractions."""

import symcore as sc
from symcore_extensions import (
    chosen_modulus,
    constructors,
    gaussian,
    kronecker,
    modular_inverse,
    packed,
    rational_functions,
    spellings,
)
from symcore_extensions.constructors import FractionField, QuadraticField, extension, quotient
from symcore_extensions.element import Residue
from symcore_extensions.fraction_field import Fractions
from symcore_extensions.quotient_ring import QuotientRing
from symcore_extensions.ratio import Ratio
from symcore_extensions.rational_functions import partial_fractions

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


@sc.hookimpl
def symcore_exports() -> dict[str, object]:
    return {
        "FractionField": FractionField,
        "QuadraticField": QuadraticField,
        "extension": extension,
        "partial_fractions": partial_fractions,
        "quotient": quotient,
    }


@sc.hookimpl
def symcore_author_exports() -> dict[str, object]:
    return {"QuotientRing": QuotientRing}


@sc.hookimpl
def symcore_spellings() -> list[sc.Spelling]:
    return spellings.spellings()


@sc.hookimpl
def symcore_operations() -> list[sc.Operation]:
    return list(rational_functions.OPERATIONS)


@sc.hookimpl
def symcore_algorithms() -> list[sc.Algorithm]:
    return [
        chosen_modulus.finite_field,
        constructors.finite_field,
        constructors.relative_field,
        gaussian.is_irreducible,
        gaussian.factor,
        gaussian.gcd,
        kronecker.multiply,
        modular_inverse.inverse_mod,
        *rational_functions.ALGORITHMS,
    ]


@sc.hookimpl
def symcore_vector_forms() -> list[sc.VectorForm]:
    return [
        sc.VectorForm(QuotientRing, packed.packed_vectors, priority=-1),
        sc.VectorForm(Fractions, Fractions.packed_vectors, priority=-1),
    ]


@sc.hookimpl
def symcore_sample_rings() -> list[str]:
    return ["GF(2^8)", "GF(3^2)", "GF(65537^3)", "ZZ[i]", "QQ(sqrt(2))", "Zmod(4)[w]/(w^3 + w + 1)"]
