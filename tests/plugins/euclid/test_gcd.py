"""Gcds: their meaning, and the exact agreement of the fast algorithms with the classical one."""

import math
import random

import flint
import pytest
from hypothesis import given
from hypothesis import strategies as st

import symcore as sc
from tests.strangers import PlainIntegers
from tests.support import refuses

Q, Z = sc.QQ["d"], sc.ZZ["x"]


def test_plain_integers_give_plain_integers():
    found = (sc.gcd(91, 63), *sc.xgcd(91, 63), sc.lcm(-4, 6), *sc.xgcd(0, 0))
    assert (found, set(map(type, found))) == ((7, 7, -2, 3, 12, 0, 0, 0), {int})


def test_any_number_of_arguments():
    assert [sc.gcd(), sc.gcd(-4), sc.gcd(12, 18, -8)] == [0, 4, 2]
    assert [sc.lcm(), sc.lcm(-4), sc.lcm(*range(1, 11)), sc.lcm(3, 0, 5)] == [1, 4, 2520, 0]
    assert [sc.are_coprime(*pair) for pair in ((9, 10), (0, -1), (0, 0))] == [True, True, False]


@pytest.mark.parametrize(
    ("a", "b", "expected"),
    [
        ("d^2 + 7d + 6", "d^2 - 5d - 6", ["d + 1", "1/12", "-1/12"]),
        ("d + 1", "d^2 + d - 2", ["1", "d/2", "-1/2"]),
        ("3d + 6", "0", ["d + 2", "1/3", "0"]),
        ("0", "3d + 6", ["d + 2", "0", "1/3"]),
    ],
)
def test_cofactors_over_the_rationals(a, b, expected):
    for name in sc.algorithms("xgcd", Q):
        assert sc.xgcd(Q(a), Q(b), algorithm=name) == tuple(map(Q, expected))


def test_normal_forms():
    assert sc.lcm(Q("d^2 + 7d + 6"), Q("d^2 - 5d - 6")) == Q("d^3 + d^2 - 36d - 36")
    assert (sc.lcm(Q(0), Q(0)), sc.gcd(sc.QQ(4), 6)) == (0, 1)
    assert sc.gcd(Z("6x + 6"), Z("4 - 4x^2")) == Z("2x + 2")
    assert sc.lcm(Z("-2x"), Z("3x + 3")) == Z("6x^2 + 6x")


def test_over_a_gcd_domain():
    assert (sc.content(Z("-4x + 6")), sc.primitive_part(Z("-4x + 6"))) == (2, Z("-2x + 3"))
    assert sc.pseudo_divrem(Z("x^2 + 1"), Z("2x + 1")) == (Z("2x - 1"), 5)
    assert sc.resultant(Z("x^2 + 1"), Z("x^3 - 2")) == 5
    N = Z["y"]
    assert sc.gcd(N("2x(y^2 - x^2)"), N("-4x^2(y - x)^2")) == N("2x(y - x)")
    assert sc.resultant(N("x^2 + y^2 - 1"), N("y - x")) == Z("2x^2 - 1")


def test_the_modular_gcd_passes_over_unlucky_primes():
    from symcore_modular.word_primes import word_fields

    supply, x = word_fields(), Z.gen
    p, q = next(supply).modulus, next(supply).modulus
    for common in (Z(1), x + 10**40, p * x + 1):
        assert sc.gcd(common * x, common * (x + p * q), algorithm="modular-gcd") == common


@pytest.mark.parametrize("base", ["GF(2)", "GF(3)", "GF(998244353)", "GF(2^127-1)", "GF(4)"])
@given(seed=st.integers(0, 2**32), shape=st.sampled_from(["zero", "equal", "divides", "gaps"]))
def test_all_algorithms_agree_on_a_planned_remainder_sequence(base, seed, shape):
    P, rng = sc.ring(base)["x"], random.Random(seed)

    def draw(degree):
        return P([*(P.base.element(P.base.sample(rng, 0)) for _ in range(degree)), -1])

    common = draw(rng.choice([0, 1, 60]))
    a, b = common, common * (shape == "equal")
    for _ in range({"divides": 1, "gaps": rng.randrange(30)}.get(shape, 0)):
        a, b = a * draw(rng.choice([1, 1, 2, 7, 30])) + b, a
    a, b = rng.sample([a, b], 2)
    g, s, t = sc.xgcd(a, b, algorithm="euclid")
    assert g == -common == s * a + t * b
    assert s.degree() < max(b.degree() - g.degree(), 1)
    assert t.degree() < max(a.degree() - g.degree(), 1)
    assert {sc.gcd(a, b, algorithm=name) for name in sc.algorithms("gcd", P)} == {g}
    assert {sc.xgcd(a, b, algorithm=name) for name in sc.algorithms("xgcd", P)} == {(g, s, t)}


@pytest.mark.parametrize("p", [2, 3, 998244353, 10**9 + 7, 2**64 - 59])
@pytest.mark.parametrize(
    ("n", "m", "shared"), [(3000, 2999, 0), (2049, 900, 1500), (4096, 4096, 1)]
)
def test_long_operands_against_flint(p, n, m, shared):
    rng, P = random.Random(n), sc.GF(p)["x"]
    a, b, c = (
        flint.nmod_poly([*(rng.randrange(p) for _ in range(k)), 1], p) for k in (n, m, shared)
    )
    a, b, *expected = (P(list(map(int, f.coeffs()))) for f in (a * c, b * c, *(a * c).xgcd(b * c)))
    assert sc.xgcd(a, b) == sc.xgcd(a, b, algorithm="half-gcd") == tuple(expected)
    assert sc.gcd(a, b) == expected[0]


@pytest.mark.parametrize("name", sc.algorithms("xgcd", sc.Zmod(6)["x"]))
@pytest.mark.parametrize(("p", "q", "length"), [(2, 3, 3), (101, 103, 40), (1009, 1013, 700)])
def test_a_composite_modulus_gives_the_right_result_or_a_factor(name, p, q, length):
    rng, P, outcomes = random.Random(p), sc.Zmod(p * q)["x"], set()
    for _ in range(20):
        a, b = ([*(rng.randrange(p * q) for _ in range(length - k)), 1] for k in (0, 1))
        try:
            g, s, t = sc.xgcd(P(a), P(b), algorithm=name)
        except sc.NotInvertibleError as error:
            outcomes.add(error.factor)
            continue
        outcomes.add("result")
        assert (s * P(a) + t * P(b), P(a) % g, P(b) % g) == (g, 0, 0)
    assert {"result"} < outcomes <= {"result", p, q}


@given(st.integers(-(10**30), 10**30), st.integers(-(10**30), 10**30))
def test_a_strangers_euclidean_domain(a, b):
    E = PlainIntegers()
    g, s, t = (each.value for each in sc.xgcd(E(a), E(b)))
    assert (abs(g), s * a + t * b) == (math.gcd(a, b), g)


def test_a_ring_without_division_is_refused():
    with refuses(sc.NoAlgorithmError, "ZZ[x]"):
        sc.xgcd(Z(2), Z.gen)
