"""Known values, and the inputs on which linear algebra tends to go wrong."""

import math
import random
from fractions import Fraction

import flint
import numpy
import pytest

import symcore as sc
from symcore.testing import check_algorithm
from symcore_linear.images import TYPICAL_PRIME
from tests.strangers import Dual
from tests.support import plugins_without, refuses, run_python


def integers(*rows):
    return sc.array(sc.ZZ, rows)


def test_known_values():
    A = integers([2, 1, 1], [1, 3, 2], [1, 0, 0])
    assert (A.shape, A[1, 2], A.T[0].tolist(), sc.det(A)) == ((3, 3), 2, [2, 1, 1], -1)
    assert str(sc.charpoly(A)) == "x^3 - 5*x^2 + 4*x + 1"
    assert sc.solve(A, sc.array(sc.ZZ, [4, 5, 6])).tolist() == [6, 15, -23]
    assert A @ sc.inverse(A) == sc.identity(sc.ZZ, 3) == sc.matrix_power(A, -2) @ A @ A
    assert sc.matmul(A, A, algorithm="strassen") == A @ A
    hilbert = sc.array(sc.QQ, [[f"1/{i + j + 1}" for j in range(5)] for i in range(5)])
    assert sc.det(hilbert) == Fraction(1, 266716800000)
    assert sc.inverse(sc.array(sc.Zmod(6), [[2, 3], [3, 2]])).tolist() == [[2, 3], [3, 2]]
    R = sc.ZZ["a,b,c"]
    assert sc.det(sc.array(R, [[1, v, f"{v}^2"] for v in "abc"])) == R("(b-a)(c-a)(c-b)")
    S = sc.array(sc.GF(7), [[1, 2, 3], [2, 4, 6], [1, 0, 1]])
    assert (sc.rank(S), sc.rref(S).tolist()) == (2, [[1, 0, 1], [0, 1, 1], [0, 0, 0]])
    assert sc.null_space(S).tolist() == [[1, 1, 6]]
    with refuses(ZeroDivisionError, "singular", "rank is 2"):
        sc.inverse(S)
    assert sc.matrix_power(sc.array(sc.GF(998244353), [[1, 1], [1, 0]]), 10**18)[0, 1] == 23849548


@pytest.mark.parametrize(
    ("call", "error", "words"),
    [
        (lambda: sc.det(integers([1, 2])), ValueError, ["square", "(1, 2)"]),
        (lambda: sc.rank(integers(1, 2)), ValueError, ["matrix", "(2,)"]),
        (lambda: sc.det([[1]]), TypeError, ["array(ring, rows)"]),
        (lambda: sc.solve(integers([1, 2]), [1, 2]), ValueError, ["(1, 2)", "(2,)"]),
        (lambda: sc.solve(integers([1], [1]), [1, 2]), sc.NoSolutionError, ["inconsistent"]),
        (lambda: sc.solve(integers([2]), [1]), sc.NoSolutionError, ["in ZZ", "fractions"]),
        (lambda: sc.solve(integers([2, 4, 6]), [1]), sc.NoSolutionError, ["in ZZ"]),
        (lambda: sc.inverse(integers([2])), ZeroDivisionError, ["determinant 2"]),
        (lambda: sc.rref(integers([2, 1])), sc.InexactDivisionError, ["fractions"]),
        (lambda: sc.rank(sc.array("Zmod(4)", [[2]])), sc.UndecidedDivisionError, ["factor 2"]),
        (lambda: sc.rank(sc.array(Dual(), [[2]])), sc.NoAlgorithmError, ["rank"]),
    ],
)
def test_an_error_says_what_is_wrong(call, error, words):
    with refuses(error, *words):
        call()


