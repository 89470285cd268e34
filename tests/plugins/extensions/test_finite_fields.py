import itertools
import random

import flint
import pytest

import symcore as sc
from tests.plugins.extensions.oracle import FlintField, draw, draw_polynomial
from tests.support import plugins_without, refuses, run_python

# Stored data depends on these. If one changes, the code is wrong, and not this table.
DEFAULT_MODULI = {
    (2, 2): "a^2 + a + 1",
    (2, 3): "a^3 + a + 1",
    (2, 8): "a^8 + a^4 + a^3 + a + 1",
    (2, 16): "a^16 + a^5 + a^3 + a + 1",
    (2, 64): "a^64 + a^4 + a^3 + a + 1",
    (2, 128): "a^128 + a^7 + a^2 + a + 1",
    (3, 2): "a^2 + 1",
    (3, 3): "a^3 + 2*a + 1",
    (5, 2): "a^2 + a + 1",
    (65537, 3): "a^3 + a^2 + 3",
    (2**61 - 1, 2): "a^2 + 1",
}
FIELDS = [(2, 2), (2, 8), (2, 13), (2, 70), (3, 2), (5, 3), (3, 20), (1000003, 2), (2**89 - 1, 3)]


def first_irreducible(p, k):
    """Follow the documented rule, with FLINT's test."""
    ring = flint.fmpz_mod_poly_ctx(p)
    for largest in range(1, p):
        for upper_first in itertools.product(range(largest + 1), repeat=k):
            if ring(coefficients := [*upper_first[::-1], 1]).is_irreducible():
                return coefficients
    raise AssertionError


@pytest.mark.parametrize(("p", "k"), DEFAULT_MODULI)
def test_default_moduli_never_change(p, k):
    assert str(sc.GF(p, k).modulus) == DEFAULT_MODULI[p, k]


@pytest.mark.parametrize("p", [2, 3, 5, 7, 11, 13, 73, 65537, 2**61 - 1])
def test_default_moduli_follow_the_rule(p):
    for k in {2, 3, 4, 5, 6, 7} | {k for q, k in DEFAULT_MODULI if q == p}:
        assert sc.GF(p, k).modulus.coeffs() == first_irreducible(p, k)


def test_fields_are_the_same_without_the_factor_plugin():
    code = f"""
        print([str(sc.GF(*each).modulus) for each in {list(DEFAULT_MODULI)}])
        try:
            sc.extension(sc.GF(2)["t"]("t^4 + t^2 + 1"))
        except sc.ArgumentError as error:
            print(error)
    """
    moduli, error = run_python(code, SYMCORE_PLUGINS=plugins_without("factor")).splitlines()
    assert moduli == str(list(DEFAULT_MODULI.values()))
    assert "is reducible" in error


def test_the_field_of_aes():
    field = sc.extension(sc.GF(2)["a"]("a^8 + a^4 + a^3 + a + 1"))
    byte = field.from_index
    assert (field.order, field.characteristic, field(3)) == (256, 2, 1)
    assert (byte(0x53), byte(3)) == (field("a^6 + a^4 + a + 1"), field("a + 1"))
    assert str(1 / byte(0x53)) == "a^7 + a^6 + a^3 + a"
    assert field.index(byte(0x57) * byte(0x83)) == 0xC1


def test_one_field_has_many_names():
    field = sc.GF(25)
    assert field is sc.GF(5, 2) is sc.ring("GF(5^2)") is sc.extension(field.modulus * 3)
    assert (field(5), field.gen**24) == (0, 1)
    assert field not in (sc.GF(25, name="z"), sc.quotient(field.modulus))
    assert sc.ring("GF(2^8)[x]") == sc.GF(4, 4)["x"]


@pytest.mark.parametrize(("p", "k"), FIELDS)
def test_scalars_agree_with_flint(p, k):
    field, rng = sc.GF(p, k), random.Random(k)
    theirs = FlintField(field).scalar
    for _ in range(6):
        a, b, n = draw(field, rng), draw(field, rng) or field(1), rng.getrandbits(90)
        x, y = theirs(a), theirs(b)
        ours = [a + b, -a, a / b, a**n, b**-n, a.frobenius(), a.frobenius(-1)]
        assert list(map(theirs, ours)) == [
            *(x + y, -x, x / y, x**n, y.inverse() ** n, x.frobenius(), x.frobenius(k - 1))
        ]
        assert (int(a.norm()), int(a.trace())) == (x.norm(), x.trace())
    assert (field(0) ** 0, field(0) ** (field.order - 1), field(0).frobenius(k)) == (1, 0, 0)


