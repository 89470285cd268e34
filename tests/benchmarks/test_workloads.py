"""The benchmarks' own problems, at lengths that cross each default threshold. Nothing is timed."""

import pytest

from tests.benchmarks import report, workloads
from tests.benchmarks.measuring import Case, Result
from tests.benchmarks.workloads import Polynomials

MODULI = ["998244353", "10^9+7", "2^61-1"]


def check(workload):
    workload.check(workload.ours())


@pytest.mark.parametrize("modulus", MODULI)
@pytest.mark.parametrize("work", ["product", "divrem", "gcd", "xgcd", "evaluate", "interpolate"])
def test_fast_algorithms_agree_with_flint(work, modulus):
    check(getattr(workloads, work)(Polynomials(modulus), 4999))


@pytest.mark.parametrize("work", [workloads.gcd, workloads.xgcd])
def test_half_gcd_of_bits_agrees_with_flint(work):
    check(work(Polynomials("2"), 30_001))


@pytest.mark.parametrize("modulus", ["2", *MODULI])
@pytest.mark.parametrize("length", [61, 201, 1025, 19_790])
def test_unbalanced_division_agrees_with_flint(modulus, length):
    over = Polynomials(modulus)
    check(over.workload(divmod, divmod, over.draw(20_000), over.draw(length)))


def test_a_wrong_result_stops_the_run():
    workload = workloads.product(Polynomials("7"), 10)
    with pytest.raises(AssertionError, match="differ"):
        workload.check(workload.ours() + 1)


@pytest.mark.parametrize(
    ("target", "met"),
    [({"speedup": 2}, "yes"), ({"speedup": 3}, "**no**"), ({"cost": 0.4}, "**no**"), ({}, "")],
)
def test_a_row_says_whether_its_target_is_met(target, met):
    assert report.row(Case("work", None, **target), Result(1.0, 2.0, "peer"))[-1] == met


def test_the_pages_table_marks_a_loss_and_names_each_kind_once():
    times = (1e-3, 2.5e-3), (2.0, 1.0)
    table = report.overview([(Case("work", None, kind="K"), Result(*t, "")) for t in times])
    assert table.splitlines()[2:] == [
        "| K | work | 1 ms | 2.5 ms | 2.5 |",
        "|  | work | 2 s | 1 s | **0.5** |",
    ]
