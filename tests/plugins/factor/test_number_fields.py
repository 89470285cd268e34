import math
import random

import pytest
import sympy
from flint import fmpz_poly

import symcore as sc


def degrees(f):
    unit, factors = sc.factor(f)
    assert unit * math.prod(g**k for g, k in factors) == f
    assert all(g.leading_coefficient() == 1 for g, _ in factors)
    return [(g.degree(), k) for g, k in factors]


@pytest.mark.parametrize(
    ("minimal", "generator"),
    [("t^2 - 2", sympy.sqrt(2)), ("t^2 + 1", sympy.I), ("t^3 - 2", sympy.cbrt(2))],
)
@pytest.mark.parametrize("text", ["x^4 + 1", "3(x^6 - 4)(x^2 - 2)^2", "x^4 - 10x^2 + 1"])
def test_degrees_agree_with_sympy(minimal, generator, text):
    field = sc.extension(sc.QQ["t"](minimal))
    _, expected = sympy.factor_list(sympy.sympify(sc.QQ["x"](text)), extension=generator)
    pairs = [(sympy.degree(g, sympy.Symbol("x")), k) for g, k in expected]
    assert sorted(degrees(field["x"](text))) == sorted(pairs)


def test_coefficients_outside_the_rationals():
    field = sc.QuadraticField(2)
    x, a = field["x"].gen, field.gen
    assert sc.factor(a * (x**2 - a) * (x - a - 1) ** 2) == (a, [(x - a - 1, 2), (x**2 - a, 1)])
    assert sc.is_irreducible(x**2 - a)
    assert not sc.is_irreducible(x**2 - 3 - 2 * a)
    assert sc.roots(x**3 - 2 * x) == [0, -a, a]


def test_a_cyclotomic_field_holds_all_its_roots_of_unity():
    field = sc.extension(sc.QQ["t"]("t^4 + t^3 + t^2 + t + 1"))
    found = sc.roots(field["x"]("x^10 - 1"))
    assert len(found) == 10
    assert set(found) == {(-field.gen) ** k for k in range(10)}


def test_towers():
    lower = sc.extension(sc.QQ["s"]("s^2 - 2"))
    upper = sc.extension(lower["t"]("t^2 - 3"))
    s, t = upper(lower.gen), upper.gen
    assert set(sc.roots(upper["x"]("x^4 - 10x^2 + 1"))) == {s + t, s - t, t - s, -s - t}
    assert degrees(upper["x"]("(x^2 - 6)(x^2 - 5)")) == [(1, 1), (1, 1), (2, 1)]


FIELDS = ["QQ[t]/(t^2 - 20)", "QQ[t]/(3t^3 - t/2 + 5)", "QQ[t]/(t^4 + 1)", "tower"]


def field_named(name):
    if name == "tower":
        return sc.extension(sc.QuadraticField(2)["t"]("2t^2 - sqrt(2) t/3 - 1"))
    return sc.extension(sc.ring(name).modulus)


@pytest.mark.parametrize("name", FIELDS)
def test_ideals_and_norms_give_the_same_factors(name):
    field, rng = field_named(name), random.Random(name)
    R = field["x"]
    for bits in (1, 3, 90):
        f, g = (R([*(field.element(field.sample(rng, bits)) for _ in range(n)), 1]) for n in (1, 2))
        product = field.gen * f * g * R("x^2 - 5") * (R.gen * f if bits == 3 else 1)
        expected = sc.factor(product, algorithm="trager")
        assert sc.factor(product) == sc.factor(product, algorithm="belabas") == expected
        assert sc.roots(product) == sc.roots(product, algorithm="factor")


def test_factors_with_denominators_that_the_polynomial_lacks():
    field = field_named(FIELDS[0])
    x, t = field["x"].gen, field.gen
    assert set(sc.roots(x**2 - x - 1)) == {(2 + t) / 4, (2 - t) / 4}


def test_many_local_factors_go_to_the_lattice():
    R = sc.QuadraticField(2)["x"]
    f = R([int(c) for c in fmpz_poly.swinnerton_dyer(6).coeffs()])
    with sc.trace() as trace:
        assert degrees(f) == [(32, 1), (32, 1)]
    assert "short_sublattice" in {call.operation for call in trace.calls}
