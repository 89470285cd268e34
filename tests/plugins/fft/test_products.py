"""The products that are built on transforms, at lengths where they recurse."""

import math
from itertools import islice

import pytest

import symcore as sc
from symcore_modular.word_primes import word_fields
from tests.strangers import Dual


@pytest.mark.parametrize("modulus", [0, 2, 3, 6, 35])
@pytest.mark.parametrize(("n", "m"), [(1, 1), (5, 3), (210, 199), (700, 40)])
def test_schonhage_strassen_in_a_ring_that_cannot_divide(modulus, n, m):
    D = Dual(modulus)
    eps = D.element((0, 1))
    product = sc.mul(D["x"]([1 + eps] * n), D["x"]([eps - 1] * m), algorithm="schonhage-strassen")
    assert product == D["x"]([-min(k + 1, m, n + m - 1 - k) for k in range(n + m - 1)])


@pytest.mark.parametrize("base", ["GF(2)", "GF(3)", "Zmod(12)"])
def test_schonhage_strassen_two_levels_down(base):
    P, n = sc.ring(base)["x"], 5000
    product = sc.mul(P([1] * n), P([-1] * n), algorithm="schonhage-strassen")
    assert product == -P([*range(1, n + 1), *range(n - 1, 0, -1)])


@pytest.mark.parametrize("primes", [1, 2, 3])
@pytest.mark.parametrize("sign", [1, -1])
def test_multimodular_on_both_sides_of_its_bound(primes, sign):
    R = sc.ZZ["x"]
    half = math.prod(field.modulus for field in islice(word_fields(), primes)) // 2
    for c in (half // 4, half // 4 + 1):
        product = sc.mul(R([sign * c] * 4), R([1] * 4), algorithm="multimodular")
        assert product.coeffs() == [sign * c * k for k in (1, 2, 3, 4, 3, 2, 1)]


def test_integers_go_through_the_exact_transform():
    n = 2**6400 - 1
    with sc.trace() as trace:
        assert sc.mul(n, -n, algorithm="fft") == -(2**12800 - 2**6401 + 1)
    images = [call for call in trace.calls if call.operation == "mul" and call.depth == 1]
    assert [(call.algorithm, call.ring.is_exact) for call in images] == [("fft", True)] * 3
