"""SymPy expressions in and out."""

import pytest
import sympy
from sympy import I, Poly, Rational, sqrt
from sympy.abc import i, t, x, y

import symcore as sc
from tests.strangers import Dual
from tests.support import refuses


@pytest.mark.parametrize(
    ("name", "text", "expression"),
    [
        ("ZZ[x]", "x^2 - 1", x**2 - 1),
        ("QQ", "-3/4", Rational(-3, 4)),
        ("QQ[x,y]", "x^2*y/3 - y", x**2 * y / 3 - y),
        ("GF(7)[x]", "-x", 6 * x),
        ("ZZ[i][x]", "(2 + 3i)x", (2 + 3 * I) * x),
        ("QQ(t)", "t/(t + 1)", t / (t + 1)),
        ("QQ(√2,√3)", "1/√2 + √2√3", sqrt(2) / 2 + sqrt(6)),
        ("ZZ[√8]", "3√8", 6 * sqrt(2)),
        ("QQ(√-2,√-3)", "√-3 + √-2√-3", sqrt(3) * I - sqrt(6)),
        ("RR[x]", "0.5x", 0.5 * x),
        pytest.param("ZZ[x]", "10^5000 x", 10**5000 * x, id="long"),
    ],
)
def test_both_ways(name, text, expression):
    ring = sc.ring(name)
    assert ring(expression) == ring(text)
    assert sympy.sympify(ring(text)).expand() == expression.expand()


@pytest.mark.parametrize(
    "expression",
    [
        x * (x + 1),
        sympy.Mul(Rational(1, 2), x, 2 * x + 2),
        (x**3 - x) / (x - 1),
        Poly(x**2 + x),
        Poly(x**2 + x, x, domain="EX"),
        Poly(x**2 + x, modulus=7),
    ],
)
def test_expressions_need_not_be_expanded(expression):
    assert sc.ZZ["x"](expression).coeffs() == [0, 1, 1]


@pytest.mark.parametrize(
    "expression",
    [y, i, I, sqrt(2) * x, sqrt(x), sympy.sin(x), 2**x, 0.5 * x, sympy.oo, Poly(x, modulus=7)],
)
def test_what_is_no_element_is_refused(expression):
    with refuses(sc.CoercionError):
        sc.GF(11)["x"](expression)


def test_a_ring_without_text_has_no_sympy_form():
    with refuses(sc.CoercionError, "no text"):
        Dual()(2)._sympy_()
