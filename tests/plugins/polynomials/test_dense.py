"""Dense polynomials, as users call them."""

import pytest

import symcore as sc
from tests.support import refuses

R = sc.ZZ["x"]
x = R.gen


def test_building_and_taking_apart():
    f, g = R([1, 2, 3, 0]), R("6x^2 + 5x + 4")
    assert str(f * g) == "18*x^4 + 27*x^3 + 28*x^2 + 13*x + 4"
    assert ((f * g).coeffs(), f.degree(), f(2), f.coeff(1), f.coeff(9)) == (
        [4, 13, 28, 27, 18], 2, 17, 2, 0,
    )  # fmt: skip
    assert f == 3 * x**2 + 2 * x + 1 == R({2: 3, 0: 1, 1: 2}) == R(iter([1, 2, 3]))
    assert (R(0).degree(), R(0).coeffs(), R(0)(5), f.terms()) == (-1, [], 0, {2: 3, 1: 2, 0: 1})
    assert (f.ring, R.base, str(sc.QQ["t"])) == (sc.ring("ZZ[x]"), sc.ZZ, "QQ[t]")
    assert R("x + 1") * sc.QQ("1/2") == sc.QQ["x"]("1/2*x + 1/2")


def test_the_promises_follow_from_the_coefficients():
    protocols = (sc.IntegralDomain, sc.GcdDomain, sc.EuclideanDomain)
    kept = [sum(isinstance(b["x"], p) for p in protocols) for b in (sc.Zmod(6), sc.ZZ, sc.QQ)]
    assert kept == [0, 2, 3]


def test_one_name_cannot_serve_twice():
    with refuses(ValueError, "'x'"):
        R["x"]


@pytest.mark.parametrize(
    ("ring", "a", "b", "quotient", "remainder"),
    [
        ("ZZ", "3x^5+2x^4+7x^3-2x^2+3x-1", "x^2+3x-1", "3x^3-7x^2+31x-102", "340x-103"),
        ("QQ", "x^2 + 1", "2x + 1", "x/2 - 1/4", "5/4"),
        ("Zmod(12)", "x^2 + 1", "5x + 1", "5x + 11", "2"),
        ("ZZ[t]", "x^2", "x - t", "x + t", "t^2"),
    ],
)
def test_division_with_remainder(ring, a, b, quotient, remainder):
    P = sc.ring(ring)["x"]
    assert divmod(P(a), P(b)) == (P(quotient), P(remainder))


@pytest.mark.parametrize(("ring", "lead"), [("ZZ", 2), ("Zmod(12)", 3)])
def test_it_needs_a_unit_in_the_lead(ring, lead):
    P = sc.ring(ring)["x"]
    for name in sc.algorithms("divrem", P):
        with refuses(sc.NotInvertibleError, str(lead), ring):
            sc.divrem(P("x^2 + 1"), P([1, lead]), algorithm=name)


@pytest.mark.parametrize("name", sc.algorithms("exact_div", R))
def test_exact_division(name):
    assert sc.exact_div(R("6x^2 + 5x + 1"), R("2x + 1"), algorithm=name) == 3 * x + 1
    for a, b in (("x^2 + 1", "x + 1"), ("x + 1", "2x + 2"), ("x", "x^2"), ("x^2 + x", "2")):
        with refuses(sc.InexactDivisionError):
            sc.exact_div(R(a), R(b), algorithm=name)


def test_zero_divisors_make_degrees_drop():
    S, T = sc.Zmod(6)["x"], sc.Zmod(4)["x"]
    assert (S("2x + 2") * S("3x"), (S("2x + 1") * S("3x + 1")).degree()) == (0, 1)
    assert (T("1 + 2x") ** -1, T("1 + 2x") ** 10**30) == (T("1 + 2x"), 1)
    assert [sc.is_zero_divisor(S(f)) for f in ("2x + 4", "2x + 3")] == [True, False]


@pytest.mark.parametrize(
    "p", [2**31 - 1, 2**32 - 5, 2**63 - 25, 2**64 - 59, 2**64 + 13, 2**255 - 19]
)
def test_no_machine_word_changes_a_result(p):
    h = sc.GF(p)["x"]([p - 1] * 3000)
    assert (h * h).coeffs() == [*range(1, 3001), *range(2999, 0, -1)]


