"""The field elements and polynomials of galois, in and out."""

import random
import re

import galois
import pytest

import symcore as sc
from tests.support import refuses

PLAIN = {"compile": "python-calculate"}


@pytest.fixture(scope="module", autouse=True)
def _without_compiling():
    """An extension computes in its prime field, which would take numba seconds to compile."""
    for prime in (2, 3, 7):
        galois.GF(prime, **PLAIN)


def field(order, **options):
    return galois.GF(order, **PLAIN, **options)


def test_prime_fields():
    seven = field(7)
    f = galois.Poly([1, 2, 3], field=seven)
    for name in ("GF(7)[x]", "Zmod(7)[x;sparse]", "ZZ[x]", "GF(49)[x]", "GF(7)(x)", "GF(7)[t][x]"):
        assert sc.ring(name)(f) == sc.ring(name)("x^2 + 2x + 3")
    assert sc.GF(7)(seven(5)) == sc.ZZ(seven(5)).value == 5
    assert sc.GF(7)(galois.Poly([5], field=seven)) == 5
    assert sc.GF(7)["x,y"](galois.Poly.Zero(seven)) == 0
    assert sc.GF(2)["t"](galois.Poly.Int(0b1011)) == sc.GF(2)["t"]("t^3 + t + 1")
    for value in (f, seven(5), galois.Poly.Zero(seven)):
        with refuses(sc.CoercionError, "modulo 7", "GF(11)"):
            sc.GF(11)["x"](value)
    for name in ("ZZ", "GF(7)", "GF(7)[x,y]"):
        with refuses(sc.CoercionError, "variable"):
            sc.ring(name)(f)


def test_a_sparse_polynomial_stays_sparse():
    ring = sc.ring("GF(7)[x;sparse]")
    theirs = galois.Poly.Degrees([10**15, 0], [2, 3], field=field(7))
    assert ring(theirs) == ring("2x^(10^15) + 3")
    assert sc.to_galois(ring(theirs)).nonzero_degrees.tolist() == [10**15, 0]
    with refuses(sc.CoercionError, "2^63"):
        sc.to_galois(ring("x^(2^63)"))
    with refuses(sc.LimitError):
        sc.to_galois(sc.ring("GF(2)[x;sparse]")("x^(10^15)"))


def test_the_field_of_aes():
    theirs = field(256, irreducible_poly="x^8 + x^4 + x^3 + x + 1")
    ours = sc.extension(sc.GF(2)["w"]("w^8 + w^4 + w^3 + w + 1"))
    assert ours(theirs(0x53)) == ours("w^6 + w^4 + w + 1")
    assert ours(theirs(0x53)) * ours(theirs(0xCA)) == 1
    assert sc.to_galois(ours) is theirs
    assert sc.to_galois(ours("w^6 + w^4 + w + 1")) == theirs(0x53)


@pytest.mark.parametrize("order", [9, 256])
def test_another_modulus_is_refused_with_the_way_to_the_right_one(order):
    theirs = field(order)
    for value in (theirs(1), theirs(5), galois.Poly([1, 1], field=theirs)):
        with refuses(sc.CoercionError, str(sc.GF(order).modulus)) as caught:
            sc.GF(order)["x"](value)
    ours = eval(re.search(r"sc\.extension.*", str(caught.value))[0])
    rng = random.Random(order)
    for _ in range(20):
        a, b = (theirs(rng.randrange(1, order)) for _ in range(2))
        assert ours(a / b + a) == ours(a) / ours(b) + ours(a)
        assert ours.index(ours(a)) == int(a)


@pytest.mark.parametrize("name", ["GF(2)", "Zmod(7)", "GF(27)", "GF(2^8)", f"GF({2**89 - 1})"])
def test_arithmetic_agrees_there_and_back(name):
    base, rng = sc.ring(name), random.Random(name)
    ring = base["x"]
    for length in (0, 1, 6):
        f, g = (ring([base.element(base.sample(rng, 8)) for _ in range(n)]) for n in (length, 4))
        theirs = sc.to_galois(f, **PLAIN) * sc.to_galois(g) - sc.to_galois(g)
        assert theirs.field.order == base.order
        assert theirs == sc.to_galois(f * g - g)
        assert ring(theirs) == f * g - g
        point = g.coeff(0)
        assert base(theirs(sc.to_galois(point))) == (f * g - g)(point)


@pytest.mark.parametrize(
    "name", ["ZZ", "QQ[x]", "Zmod(4)", "Zmod(9)[x]", "GF(7)[x,y]", "GF(7)(t)", "GF(3)[a]/(a^2)"]
)
def test_what_galois_cannot_hold_is_refused(name):
    with refuses(sc.CoercionError, "galois cannot hold"):
        sc.to_galois(sc.ring(name)(1))


@pytest.mark.parametrize("order", [7, 9])
def test_arrays_are_coefficients_and_points(order):
    ours = sc.GF(order)
    theirs = sc.to_galois(ours, **PLAIN)
    values = theirs([5, 0, 3, 6])
    f = ours["x"](values)
    assert [ours.index(c) for c in f.coeffs()] == [5, 0, 3, 6]
    expected = galois.Poly(values, order="asc")(values)
    assert [ours.index(y) for y in sc.evaluate(f, values)] == expected.tolist()
    with refuses(sc.CoercionError):
        sc.GF(11)["x"](values)
    with refuses(sc.CoercionError):
        sc.evaluate(sc.GF(11)["x"].gen, values)
    with refuses(sc.CoercionError, "one dimension"):
        ours["x"](values.reshape(2, 2))
