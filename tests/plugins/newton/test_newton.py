"""Newton's iteration and the trees, at lengths where the default policy uses them."""

import random

import flint
import pytest

import symcore as sc
from tests.strangers import Dual
from tests.support import refuses

Z = sc.ZZ["x"]


def test_series_inverse():
    assert sc.series_inverse(Z("1 - x - x^2"), 6).coeffs() == [1, 1, 2, 3, 5, 8]
    for name in sc.algorithms("series_inverse", Z):
        for f in (Z("2 + x"), Z("x"), Z(0)):
            with refuses(sc.NotInvertibleError):
                sc.series_inverse(f, 4, algorithm=name)


def test_products_and_residues():
    primes = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29]
    assert (sc.product(primes), sc.product([])) == (6469693230, 1)
    assert sc.product([Z(2), Z("2x + 1"), Z("x^2 + 2x + 3")]) == Z("4x^3 + 10x^2 + 16x + 6")
    assert sc.residues(581869302, primes) == [0, 0, 2, 0, 3, 1, 0, 2, 7, 20]
    with refuses(ZeroDivisionError):
        sc.residues(5, [3, 0])


@pytest.mark.parametrize("p", [2, 998244353, 10**9 + 7, 2**61 - 1, 2**127 - 1])
@pytest.mark.parametrize(("n", "m"), [(4096, 2048), (4098, 2050), (5000, 300), (3000, 2700)])
def test_long_divisions_against_flint(p, n, m):
    rng, P, theirs = random.Random(n), sc.GF(p)["x"], flint.fmpz_mod_poly_ctx(p)
    a, b = ([*(rng.randrange(p) for _ in range(k - 1)), p - 1] for k in (n, m))
    q, r = (P(list(map(int, f.coeffs()))) for f in divmod(theirs(a), theirs(b)))
    assert divmod(P(a), P(b)) == sc.divrem(P(a), P(b), algorithm="newton") == (q, r)
    assert sc.prepare_modulus(P(b))(P(a)) == r


@pytest.mark.parametrize("p", [998244353, 10**9 + 7, 2**64 - 59])
@pytest.mark.parametrize("n", [900, 2048, 2049])
def test_many_points_against_flint(p, n):
    rng, P = random.Random(n), sc.GF(p)["x"]
    f, points = ([rng.randrange(p) for _ in range(n)] for _ in range(2))
    values = list(map(int, map(flint.nmod_poly(f, p), points)))
    assert sc.evaluate(P(f), points, algorithm="subproduct-tree") == values
    assert sc.interpolate(P, points, values, algorithm="subproduct-tree") == P(f)


def test_a_strangers_ring_gets_them():
    D = Dual()
    eps, x = D.element((0, 1)), D["x"].gen
    divisor = sum((x**k * (k + eps) for k in range(40)), x**40)
    assert sc.divrem(divisor**2 + eps * x, divisor, algorithm="newton") == (divisor, eps * x)
    points = [k + eps for k in range(70)]
    expected = [k**40 + 40 * k**39 * eps for k in range(70)]
    assert sc.evaluate(x**40, points, algorithm="subproduct-tree") == expected


def test_a_modular_power_prepares_its_modulus_once():
    P = sc.GF(101)["x"]
    with sc.trace() as trace:
        assert pow(P.gen, 1001 * 999 + 7, P([1] * 1001)) == P("x^7")
    prepared = [call.algorithm for call in trace.calls if call.operation == "prepare_modulus"]
    assert prepared == ["newton"]
