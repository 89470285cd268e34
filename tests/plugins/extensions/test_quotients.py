import itertools
import math
import random

import flint
import pytest

import symcore as sc
from tests.plugins.extensions.oracle import draw, draw_polynomial
from tests.strangers import Dual
from tests.support import refuses


def test_the_generator_is_a_root_of_the_modulus():
    ring = sc.quotient(sc.Zmod(3329)["x"]("x^256 + 1"))
    assert (ring.gen**256, ring("x^(10^30 + 257)")) == (-1, -ring.gen)
    assert sc.quotient(sc.ZZ["w"]("1 - w^3")).modulus == sc.ZZ["w"]("w^3 - 1")


@pytest.mark.parametrize(
    ("make", "ring", "modulus", "word"),
    [
        (sc.quotient, "ZZ[x]", "2x^2 + 1", "no unit"),
        (sc.quotient, "Zmod(6)[x]", "3x + 1", "no unit"),
        (sc.quotient, "QQ[x]", "5", "constant"),
        (sc.quotient, "QQ[x]", "0", "constant"),
        (sc.extension, "ZZ[x]", "x^2 + 1", "exact field"),
        (sc.extension, "RR[x]", "x^2 + 1", "exact field"),
        (sc.extension, "GF(2)[t]", "t^4 + t^2 + 1", "factor t^2 + t + 1"),
        (sc.extension, "GF(4)[t]", "t^2 + t + 1", "factor t + a"),
        (sc.extension, "QQ(t)[w]", "w^3 - t^3", "factor w - t"),
        (sc.extension, "QQ[t]", "t^4 + 4", "factor t^2 - 2*t + 2"),
        (sc.extension, "QQ(√2)[t]", "t^4 + 1", "factor t^2 - sqrt(2)*t + 1"),
    ],
)
def test_bad_moduli(make, ring, modulus, word):
    with refuses(sc.ArgumentError, word):
        make(sc.ring(ring)(modulus))


@pytest.mark.parametrize("modulus", [7, "x^2 + 1", sc.GF(4).gen])
def test_a_modulus_is_a_polynomial(modulus):
    with refuses(sc.CoercionError, "polynomial"):
        sc.quotient(modulus)


@pytest.mark.parametrize(
    ("name", "factor"),
    [
        ("Field(QQ(t)[w]/(w^3 - t^3))", "w - t"),
        ("Field(GF(2)(t)[w]/(w^3 - t^3))", "w + t"),
        ("QQ[w]/(w^3 - w)", "w^2 - 1"),
    ],
)
def test_an_inversion_that_meets_a_zero_divisor_shows_the_factor(name, factor):
    with sc.policy(disable="factor"):  # which would refuse to make these fields
        ring = sc.ring(name)
    with refuses(sc.NotInvertibleError, factor) as caught:
        1 / (5 * ring(factor))
    assert caught.value.factor == ring.polynomials(factor)
    assert ring("w + 5") * (1 / ring("w + 5")) == 1


@pytest.mark.parametrize(
    ("n", "modulus"),
    [(4, "w^3 + w + 1"), (6, "w^2 + 3w + 1"), (2, "w^5 + w"), (12, "w + 5"), (4, "w^3 + 2")],
)
def test_units_and_zero_divisors_by_exhaustion(n, modulus):
    ring = sc.quotient(sc.Zmod(n)["w"](modulus))
    elements = list(map(ring, itertools.product(range(n), repeat=ring.degree)))
    for a in elements:
        multiples = [a * b for b in elements]
        assert sc.is_zero_divisor(a) == (multiples.count(0) > 1) != sc.is_unit(a)
        if 1 in multiples:
            assert 1 / a == elements[multiples.index(1)]


@pytest.mark.parametrize("name", ["ZZ", "GF(7)", "Zmod(360)", "Zmod(2^70)", "Zmod(1001)"])
@pytest.mark.parametrize("disable", [[], ["euclid"]])
def test_norm_and_trace_are_those_of_the_matrix(name, disable):
    polynomials, rng = sc.ring(name)["w"], random.Random(name)
    for degree in (1, 2, 3, 6):
        ring = sc.quotient(draw_polynomial(polynomials, rng, degree + 1))
        a, b = draw(ring, rng), draw(ring, rng)
        rows = [list(map(int, (a * ring.gen**k).coeffs())) for k in range(degree)]
        determinant = int(flint.fmpz_mat(rows).det())
        with sc.policy(disable=disable):
            assert (a.norm(), a.trace()) == (determinant, sum(rows[k][k] for k in range(degree)))
            assert sc.is_unit(a) == (math.gcd(determinant, ring.characteristic) == 1)
            assert sc.is_zero_divisor(a) or a * b / a == b


def test_long_moduli_over_residues():
    ring = sc.quotient(sc.Zmod(2048)["x"]("x^101 - 1"))
    f = ring("x^40 - x^7 + x^3 - x + 1")
    assert f * (1 / f) == 1
    assert f.norm() == int(
        flint.fmpz_poly([-1, *[0] * 100, 1]).resultant(flint.fmpz_poly(list(map(int, f.coeffs()))))
    )


@pytest.mark.parametrize("degree", [3, 7])
def test_exact_division_over_the_integers(degree):
    w = sc.ring(f"ZZ[w]/(w^{degree} - 1)").gen
    assert ((w + 2) * (w - 5) / (w + 2), 1 / w) == (w - 5, w ** (degree - 1))
    with refuses(sc.InexactDivisionError):
        w / (w + 2)
    with refuses(sc.NotInvertibleError):
        (w - 1) / (w - 1)


def test_a_strangers_ring_can_be_extended():
    base = Dual()
    e = base.element((0, 1))
    w = sc.quotient(base["w"]([-1 - e, 0, 0, 1])).gen
    assert (w**300, w.norm(), (w**3).trace()) == (1 + 100 * e, 1 + e, 3 + 3 * e)


def test_methods_that_need_more_than_a_quotient():
    a = sc.ring("QQ[a]/(a^3 - 2)").gen
    with refuses(sc.ArgumentError, "degree 2"):
        a.conjugate()
    with refuses(sc.ArgumentError, "finite field"):
        a.frobenius()


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("ZZ[i]", "(1 + i)^(10^12)"),
        ("QQ(√2)", "(1 + √2)^(-10^10)"),
        ("ZZ[x]/(x^20000 + 1)", "(x + 1)^(10^9)"),
        ("QQ(t)", "(1/(t + 1))^(10^9)"),
        ("ZZ[i][x]", "(x + i)^(10^7)"),
        ("GF(2^8)[x]", "(x + a)^(10^9)"),
        ("ZZ[t][w]/(w^2 - t)", "w^(10^12)"),
        ("ZZ[t][w]/(w^2 - t)", "(w + 1)^(10^6)"),
        ("GF(2)(t)[w]/(w^2 - t)", "(w + 1)^(10^12)"),
    ],
)
def test_huge_powers_are_refused(name, text):
    with refuses(sc.LimitError):
        sc.ring(name)(text)


def test_powers_that_stay_small_are_computed():
    n = 10**100
    assert sc.ZZ["i"].gen ** (n + 2) == -1
    e = sc.ring("ZZ[e]/(e^2)").gen
    assert (1 + e) ** n == 1 + n * e
    assert sc.ring("ZZ[t][w]/(w^2 - t)")("w^100000 - t^50000") == 0
