"""The conditions that these algorithms share."""

from collections.abc import Callable

import symcore as sc
from symcore_polynomials import PolynomialRing


def not_euclidean(ring: sc.Ring) -> str | None:
    """Say why Euclid's algorithm cannot run. Over Zmod(n) it can, until it meets a non-unit."""
    if isinstance(ring, sc.EuclideanDomain) or sc.in_domain(
        ring, sc.Over(PolynomialRing, sc.FieldLike)
    ):
        return None
    return "needs a Euclidean domain"


def lacks(operation: str) -> Callable[[sc.Ring], str | None]:
    """Return the condition that another operation is available in the ring."""
    return lambda ring: None if sc.can_compute(operation, ring) else f"needs {operation}"
