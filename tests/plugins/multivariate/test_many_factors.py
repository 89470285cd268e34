"""Square-free parts, factors and irreducibility in many variables."""

import math
import pickle
import random

import pytest

import symcore as sc
from tests.plugins.multivariate.models import Model
from tests.plugins.multivariate.products import (
    FIRST_PRIMES,
    RINGS,
    awkward_product,
    in_every_order,
    normal,
    scattered,
    to_flint,
)
from tests.support import plugins_without, refuses, run_python


def factors(f, split=sc.factor):
    constant, parts = split(f)
    assert constant * math.prod(g**k for g, k in parts) == f
    assert len(dict(parts)) == len(parts)
    return dict(parts)


def check(ring, powers):
    """Multiply what is known to be irreducible, and get it back."""
    expected = {normal(ring(g)): k for g, k in powers.items()}
    assert factors(math.prod(ring(g) ** k for g, k in powers.items())) == expected


@pytest.mark.parametrize("name", RINGS)
def test_products_of_random_factors(name):
    model, rng = Model(name), random.Random(name)
    for _ in range(20):
        f = awkward_product(model.ring, rng, 3)
        expected = {normal(model.ours(g)): k for g, k in to_flint(model, f).factor()[1]}
        assert factors(f) == expected
        parts = {}
        for g, k in expected.items():
            parts[k] = parts.get(k, 1) * g
        assert factors(f, sc.square_free_decomposition) == {g: k for k, g in parts.items()}


@pytest.mark.parametrize(
    ("ring", "text", "expected"),
    [
        (
            "ZZ[x,y,z]",
            "x^3 + y^3 + z^3 - 3x y z",
            {"x + y + z": 1, "x^2 - x*y - x*z + y^2 - y*z + z^2": 1},
        ),
        ("QQ[x,y]", "6x^2 y - 6y^3", {"x + y": 1, "x - y": 1, "y": 1}),
        ("GF(2)[x,y]", "x^6 + y^6", {"x + y": 2, "x^2 + x*y + y^2": 2}),
        ("GF(3)[x,y]", "(x^3 + y)(y^3 + x)^3", {"x + y^3": 3, "x^3 + y": 1}),
        ("Q(√2)[x,y]", "x^4 + y^4", {"x^2 + sqrt(2)*x*y + y^2": 1, "x^2 - sqrt(2)*x*y + y^2": 1}),
        ("ZZ[t][x]", "x^2 - t^2", {"x + t": 1, "x - t": 1}),
        ("QQ(t)[x]", "t^2 x^2 - 1", {"x + 1/t": 1, "x - 1/t": 1}),
        ("GF(2)(t)[x]", "x^4 + t^2", {"x^2 + t": 2}),
        ("ZZ[x,y]", "-6", {}),
    ],
)
def test_known_factors(ring, text, expected):
    assert {str(g): k for g, k in factors(sc.ring(ring)(text)).items()} == expected


def test_square_free_parts():
    ring = sc.ZZ["x,y"]
    found = sc.square_free_decomposition(ring("-2(x + y)(x - y)(x y + 1)^2"))
    assert found == (-2, [(ring("x^2 - y^2"), 1), (ring("x y + 1"), 2)])
    ring = sc.GF(4)["x,y"]
    found = sc.square_free_decomposition(
        ring("(x^2 + y)^3 (y^2 + x)^3 (x + a y)^4 (x y + a)^7 y^4")
    )
    assert [k for _, k in found[1]] == [3, 4, 7]
    assert found[1][1][0] == ring("(x + a y) y")


def test_gaussian_integers():
    check(sc.ring("ZZ[i][x]"), {f"x + {u} + {v}": 1 for u in (1, -1) for v in ("i", "(-i)")})
    assert len(factors(sc.ring("ZZ[i][x]")("x^4 + 4"))) == 4
    check(sc.ring("ZZ[i][x,y]"), {"(1 + i) x + y^2": 2, "x y + i": 1, "x y - i": 1})


@pytest.mark.parametrize("base", ["ZZ", "GF(2)", "GF(9)", "GF(2^127-1)", "QQ(√2)"])
def test_contents_and_leading_coefficients_in_every_variable(base):
    powers = {"y": 2, "y + z": 1, "(y + 1) x^2 + z": 1, "(y + 1) z^2 x^3 + y": 1, "x^2 z^2 + y": 2}
    for ring in in_every_order(base, "xyz"):
        check(ring, powers)


