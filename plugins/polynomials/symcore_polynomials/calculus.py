"""Derivatives and composition."""

from typing import Any

import symcore as sc
from symcore_polynomials.dense import DensePolynomialRing, Vector
from symcore_polynomials.rings import PolynomialRing


def derivative(
    f: object, variable: object = None, *, algorithm: str | sc.Algorithm | None = None
) -> Any:
    """Return the formal derivative. Among many variables, give one by name or as a generator."""
    ring, (value,), wrap = sc.unify(f)
    differentiate = sc.dispatch("derivative", ring, algorithm)
    if not getattr(ring, "names", ()):
        return wrap(differentiate(value))
    index = variable_index(ring, variable)
    return wrap(differentiate(value, index) if index else differentiate(value))


def variable_index(ring: sc.Algebra, variable: object) -> int:
    """Return the place of a variable, given by name or as a generator. None means the only one."""
    if variable is None and len(ring.names) == 1:
        return 0
    if isinstance(variable, sc.Element) and variable.ring == ring and variable in ring.gens:
        return ring.gens.index(variable)  # over the floats, its text is not its name
    name = str(variable) if isinstance(variable, sc.Element) else variable
    if not isinstance(name, str):
        raise sc.ArgumentError(f"name a variable of {ring}, by text or as a generator")
    if name not in ring.names:
        hint = sc.suggest(name, ring.names)
        raise sc.ArgumentError(f"{sc.shorten(name)!r} is not a variable of {ring}. {hint}")
    return ring.names.index(name)


def compose(outer: object, inner: object, *, algorithm: str | sc.Algorithm | None = None) -> Any:
    """Return outer(inner), for two polynomials, series or rational functions of one ring."""
    return sc.compute("compose", outer, inner, algorithm=algorithm)


@sc.algorithm("derivative", "schoolbook", DensePolynomialRing, cost="n multiplications")
def _derivative(ring: DensePolynomialRing, a: Vector) -> Vector:
    bulk = ring.bulk
    return bulk.trim(bulk.pointwise(a[1:], bulk.from_ints(range(1, len(a)))))


@sc.algorithm("compose", "evaluation", PolynomialRing, cost="one evaluation at a polynomial")
def _compose(ring: PolynomialRing, outer: Any, inner: Any) -> Any:
    return ring.element(outer)(ring.element(inner)).value


OPERATIONS = (
    sc.Operation("derivative", function=derivative),
    sc.Operation("compose", function=compose),
)
ALGORITHMS = (_derivative, _compose)
