"""A polynomial regarded as one in some of its variables, with the others in its coefficients."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from symcore_polynomials import SparseAlgebra
from symcore_polynomials.sparse.algebra import Terms
from symcore_polynomials.sparse.monomials import greatest, weigh


def degrees(ring: SparseAlgebra, a: Terms) -> tuple[int, ...]:
    """Return the degree in each variable; -1 for 0."""
    return tuple(map(greatest, ring.columns(a)[0]))


def along(ring: SparseAlgebra, a: Terms, index: int) -> dict[tuple[int, ...], dict[int, Any]]:
    """Return, for each monomial that is free of one variable, its coefficient in that variable.

    This maps rising exponents to raw values.
    """
    columns, values = ring.columns(a)
    keys = zip(*columns[:index], [0] * len(values), *columns[index + 1 :], strict=True)
    groups: dict[tuple[int, ...], dict[int, Any]] = defaultdict(dict)
    for key, exponent, value in zip(keys, columns[index], values, strict=True):
        groups[key][exponent] = value
    return groups


def collect(ring: SparseAlgebra, a: Terms, indices: Sequence[int]) -> dict[tuple[int, ...], Terms]:
    """Return the coefficient of each monomial in some variables. It is free of those variables."""
    if not indices:
        return {(): a}
    packing = ring.packing(a[0])
    columns = packing.unpack(a[1])
    chosen = [columns[index] for index in indices]
    parts = weigh(chosen, [packing.weights[index] for index in indices])
    groups: dict[tuple[int, ...], tuple[list[int], list[Any]]] = defaultdict(lambda: ([], []))
    for key, monomial, part, value in zip(
        zip(*chosen, strict=True), a[1], parts, a[2], strict=True
    ):
        monomials, values = groups[key]
        monomials.append(monomial - part)
        values.append(value)
    return {key: ring.assemble(a[0], *group) for key, group in groups.items()}
