"""Roots, logarithms, primality and factors of integers, against python-flint and SymPy."""

import math
import random
from functools import partial

import flint
import sympy

import symcore as sc
from tests.benchmarks.measuring import Case, Result, race, require_equal

PRIMES = {
    "998244353": 998244353,
    "2^61 - 1": 2**61 - 1,
    "2^64 - 2^32 + 1": 2**64 - 2**32 + 1,
    "2^224 - 2^96 + 1": 2**224 - 2**96 + 1,
    "2^255 - 19": 2**255 - 19,
}
_NUMBERS = 4  # for one row, since the time of a search is a matter of luck


def _square_root(p):
    square = random.Random(p).randrange(p) ** 2
    ours, theirs = partial(sc.sqrt, sc.GF(p)(square)), flint.fmpz_mod_ctx(p)(square).sqrt
    require_equal(int(ours()), min(int(theirs()), p - int(theirs())))
    return Result(*race(ours, theirs), "python-flint")


def _is_prime(p):
    ours, theirs = partial(sc.is_prime, p), flint.fmpz(p).is_probable_prime
    require_equal(ours(), theirs())
    return Result(*race(ours, theirs), "python-flint")


def _logarithm(p):
    g, a = sympy.primitive_root(p), random.Random(p).randrange(1, p)
    ours, theirs = partial(sc.discrete_log, sc.GF(p)(a), g), partial(sympy.discrete_log, p, a, g)
    require_equal(ours(), theirs())
    return Result(*race(ours, theirs), "SymPy")


def _factors(digits):
    rng = random.Random(sum(digits))
    numbers = [
        math.prod(sympy.nextprime(rng.randrange(10 ** (d - 1), 10**d)) for d in digits)
        for _ in range(_NUMBERS)
    ]

    def ours():
        return [sc.factor(n)[1] for n in numbers]

    def theirs():
        return [sorted(flint.fmpz(n).factor()) for n in numbers]

    require_equal(ours(), theirs())
    return Result(*(each / _NUMBERS for each in race(ours, theirs)), "python-flint")


def fields():
    for name, p in PRIMES.items():
        yield Case(f"sqrt modulo {name}", partial(_square_root, p), cost=4)
        yield Case(f"is_prime of {name}", partial(_is_prime, p))
        if p < 2**64:
            yield Case(f"discrete_log modulo {name}", partial(_logarithm, p), speedup=1)
    for digits in (9, 9), (12, 25), (15, 40), (20, 20), (25, 25):
        yield Case(
            "factor primes of {} and {} digits".format(*digits), partial(_factors, digits), cost=4
        )
