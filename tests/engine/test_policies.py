"""Policies in `with` blocks."""

import asyncio
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

import symcore as sc
from tests.support import refuses, run_python

P, Q = sc.GF(101)["x"], sc.QQ["x"]


def chosen(ring, length=50):
    f = ring([1] * length)
    return sc.explain("mul", f, f).chosen


def test_a_policy_ends_with_its_block_even_on_an_error():
    before = chosen(P)
    with pytest.raises(KeyError), sc.policy(P, mul="toom-3"):  # noqa: PT012
        assert (chosen(P), P) == ("toom-3", sc.GF(101)["x"])
        raise KeyError
    assert chosen(P) == before != "toom-3"


def test_a_rule_is_for_one_ring_a_family_or_all():
    for target, expected in [
        (P, [True, False, False]),
        ("GF(101)[x]", [True, False, False]),
        (sc.Over(sc.PolynomialRing, sc.Field), [True, True, False]),
        (sc.PolynomialRing, [True, True, True]),
        (None, [True, True, True]),
    ]:
        with sc.policy(target, mul="toom-4"):
            assert [chosen(ring) == "toom-4" for ring in (P, Q, sc.ZZ["x"])] == expected


def test_the_inner_policy_wins_and_then_the_narrower_rule():
    narrow, wide = sc.Rule("mul", P, ((0, "toom-3"),)), sc.Rule("mul", None, ((0, "toom-4"),))
    with sc.Policy([narrow, wide]):
        assert (chosen(P), chosen(Q)) == ("toom-3", "toom-4")
        with sc.policy(mul={40: "karatsuba"}):
            assert (chosen(P, 40), chosen(P, 39)) == ("karatsuba", "toom-3")


def test_a_family_rule_passes_over_rings_in_which_it_is_invalid():
    with sc.policy(mul={0: "karatsuba", 10: "toom-3"}):
        assert (chosen(P), chosen(sc.Zmod(12)["x"])) == ("toom-3", "karatsuba")


def test_disabling_leaves_the_domains_and_beats_a_rule():
    with sc.policy(P, mul="toom-3"), sc.policy(disable=["toom", "modular", "mul:kronecker"]):
        assert {"karatsuba", "toom-3", "kronecker"}.isdisjoint(sc.algorithms("mul", P))
        assert chosen(P) != "toom-3"
        assert sc.GF(5)(3) * 2 == 1


def test_a_function_can_be_the_policy():
    requests = []

    def choose(request):
        requests.append(request)
        return "karatsuba" if request.size == 4 else None

    f = P([1] * 4)
    with sc.policy(P, mul=choose), sc.trace() as trace:
        assert f * f == P([1, 2, 3, 4, 3, 2, 1])
    assert trace.calls[0].algorithm == "karatsuba"
    assert [(each.operation, each.ring, each.size) for each in requests[:2]] == [
        ("mul", P, 4),
        ("mul", P, 2),
    ]
    assert requests[1].candidates[0] == trace.calls[1].algorithm
    with sc.policy(choose=lambda _: "nonsense"), refuses(sc.PolicyError, "nonsense"):
        f * f


@pytest.mark.parametrize(
    ("target", "options", "word"),
    [
        (None, {"mull": "karatsuba"}, "'mul'"),
        (None, {"mul": "karatsuber"}, "'karatsuba'"),
        (None, {"mul": {-1: "karatsuba"}}, "sizes"),
        (None, {"mul": {}}, "sizes"),
        (None, {"disable": ["tom"]}, "'toom'"),
        (None, {"disable": ["toom-3"]}, "'mul:toom-3'"),
        (None, {"threads": 0}, "threads"),
        ("Zmod(12)[x]", {"mul": "toom-3"}, "divide by 2"),
    ],
)
def test_a_mistake_is_refused_when_the_policy_is_built(target, options, word):
    with refuses(sc.PolicyError, word):
        sc.policy(target, **options)


def test_a_wrong_type_is_a_policy_error():
    # In a new process, since in this one typeguard's own error would come first.
    run_python("""
        from tests.support import refuses

        for word, attempt in {
            "choice": lambda: sc.policy(mul=3),
            "table": lambda: sc.policy(mul={"0": "karatsuba"}),
            "disable": lambda: sc.policy(disable=[3]),
            "threads": lambda: sc.policy(threads="2"),
            "executor": lambda: sc.policy(executor=4),
            "ring or family": lambda: sc.policy(7),
            "mul has no algorithm": lambda: sc.mul(2, 3, algorithm=["karatsuba"]),
        }.items():
            with refuses(sc.PolicyError, word):
                attempt()
    """)


def test_threads_are_limited_by_the_innermost_policy():
    cores = sc.allowed_threads()
    with sc.policy(threads=1):
        assert sc.allowed_threads() == 1
        with sc.policy(threads=10**6):
            assert sc.allowed_threads() == cores


def test_threads_and_tasks_keep_their_own_policies():
    names, barrier = ["karatsuba", "toom-3", "toom-4"], threading.Barrier(3)

    def in_a_thread(name):
        with sc.policy(P, mul=name):
            barrier.wait()
            return chosen(P)

    async def in_a_task(name):
        with sc.policy(P, mul=name):
            await asyncio.sleep(0)
            return chosen(P)

    async def gather():
        return await asyncio.gather(*map(in_a_task, names))

    with ThreadPoolExecutor(3) as pool:
        assert list(pool.map(in_a_thread, names)) == names
    assert asyncio.run(gather()) == names


def test_threads_with_different_policies_from_the_very_first_call():
    code = """
        import sys, threading
        from concurrent.futures import ThreadPoolExecutor
        sys.setswitchinterval(1e-5)
        names = ["schoolbook", "karatsuba", "toom-3", "kronecker", "native-ntt", "fft"]
        barrier = threading.Barrier(len(names))

        def work(name):
            barrier.wait()
            R = sc.GF(998244353)["x"]
            f = R([1] * 40)
            with sc.policy(R, mul={8: name}), sc.trace() as trace:
                assert (f * f).coeffs() == [*range(1, 41), *range(39, 0, -1)]
            return trace.calls[0].algorithm

        with ThreadPoolExecutor(len(names)) as pool:
            print(list(pool.map(work, names)) == names)
    """
    assert run_python(code) == "True"


def suspended_in(block):
    def generator():
        with block:
            yield

    next(waiting := generator())
    return waiting


@pytest.mark.parametrize("block", ["policy", "trace"])
def test_a_block_ends_its_own_scope_whatever_else_is_open(block):
    f = sc.GF(998244353)["x"](range(1, 500))
    default = sc.explain("mul", f, f).chosen
    waiting = suspended_in(sc.policy(mul="schoolbook") if block == "policy" else sc.trace())
    with sc.policy(mul="karatsuba"), sc.trace() as trace:
        waiting.close()
        assert sc.explain("mul", f, f).chosen == "karatsuba"
        f * f
    count = len(trace.calls)
    f * f
    assert (sc.explain("mul", f, f).chosen, len(trace.calls)) == (default, count)
    assert trace.calls[0].algorithm == "karatsuba"


def test_a_block_ends_its_own_limits_whatever_else_is_open():
    waiting = suspended_in(sc.limits(degree=5, terms=6))
    with sc.limits(terms=7):
        waiting.close()
        assert sc.current_limits() == sc.Limits(terms=7)
    assert sc.current_limits() == sc.Limits()
