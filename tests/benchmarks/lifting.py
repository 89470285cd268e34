"""The modular method and factoring, against FLINT and PARI; a resultant on two workers."""

import random
from concurrent.futures import ProcessPoolExecutor
from fractions import Fraction
from functools import partial

import flint

import symcore as sc
from tests.benchmarks.measuring import Case, Result, race, require_equal


def _integers(seed, length, bits):
    rng = random.Random(seed)
    return [*(rng.randint(-(2**bits), 2**bits) for _ in range(length - 1)), 1]


def _resultant(*coefficients):
    ours = partial(sc.resultant, *map(sc.ZZ["x"], coefficients))
    theirs = partial(flint.fmpz_poly.resultant, *map(flint.fmpz_poly, coefficients))
    require_equal(int(ours()), int(theirs()))
    return Result(*race(ours, theirs), "python-flint")


def _xgcd(*coefficients):
    ours = partial(sc.xgcd, *map(sc.QQ["x"], coefficients))
    theirs = partial(flint.fmpq_poly.xgcd, *map(flint.fmpq_poly, coefficients))
    expected = [Fraction(int(c.p), int(c.q)) for c in theirs()[1].coeffs()]
    require_equal(ours()[1], sc.QQ["x"](expected))
    return Result(*race(ours, theirs), "python-flint")


def _swinnerton_dyer(count):
    theirs = flint.fmpz_poly.swinnerton_dyer(count)
    f = sc.ZZ["x"](list(map(int, theirs.coeffs())))
    require_equal(sc.factor(f), (1, [(f, 1)]))
    return Result(*race(partial(sc.factor, f), theirs.factor), "python-flint")


def _number_field(operation, modulus, degree):
    from cypari import pari

    field = sc.extension(sc.QQ["a"](modulus))
    f, g, h = (
        field["x"](
            [*(field(_integers(f"{name}{k}", field.degree + 1, 7)[:-1]) for k in range(degree)), 1]
        )
        for name in "fgh"
    )
    a, b, minimal = f * h, g * h, pari(modulus)
    left, right = (pari(f"({each})*Mod(1,{modulus})") for each in (a, b))
    if operation == "gcd":
        require_equal(sc.gcd(a, b), h)
        return Result(*race(partial(sc.gcd, a, b), partial(left.gcd, right)), "PARI")
    require_equal({each for each, _ in sc.factor(a)[1]}, {f, h})
    return Result(*race(partial(sc.factor, a), partial(minimal.nffactor, left)), "PARI")


def _two_workers():
    f, g = (sc.ZZ["x"](_integers(seed, 2000, 3)) for seed in (1, 2))
    with ProcessPoolExecutor(1) as one, ProcessPoolExecutor(2) as two:

        def on(pool):
            with sc.policy(executor=pool, threads=1):
                return sc.resultant(f, g)

        require_equal(on(two), on(one))
        return Result(*race(partial(on, two), partial(on, one)), "one worker")


def lifting():
    for n, bits in ((100, 30), (300, 4)):
        operands = [_integers(seed, n, bits) for seed in (1, 2)]
        yield Case(
            f"resultant over ZZ, {n} terms of {bits} bits", partial(_resultant, *operands), cost=3
        )
        yield Case(f"xgcd over QQ, {n} terms of {bits} bits", partial(_xgcd, *operands), cost=3)
    negacyclic = partial(_resultant, [1, *[0] * 1023, 1], _integers(1, 1024, 2))
    yield Case("resultant with x^1024 + 1", negacyclic, cost=3)
    for count in (6, 7, 8):
        label = f"factor Swinnerton-Dyer, degree {2**count}"
        yield Case(label, partial(_swinnerton_dyer, count), cost=3)
    for modulus in ("a^2-2", "a^5-a-1"):
        for operation, degree in (("gcd", 8), ("gcd", 30), ("factor", 4), ("factor", 10)):
            label = f"{operation} modulo {modulus}, factors of degree {degree}"
            yield Case(label, partial(_number_field, operation, modulus, degree), cost=3)
    yield Case("resultant of degree 2,000 on two workers", _two_workers, cost=1 / 1.6)
