"""SymPy's `Poly` and the elements of its domains, in and out."""

import os
import random
import subprocess
import sys

import pytest
import sympy
from sympy import GF, QQ, QQ_I, ZZ, ZZ_I, I, Poly, cbrt, sqrt
from sympy.abc import t, x, y
from sympy.polys.agca.extensions import FiniteExtension

import symcore as sc
from tests.support import ROOT, refuses

_, X, Y = sympy.ring("x,y", ZZ)
_, T = sympy.field("t", QQ)
CUBIC = QQ.algebraic_field(cbrt(2))
NINE = FiniteExtension(Poly(t**2 + 1, modulus=3))


def over(domain, expression):
    return domain.poly_ring(x).from_sympy(expression)


def label(each):
    return each if isinstance(each, str) else type(each).__name__


@pytest.mark.parametrize(
    ("name", "value", "text"),
    [
        ("ZZ", ZZ(5), "5"),
        ("QQ", QQ(1, 2), "1/2"),
        ("GF(7)", GF(7)(5), "5"),
        ("GF(7)", GF(14)(12), "5"),
        ("ZZ", GF(7)(5), "5"),
        ("RR", sympy.RR(0.5), "0.5"),
        ("ZZ[i]", ZZ_I(1, 2), "1 + 2i"),
        ("QQ(i)[x]", QQ_I(QQ(1, 2), 2), "1/2 + 2i"),
        ("QQ(√2)", QQ.algebraic_field(sqrt(2))([3, 1]), "3√2 + 1"),
        ("QQ[c]/(c^3 - 2)", CUBIC([1, 0, 5]), "c^2 + 5"),
        ("QQ", CUBIC([5]), "5"),
        ("GF(3^2, t)", NINE.generator + 2, "t + 2"),
        ("ZZ[x]", sympy.EX(x + 1), "x + 1"),
        ("ZZ[y,x]", X**2 + 3 * Y, "x^2 + 3y"),
        ("ZZ[x][y]", X**2 * Y + 3, "x^2 y + 3"),
        ("ZZ[y]", 3 * Y, "3y"),
        ("ZZ[x;sparse]", X ** (10**30), "x^(10^30)"),
        ("QQ(t)", (T + 1) / (2 * T), "(t + 1)/(2t)"),
        ("QQ[t]", T / 2, "t/2"),
        ("ZZ[x,y]", over(ZZ[y], x * y + y**2), "x y + y^2"),
        ("ZZ[x][y]", over(ZZ[y], x * y + y**2), "x y + y^2"),
        ("QQ(t)[x]", over(QQ.frac_field(t), x / t + 1), "x/t + 1"),
        ("ZZ(x,t)", over(QQ.frac_field(t), x / t + 1), "x/t + 1"),
        ("ZZ[x][i]", over(ZZ_I, I * x + 1), "i x + 1"),
        ("QQ(√2)[x]", over(QQ.algebraic_field(-sqrt(2)), sqrt(2) * x), "√2 x"),
        ("QQ(√2,√3)[x]", Poly(sqrt(2) * x + sqrt(3), x, extension=True), "√2 x + √3"),
        ("Field(QQ[c]/(c^3 - 2))[x]", Poly(cbrt(2) * x, x, domain=CUBIC), "c x"),
        ("GF(7)[x]", Poly(x + 5, modulus=7), "x + 5"),
        ("ZZ[x]", Poly(x + 5, modulus=7), "x - 2"),
        ("ZZ[x]", Poly(x + 5, modulus=7, symmetric=False), "x + 5"),
        ("GF(7)[x,y]", Poly(x * y + 5, x, domain=GF(7)[y]), "x y + 5"),
        ("QQ(x)", Poly(1 / x + 1), "1/x + 1"),
        ("ZZ[x]/(x^2 - 2)", Poly(x**2 / 2), "1"),
        ("RR[x]", Poly(0.5 * x), "0.5x"),
        ("ZZ[x,y]", Poly(x * y, x, domain=ZZ.old_poly_ring(y)), "x y"),
    ],
    ids=label,
)
def test_values_are_read_by_their_meaning(name, value, text):
    ring = sc.ring(name)
    assert ring(value) == ring(text)


