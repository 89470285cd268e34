"""The sparse form of R[x]."""

import pickle

import flint
import pytest

import symcore as sc
from symcore.testing import check_ring
from tests.plugins.multivariate.models import ONE
from tests.support import refuses

S = sc.PolynomialRing(sc.ZZ, "x", sparse=True)
x, N = S.gen, 10**12


@pytest.mark.filterwarnings("ignore::symcore.testing.SkippedCheckWarning")
def test_conformance():
    assert "divrem leaves a smaller remainder" in check_ring("GF(4)[x;sparse]").passed


def test_exponents_of_any_size():
    f = S("x^1000000000000 + 1") * S("x^1000000000000 - 1")
    assert (str(f), f.degree(), f.terms()) == ("x^2000000000000 - 1", 2 * N, {2 * N: 1, 0: -1})
    assert (f / (x**N + 1), f.derivative(), f(-1)) == (x**N - 1, 2 * N * x ** (2 * N - 1), 0)
    assert (f.coeff(N), f.coeff(2 * N), f(sc.GF(7)(3))) == (0, 1, pow(3, 2 * N, 7) - 1)
    assert (x**2 + 1).compose(x**N + x) == x ** (2 * N) + 2 * x ** (N + 1) + x**2 + 1


@pytest.mark.parametrize("name", [*ONE, "ZZ[i][x;sparse]", "ZZ[t;sparse][x;sparse]"])
def test_text_and_pickles_read_back(name):
    ring = sc.ring(name)
    f = ring({10**700: 2, 5: -1, 0: 1})
    assert sc.ring(str(ring)) is ring
    assert ring(str(f)) == f == pickle.loads(pickle.dumps(f))


def test_conversion_to_and_from_dense():
    dense = sc.ZZ["x"]([1, 0, 0, -2, 0])
    sparse = dense.to_sparse()
    assert sparse == S(dense) == S([1, 0, 0, -2, 0]) == 1 - 2 * x**3
    assert sparse.to_dense() == dense.ring(sparse) == dense
    assert sparse.coeffs() == [1, 0, 0, -2]
    with refuses(sc.LimitError, "degree"):
        (x**N + 1).to_dense()
    with refuses(sc.CoercionError, "ZZ[x] and ZZ[x;sparse]"):
        dense + sparse


def test_remainders_cross_long_gaps():
    assert (x**N + x**5) % (x**2 + 1) == x + 1
    assert sc.GF(7)(3) * x**N % (x**2 + 1) == 3
    assert x**N % (x - 1) ** 2 == N * x - N + 1
    assert x ** (3 * N + 1) % (x**N - 2) == 8 * x
    ring, theirs = sc.ring("GF(101)[x;sparse]"), flint.nmod_poly([0, 1], 101)
    modulus = theirs**20 + 3 * theirs + 1
    expected = (theirs.pow_mod(N, modulus) * (theirs + 2) + 1) % modulus
    found = ring({N + 1: 1, N: 2, 0: 1}) % ring("x^20 + 3x + 1")
    assert found.coeffs() == list(map(int, expected.coeffs()))
    with refuses(sc.LimitError):
        x**N % (x - 2)


def test_gcds_of_huge_degree():
    assert sc.gcd(x**N - 1, x ** (10**9 + 24) - 1) == x**8 - 1
    assert sc.gcd(6 * x ** (N + 1) - 6 * x, 4 * x**5 + 4 * x**3) == 2 * x**3 + 2 * x
    assert sc.gcd(x**N + x + 1, x**2 + 1) == 1


def test_other_operations_go_through_the_dense_form():
    ring = sc.ring("GF(101)[x;sparse]")
    u = ring.gen
    f, g = u**3 - 1, u**2 - 1
    assert sc.xgcd(f, g, algorithm="dense") == (u - 1, 1, -u)
    assert (sc.resultant(f, u - 2), sc.roots(g)) == (-7, [1, 100])
    assert sc.factor(3 * g) == (3, [(u + 1, 1), (u - 1, 1)])
    assert sc.pseudo_divrem(f, 2 * g) == (2 * u, 4 * u - 4)
    assert sc.series_inverse(1 - u**2, 5) == 1 + u**2 + u**4
    assert (sc.mul_low(f, g, 3), sc.mul_cyclic(f, g, 2)) == (1 - u**2, 0)
    assert sc.mul_middle(f, g, 2, 4) == -u - 1
    assert sc.from_roots(ring, [1, -1]) == sc.interpolate(ring, [0, 1, 2], [-1, 0, 3]) == g


def test_dense_operands_get_the_fast_algorithms():
    f = S(range(1, 300))
    assert sc.explain("mul", f, f).chosen == "kronecker"
    assert sc.explain("divrem", f * f, f + x**300).chosen == "dense"
    assert sc.explain("divrem", f * x**N, f + x**300).chosen == "native-hash-table"
