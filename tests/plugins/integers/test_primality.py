"""The Baillie-PSW test, on the numbers that fool its halves."""

import flint
import pytest

import symcore as sc
from symcore_integers.powers import integer_root


@pytest.fixture(params=sc.algorithms("is_prime", sc.ZZ))
def is_prime(request):
    with sc.policy(sc.ZZ, is_prime=request.param):  # wherever it is valid
        yield sc.is_prime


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


def test_next_prime():
    assert [sc.next_prime(n) for n in range(-2, 8)] == [2, 2, 2, 2, 3, 5, 5, 7, 7, 11]
    assert [sc.next_prime(n) - n for n in (2**64 - 59, 10**100)] == [59 + 13, 267]


@pytest.mark.parametrize("algorithm", sc.algorithms("lucas_sequences", sc.ZZ))
@pytest.mark.parametrize("n", [3, 101, 2**64 + 1, 3**200])
def test_lucas_sequences_follow_their_recurrence(algorithm, n):
    for q in (-1, 2, -3):
        us, vs = [0, 1], [2, 1]
        for k in range(30):
            assert sc.dispatch("lucas_sequences", sc.ZZ, algorithm)(n, q, k) == (
                us[k] % n,
                vs[k] % n,
            )
            us.append(us[-1] - q * us[-2])
            vs.append(vs[-1] - q * vs[-2])


def test_roots_of_integers_are_rounded_down():
    for k in (1, 2, 3, 7, 100):
        for root in (1, 2, 3, 2**40 - 1, 2**40, 2**41 + 1, 3**70, 5**2000):
            found = [integer_root(root**k + d, k) for d in (-1, 0)]
            assert found == [root - 1, root]
