import itertools
import math
import random

import pytest
from sympy import ZZ_I

import symcore as sc
from tests.plugins.extensions.oracle import draw
from tests.support import refuses

G = sc.ZZ["i"]
GRID = [G(pair) for pair in itertools.product(range(-12, 13), repeat=2)]


def theirs(a):
    return ZZ_I(*map(int, a.coeffs()))


def test_worked_examples():
    assert (sc.gcd(G(13), G("5 + i")), sc.gcd(G("-3i"), G(6))) == (G("2 + 3i"), 3)
    assert (G("2 + 3i").coeffs(), G([2, 3])) == ([2, 3], G("2 + 3i"))
    assert (sc.is_irreducible(G(3)), sc.is_irreducible(G(5))) == (True, False)
    assert G["x"](str(G["x"]("(-2 + 3i)x + 1")))(2) == G("-3 + 6i")
    with refuses(sc.InexactDivisionError, "ZZ[i]"):
        G("1 + i") / 2


@pytest.mark.parametrize("bits", [2, 70, 5000])
def test_arithmetic_agrees_with_sympy(bits):
    rng = random.Random(bits)
    for _ in range(40 if bits < 100 else 1):
        a, b, c = draw(G, rng, bits), draw(G, rng, min(bits, 99)) or G.gen, draw(G, rng, 3)
        assert theirs(a * b) == theirs(a) * theirs(b)
        assert tuple(map(theirs, divmod(a, b))) == divmod(theirs(a), theirs(b))
        assert 2 * (a % b).norm() <= b.norm()
        common, s, t = sc.xgcd(a * c, b * c)
        assert theirs(common) == ZZ_I.gcd(theirs(a * c), theirs(b * c))
        assert common == (s * a + t * b) * c == sc.gcd(a * c, b * c)


def test_there_are_four_units():
    assert set(filter(sc.is_unit, GRID)) == set(G.units) == {G.gen**k for k in range(4)}
    assert [1 / unit for unit in G.units] == [unit.conjugate() for unit in G.units]


def test_the_primes_are_what_a_sieve_leaves():
    small = [complex(*map(int, a.coeffs())) for a in GRID if a.norm() > 1]
    products = {a * b for a in small if abs(a) < 5 for b in small}
    found = [complex(*map(int, a.coeffs())) for a in GRID if sc.is_irreducible(a)]
    assert found == [a for a in small if a not in products]


def test_factors_are_primes_of_the_first_quadrant():
    assert sc.factor(G(30)) == (-1, [(G([1, 1]), 2), (G([1, 2]), 1), (G([2, 1]), 1), (3, 1)])
    for a in [*filter(None, GRID[::3]), G(10**18 + 9), G([2, 1]) ** 50 * G([1, 2]) ** 3]:
        unit, factors = sc.factor(a)
        assert unit in G.units
        assert unit * math.prod(p**k for p, k in factors) == a
        assert all(sc.is_irreducible(p) and k > 0 for p, k in factors)
        assert all(u > 0 and v >= 0 for u, v in (p.coeffs() for p, _ in factors))
