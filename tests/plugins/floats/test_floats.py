"""RR and CC round, and so keep out of exact results."""

import pytest

import symcore as sc
from tests.support import refuses


def test_arithmetic_is_that_of_doubles():
    assert (sc.RR(0.1) + 0.2, sc.RR("1/3"), sc.CC("(1 + 2i)^2")) == (0.1 + 0.2, 1 / 3, -3 + 4j)
    assert (sc.RR(2) * sc.CC(1j), sc.QQ("1/4") + sc.RR(1)) == (2j, 1.25)
    assert not sc.CC["x"].is_exact


@pytest.mark.parametrize("operation", [sc.gcd, sc.xgcd, sc.lcm, sc.resultant, sc.euclid_steps])
def test_operations_that_need_exactness_refuse(operation):
    with refuses(sc.NoAlgorithmError, "exact"):
        operation(sc.RR["x"]("x^2 - 1"), sc.RR["x"]("x - 1"))


@pytest.mark.parametrize("ring", ["ZZ", "QQ", "GF(7)", "QQ[x]", "ZZ[i]"])
def test_an_exact_ring_takes_no_rounded_value(ring):
    for rounded in (sc.RR(2), sc.CC(2), sc.RR["x"](2)):
        with refuses(sc.CoercionError):
            sc.ring(ring)(rounded)


@pytest.mark.parametrize("value", [float("nan"), float("inf"), 10**400, 1j])
def test_what_is_not_a_real_double_is_refused(value):
    with refuses(sc.SymcoreError):
        sc.RR(value)


@pytest.mark.parametrize("name", sc.algorithms("mul", sc.CC["x"]))
def test_products_are_right_up_to_rounding(name):
    C = sc.CC["x"]
    small = sc.mul(C([1, 2, 3]), C([4, 5, 6]), algorithm=name)
    assert list(map(complex, small.coeffs())) == pytest.approx([4, 13, 28, 27, 18])
    large = sc.mul(C([1j] * 300), C([1] * 300), algorithm=name)
    expected = [k * 1j for k in (*range(1, 301), *range(299, 0, -1))]
    assert list(map(complex, large.coeffs())) == pytest.approx(expected)


def test_an_exponent_in_the_text_is_not_taken_for_a_variable():
    f = sc.RR["e"]([1e20, 1e-20, 1])
    assert f.ring(str(f)).coeffs() == [1e20, 1e-20, 1]


def test_roots():
    assert [sc.sqrt(sc.RR(2)), sc.nth_root(sc.RR(-1000), 3)] == [sc.RR(2**0.5), -10]
    assert sc.sqrt(-sc.CC(4)) == sc.CC("2i")
    assert complex(sc.nth_root(sc.CC(-8), 3)) == pytest.approx(1 + 3**0.5 * 1j)
    assert sc.nth_root(sc.RR(5), 10**400) == 1
    with pytest.raises(sc.NoSolutionError):
        sc.sqrt(sc.RR(-1))
