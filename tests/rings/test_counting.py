"""The costs that textbooks state, counted in the real code."""

import math
import random

import pytest

import symcore as sc


def counted(base, *degrees):
    """Return a counting ring, and random polynomials over it."""
    K, rng = sc.Counting(sc.ring(base)), random.Random(0)
    return K, *(K["x"]([rng.randrange(2, 10**6) for _ in range(n + 1)]) for n in degrees)


def cost(K, action):
    K.counts.clear()
    action()
    return K.counts.copy()


@pytest.mark.parametrize("base", ["ZZ", "QQ", "GF(998244353)"])
@pytest.mark.parametrize(("n", "m"), [(0, 0), (15, 15), (9, 1), (4, 30)])
def test_the_schoolbook_product(base, n, m):
    K, a, b = counted(base, n, m)
    found = cost(K, lambda: sc.mul(a, b, algorithm="schoolbook"))
    assert (found["mul"], found["add"], found["div"]) == ((n + 1) * (m + 1), n * m, 0)


@pytest.mark.parametrize(("n", "m"), [(5, 5), (20, 7), (20, 1), (20, 19), (6, 0)])
def test_the_schoolbook_division(n, m):
    K, a, b = counted("GF(998244353)", n, m)
    found = cost(K, lambda: sc.divrem(a, b, algorithm="schoolbook"))
    assert m * (n - m + 1) <= found["mul"] <= (m + 1) * (n - m + 1)
    assert found["div"] == 1


@pytest.mark.parametrize("n", [0, 15, 100])
def test_horner_against_power_by_power(n):
    K, f = counted("ZZ", n)
    found = cost(K, lambda: f(3))
    assert (found["mul"], found["add"]) == (n, n)
    assert cost(K, lambda: sc.evaluate(f, 3, algorithm="power-by-power"))["mul"] == n * (n + 1) // 2


def product_cost(base, table, length, *, square=False):
    K, a, b = counted(base, length - 1, length - 1)
    with sc.policy(a.ring, mul=table):
        return cost(K, lambda: a * (a if square else b))


@pytest.mark.parametrize("levels", [1, 4, 6])
def test_karatsuba_makes_three_products_a_level(levels):
    assert product_cost("ZZ", {0: "schoolbook", 2: "karatsuba"}, 2**levels)["mul"] == 3**levels


@pytest.mark.parametrize(
    ("name", "short", "long", "exponent"),
    [("karatsuba", 64, 256, 1.585), ("toom-3", 81, 243, 1.465), ("toom-4", 64, 256, 1.404)],
)
def test_growth_of_all_operations(name, short, long, exponent):
    few, many = (
        product_cost("GF(998244353)", {0: "schoolbook", 2: name}, n).total() for n in (short, long)
    )
    # The lower term of the recurrence's solution is negative, so the slope comes from above.
    assert exponent <= math.log(many / few, long / short) <= exponent + 0.09


def test_the_fft_grows_as_n_log_n():
    ratios = [
        product_cost("GF(998244353)", "fft", n).total() / (2 * n * math.log2(2 * n))
        for n in (64, 512, 4096)
    ]
    assert ratios == pytest.approx([3 * 1.5] * 3, rel=0.1)  # three transforms of 3/2 n log n


@pytest.mark.parametrize("base", ["ZZ", "GF(2)", "Zmod(12)"])
def test_schonhage_strassen_is_nearly_linear_in_every_ring(base):
    def total(n):
        K, a, b = counted(base, n - 1, n - 1)
        return cost(K, lambda: sc.mul(a, b, algorithm="schonhage-strassen")).total()

    assert math.log(total(2000) / total(125), 16) < 1.35


def test_a_square_costs_less():
    for name in ("karatsuba", "toom-3", "fft"):
        table = {0: "schoolbook", 4: name}
        square = product_cost("GF(998244353)", table, 64, square=True)
        assert square.total() < product_cost("GF(998244353)", table, 64).total()


def test_it_makes_the_promises_of_the_ring_inside_and_equals_only_itself():
    K, L = sc.Counting(sc.GF(7)), sc.Counting(sc.ZZ)
    assert [isinstance(each, sc.Field) for each in (K, L)] == [True, False]
    assert sc.Counting(sc.GF(7)) != K
    assert (sc.gcd(L(91), L(63)), L.counts["div"]) == (7, 3)
