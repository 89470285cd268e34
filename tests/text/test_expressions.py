"""Reading and printing elements."""

import random
import sys

import flint
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import symcore as sc
from tests.strangers import Dual
from tests.support import refuses, run_python

R = sc.QQ["x"]


def _combined(parts):
    def binary(left, symbol, right):
        (a, f), (b, g) = left, right
        value = f + g if symbol == " + " else f - g if symbol == "-" else f * g
        return f"(({a}){symbol}{b})" if symbol in (" + ", "*") else f"(({a}){symbol}({b}))", value

    return st.one_of(
        st.builds(binary, parts, st.sampled_from([" + ", "-", "*", "", " · "]), parts),
        st.builds(lambda p, n: (f"({p[0]})**{n}", p[1] ** n), parts, st.integers(0, 3)),
        st.builds(lambda p, n: (f"({p[0]})/{n}", p[1] / n), parts, st.integers(1, 9)),
        st.builds(lambda p: (f"-{p[0]}", -p[1]), parts),
    )


EXPRESSIONS = st.recursive(
    st.builds(
        lambda c, k: (f"{c}x^{k}", flint.fmpq_poly([0] * k + [c])),
        st.integers(-99, 99),
        st.integers(0, 5),
    ),
    _combined,
    max_leaves=12,
)


@settings(max_examples=150)
@given(EXPRESSIONS)
def test_expressions_have_the_values_that_flint_gives(expression):
    text, value = expression
    assert list(map(str, R(text).coeffs())) == list(map(str, value.coeffs()))


@pytest.mark.parametrize(
    ("text", "coefficients"),
    [
        ("5 - x^3", [5, 0, 0, -1]),
        ("x**2+1", [1, 0, 1]),
        ("-x^2", [0, 0, -1]),
        ("-2^2", [-4]),
        ("2^3^2", [512]),
        ("2^3x", [0, 8]),
        ("2^-1", ["1/2"]),
        ("x^(2*3 - 8/2)", [0, 0, 1]),
        ("x^{2}", [0, 0, 1]),
        ("0^0", [1]),
        ("8/4/2", [1]),
        ("8 - 4 - 2", [2]),
        ("1 - -x * -2", [1, -2]),
        ("-1/2x", [0, "-1/2"]),
        ("(x+1)(x-1)", [-1, 0, 1]),
        ("2xx x", [0, 0, 0, 2]),
        ("(x^2 - 1)/(x - 1)", [1, 1]),
        ("x^3 % (x^2 + 1)", [0, -1]),
        ("[1, 1/2, 0,] * x", [0, 1, "1/2"]),
        ("[]", []),
        ("007", [7]),
        ("1 - 3/2*x^2*x + 2*x - 4 + 5*xx - 2*3 + 1*x^2^1 - 1", [-10, 2, 6, "-3/2"]),
        ("x^(1 + 2 - 4/2 + 1) * - 2*x + 1", [1, 0, 0, -2]),
        ("x^2\n  + 1\n", [1, 0, 1]),
        ("x² − 4", [-4, 0, 1]),
        ("2·x × 3 ÷ 4", [0, "3/2"]),
        ("2⁻¹ – ¾𝑥", ["1/2", "-3/4"]),
        ("\ufeff１２\u00a0＋\u2009ｘ", [12, 1]),
    ],
)
def test_text_as_people_type_or_paste_it(text, coefficients):
    assert list(map(str, R(text).coeffs())) == list(map(str, coefficients))


@pytest.mark.parametrize(
    ("text", "position", "word"),
    [
        ("x.real", 1, "'.'"),
        ("x + y", 4, "'y'"),
        ("1 + 2*x + 3*y + 4", 12, "'y'"),
        ("__import__('os')", 0, "unknown name"),
        ("", 0, "empty"),
        ("x +", 3, "ends too early"),
        ("(x + 1", 6, "')' is missing"),
        ("(x + 1]", 6, "']'"),
        ("1,5", 1, "comma"),
        ("1 000", 2, "operator"),
        ("1½", 1, "operator"),
        ("x2", 0, "'x2'"),
        ("101₂", 3, "'₂'"),
        ("①", 0, "①"),
        ("1\nx", 2, "line 2, column 1"),
        ("x + 0.25", 4, "'1/4'"),
        ("1e3", 0, "'1000'"),
        ("1/xx", 2, "ambiguous"),
        ("x/2x", 3, "ambiguous"),
        ("1/2(x + 1)", 3, "ambiguous"),
        ("2^x", 1, "integer"),
        ("x^(1/2)", 1, "integer"),
        ("x²^2", 2, "'^'"),
        ("7//2", 2, "'/'"),
        ("[1, x]", 0, "cannot contain x"),
        ("gcd(4, 6)", 0, "'gcd'"),
    ],
)
def test_bad_text_is_refused_with_its_position(text, position, word):
    with refuses(sc.ParseError, word) as caught:
        R(text)
    assert caught.value.position == position


def test_names_run_together_only_if_there_is_one_reading():
    ring = sc.ring("ZZ[a][b][x1]")
    assert ring("2abx₁²") == 2 * ring("a") * ring("b") * ring.gen**2
    with refuses(sc.ParseError, "a*bc", "ab*c"):
        sc.ring("ZZ[a][ab][bc][c]")("abc")