@pytest.mark.parametrize("algorithm", ["bareiss", "modular", "dixon"])
def test_unlucky_primes(algorithm):
    """The first primes of each supply change the rank, the pivots, or the order of the rows."""
    supplies = [range(2**62 - 2**26 + 1, 0, -(2**26)), range(TYPICAL_PRIME, 0, -2)]
    bad = math.prod(p for each in supplies for p in each[:150] if sc.is_prime(p))
    for rows in ([[bad, 1, 5], [0, 1, 7]], [[1, 1, 1], [1, 1 + bad, 1]], [[bad, bad], [0, bad]]):
        a, expected = sc.array(sc.QQ, rows), flint.fmpq_mat(rows).rref()[0]
        assert sc.rref(a, algorithm=algorithm) == sc.array(sc.QQ, expected)
        assert sc.det(a[:, :2], algorithm=algorithm) == int(sc.to_flint(a[:, :2]).det())
        assert sc.rank(a, algorithm="modular") == 2


@pytest.mark.parametrize("algorithm", ["modular", "dixon"])
def test_a_determinant_at_hadamards_bound(algorithm):
    h = integers([3])
    for _ in range(4):
        h = sc.vstack([sc.hstack([h, h]), sc.hstack([h, -h])])
    assert sc.det(h, algorithm=algorithm) == 12**16
    assert sc.charpoly(h, algorithm="modular") == sc.ZZ["x"]("(x^2 - 144)^8")


@pytest.mark.parametrize("name", ["ZZ", "GF(5)[t]"])
def test_every_algorithm_finds_the_same_integral_solution(name):
    ring = sc.ring(name)
    a = sc.random_array(ring, (3, 6), 1, bits=3)
    b = a @ sc.random_array(ring, 6, 2, bits=2)
    (x,) = {sc.solve(a, b, algorithm=each) for each in sc.algorithms("solve", ring)}
    assert a @ x == b
    assert x[3:].any()


@pytest.mark.parametrize("modulus", [2**32, 2**64, 10**30, 720720])
def test_larger_matrices_of_residues(modulus):
    ring = sc.Zmod(modulus)
    a = sc.random_array(ring, (12, 12), 1)
    lifted = sc.to_flint(sc.array(sc.ZZ, a))
    assert sc.det(a) == int(lifted.det())
    assert sc.charpoly(a) == ring["x"](lifted.charpoly())
    b = a @ sc.random_array(ring, 12, 2)
    assert a @ sc.solve(a, b) == b


def test_the_zero_ring():
    a = sc.ones(sc.Zmod(1), (2, 2))
    assert (sc.det(a), sc.inverse(a), sc.solve(a, a), sc.matrix_power(a, 5)) == (0, a, a, a)
    assert (sc.charpoly(a), sc.rank(a)) == (0, 0)


def test_a_minimal_polynomial_shorter_than_the_characteristic_one():
    F, n = sc.GF(2), 40
    shift = sc.identity(F, n)[[*range(1, 5), 0, *range(5, n)]]
    mix = sc.identity(F, n) + sc.array(F, numpy.tri(n, k=-1, dtype=int)) * sc.random_array(
        F, (n, n), 1
    )
    a = mix @ shift @ sc.inverse(mix)
    assert sc.charpoly(a, "t", algorithm="krylov") == F["t"]("(t^5 - 1)(t - 1)^35")


def test_powers_that_never_grow_pass_the_limits():
    assert sc.matrix_power(integers([0, -1], [1, 0]), 10**30 + 2) == -sc.identity(sc.ZZ, 2)
    assert sc.matrix_power(integers([1, 1], [0, 1]), 10**30)[0, 1] == 10**30


def test_rounding():
    R = sc.RR
    assert sc.solve(sc.array(R, [[1e-20, 1], [1, 1]]), [1, 2]).tolist() == [1.0, 1.0]
    assert sc.rank(sc.array(R, range(1, 10)).reshape(3, 3) / 10) == 2
    assert sc.det(sc.array(R, [[1, 0], [0, 1e-30]])) == 1e-30
    rng = numpy.random.default_rng(1)
    theirs = rng.normal(size=(30, 30)) + 1j * rng.normal(size=(30, 30))
    a = sc.array(sc.CC, theirs)
    assert numpy.allclose(sc.inverse(a).to_numpy(), numpy.linalg.inv(theirs))
    assert complex(sc.det(a)) == pytest.approx(numpy.linalg.det(theirs))
    assert sc.rank(a[:, :9] @ a[:9]) == 9


