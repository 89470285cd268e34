"""Reading and printing: ten times the text should take about ten times as long."""

import math
import random
from functools import partial

import gmpy2

import symcore as sc
from tests.benchmarks.measuring import Case, Result, race, require_equal, timed


def _polynomial(terms):
    rng, ring = random.Random(terms), sc.GF(998244353)["x"]
    values = [rng.randrange(2, 998244353) for _ in range(terms)]
    high = [f"{values[k]}*x^{k}" for k in range(terms - 1, 1, -1)]
    return ring(values), " + ".join([*high, f"{values[1]}*x", str(values[0])])


def _integer(digits):
    n = random.Random(digits).getrandbits(math.ceil(digits * math.log2(10)) - 1)
    return sc.ZZ(n), gmpy2.mpz(n).digits()


def _seconds(verb, element, text):
    call = partial(element.ring, text) if verb == "read" else partial(str, element)
    result, seconds = timed(call)
    require_equal(result, element if verb == "read" else text)
    return seconds if seconds > 1 else race(call)[0]


def _tenfold(verb, make, exponent, unit):
    long, short = (_seconds(verb, *make(10**each)) for each in (exponent, exponent - 1))
    return Result(long, short, f"10^{exponent - 1} {unit}")


def text():
    for make, exponent, unit in (_polynomial, 6, "terms"), (_integer, 7, "digits"):
        for verb in "read", "print":
            measure = partial(_tenfold, verb, make, exponent, unit)
            yield Case(f"{verb} 10^{exponent} {unit}", measure, cost=20)
