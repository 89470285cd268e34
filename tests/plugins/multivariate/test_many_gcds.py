"""Gcds by images, and elimination."""

import random

import pytest

import symcore as sc
from tests.plugins.multivariate.models import Model
from tests.plugins.multivariate.products import (
    FIRST_PRIMES,
    RINGS,
    awkward,
    awkward_product,
    in_every_order,
    normal,
    scattered,
    to_flint,
)
from tests.strangers import PlainIntegers
from tests.support import refuses


@pytest.mark.parametrize("name", RINGS)
def test_products_of_random_factors(name):
    model, rng = Model(name), random.Random(name)
    for _ in range(25):
        common, f, g = (
            awkward_product(model.ring, rng, k, rng.choice([2, 2, 70])) for k in (2, 1, 1)
        )
        a, b = common * f, common * g
        model.check(sc.gcd(a, b), to_flint(model, a).gcd(to_flint(model, b)))


@pytest.mark.parametrize("base", ["ZZ", "GF(2)", "GF(7)", "GF(4)", "GF(998244353)", "QQ(√2)"])
def test_many_variables(base):
    """With a variable of its own in each cofactor, of degree 1, these are coprime."""
    ring, rng = sc.ring(f"{base}[{','.join(f'v{k}' for k in range(12))}]"), random.Random(1)
    common, f, g = (scattered(ring, rng, 8, 3) for _ in range(3))
    u, v = ring.gens[:2]
    a, b = common * (f.substitute(v0=1) * u + 1), common * (g.substitute(v1=1) * v + 1)
    assert sc.gcd(a, b) == normal(common)


def test_the_work_follows_the_terms_and_not_the_box():
    counts = []
    for variables in 10, 20:
        ring = sc.GF(998244353)[",".join(f"v{k}" for k in range(variables))]
        common, f, g = (scattered(ring, random.Random(k), 10, 4) for k in range(3))
        seen = []
        with sc.policy(gcd=lambda request, seen=seen: seen.append(request.size)):
            assert sc.gcd(common * f, common * g) == common.monic()
        counts.append(len(seen))
    assert 10 < counts[0] < counts[1] <= 20 * 12


def test_fourteen_variables_and_the_smallest_field():
    ring = sc.GF(32003)[",".join(f"v{k}" for k in range(14))]
    g = sum(ring.gens) + 1
    assert sc.gcd(g * ring("v0 + 2"), g * ring("v1 + 3")) == g
    ring = sc.GF(2)["x,y,z,w"]
    g = ring("x y z w + x + y + z + w + 1")
    a = ring("(x y + z w + x + 1)^5 + x^6 w^5 + y^6 z")
    assert sc.gcd(g * a, g * ring("(x z + y w + y + 1)^5 + x^5 z^6 + w^6 y + x")) == g


@pytest.mark.parametrize("base", ["ZZ", "GF(2)", "ZZ[i]"])
def test_contents_and_leading_coefficients_in_every_variable(base):
    for ring in in_every_order(base, "xyz"):
        common = ring("y (y + z)(z^2 + 1)^2 ((y + 1) x^2 + z)")
        a, b = common * ring("z (y + 1)(x z + y)"), common * ring("y ((y + 1) x + z^3)")
        assert sc.gcd(a, b) == normal(common)


def test_bad_primes():
    x, y, z = sc.ZZ["x,y,z"].gens
    n = FIRST_PRIMES
    for common, f, g in [
        (x + y * z + 1, x + y, x + y + n),  # the images have a larger gcd
        (n * x * y + z + 1, x + y, x - z),  # the leading term vanishes
        (x * y + n * y * z + 1, x + y, x - z),  # another term does
    ]:
        assert sc.gcd(common * f, common * g) == common


def test_high_degrees():
    x, y, z = sc.GF(998244353)["x,y,z"].gens
    common = x**900 * y**777 + y * z**1000 + x + 5
    assert sc.gcd(common * (x**500 * z + y**3 + 1), common * (x * y**800 + z**7)) == common
    common = x**10**12 + y**10**9
    assert sc.gcd(common * (x**10**12 + z), common * (y**10**9 - z)) == common


