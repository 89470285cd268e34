"""Choosing, forcing, explaining and tracing algorithms."""

from collections import Counter
from inspect import signature

import pytest

import symcore as sc
from tests.strangers import Dual, PlainIntegers
from tests.support import refuses, registered

P = sc.GF(998244353)["x"]
A, B = P(range(1, 65)), P(range(2, 66))


def marker(name, **options):
    """Make a `product` that returns its own name, so that a test sees what really ran."""
    return sc.Algorithm("product", name, PlainIntegers, lambda *_: name, **options)


def ran(count):
    return sc.dispatch("product", PlainIntegers())([1] * count)


def test_a_long_product_takes_the_kernel_unless_that_is_disabled():
    long = P(range(1, 5000))
    assert sc.explain("mul", long, long).chosen == "native-ntt"
    with sc.policy(disable=["native"]):
        assert not sc.explain("mul", long, long).chosen.startswith("native")
        assert (long * long).coeff(2) == 1 * 3 + 2 * 2 + 3 * 1


def test_sub_products_go_back_through_dispatch():
    with sc.policy(P, mul={0: "schoolbook", 16: "karatsuba"}), sc.trace() as trace:
        A * B
    assert Counter((call.size, call.algorithm, call.depth) for call in trace.calls) == {
        (64, "karatsuba", 0): 1,
        (32, "karatsuba", 1): 3,
        (16, "karatsuba", 2): 9,
        (8, "schoolbook", 3): 27,
    }
    assert str(trace).splitlines()[1] == "  mul in GF(998244353)[x], size 32: karatsuba"


def test_the_size_of_a_product_is_the_shorter_length():
    with sc.policy(P, mul={0: "schoolbook", 16: "karatsuba"}):
        assert sc.explain("mul", A, B).chosen == "karatsuba"
        assert sc.explain("mul", P([1, 2]), B).chosen == "schoolbook"


@pytest.mark.parametrize("length", [0, 1, 4, 5, 127, 128, 199, 200, 1000])
def test_the_compiled_plan_runs_what_explain_names(length):
    def named(name):
        return sc.Algorithm("mul", name, sc.Ring, lambda *_: name)

    short, long = P([1] * length), P([1] * 2000)
    with sc.policy(P, mul={0: named("a"), 5: named("b"), 128: named("c"), 200: named("d")}):
        expected = "abcd"[sum(length >= start for start in (5, 128, 200))]
        assert sc.explain("mul", long, short).chosen == expected
        assert sc.dispatch("mul", P)(long.value, short.value) == expected
        assert sc.dispatch("mul", P)(short.value, long.value) == expected


def test_forcing_holds_for_the_top_call_only():
    with sc.trace() as trace:
        product = sc.mul(P([1, 1]), P([2, 1]), algorithm="karatsuba")
    assert product == P([2, 3, 1])
    assert [call.algorithm == "karatsuba" for call in trace.calls] == [True, False, False, False]


def test_a_wrong_name_gets_the_nearest_right_one():
    with refuses(sc.PolicyError, "karatsuber", "Did you mean 'karatsuba'"):
        sc.mul(A, B, algorithm="karatsuber")
    for name in ("mull", "MUL"):
        with refuses(sc.PolicyError, "Did you mean 'mul'"):
            sc.explain(name, A, B)


def test_an_invalid_algorithm_is_refused_with_its_reason():
    f = sc.Zmod(12)["x"](range(1, 200))
    with refuses(sc.NoAlgorithmError, "toom-3", "Zmod(12)", "divide by 2 and 3"):
        sc.mul(f, f, algorithm="toom-3")
    with refuses(sc.NoAlgorithmError, "gmp", "IntegerRing"):
        sc.mul(f, f, algorithm="gmp")
    g = sc.GF(17)["x"]([1] * 9)
    with refuses(sc.NoAlgorithmError, "fft", "order 32"):
        sc.mul(g, g, algorithm="fft")
    assert "toom-3" not in sc.algorithms("mul", f.ring)


