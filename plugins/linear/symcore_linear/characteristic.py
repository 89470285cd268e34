"""The characteristic polynomial as users call it, and the powers that follow from it."""

import math
from typing import Any

import symcore as sc
from symcore.extending import ElementT
from symcore_arrays import Array, Matrix, array
from symcore_arrays.costs import matrix_shape, shorter_side, time_of
from symcore_arrays.functions import sample_matrix, square
from symcore_polynomials import Polynomial, PolynomialRing, polynomials_over


def charpoly(
    a: Array[ElementT], name: str | None = None, *, algorithm: str | sc.Algorithm | None = None
) -> Polynomial[ElementT]:
    """Return det(x - a). The variable is `name`; by default x, unless the ring has an x."""
    m = square("charpoly", a)
    ring: Any = polynomials_over(m.ring) if name is None else PolynomialRing(m.ring, name)
    return ring.element(ring.bulk.trim(sc.dispatch("charpoly", m.ring, algorithm)(m)))  # type: ignore[no-any-return]


def _power_time(c: sc.Estimator, n: int, exponent_bits: int, bits: int) -> float:
    remainder = exponent_bits * 3 * c.within(polynomials_over(c.ring)).product(n)
    products = 2.5 * math.sqrt(n) * time_of(c, "matmul", n, n, n, bits=bits)
    return 30000 + time_of(c, "charpoly", n, n, bits=bits) + remainder + products


@sc.algorithm(
    "matrix_power",
    "cayley-hamilton",
    sc.Ring,
    invalid_for=lambda ring: None if ring.is_exact else "needs exact arithmetic",
    from_size=lambda ring: None if ring.order is None else 1,
    estimate=_power_time,
    priority=10,
    cost="2 sqrt(n) products, and log e of polynomials",
)
def cayley_hamilton(ring: sc.Ring, a: Matrix, exponent: int) -> Matrix:
    """Reduce x^e modulo the characteristic polynomial, and put a for x.

    That takes the powers of a below a^s, and Horner's rule in a^s, after Paterson and Stockmeyer.
    """
    n, polynomials, bulk = a.rows, polynomials_over(ring), ring.vectors
    if not n or ring.is_zero(ring.one):
        return a
    modulus = sc.dispatch("charpoly", ring)(a)
    rest = sc.dispatch("pow_mod", polynomials)(polynomials.gen.value, exponent, modulus)
    step = max(min(math.isqrt(n), _MOST_ENTRIES // n**2), 1)
    powers = [Matrix.diagonal(ring, n, ring.one), a]
    while len(powers) <= step:
        powers.append(powers[-1] @ a)
    table = Matrix.from_rows(ring, [each.entries for each in powers[:step]], n * n)
    total = None
    for start in reversed(range(0, max(len(rest), 1), step)):
        weights = a.like(1, step, bulk.resize(rest[start:], step))
        part = a.with_entries((weights @ table).entries)
        total = part if total is None else total @ powers[step] + part
    return total or a


_MOST_ENTRIES = 2**24  # of the powers that are kept

CHARPOLY = sc.Operation(
    "charpoly",
    function=charpoly,
    arguments=(array, "name"),
    sample=lambda *given: [sample_matrix(*given)],
    size=shorter_side,
    shape=matrix_shape,
    result="elements",
)
ALGORITHMS = (cayley_hamilton,)
