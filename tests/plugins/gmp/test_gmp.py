"""GMP takes the large integers, behind the checks that it lacks."""

import sys

import pytest

import symcore as sc
from tests.support import refuses, run_python


@pytest.mark.parametrize("operation", ["mul", "divrem", "gcd"])
def test_it_is_the_default_for_large_operands_only(operation):
    with sc.policy(disable=["native"]):
        assert sc.explain(operation, 3**200000, 7**50000).chosen == "gmp"
        assert sc.explain(operation, 3**20, 7**5).chosen == "python"


def test_cofactors_are_exactly_euclids():
    for a in range(-13, 14):
        for b in range(-13, 14):
            assert sc.xgcd(a, b, algorithm="gmp") == sc.xgcd(a, b, algorithm="euclid"), (a, b)


def test_the_limit_is_checked_before_the_call():
    with sc.limits(bits=10**6), refuses(sc.LimitError, "bits"):
        sc.mul(1 << 10**6, 1 << 10**6, algorithm="gmp")


@pytest.mark.skipif(sys.platform != "linux", reason="needs a cap on the address space")
def test_lack_of_memory_is_an_error_and_no_abort():
    code = """
        import resource
        n = (1 << 10**9) - 1
        resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30))
        try:
            sc.mul(n, n, algorithm="gmp")
        except MemoryError:
            print(sc.mul(3**999, 3, algorithm="gmp") == 3**1000)
    """
    assert run_python(code) == "True"