def test_no_algorithm_lists_each_candidate():
    Z = sc.ZZ["x"]
    with refuses(sc.NoAlgorithmError, "xgcd", "ZZ[x]", "euclid needs a Euclidean domain"):
        sc.xgcd(Z(2), Z.gen)
    assert not sc.can_compute("xgcd", Z)
    assert not sc.can_compute("no such thing", Z)


def test_explain_judges_every_candidate_and_runs_none():
    K = sc.Counting(sc.Zmod(12))
    f = K["x"]([1] * 300)
    with sc.policy(disable=["mul:schonhage-strassen"]):
        explanation = sc.explain("mul", f, f)
    verdicts = {each.name: each for each in explanation.candidates}
    assert [verdicts[name].status for name in ("karatsuba", "schoolbook", "toom-3")] == [
        "chosen",
        "lost",
        "invalid",
    ]
    assert verdicts["schonhage-strassen"].status == "disabled"
    assert (verdicts["karatsuba"].plugin, explanation.size) == ("toom", 300)
    assert "O(n^1.585), from T(n) = 3 T(n/2) + O(n)" in str(explanation)
    assert K.counts["mul"] == 0


def test_the_default_is_the_highest_priority_that_is_worthwhile_and_willing():
    low = marker("low", from_size=10, priority=90)
    high = marker(
        "high",
        from_size=20,
        priority=91,
        declines=lambda _, factors: "dislikes 25" if len(factors) == 25 else None,
        invalid_on=lambda _, factors: "is too long" if len(factors) > 30 else None,
    )
    with registered(low), registered(high), registered(marker("never", from_size=None)):
        assert [ran(n) for n in (9, 10, 19, 20, 25, 30, 31)] == [
            *(1, "low", "low", "high", "low", "high", "low")
        ]
        with sc.policy(product="high"):  # a rule overrides reluctance, but not invalidity
            assert [ran(n) for n in (1, 25, 31)] == ["high", "high", "low"]
    assert ran(20) == 1


def test_with_the_cheap_algorithms_disabled_a_poor_one_still_runs():
    f = Dual()["x"]([1, 1])
    with sc.policy(disable=["mul:schoolbook"]):
        assert f * f == Dual()["x"]([1, 2, 1])


def test_a_stranger_with_four_methods_gets_fast_products():
    e = Dual().element((0, 1))
    f = Dual()["x"]([k + e for k in range(300)])
    assert e * e == 0
    assert sc.explain("mul", f, f).chosen != "schoolbook"
    # The sum of (j + e)(k - j + e) over j.
    assert (f * f).coeffs()[:300] == [(k**3 - k) // 6 + k * (k + 1) * e for k in range(300)]


def test_traces_nest_and_end_with_their_block():
    with sc.trace() as outer:
        sc.mul(A, B, algorithm="schoolbook")
        with sc.trace() as inner:
            sc.add(A, B)
    A * B
    assert [call.operation for call in outer.calls] == ["mul", "add"]
    assert [call.operation for call in inner.calls] == ["add"]


@pytest.mark.parametrize(
    ("recurrence", "solution"),
    [
        (sc.Recurrence(3, 2), "O(n^1.585)"),
        (sc.Recurrence(5, 3), "O(n^1.465)"),
        (sc.Recurrence(2, 2), "O(n log n)"),
        (sc.Recurrence(1, 2), "O(n)"),
        (sc.Recurrence(1, 2, 0), "O(log n)"),
        (sc.Recurrence(4, 2, 2), "O(n^2 log n)"),
    ],
)
def test_the_master_theorem(recurrence, solution):
    assert str(recurrence).startswith(f"{solution}, from")


def test_every_algorithm_states_its_cost():
    assert [each for _, each in sc.registered_algorithms() if each.cost == "not stated"] == []


def test_every_operations_function_takes_an_algorithm():
    functions = {name: each.function for name, each in sc.operations().items() if each.function}
    assert [n for n, f in functions.items() if "algorithm" not in signature(f).parameters] == []
