"""Finding the rule of a sequence, and a far term from the rule."""

import itertools
import random

import flint
import pytest

import symcore as sc
from tests.strangers import Dual
from tests.support import refuses

P = 998244353
F, R = sc.GF(P), sc.ZZ["x"]


def follows(rule, terms):
    d = len(rule) - 1
    windows = (terms[k : k + d + 1] for k in range(len(terms) - d))
    return all(sum(c * s for c, s in zip(rule, each, strict=True)) == 0 for each in windows)


def unrolled(rule, terms, count):
    terms, d = list(terms), len(rule) - 1
    while len(terms) < count:
        terms.append(-sum(c * s for c, s in zip(rule[:d], terms[len(terms) - d :], strict=True)))
    return terms


def test_fibonacci():
    rule = sc.berlekamp_massey([F(n) for n in (0, 1, 1, 2, 3, 5, 8, 13)])
    assert (rule, sc.nth_term(rule, [0, 1], 10**18)) == (F["x"]("x^2 - x - 1"), 23849548)
    assert sc.berlekamp_massey([0, 1, 1, 2, 3]).ring == sc.QQ["x"]
    assert sc.nth_term(R("x^2 - x - 1"), [0, 1], 10**5) == int(flint.fmpz.fib_ui(10**5))


@pytest.mark.parametrize(("p", "longest"), [(2, 8), (3, 5)])
def test_every_short_sequence_gets_a_shortest_rule(p, longest):
    field = sc.GF(p)
    for length in range(1, longest + 1):
        for digits in itertools.product(range(p), repeat=length):
            terms = list(map(field, digits))
            rule = sc.berlekamp_massey(terms, algorithm="massey")
            assert rule == sc.berlekamp_massey(terms, algorithm="half-gcd")
            assert rule.leading_coefficient() == 1
            assert follows(rule.coeffs(), terms)
            if d := rule.degree():
                shorter = itertools.product(range(p), repeat=d - 1)
                assert not any(follows([*each, 1], terms) for each in shorter)


def test_degenerate_sequences():
    assert (sc.berlekamp_massey([]), sc.berlekamp_massey([F(0)] * 5)) == (1, 1)
    assert str(sc.berlekamp_massey([F(1), 0, 0, 0])) == "x"
    assert sc.berlekamp_massey([0, 0, 0, F(1)]).degree() == 4
    with refuses(ZeroDivisionError, "2"):
        sc.berlekamp_massey([sc.Zmod(12)(2), 1, 1])
    with refuses(sc.NoAlgorithmError, "exact"):
        sc.berlekamp_massey([sc.RR(1), 2])


def test_a_long_sequence_takes_the_half_gcd():
    rng = random.Random(1)
    terms = [rng.randrange(P) for _ in range(6000)]
    with sc.trace() as calls:
        rule = sc.berlekamp_massey(list(map(F, terms)))
    assert "euclid_matrix" in str(calls)
    expected = flint.fmpz_mod_poly_ctx(P).minpoly(terms)
    assert rule == F["x"](list(map(int, expected.coeffs())))


@pytest.mark.parametrize("base", ["ZZ", "QQ", "GF(2)", "GF(65537)", "GF(9)", "Zmod(12)", Dual(7)])
def test_terms_are_those_that_the_rule_gives(base):
    ring, rng = sc.ring(base)["x"], random.Random(2)
    for d in (0, 1, 2, 3, 4, 8, 17):
        rule = [rng.choice([0, rng.randint(-3, 3)]) for _ in range(d)] + [1]
        terms = unrolled(rule, [rng.randint(-3, 3) for _ in range(d)], 70)
        for n in (0, 1, 2, d, 16, 31, 69):
            for name in ("fiduccia", "bostan-mori"):
                assert sc.nth_term(ring(rule), terms[: d + n % 3], n, algorithm=name) == terms[n]


def test_what_nth_term_takes():
    fibonacci = R("x^2 - x - 1")
    assert sc.nth_term(fibonacci, [F(0), 1], 10**18) == 23849548
    assert sc.nth_term(sc.QQ["x"]("2x - 1"), [1], 10) == sc.QQ("1/1024")
    assert sc.nth_term(R("(x - 1)^3"), [0, 1, 4], 10**40) == 10**80
    assert sc.nth_term(sc.ZZ["x;sparse"]("x^2 + 1"), [1, 0], 10**100 + 2) == -1
    with refuses(sc.LimitError, "bits"):
        sc.nth_term(fibonacci, [0, 1], 10**18)
    with refuses(ValueError, "2 initial terms"):
        sc.nth_term(fibonacci, [1], 5)
    with refuses(ValueError, "term 3"):
        sc.nth_term(fibonacci, [0, 1, 1, 3], 5)
    with refuses(ValueError, "index"):
        sc.nth_term(fibonacci, [0, 1], -1)
    with refuses(ValueError, "rule"):
        sc.nth_term(R(0), [], 1)
    with refuses(ZeroDivisionError, "2"):
        sc.nth_term(R("2x - 1"), [1], 1)
