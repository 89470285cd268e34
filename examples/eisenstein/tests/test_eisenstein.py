"""Run these with the plugin installed."""

import pytest

import symcore as sc
from symcore.testing import check_algorithm, check_ring
from symcore_eisenstein import Eisenstein
from symcore_eisenstein.product import three_products

w = Eisenstein("w")


def test_the_ring_is_lawful():
    assert "divrem leaves a smaller remainder" in check_ring(Eisenstein).passed


def test_the_product_agrees_with_the_schoolbook():
    assert check_algorithm(three_products, [Eisenstein]).passed == ["Eisenstein[x]"]


def test_it_gets_gcds():
    # 7 = (3 + w)(2 - w), and 13 = (4 + w)(3 - w).
    a, b = Eisenstein(7), (3 + w) * (4 + w)
    g, s, t = sc.xgcd(a, b)
    assert g == 3 + w == s * a + t * b


def test_it_gets_fast_products():
    f = sc.ring("Eisenstein[x]")([w] * 3000)
    assert sc.explain("mul", f, f).chosen == "three-products"
    expected = [k * w * w for k in (*range(1, 3001), *range(2999, 0, -1))]
    assert (f * f).coeffs() == expected
    with sc.policy(disable=["eisenstein"]):
        assert sc.explain("mul", f, f).chosen.startswith(("toom", "schonhage"))


def test_it_gets_the_modular_algorithms():
    x = sc.ring("Eisenstein[x]").gen
    common = (3 + w) * x**2 + 10**30 * w
    a, b = common * (x**9 + w), common * (x**8 - 7 * x + 2)
    assert sc.explain("gcd", a, b).chosen == "modular-gcd"
    assert sc.gcd(a, b) == common
    assert sc.explain("resultant", x**3 - 1, a).chosen == "modular"
    assert sc.resultant(x**3 - 1, a) == a(1) * a(w) * a(w * w)


@pytest.mark.parametrize(("modulus", "units"), [("2", 3), ("3", 6), ("3 + w", 6), ("14", 3 * 36)])
def test_the_new_operation(modulus, units):
    assert sc.totient(Eisenstein(modulus)) == units
    assert sc.calculate(f"totient({modulus})", Eisenstein) == units
