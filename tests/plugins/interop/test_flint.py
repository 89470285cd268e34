"""python-flint's numbers and polynomials, in and out."""

import random
from fractions import Fraction

import flint
import pytest
from flint import fmpq, fmpq_poly, fmpz, fmpz_mod_ctx, fmpz_poly, nmod, nmod_poly

import symcore as sc
from tests.support import refuses

BIG = 2**127 - 1
NINE = flint.fq_default_ctx(modulus=flint.fmpz_mod_poly_ctx(3)([2, 2, 1]))
OUR_NINE = "Field(GF(3)[a]/(a^2 + 2a + 2))"
X, Y = flint.fmpz_mpoly_ctx.get(("x", "y")).gens()


@pytest.mark.parametrize(
    ("name", "value", "text"),
    [
        ("ZZ", fmpz(-(10**30)), "-10^30"),
        ("QQ", fmpq(1, 2), "1/2"),
        ("GF(7)[x]", fmpq(1, 2), "4"),
        ("RR", fmpq(1, 4), "0.25"),
        ("GF(7)", nmod(10, 14), "3"),
        ("ZZ", nmod(-1, 7), "6"),
        ("GF(49)", nmod(3, 7), "3"),
        (f"GF({BIG})", fmpz_mod_ctx(BIG)(-2), "-2"),
        ("GF(7)", flint.fq_default_ctx(7, 1)(3), "3"),
        (OUR_NINE, NINE([1, 2]), "2a + 1"),
        (f"{OUR_NINE}(t)[x]", NINE.gen(), "a"),
        ("ZZ", fmpz_poly([3]), "3"),
        ("ZZ[x,y]", fmpz_poly([]), "0"),
        ("GF(7)[x]", nmod_poly([3, 2, 1], 7), "x^2 + 2x + 3"),
        ("GF(7)[x]", nmod_poly([1, 9, 7], 14), "2x + 1"),
        ("QQ[t]", fmpz_poly([1, 2]), "2t + 1"),
        ("ZZ[x][y]", fmpz_poly([1, 2]), "2y + 1"),
        ("ZZ[i]", fmpz_poly([1, 2, 3]), "2i - 2"),
        ("GF(9)", fmpz_poly([1, 2]), "2a + 1"),
        ("QQ(t)", fmpz_poly([1, 2]), "2t + 1"),
        ("ZZ(t)", fmpq_poly([1, 2], 3), "(2t + 1)/3"),
        ("ZZ[t;sparse]", fmpz_poly([0, 0, 5]), "5t^2"),
        (f"{OUR_NINE}[x]", flint.fq_default_poly_ctx(NINE)([1, NINE.gen()]), "a x + 1"),
        ("ZZ[y,x]", X**2 + 3 * Y, "x^2 + 3y"),
        ("ZZ[y][x]", X**2 * Y + 3 * Y, "x^2 y + 3y"),
        ("QQ(y)[z,x]", X**2 * Y + 3, "x^2 y + 3"),
        ("ZZ[y]", 3 * Y + 1, "3y + 1"),
        ("ZZ[x;sparse]", X ** (10**30) + 1, "x^(10^30) + 1"),
        ("ZZ[x]/(x^2 + 1)", X ** (10**30 + 1), "x"),
    ],
    ids=lambda each: each if isinstance(each, str) else type(each).__name__,
)
def test_values_are_read_by_their_meaning(name, value, text):
    ring = sc.ring(name)
    assert ring(value) == ring(text)


@pytest.mark.parametrize(
    ("name", "value", "words"),
    [
        ("GF(7)", nmod(1, 11), ["11", "GF(7)"]),
        ("Zmod(14)", nmod(1, 7), ["7", "Zmod(14)"]),
        ("GF(7)", fmpz_mod_ctx(BIG)(0), [str(BIG), "GF(7)"]),
        ("GF(7)[x]", nmod_poly([], 11), ["11", "GF(7)"]),
        ("GF(7)[x]", flint.fmpz_mod_poly_ctx(11)([1, 1]), ["11", "GF(7)"]),
        ("GF(7)[x]", flint.nmod_mpoly_ctx.get(("x",), modulus=11).gen(0), ["11", "GF(7)"]),
        ("GF(7)[x]", flint.fmpz_mod_mpoly_ctx.get(("x",), modulus=11).gen(0), ["11", "GF(7)"]),
        ("GF(9)", NINE.gen(), ["a^2 + 2*a + 2", "a^2 + 1", "sc.extension"]),
        ("GF(3)[z]", NINE.gen(), ["sc.extension"]),
        ("GF(9)[x]", flint.fq_default_poly_ctx(NINE)([]), ["sc.extension"]),
        (OUR_NINE, flint.fq_default_poly_ctx(NINE)([1, 1]), ["no variable"]),
        ("ZZ", fmpz_poly([1, 2]), ["no variable"]),
        ("CC", fmpz_poly([1, 2]), ["no variable"]),
        ("ZZ[x,y]", fmpz_poly([1, 2]), ["no name", "2 variables"]),
        ("ZZ[u,v]", X + Y, ["'x'"]),
        ("ZZ[x]", sum(flint.fmpz_mpoly_ctx.get(("x", "x")).gens()), ["both named"]),
        ("ZZ[x]", flint.fmpz_series([1, 2]), ["series"]),
        ("QQ[x]", flint.fmpq_series([1, 2]), ["series"]),
        ("ZZ[x]", flint.fmpz_mat([[1, 2]]), ["matrix"]),
        ("GF(7)[x]", flint.nmod_mat([[1, 2]], 7), ["matrix"]),
        ("RR", flint.arb(1), ["ball"]),
        ("CC[x]", flint.acb_poly([1, 2]), ["ball"]),
    ],
    ids=lambda each: each if isinstance(each, str) else type(each).__name__,
)
def test_what_does_not_fit_is_refused(name, value, words):
    with refuses(sc.CoercionError, *words):
        sc.ring(name)(value)


