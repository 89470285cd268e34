"""The algorithm: a product of polynomials from three products over the integers.

(a + b w)(c + d w) = (a c - b d) + (a c - (a - b)(c - d)) w
"""

from collections.abc import Sequence
from itertools import zip_longest

import symcore as sc
from symcore_eisenstein.ring import EisensteinIntegers, Pair
from symcore_integers import ZZ
from symcore_polynomials import DensePolynomialRing


@sc.algorithm(
    "mul",
    "three-products",
    sc.Over(DensePolynomialRing, EisensteinIntegers),
    from_size=8,
    priority=45,
    cost="three products over the integers",
)
def three_products(
    ring: DensePolynomialRing, f: Sequence[Pair], g: Sequence[Pair]
) -> Sequence[Pair]:
    """Split the coefficients into their parts. `*` sends each product through dispatch."""
    a, b, c, d = (ZZ["x"]([pair[part] for pair in h]) for h in (f, g) for part in (0, 1))
    ac = a * c
    plain, with_w = ac - b * d, ac - (a - b) * (c - d)
    return ring.bulk.pack(zip_longest(plain.value, with_w.value, fillvalue=0))
