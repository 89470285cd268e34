"""The command `tune`. No test here depends on how long anything takes."""

from pathlib import Path
from shlex import split

import pytest

import symcore as sc
from symcore_cli import crossovers, tuning
from symcore_cli.workloads import random_call
from tests.strangers import Dual
from tests.support import registered

P = sc.GF(101)["x"]


@pytest.fixture
def clock(monkeypatch):
    """Give `clock(cost)`, where `cost(name, size)` is a time, or None for one that ran out."""

    def use(cost):
        def race(call, names, _patience):
            return {name: time for name in names if (time := cost(name, call.size))}

        monkeypatch.setattr(crossovers, "race", race)
        monkeypatch.setattr(crossovers, "_LARGEST", 128)  # the last size is 176

    return use


def rival(domain=sc.Positional, name="rival", **options):
    """Register a product that is allowed at every size, and is never the default."""
    return registered(sc.Algorithm("mul", name, domain, lambda *_: None, priority=-9, **options))


def tuned(symcore, arguments):
    assert "Wrote" in symcore("tune", *split(arguments)).text
    return sc.Policy.load("symcore-policy.toml")


def choices(ring, sizes, operation="mul"):
    return [random_call(sc.operations()[operation], ring, size, 64)[1] for size in sizes]


def test_tune_finds_the_crossover_and_keeps_the_given_policy(symcore, clock):
    clock(lambda name, size: 1 if name == "rival" and (size >= 32 or size == 8) else 2)
    sc.policy(disable=["toom"]).save("given.toml")
    with rival():
        printed = symcore(*split("tune 'GF(101)' --operation mul --policy given.toml")).text
        policy = sc.Policy.load("symcore-policy.toml")
    assert "rival from 32 to 176, else the default" in printed
    (rule,) = policy.rules
    assert (policy.disable, rule.target) == ({"toom"}, P)
    assert rule.choice == ((0, "default"), (32, "rival"), (177, "default"))


@pytest.mark.parametrize(
    ("ring", "operation"),
    [
        (ring, operation)
        for ring in (P, sc.ZZ, sc.ZZ["x"], sc.ZZ["x,y"])
        for operation in ("mul", "divrem", "gcd")
        if len(crossovers.candidates(operation, ring)) > 1
    ],
    ids=str,
)
@pytest.mark.parametrize("last", [4, 11])
def test_what_there_was_no_time_for_keeps_its_default(symcore, clock, ring, operation, last):
    names = sc.algorithms(operation, ring)
    sizes = [1, 3, last + 2, 2 * last, 100, 3000]
    expected = choices(ring, sizes, operation)
    # The simplest algorithm wins, and alone goes on when time is up for the others.
    clock(lambda name, size: 1 if name == names[0] else 2 if size <= last else None)
    with tuned(symcore, f"'{ring}' --operation {operation}"):
        assert choices(ring, sizes, operation) == expected


def test_a_winner_that_runs_out_of_time_goes_no_further(symcore, clock):
    clock(lambda name, size: 2 if name != "rival" else 1 if size <= 16 else None)
    with rival():
        (rule,) = tuned(symcore, "'GF(101)' --operation mul").rules
    assert rule.choice == ((0, "default"), (4, "rival"), (17, "default"))


def test_a_winner_that_cannot_take_a_call_leaves_it_to_the_default(symcore, clock):
    clock(lambda name, size: 1 if name == ("rival" if size < 32 else "picky") else 2)
    f = P([0, *[1] * 99])
    expected = sc.explain("mul", f, f).chosen
    picky = rival(name="picky", invalid_on=lambda _, a, b: None if a[0] else "needs a constant")
    with rival(), picky, tuned(symcore, "'GF(101)' --operation mul"):
        assert choices(P, [16, 100]) == ["rival", "picky"]
        assert sc.explain("mul", f, f).chosen == expected


@pytest.mark.parametrize(
    ("ring", "named"), [("GF(101)", True), ("ZZ[x]", False), ("Z5[x,y]", False)]
)
def test_an_algorithm_may_still_decline_what_size_does_not_tell(symcore, clock, ring, named):
    clock(lambda name, _: 1 if name == "rival" else 2)
    with rival(sc.PolynomialAlgebra, declines=lambda *_: None):
        (rule,) = tuned(symcore, f"'{ring}' --operation mul").rules
    assert ("rival" in dict(rule.choice).values()) == named


