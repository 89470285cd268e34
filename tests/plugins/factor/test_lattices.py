import itertools
import random
from fractions import Fraction

import pytest
from flint import fmpz_mat

import symcore as sc
from symcore_factor.lattices import inverse

NAMES = sc.algorithms("short_sublattice", sc.ZZ)
compiled = pytest.mark.skipif("floating-point" not in NAMES, reason="needs native")


def transposed(rows):
    return [list(each) for each in zip(*rows, strict=True)]


def reduced(rows, bound, name):
    return transposed(sc.dispatch("short_sublattice", sc.ZZ, name)(transposed(rows), bound))


def knapsack(weights):
    return [[int(i == j) for j in range(len(weights))] + [w] for i, w in enumerate(weights)]


def squared_lengths(rows):
    """Of the Gram-Schmidt vectors: the quotients of the Gram matrix's leading minors."""
    minors = [1] + [
        int((fmpz_mat(rows[:k]) * fmpz_mat(rows[:k]).transpose()).det())
        for k in range(1, len(rows) + 1)
    ]
    return [Fraction(minors[k + 1], minors[k]) for k in range(len(rows))]


@pytest.mark.parametrize("name", NAMES)
@pytest.mark.parametrize(("count", "bits"), [(2, 5), (8, 60), (12, 400), (3, 1200)])
def test_reduction_keeps_the_lattice_and_shortens_it(name, count, bits):
    rng = random.Random(bits)
    rows = knapsack([rng.getrandbits(bits) for _ in range(count)])
    for bound in (None, 4 ** (bits + 9)):
        found = reduced(rows, bound, name)
        assert fmpz_mat(found).hnf() == fmpz_mat(rows).hnf()
        lengths = squared_lengths(found)
        assert all(b > a * Fraction(45, 100) for a, b in itertools.pairwise(lengths))


@pytest.mark.parametrize("name", NAMES)
def test_a_vector_exactly_at_the_bound_is_kept(name):
    rng = random.Random(4)
    weights = [rng.getrandbits(200) for _ in range(7)]
    rows = knapsack([*weights, -weights[0] - weights[3]])
    assert [list(map(abs, row)) for row in reduced(rows, 3, name)] == [[1, 0, 0, 1, 0, 0, 0, 1, 0]]
    big = 2**40 + 1  # whose square no double holds
    assert len(reduced([[1, 0, 0], [0, 2, 0], [0, 0, big]], big**2, name)) == 3


@compiled
def test_the_floors_of_gram_schmidt_hold_for_ill_conditioned_bases():
    rng, proved = random.Random(5), 0
    for _ in range(150):
        bits, n = rng.randrange(2, 50), rng.randint(2, 6)
        first = [rng.getrandbits(bits) for _ in range(n + 1)]
        rows = [[c + rng.randint(-99, 99) for c in first] for _ in range(n)]
        *words, last = transposed(rows)
        floors = sc.dispatch("gram_schmidt_floors", sc.ZZ)(words, [list(map(float, last))])
        assert all(map(Fraction.__ge__, squared_lengths(rows), floors))
        proved += floors[-1] > 0
    assert 30 < proved < 150


@compiled
def test_the_base_cases_refuse_what_doubles_cannot_do():
    step = sc.dispatch("lll_step", sc.ZZ)
    assert step([[2**60, 1]], [[1.0, 2.0]]) is None
    assert step([[1, 2]], [[1.0, 2.0]]) is None  # dependent rows
    assert step([[1, 0]], [[float("nan"), float("inf")]]) is None
    assert step([], [[1.0, 2.0]]) is None
    with pytest.raises(ValueError, match="one length"):
        step([[1]], [[1.0, 2.0]])


def test_the_inverse_of_a_matrix():
    rows = [[0, 2, 5], [3, 0, -1], [7, 1, 0]]
    numerators, denominator = inverse(rows)
    assert fmpz_mat(numerators) / denominator == fmpz_mat(rows).inv()
    assert inverse([[1, 2], [2, 4]])[1] == 0
