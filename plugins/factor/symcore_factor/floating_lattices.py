"""LLL in the manner of L²: the basis is exact, and its Gram-Schmidt vectors are floating-point.

Doubles can reduce only some 30 bits at a time. So the long last column is scaled down, and let in
bit by bit. Rounding can spoil the reduction, but not the lattice: every step on the rows is exact,
and a row is dropped only on a proved bound. Where doubles give out, the exact form takes over.

Two base cases take exact columns of words, and further columns of floats:
`lll_step` gives the new exact columns and the rows of the transformation, or None if it fails;
`gram_schmidt_floors` gives a proved lower bound on each |b*|^2, for floats rounded to nearest.
"""

from typing import Any

import symcore as sc
from symcore_factor.lattices import Columns, de_weger
from symcore_integers import ZZ, IntegerRing

_STEP_BITS = 24  # by which the last column may outweigh the others
_WORD_BITS = 24  # which leaves a double room for a step
_FLOAT_BITS = 200  # columns that are longer are all scaled down alike


def _lacks_base_cases(_: IntegerRing) -> str | None:
    return None if sc.can_compute("lll_step", ZZ) else "needs a compiled base case"


@sc.algorithm(
    "short_sublattice",
    "floating-point",
    IntegerRing,
    invalid_for=_lacks_base_cases,
    from_size=3,
    priority=10,
    cost="O(n^4 b) floating-point steps",
)
def floating(ring: Any, columns: Columns, bound: int | None) -> Columns:
    """Lower the shift of the last column to 0. Each scaled lattice has the same short vectors."""
    bulk, columns = ring.vectors, list(map(ring.vectors.pack, columns))
    shift, is_cut = bulk.height(columns[-1]) + 1, bound is None
    height = max(map(bulk.height, columns[:-1]), default=0)
    while shift:
        excess, common = bulk.height(columns[-1]) - height, max(height - _FLOAT_BITS, 0)
        shift = max(min(excess - _STEP_BITS, shift - _STEP_BITS // 2), 0)
        if excess - shift > _FLOAT_BITS:
            break
        found = sc.dispatch("lll_step", ring)(*_for_doubles(columns, height, shift, common))
        if found is None:
            break
        words, rows = found
        columns = words + [bulk.pack([bulk.dot(r, c) for r in rows]) for c in columns[len(words) :]]
        height = max(map(bulk.height, columns[:-1]), default=0)
        if bound is not None and (is_cut := height <= _FLOAT_BITS):
            floors = sc.dispatch("gram_schmidt_floors", ring)(
                *_for_doubles(columns, height, shift, 0)
            )
            count = max((i + 1 for i, floor in enumerate(floors) if not floor > bound), default=1)
            columns, is_cut = [each[:count] for each in columns], floors[count - 1] > 0
    else:
        if is_cut:
            return columns
    return de_weger.run(ring, columns, bound)  # type: ignore[no-any-return]


def _for_doubles(columns: Columns, height: int, shift: int, common: int) -> tuple[Any, Any]:
    """Return the columns that stay words, and the others as floats, all divided by 2^common."""
    words = columns[:-1] if height <= _WORD_BITS else []
    units = [(each, 1 << common) for each in columns[len(words) : -1]]
    units.append((columns[-1], 1 << common + shift))
    return words, [[entry / unit for entry in column] for column, unit in units]


OPERATIONS = tuple(
    sc.Operation(name, size=lambda _, _exact, reals: len(reals[0]))
    for name in ("lll_step", "gram_schmidt_floors")
)
ALGORITHMS = (floating,)
