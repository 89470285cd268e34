import operator
import random

import pytest
import sympy

import symcore as sc
from tests.plugins.extensions.oracle import draw
from tests.strangers import PlainIntegers
from tests.support import refuses


@pytest.mark.parametrize(
    ("name", "domain"),
    [("ZZ(t)", sympy.ZZ), ("QQ(t)", sympy.QQ), ("GF(2)(t)", sympy.GF(2)), ("ZZ(s,t)", sympy.ZZ)],
)
def test_lowest_terms_agree_with_sympy(name, domain):
    field, rng = sc.ring(name), random.Random(name)
    polynomials = sympy.ring(field.base.names, domain)[0]

    def parts(a):
        terms = (dict(field.base.terms(part)) for part in a.value)
        return [polynomials({e: sympy.Rational(c) for e, c in each.items()}) for each in terms]

    a = field(1)
    for operation in [operator.add, operator.mul, operator.sub, operator.truediv] * 3:
        b = draw(field, rng, 2) or field(1)
        (u, v), (s, t), a = parts(a), parts(b), operation(a, b)
        top, bottom = {
            operator.add: (u * t + s * v, v * t),
            operator.sub: (u * t - s * v, v * t),
            operator.mul: (u * s, v * t),
            operator.truediv: (u * t, v * s),
        }[operation]
        numerator, denominator = parts(a)
        assert numerator * bottom == denominator * top
        common = numerator.gcd(denominator)
        assert common.is_ground if domain.is_Field else common == 1
        assert denominator.LC == 1 if domain.is_Field else denominator.LC > 0


def test_worked_examples():
    field = sc.FractionField(sc.QQ["t"])
    t = field.gen
    a = 1 / (2 * t - 2) - 1 / (2 * t + 2)
    assert (str(a), a.numerator(), a.denominator()) == ("1/(t^2 - 1)", 1, sc.QQ["t"]("t^2 - 1"))
    assert (a**-2, hash(t / t)) == ((t**2 - 1) ** 2, hash(1))
    assert sc.gcd(field["x"]("t^2 x^2 - 1"), field["x"]("t x + 1")) == field["x"]("x + 1/t")
    with refuses(sc.NotInvertibleError, "zero"):
        t / (t - t)


def test_fractions_convert_where_their_division_is_exact():
    field = sc.ring("ZZ(t)")
    assert sc.QQ["t"](field("(t^2 - 1)/(2t + 2)")) == sc.QQ["t"]("t/2 - 1/2")
    assert sc.ring("QQ[t]/(t^2 + 1)")(field("1/t")).coeffs() == [0, -1]
    assert sc.ring("GF(7)(t)")(field("1/(7t + 2)")) == 4
    assert sc.QuadraticField(2)(sc.ring("QQ(√2)(t)")("t/(√2 t)")) == sc.QuadraticField(2)("√2/2")
    with refuses(sc.InexactDivisionError):
        sc.QQ["t"](field("1/t"))
    with refuses(sc.CoercionError):
        sc.QQ["x"](field("t"))


def test_domains_that_have_a_field_of_their_own():
    domains = [sc.ZZ, sc.GF(7), sc.ring("ZZ[√-5]")]
    assert list(map(sc.FractionField, domains)) == [sc.QQ, sc.GF(7), sc.QuadraticField(-5)]


def test_a_strangers_domain_needs_normal_forms():
    class Signed(PlainIntegers):
        def normal_unit(self, a):
            return -1 if a < 0 else 1

    field = sc.FractionField(Signed())
    assert (field(1) / -6 + field(2) / 3).value == (1, 2)
    with refuses(sc.ArgumentError, "normal_unit"):
        sc.FractionField(PlainIntegers())


@pytest.mark.parametrize("name", ["Zmod(6)", "Zmod(4)[t]", "RR[t]", "ZZ[w]/(w^2 - 1)"])
def test_other_rings_have_no_fractions(name):
    with refuses(sc.ArgumentError, name):
        sc.FractionField(sc.ring(name))
