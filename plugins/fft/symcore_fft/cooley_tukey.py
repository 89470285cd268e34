"""The Fourier transform by recursion, as Cooley and Tukey gave it.

With n = p m, write f(x) as the sum of x^j f_j(x^p) for j < p. Each f_j has m coefficients, and is
needed at the powers of w^p, of which there are only m. So p transforms of length m make one of
length n. It is valid in every ring.
"""

from typing import Any

import symcore as sc
from symcore_polynomials.dense import Vector


@sc.algorithm("dft", "cooley-tukey", sc.Ring, from_size=None, cost=sc.Recurrence(2, 2))
def cooley_tukey(ring: sc.Ring, values: Vector, root: Any) -> Vector:
    """Split by the least prime factor of the length. A trace shows each part."""
    bulk, n = ring.vectors, len(values)
    if n < 2:
        return values
    p = min(sc.prime_divisors(n))
    transform, inner_root = sc.dispatch("dft", ring), ring.pow(root, p)
    parts = [transform(values[j::p], inner_root) if n > p else values[j::p] for j in range(p)]
    points, total = bulk.powers(root, n), bulk.zeros(n)
    for part in reversed(parts):  # Horner's rule, at all points together
        total = bulk.add(bulk.pointwise(total, points), bulk.concat([part] * p))
    return total
