"""A complete symcore plugin: one domain, one algorithm and one new operation."""

import symcore as sc
from symcore_eisenstein.product import three_products
from symcore_eisenstein.ring import EisensteinIntegers
from symcore_eisenstein.totient import TOTIENT, by_counting, totient

Eisenstein = EisensteinIntegers()


@sc.hookimpl
def symcore_exports() -> dict[str, object]:
    """Make these `sc.NAME`. An exported ring is also known to `sc.ring` by its name."""
    return {"Eisenstein": Eisenstein, "totient": totient}


@sc.hookimpl
def symcore_operations() -> list[sc.Operation]:
    """Declare the operation, which `symcore eval` then has too."""
    return [TOTIENT]


@sc.hookimpl
def symcore_algorithms() -> list[sc.Algorithm]:
    """Offer the algorithms to dispatch."""
    return [three_products, by_counting]