def test_a_generator_e_starts_no_exponent():
    assert sc.ZZ["e"]("2e+1").coeffs() == [1, 2]
    assert sc.RR("2e+1") == 20
    f = sc.RR["e"]([1e20, 1e-7])
    assert f.ring(str(f)) == f


def test_an_exponent_is_an_integer_whatever_the_ring():
    assert sc.GF(7)("2^(3 + 4)") == 2**7 % 7


def test_division_happens_in_the_ring():
    assert sc.ring("ZZ[sqrt(2)]")("√2^2/2") == 1
    assert sc.ZZ["x"]("(2x + 4)/2 + 4x/2").coeffs() == [2, 3]
    with refuses(sc.InexactDivisionError):
        sc.ZZ["x"]("x/2")
    with refuses(sc.NotInvertibleError):
        R("x/0")


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("ZZ[x]", "0"),
        ("ZZ[x]", "-x^3 + x^2 - 2*x - 1"),
        ("QQ[x]", "-1/2*x - 1/4"),
        ("ZZ[x][y]", "(-x + 1)*y^2 - x*y - x + 1"),
        ("ZZ[x,y]", "x^2*y - 3*y^2 + 1"),
        ("ZZ[i][x]", "(3*i - 2)*x + 1"),
        ("QQ(sqrt(2))", "-1/2*sqrt(2) + 1"),
    ],
)
def test_the_highest_power_is_printed_first(name, text):
    element = sc.ring(name)(text)
    assert str(element) == repr(element) == text


@pytest.mark.parametrize(
    "name",
    ["QQ[x][y]", "Z12[e]", "GF(9)[x]", "QQ(t)[x]", "QQ(√2,√-3)", "QQ(s,t)", "RR[x]", "CC[x]"],
)
def test_what_is_printed_reads_back(name):
    ring, rng = sc.ring(name), random.Random(1)
    for size in (1, 2, 70) * 4:
        element = ring.element(ring.sample(rng, size))
        assert ring(str(element)) == element


def test_a_ring_without_text_still_reads_integers_and_variables():
    assert Dual()["x"]("2x + 3") == Dual()["x"]([3, 2])


def test_long_sums_products_and_signs_need_no_stack():
    assert R(" + ".join(["x"] * 20000)) == R([0, 20000])
    assert R("*".join(["(x - 0)"] * 2000)) == R.gen**2000
    assert R("-" * 20001 + "1") == -1


@pytest.mark.parametrize("digits", [599, 600, 601, 4301, 30_000])
@pytest.mark.parametrize("disabled", [[], ["gmp"]])
def test_integers_pass_pythons_cap_and_leave_it_alone(digits, disabled):
    cap = sys.get_int_max_str_digits()
    with sc.policy(disable=disabled):
        for n in (10**digits, 1 - 10**digits, random.Random(digits).randrange(10**digits)):
            text = str(flint.fmpz(n))
            assert str(sc.ZZ(n)) == text
            assert sc.ZZ(text) == n
    assert sys.get_int_max_str_digits() == cap


def test_long_integers_need_no_plugin():
    code = 'print(sc.format_integer(-sc.read_integer("9" * 5000) - 1))'
    assert run_python(code, SYMCORE_PLUGINS="") == "-1" + "0" * 5000


@pytest.mark.parametrize(
    ("text", "limit"),
    [
        ("9^9^9^9", "exponent_digits"),
        ("9^9^9", "digits"),
        ("x^(10^9) + 1", "degree"),
        ("(x+1)^(10^9)", "degree"),
        ("(x+1)^(10^7)", "bits"),
        pytest.param("(" * 10**5, "nesting", id="brackets"),
        pytest.param("[" * 10**5, "nesting", id="lists"),
        pytest.param("1^" * 10**5, "nesting", id="exponents"),
    ],
)
def test_absurd_text_meets_a_limit(text, limit):
    with refuses(sc.LimitError, f"limit on {limit}:"):
        R(text)


def test_limits_on_text_are_exact_and_adjustable():
    assert R("(1 + 1*" * 100 + "x" + ")" * 100) == R.gen + 100
    with refuses(sc.LimitError, "101 needed"):
        R("(" * 101 + "x" + ")" * 101)
    with sc.limits(digits=1000), refuses(sc.LimitError, "digits"):
        R("1" * 1001)
    with sc.limits(nesting=10**6), refuses(sc.LimitError, "stack"):
        R("(" * 10**5)


def test_integers_in_other_bases():
    assert sc.ZZ("0x10 + 0b11 - 0o17 + 0XfF_00") == 16 + 3 - 15 + 65280
    assert sc.ZZ["x"]("0x10 x^0b11 + 0x + 0x^2") == sc.ZZ["x"]("16x^3")
    assert sc.ring("GF(0x101)") == sc.GF(257)
    assert sc.ZZ["x1,x2"]("0x1 + 3x2") == sc.ZZ["x1,x2"]("3x2")
    for text in ("0xa", "0b12", "0x1.8"):
        with refuses(sc.ParseError):
            sc.ZZ["a,x"](text)
