"""The Baillie-PSW test, on the numbers that fool its halves."""

import flint
import pytest

import symcore as sc


@pytest.fixture(params=sc.algorithms("is_prime", sc.ZZ))
def is_prime(request):
    return lambda n: sc.is_prime(n, algorithm=request.param)


def test_against_flint(is_prime):
    numbers = [*range(-5, 1000), *range(65000, 72000), *range(2**64 - 300, 2**64 + 300)]
    assert list(filter(is_prime, numbers)) == [n for n in numbers if flint.fmpz(n).is_prime()]


@pytest.mark.parametrize(
    "factors",
    [
        (151, 751, 28351),  # strong pseudoprimes to base 2
        (1093, 1093),
        (3511, 3511),
        (149491, 747451, 34233211),
        (399165290221, 798330580441),
        (283, 569),  # strong Lucas pseudoprimes
        (269, 809),
        (2**61 - 1, 2**61 - 1),
    ],
)
def test_pseudoprimes(is_prime, factors):
    assert not is_prime(sc.product(factors))


def test_mersenne_primes(is_prime):
    exponents = [2, 3, 5, 7, 13, 17, 19, 31, 61, 89, 107, 127, 521, 607]
    assert [k for k in range(700) if is_prime(2**k - 1)] == exponents


def test_prime_powers():
    p = 2**61 - 1
    found = [sc.prime_power(n) for n in (2, 3**40, 257**6, p, p**15)]
    assert found == [(2, 1), (3, 40), (257, 6), (p, 1), (p, 15)]
    assert not any(map(sc.prime_power, (-8, 0, 1, 36, 3**40 + 2, (257 * 263) ** 2)))
