"""The matrix of Euclid's steps, and the forms of the algorithm for special rings."""

import itertools

import gmpy2

import symcore as sc
from tests.support import refuses


def test_the_matrix_takes_the_operands_to_two_successive_remainders():
    x = sc.GF(7)["x"]("x")
    a, b = x**4 + 1, x**3 + x + 2
    first = a % b
    for length, expected in (3, [b, first]), (2, [first, b % first]), (4, [a, b]):
        assert [s * a + t * b for s, t in sc.euclid_matrix(a, b, length)] == expected


def test_integer_cofactors_follow_gmp_in_every_tie():
    for a, b in itertools.product(range(-12, 13), repeat=2):
        assert sc.xgcd(a, b, algorithm="python") == gmpy2.gcdext(a, b)


def test_reconstruction_needs_division_with_remainder():
    ring = sc.ring("ZZ[x]/(x^2)")
    with refuses(sc.NoAlgorithmError):
        sc.rational_reconstruction(ring(0), ring(1))
