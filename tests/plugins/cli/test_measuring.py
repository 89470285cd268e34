"""The commands `bench` and `tune`. No test here depends on how long anything takes."""

import json
import sys
from pathlib import Path
from shlex import split

import pytest

import symcore as sc
from symcore_cli import crossovers
from symcore_cli.workloads import random_call
from tests.strangers import Dual
from tests.support import registered

BENCH = "bench mul --ring Z12 --sizes 2,2^3 --seconds 60 --algorithm karatsuba"


@pytest.fixture
def costs(monkeypatch):
    """Replace the clock of `tune`: Karatsuba wins from size 32, and by a fluke at size 8."""

    def race(call, names, _patience):
        karatsuba = 0.5 if call.size >= 32 or call.size == 8 else 2
        return {name: {"schoolbook": 1, "karatsuba": karatsuba}.get(name, 3) for name in names}

    monkeypatch.setattr(crossovers, "race", race)
    monkeypatch.setattr(crossovers, "_LARGEST", 128)


def test_bench_as_a_table_and_a_plot(symcore):
    printed = symcore(*split(BENCH), "--algorithm", "schoolbook", "--plot", "times.svg").text
    title, *rows, _ = printed.splitlines()
    assert title == "mul in Zmod(12)[x], results agree"
    assert rows[0].split() == ["size", "2", "8"]
    assert [(row.split()[0], len(row.split())) for row in rows[1:]] == [
        ("karatsuba", 5),
        ("schoolbook", 5),
    ]
    assert "karatsuba" in Path("times.svg").read_text()


def test_bench_as_json(symcore):
    results = json.loads(symcore(*split(BENCH), "--json").text)["results"]
    assert [(each["algorithm"], each["size"]) for each in results] == [
        ("karatsuba", 2),
        ("karatsuba", 8),
    ]
    assert all(each["seconds"] > 0 for each in results)


def test_bench_refuses_to_time_a_wrong_result(symcore):
    with registered(sc.Algorithm("mul", "wrong", sc.Positional, lambda _, a, b: a, from_size=None)):
        symcore(*split(BENCH), "--algorithm", "wrong").assert_refused("wrong", "disagree")


def test_bench_gives_up_on_an_endless_call(symcore):
    def endless(*_):
        while True:
            pass

    with registered(sc.Algorithm("mul", "endless", sc.Positional, endless, from_size=None)):
        arguments = "bench mul --ring ZZ --sizes 2,4 --seconds 0.01 --algorithm endless"
        assert symcore(*split(arguments)).text.splitlines()[2].split() == ["endless", "-", "-"]


@pytest.mark.parametrize(
    "name", ["mul", "divrem", "gcd", "xgcd", "series_inverse", "evaluate", "interpolate"]
)
def test_a_workload_has_the_size_asked_for(name):
    call, chosen = random_call(sc.operations()[name], sc.GF(998244353)["x"], 20, 64)
    assert (call.operation, call.size) == (name, 20)
    assert chosen in call.candidates


def test_the_many_operands_of_a_workload_differ():
    call, _ = random_call(sc.operations()["product"], sc.GF(998244353)["x"], 20, 64)
    assert len(set(call.operands[0])) == 20


@pytest.mark.parametrize(
    ("options", "word"),
    [
        ("--algorithm toom-3", "Zmod(12)"),
        ("--plot times.txt", ".svg"),
        ("--plot absent/times.svg", "folder"),
        ("--sizes 10^12", "limit"),
    ],
)
def test_bench_refuses_before_it_measures(symcore, options, word):
    symcore(*split(f"{BENCH} {options}")).assert_refused(word)


def test_a_plot_without_matplotlib_says_what_to_install(symcore, monkeypatch):
    monkeypatch.setitem(sys.modules, "matplotlib.figure", None)
    symcore(*split(BENCH), "--plot", "times.png").assert_refused("pip install matplotlib")


@pytest.mark.usefixtures("costs")
def test_tune_finds_the_crossover_and_keeps_the_given_policy(symcore):
    compiled = {"gmp", "native"} & {each.name for each in sc.plugins()}
    sc.policy(disable=compiled).save("given.toml")
    printed = symcore(*split("tune 'GF(101)' --operation mul --policy given.toml")).text
    assert "schoolbook, karatsuba from 32" in printed
    policy = sc.Policy.load("symcore-policy.toml")
    (rule,) = policy.rules
    assert (policy.disable, rule.target) == (compiled, sc.GF(101)["x"])
    assert rule.choice[:2] == ((0, "schoolbook"), (32, "karatsuba"))
    long = sc.GF(101)["x"]([1] * 100_000)
    with policy:
        assert sc.explain("mul", long, long).chosen != "karatsuba"


@pytest.mark.usefixtures("costs")
def test_tune_takes_a_strangers_ring(symcore):
    outcome = symcore(*split("tune tests.strangers:Dual --operation mul --output dual.toml"))
    assert "no name that a file can hold" in outcome.errors
    short, long = (Dual()["x"]([1] * length) for length in (31, 32))
    with sc.Policy.load("dual.toml"):
        assert [sc.explain("mul", f, f).chosen for f in (short, long)] == [
            "schoolbook",
            "karatsuba",
        ]


def test_tune_with_the_real_clock_writes_a_policy_that_computes_right(symcore, monkeypatch):
    monkeypatch.setattr(crossovers, "_LARGEST", 8)
    assert "Wrote" in symcore(*split("tune 'GF(101)' --operation mul --operation gcd")).text
    arguments = "eval gcd x^20-1 x^12-1 --ring 'GF(101)[x]' --policy symcore-policy.toml"
    assert symcore(*split(arguments)).text == "x^4 + 100"


def test_tune_leaves_an_existing_file(symcore):
    Path("symcore-policy.toml").write_text("mine")
    symcore("tune", "ZZ").assert_refused("symcore-policy.toml exists")
    assert Path("symcore-policy.toml").read_text() == "mine"
