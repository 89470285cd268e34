"""Discriminants and subresultant sequences."""

import random

import flint
import pytest
import sympy

import symcore as sc
from tests.support import refuses

R, X = sc.ZZ["x"], sympy.Symbol("x")


def draw(rng, length):
    """Many zeros make the degrees skip."""
    return [rng.choice([0, 0, rng.randint(-4, 4)]) for _ in range(length)]


def test_known_values():
    assert sc.discriminant(R("2x^3 - x + 5")) == -2692
    assert str(sc.discriminant(sc.ring("ZZ[p,q][x]")("x^3 + p x + q"))) == "-4*p^3 - 27*q^2"
    assert [sc.discriminant(R(f)) for f in ("0", "5", "5x + 1", "x^2")] == [0, 0, 1, 0]
    found = sc.subresultants(R("x^4 + x^2 + 3x + 1"), R("2x^3 - x + 1"))
    assert found[2:] == [R("6x^2 + 10x + 4"), R("29x + 29")]
    assert (sc.subresultants(R(0), R(0)), sc.subresultants(0, R.gen)) == ([], [R.gen])
    with refuses(sc.NoAlgorithmError, "discriminant"):
        sc.discriminant(5)


@pytest.mark.parametrize("base", ["ZZ", "QQ", "GF(2)", "GF(3)", "GF(9)", "Zmod(12)"])
@pytest.mark.parametrize("form", ["x", "x;sparse"])
def test_the_discriminant_is_the_image_of_that_over_the_integers(base, form):
    ring, rng = sc.ring(base)[form], random.Random(1)
    for length in [*range(1, 10)] * 6:
        coefficients = [*draw(rng, length), rng.choice([1, -1, 5, 7])]
        expected = int(flint.fmpz_poly(coefficients).discriminant())
        assert sc.discriminant(ring(coefficients)) == expected, coefficients


@pytest.mark.parametrize("form", ["x", "x;sparse"])
def test_subresultants_have_sympys_signs(form):
    ring, rng = sc.ZZ[form], random.Random(2)
    for _ in range(100):
        a, b = ([*draw(rng, rng.randrange(8)), rng.choice([-2, 1, 3])] for _ in range(2))
        theirs = sympy.Poly(a[::-1], X).subresultants(sympy.Poly(b[::-1], X))
        assert sc.subresultants(ring(a), ring(b)) == [ring(f.all_coeffs()[::-1]) for f in theirs]
        expected = int(flint.fmpz_poly(a).resultant(flint.fmpz_poly(b)))
        assert sc.resultant(R(a), R(b), algorithm="subresultant") == expected