@pytest.mark.parametrize(("p", "k"), FIELDS)
def test_an_index_is_the_digits_in_base_p(p, k):
    field, rng = sc.GF(p, k), random.Random(p)
    for index in (0, 1, p, field.order - 1, rng.randrange(field.order)):
        a = field.from_index(index)
        assert a.coeffs() == [index // p**j % p for j in range(k)]
        assert field.index(a) == index
    with refuses(sc.ArgumentError, "order"):
        field.from_index(field.order)


@pytest.mark.parametrize(("p", "k", "n"), [(2, 8, 330), (3, 2, 140), (2, 70, 12), (1000003, 2, 40)])
def test_polynomials_agree_with_flint(p, k, n):
    ring, rng = sc.GF(p, k)["x"], random.Random(n)
    theirs = FlintField(ring.base).polynomial
    f, g, h = (draw_polynomial(ring, rng, length) for length in (2 * n, n, 5))
    u, v, w = map(theirs, (f, g, h))
    assert theirs(f * g) == u * v
    assert tuple(map(theirs, divmod(f, g))) == divmod(u, v)
    assert tuple(map(theirs, sc.xgcd(f * h, g * h))) == (u * w).xgcd(v * w)
    assert theirs(f.derivative()) == u.derivative()
    points = list(map(ring.base.from_index, range(9)))
    assert theirs(sc.interpolate(ring, points, sc.evaluate(f, points))) == u % theirs(
        sc.from_roots(ring, points)
    )


def test_a_tower_is_a_finite_field():
    lower = sc.GF(4)
    field = sc.extension(lower["b"]("b^2 + b + a"))
    elements = list(map(field.from_index, range(16)))
    assert sc.roots(field["x"]("x^16 - x")) == elements
    assert [a.frobenius() for a in elements] == [a * a for a in elements]
    assert [a.norm() for a in elements] == [a**5 for a in elements]
    assert [a.trace() for a in elements] == [a + a**4 for a in elements]


def test_different_fields_do_not_mix():
    with refuses(sc.CoercionError, "GF(2^4)", "GF(2^2)"):
        sc.GF(16).gen + sc.GF(4).gen
    with refuses(sc.CoercionError):
        sc.GF(16)(sc.GF(4).gen)
    with refuses(sc.NotInvertibleError, "zero"):
        1 / sc.GF(16)(0)


@pytest.mark.parametrize(
    "modulus",
    [0x11D, "0x11D", sc.ZZ(285), "x^8 + x^4 + x^3 + x^2 + 1", [1, 0, 1, 1, 1, 0, 0, 0, 1]],
)
def test_a_chosen_modulus_in_each_form(modulus):
    field = sc.GF(2, 8, modulus=modulus)
    assert str(field.modulus) == "a^8 + a^4 + a^3 + a^2 + 1"
    assert field == sc.GF(256, modulus=sc.ZZ["t"]("t^8 - t^4 + t^3 + t^2 + 3")) != sc.GF(256)
    assert sc.ring(str(field)) == field


def test_a_chosen_modulus_is_checked():
    assert sc.GF(2, 8, modulus=0x11B) == sc.GF(256)
    assert sc.GF(7, modulus="x + 4") == sc.GF(7)
    assert str(sc.GF(7, 2, name="b", modulus="2a^2 + 2").modulus) == "b^2 + 1"
    with refuses(sc.ArgumentError, "9 digits"):
        sc.GF(2, 8, modulus=0x1D)
    with refuses(sc.ArgumentError, "degree 2"):
        sc.GF(7, 2, modulus="7a^2 + a + 1")
    with refuses(sc.ArgumentError, "has the factor a + 2"):
        sc.GF(5, 2, modulus="a^2 + 1")
    with refuses(sc.CoercionError):
        sc.GF(7, 2, modulus=sc.GF(5)["a"]("a^2 + 2"))
