"""Defaults follow from what rings and algorithms say that they cost."""

import ast
import math

import attrs
import pytest

import symcore as sc
from tests.strangers import Dual
from tests.support import ROOT, refuses, registered

P = Dual(101)["x"]
SIZES = [size for power in range(1, 13) for size in (2**power, 3 * 2**power // 2)]


def chosen(operation, ring, *lengths):
    return sc.explain(operation, *(ring([1] * length) for length in lengths)).chosen


def first_size_for_newton():
    return next((n for n in SIZES if chosen("divrem", P, 2 * n, n) == "newton"), math.inf)


def product(name="mine", **options):
    def run(ring, a, b):
        return sc.dispatch("mul", ring, "schoolbook")(a, b)

    return sc.Algorithm("mul", name, sc.Over(sc.DensePolynomialRing, Dual), run, **options)


@pytest.mark.parametrize(
    "claim",
    [{"estimate": lambda c, n, m: c.call + (n + m) * c.add}, {"from_size": 4, "priority": 99}],
    ids=["by an estimate", "by a size"],
)
def test_a_strangers_fast_product_moves_the_crossover_of_division(claim):
    before = first_size_for_newton()
    with registered(product(**claim)):
        assert chosen("mul", P, 500, 500) == "mine"
        assert first_size_for_newton() <= min(before / 2, 1024)
    assert first_size_for_newton() == before


def test_a_disabled_product_moves_it_back():
    ring = sc.GF(2**2203 - 1)["x"]
    f, g = ring([3] * 600), ring([3] * 300)

    def newton():
        return {each.name: each for each in sc.explain("divrem", f, g).candidates}["newton"]

    quick = newton().estimate
    with sc.policy(ring, mul="schoolbook", transform="full-product"):
        assert newton().estimate > 5 * quick
        assert newton().status == "lost"


def test_the_least_estimate_wins_whatever_the_priority():
    one = product("one", estimate=lambda c, n, m: n / 100, priority=-5)
    other = product("other", estimate=lambda c, n, m: 1, priority=-9)
    with registered(one), registered(other):
        assert [chosen("mul", P, n, n) for n in (50, 200)] == ["one", "other"]


def test_an_estimate_sees_both_lengths():
    with registered(product(estimate=lambda c, n, m: 0 if n > 10 * m else math.inf)):
        assert chosen("mul", P, 1000, 8) == "mine" != chosen("mul", P, 1000, 800)


def test_an_estimate_does_not_overrule_size_or_reluctance():
    def declines(_, a, b):
        return "is too long" if len(a) > 99 else None

    with registered(product(estimate=lambda *_: 0, from_size=10, declines=declines)):
        assert [chosen("mul", P, n, n) == "mine" for n in (9, 10, 99, 100)] == [0, 1, 1, 0]


@pytest.mark.parametrize(("priority", "wins"), [(99, True), (-1, False)])
def test_size_and_priority_alone_keep_their_meaning(priority, wins):
    with registered(product(from_size=37, priority=priority)):
        assert [chosen("mul", P, n, n) == "mine" for n in (36, 37, 5000)] == [False, wins, wins]


def test_an_estimate_that_comes_back_to_its_own_shape_loses():
    with registered(product(estimate=lambda c, n, m: c.product(n, m) + 1)):
        assert "mine" not in {chosen("mul", P, n, n) for n in (1, 2, 3, 4)}


@pytest.mark.parametrize("name", ["ZZ[x]", "GF(2)[x]", "GF(2^61-1)[x]", "GF(9)[x]", "QQ[x]"])
@pytest.mark.parametrize("operation", ["mul", "divrem", "gcd"])
def test_what_runs_is_what_explain_names(name, operation):
    ring = sc.ring(name)
    for n, m in (2, 2), (9, 3), (130, 2), (90, 70):
        f, g = ring([1] * n), ring([1] * m)
        with sc.trace() as trace:
            getattr(sc, operation)(f, g)
        call = next(each for each in trace.calls if each.ring == ring)
        assert call.algorithm == sc.explain(operation, f, g).chosen


def test_a_ring_with_dear_products_splits_sooner():
    @attrs.frozen
    class Dear(Dual):
        def value_costs(self, bits, other_bits):
            return sc.Costs(step=10**5, scale=10**5, scalar=10**5)

    assert chosen("mul", P, 4, 4) == "schoolbook" != chosen("mul", Dear(101)["x"], 4, 4)


def test_a_policy_replaces_the_costs_of_its_target_for_its_block():
    with sc.policy(P, costs=sc.Costs(step=10**5, scale=10**5, scalar=10**5)):
        assert chosen("mul", P, 4, 4) != "schoolbook" == chosen("mul", Dual(7)["x"], 4, 4)
    assert chosen("mul", P, 4, 4) == "schoolbook"


def test_explain_shows_the_estimates():
    f = P([1] * 64)
    with registered(product(estimate=lambda c, n, m: n * m)):
        found = sc.explain("mul", f, f)
    assert found.candidates[0].estimate == pytest.approx(64 * 64e-9)
    assert "4.1 us" in repr(found).splitlines()[2]


def test_the_stored_sample_with_costs_opens():
    stored = ROOT / "tests/formats/policy-1-costs.toml"
    (ring, first), (family, second) = (policy := sc.Policy.load(stored)).costs
    assert (ring, first.add, first.product) == (sc.GF(101)["x"], 0.25, 1.5)
    assert (family, second.bits) == (sc.Over(sc.PolynomialRing, sc.IntegralDomain), 64)
    assert policy.to_toml() == stored.read_text()


@pytest.mark.parametrize(
    "line", ["step = 0", "step = -1", "step = nan", "step = inf", 'step = "1"']
)
def test_a_bad_cost_is_refused(line):
    with refuses(sc.PolicyError, "step"):
        sc.Policy.from_toml(f"[[costs]]\n{line}")


def test_no_plugin_looks_for_another_in_the_registry():
    asking = {
        path.relative_to(ROOT).parts[1]
        for path in ROOT.glob("plugins/*/symcore_*/**/*.py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Attribute)
        and ast.unparse(node.value) in ("sc", "ext", "symcore")
        and node.attr in ("registered_algorithms", "algorithms", "plugins")
    }
    # Two list what there is, and one picks among its own algorithms.
    assert asking - {"stubs"} == {"cli", "euclid"}
