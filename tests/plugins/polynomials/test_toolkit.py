"""Cyclotomic polynomials, the Taylor shift, reversal and truncation."""

import random

import flint
import pytest

import symcore as sc
from tests.strangers import Dual
from tests.support import refuses

R = sc.ZZ["x"]


@pytest.mark.parametrize("name", ["ZZ[x]", "QQ[x]", "GF(2)[x]", "Zmod(6)[x;sparse]", "Zmod(1)[x]"])
def test_cyclotomic(name):
    ring = sc.ring(name)
    for n in [*range(1, 64), 105, 1155, 3150]:
        expected = list(map(int, flint.fmpz_poly.cyclotomic(n).coeffs()))
        assert sc.cyclotomic(ring, n) == ring(expected), n


def test_cyclotomic_at_the_borders():
    sparse = sc.ZZ["x;sparse"]
    assert sc.cyclotomic(sparse, 3 * 2**100) == sparse("x^(2^100) - x^(2^99) + 1")
    with refuses(sc.LimitError, "degree"):
        sc.cyclotomic(R, 2**100)
    with refuses(sc.LimitError, "degree"):
        sc.cyclotomic(R, (2**521 - 1) * (2**607 - 1))
    with refuses(ValueError, "order"):
        sc.cyclotomic(R, 0)
    with refuses(TypeError, "polynomial ring"):
        sc.cyclotomic(sc.ZZ, 3)


@pytest.mark.parametrize(
    "base", ["ZZ", "QQ", "GF(7)", "GF(998244353)", "GF(2^8)", "Zmod(12)", Dual()]
)
def test_each_taylor_shift(base):
    ring, rng = sc.ring(base)["x"], random.Random(3)
    for length in (0, 1, 2, 3, 7, 8, 33, 70):
        coefficients, c = [rng.randint(-9, 9) for _ in range(length)], rng.randint(-5, 5)
        expected = flint.fmpz_poly(coefficients)(flint.fmpz_poly([c, 1]))
        for name in [None, *sc.algorithms("taylor_shift", ring)]:
            if name != "convolution" or length <= ring.characteristic:
                found = sc.taylor_shift(ring(coefficients), c, algorithm=name)
                assert found == ring(list(map(int, expected.coeffs())))


def test_what_a_shift_takes():
    assert sc.taylor_shift(R("x^2"), sc.QQ("1/2")) == sc.QQ["x"]("x^2 + x + 1/4")
    assert str(sc.taylor_shift(sc.ZZ["x;sparse"]("x^3 + 5x - 2"), 1)) == "x^3 + 3*x^2 + 8*x + 4"
    with refuses(ValueError, "constant"):
        sc.taylor_shift(R("x^2"), R.gen)
    with refuses(sc.LimitError):
        sc.taylor_shift(R("x^(10^6)"), 10**6)


@pytest.mark.parametrize("form", ["x", "x;sparse"])
def test_reverse_and_truncate(form):
    ring = sc.ZZ[form]
    f = ring("x^3 + 5x - 2")
    assert f.reverse() == sc.reverse(f) == ring("-2x^3 + 5x^2 + 1")
    assert f.reverse(5) == sc.reverse(f, 5) == ring("-2x^5 + 5x^4 + x^2")
    assert (ring("x^3 + 2x^2").reverse(), ring(0).reverse(), ring(0).reverse(3)) == (
        ring([1, 2]),
        0,
        0,
    )
    assert [f.truncate(k) for k in (0, 2, 3, 10**30)] == [0, ring([-2, 5]), ring([-2, 5]), f]
    assert sc.truncate(f, 1) == -2
    with refuses(ValueError, "degree", "3"):
        f.reverse(2)
    with refuses(ValueError, "length"):
        f.truncate(-1)
