"""Limits on the work that is attempted, and what happens when a computation is cut short."""

import pytest

import symcore as sc
from tests.support import refuses, run_python

x = sc.ZZ["x"].gen


@pytest.mark.parametrize(
    "attempt",
    [
        lambda: x**10**12,
        lambda: (x + 1) ** 10**7,
        lambda: sc.ZZ(9) ** 10**10,
        lambda: sc.QQ("2/3") ** -(10**10),
        lambda: x.ring(range(10**12)),
        lambda: x.ring({10**12: 1}),
        lambda: (x**1000)(10**10**6),
        lambda: sc.series_inverse(1 - x, 10**12),
        lambda: sc.GF(2, 10**9),
        lambda: sc.GF(2**10**6 + 1),
    ],
)
def test_absurd_work_is_refused_with_the_way_to_allow_it(attempt):
    with refuses(sc.LimitError, "symcore.limits("):
        attempt()


def test_huge_exponents_are_fine_where_the_result_is_small():
    assert sc.ZZ(-1) ** (10**30 + 1) == -1
    assert x.ring(1) ** 10**30 == 1
    assert sc.GF(7)(3) ** (6 * 10**30 + 2) == 2
    assert sc.Zmod(4)["x"]("2x + 1") ** (10**30 + 1) == sc.Zmod(4)["x"]("2x + 1")


def test_limits_are_adjustable_for_a_block():
    with sc.limits(degree=1000):
        assert (x**500 * x**500).degree() == 1000
        with refuses(sc.LimitError, "degree", "1,001 needed", "1,000 allowed"):
            x**500 * x**501
    assert sc.current_limits() == sc.Limits()


@pytest.mark.parametrize(("changes", "word"), [({"degre": 5}, "'degree'"), ({"bits": 0}, "bits")])
def test_a_wrong_limit_is_refused(changes, word):
    with refuses(sc.ArgumentError, word), sc.limits(**changes):
        pass


def test_an_interrupt_leaves_the_library_working():
    code = """
        import signal
        R = sc.GF(2**61 - 1)["x"]
        f, small = R(range(1, 2**20)), R([1] * 300)
        signal.signal(signal.SIGALRM, signal.default_int_handler)
        for work in (lambda: sc.gcd(f * f + 1, pow(f + 1, 3)), lambda: pow(f, 2**999, f + 1)):
            try:
                with sc.policy(disable=["toom"]), sc.trace():
                    signal.setitimer(signal.ITIMER_REAL, 0.1)
                    work()
            except KeyboardInterrupt:
                print((small * small).coeff(299), "karatsuba" in sc.algorithms("mul", R))
    """
    assert run_python(code).splitlines() == ["300 True"] * 2
