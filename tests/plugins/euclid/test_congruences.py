"""Modular inverses, Chinese remaindering and rational reconstruction."""

import itertools
import math
from fractions import Fraction

import pytest

import symcore as sc
from tests.support import refuses

P = sc.GF(7)["x"]


def test_inverses():
    assert sc.inverse_mod(17, 3120) == 2753
    assert sc.inverse_mod(P("x^2 + 1"), P("x^3 + x + 1")) == P("6x")
    for a, modulus, factor in ((6, 15, 3), (P("x^2 - 1"), P("x^2 + x"), P("x + 1"))):
        with refuses(sc.NotInvertibleError, str(factor)) as caught:
            sc.inverse_mod(a, modulus)
        assert caught.value.factor == factor


def test_remaindering():
    primes = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29]
    assert sc.crt([0, 0, 2, 0, 3, 1, 0, 2, 7, 20], primes) == (581869302, 6469693230)
    assert (sc.crt([5, 11], [12, 18]), sc.crt([], [])) == ((29, 36), (0, 1))
    assert sc.crt([1, 2], [P.gen, P("x - 1")]) == (P("x + 1"), P("x^2 - x"))


@pytest.mark.parametrize(
    ("residues", "moduli", "word"),
    [([5, 10], [12, 18], "modulo 6"), ([1], [2, 3], "2 moduli"), ([1], [0], "0")],
)
def test_remaindering_without_a_solution(residues, moduli, word):
    with refuses(ValueError, word):
        sc.crt(residues, moduli)


@pytest.mark.parametrize("modulus", [2, 30, 101, 128])
def test_reconstruction_finds_exactly_the_small_fractions(modulus):
    bound, small = math.isqrt((modulus - 1) // 2), {0: 0}
    for n, d in itertools.product(range(-bound, bound + 1), range(1, bound + 1)):
        if math.gcd(d, modulus) == 1:
            small[n * pow(d, -1, modulus) % modulus] = Fraction(n, d)
    for a in range(modulus):
        if a in small:
            assert sc.rational_reconstruction(a, modulus) == small[a]
        else:
            with refuses(ValueError, "no small fraction"):
                sc.rational_reconstruction(a, modulus)


def test_reconstruction_with_a_bound_and_of_polynomials():
    assert sc.rational_reconstruction(868, 1009) == sc.QQ("22/7")
    assert sc.rational_reconstruction(200 * pow(3, -1, 2003), 2003, 300) == Fraction(200, 3)
    fibonacci = P([1, 1, 2, 3, 5, 8])
    assert sc.rational_reconstruction(fibonacci, P("x^6")) == (-1, P("x^2 + x - 1"))


@pytest.mark.parametrize("function", [sc.rational_reconstruction, sc.inverse_mod])
def test_a_ring_without_division_is_refused(function):
    with refuses(sc.NoAlgorithmError, "ZZ[x]/(x^2)"):
        function(sc.ring("ZZ[x]/(x^2)")(0), 1)
