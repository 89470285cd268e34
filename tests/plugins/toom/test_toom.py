"""Karatsuba and Toom-k."""

import math

import flint
import pytest

import symcore as sc
from tests.strangers import Dual, PlainIntegers
from tests.support import refuses

R = sc.ZZ["x"]


@pytest.mark.parametrize("k", [2, 3, 4, 5, 7, 12])
@pytest.mark.parametrize("base", [sc.ZZ, sc.QQ, sc.GF(23), PlainIntegers()], ids=str)
def test_any_number_of_parts(base, k):
    a, b = [*range(-50, 73)], [*range(10**20, 10**20 + 77)]
    expected = [int(c) for c in (flint.fmpz_poly(a) * flint.fmpz_poly(b)).coeffs()]
    P = base["x"]
    assert sc.mul(P(a), P(b), algorithm=sc.Toom(k)) == P(expected)
    assert sc.mul(-(3**2000), 7**1000, algorithm=sc.Toom(k)) == -(3**2000) * 7**1000


def sub_products(a, b, name):
    with sc.trace() as trace:
        sc.mul(a, b, algorithm=name)
    return [call.size for call in trace.calls if call.depth == 1]


@pytest.mark.parametrize("k", [2, 3, 4, 6])
def test_it_makes_2k_minus_1_products_of_a_kth(k):
    f = R([3**n for n in range(5 * k)])
    assert sub_products(f, f + 1, sc.Toom(k)) == [5] * (2 * k - 1)
    assert sc.Toom(k).cost.exponent == pytest.approx(math.log(2 * k - 1, k))


def test_unbalanced_operands_are_cut_into_blocks():
    assert sub_products(R([1] * 80), R([1] * 8), "karatsuba") == [4] * 30
    assert sc.mul(R([1] * 33), R("x^2 - 1"), algorithm="karatsuba") == R("x^34 + x^33 - x - 1")


@pytest.mark.parametrize(
    ("base", "k", "reason"),
    [(sc.GF(2), 3, "2"), (sc.GF(9), 3, "3"), (sc.GF(5), 4, "5"), (Dual(), 3, "2 and 3")],
    ids=str,
)
def test_it_is_refused_where_it_cannot_divide(base, k, reason):
    f = base["x"]([1] * 20)
    with refuses(sc.NoAlgorithmError, f"toom-{k}", f"divide by {reason}"):
        sc.mul(f, f, algorithm=sc.Toom(k))


@pytest.mark.parametrize("k", [1, 2.5, 10**9])
def test_an_impossible_number_of_parts(k):
    with refuses(sc.SymcoreError, "parts"):
        sc.Toom(k)
