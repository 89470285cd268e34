import math
import random
from fractions import Fraction

import pytest

import symcore as sc
from tests.plugins.fields.models import least_roots, outcome, small_fields
from tests.support import refuses

BLS = 0x73EDA753299D7D483339D80809A1D80553BDA402FFFE5BFEFFFFFFFF00000001


def test_known_roots():
    assert sc.sqrt(sc.GF(7)(2)) == 3
    assert not sc.is_square(sc.GF(7)(3))
    assert sc.nth_root(sc.GF(11)(7), 3) == 6
    assert int(sc.sqrt(sc.GF(2**255 - 19)(-1))) == (
        19681161376707505956807079304988542015446066515923890162744021073123829784752
    )
    assert str(sc.sqrt(sc.GF(2, 8).gen)) == "a^7 + a^6 + a^5 + a^4 + a^3 + a"
    with refuses(sc.NoSolutionError, "3", "GF(7)"):
        sc.sqrt(sc.GF(7)(3))
    with refuses(sc.ArgumentError, "degree"):
        sc.nth_root(sc.GF(7)(3), 0)


@pytest.mark.parametrize(
    "ring", [*small_fields(), *map(sc.Zmod, (1, 2, 4, 7, 32, 45, 72, 81, 100, 128))], ids=str
)
def test_every_root_is_the_least(ring):
    for n in (1, 2, 3, 4, 6, 9, 16, 20, 3 * 2**70):
        roots = least_roots(ring, n)
        for a in ring.elements():
            assert outcome(sc.nth_root, a, n) == roots.get(a), (a, n)
            if n == 2:
                assert (outcome(sc.sqrt, a), sc.is_square(a)) == (roots.get(a), a in roots)


@pytest.mark.parametrize(
    ("p", "k"),
    [(998244353, 1), (BLS, 1), (3 * 2**534 + 1, 1), (2**127 - 1, 2), (2, 100), (10**9 + 7, 4)],
)
def test_large_fields(p, k):
    field, rng = sc.GF(p, k), random.Random(k)
    for n in (2, 3, 4, 24, 35):
        x = field.random_element(rng)
        root = sc.sqrt(x * x) if n == 2 else sc.nth_root(x**n, n)
        assert root**n == x**n
        assert field.index(root) <= field.index(x)
    assert k % 2 or sc.sqrt(field(5)) ** 2 == 5  # every constant is a square


def test_many_roots():
    field = sc.GF(998244353)
    a = field(3) ** 2**22
    assert sc.nth_root(a, 2**22) == next(x for x in range(1, 4) if field(x) ** 2**22 == a)
    with refuses(sc.NoSolutionError):
        sc.nth_root(field(3), 2**22)
    with refuses(sc.LimitError, "roots"):
        sc.nth_root(sc.GF(BLS)(5**80) ** 2**32, 2**32)
    p = next(p for p in range(1009**2 * 2 + 1, 10**10, 1009**2 * 2) if sc.is_prime(p))
    assert sc.nth_root(sc.GF(p)(2) ** 1009, 1009) == 2


def test_large_moduli():
    ring = sc.Zmod(2**300 * 3**200 * (2**61 - 1) ** 3)
    for x, n in [(12345, 2), (2**20 * 7, 2), (3**9 * 11, 6), (2**61 - 1, 2)]:
        assert sc.nth_root(ring(x) ** n, n) == x


def test_roots_of_polynomials_modulo_composites():
    assert sc.roots(sc.Zmod(8)["x"]("x^2 - 1")) == [1, 3, 5, 7]
    assert sc.roots(sc.Zmod(35)["x"]("x^2 - 4")) == [2, 12, 23, 33]
    rng = random.Random(2)
    for n in (2, 7, 16, 27, 60, 64, 108, 125, 243, 256):
        ring = sc.Zmod(n)["x"]
        for _ in range(15):
            factors = [ring([rng.randrange(9), rng.choice((1, 1, 2, 3))]) for _ in range(4)]
            f = math.prod(factors[: rng.randrange(5)], start=ring(1)) + rng.choice((0, 0, 4, 9, 16))
            if f := f * rng.choice((1, 1, 2, 3, 4)):
                assert sc.roots(f) == [x for x, y in enumerate(sc.evaluate(f, range(n))) if y == 0]


def test_roots_are_counted_before_they_are_listed():
    with refuses(sc.LimitError, "roots"):
        sc.roots(sc.Zmod(2**200)["x"]("x^2"))
    assert sc.roots(sc.Zmod(3 * 2**200)["x"](f"x^2 + {2**200}")) == []
    with sc.limits(roots=3), refuses(sc.LimitError, "4 needed"):
        sc.roots(sc.Zmod(8)["x"]("x^2 - 1"))
    half = 2**999
    assert sc.roots(sc.Zmod(2 * half)["x"]("x^2 - 9")) == [3, half - 3, half + 3, 2 * half - 3]


@pytest.mark.parametrize(
    ("name", "root", "no_square"),
    [
        ("ZZ", "12^50 + 1", "-4"),
        ("QQ", "3/2", "9/8"),
        ("ZZ[x]", "6x^2 - 3", "2x^2"),
        ("QQ[x]", "(x - 1/3)^2 (x + 2)", "x^3"),
        ("GF(3)[x]", "x^3 + x + 1", "2x^2"),
        ("QQ(√2)", "3√2 - 1", "3"),
        ("QQ(t)", "(2t + 1)/(3t^2 - 7)", "1/t"),
    ],
)
def test_infinite_rings(name, root, no_square):
    ring = sc.ring(name)
    x = ring(root)
    assert sc.sqrt(x * x) == sc.nth_root(x**4, 4) == sc.nth_root(x, 1) == x
    assert sc.nth_root(-(x**3), 3) == -x
    assert [sc.sqrt(ring(c)) for c in (0, 1)] == [0, 1]
    assert sc.is_square(x * x)
    assert not sc.is_square(ring(no_square))
    with refuses(sc.NoSolutionError, str(ring)):
        sc.sqrt(ring(no_square))


def test_plain_numbers():
    assert repr((sc.sqrt(49), sc.sqrt(Fraction(9, 4)))) == "(7, Fraction(3, 2))"
    assert [outcome(sc.nth_root, a, 10**30 + 1) for a in (-1, 0, 1, 2)] == [-1, 0, 1, None]
    x = 7**5000 + 1
    assert [outcome(sc.nth_root, x**5 + d, 5) for d in (-1, 0, 1)] == [None, x, None]
