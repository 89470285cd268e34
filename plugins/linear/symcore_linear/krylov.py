"""The characteristic polynomial over a field, from Krylov's sequence v, v A, v A^2, ...

The first linear relation among these rows is the polynomial of A on the space that they span. If
that is not the whole space, the other factor is the polynomial of A on the quotient. No luck is
needed, and the work is O(n^3).
"""

from typing import Any

import symcore as sc
import symcore_linear.berkowitz as berkowitz
from symcore_arrays import Echelon, Matrix
from symcore_arrays.costs import entry_bits, entry_costs, time_of
from symcore_arrays.matrix import Vector, complement
from symcore_polynomials import polynomials_over


def _iteration_time(c: sc.Estimator, n: int, count: int, bits: int) -> float:
    costs = entry_costs(c, bits)
    return 2000 + count * n * (costs.call + 100 + costs.scalar + n * costs.step)


@sc.algorithm("krylov", "iteration", sc.Ring, estimate=_iteration_time, cost="O(n^2) a vector")
def iteration(ring: sc.Ring, a: Matrix, start: Vector, count: int) -> Matrix:
    """Multiply by a again and again."""
    bulk, rows = ring.vectors, [start]
    columns = [a.column(j) for j in range(a.columns)]
    while len(rows) < count:
        rows.append(bulk.pack([bulk.dot(rows[-1], column) for column in columns]))
    return Matrix.from_rows(ring, rows[:count], a.columns)


def _cyclic_space(a: Matrix, count: int) -> tuple[Matrix, Vector]:
    """Return a basis of the space of the first unit vector, and its polynomial.

    `count` is a guess at the number of rows that it takes to find a relation.
    """
    ring, n, bulk = a.ring, a.rows, a.ring.vectors
    one = bulk.pack([ring.one])
    while True:
        rows = sc.dispatch("krylov", ring)(a, bulk.resize(one, n), count := min(count, n + 1))
        form = Echelon(*sc.dispatch("echelon", ring)(rows.transposed()))
        if (degree := len(form.pivots)) < count:
            relation = form.tail.take_columns([0])
            if not isinstance(form.pivots, range):
                relation = relation.take_rows(sorted(range(degree), key=form.pivots.__getitem__))
            return rows.take_rows(range(degree)), bulk.concat([(-relation).entries, one])
        count *= 4


def _on_quotient(a: Matrix, basis: Matrix) -> Matrix:
    """Return the action of a modulo some rows, on the unit vectors that are no pivots of theirs."""
    form = Echelon(*sc.dispatch("echelon", a.ring)(basis))
    free = complement(form.pivots, a.columns)
    images = a.take_rows(free)
    return images.take_columns(free) - images.take_columns(form.pivots) @ form.tail


def _time(c: sc.Estimator, n: int, _: int, bits: int) -> float:
    rows = time_of(c, "krylov", n, n, bits=bits * n / 2)
    return 15000 + rows + time_of(c, "echelon", n, n, bits=bits * n / 2)


@sc.algorithm(
    "charpoly",
    "krylov",
    sc.FieldLike,
    invalid_for=lambda ring: None if ring.is_exact else "needs exact arithmetic",
    # Where entries can grow, those of the sequence's minors are n times as long as the result's.
    from_size=lambda ring: None if ring.order is None else 0,
    estimate=_time,
    priority=10,
    cost="O(n^3)",
)
def by_cyclic_spaces(ring: Any, a: Matrix) -> Vector:
    """Split off one cyclic space after another."""
    if ring.is_zero(ring.one):  # no vector spans anything
        return ring.vectors.zeros(a.rows + 1)  # type: ignore[no-any-return]
    factors, count = [], a.rows + 1
    try:
        while a.rows:
            basis, factor = _cyclic_space(a, count)
            a = _on_quotient(a, basis) if basis.rows < a.rows else a.like(0, 0, factor[:0])
            factors.append(factor)
            count = basis.rows + 2
    except sc.NotInvertibleError:  # the ring is no field
        factors.append(berkowitz.charpoly(ring, a))
    if len(factors) == 1:
        return factors[0]
    polynomials = polynomials_over(ring)
    whole = sc.fold_balanced(polynomials.mul, [polynomials.one, *factors])
    return ring.vectors.resize(whole, sum(map(len, factors)) - len(factors) + 1)  # type: ignore[no-any-return]


KRYLOV = sc.Operation(
    "krylov",
    size=lambda _, a, *__: a.rows,
    shape=lambda _, a, _start, count: (a.rows, count, entry_bits(a)),
)
"""(a, v, count): the matrix of the rows v, v a, v a^2, ..."""
ALGORITHMS = (iteration, by_cyclic_spaces)
