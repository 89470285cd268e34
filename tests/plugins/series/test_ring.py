"""Precision, text and coercion of series."""

import operator
import random
from fractions import Fraction

import pytest
import sympy

import symcore as sc
from symcore.testing import check_ring
from tests.plugins.series.models import draw
from tests.support import refuses

S = sc.ring("QQ[[x;6]]")
x = S.gen


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("exp(x)", "1 + x + 1/2*x^2 + 1/6*x^3 + 1/24*x^4 + 1/120*x^5 + O(x^6)"),
        ("1 / (1 - x - x^2)", "1 + x + 2*x^2 + 3*x^3 + 5*x^4 + 8*x^5 + O(x^6)"),
        ("(1 - sqrt(1 - 4x)) / (2x)", "1 + x + 2*x^2 + 5*x^3 + 14*x^4 + O(x^5)"),
        ("derivative(log(1 + x))", "1 - x + x^2 - x^3 + x^4 + O(x^5)"),
        ("reversion(x - x^2)", "x + x^2 + 2*x^3 + 5*x^4 + 14*x^5 + O(x^6)"),
        ("compose(1 / (1 - x), x + x^2)", "1 + x + 2*x^2 + 3*x^3 + 5*x^4 + 8*x^5 + O(x^6)"),
        ("nth_root(1 + x + O(x^4), 3)", "1 + 1/3*x - 1/9*x^2 + 5/81*x^3 + O(x^4)"),
        ("series_power(1 + x + O(x^2), -2, 4)", "1 - 1/2*x + O(x^2)"),
        ("sqrt(4 + x + O(x^2))", "2 + 1/4*x + O(x^2)"),
        ("x - x", "O(x^6)"),
        ("0 / x^2", "O(x^4)"),
        ("x^7 / x^5", "O(x)"),
        ("(1 + O(x)) - 1", "O(x)"),
        ("x^2 (3 + O(x))", "3*x^2 + O(x^3)"),
        ("(x + O(x^2))^5", "x^5 + O(x^6)"),
        ("O(x^2) O(x^3) + O(x^99)", "O(x^5)"),
        ("derivative(O(1))", "O(x^0)"),
        ("sqrt(O(x^5))", "O(x^3)"),
        ("sqrt(x^2 + x^3)", "x + 1/2*x^2 - 1/8*x^3 + 1/16*x^4 + O(x^5)"),
        ("integral(1 + O(x))", "x + O(x^2)"),
        ("compose(1 + x + O(x^2), x^2)", "1 + x^2 + O(x^4)"),
        ("compose(1 + x^3, x + O(x^2))", "1 + x^3 + O(x^4)"),
        ("x^(10^30) + [1, 2]", "1 + 2*x + O(x^6)"),
    ],
)
def test_known_values(text, shown):
    f = sc.calculate(text, S)
    assert (str(f), S(shown), hash(S(shown))) == (shown, f, hash(f))


OPERATIONS = [
    *(operator.add, operator.sub, operator.mul, operator.truediv, sc.compose),
    *(lambda f, _, n=n: f**n for n in (2, 7, -3, Fraction(1, 2), Fraction(2, 3), Fraction(-1, 3))),
    *(lambda f, _, g=g: g(f) for g in (sc.exp, sc.log, sc.reversion, sc.derivative, sc.integral)),
]


@pytest.mark.parametrize("base", ["QQ", "ZZ", "GF(2)", "GF(3)", "Zmod(4)", "Zmod(9)", "GF(101)"])
def test_no_coefficient_depends_on_an_unknown_one(base):
    short, long, rng = sc.ring(f"{base}[[x;8]]"), sc.ring(f"{base}[[x;30]]"), random.Random(1)
    compared = 0
    for _ in range(40):
        full = [long([0] * rng.choice([0, 0, 1, 1, 2, 3]) + draw(rng, 30, 1)) for _ in range(2)]
        full[0] **= rng.choice([1, 1, 6])
        parts = [short(f).truncate(rng.randrange(10)) for f in full]
        for operation in OPERATIONS:
            try:
                found, truth = operation(*parts), operation(*full)
            except (ValueError, ArithmeticError, sc.NoAlgorithmError):
                continue
            assert truth.precision() >= found.precision()
            assert truth.agrees_with(found), (parts, OPERATIONS.index(operation))
            compared += 1
    assert compared > 200


def test_unknown_terms_are_refused():
    f = sc.exp(x)
    assert (f.coeff(5), f.precision(), (x**3).valuation(), (0 * x).valuation()) == (
        Fraction(1, 120),
        6,
        3,
        6,
    )
    assert (x.truncate(3).coeffs(), str(f.truncate(2).polynomial())) == ([0, 1, 0], "x + 1")
    assert f.derivative() != f
    assert f.derivative().agrees_with(f)
    assert not f.agrees_with(1 + x)
    assert (f(0), int(f.coeff(0))) == (1, 1)
    with refuses(ValueError, "x^6"):
        f.coeff(6)
    with refuses(TypeError, "number"):
        int(S(3))
    with refuses(sc.InexactDivisionError, "does not divide"):
        1 / x
    with refuses(ZeroDivisionError, "zero"):
        x / 0
    with refuses(ZeroDivisionError, "not invertible"):
        x**-1
    for a, b in [("x", "O(x^2)"), ("O(x)", "x^2")]:
        with refuses(sc.UndecidedDivisionError, "no term"):
            S(a) / S(b)