def test_rounding_neither_hides_a_rank_nor_adds_to_it():
    rng = numpy.random.default_rng(1)
    large = rng.normal(size=(130, 130))
    assert float(sc.det(sc.array(sc.RR, large))) == pytest.approx(numpy.linalg.det(large))
    for _ in range(100):
        assert sc.rank(sc.array(sc.RR, rng.normal(size=(6, 3)) @ rng.normal(size=(3, 6)))) == 3


def test_a_determinant_overflows_only_if_it_must():
    for scale in (1, -1):
        diagonal = numpy.diag([10.0 ** (scale * e) for e in (200, 200, -300)])
        assert float(sc.det(sc.array(sc.RR, diagonal))) / 10.0 ** (scale * 100) == pytest.approx(1)


@pytest.mark.parametrize("rows", [0, 1, 2, 5, 60])
def test_a_rounded_characteristic_polynomial_keeps_its_digits(rows):
    exact = sc.random_array(sc.ZZ, (rows, rows), rows)
    for a in (exact, exact * sc.identity(sc.ZZ, rows)):
        rounded = sc.charpoly(sc.array(sc.RR, a), algorithm="hessenberg" if rows < 60 else None)
        expected = [float(c) for c in sc.charpoly(a).coeffs()]
        assert [float(c) for c in rounded.coeffs()] == pytest.approx(expected, rel=1e-9)


def test_strassen_takes_seven_products():
    ring = sc.Counting(sc.GF(101))
    a = sc.random_array(ring, (8, 8), 1)
    ring.counts.clear()
    with sc.policy(ring, matmul="strassen"):
        a @ a
    assert ring.counts["mul"] == 7**3


@pytest.mark.parametrize("name", ["GF(3)", "GF(2^61-1)", "GF(2^8)"])
def test_blocks_all_the_way_down_meet_the_same_pivots(name):
    ring, rng = sc.ring(name), random.Random(name)
    a = sc.random_array(ring, (19, 7), rng) @ sc.random_array(ring, (7, 23), rng)
    a = a.replace((slice(None), [0, 4]), 0).replace(slice(2, 9), 0)
    square = sc.identity(ring, 11)[rng.sample(range(11), 11)] * sc.random_array(ring, 11, rng)
    results = set()
    for algorithm in ("blocks", "gauss-jordan"):
        with sc.policy(ring, echelon=algorithm):
            results.add((sc.rref(a), sc.null_space(a), sc.det(square)))
    assert len(results) == 1


def test_explain_and_the_kit_know_matrices():
    a = sc.random_array(sc.ZZ, (300, 300), 1)
    assert (sc.explain("det", a).chosen, sc.explain("det", a[:2, :2]).chosen) == (
        "dixon",
        "bareiss",
    )
    assert sc.calculate("det(inverse([[1, 2], [3, 4]]))", sc.QQ) == Fraction(-1, 2)
    with sc.trace(values=True) as trace:
        sc.det(integers([1, 2], [3, 4]))
    assert str(trace).startswith("det([[1, 2], [3, 4]]) = -2")
    wrong = sc.Algorithm("matmul", "swapped", sc.Ring, lambda _, a, b: b @ a)
    with refuses(sc.ConformanceError, "swapped"):
        check_algorithm(wrong, ["GF(7)"])


@pytest.mark.parametrize("absent", [("linear", "native"), ("lifting",)])
def test_partial_installs(absent):
    code = """
        a = sc.array(sc.QQ, [[i**j for j in range(12)] for i in range(12)])
        assert a @ sc.inverse(a) == sc.identity(sc.QQ, 12)
    """
    run_python(code, SYMCORE_PLUGINS=plugins_without(*absent))


def test_released_plugins_need_no_arrays():
    code = """
        assert sc.shamir.combine(sc.shamir.split(b"key", threshold=2, shares=3)) == b"key"
        assert sc.dft([1, 2, 3, 4], sc.GF(17)(4)) == [10, 7, 15, 6]
    """
    run_python(code, SYMCORE_PLUGINS=plugins_without("arrays", "linear"))
