"""The base case of exp, log and powers of a series: the g with (q + v h) g' = (s g + t) h'."""

import math
from typing import Any

import symcore as sc
import symcore_native._kernels as _kernels
import symcore_native.estimates as estimates
from symcore_integers import ZZ, IntegerRing, RationalField
from symcore_integers.fraction_vectors import FractionVectors, PackedFractions
from symcore_native.vectors import OVER_EXTENSIONS, POLYNOMIALS, PackedIntegers, not_packed
from symcore_polynomials import DensePolynomialRing
from symcore_polynomials.dense import Vector

_LARGEST_NUMBER = 2**31 - 1
_MOST_FRACTIONS = 4096  # later, one denominator can dwarf the terms' own, as in log(1 + x)


def _in_python(ring: sc.Ring, *operands: Any) -> Any:
    return sc.dispatch("series_recurrence", ring, "dot-products")(*operands)


def _of_fixed_size(ring: Any, h: Vector, length: int, *equation: int) -> Any:
    bulk = ring.bulk
    g = bulk.kernels.solve_series(h, bulk.from_ints(range(length)), bulk.from_ints(equation))
    # Where the kernel finds no inverse, the ring finds it, or says why there is none.
    return _in_python(ring, h, length, *equation) if g is None else g


def _of_any_size(ring: Any, h: Vector, length: int, q: int, v: int, s: int, t: int) -> Any:
    if q | abs(v) | abs(s) | abs(t) > _LARGEST_NUMBER:
        return _in_python(ring, h, length, q, v, s, t)
    is_integral, limit = type(ring.bulk) is PackedIntegers, sc.current_limits().bits
    if type(h) is PackedFractions and h.denominator == 1:
        h, d = h.numerators, 1
    else:
        h, d = (h, 1) if is_integral else ring.base.clear_denominators(h[:length])
    most_limbs = (min(2**62, limit)) // 64 + 2 * length
    try:
        g = _kernels.solve_rational_series(h, d, length, q, v, s, t, is_integral, most_limbs)
    except OverflowError:
        sc.check_limit("bits", limit + 1)
        raise
    if g is None:
        raise sc.InexactDivisionError(f"a coefficient of the series lies outside {ring.base}")
    return g[0] if is_integral else PackedFractions(ring.bulk, *g)


def _not_limbs(ring: DensePolynomialRing) -> str | None:
    is_ours = isinstance(ring.bulk, PackedIntegers | FractionVectors)
    return (
        None
        if is_ours and isinstance(ZZ.vectors, PackedIntegers)
        else "needs this plugin's vectors"
    )


def _steps(n: int, m: int) -> float:
    return n * m - m * m / 2


def _fixed_time(c: sc.Estimator, n: int, m: int) -> float:
    return 1000 + n * (60 + 10 * c.scale) + 2 * _steps(n, m) * c.step


def _limbs_time(c: sc.Estimator, n: int, m: int) -> float:
    """A term gains a few bits for each place. Long ones have often gained theirs already."""
    bits = c.bits + n * min(c.bits, 16) // 2
    step = 10 + bits / 64 + estimates.limb_step(bits, c.bits)
    return 2000 + n * (80 + bits / 4) + _steps(n, m) * step


def _base_case(domain: sc.Over, run: Any, **options: Any) -> sc.Algorithm:
    return sc.Algorithm(
        "series_recurrence", "native-schoolbook", domain, run, priority=60, cost="O(n m)", **options
    )


ALGORITHMS = (
    *(
        _base_case(domain, _of_fixed_size, invalid_for=not_packed, estimate=_fixed_time)
        for domain in (POLYNOMIALS, OVER_EXTENSIONS)
    ),
    _base_case(
        sc.Over(DensePolynomialRing, IntegerRing),
        _of_any_size,
        invalid_for=_not_limbs,
        estimate=_limbs_time,
    ),
    _base_case(
        sc.Over(DensePolynomialRing, RationalField),
        _of_any_size,
        invalid_for=_not_limbs,
        estimate=lambda c, n, m: _limbs_time(c, n, m) if n <= _MOST_FRACTIONS else math.inf,
    ),
)