@pytest.mark.parametrize(
    "name", ["ZZ[s,t][x]", "QQ(s,t)[x]", "GF(2)[s][t][x]", "ZZ[s][x,t]", "GF(3)(s)[t,x]"]
)
def test_coefficients_with_variables(name):
    ring = sc.ring(name)
    common = ring("(s + 1)(s x^2 + t x + 1)")
    a, b = common * ring("t x + s"), common * ring("x^2 + s t + 1")
    assert sc.gcd(a, b, algorithm="flatten") == normal(common) == sc.gcd(a, b)


def test_fractions_in_many_variables():
    field = sc.ring(f"QQ({','.join(f'v{k}' for k in range(12))})")
    total, (u, v) = sum(field.gens), field.gens[:2]
    assert u / (total * (u + v)) + v / (total * (u + v)) == 1 / total


def test_a_strangers_ring_keeps_the_recursive_form():
    x, y = PlainIntegers()["x,y"].gens
    a, b = (x + y) * (x - y), (x + y) * (x * y + 1)
    assert sc.explain("gcd", a, b).chosen == "recursive"
    assert sc.gcd(a, b) in (x + y, -x - y)


@pytest.mark.parametrize("name", ["ZZ[x,y,z]", "QQ[x,y;grevlex]", "GF(3)[x,y]", "GF(32003)[x,y,z]"])
def test_resultants_against_flint(name):
    model, rng = Model(name), random.Random(name)
    pairs = [(awkward(model.ring, rng), awkward(model.ring, rng)) for _ in range(12)]
    for a, b in [*pairs, (scattered(model.ring, rng, 14, 3), scattered(model.ring, rng, 14, 4))]:
        for variable in model.ring.names:
            theirs = to_flint(model, a).resultant(to_flint(model, b), variable)
            model.check(sc.resultant(a, b, variable=variable), theirs)


@pytest.mark.parametrize("base", ["ZZ", "GF(2)", "GF(3)", "Zmod(12)"])
def test_the_discriminant_of_the_general_cubic(base):
    ring = sc.ring(f"{base}[a,b,x,c,d]")
    expected = ring("b^2 c^2 - 4a c^3 - 4b^3 d - 27a^2 d^2 + 18a b c d")
    assert sc.discriminant(ring("a x^3 + b x^2 + c x + d"), variable=ring("x")) == expected


def test_elimination_modulo_primes():
    model, rng = Model("ZZ[x,y]"), random.Random(5)
    for extra in f"{FIRST_PRIMES} x^6 y", "-x^5", f"{2**200} y^6":
        a, b = (
            scattered(model.ring, rng, 20, 5) + model.ring(extra),
            scattered(model.ring, rng, 20, 4),
        )
        theirs = to_flint(model, a)
        model.check(sc.resultant(a, b, variable="x"), theirs.resultant(to_flint(model, b), "x"))
        model.check(sc.discriminant(a, variable="x"), theirs.discriminant("x"))
    assert sc.resultant(a * b, b, variable="y") == 0


def test_elimination():
    ring = sc.ZZ["x,y,z"]
    sphere, saddle = ring("x^2 + y^2 + z^2 - 1"), ring("x y - z")
    assert str(sc.resultant(sphere, saddle, variable="x")) == "y^4 + y^2*z^2 - y^2 + z^2"
    assert str(sc.discriminant(ring("x z^2 + y z + 1"), variable="z")) == "-4*x + y^2"
    assert sc.calculate("resultant(x - y, x - z, variable=x)", ring) == ring("y - z")
    assert sc.resultant(sphere, 0, variable="x") == 0 == sc.discriminant(ring("y"), variable="x")
    assert sc.resultant(sphere, ring("y"), variable="x") == ring("y^2")
    assert sc.discriminant(sc.ZZ["x"]("x^2 + 1"), variable="x") == sc.ZZ(-4)
    assert sc.resultant(sphere, saddle) == sc.resultant(sphere, saddle, variable="x")
    for f in sphere, sc.ZZ["x"].gen:
        with refuses(sc.ArgumentError, "'w' is not a variable"):
            sc.discriminant(f, variable="w")
