"""Rings from their names."""

import pytest

import symcore as sc
from tests.strangers import Dual
from tests.support import refuses, registered


@pytest.mark.parametrize(
    ("ring", "names"),
    [
        (sc.ZZ, "ZZ; Z; ℤ; zz"),
        (sc.Zmod(12), "Zmod(12); Z/12Z; Z_12; Z12; ℤ/12ℤ; ℤ₁₂; Z_{12}; Z / 12 Z; Z/(12); ZZ/12"),
        (sc.GF(7), "GF(7); gf(7); F7; F_7; 𝔽₇; GF(2^3 - 1)"),
        (sc.GF(256), "GF(2^8); GF(2**8); GF(2⁸); GF(256); GF(2, 8); F_{2^8}"),
        (sc.ZZ["x"], "ZZ[x]; ℤ[x]; Z [ x ]; ZZ['x']; \ufeffZZ[x]\u00a0"),
        (sc.Zmod(12)["x"], "Z/12Z[x]; (Z/12Z)[x]; Z_12[x]"),
        (sc.QQ["x"]["y"], "ℚ[x][y]; (QQ[x])[y]"),
        (sc.QQ["x,y"], 'QQ[x, y]; Q["x,y"]'),
        (sc.QuadraticField(2), "QQ(sqrt(2)); ℚ(√2)"),
    ],
)
def test_the_usual_spellings(ring, names):
    assert {sc.ring(name) for name in [*names.split(";"), str(ring)]} == {ring}


@pytest.mark.parametrize(
    ("name", "error", "word"),
    [
        ("", sc.ParseError, "unknown ring"),
        ("Foo[x]", sc.ParseError, "GF(7)"),
        ("ZZ[x", sc.ParseError, "ZZ[x"),
        ("ZZ[]", sc.ParseError, "R[x]"),
        ("ZZ[x y]", sc.ParseError, "comma"),
        ("GF(1 3)", sc.ParseError, "missing"),
        ("Zmod(1,000)", sc.ParseError, "comma"),
        ("GF(p)", sc.ParseError, "'p'"),
        ("GF(15)", sc.ArgumentError, "15"),
        ("ZZ[x][x]", sc.ArgumentError, "'x'"),
        ("GF(2^(10^9))", sc.LimitError, "limit"),
        pytest.param("ZZ" + "[x]" * 10**5, sc.LimitError, "nesting", id="suffixes"),
        pytest.param("Frac(" * 10**5 + "ZZ" + ")" * 10**5, sc.LimitError, "nesting", id="brackets"),
        (7, sc.CoercionError, "not 7"),
    ],
)
def test_a_wrong_name_is_refused(name, error, word):
    with refuses(error, word):
        sc.ring(name)


def test_a_plugin_adds_its_own_spelling():
    class Plugin:
        @sc.hookimpl
        def symcore_spellings(self):
            return [sc.Spelling(r"Dual\((.+)\)", lambda n: Dual(sc.parse_integer(n)), "Dual(5)")]

    with registered(Plugin):
        assert sc.ring("Dual(2^3)[x]") == Dual(8)["x"]
        with refuses(sc.ParseError, "Dual(5)"):
            sc.ring("Dual")


def test_a_modulus_is_read_as_any_expression_is():
    assert sc.ring("ZZ[t][x]/(x^2 + t x)") == sc.ring("ZZ[t][x]/(x^2 + t*x)")
    assert sc.ring("Field(Q(t)[x] / (x^2 - t x - 1))[y]").base.gen.norm() == -1
    for name in ("ZZ[x1][x]/(x^2 + x 1)", "ZZ[x]/(x^2 + 1 0)", "ZZ[t]/(t^2)[x y]"):
        with refuses(sc.ParseError):
            sc.ring(name)
