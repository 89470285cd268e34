"""Quotients and extensions of rings that the plugin knows nothing special about."""

import pytest

import symcore as sc
from tests.support import refuses


@pytest.mark.parametrize("degree", [2, 5])
@pytest.mark.parametrize("base", [sc.Counting(sc.ZZ["i"]), sc.ring("ZZ[i][t]")], ids=str)
def test_units_over_a_gcd_domain(base, degree):
    y = sc.quotient(base["y"](f"y^{degree} - i")).gen
    assert 1 / y == y ** (4 * degree - 1)
    assert ((y + 2) * y / (y + 2), sc.is_unit(y + 2)) == (y, False)
    with refuses(sc.InexactDivisionError):
        y / (y + 2)


@pytest.mark.parametrize("name", ["QQ(t)(sqrt(4))", "ZZ(s,t)(sqrt(9))", "GF(5)(t)(i)"])
def test_a_modulus_without_the_variable_is_checked_over_the_constants(name):
    with refuses(ValueError, "has the factor"):
        sc.ring(name)
    assert sc.ring("QQ(t)(sqrt(2))").gen ** -2 * 2 == 1