def test_powers():
    P = sc.GF(5)["x"]
    assert ((x + 1) ** 4).coeffs() == [1, 4, 6, 4, 1]
    assert (P("x + 1") ** 125, P(0) ** 0) == (P("x^125 + 1"), 1)
    assert pow(P.gen, 2**64 + 1, P("x^3 + x + 1")) == P("2x^2 + 1")
    assert (pow(P.gen, -1, P("x^2 + 1")), pow(P.gen, 0, P(3))) == (-P.gen, 0)


def test_calculus():
    f = R("x^3 + 2x")
    assert f.derivative() == sc.derivative(f) == 3 * x**2 + 2
    assert f.compose(x + 1) == f(x + 1) == R("x^3 + 3x^2 + 5x + 3")
    assert sc.GF(3)["x"]("x^3 + 1").derivative() == 0


def test_evaluation_in_a_larger_ring():
    f = R("x^2 - 2")
    assert (f(sc.QQ("1/2")), f(sc.GF(7)(3)), f(sc.QuadraticField(2).gen)) == (sc.QQ("-7/4"), 0, 0)
    assert sc.evaluate(R("x^3 + 1"), [0, 1, 2, 3]) == [1, 2, 9, 28]


def test_partial_products():
    a, b = R([1, 2, 3]), R([4, 5, 6])
    assert sc.mul_low(a, b, 2).coeffs() == [4, 13]
    assert sc.mul_middle(a, b, 1, 4).coeffs() == [13, 28, 27]
    assert sc.mul_cyclic(a, b, 3).coeffs() == [31, 31, 28]


def test_interpolation():
    Q = sc.QQ["d"]
    assert sc.interpolate(Q, [1, 2, 4], [1, 0, 1]) == Q("d^2/2 - 5d/2 + 3")
    assert (sc.interpolate(Q, [], []), sc.from_roots(R, [1, -1])) == (0, x**2 - 1)
    with refuses(ValueError, "2 points and 1 values"):
        sc.interpolate(Q, [1, 2], [1])


@pytest.mark.parametrize("name", ["lagrange", "subproduct-tree"])
def test_interpolation_blames_the_points(name):
    with refuses(ValueError, "1 is given twice"):
        sc.interpolate(sc.GF(3)["x"], [1, 4], [0, 1], algorithm=name)
    with refuses(sc.NotInvertibleError) as caught:
        sc.interpolate(sc.Zmod(35)["x"], [0, 1, 7], [1, 2, 3], algorithm=name)
    assert caught.value.factor == 7


@pytest.mark.parametrize("variables", ["[x]", "[x;sparse]", "[x,y]", "[x][y]"])
def test_a_unit_divides_everything_whatever_leads_it(variables):
    P = sc.ring(f"Zmod(4){variables}")
    u = P("2x + 1")
    assert (1 / u, P("x") / u, sc.exact_div(u, u)) == (u, P("2x^2 + x"), 1)
    with refuses(sc.NotInvertibleError):
        1 / P("2x")


@pytest.mark.parametrize("ring", ["QQ[e]/(e^2)[x]", "ZZ[e]/(e^2)[x]", "ZZ[e]/(e^2)[x,y]"])
def test_a_zero_divisor_in_the_lead_is_no_proof_of_a_remainder(ring):
    P = sc.ring(ring)
    assert 1 / P("1 + e*x") == P("1 - e*x")
    with refuses(sc.NotInvertibleError, "e"):
        P("x") / P("x + e*x^2")


def test_a_prepared_modulus_takes_only_what_lies_in_its_ring():
    reduce = sc.prepare_modulus(x**2 + 1)
    assert (reduce(x**2), reduce(5), sc.prepare_modulus(5)(-1)) == (-1, 5, 4)
    with refuses(sc.CoercionError, "GF(7)[x]", "ZZ[x]"):
        reduce(sc.GF(7)["x"]("6x^2"))


def test_the_form_is_chosen_by_the_argument():
    with refuses(ValueError, "sparse="):
        sc.SparsePolynomialRing(sc.ZZ, "x")
