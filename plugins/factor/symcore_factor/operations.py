"""The operations, as users call them."""

from typing import Any

import symcore as sc


def is_irreducible(f: object, *, algorithm: str | sc.Algorithm | None = None) -> bool:
    """Tell whether f is neither 0, nor a unit, nor a product of two non-units of its ring."""
    ring, values, _ = sc.unify(f)
    return bool(sc.dispatch("is_irreducible", ring, algorithm)(*values))


def factor(
    f: object, *, algorithm: str | sc.Algorithm | None = None
) -> tuple[Any, list[tuple[Any, int]]]:
    """Return a constant and the (irreducible factor, multiplicity) pairs whose product is f.

    The factors are in normal form, by rising degree and then by coefficients from the top.
    Over `ZZ` the constant is the content with the sign of f, and is not split into primes.
    """
    return _decompose("factor", f, algorithm)


def square_free_decomposition(
    f: object, *, algorithm: str | sc.Algorithm | None = None
) -> tuple[Any, list[tuple[Any, int]]]:
    """Return what `factor` would, but with one part for each multiplicity, the lowest first."""
    return _decompose("square_free_decomposition", f, algorithm)


def roots(f: object, *, algorithm: str | sc.Algorithm | None = None) -> list[Any]:
    """Return the roots that lie in the ring of coefficients, each once, in rising order."""
    ring, (value,), _ = sc.unify(f)
    find = sc.dispatch("roots", ring, algorithm)
    if ring.is_zero(value):
        raise sc.ArgumentError("everything is a root of 0")
    found = find(value)
    return sc.make_elements(ring.base, found)


def _decompose(
    operation: str, f: object, algorithm: str | sc.Algorithm | None
) -> tuple[Any, list[tuple[Any, int]]]:
    ring, (value,), wrap = sc.unify(f)
    if ring.is_zero(value):
        raise sc.ArgumentError("0 has no factorization")
    constant, factors = sc.dispatch(operation, ring, algorithm)(value)
    wrap_constant = ring.base.element if isinstance(ring, sc.PolynomialAlgebra) else wrap
    return wrap_constant(constant), [(wrap(each), count) for each, count in factors]


OPERATIONS = tuple(
    sc.Operation(each.__name__, function=each, arguments=("element",), exact=True)
    for each in (factor, is_irreducible, roots, square_free_decomposition)
)
