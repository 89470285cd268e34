"""Random problems in one variable, posed to symcore and to python-flint alike."""

import operator
import random
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import flint

import symcore as sc
from tests.benchmarks.measuring import Result, race, require_equal

NTT_PRIME = "998244353"
_COMMON_LENGTH = 20  # of a factor that the operands of a gcd share, so that the answer is not 1
_CHECKED_POINTS = 50


class Workload(NamedTuple):
    """Two calls to time, and `check(our result)`, which raises if that is wrong."""

    ours: Callable
    theirs: Callable
    check: Callable
    against: str = "python-flint"


class Polynomials:
    """Polynomials modulo a number given as text. Modulo 0, they have signed 64-bit coefficients."""

    def __init__(self, modulus):
        self.modulus = n = int(sc.ZZ(modulus))
        self.rng = random.Random(n)
        self.ring = (sc.GF(n) if sc.is_prime(n) else sc.Zmod(n) if n else sc.ZZ)["x"]
        if n >= 2**64:
            self.in_flint = flint.fmpz_mod_poly_ctx(n)
        else:
            self.in_flint = (lambda values: flint.nmod_poly(values, n)) if n else flint.fmpz_poly

    def coefficients(self, length):
        low, high = (0, self.modulus) if self.modulus else (-(2**63), 2**63)
        return [self.rng.randrange(low, high) for _ in range(length - 1)] + [1]

    def draw(self, length):
        return self.in_flint(self.coefficients(length))

    def ours(self, theirs):
        """Convert one of FLINT's polynomials, or a tuple of them."""
        if isinstance(theirs, tuple):
            return tuple(map(self.ours, theirs))
        return self.ring(list(map(int, theirs.coeffs())))

    def workload(self, our_function, their_function, *operands):
        theirs = partial(their_function, *operands)
        ours = partial(our_function, *self.ours(operands))
        return Workload(ours, theirs, lambda result: require_equal(result, self.ours(theirs())))

    def with_common_factor(self, length):
        common, rest = self.draw(_COMMON_LENGTH), length - _COMMON_LENGTH
        return common * self.draw(rest + 1), common * self.draw(rest)

    def points(self, count):
        return self.rng.sample(range(min(self.modulus, 2**62)), count)

    def check_values(self, f, points, values):
        """Compare a sample of the values with FLINT's, which takes one point at a time."""
        theirs = self.in_flint(list(map(int, f.coeffs())))
        require_equal(len(values), len(points))
        for k in self.rng.sample(range(len(points)), _CHECKED_POINTS):
            require_equal(int(values[k]), int(theirs(points[k])))

    def against_product(self, call, check, length):
        product = partial(operator.mul, self.draw(length), self.draw(length))
        return Workload(call, product, check, "python-flint's product")


def product(over, length, other_length=None):
    operands = over.draw(length), over.draw(other_length or length)
    return over.workload(operator.mul, operator.mul, *operands)


def divrem(over, length):
    return over.workload(divmod, divmod, over.draw(2 * length), over.draw(length))


def gcd(over, length):
    return over.workload(sc.gcd, lambda a, b: a.gcd(b), *over.with_common_factor(length))


def xgcd(over, length):
    return over.workload(sc.xgcd, lambda a, b: a.xgcd(b), *over.with_common_factor(length))


def evaluate(over, length):
    f, points = over.ring(over.coefficients(length)), over.points(length)
    check = partial(over.check_values, f, points)
    return over.against_product(lambda: sc.evaluate(f, points), check, length)


def interpolate(over, length):
    points, values = over.points(length), over.coefficients(length)
    call = partial(sc.interpolate, over.ring, points, values)
    return over.against_product(call, lambda f: over.check_values(f, points, values), length)


def run(workload):
    """Check our result, and then time both sides."""
    workload.check(workload.ours())
    return Result(*race(workload.ours, workload.theirs), workload.against)