@pytest.mark.parametrize("base", ["ZZ", "GF(2)", "GF(998244353)"])
def test_many_variables(base):
    """What has the degree 1 in a variable, over the constant 1, is irreducible."""
    ring, rng = sc.ring(f"{base}[{','.join(f'v{k}' for k in range(10))}]"), random.Random(2)
    drawn = [scattered(ring, rng, 7, 2).substitute({v: 1}) * v + 1 for v in ring.gens[:3]]
    check(ring, dict.fromkeys(drawn, 1))


@pytest.mark.parametrize("base", ["ZZ", "GF(3)", "GF(32003)"])
def test_images_that_always_split(base):
    """The minimal polynomial of √u + √v + √w has factors of degree at most 2 modulo any prime."""
    ring = sc.ring(f"{base}[x,y,z,a,b,c]")
    f = ring("x - a - b - c")
    for root, square in ("a", "y^3 + z^4"), ("b", "y + 1"), ("c", "z^3 + y^2 + 1"):
        f = sc.resultant(f, ring(f"{root}^2 - ({square})"), variable=root)
    assert sc.is_irreducible(f)
    check(ring, {f: 1, f.substitute(x=ring("x + 1")): 1})


def test_factors_that_split_over_a_larger_field():
    # Norms from GF(4) and GF(8), and one that splits modulo half of all primes.
    check(
        sc.GF(2)["x,y,z"],
        {"x^2 + x (y z + 1) + (y z + 1)^2": 1, "x^3 + x (y + z^2)^2 + (y + z^2)^3": 1},
    )
    check(sc.ZZ["x,y,z"], {"(x + y z)^2 + (y^2 + z)^2": 1, "(x + y)^2 - 2(z^2 + 1)^2": 1})
    assert sc.is_irreducible(sc.QQ["x,y"]("x^4 + y^4"))


def test_bad_primes_and_long_coefficients():
    n = FIRST_PRIMES
    check(sc.ZZ["x,y,z"], {f"x^2 - y^2 z^2 + {n}": 1, f"x y^2 + {n} z^2 + y^2": 1})
    check(sc.ZZ["x,y,z"], {f"{n} x^2 y + z^2 + 1": 1, f"x y z + {n**5} y + 1": 1})
    check(sc.ZZ["x,y"], {"x + y^2": 1, f"x + y^2 + {n}": 1})


def test_high_degrees():
    ring = sc.GF(998244353)["x,y"]
    check(ring, {"x + y^150 + y": 1, "x y + y^140 + 1": 1})
    check(ring, {"x^(10^12) + y": 1, "x": 10**15})
    check(ring, {"x^(10^12) + y^(10^9 + 1) + y^2 + 1": 1})
    check(ring, {"x + y + 1": 1, "x - y - 1": 1})  # a pyramid too, but twice another
    assert len(factors(sc.ZZ["x,y"]("x^60 - y^60"))) == 12
    with refuses(sc.LimitError, "degree"):
        sc.factor(ring("x^(10^9) y^2 + x y^2 + x^2 + 1"))


def test_irreducibility():
    ring = sc.ZZ["x,y"]
    verdicts = [
        sc.is_irreducible(ring(f)) for f in ("0", "1", "7", "6", "2x + 2y", "x y", "x y + 2")
    ]
    assert verdicts == [False, False, True, False, False, False, True]
    assert sc.is_irreducible(sc.QQ["x,y"]("2x + 2y"))
    assert not sc.is_irreducible(sc.ring("ZZ[t][x]")("t x + t"))
    with refuses(sc.ArgumentError, "0 has no"):
        sc.factor(ring(0))


def test_the_order_of_factors_and_roots():
    ring = sc.ring("QQ(t)[x]")
    assert sc.roots(ring("(x - t)(x - 1/t)(x^2 - t)")) == [ring.base("t"), ring.base("1/t")]
    found = sc.factor(sc.ZZ["x,y"]("(x^2 + y)(x + y)(x - y) y"))
    assert str(found) == "(1, [(y, 1), (x - y, 1), (x + y, 1), (x^2 + y, 1)])"
    assert pickle.loads(pickle.dumps(found)) == found


@pytest.mark.parametrize("missing", [("native", "gmp"), ("lifting", "fields")], ids="-".join)
def test_with_fewer_plugins(missing):
    code = """
        for base in "ZZ", "GF(2)", "QQ(sqrt(2))":
            ring = sc.ring(base + "[x,y,z]")
            f, g = ring("x^2 y + z^2 x + y + 1"), ring("x^2 z^2 + y^3 + x y")
            assert sc.factor(f * g * (g + 1))[1] == [(f, 1), (g, 1), (g + 1, 1)]
            assert sc.gcd(f * g, f * (g + 1)) == f
    """
    run_python(code, SYMCORE_PLUGINS=plugins_without(*missing))
