"""Division, conversion and text where one ring is built on another."""

import itertools
import random

import pytest

import symcore as sc
from tests.strangers import Dual
from tests.support import plugins_without, refuses, run_python


@pytest.mark.parametrize(
    "name",
    ["Zmod(7)[x][y]", "Zmod(12)[x][y;sparse]", "Zmod(4)[x][y,z]", "Zmod(9)[x][y]/(y^3 + x)"],
)
def test_a_quotient_is_found_over_residues(name):
    ring = sc.ring(name)
    x, b = ring("x"), ring("x y + 1")
    assert (x / x, b**2 / b, sc.exact_div(b * x, x)) == (1, b, b)
    with refuses(sc.InexactDivisionError):
        b / x


@pytest.mark.parametrize("name", ["Zmod(6)[x]", "Zmod(6)[y][x]", "Zmod(6)[x,y]"])
def test_a_division_that_meets_a_zero_divisor_does_not_deny_the_quotient(name):
    b = sc.ring(name)("2x + 3")
    with refuses(sc.UndecidedDivisionError, "no telling") as caught:
        b * b / b
    assert caught.value.factor == 2


def test_a_strangers_polynomials_divide_by_a_variable():
    ring = Dual()["x"]["y"]
    assert ring("x^2 y") / ring("x") == ring("x y")


@pytest.mark.parametrize("n", [4, 6, 8, 9])
@pytest.mark.parametrize("form", ["x", "x;sparse"])
def test_inverse_mod_finds_just_the_inverses_that_exist(n, form):
    ring = sc.Zmod(n)[form]
    modulus = ring("x^2 + 1")
    residues = [ring(pair) for pair in itertools.product(range(n), repeat=2)]
    for a in residues:
        if inverses := [b for b in residues if a * b % modulus == 1]:
            assert [sc.inverse_mod(a, modulus)] == [pow(a, -1, modulus)] == inverses
        else:
            with refuses(sc.NotInvertibleError, "is not invertible modulo") as caught:
                sc.inverse_mod(a, modulus)
            assert not isinstance(caught.value, sc.NoAlgorithmError)


def test_the_inverse_of_an_ntru_key():
    ring, rng = sc.Zmod(2048)["x"], random.Random(1)
    f, modulus = ring([rng.randint(-1, 1) for _ in range(509)]), ring("x^509 - 1")
    f += 1 - int(f(1)) % 2  # modulo 2, the modulus is x + 1 times an irreducible
    assert f * sc.inverse_mod(f, modulus) % modulus == 1


def test_inverse_mod_over_the_integers():
    R = sc.ZZ["x"]
    x = R.gen
    assert sc.inverse_mod(x, R("x^2 + x + 1")) == -x - 1
    assert sc.inverse_mod(x + 1, R([1] * 7)) == -(x**5) - x**3 - x
    with refuses(sc.NotInvertibleError, "x + 2"):
        sc.inverse_mod(x + 2, R("x^2 + x + 1"))  # its norm is 3
    with refuses(sc.NoAlgorithmError, "leading coefficient"):
        sc.inverse_mod(x, 2 * x + 1)


def test_euclids_algorithm_alone_says_that_it_cannot_tell():
    code = """
        N = sc.Zmod(4)["x"]
        try:
            sc.inverse_mod(N("2x + 1"), N("x^2 + 1"))
        except sc.NoAlgorithmError as error:
            print(error.factor)
    """
    assert run_python(code, SYMCORE_PLUGINS=plugins_without("extensions")) == "2"


@pytest.mark.parametrize("name", ["Zmod(1)[x]", "Zmod(1)[x;sparse]", "Zmod(1)[x][y]"])
def test_in_the_zero_ring_0_is_a_unit(name):
    z = sc.ring(name)(0)
    assert (sc.is_unit(z), sc.is_zero_divisor(z)) == (True, False)
    assert z / z == sc.exact_div(z, z) == pow(z, -1, z) == sc.prepare_modulus(z)(z) == 1
    assert divmod(z, z) == sc.pseudo_divrem(z, z) == (sc.inverse_mod(z, z), *sc.residues(z, [z]))


@pytest.mark.parametrize(
    ("source", "text", "target", "expected"),
    [
        ("QQ(t)", "1/(7t + 1)", "GF(7)(t)", "1"),
        ("QQ(t)", "(t + 14)/(49t^2 + t + 2)", "GF(7)(t)", "t/(t + 2)"),
        ("QQ(t)", "1/(7t + 2)", "GF(7)[t]/(t^2 + 1)", "4"),
        ("QQ(t)(u)", "1/(7u + 1/t)", "GF(7)(t)(u)", "t"),
        ("QQ(t)[x]", "1/t", "QQ(t)", "1/t"),
        ("QQ(t)[x][y]", "t + 1", "ZZ[t]", "t + 1"),
        ("QQ[t]/(t^2 - t)", "3t", "GF(7)[t]/(t^2 - t)[x]", "3t"),
    ],
)
def test_conversions(source, text, target, expected):
    assert sc.ring(target)(sc.ring(source)(text)) == sc.ring(target)(expected)


def test_a_pole_has_no_image():
    with refuses(sc.NotInvertibleError):
        sc.ring("GF(7)(t)")(sc.ring("QQ(t)")("1/(7t + 7)"))


def test_a_constant_goes_back_to_a_strangers_ring():
    e = Dual().element((0, 1))
    assert Dual()(Dual()["x"](e)) == Dual()(sc.Counting(Dual())(e)) == e


def test_a_point_may_lie_in_the_outer_variable():
    point = sc.QQ["y"]("y + 1")
    assert sc.ring("QQ[x][y]")("x y^2 + 1")(point) == sc.ring("QQ[x][y]")("x (y + 1)^2 + 1")


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("y + 1", ["QQ[y]", "Q(√2)[y]", "ZZ[x][y]", "RR[y]", "ZZ(y)", "ZZ[i][y]"]),
        ("y/2", ["QQ[y]", "ZZ(y)", "QQ(y)", "ZZ[i](y)", "ZZ(t)[y]"]),
        ("(y + 3)/(2y + 1)", ["ZZ(y)", "QQ(y)", "ZZ[i](y)", "QQ(i)(y)"]),
        ("(y + i)/((1 + i) y + 2)", ["ZZ[i](y)", "QQ(i)(y)"]),
        ("a + 1", ["ZZ[a]/(a^2 + a + 1)", "GF(2)[a]/(a^2 + a + 1)", "GF(4)"]),
    ],
)
def test_equal_elements_of_different_rings_hash_alike(text, names):
    first, *others = (sc.ring(name)(text) for name in names)
    assert [(each, hash(each)) for each in others] == [(first, hash(first))] * len(others)


@pytest.mark.parametrize(
    "name",
    [
        "Q(t)(√2,√8)",
        "Q(t,u)(√2,√3,√6)",
        "GF(5)(t)(√2,√3)",
        "Field(Q(t)[y]/(y^2 - (t + 1)^2/t^2))",
        "Field(Field(Q(t)[y]/(y^2 - t))[z]/(z^2 - t^3))",
        "Field(Q(t)(√2)[y]/(y^3 - 2√2))",
    ],
)
def test_a_field_over_rational_functions_needs_an_irreducible_modulus(name):
    with refuses(sc.ArgumentError, "gives no field"):
        sc.ring(name)


@pytest.mark.parametrize("name", ["Q(t)(√2,√3)", "Field(Q(t,u)[y]/(y^2 - t^2 - 2 t u - 2 u^2))"])
def test_a_new_root_over_rational_functions(name):
    a = sc.ring(name).gen + 1
    assert a / a == 1
