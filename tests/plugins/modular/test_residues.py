"""Zmod(n) and GF(p)."""

import math

import pytest

import symcore as sc
from tests.support import refuses


@pytest.mark.parametrize("ring", [*map(sc.Zmod, (2, 8, 12, 30)), sc.GF(7)], ids=str)
def test_units_zero_divisors_and_associates_by_their_definitions(ring):
    n = ring.modulus
    units = [u for u in range(n) if any(u * v % n == 1 for v in range(n))]
    for a in range(n):
        assert sc.is_unit(ring(a)) == (a in units)
        assert sc.is_zero_divisor(ring(a)) == any(a * b % n == 0 for b in range(1, n))
        associates = {b for b in range(n) if sc.are_associates(ring(a), ring(b))}
        assert associates == {a * u % n for u in units}


def test_a_non_unit_carries_its_factor():
    ring = sc.Zmod(12)
    assert ring(7) ** -3 == 7
    for a in (4, 9, 10):
        with refuses(ZeroDivisionError, str(a), "Zmod(12)") as caught:
            ring(a) ** -1
        assert caught.value.factor == math.gcd(a, 12)


def test_only_gf_promises_a_field():
    assert [isinstance(each, sc.Field) for each in (sc.GF(7), sc.Zmod(7))] == [True, False]
    assert sc.GF(7) != sc.Zmod(7)


@pytest.mark.parametrize("order", [15, 3215031751, 1, 0, -7])
def test_no_field_has_this_order(order):
    with refuses(ValueError, str(order)):
        sc.GF(order)


@pytest.mark.parametrize("modulus", [0, -3, 2.0, "7"])
def test_a_modulus_is_a_positive_integer(modulus):
    with refuses(sc.SymcoreError, "modulus"):
        sc.Zmod(modulus)


def test_a_large_field_is_built_without_factoring():
    F = sc.GF(2**2203 - 1)
    assert F(3) ** (F.order - 1) == 1 == F(3) * F(3) ** -1


@pytest.mark.parametrize("ring", [sc.GF(97), sc.Zmod(97), sc.GF(2**64 - 2**32 + 1)], ids=str)
def test_roots_of_unity(ring):
    for order in (1, 2, 3, 32, 96):
        root = ring.root_of_unity(order)
        assert [k for k in range(1, order + 1) if pow(root, k, ring.modulus) == 1] == [order]
    assert ring.root_of_unity(7) is None


def test_a_composite_modulus_offers_no_false_root():
    assert [sc.Zmod(n).root_of_unity(k) for n, k in ((12, 2), (561, 4), (561, 16))] == [None] * 3


def test_names():
    assert (str(sc.GF(7)["x"]), str(sc.Zmod(12))) == ("GF(7)[x]", "Zmod(12)")
    assert (sc.ring("Z_12"), sc.ring("F_7")) == (sc.Zmod(12), sc.GF(7))
