"""Reversing a polynomial's coefficients, and cutting them off."""

from typing import Any

import symcore as sc
from symcore_polynomials.dense import DensePolynomialRing, Vector
from symcore_polynomials.rings import PolynomialRing


def reverse(
    f: object, degree: int | None = None, *, algorithm: str | sc.Algorithm | None = None
) -> Any:
    """Return x^degree * f(1/x). The degree is that of f, unless a higher one is given."""
    ring, (value,), wrap = sc.unify(f)
    run = sc.dispatch("reverse", ring, algorithm)
    if not isinstance(ring, PolynomialRing):
        raise sc.CoercionError("reverse needs a polynomial in one variable")
    own = ring.degree(value)
    degree = own if degree is None else sc.as_integer(degree, "the degree", minimum=own)
    return wrap(run(value, degree))


def truncate(f: object, length: int, *, algorithm: str | sc.Algorithm | None = None) -> Any:
    """Return f modulo x^length."""
    ring, (value,), wrap = sc.unify(f)
    length = sc.as_integer(length, "a length", minimum=0)
    return wrap(sc.dispatch("truncate", ring, algorithm)(value, length))


def _is_dense(ring: sc.Ring) -> str | None:
    return "is for the sparse form" if isinstance(ring, DensePolynomialRing) else None


@sc.algorithm("reverse", "slice", DensePolynomialRing, cost="O(n)")
def _reverse(ring: DensePolynomialRing, f: Vector, degree: int) -> Vector:
    sc.check_limit("degree", degree)
    return ring.shift(ring.bulk.trim(ring.bulk.reverse(f)), degree - ring.degree(f))


@sc.algorithm("reverse", "terms", PolynomialRing, invalid_for=_is_dense, cost="O(t)")
def _reverse_terms(ring: PolynomialRing, f: Any, degree: int) -> Any:
    return ring.from_terms({(degree - k,): c for (k,), c in ring.terms(f)})


@sc.algorithm("truncate", "slice", DensePolynomialRing, cost="O(n)")
def _truncate(ring: DensePolynomialRing, f: Vector, length: int) -> Vector:
    return ring.bulk.trim(f[:length])


@sc.algorithm("truncate", "terms", PolynomialRing, invalid_for=_is_dense, cost="O(t)")
def _truncate_terms(ring: PolynomialRing, f: Any, length: int) -> Any:
    return ring.from_terms({key: c for key, c in ring.terms(f) if key[0] < length})


OPERATIONS = (
    sc.Operation("reverse", function=reverse, arguments=("element", "integer")),
    sc.Operation("truncate", function=truncate, arguments=("element", "integer")),
)
ALGORITHMS = (_reverse, _reverse_terms, _truncate, _truncate_terms)
