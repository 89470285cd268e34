"""The kit compares a new algorithm with the simplest one, in every ring where it is valid."""

import pytest

import symcore as sc
from symcore.testing import check_algorithm
from tests.support import refuses

pytestmark = pytest.mark.filterwarnings("ignore::symcore.testing.SkippedCheckWarning")


def by_rows(ring, a, b):
    return ring.join([ring.scale(a, c) for c in b], 1)


def product(run, **options):
    return sc.Algorithm("mul", "new", sc.DensePolynomialRing, run, **options)


def test_a_right_one_passes_in_the_installed_rings():
    assert {"ZZ[x]", "GF(2)[x]", "Zmod(12)[x]"} <= set(check_algorithm(product(by_rows)).passed)


def test_it_is_tried_only_where_it_says_that_it_is_valid():
    def quarter_squares(ring, a, b):
        plus, minus = ring.add(a, b), ring.sub(a, b)
        return ring.divider(4)(ring.sub(by_rows(ring, plus, plus), by_rows(ring, minus, minus)))

    rings = ["ZZ", "GF(2)", "GF(3)"]
    honest = product(quarter_squares, invalid_for=lambda r: None if r.divider(4) else "needs 1/4")
    assert check_algorithm(honest, rings).passed == ["ZZ[x]", "GF(3)[x]"]
    with refuses(sc.ConformanceError, "mul:new", "GF(2)[x]"):
        check_algorithm(product(quarter_squares), rings)


@pytest.mark.parametrize(
    "run",
    [
        lambda ring, a, b: by_rows(ring, a, b) if a[-1] else a,
        lambda ring, a, b: by_rows(ring, a, b[:30]),
        lambda ring, a, b: by_rows(ring, a, b[: len(a)] if len(a) > 2 else b),
        lambda ring, a, b: list(by_rows(ring, a, b)),
    ],
    ids=["empty", "long", "unbalanced", "no-vector"],
)
def test_a_wrong_one_fails_with_its_operands(run):
    with refuses(sc.ConformanceError, "mul:new is wrong", "mul("):
        check_algorithm(product(run), ["ZZ"])


def test_a_reference_takes_the_place_of_the_simplest_algorithm():
    with refuses(sc.ConformanceError, "the reference"):
        check_algorithm(product(by_rows), ["ZZ"], reference=lambda ring, a, b: ring.add(a, b))


def test_checking_nothing_is_a_failure():
    with refuses(sc.ConformanceError, "nothing was checked"):
        check_algorithm(product(by_rows, invalid_for=lambda _: "is never valid"))


def untrimmed(ring, a, b):
    return ring.bulk.resize(by_rows(ring, a, b), len(a) + len(b) - 1) if a and b else ring.zero


@pytest.mark.parametrize("ring", ["Zmod(12)", "Zmod(2^64)", "Zmod(101*103)", "GF(5)[e]/(e^2)"])
@pytest.mark.parametrize("reference", [None, untrimmed])
def test_zeros_at_the_end_of_a_product_are_found(ring, reference):
    with refuses(sc.ConformanceError, "not in normal form"):
        check_algorithm(product(untrimmed), [ring], reference=reference)


def test_zeros_at_the_end_of_a_sum_are_found():
    add = sc.Algorithm("add", "new", sc.DensePolynomialRing, lambda ring, a, b: ring.bulk.add(a, b))
    with refuses(sc.ConformanceError, "add:new", "not in normal form"):
        check_algorithm(add, ["GF(998244353)"])
