"""Zippel's interpolation, which adds one variable y to a polynomial that is known at y = 1.

If 1 is no special value, the known terms are all that occur with any power of y. Take images that
are dense in y and in some main variables, with the others at the powers of a point. Each place in
the k-th image then holds the sum of c v^k, over the known terms that fall there, where c is the
coefficient that is sought and v the value of the term's monomial. That is a transposed Vandermonde
system. So there are only as many images as terms that share a place.
"""

import random
from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any

import symcore as sc
from symcore_polynomials.dense import Vector, polynomials_over
from symcore_polynomials.sparse.algebra import Terms
from symcore_polynomials.sparse.exponents import EXPONENTS
from symcore_polynomials.sparse.samples import Sampler, UnluckyError, random_point

_SELDOM, _DRAWS = 100, 8


class Skeleton:
    """The known terms, grouped by their places. It takes `count` images to tell them apart."""

    def __init__(
        self, known: Sampler, strides: Mapping[int, int], point: Mapping[int, Any]
    ) -> None:
        self.known, self.point, self.places = known, point, known.places(strides)
        self.groups: dict[int, list[int]] = defaultdict(list)
        for term, place in enumerate(self.places):
            self.groups[place].append(term)
        self.count = max(map(len, self.groups.values()))

    def is_separated(self) -> bool:
        """Tell whether the monomials that share a place have different values at the point."""
        is_seldom = (self.known.ring.base.order or 0) > _SELDOM * len(self.places) * self.count
        if self.count == 1 or is_seldom:  # `interpolate` would notice too
            return True
        nodes = self.known.monomial_values(self.point)
        return len(set(zip(self.places, nodes, strict=True))) == len(nodes)

    def interpolate(self, images: Sequence[Vector], index: int, stride: int) -> Terms:
        """Return the polynomial with these images, in which the new variable has a stride."""
        known, bulk, exponents = self.known, self.known.bulk, EXPONENTS.bulk
        size, rows = len(self.places), -(-max(map(len, images)) // stride)
        sc.check_limit("terms", size * rows)
        # There is one unknown for each power of y and each term.
        powers, terms = exponents.runs([size] * rows)
        places = exponents.weigh([powers, exponents.take(self.places, terms)], [stride, 1])
        sums = [
            bulk.take(bulk.resize(each, rows * stride), places) for each in images[: self.count]
        ]
        values = self._solve(sums, rows) if self.count > 1 else sums[0]
        kept = bulk.support(values)
        terms = exponents.take(terms, kept)
        columns = [exponents.take(column, terms) for column in known.columns]
        columns[index] = exponents.take(powers, kept)
        return known.ring.from_columns(columns, bulk.take(values, kept))

    def _solve(self, sums: Sequence[Vector], rows: int) -> Vector:
        """Solve all systems in step.

        Let Q be the product of z - v over a term's rivals. Its coefficients combine the sums into
        c Q(v). They come from the group's product of all z - v, by Horner's division.
        """
        known, bulk, count = self.known, self.known.bulk, self.count
        nodes = known.monomial_values(self.point)
        from_roots = sc.dispatch("from_roots", polynomials_over(known.ring.base))
        products = [
            bulk.shift(from_roots(bulk.take(nodes, terms)), count - len(terms))
            for _, terms in sorted(self.groups.items())
        ]
        table, group = bulk.concat(products), EXPONENTS.bulk.ranks(self.places)[1]
        q = at_node = bulk.take(table[count :: count + 1], group)
        total = sums[count - 1]
        for k in range(count - 1, 0, -1):
            q = bulk.add(bulk.pointwise(q, nodes), bulk.take(table[k :: count + 1], group))
            at_node = bulk.add(bulk.pointwise(at_node, nodes), q)
            total = bulk.add(total, bulk.pointwise(bulk.concat([q] * rows), sums[k - 1]))
        if len(bulk.support(at_node)) < len(at_node):  # two monomials have the same value
            raise UnluckyError
        return bulk.pointwise(total, bulk.concat([bulk.inverses(at_node)] * rows))


def skeletons(
    known: Sequence[Sampler],
    strides: Mapping[int, int],
    point: Mapping[int, Any],
    rng: random.Random,
) -> list[Skeleton]:
    """Return skeletons with one point. It is drawn again while it fails to separate their terms."""
    found = [Skeleton(each, strides, point) for each in known]
    for _ in range(_DRAWS):
        if all(each.is_separated() for each in found):
            return found
        drawn = random_point(known[0].ring, rng, _SELDOM * len(known[0].values) ** 2)
        for each in found:
            each.point = {k: drawn[k] for k in point}
    raise UnluckyError