def test_fractions_and_limits_hold_as_for_any_value():
    with refuses(sc.InexactDivisionError):
        sc.ZZ["x"](fmpq_poly([1, 2], 3))
    with refuses(sc.NotInvertibleError):
        sc.GF(3)["x"](fmpq_poly([1, 2], 3))
    with refuses(sc.LimitError, "degree"):
        sc.ZZ["x"](X ** (10**30))


def test_a_name_decides_between_two_roots_of_the_modulus():
    twice = sc.ring(f"{OUR_NINE}[z]/(z^2 + 2z + 2)")
    assert twice(NINE.gen()) == twice("z")
    with refuses(sc.CoercionError, "same modulus"):
        sc.ring(f"{OUR_NINE}[w]/(w^2 + 2w + 2)")(NINE.gen())


@pytest.mark.parametrize(
    ("name", "kind"),
    [
        ("ZZ", "fmpz"),
        ("QQ", "fmpq"),
        ("Zmod(12)", "nmod"),
        (f"Zmod({2**64 - 1})", "nmod"),
        (f"Zmod({2**64})", "fmpz_mod"),
        ("GF(2^8)", "fq_default"),
        (f"GF({BIG}^2)", "fq_default"),
        ("Field(GF(7)[a]/(a + 3))", "fq_default"),
        ("ZZ[t]", "fmpz_poly"),
        ("QQ[x]", "fmpq_poly"),
        ("GF(7)[x]", "nmod_poly"),
        (f"GF({BIG})[x]", "fmpz_mod_poly"),
        ("GF(5^3)[x]", "fq_default_poly"),
        ("GF(5^3)[x;sparse]", "fq_default_poly"),
        ("ZZ[x;sparse]", "fmpz_mpoly"),
        ("QQ[y,x;grevlex]", "fmpq_mpoly"),
        ("Zmod(12)[x,y][z]", "nmod_mpoly"),
        (f"GF({BIG})[x,y;grlex]", "fmpz_mod_mpoly"),
    ],
)
def test_arithmetic_agrees_there_and_back(name, kind):
    ring, rng = sc.ring(name), random.Random(name)
    for _ in range(5):
        a, b = (ring.element(ring.sample(rng, 70)) for _ in range(2))
        theirs = sc.to_flint(a) * sc.to_flint(b) - sc.to_flint(a)
        assert type(theirs).__name__ == kind
        assert theirs == sc.to_flint(a * b - a)
        assert ring(theirs) == a * b - a
    assert ring(sc.to_flint(ring(0))) == 0


def test_the_way_back_keeps_modulus_names_and_order():
    assert sc.to_flint(Fraction(1, 2)) == fmpq(1, 2)
    assert sc.to_flint(sc.GF(7)["x"]("x^2 + 3")) == nmod_poly([3, 0, 1], 7)
    assert sc.to_flint(sc.ZZ["x,y"]("x^2 + 3y")) == X**2 + 3 * Y
    assert str(sc.to_flint(sc.GF(9, name="w")("w^2 + w"))) == "w + 2"
    assert str(sc.to_flint(sc.ZZ["t"]("t + 1"), sparse=True)) == "t + 1"
    assert str(sc.to_flint(sc.ring("ZZ[x,y;grlex]")("x + y^2"))) == "y^2 + x"
    assert sc.to_flint(sc.ring("ZZ[x;sparse]")("x^(10^30)")).degrees() == (10**30,)


@pytest.mark.parametrize(
    "name", ["RR", "ZZ[i]", "QQ(t)", "GF(9)[x,y]", "GF(3)[a]/(a^2)", "ZZ[α,β]", "QQ(√2)[x]"]
)
def test_what_flint_cannot_hold_is_refused(name):
    with refuses(sc.CoercionError, "python-flint cannot hold"):
        sc.to_flint(sc.ring(name)(1))
