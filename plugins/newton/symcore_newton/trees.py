"""Product and remainder trees, in any ring. They give fast products operands of like size."""

from collections.abc import Sequence
from functools import reduce
from typing import Any

import symcore as sc


def product(factors: Any, *, algorithm: str | sc.Algorithm | None = None) -> Any:
    """Return the product of a sequence; 1 if it is empty."""
    ring, values, wrap = sc.unify_vector(factors)
    return wrap(sc.dispatch("product", ring, algorithm)(values))


def residues(a: object, moduli: Any, *, algorithm: str | sc.Algorithm | None = None) -> list[Any]:
    """Return the list of a % m for each modulus m."""
    ring, (value, *divisors), wrap = sc.unify(a, *sc.as_list(moduli))
    if ring.zero in divisors:
        ring.check_divisor(ring.zero)
        return list(map(wrap, divisors))
    return list(map(wrap, sc.dispatch("residues", ring, algorithm)(value, divisors)))


@sc.algorithm("product", "one-by-one", sc.Ring, cost="n - 1 products of growing size")
def _product_in_turn(ring: sc.Ring, factors: Sequence[Any]) -> Any:
    return reduce(ring.mul, factors) if factors else ring.one


@sc.algorithm("product", "product-tree", sc.Ring, from_size=4, priority=20, cost="O(M(n) log n)")
def _product_by_tree(ring: sc.Ring, factors: Sequence[Any]) -> Any:
    return sc.fold_balanced(ring.mul, factors) if factors else ring.one


@sc.algorithm("residues", "one-by-one", sc.Ring, cost="one long division for each modulus")
def _residues_in_turn(ring: sc.Ring, a: Any, moduli: Sequence[Any]) -> list[Any]:
    divide = sc.dispatch("divrem", ring)
    return [divide(a, modulus)[1] for modulus in moduli]


@sc.algorithm(
    "residues", "remainder-tree", sc.Ring, from_size=64, priority=20, cost="O(M(n) log n)"
)
def _residues_by_tree(ring: sc.Ring, a: Any, moduli: Sequence[Any]) -> list[Any]:
    """Multiply the moduli up a tree, and reduce a on the way down."""
    divide, levels = sc.dispatch("divrem", ring), [moduli]
    for modulus in moduli:  # one that cannot divide has to raise before its product hides it
        divide(ring.zero, modulus)
    # Products longer than a would leave it as it is.
    while len(level := levels[-1]) > 1 and ring.length(level[0]) < ring.length(a):
        levels.append([*map(ring.mul, level[::2], level[1::2]), *level[len(level) & ~1 :]])
    remainders = [a] * len(levels[-1])
    for level in reversed(levels):
        remainders = [divide(remainders[i // 2], modulus)[1] for i, modulus in enumerate(level)]
    return remainders


OPERATIONS = (
    sc.Operation(
        "product", function=product, size=lambda _, factors: len(factors), arguments=("elements",)
    ),
    sc.Operation(
        "residues",
        function=residues,
        size=lambda ring, a, moduli: min(ring.length(a), len(moduli)),
        arguments=("element", "elements"),
    ),
)
ALGORITHMS = (_product_in_turn, _product_by_tree, _residues_in_turn, _residues_by_tree)
