"""Rings whose coefficients grow: what is refused in advance, and which division is chosen."""

import random

import pytest

import symcore as sc
from tests.support import refuses, run_python


@pytest.mark.parametrize(
    ("ring", "text"),
    [
        ("ZZ[x]", "pow_mod(x, 10^12, x^2 - x - 1)"),
        ("QQ[x]", "pow_mod(x/2, 10^120, x^2 + 1)"),
        ("ZZ[y][x]", "pow_mod(x, 10^12, x^2 - y*x - 1)"),
        ("ZZ[x]", "series_inverse(1 - 2x, 10^7)"),
        ("QQ[x]", "series_inverse(2 - x, 10^7)"),
    ],
)
def test_a_result_that_would_fill_the_memory_is_refused(ring, text):
    with refuses(sc.LimitError, "bits"):
        sc.calculate(text, sc.ring(ring))


def test_slow_growth_is_not_refused():
    x, n = sc.ZZ["x"]("x"), 10**120
    assert sc.pow_mod(x, n, x**2 + x + 1) == x
    assert sc.pow_mod(x, n, (x - 1) ** 2) == 1 + n * (x - 1)
    assert sc.series_inverse((1 - x) ** 2, 10**4) == x.ring(range(1, 10**4 + 1))


def test_a_short_quotient_is_found_without_a_swollen_inverse():
    rng, ring = random.Random(0), sc.ZZ["x"]
    q, b, r = (ring([*(rng.getrandbits(64) for _ in range(n)), 1]) for n in (300, 300, 298))
    assert sc.explain("divrem", q * b + r, b).chosen == "divide-and-conquer"
    assert divmod(q * b + r, b) == (q, r)


def test_division_is_planned_without_the_integers():
    code = """
        class Whole(sc.Ring):
            from_int = int
            add, neg, mul = map(staticmethod, (int.__add__, int.__neg__, int.__mul__))
        ring = sc.PolynomialRing(Whole(), "x")
        print(*(part.value for part in divmod(ring([1, 0, 1]), ring([1, 1]))))
    """
    assert run_python(code, SYMCORE_PLUGINS="polynomials,newton") == "(-1, 1) (2,)"
