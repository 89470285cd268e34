"""Operations that take about a microsecond, where the way to the arithmetic is most of the time."""

import operator
import random
from fractions import Fraction
from functools import partial

import flint

import symcore as sc
from tests.benchmarks.measuring import Case, Result, race, require_equal

P = 998244353
_RINGS = {  # how to draw a coefficient, and FLINT's polynomial from a list
    f"GF({P})": (lambda rng: rng.randrange(P), lambda c: flint.nmod_poly(c, P)),
    "GF(2)": (lambda rng: rng.randrange(2), lambda c: flint.nmod_poly(c, 2)),
    "ZZ": (lambda rng: rng.randrange(-(2**30), 2**30), flint.fmpz_poly),
    "QQ": (
        lambda rng: Fraction(rng.randrange(-(2**20), 2**20), rng.randrange(1, 30)),
        lambda c: flint.fmpq_poly([flint.fmpq(*each.as_integer_ratio()) for each in c]),
    ),
}
_OPERATIONS = {
    "sum": (operator.add, operator.add),
    "product": (operator.mul, operator.mul),
    "divrem": (divmod, divmod),
    "gcd": (sc.gcd, lambda f, g: f.gcd(g)),
    "resultant": (sc.resultant, lambda f, g: f.resultant(g)),
    "factors": (lambda f, _: sc.factor(f)[1], lambda f, _: f.factor()[1]),
}


def _plain(result):
    """Reduce either library's result to texts of coefficients, or factors to their degrees."""
    if isinstance(result, list):
        return sorted((f.degree(), count) for f, count in result)
    if isinstance(result, tuple):
        return [_plain(each) for each in result]
    return list(map(str, result.coeffs())) if hasattr(result, "coeffs") else str(result)


def _polynomials(name, operation, length):
    (draw, make), (ours, theirs), rng = _RINGS[name], _OPERATIONS[operation], random.Random(length)
    lengths = length + length // 2 * (operation == "divrem"), length
    lists = [[draw(rng) for _ in range(n - 1)] + [1] for n in lengths]
    (f, g), (a, b) = map(sc.ring(name)["x"], lists), map(make, lists)
    require_equal(_plain(ours(f, g)), _plain(theirs(a, b)))
    return Result(*race(lambda: ours(f, g), lambda: theirs(a, b)), "python-flint")


def _construction():
    ring = sc.GF(P)["x"]
    require_equal(_plain(ring([3, 4])), _plain(flint.nmod_poly([3, 4], P)))
    return Result(*race(lambda: ring([3, 4]), lambda: flint.nmod_poly([3, 4], P)), "python-flint")


def _plain_gaussian_gcd(u, v, s, t):
    while s or t:
        norm = s * s + t * t
        x, y = (
            (2 * (u * s + v * t) + norm) // (2 * norm),
            (2 * (v * s - u * t) + norm) // (2 * norm),
        )
        u, v, s, t = s, t, u - x * s + y * t, v - x * t - y * s
    return u, v


def _gaussian_gcd():
    ring, parts = sc.ring("ZZ[i]"), (123456789, 987654321, 55555555, 1234567)
    a, b = ring(parts[:2]), ring(parts[2:])
    require_equal(sc.are_associates(sc.gcd(a, b), ring(_plain_gaussian_gcd(*parts))), True)
    return Result(*race(lambda: sc.gcd(a, b), lambda: _plain_gaussian_gcd(*parts)), "plain Python")


def small():
    for name in _RINGS:
        for operation in _OPERATIONS:
            measure = partial(_polynomials, name, operation, 8)
            yield Case(f"{operation} over {name}, length 8", measure, cost=5)
    measure = partial(_polynomials, f"GF({P})", "product", 64)
    yield Case(f"product over GF({P}), length 64", measure, speedup=2)
    yield Case(f"a polynomial over GF({P}) from [3, 4]", _construction, cost=1.5)
    yield Case("gcd in ZZ[i], 30 bits", _gaussian_gcd, cost=1.5)
