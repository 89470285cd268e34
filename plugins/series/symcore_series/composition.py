"""The composition f(g) of two power series, where g has no constant term. Nothing is divided."""

import math
from collections.abc import Callable
from typing import Any

import symcore as sc
from symcore_polynomials import DensePolynomialRing
from symcore_polynomials.costs import sums, unless_rounding
from symcore_polynomials.dense import Vector
from symcore_series.differential import inner
from symcore_series.quotients import growing
from symcore_series.ring import PowerSeriesRing
from symcore_series.truncated import Truncated

_Step = Callable[[DensePolynomialRing, Vector, Vector, int], Vector]


def _composition(name: str, **options: Any) -> Callable[[_Step], sc.Algorithm]:
    """Make an algorithm of one that gives n terms, for an f with two to n of them."""

    def declare(step: _Step) -> sc.Algorithm:
        def run(ring: PowerSeriesRing, f: Truncated, g: Truncated) -> Truncated:
            ring.check_known(g, 1)
            if not (v := ring.valuation(g)):
                raise sc.ArgumentError(
                    f"only a series without a constant term can be substituted, unlike "
                    f"{ring.describe(g)}: each unknown term would count"
                )
            # What is unknown of g first shows in the least power g^k that f has.
            k = 1 + ring.valuation((f[0][1:], max(f[1] - 1, 0)))
            n = min(v * f[1], v * (k - 1) + g[1], ring.precision)

            def first_terms(count: int) -> Vector:
                outer, point = ring.cut(f[0], -(-count // v))[0], ring.cut(g[0], count)[0]
                if len(outer) <= 1 or not point:
                    return ring.cut(outer, 1)[0]
                return step(ring.polynomials, outer, point, count)

            ring.check_growth(first_terms, n)
            return first_terms(n), n

        return sc.Algorithm("compose", name, PowerSeriesRing, run, **options)

    return declare


def grown(c: sc.Estimator, n: float) -> sc.Estimator:
    """Return the estimator of the polynomials, with two operands as large as a result gets."""
    return c.within(c.ring.polynomials, growing(inner(c), n / 2).bits)


def _steps_time(c: sc.Estimator, n: int) -> float:
    c, side = grown(c, n), math.sqrt(n)
    return 1.6 * side * (c.product(n) + sums(c, 4, n / 2)) + n * n * 0.7 * c.step


@_composition("brent-kung", estimate=_steps_time, cost="O(n^(1/2) M(n) + n^2)")
def brent_kung(ring: DensePolynomialRing, f: Vector, g: Vector, n: int) -> Vector:
    """Cut f into blocks of k terms. Each is a sum of 1, g, ..., g^(k-1); join them with g^k."""
    k, multiply = math.isqrt(len(f) - 1) + 1, sc.dispatch("mul_low", ring)
    powers = [ring.one, g]
    while len(powers) < k + (len(f) > k):
        powers.append(multiply(powers[-1], g, n))
    block, result = ring.bulk.linear_map(powers[:k], n), f[:0]
    for start in reversed(range(0, len(f), k)):  # g^start will push the rest out of sight
        result = multiply(result, powers[-1], n - start)
        result = ring.add(result, block(f[start : start + k])[: n - start])
    return result


def _restride(bulk: sc.Vectors[Any], table: Vector, stride: int, keep: int, wanted: int) -> Vector:
    """Cut each row of a table to `keep` entries, and pad it to `wanted`."""
    rows = len(table) // stride
    if rows <= wanted:
        gap = bulk.zeros(wanted - keep)
        return bulk.concat(
            [x for k in range(0, len(table), stride) for x in (table[k : k + keep], gap)]
        )
    return bulk.interleave(
        [table[k::stride] for k in range(keep)] + [bulk.zeros(rows)] * (wanted - keep)
    )


def _window(ring: DensePolynomialRing, f: Vector, q: Vector, rows: int, n: int) -> Vector:
    """Return `rows` coefficients in y of f(1/y) / (1 + y q), up to that of y^0, modulo x^n.

    A table holds one polynomial in x for each power of y. Those of q and of the result have
    `rows` rows of 4 h entries, for h = n / 2 rounded up, so that products keep their rows apart.
    """
    bulk, half = ring.bulk, (n + 1) // 2
    if n == 1:  # q is 0 here
        return _restride(bulk, bulk.reverse(bulk.resize(f, rows)), 1, 1, 4)
    stride, below = 2 * half, 4 * ((half + 1) // 2)
    size = rows * stride
    transform = sc.dispatch("transform", ring)(2 * size, 2)
    forward, even, minus_odd = transform.forward, q[::2], bulk.neg(q[1::2])
    images = forward(even), forward(minus_odd)
    squared = q[:0]
    if half > 1:  # (1 + y q(x)) (1 + y q(-x)) = 1 + y (2 even + y (even^2 - x^2 odd^2))
        pairs = [(images[0], images[0]), (images[1], forward(bulk.shift(q[1:-1:2], 1)))]
        products = bulk.shift(transform.inverse(pairs, 0, 2 * size - stride), stride)
        squared = _restride(bulk, bulk.add(products, bulk.add(even, even)), stride, half, below)
    w = _restride(bulk, _window(ring, f, squared, 2 * rows, half), below, half, stride)
    image = forward(w)
    evens, odds = (
        transform.inverse([(image, each)], size - stride, 2 * size - stride) for each in images
    )
    return bulk.interleave([bulk.add(evens, w[size:]), odds])


def kinoshita_li_time(c: sc.Estimator, n: int) -> float:
    """Estimate the levels, each with seven transforms and some copying."""
    c = grown(c, n)
    products = 4 * c.product(2 * n) if c.bits else 2.7 * c.of("transform", 4 * n, 1)
    return n.bit_length() * (products + sums(c, 25, 2 * n)) + sums(c, 8 * math.sqrt(n), 0)


@_composition(
    "kinoshita-li",
    from_size=unless_rounding,
    estimate=kinoshita_li_time,
    priority=10,
    cost="O(M(n) log n)",
)
def kinoshita_li(ring: DensePolynomialRing, f: Vector, g: Vector, n: int) -> Vector:
    """f(g) is the coefficient of y^0 in f(1/y) / (1 - y g(x)).

    Multiplying above and below by the denominator at -x leaves one in x^2, with half the terms in
    x and twice the degree in y. So each level is a few products of the same size.
    """
    bulk = ring.bulk
    q = bulk.resize(bulk.neg(g), 4 * ((n + 1) // 2))
    return bulk.trim(_window(ring, f, q, 1, n)[:n])


ALGORITHMS = (brent_kung, kinoshita_li)