def test_rings_and_their_names():
    assert sc.PowerSeriesRing(sc.QQ, "x", 6) is S
    assert (str(S), str(sc.ring("GF(4)[[ t ]]"))) == ("QQ[[x;6]]", "GF(2^2)[[t;20]]")
    for name in ("QQ[[x;0]]", "QQ[x][[x;3]]", "QQ[[O;3]]", "QQ[[x;y]]", "QQ[[x,y]]"):
        with refuses(ValueError):
            sc.ring(name)
    for text in ("O()", "O(2)", "O(x + 1)", "O(x^-1)", "O(x, x)", "O(y)", "O"):
        with refuses(sc.ParseError):
            S(text)
    with refuses(sc.ParseError):
        sc.QQ["x"]("O(x)")


def test_mixed_operands():
    longer, polynomial = sc.ring("ZZ[[x;9]]"), sc.ZZ["x"]("x^7 + x + 1")
    assert (polynomial * x, polynomial.to_sparse() + 0 * x) == (x + x**2, 1 + x)
    assert ((longer.gen + x).ring, (longer.gen * Fraction(1, 2)).ring.base) == (S, sc.QQ)
    assert [str(longer(f)) for f in (S(1), x)] == ["1 + O(x^6)", "x + O(x^6)"]
    assert S(sc.ring("QQ(x)")("1 / (1 - x)")) == S(dict.fromkeys(range(9), 1)) == 1 / (1 - x)
    assert (polynomial(x), polynomial.ring(1 + x)) == (1 + x, polynomial.truncate(2))
    y = sc.ring("QQ[[y;20]]").gen
    assert str((1 / (1 - x.truncate(3)))(y**4)) == "1 + y^4 + y^8 + O(y^12)"
    assert sc.exp(x)(sc.ZZ["x"]("-x")) == 1 / sc.exp(x)
    with refuses(TypeError, "common ring"):
        x + y
    with refuses(TypeError):
        sc.QQ(S(1))


def test_series_as_coefficients():
    ring = S.over(sc.ring("QQ[[t;4]]"))
    f = ring("t + O(t^3) + (1 + O(t^2)) x + O(t^0) x^2 + O(x^3)")
    assert str(f) == "t + O(t^3) + (1 + O(t^2))*x + O(t^0)*x^2 + O(x^3)"
    t, y = ring("t"), ring.gen
    assert sc.exp(t + y) == sc.exp(t) * sc.exp(y)
    assert sc.log(sc.exp(t + y)) == t + y
    assert [c.precision() for c in sc.exp(f).coeffs()] == [3, 2, 0]
    with refuses(ZeroDivisionError, "t + O(t^4)"):  # the coefficients compute modulo t^4
        (t + t**3 * y) / t
    assert str(S["y"]("y O(x) + 1")) == "O(x)*y + 1 + O(x^6)"


def test_displays_keep_the_order_term():
    f, symbol = 1 + x.truncate(3), sympy.Symbol("x")
    assert f._repr_latex_() == "$1 + x + O(x^{3})$"
    assert sympy.sympify(f) == 1 + symbol + sympy.O(symbol**3)
    assert S(sympy.exp(symbol).series(n=4)) == sc.exp(x).truncate(4)


@pytest.mark.filterwarnings("ignore::symcore.testing.SkippedCheckWarning")
@pytest.mark.parametrize("name", ["Zmod(4)[[u;3]]", "Zmod(1)[[u;2]]"])
def test_the_laws_hold(name):
    assert "mul is associative" in check_ring(name).passed


@pytest.mark.parametrize("base", ["QQ", "GF(2)", "GF(5)", "GF(9)"])
def test_pade_finds_a_fraction_if_there_is_one(base):
    ring, rng = sc.ring(f"{base}[[x;14]]"), random.Random(2)
    field = sc.ring(f"{base}(x)")
    for _ in range(30):
        m, n = rng.randrange(7), rng.randrange(7)
        fraction = field(draw(rng, m + 1)) / field(draw(rng, n + 1, 1))
        f = ring(fraction) + ring.gen ** (m + n + 1)
        for name in sc.algorithms("pade", ring.polynomials):
            assert sc.pade(f, m, n, algorithm=name) == fraction


def test_pade_at_the_borders():
    field = sc.ring("QQ(x)")
    assert sc.pade(sc.exp(x), 2, 2) == field("(x^2 + 6x + 12)/(x^2 - 6x + 12)")
    assert sc.pade(sc.ring("ZZ[[x;3]]")("2 + x"), 0, 1) == field("4/(2 - x)")
    with refuses(ValueError, "x^6", "known only"):
        sc.pade(sc.exp(x), 3, 3)
    for f, m, n in [(1 + x**2, 1, 1), (x, 0, 1)]:
        with refuses(sc.NoSolutionError, "no fraction"):
            sc.pade(f, m, n)
    with refuses(ValueError, "numerator"):
        sc.pade(x, -1, 1)
