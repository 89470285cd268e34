"""NumPy's polynomial classes, in and out."""

import random
from fractions import Fraction

import numpy as np
import pytest
import sympy
from numpy.polynomial import Chebyshev, Hermite, HermiteE, Laguerre, Legendre, Polynomial

import symcore as sc
from tests.support import refuses

BASES = {
    Polynomial: lambda k, t: t**k,
    Chebyshev: sympy.chebyshevt,
    Hermite: sympy.hermite,
    HermiteE: sympy.hermite_prob,
    Laguerre: sympy.laguerre,
    Legendre: sympy.legendre,
}


def exact(*values):
    return np.array(values, dtype=object)


@pytest.mark.parametrize(
    ("name", "value", "text"),
    [
        ("ZZ[x]", np.poly1d([1, 2, 3]), "x^2 + 2x + 3"),
        ("ZZ[t]", np.poly1d([1, 2]), "t + 2"),
        ("ZZ[x][y]", np.poly1d([1, 2]), "x + 2"),
        ("ZZ[x,z]", np.poly1d([1, 2], variable="z"), "z + 2"),
        ("ZZ", np.poly1d([5]), "5"),
        ("QQ[x]", np.poly1d([Fraction(1, 2), 0]), "x/2"),
        ("RR[x]", np.poly1d([0.5, 0]), "0.5x"),
        ("CC[x]", np.poly1d([1j, 2]), "i x + 2"),
        ("ZZ[x]", np.poly1d(np.array([2**64 - 1, 0], dtype="uint64")), "(2^64 - 1)x"),
        ("GF(7)[t]", Polynomial(exact(1, 2, 0), symbol="t"), "2t + 1"),
        ("ZZ", Polynomial(exact(4, 0)), "4"),
        ("ZZ[x]", Legendre(exact(0, 0, 2)), "3x^2 - 1"),
        ("ZZ[x]", Hermite(exact(0, np.int8(100))), "200x"),
        ("QQ[x]", Polynomial(exact(0, 1), domain=[0, 4]), "x/2 - 1"),
        ("GF(7)[x]", Legendre(exact(1, 0, sc.GF(7)(1))), "(3x^2 + 1)/2"),
        ("ZZ[t][x]", Chebyshev(exact(0, 0, sympy.Symbol("t"))), "t (2x^2 - 1)"),
    ],
    ids=lambda each: each if isinstance(each, str) else type(each).__name__,
)
def test_polynomials_are_read_by_their_meaning(name, value, text):
    ring = sc.ring(name)
    assert ring(value) == ring(text)


@pytest.mark.parametrize(
    ("name", "value", "words"),
    [
        ("ZZ[x]", np.poly1d([1, 2], variable="z"), ["'z'"]),
        ("RR[x]", Chebyshev([1, 2], symbol="t"), ["'t'"]),
        ("ZZ[u,v]", np.poly1d([1, 2]), ["2 variables"]),
        ("ZZ[t]", np.poly1d(exact(sc.ring("ZZ(t)").gen, 2)), ["coefficients"]),
        ("ZZ[t]", Chebyshev(exact(0, sympy.Symbol("t"))), ["'x'"]),
        ("ZZ[x]", np.poly1d([1.0, 2.0]), ["floating-point", "dtype=object"]),
        ("QQ[x]", Polynomial([1, 2]), ["floating-point", "dtype=object"]),
        ("QQ[x]", Legendre(exact(1, 0.0)), ["floating-point"]),
        ("QQ[x]", Polynomial(exact(1, 2), domain=[0, 0.1]), ["0.1", "domain"]),
    ],
    ids=lambda each: each if isinstance(each, str) else type(each).__name__,
)
def test_what_does_not_fit_is_refused(name, value, words):
    with refuses(sc.CoercionError, *words):
        sc.ring(name)(value)


def test_degenerate_series():
    class Unknown(np.polynomial._polybase.ABCPolyBase):
        domain = window = np.array([0, 1])

    Unknown.__abstractmethods__ = frozenset()
    with refuses(sc.CoercionError, "basis of Unknown"):
        sc.RR["x"](Unknown([1, 2]))
    with refuses(sc.ArgumentError, "single point"):
        sc.RR["x"](Polynomial([1, 2], domain=[1, 1]))
    with refuses(sc.LimitError):
        sc.RR["x"](Hermite.basis(400))


@pytest.mark.parametrize("kind", BASES)
def test_each_basis_with_a_domain_and_a_window(kind):
    rng, x = random.Random(kind.__name__), sympy.Symbol("x")
    coefficients = [Fraction(rng.randint(-9, 9), rng.randint(1, 9)) for _ in range(7)]
    series = kind(coefficients, domain=exact(Fraction(1, 2), 2), window=[-1, 3])
    t = (8 * x - 7) / 3  # -1 at 1/2, and 3 at 2
    expected = sum(c * BASES[kind](k, t) for k, c in enumerate(coefficients))
    assert sc.QQ["x"](series) == sc.QQ["x"](expected.expand())

    rounded = kind([rng.random() for _ in range(7)], domain=[0.3, 2.5], window=[-1, 0.5])
    assert float(sc.RR["x"](rounded)(0.7)) == pytest.approx(rounded(0.7))


@pytest.mark.parametrize("kind", [*BASES, np.poly1d])
def test_the_way_back(kind):
    for f in (sc.QQ["t"]("t^5/3 - 2t^2 + 10^30"), sc.ZZ["t"]("t^3 - 7"), sc.ZZ["t"](0)):
        theirs = sc.to_numpy_polynomial(f, kind)
        assert type(theirs) is kind
        assert (theirs.variable if kind is np.poly1d else theirs.symbol) == "t"
        assert f.ring(theirs) == f
        assert float(theirs(3)) == pytest.approx(float(f(3)))
    theirs = sc.to_numpy_polynomial(sc.CC["x"]("i x^2 + 0.5"), kind)
    assert theirs(2) == pytest.approx(0.5 + 4j)


def test_exact_coefficients_stay_exact_in_numpy():
    f = sc.ZZ["x"]("2^62 x + 1")
    theirs = sc.to_numpy_polynomial(f)
    assert theirs(3) == 3 * 2**62 + 1
    assert f.ring(theirs * theirs) == f * f


@pytest.mark.parametrize("name", ["ZZ", "GF(7)[x]", "ZZ[x,y]", "ZZ[x][y]", "ZZ[i][x]", "QQ(t)[x]"])
def test_what_numpy_cannot_hold_is_refused(name):
    with refuses(sc.CoercionError, "NumPy cannot hold"):
        sc.to_numpy_polynomial(sc.ring(name)(1))


def test_an_unknown_kind_is_refused():
    for kind in ("Chebyshev", np.ndarray):
        with refuses(sc.ArgumentError, "kind"):
            sc.to_numpy_polynomial(sc.ZZ["x"].gen, kind)