def test_a_given_rule_holds_wherever_nothing_beat_it(symcore, clock):
    clock(lambda name, _: 1 if name == "rival" else 2)
    sc.policy(P, mul={2: "karatsuba"}).save("given.toml")
    with rival(), tuned(symcore, "'GF(101)' --operation mul --policy given.toml"):
        assert choices(P, [3, 4, 176, 177]) == ["karatsuba", "rival", "rival", "karatsuba"]


def test_no_table_is_written_that_could_not_end(symcore, clock):
    clock(lambda *_: 1)
    with rival(name="default"):
        outcome = symcore(*split("tune 'GF(101)' --operation mul --operation gcd"))
    assert "mul in GF(101)[x] could not be measured" in outcome.errors
    assert [rule.operation for rule in sc.Policy.load("symcore-policy.toml").rules] == ["gcd"]


def test_tune_takes_a_strangers_ring(symcore, clock):
    clock(lambda name, size: 1 if name == "rival" and size >= 32 else 2)
    with rival():
        outcome = symcore(*split("tune tests.strangers:Dual --operation mul --output dual.toml"))
        assert "no name that a file can hold" in outcome.errors
        with sc.Policy.load("dual.toml"):
            found = choices(Dual()["x"], [31, 32, 176, 177])
    assert [name == "rival" for name in found] == [False, True, True, False]


def test_tune_takes_an_operation_that_only_some_sizes_suit(symcore, clock):
    clock(lambda name, _: 1 if name == "horner" else 2)
    (rule,) = tuned(symcore, "'GF(17)' --operation dft").rules
    assert (rule.target, rule.choice[1:]) == (sc.GF(17), ((4, "horner"), (17, "default")))


def test_tune_with_the_real_clock_writes_a_policy_that_computes_right(symcore, monkeypatch):
    monkeypatch.setattr(crossovers, "_LARGEST", 8)
    assert "Wrote" in symcore(*split("tune 'GF(101)' --operation mul --operation gcd")).text
    arguments = "eval gcd x^20-1 x^12-1 --ring 'GF(101)[x]' --policy symcore-policy.toml"
    assert symcore(*split(arguments)).text == "x^4 + 100"


def test_tune_leaves_an_existing_file(symcore):
    Path("symcore-policy.toml").write_text("mine")
    symcore("tune", "ZZ").assert_refused("symcore-policy.toml exists")
    assert Path("symcore-policy.toml").read_text() == "mine"


@pytest.mark.parametrize("name", ["GF(101)", "GF(2^255-19)", "GF(4)", "QQ[x]", "Zmod(12)"])
def test_tune_measures_costs_that_compute_right(symcore, name):
    sc.policy(sc.ZZ["x"], costs=sc.Costs(step=7)).save("given.toml")
    policy = tuned(symcore, f"'{name}' --only-costs --seconds 0.1 --policy given.toml")
    (_, given), (ring, costs) = policy.costs
    assert (given.step, policy.rules, str(ring.base) in str(sc.ring(name))) == (7, (), True)
    assert costs != ring.digit_costs(costs.bits, costs.bits)
    with policy:
        assert ring([1] * 300) ** 2 == ring([*range(1, 300), *range(300, 0, -1)])


def test_crossovers_are_measured_under_the_measured_costs(symcore, clock, monkeypatch):
    seen = set()
    clock(lambda *_: seen.add(sc.estimator(P).call) or 1)
    monkeypatch.setattr(tuning, "measure_costs", lambda *_: sc.Costs(call=1234))
    policy = tuned(symcore, "'GF(101)'")
    assert (policy.costs, seen) == (((P, sc.Costs(call=1234)),), {1234})
    assert "mul" in {rule.operation for rule in policy.rules}


def test_costs_are_not_for_one_operation_or_for_every_ring(symcore):
    symcore(*split("tune ZZ[x] --only-costs --operation mul")).assert_refused("every operation")
    symcore(*split("tune ZZ --only-costs")).assert_refused("dense polynomials")
