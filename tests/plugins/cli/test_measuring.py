"""The command `bench`. No test here depends on how long anything takes."""

import json
import sys
from pathlib import Path
from shlex import split

import pytest

import symcore as sc
from symcore_cli.plotting import prepare_plot
from symcore_cli.workloads import random_call
from tests.support import registered

BENCH = "bench mul --ring Z12 --sizes 2,2^3 --seconds 60 --algorithm karatsuba"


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


CALLABLE = [name for name, each in sc.operations().items() if each.function]


def timed_sizes(symcore, *arguments):
    outcome = symcore("bench", *arguments, "--seconds", "60", "--json")
    found = json.loads(outcome.text)
    return found["ring"], {each["size"] for each in found["results"]}, outcome.errors


@pytest.mark.parametrize("name", CALLABLE)
def test_bench_finds_a_ring_for_every_operation(symcore, name):
    assert timed_sizes(symcore, name, "--sizes", "1,2,4")[1:] == ({1, 2, 4}, "")


@pytest.mark.parametrize("ring", ["ZZ", "QQ", "GF(5)[x]", "Z12", "GF(5)[x,y]", "CC"])
def test_bench_runs_every_operation_or_names_a_ring_that_can(symcore, ring):
    for name in CALLABLE:
        outcome = symcore("bench", name, "--ring", ring, "--sizes", "2", "--seconds", "60")
        if outcome.status:
            outcome.assert_refused(name, "try --ring '")
        else:
            assert "s*" in outcome.text, "the policy's choice was not timed"


@pytest.mark.parametrize(
    ("name", "given", "used"),
    [
        ("dft", "GF(17)", "GF(17)"),
        ("idft", "GF(17)[x]", "GF(17)"),
        ("dft", "CC", "CC"),
        ("resultant", "ZZ", "ZZ[x]"),
        ("crt", "ZZ", "ZZ"),
        ("crt", "GF(2)", "GF(2)[x]"),
        ("inverse_mod", "GF(2)", "GF(2)[x]"),
        ("factor", "ZZ", "ZZ"),
        ("rational_reconstruction", "QQ", "QQ[x]"),  # its algorithms differ by a unit
        ("derivative", "ZZ[x,y]", "ZZ[x,y]"),
    ],
)
def test_bench_draws_operands_that_suit(symcore, name, given, used):
    assert timed_sizes(symcore, name, "--ring", given, "--sizes", "4,8") == (used, {4, 8}, "")


@pytest.mark.parametrize(("name", "cause"), [("dft", "root of unity"), ("interpolate", "points")])
def test_bench_skips_the_sizes_that_a_ring_lacks(symcore, name, cause):
    _, sizes, errors = timed_sizes(symcore, name, "--ring", "GF(17)", "--sizes", "4,32")
    assert sizes == {4}
    assert "size 32" in errors
    assert cause in errors
    symcore("bench", name, "--ring", "GF(17)", "--sizes", "32").assert_refused(cause, "try --ring")


def test_bench_says_why_an_inner_step_cannot_be_timed(symcore):
    symcore("bench", "remainders").assert_refused("a step inside other operations")


def test_a_plot_can_be_read_alone(tmp_path, monkeypatch):
    from matplotlib.figure import Figure

    figures = []
    monkeypatch.setattr(Figure, "savefig", lambda figure, *_, **__: figures.append(figure))
    timings = {"fast": {4: 3e-6, 4096: 1e-4}, "slow": {4: 2e-6, 4096: 0.5}, "never": {}}
    prepare_plot(str(tmp_path / "a.png"))("Title", "terms", timings, {4: "slow", 4096: "fast"})
    (axes,), (legend,) = figures[0].axes, figures[0].legends
    assert [label.get_text() for label in axes.get_xticklabels()] == ["4", "4096"]
    times = {label.get_text(): label.get_position()[1] for label in axes.get_yticklabels()}
    assert [times[text] for text in ("10 µs", "1 ms", "1 s")] == pytest.approx([1e-5, 1e-3, 1])
    assert [text.get_text() for text in legend.texts] == [
        "slow",
        "fast",
        "the policy's choice",
        "never: not timed",
    ]
    slow, fast, chosen, _ = axes.lines
    assert sorted(map(tuple, chosen.get_xydata())) == [(4, 2e-6), (4096, 1e-4)]
    assert slow.get_marker() != fast.get_marker()
    assert slow.get_linestyle() != fast.get_linestyle()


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
