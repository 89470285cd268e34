"""Which series have a root or a power, how much of it is known, and what is left to compute."""

from collections.abc import Callable
from typing import Any, TypeAlias

import symcore as sc
from symcore_polynomials.dense import Vector
from symcore_series.calculus import cannot_divide
from symcore_series.ring import PowerSeriesRing
from symcore_series.truncated import Truncated

UnitPower: TypeAlias = Callable[[PowerSeriesRing, Vector, int, int, int], Vector]
"""`power(ring, u, n, p, q)`: n terms of u^(p/q), where u starts with 1."""


def power_of_series(
    ring: PowerSeriesRing, f: Truncated, p: int, q: int, of_unit: UnitPower
) -> Truncated:
    """Return f^(p/q), for a fraction in lowest terms."""
    base, (terms, precision), v = ring.base, f, ring.valuation(f)
    if not p or not ring.polynomials.one:
        return ring.one
    if p < 0 and (v or not terms or not base.is_unit(terms[0])):
        ring.inverse(f)  # which says why there is none
    if q > 1 and (root := _unusual_root(ring, f, q)) is not None:
        return ring.pow(root, p)
    start = v * p // q
    if not terms or start >= ring.precision:
        return ring.cut(terms[:0], start)
    n = min(precision - v, ring.precision - start)
    u, lead = ring.polynomials.bulk.trim(terms[v : v + n]), terms[v]
    if base.order is None and len(u) > 1:  # the binomial coefficients
        sc.check_limit("bits", n * min(n, abs(p) + q - 1) * (abs(p) * q).bit_length() // 4)

    def power(unit: Vector) -> Vector:
        if len(unit) == 1:
            return unit
        ring.check_growth(lambda count: of_unit(ring, ring.cut(unit, count)[0], count, p, q), n)
        return of_unit(ring, unit, n, p, q)

    try:
        result = power(u) if lead == base.one else _with_lead(ring, u, n, (p, q), power)
    except sc.InexactDivisionError:
        raise _no_root(ring, f, q, f"a coefficient would lie outside {base}") from None
    return ring.polynomials.shift(result, start) if start else result, start + n


def _with_lead(
    ring: PowerSeriesRing,
    f: Vector,
    n: int,
    exponent: tuple[int, int],
    power: Callable[[Vector], Vector],
) -> Vector:
    """Return n terms of the power of a series with any constant term c other than 0."""
    base, polynomials, bulk = ring.base, ring.polynomials, ring.base.vectors
    c, (p, q) = f[0], exponent
    first = base.pow(sc.dispatch("nth_root", base)(c, q) if q > 1 else c, p)
    if len(f) == 1:
        return polynomials.constant(first)
    sc.check_limit("bits", n * base.power_bits(first, 1))
    if base.is_unit(c):
        rest = bulk.scale(f[1:], base.inverse(c))
        return polynomials.scale(power(polynomials.join([polynomials.one, rest], 1)), first)
    if q == 1:
        return ring.cut(sc.power(ring.mul, (f, n), p)[0], n)[0]
    if not isinstance(base, sc.GcdDomain):
        raise base.not_invertible(c)
    # f(c x) / c starts with 1, and has no fractions.
    sc.check_limit("bits", n * base.power_bits(c, n))
    scales = bulk.powers(c, n)
    stretched = power(polynomials.join([polynomials.one, bulk.pointwise(f[1:], scales)], 1))
    return bulk.pack(list(map(base.exact_div, bulk.scale(stretched, first), scales)))


def _unusual_root(ring: PowerSeriesRing, f: Truncated, q: int) -> Truncated | None:
    """Deal with a series that has no known term, or no root, or whose root takes no division."""
    base, (terms, precision), v = ring.base, f, ring.valuation(f)
    is_domain, characteristic = isinstance(base, sc.IntegralDomain), base.characteristic
    if v % q or not terms:
        if not is_domain:  # (x + 2)^2 is x^2 modulo 4, and (x + 3)^2 starts with 6x modulo 9
            raise sc.NoAlgorithmError(
                f"cannot tell the roots of {ring.describe(f)}, as {base} may have nilpotents"
            )
        if terms:
            raise _no_root(ring, f, q, f"it starts with {ring.name}^{v}")
        return terms, -(-precision // q)
    if not characteristic or base.divider(q):
        return None
    if not is_domain:
        raise cannot_divide(base, q)
    # In characteristic p, the p-th power of a sum is the sum of the p-th powers.
    if any(not base.is_zero(c) for k, c in enumerate(terms) if k % characteristic):
        raise _no_root(ring, f, q, f"not all its exponents are multiples of {characteristic}")
    roots = base.vectors.pack([_pth_root(base, c) for c in terms[::characteristic]])
    return nth_root.run(ring, (roots, -(-precision // characteristic)), q // characteristic)  # type: ignore[no-any-return]


def _pth_root(base: Any, c: Any) -> Any:
    if base.order:
        return base.pow(c, base.order // base.characteristic)
    return (
        c if c in (base.zero, base.one) else sc.dispatch("nth_root", base)(c, base.characteristic)
    )


def _no_root(ring: PowerSeriesRing, f: Truncated, q: int, reason: str) -> sc.NoSolutionError:
    return sc.NoSolutionError(f"{ring.describe(f)} has no root of degree {q} in {ring}: {reason}")


@sc.algorithm("nth_root", "series-power", PowerSeriesRing, cost="one series_power")
def nth_root(ring: PowerSeriesRing, f: Truncated, n: int) -> Any:
    """Take the power 1 / n."""
    return sc.dispatch("series_power", ring)(f, 1, n) if n > 1 else f


@sc.algorithm("sqrt", "series-power", PowerSeriesRing, cost="one series_power")
def sqrt(ring: PowerSeriesRing, f: Truncated) -> Any:
    """Take the power 1 / 2."""
    return sc.dispatch("series_power", ring)(f, 1, 2)


ALGORITHMS = (nth_root, sqrt)