@pytest.mark.parametrize(
    ("name", "value", "words"),
    [
        ("ZZ[u,v]", X**2 + 3 * Y, ["'x'"]),
        ("ZZ[t]", Poly(x + 1), ["'x'"]),
        ("QQ(s)", 1 / T, ["'t'"]),
        ("GF(7)", GF(11)(1), ["11", "GF(7)"]),
        ("GF(7)[x]", GF(11)[x].zero, ["11", "GF(7)"]),
        ("GF(7)[x]", Poly(x, modulus=11), ["11", "GF(7)"]),
        ("GF(7)[x,y]", Poly(x * y, x, domain=GF(11)[y]), ["11", "GF(7)"]),
        ("GF(7)(x)", GF(11).frac_field(x).one, ["11", "GF(7)"]),
        ("GF(3)[t]/(t^2 + t + 2)", NINE.generator, ["t**2 + 1", "t^2 + t + 2"]),
        ("QQ(√2)", CUBIC([1, 0]), ["a^3 - 2", "sc.extension"]),
        ("QQ", ZZ_I(0, 1), ["I"]),
        ("QQ[x]", over(sympy.RR, x / 2), ["floating-point"]),
    ],
    ids=label,
)
def test_what_does_not_fit_is_refused(name, value, words):
    with refuses(sc.CoercionError, *words):
        sc.ring(name)(value)


def test_a_negative_exponent_is_refused():
    with refuses(sc.ArgumentError, "exponent"):
        sc.ZZ["x"](X.ring({(-1, 0): 1}))


@pytest.mark.parametrize(
    "name",
    [
        *["ZZ", "QQ", "GF(7)", "Zmod(12)", "GF(27)", "ZZ[i]", "QQ(√2,√3)", "QQ(t)", "GF(7)(t)"],
        *["ZZ[x]", "QQ[y,x]", "Zmod(12)[x]", f"GF({2**89 - 1})[x]", "ZZ[x;sparse]", "GF(7)[x][y]"],
        *["ZZ[i][x]", "QQ(i)[x]", "ZZ[√2][x]", "QQ(√2,i)[x]", "ZZ(s,t)[x]", "GF(9)[x]"],
        *["ZZ[x]/(x^3 - 2)", "ZZ[t][x]/(x^2 - t)", "Field(QQ[c]/(c^3 - 2))[x]", "GF(7)(√3)"],
    ],
)
def test_arithmetic_agrees_there_and_back(name):
    ring, rng = sc.ring(name), random.Random(name)
    for sparse in (False, True):
        a, b = (ring.element(ring.sample(rng, 5)) for _ in range(2))
        p, q, zero = (sc.to_sympy(each, sparse=sparse) for each in (a, b, ring(0)))
        assert (ring(p), ring(zero)) == (a, 0)
        assert ring(p * q - p) == a * b - a


def test_the_way_back_keeps_modulus_and_variables():
    assert sc.to_sympy(sc.GF(7)["t"]("t^2 + 6")) == Poly(t**2 - 1, t, modulus=7)
    assert sc.to_sympy(sc.QQ["y,x"]("x/2")) == Poly(x / 2, y, x, domain=QQ)
    assert sc.to_sympy(sc.ZZ["y"]["x"]("x y")) == Poly(x * y, x, domain=ZZ[y])
    assert sc.to_sympy(sc.ZZ["x,y"]("x + 3y"), sparse=True) == X + 3 * Y
    assert sc.to_sympy(sc.GF(7)(5)) + 2 == GF(7)(0)
    assert sc.to_sympy(sc.GF(9, name="t").gen) == NINE.generator
    assert sc.to_sympy(sc.ring("QQ(t)")("1/t")) == 1 / T
    assert sc.to_sympy(sc.ring("QQ(√2)")("1/√2")) == sqrt(2) / 2
    assert sc.to_sympy(sc.RR["x"]("0.1x")) == Poly(0.1 * x)
    assert sc.CC["x"](sc.to_sympy(sc.CC["x"]("0.1 i x"))) == sc.CC["x"]("0.1 i x")


def test_what_sympy_cannot_hold_is_refused():
    with refuses(sc.CoercionError, "SymPy cannot hold"):
        sc.to_sympy(sc.ring("GF(9)(t)").gen)


def test_a_huge_degree_needs_the_sparse_form():
    f = sc.ZZ["x,y"]("x^(10^30)")
    assert sc.to_sympy(f, sparse=True) == X ** (10**30)
    with refuses(sc.LimitError, "degree"):
        sc.to_sympy(f)


@pytest.mark.skipif("SYMPY_GROUND_TYPES" in os.environ, reason="the ground type is chosen")
def test_with_pythons_own_numbers_for_the_ground_type():
    done = subprocess.run(
        [sys.executable, "-m", "pytest", "-q", "-p", "no:cacheprovider", __file__],
        env=os.environ | {"SYMPY_GROUND_TYPES": "python"},
        cwd=ROOT,
        capture_output=True,
        text=True,
        check=False,
    )
    assert done.returncode == 0, done.stdout
