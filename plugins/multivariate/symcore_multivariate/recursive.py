"""The recursive form: a polynomial in one variable, whose coefficients hold the others."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from symcore_polynomials import SparseAlgebra
from symcore_polynomials.sparse.algebra import Terms
from symcore_polynomials.sparse.monomials import weigh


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
