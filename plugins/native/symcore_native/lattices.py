"""The floating-point base cases of lattice reduction."""

import symcore as sc
import symcore_native._kernels as _kernels
from symcore_integers import IntegerRing

ALGORITHMS = (
    sc.Algorithm(
        "lll_step",
        "native-givens",
        IntegerRing,
        lambda _, words, reals: _kernels.lll_step(words, reals),
        cost="O(n^4)",
    ),
    sc.Algorithm(
        "gram_schmidt_floors",
        "native-cholesky",
        IntegerRing,
        lambda _, words, reals: _kernels.gram_schmidt_floors(words, reals),
        cost="O(n^3)",
    ),
)
