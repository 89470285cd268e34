"""The sum by merging, and the product that gathers like terms in a hash table.

The table holds the whole result unsorted, where a heap holds one term for each row. In Python it
is several times as fast, as each pair of terms costs one look-up.
"""

from typing import Any

import symcore as sc
from symcore_polynomials.sparse.algebra import ZERO, SparseAlgebra, Terms

_SHORT = 1 << 4096  # Python's own product is as good as any below this
_COST = "n m multiplications, and a sort"

add = sc.Algorithm("add", "merge", SparseAlgebra, SparseAlgebra.add, cost="O(n + m)")
derivative = sc.Algorithm(
    "derivative", "schoolbook", SparseAlgebra, SparseAlgebra.derivative, cost="n multiplications"
)


def multiply(ring: SparseAlgebra, a: Terms, b: Terms) -> Terms:
    """Add each product of two terms to the entry for its monomial."""
    if not a[1] or not b[1]:
        return ZERO
    degree, add, mul = a[0] + b[0], ring.base.add, ring.base.mul
    row = list(zip(ring.monomials(b, degree), b[2], strict=True))
    table: dict[int, Any] = {}
    for m, x in zip(ring.monomials(a, degree), a[2], strict=True):
        for n, y in row:
            key = m + n
            table[key] = add(table[key], mul(x, y)) if key in table else mul(x, y)
    monomials = sorted(table)
    return ring.unless_cancelled(degree, monomials, [table[key] for key in monomials])


def multiply_lifted(ring: Any, a: Terms, b: Terms) -> Terms:
    """Do the same on plain integers, and reduce each sum only once."""
    if not a[1] or not b[1]:
        return ZERO
    base, degree = ring.base, a[0] + b[0]
    xs, ys = base.lift_all(a[2]), base.lift_all(b[2])
    if abs(xs[-1]) > _SHORT < abs(ys[-1]):
        return multiply(ring, a, b)
    row = list(zip(ring.monomials(b, degree), ys, strict=True))
    table: dict[int, int] = {}
    for m, x in zip(ring.monomials(a, degree), xs, strict=True):
        for n, y in row:
            key = m + n
            if key in table:
                table[key] += x * y
            else:
                table[key] = x * y
    monomials = sorted(table)
    values = base.vectors.from_ints(list(map(table.__getitem__, monomials)))
    return ring.unless_cancelled(degree, monomials, values)  # type: ignore[no-any-return]


ALGORITHMS = (
    add,
    derivative,
    sc.Algorithm("mul", "hash-table", SparseAlgebra, multiply, priority=10, cost=_COST),
    sc.Algorithm(
        "mul",
        "hash-table",
        sc.Over(SparseAlgebra, sc.IntegerLift),
        multiply_lifted,
        priority=11,
        cost=_COST,
    ),
)
