"""Euclid's algorithm with its working shown."""

import math
from itertools import pairwise

from hypothesis import given
from hypothesis import strategies as st

import symcore as sc
from tests.support import refuses


def test_integers():
    steps = sc.euclid_steps(91, 63)
    assert (steps.quotients, steps.remainders) == ((1, 2, 4), (91, 63, 28, 7, 0))
    assert (steps.matrix, steps.gcd, steps.lcm) == (((-2, 3), (9, -13)), 7, 819)
    assert steps.columns[0] == ((91, 63), (1, 0), (0, 1))
    assert steps.columns[-1] == ((7, 0), (-2, 9), (3, -13))


def test_polynomials():
    P = sc.GF(3)["x"]
    steps = sc.euclid_steps(P([1, 2, 1, 1, 2]), P([1, 2, 1, 1]))
    assert steps.remainders[2:] == (P("x^2 + 2x + 2"), P("2x"), 2, 0)
    assert steps.gcd == 1


@given(st.integers(-(10**20), 10**20), st.integers(-(10**20), 10**20))
def test_the_matrices_multiply_to_the_last_two_rows(a, b):
    steps, (upper, lower) = sc.euclid_steps(a, b), ((1, 0), (0, 1))
    for matrix in steps.matrices:
        upper, lower = (
            tuple(p * x + q * y for x, y in zip(upper, lower, strict=True)) for p, q in matrix
        )
    assert steps.matrix == (upper, lower)
    assert steps.remainders == tuple(s * a + t * b for s, t in zip(steps.s, steps.t, strict=True))
    assert (steps.gcd, steps.lcm) == (math.gcd(a, b), math.lcm(a, b))


@given(st.integers(1, 10**40), st.integers(1, 10**40))
def test_lames_bound(a, b):
    assert len(sc.euclid_steps(max(a, b), min(a, b)).quotients) <= 5 * len(str(min(a, b)))


def test_fibonacci_pairs_are_the_worst_case():
    numbers = [1, 2]
    while len(numbers) < 120:
        numbers.append(numbers[-2] + numbers[-1])
    for count, (small, large) in enumerate(pairwise(numbers), start=1):
        K = sc.Counting(sc.ZZ)
        sc.gcd(K(large), K(small))
        assert len(sc.euclid_steps(large, small).quotients) == count <= 5 * len(str(small))
        assert K.counts["div"] == count


def test_it_prints_as_an_aligned_table_and_as_html():
    steps = sc.euclid_steps(91, 63)
    lines = str(steps).splitlines()
    assert lines[0].split() == ["i", "q", "r", "s", "t", "step"]
    assert [
        line.index(word) + len(word) for line, word in zip(lines, ["r", "91", "63"], strict=False)
    ] == [8] * 3
    assert steps._repr_html_().count("<tr>") == 6
    assert "-&gt;" in steps._repr_html_()


def test_it_needs_a_euclidean_domain():
    with refuses(sc.NoAlgorithmError, "ZZ[x]", "Euclidean"):
        sc.euclid_steps(sc.ZZ["x"].gen, 2)
