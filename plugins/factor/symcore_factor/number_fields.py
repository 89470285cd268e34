"""Factors and roots over a number field, from those modulo a prime ideal of degree 1.

Modulo its powers the coefficients are plain residues, so lifting and recombination are as over ZZ.
Unlike Trager's norm, the polynomial keeps its degree. A tower is taken in one piece.
"""

from collections.abc import Iterator, Sequence
from typing import Any

import symcore as sc
from symcore_factor.ideals import Ideal, basis_residues, order_of, window_for
from symcore_factor.local_factors import reductions
from symcore_factor.recombination import irreducibles, linear_factors
from symcore_factor.results import Factorization, in_order, rank
from symcore_factor.subjects import SHORT, Subject, Window
from symcore_integers import ZZ
from symcore_polynomials import DensePolynomialRing
from symcore_polynomials.dense import Vector

_DOMAIN = sc.Over(DensePolynomialRing, sc.ModularImages)


class OverNumberField(Subject):
    """A monic polynomial. Its numerators are the algebraic integers, and a place is an ideal."""

    def __init__(self, ring: Any, f: Vector) -> None:
        self.ring, self.f, self.order, k = ring, f, order_of(ring.base), ring.base.rank
        flat, self.lead = ring.base.coordinates(f)
        self.columns = [flat[j::k] for j in range(k)]
        pairs = zip(self.columns, self.order.sizes, strict=True)
        terms = [[abs(c) << size for c in column] for column, size in pairs]
        self.sizes = [sum(each).bit_length() for each in zip(*terms, strict=True)]

    def places(self) -> Iterator[tuple[DensePolynomialRing, Ideal]]:
        return self.order.ideals(short=len(self.f) <= SHORT)

    def residues(self, place: Ideal, exponent: int) -> Vector:
        weights = basis_residues(self.order, place, exponent)
        return ZZ.vectors.balanced_sum(self.columns, weights, place[0] ** exponent)  # type: ignore[attr-defined,no-any-return]

    def window(self, place: Ideal, size: int) -> tuple[int, Window]:
        return window_for(self.order, place, size)

    def factor_from(self, window: Window, remainders: Sequence[Vector]) -> Vector:
        (in_basis, denominator), bulk, field = window.way_back, ZZ.vectors, self.order.field
        columns = [bulk.overlap_add(list(map(bulk.scale, remainders, row)), 0) for row in in_basis]
        flat = bulk.interleave([bulk.resize(each, len(remainders[0])) for each in columns])
        return self.ring.bulk.trim(field.from_coordinates(flat, denominator * self.lead))


def _no_number_field(ring: Any) -> str | None:
    field = ring.base
    is_one = isinstance(ring.base, sc.Field) and field.ground.is_integers and field.rank > 1
    return None if is_one else "needs a number field"


def _parts(ring: DensePolynomialRing, f: Vector) -> Iterator[tuple[Subject | None, Any, int]]:
    """Yield the square-free parts, each with a reduction or None, and a multiplicity. None is x."""
    if len(f) > 1 and not ring.base.is_zero(f[0]):
        whole = OverNumberField(ring, f if f[-1] == ring.base.one else ring.normalize(f))
        if first := next(reductions(whole)):  # one square-free image spares the decomposition
            yield whole, first, 1
            return
    for part, times in sc.dispatch("square_free_decomposition", ring)(f)[1]:
        if has_x := ring.base.is_zero(part[0]):
            yield None, None, times
        if len(part) > 1 + has_x:
            yield OverNumberField(ring, part[has_x:]), None, times


@sc.algorithm(
    "factor",
    "belabas",
    _DOMAIN,
    invalid_for=_no_number_field,
    priority=20,
    cost="polynomial in both degrees and the bits",
)
def _factor(ring: DensePolynomialRing, f: Vector) -> Factorization:
    factors = [
        (g, times)
        for part, first, times in _parts(ring, f)
        for g in (irreducibles(part, first, lattice=True) if part else [ring.shift(ring.one, 1)])
    ]
    return f[-1], in_order(ring, factors)


@sc.algorithm(
    "roots",
    "belabas",
    _DOMAIN,
    invalid_for=_no_number_field,
    priority=10,
    cost="one lifting of the roots",
)
def _roots(ring: DensePolynomialRing, f: Vector) -> list[Any]:
    field, roots = ring.base, []
    for part, _, _ in _parts(ring, f):
        roots += [field.neg(g[0]) for g in linear_factors(part)] if part else [field.zero]
    return sorted(roots, key=lambda root: rank(field, root))


ALGORITHMS = (_factor, _roots)
