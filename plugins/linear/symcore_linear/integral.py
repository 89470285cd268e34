"""Products made in another ring: of fractions by their numerators, of residues by lifts."""

from typing import Any

import symcore as sc
from symcore_arrays import Matrix
from symcore_arrays.costs import entry_costs, time_of
from symcore_arrays.matrix import repeated
from symcore_integers import ZZ
from symcore_linear.domains import cleared_rows, is_fractions


def _numerators_time(c: sc.Estimator, m: int, k: int, n: int, bits: int) -> float:
    ring: Any = c.ring
    costs = entry_costs(c, bits)
    clearing = 10000 + (m + n) * costs.call / 2 + (k * (m + n) + m * n) * 2 * costs.scale
    return clearing + time_of(c.within(ring.ground), "matmul", m, k, n, bits=bits)


@sc.algorithm(
    "matmul",
    "numerators",
    sc.ModularImages,
    invalid_for=lambda ring: None if is_fractions(ring) else "is for fractions",
    estimate=_numerators_time,
    priority=35,
    cost="one product of numerators",
)
def by_numerators(ring: Any, a: Matrix, b: Matrix) -> Matrix:
    """Give each row of a a denominator, and each column of b."""
    ground, bulk = ring.ground, ring.vectors
    if not (isinstance(a.entries, tuple) or isinstance(b.entries, tuple)):  # packed over one each
        (x, first), (y, second) = ring.coordinates(a.entries), ring.coordinates(b.entries)
        top = a.with_entries(x, ground) @ b.with_entries(y, ground)
        return top.with_entries(ring.from_coordinates(top.entries, ground.mul(first, second)), ring)
    turned = b.transposed()
    (x, by_row), (y, by_column) = cleared_rows(a), cleared_rows(turned)
    top = a.with_entries(x, ground) @ turned.with_entries(y, ground).transposed()
    rows = [ring.from_coordinates(top.row(i), each) for i, each in enumerate(by_row)]
    entries = bulk.concat(rows)
    if any(each != ground.one for each in by_column):
        one = ground.vectors.pack([ground.one])
        shares = bulk.pack([ring.from_coordinates(one, each)[0] for each in by_column])
        entries = bulk.pointwise(entries, repeated(ring, shares, a.rows))
    return top.with_entries(entries, ring)


def _lifted_time(c: sc.Estimator, m: int, k: int, n: int, _: int) -> float:
    bits, costs = int(c.ring.characteristic).bit_length(), entry_costs(c, 1)
    moving = 3000 + k * (m + n) * (30 + bits / 8) + m * n * (30 + 2 * costs.scale)
    return moving + time_of(c.within(ZZ), "matmul", m, k, n, bits=bits)


@sc.algorithm(
    "matmul",
    "lifted",
    sc.IntegerLift,
    invalid_for=lambda ring: None if ring.characteristic else "is for residues",
    from_size=lambda ring: 2 if ring.characteristic >> 64 else None,  # images have shorter moduli
    estimate=_lifted_time,
    priority=20,
    cost="one product over ZZ",
)
def by_lifts(ring: sc.IntegerLift, a: Matrix, b: Matrix) -> Matrix:
    """Multiply over the integers, and reduce each entry once."""
    x, y = (m.with_entries(ZZ.vectors.from_ints(ring.lift_all(m.entries)), ZZ) for m in (a, b))
    return a.like(a.rows, b.columns, ring.vectors.from_ints((x @ y).entries))


ALGORITHMS = (by_numerators, by_lifts)
