import random

import pytest
import sympy

import symcore as sc
from symcore_factor import integers
from tests.support import refuses


def test_irreducible_integers_are_the_primes_of_either_sign():
    assert [n for n in range(-8, 12) if sc.is_irreducible(n)] == [-7, -5, -3, -2, 2, 3, 5, 7, 11]
    assert sc.is_irreducible(sc.ZZ(2**127 - 1))


def test_factors_agree_with_sympy():
    rng = random.Random(1)
    near = list(sympy.primerange(4080, 4200))
    numbers = [*range(1, 200), *(rng.getrandbits(56) for _ in range(30))]
    for n in [*numbers, *(p * q for p in near for q in near), 4099**3 * 4111**2, 2**64 + 1]:
        assert sc.factor(n) == (1, sorted(sympy.factorint(n).items()))


def test_signs_and_high_powers():
    assert sc.factor(-1) == (-1, [])
    big = 2**89 - 1
    assert sc.factor(-(2**100001) * 3**500 * big**3) == (-1, [(2, 100001), (3, 500), (big, 3)])


@pytest.mark.parametrize("wrap", [int, sc.ZZ])
def test_results_have_the_type_of_the_argument(wrap):
    unit, [(prime, _)] = sc.factor(wrap(8))
    assert type(unit) is type(prime) is type(wrap(8))


def test_hard_numbers_are_refused(monkeypatch):
    monkeypatch.setattr(integers, "_MOST_STEPS", 5000)
    with refuses(sc.NoAlgorithmError, "composite"):
        sc.factor((2**89 - 1) * (2**107 - 1))
    with refuses(sc.LimitError, "modulus_bits"):
        sc.factor(10**100000 + 1)
