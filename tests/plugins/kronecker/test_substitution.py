"""Kronecker substitution in one variable."""

import random

import flint
import pytest

import symcore as sc

R = sc.ZZ["x"]


def test_signs_and_digits_at_every_boundary():
    for bits in range(1, 70):
        for c in (2**bits - 1, -(2**bits)):
            product = sc.mul(R([c, c, -c]), R([c, -c]), algorithm="kronecker")
            assert product.coeffs() == [c * c, 0, -2 * c * c, c * c]
    assert R("100000001x + 100000001") * R("100000003x - 100000003") == R(
        "10000000400000003x^2 - 10000000400000003"
    )


@pytest.mark.parametrize("base", ["ZZ", "GF(2)", "Zmod(12)", "QQ"])
def test_nested_polynomials_against_flint(base):
    P, rng = sc.ring(f"{base}[x][y]"), random.Random(0)
    theirs = flint.fmpz_mpoly_ctx.get(("x", "y"))
    for lengths in ((0, 3), (1, 1), (2, 9), (12, 12)):
        f, g = (
            theirs.from_dict(
                {(i, j): rng.randint(-6, 6) for j in range(n) for i in range(rng.randrange(7))}
            )
            for n in lengths
        )
        for name in sc.algorithms("mul", P):
            assert sc.mul(P(str(f)), P(str(g)), algorithm=name) == P(str(f * g))


def test_one_huge_coefficient_does_not_pad_all_the_others():
    f = R([1 << 10**6, *[1] * 999])
    assert sc.explain("mul", f, f).chosen != "kronecker"
    g = R["y"]([R.gen**10**4, *[1] * 999])
    assert sc.explain("mul", g, g).chosen != "kronecker"


def test_a_quotient_with_larger_coefficients_than_the_dividend():
    x = R.gen
    quotient = R([1] * 20) ** 20
    assert sc.exact_div((x**20 - 1) ** 20, (x - 1) ** 20, algorithm="kronecker") == quotient
