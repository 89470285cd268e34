"""Dense images of a sparse polynomial at random points, in a field that has enough of them."""

import itertools
import math
import random
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache, reduce
from typing import Any

import symcore as sc
from symcore_polynomials.dense import Vector
from symcore_polynomials.rings import PolynomialRing
from symcore_polynomials.sparse.algebra import SparseAlgebra, Terms
from symcore_polynomials.sparse.exponents import EXPONENTS, Column
from symcore_polynomials.sparse.monomials import greatest

_POINTS_FOR_A_TERM, _FEWEST_POINTS, _CHANCES = 8, 256, 3

ATTEMPTS = 100
"""Of a random algorithm. Each one draws from more points, so that failure gets less likely."""


class UnluckyError(Exception):
    """A random point has turned out to be special."""


class Sampler:
    """The terms of a polynomial, ready for substitutions.

    A variable that a substitution does not name gets the value 1. So first give `scaled` a random
    point, which makes 1 as good as any value.
    """

    def __init__(self, ring: SparseAlgebra, f: Terms) -> None:
        self.ring, self.bulk, self.terms = ring, ring.base.vectors, f
        self.columns, self.values = ring.columns(f)[0], self.bulk.pack(f[2])
        self.degrees = list(map(greatest, self.columns))
        self._powers: dict[tuple[int, Any], Vector] = {}

    def powers(self, index: int, value: Any) -> Vector:
        """Raise a value to each term's exponent of one variable."""
        if (known := self._powers.get((index, value))) is None:
            sc.check_limit("degree", degree := self.degrees[index])
            known = self.bulk.take(self.bulk.powers(value, degree + 1), self.columns[index])
            self._powers[index, value] = known
        return known

    def monomial_values(self, point: Mapping[int, Any]) -> Vector:
        """Return the value of each monomial, where some variables have these values."""
        parts = [self.powers(k, value) for k, value in point.items() if self.degrees[k]]
        if not parts:
            return self.bulk.take([self.ring.base.one], EXPONENTS.bulk.zeros(len(self.values)))
        return reduce(self.bulk.pointwise, parts)

    def scaled(self, point: Sequence[Any]) -> Terms:
        """Return f(c x, d y, ...) for the point (c, d, ...), which consists of units."""
        factors = self.monomial_values(dict(enumerate(point)))
        return self.terms[0], self.terms[1], self.bulk.pointwise(self.values, factors)

    def scale(self, point: Sequence[Any]) -> "Sampler":
        """Put the result of `scaled` in place of the polynomial."""
        self.terms = self.scaled(point)
        self.values = self.terms[2]
        self._powers.clear()
        return self

    def along(self, index: int) -> Vector:
        """Return the polynomial in one variable, with all of its places."""
        sc.check_limit("degree", degree := self.degrees[index])
        return self.bulk.sum_at(self.values, self.columns[index], degree + 1)

    def places(self, strides: Mapping[int, int]) -> Column:
        """Return each term's exponent of t, where some variables are these powers of t."""
        if not strides:
            return EXPONENTS.bulk.zeros(len(self.values))
        return EXPONENTS.bulk.weigh([self.columns[k] for k in strides], [*strides.values()])

    def images(self, strides: Mapping[int, int], point: Mapping[int, Any]) -> Iterator[Vector]:
        """Yield untrimmed polynomials in t, with more variables at the point's powers 0, 1, ..."""
        bulk, places, values = self.bulk, self.places(strides), self.values
        sc.check_limit("degree", degree := sum([self.degrees[k] * strides[k] for k in strides]))
        yield bulk.sum_at(values, places, degree + 1)
        ratios = self.monomial_values(point)
        while True:
            yield bulk.sum_at(values := bulk.pointwise(values, ratios), places, degree + 1)


def random_point(ring: SparseAlgebra, rng: random.Random, size: int = 0) -> list[Any]:
    """Draw a value other than 0 for each variable. In characteristic 0 it is at most `size`."""
    base = ring.base
    if isinstance(base, sc.FiniteField):
        return [base.value_at(rng.randrange(1, base.order)) for _ in ring.names]
    return [base.from_int(rng.randrange(1, base.characteristic or size + 1)) for _ in ring.names]


def out_of_luck(ring: sc.Ring) -> sc.NoAlgorithmError:
    """Build the error for the end of all `ATTEMPTS`, which only a false promise can bring about."""
    return sc.NoAlgorithmError(f"no point is lucky in {ring}: it may have zero divisors")


def in_one_variable(ring: SparseAlgebra) -> str | None:
    """Say why an algorithm for many variables is not for this ring."""
    return "is for many variables" if isinstance(ring, PolynomialRing) else None


def lacks_points(field: sc.Ring) -> str | None:
    """Say why `with_points` may fail."""
    if not isinstance(field, sc.FiniteField) or field.order >= 2**29:
        return None
    return None if sc.can_compute("finite_field", field) else f"needs to extend {field}"


def points_wanted(field: sc.Ring, polynomials: Sequence[Terms], failures: int) -> int:
    """Return how many points to draw from. An extension is dear, so a field gets some chances."""
    terms, degree = min([len(f[1]) for f in polynomials]), max([f[0] for f in polynomials])
    if failures < _CHANCES and (field.order or 0) >= 4 * _POINTS_FOR_A_TERM * (
        math.isqrt(terms) + degree
    ):
        return 0
    return int((_POINTS_FOR_A_TERM * max(terms, degree) + _FEWEST_POINTS) * 1.5**failures)


def with_points(ring: SparseAlgebra, count: int) -> Any:
    """Return the ring over an extension, if it is over a field with fewer elements than `count`."""
    field = ring.base
    if not isinstance(field, sc.FiniteField) or field.order >= min(count, 2**29):
        return ring
    return _extended(ring, math.ceil(math.log(min(count, 2**62), field.order)))


@lru_cache(maxsize=64)
def _extended(ring: SparseAlgebra, degree: int) -> Any:
    return ring.over(sc.dispatch("finite_field", ring.base)(max(degree, 2), sc.fresh_name(ring)))


@lru_cache(maxsize=256)
def kept_over(ring: SparseAlgebra, base: sc.Ring) -> Any:
    """Return the ring over another base, with new names if that has some. Its plans are kept."""
    taken = sc.generator_names(base)
    if taken.isdisjoint(ring.names):
        return ring.over(base)
    free = (name for number in itertools.count() if (name := f"x{number}") not in taken)
    return ring.renamed(base, [*itertools.islice(free, len(ring.names))])


def extend(ring: SparseAlgebra, larger: Any, f: Terms) -> Terms:
    """Carry a polynomial into what `with_points` has returned."""
    if larger is ring:
        return f
    bulk = larger.base.vectors
    if isinstance(ring.base, sc.IntegerLift):
        return f[0], f[1], bulk.from_ints(ring.base.lift_all(f[2]))
    return f[0], f[1], bulk.pack(map(larger.base.constant, f[2]))


def restrict(ring: SparseAlgebra, larger: Any, f: Terms) -> Terms | None:
    """Undo `extend`, or return None."""
    if larger is ring:
        return f
    values = list(map(larger.base.to_constant, f[2]))
    return None if None in values else (f[0], f[1], ring.base.vectors.pack(values))
