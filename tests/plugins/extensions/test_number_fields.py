import random
from fractions import Fraction

import pytest
import sympy

import symcore as sc
from tests.plugins.extensions.oracle import draw
from tests.support import refuses


def test_the_square_root_of_two():
    field = sc.QuadraticField(2)
    s, ring = field.gen, field["x"]
    assert (s * s, str(1 / (1 + s)), field("3 + 2√2")) == (2, "sqrt(2) - 1", (1 + s) ** 2)
    assert sc.gcd(ring("x^2 - 2"), ring("x^2 - 2*sqrt(2)*x + 2")) == ring([-s, 1])
    assert (hash(s * s), hash(field("1/2"))) == (hash(2), hash(Fraction(1, 2)))


@pytest.mark.parametrize("d", [2, -1, -3, 12, 10**40 + 1])
def test_quadratic_fields_agree_with_sympy(d):
    field, rng, root = sc.QuadraticField(d), random.Random(d), sympy.sqrt(d)

    def theirs(a, sign=1):
        u, v = (sympy.Rational(c.value) for c in a.coeffs())
        return u + v * sign * root

    for _ in range(3):
        a, b = draw(field, rng), draw(field, rng) or field(1)
        assert sympy.expand(theirs(a / b) * theirs(b)) == theirs(a)
        assert theirs(a.conjugate()) == theirs(a, -1)
        assert a.norm().value == sympy.expand(theirs(a) * theirs(a, -1))
        assert a.trace().value == theirs(a) + theirs(a, -1)


@pytest.mark.parametrize("d", [0, 1, 4, 10**40])
def test_squares_give_no_quadratic_field(d):
    with refuses(sc.ArgumentError, str(d), "square"):
        sc.QuadraticField(d)


def test_a_tower():
    lower = sc.QuadraticField(3)
    b = sc.extension(lower["b"]("b^2 - 2 - sqrt(3)")).gen
    assert (b**4 - 4 * b**2 + 1, 1 / b) == (0, (2 - lower.gen) * b)
    assert (b.norm(), b.norm().norm(), b.conjugate()) == (-2 - lower.gen, 1, -b)


@pytest.mark.parametrize(
    "name", ["QQ(√2,√3)", "QQ(i,√-5)", "Field(QQ(√5)[b]/(b^2 + √5 b + 3))", "QQ(√2,√3,√5)"]
)
def test_squares_in_towers_are_recognised(name):
    field, rng = sc.ring(name), random.Random(name)
    y, lower = field["y"].gen, draw(field.base, rng) or 1
    for root in (draw(field, rng), field(lower), lower * (field.gen - field.gen.conjugate())):
        with refuses(sc.ArgumentError, "has the factor") as caught:
            sc.extension(y**2 - root**2)
        assert any(sc.shorten(str(y - each)) in str(caught.value) for each in (root, -root))
        assert sc.extension(y**2 - 7 * root**2).degree == 2


def test_a_tall_tower():
    primes = "√2,√3,√5,√7,√11,√13,√17,√19,√23"
    assert sc.ring(f"QQ({primes})")("(√23 - √2)(√23 + √2)") == 21
    with refuses(sc.ArgumentError, "sqrt(2)*sqrt(23)"):
        sc.ring(f"QQ({primes},√46)")


def test_numbers_meet_in_the_larger_ring():
    i, half = sc.ZZ["i"].gen, sc.QQ("1/2")
    assert (i * half).ring == sc.QuadraticField(-1) == sc.FractionField(i.ring)
    assert sc.ring("QQ(√2,√3)")("√2") * sc.QuadraticField(3).gen == sc.ring("QQ(√2,√3)")("√2 √3")
    with refuses(sc.CoercionError, "QQ(sqrt(2))", "QQ(sqrt(3))"):
        sc.QuadraticField(2).gen + sc.QuadraticField(3).gen
