"""Lenstra's elliptic curve method.

Modulo a prime factor p of n, the points of a curve form a group whose order is near p, and differs
from curve to curve. If that order has only primes up to a bound, the multiple of a point by all of
those is 0 modulo p: its Z shares p with n. A second stage allows the order one larger prime. The
cost depends on p far more than on n.
"""

import itertools
import math
from functools import lru_cache
from typing import Any, NamedTuple

import symcore as sc
from symcore_factor import rho
from symcore_factor.curves import Curves, Point
from symcore_integers import ZZ, IntegerRing
from symcore_integers.sieve import prime_flags
from symcore_modular import Zmod

_LEAST_BOUND, _LARGEST_BOUND = 1 << 7, 1 << 20
_SECOND_BOUND = 64  # times the first
_BATCH = 8


class _Plan(NamedTuple):
    multiplier: int
    """The product of the largest prime powers below the first bound."""
    stride: int
    """The D for which the second stage writes its primes as m D ± j."""
    babies: list[bool]
    """Which of j = 1, 7, 13, ..., below D, are prime to D."""
    giants: int
    mask: bytes
    """For each such j, and each m from 1 up: whether one of m D ± j is a prime."""
    products: int


@lru_cache(maxsize=16)
def _plan(bound: int) -> _Plan:
    reach = _SECOND_BOUND * bound
    stride = 210 * max(round(math.sqrt(7 * reach) / 210), 1)
    giants = reach // stride
    flags = prime_flags((giants + 1) * stride)
    primes = itertools.compress(range(bound), flags)
    multiplier = sc.fold_balanced(ZZ.mul, [p ** int(math.log(bound, p)) for p in primes])
    flags[:bound] = bytes(bound)

    def row(j: int) -> bytes:
        above, below = (int.from_bytes(flags[stride + k :: stride][:giants]) for k in (j, -j))
        return (above | below).to_bytes(giants)

    offsets = range(1, stride, 6)
    babies = [math.gcd(j, stride) == 1 for j in offsets]
    mask = b"".join(map(row, itertools.compress(offsets, babies)))
    products = 10 * (multiplier.bit_length() + len(babies) + giants) + mask.count(1)
    return _Plan(multiplier, stride, babies, giants, mask, products)


def _suyama(n: int, sigmas: range) -> tuple[Curves, Point]:
    """Return curves whose orders are all multiples of 12, with a point on each."""
    ring = Zmod(n)
    pairs = [(sigma * sigma - 5, 4 * sigma) for sigma in sigmas]
    inverses = ring.vectors.inverses(ring.vectors.from_ints([16 * (u * v) ** 3 for u, v in pairs]))
    constants, xs = [], []
    for (u, v), inverse in zip(pairs, inverses, strict=True):
        constants.append((v - u) ** 3 * (3 * u + v) * v * v * inverse % n)
        xs.append(16 * u**6 * inverse % n)
    curves = sc.dispatch("montgomery_curves", ZZ)(n, constants)
    return curves, (curves.pack(xs), curves.pack([1] * len(xs)))


def _progression(
    curves: Curves, before: Point, first: Point, step: Point, count: int
) -> list[Point]:
    points = [before, first]
    while len(points) <= count:
        points.append(curves.add(points[-1], step, points[-2]))
    return points[1:]


def _over_one_denominator(curves: Curves, points: list[Point]) -> list[Any]:
    """Multiply each X by the Z of all the other points."""
    mul, zs = curves.mul, [z for _, z in points]
    before = map(mul, (x for x, _ in points[1:]), itertools.accumulate(zs, mul))
    after = list(itertools.accumulate(zs[:0:-1], mul))[::-1]
    xs = [points[0][0], *before]
    return [*map(mul, xs, after), xs[-1]]


def _second_stage(curves: Curves, q: Point, plan: _Plan) -> Any:
    """(m D ± j) Q is 0 just if m D Q and j Q have the same x."""
    five, six, stride = (curves.multiple(q, k) for k in (5, 6, plan.stride))
    babies = [
        *itertools.compress(_progression(curves, five, q, six, len(plan.babies)), plan.babies)
    ]
    later = _progression(curves, stride, curves.multiple(stride, 2), stride, plan.giants - 1)
    xs = _over_one_denominator(curves, [*babies, stride, *later])
    return curves.differences(xs[: len(babies)], xs[len(babies) :], plan.mask)


def _gcds(n: int, sigmas: range, plan: _Plan) -> set[int]:
    """Return the gcds with n, other than 1, that some curves give."""
    try:
        curves, point = _suyama(n, sigmas)
    except sc.NotInvertibleError as error:
        return {int(error.factor)}  # type: ignore[call-overload]
    q = curves.multiple(point, plan.multiplier)
    found = {math.gcd(z, n) for z in curves.unpack(q[1])}
    if found <= {1, n}:
        found = {math.gcd(z, n) for z in curves.unpack(_second_stage(curves, q, plan))}
    return found - {1}


def search(n: int, products: int) -> int | None:
    """Raise the bound as curves fail, so that it suits the smallest prime that can be left."""
    if divisor := rho.search(n, 2 * n.bit_length()):
        return divisor
    sigma, failures = 6, 0
    while True:
        count = 2 * _BATCH if failures else _BATCH
        wanted = 5 * (failures + count) ** 1.5
        plan = _plan(min(max(1 << round(math.log2(wanted)), _LEAST_BOUND), _LARGEST_BOUND))
        if (products := products - count * plan.products) < 0:
            return None
        found = _gcds(n, range(sigma, sigma + count), plan)
        if proper := found - {n}:
            return together if (together := math.lcm(*proper)) < n else min(proper)
        if found and (divisor := rho.search(n, plan.products)):  # all the primes may be small
            return divisor
        sigma, failures = sigma + count, failures // 2 if found else failures + count


@sc.algorithm(
    "proper_divisor",
    "ecm",
    IntegerRing,
    from_size=2,
    priority=10,
    cost="exp(√(2 log p log log p)) products",
)
def lenstra(_: IntegerRing, n: int) -> int:
    """Search for as long as the limit allows."""
    if (divisor := search(n, rho.allowed_products(n))) is None:
        raise rho.gave_up(n, "the elliptic curve method")
    return divisor
