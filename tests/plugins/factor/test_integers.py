import math
import random

import pytest
import sympy

import symcore as sc
from symcore_factor import ecm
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


def test_large_factors():
    primes = [7, 10**18 + 3, 10**20 + 39]
    assert sc.factor(math.prod(primes)) == (1, [(p, 1) for p in primes])


@pytest.mark.parametrize("disabled", [(), ("native",)])
def test_elliptic_curves(disabled):
    rng = random.Random(2)
    for sizes in [(13, 13, 14, 14, 15, 15), (20, 20, 21, 21), (26, 200), (30, 31, 32)]:
        primes = sorted({sympy.nextprime(rng.getrandbits(bits) + 4096) for bits in sizes})
        with sc.policy(disable=disabled):
            assert sc.factor(math.prod(primes), algorithm="ecm") == (1, [(p, 1) for p in primes])


def test_the_second_stage_finds_an_order_with_one_large_prime():
    def count_points(p, constant, x):
        cubic = [(t**3 + (4 * constant - 2) * t * t + t) % p for t in range(p)]
        squares = {t * t % p for t in range(p)}
        return 1 + sum(1 if y == 0 else 2 * (y * cubic[x] % p in squares) for y in cubic)

    p, n, plan, needed = 30011, 30011 * (2**61 - 1), ecm._plan(128), 0
    for sigma in range(6, 16):
        u, v = sigma * sigma - 5, 4 * sigma
        constant = (v - u) ** 3 * (3 * u + v) * pow(16 * u**3 * v, -1, p) % p
        order = count_points(p, constant, u**3 * pow(v, -3, p) % p)
        assert order % 12 == 0
        left = order // math.gcd(order, plan.multiplier)
        if left == 1 or (left > 128 and sympy.isprime(left)):
            assert ecm._gcds(n, range(sigma, sigma + 1), plan) == {p}
            needed += left > 1
    assert needed >= 2


@pytest.mark.parametrize("disabled", [(), ("native",)])
def test_the_quadratic_sieve(disabled):
    rng = random.Random(3)
    for sizes in [(41, 41), (28, 29, 30), (14, 80), (45, 46)]:
        primes = [sympy.nextprime(rng.getrandbits(bits) | 1 << bits - 1) for bits in sizes]
        with sc.policy(proper_divisor="quadratic-sieve", disable=disabled), sc.trace() as trace:
            assert sc.factor(math.prod(primes)) == (1, [(p, 1) for p in sorted(primes)])
        assert "quadratic-sieve" in str(trace)


@pytest.mark.parametrize("algorithm", sc.algorithms("sieve", sc.ZZ))
def test_a_sieve_finds_the_values_with_many_primes(algorithm):
    n, radius, threshold = 2**70 + 1, 333, 15
    primes = [p for p in sympy.primerange(3, 1500) if sympy.is_quad_residue(n, p)]
    roots = [sympy.sqrt_mod(n, p) for p in primes]
    a, terms, expected = primes[9] * primes[20], [12345, 2**65 + 3, 7], []
    for mask, b in enumerate([2**65 + 12355, 2**65 - 12335, 12349 - 2**65, -12341 - 2**65]):
        for x in range(-radius, radius):
            found = [p for p in primes if a % p and ((a * x + b) ** 2 - n) % p == 0]
            if sum(round(math.log2(p)) * (1 + (n % p == 0)) for p in found if p > 32) >= threshold:
                expected.append((mask, x, list(map(primes.index, found))))
    assert (
        sc.dispatch("sieve", sc.ZZ, algorithm)(primes, roots, a, terms, radius, threshold)
        == expected
    )
    assert len(expected) > 50


def test_repeated_large_primes():
    p, q, r = 10**12 + 39, 2**127 - 1, 1000003
    for powers in [{q: 210}, {r: 5, p: 2, q: 3}, {r: 6, p: 4}, {r: 1, p: 7}]:
        assert sc.factor(math.prod(map(pow, powers, powers.values()))) == (1, [*powers.items()])


@pytest.mark.parametrize("algorithm", [None, "pollard-rho"])
def test_hard_numbers_are_refused(algorithm):
    with sc.limits(steps=10**6), refuses(sc.NoAlgorithmError, "composite", "steps") as caught:
        sc.factor((2**89 - 1) * (2**107 - 1), algorithm=algorithm)
    assert isinstance(caught.value, sc.LimitError)
    with refuses(sc.LimitError, "modulus_bits"):
        sc.factor(10**100000 + 1)
