"""Values, derivatives, composition and partial fractions of rational functions."""

import random
from fractions import Fraction

import pytest
import sympy

import symcore as sc
from tests.support import refuses

K = sc.ring("QQ(t)")


def draw(field, rng):
    def part():
        return field([rng.randint(-2, 2) for _ in range(rng.randrange(3))] + [rng.choice([1, 5])])

    return rng.choice([0, 1, 1, 1]) * part() * part() / (part() ** rng.randint(0, 4) * part())


def test_known_values():
    r = K("(t + 1)/(t - 2)")
    assert (r(3), r.derivative(), r(r)) == (4, K("-3/(t - 2)^2"), K("(2t - 1)/(5 - t)"))
    found = sc.partial_fractions(K("(t^3 + 1)/(t (t - 1)^2)"))
    assert str(found) == "(1, [(1, t - 1, 1), (2, t - 1, 2), (1, t, 1)])"
    for action in (lambda: r(2), lambda: r(K(2)), lambda: sc.evaluate(r, [1, 2])):
        with refuses(ZeroDivisionError, "denominator"):
            action()


def test_where_values_lie():
    r = sc.ring("ZZ(t)")("(t + 1)/(t - 2)")
    assert (r(4), r(3).ring, r(sc.GF(7)(4))) == (Fraction(5, 2), sc.QQ, sc.GF(7)(6))
    assert sc.evaluate(r, iter([0, 3])) == [Fraction(-1, 2), 4]
    assert r(sc.ZZ["t"]("t^2")) == K("(t^2 + 1)/(t^2 - 2)")
    assert r(sc.ring("QQ(s)")("1/s")) == sc.ring("QQ(s)")("(1 + s)/(1 - 2s)")
    assert r(sc.ring("QQ(sqrt(2))").gen) == sc.ring("QQ(sqrt(2))")("-2 - 3/2 sqrt(2)")
    with refuses(ZeroDivisionError):
        r(sc.Zmod(6)(4))


def test_many_variables():
    field = sc.ring("QQ(x,y)")
    r = field("x/(x + y)")
    assert (r(1, 2), r(y=1, x=2)) == (Fraction(1, 3), Fraction(2, 3))
    assert r.derivative("y") == sc.derivative(r, field.gens[1]) == field("-x/(x + y)^2")
    assert field("1/y + x").derivative("x") == 1
    with refuses(ValueError, "variable"):
        r.derivative()
    with refuses(TypeError, "one variable"):
        sc.partial_fractions(r)


@pytest.mark.parametrize("name", ["QQ(t)", "ZZ(t)"])
def test_against_sympy(name):
    field, rng, t = sc.ring(name), random.Random(1), sympy.Symbol("t")
    for _ in range(12):
        r, s = draw(field, rng), field("(t^2 + 3)/(2t)") + rng.randint(-1, 1)
        assert r.derivative() == field(sympy.sympify(r).diff(t))
        assert r(s) == sc.compose(r, s) == field(sympy.sympify(r).subs(t, sympy.sympify(s)))


@pytest.mark.parametrize("base", ["QQ", "ZZ", "GF(2)", "GF(3)", "GF(4)", "QQ(sqrt(2))"])
def test_partial_fractions_are_the_only_ones_of_their_form(base):
    field, rng = sc.ring(f"{base}(t)"), random.Random(2)
    for _ in range(15):
        r = draw(field, rng)
        whole, parts = sc.partial_fractions(r)
        wider = sc.FractionField(whole.ring)
        assert whole + sum(wider(a) / p**k for a, p, k in parts) == r
        assert len({(p, k) for _, p, k in parts}) == len(parts)
        for a, p, _ in parts:
            assert 0 <= a.degree() < p.degree()
            assert (sc.is_irreducible(p), p.leading_coefficient()) == (True, 1)


def test_in_characteristic_p():
    field = sc.ring("GF(3)(t)")
    assert (field("1/t^3").derivative(), field("(t^2 + 1)/t^3").derivative()) == (0, field("2/t^2"))
    assert sc.partial_fractions(field.base("t^2")) == (field.base("t^2"), [])
