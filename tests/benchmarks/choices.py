"""The default choice of an algorithm against every forced one. A row is a ring's worst cell."""

import random
from contextlib import suppress
from functools import partial

import symcore as sc
from tests.benchmarks.measuring import Case, Result, race, require_equal, timed

_SIZES = [3 * 4**k for k in range(9)]
_BITS = 64  # of an integer coefficient, and of an integer for each unit of size
_LONGEST = 0.01  # seconds: a series ends with the first default that takes longer
_FAR = 3  # times the default: such a rival is timed once, and leaves the series if it is also slow
_TOLERANCE = 1.3
_BASELINES = {"repeated-subtraction", "power-by-power"}

_ARITHMETIC = ("mul", "divrem", "gcd", "xgcd")
_WITH_POINTS = (*_ARITHMETIC, "evaluate", "interpolate")
_GRID = {
    "GF(2)[x]": _ARITHMETIC,
    "GF(998244353)[x]": _WITH_POINTS,
    "GF(10^9+7)[x]": _WITH_POINTS,
    "GF(2^61-1)[x]": _WITH_POINTS,
    "GF(2^255-19)[x]": _WITH_POINTS,
    "GF(2^8)[x]": _ARITHMETIC,
    "GF(65537^2)[x]": _WITH_POINTS,
    "ZZ[x]": ("mul", "divrem", "gcd"),
    "QQ[x]": ("mul", "divrem", "gcd"),
    "ZZ": _ARITHMETIC,
}


def arguments(operation, ring, size):
    """Draw the arguments of an operation, of the size by which policies choose."""
    rng = random.Random(size)

    def scalars(count):
        bits = 4 if ring.base == sc.QQ else _BITS
        return [ring.base.element(ring.base.sample(rng, bits)) for _ in range(count)]

    def operand(length):
        if ring == sc.ZZ:
            return ring(rng.getrandbits(_BITS * length))
        return ring([*scalars(length - 1), 1])

    if operation in ("evaluate", "interpolate"):
        points = list(dict.fromkeys(scalars(size)))
        return (operand(size), points) if operation == "evaluate" else (ring, points, points[::-1])
    return operand(2 * size if operation == "divrem" else size), operand(size)


def _cells(operation, ring):
    """Yield the default against the best forced algorithm, at growing sizes."""
    names = set(sc.algorithms(operation, ring)) - _BASELINES
    for size in _SIZES:
        default = partial(getattr(sc, operation), *arguments(operation, ring, size))
        expected, (seconds,), rivals = default(), race(default, budget=0.002), {}
        for name in sorted(names):
            with suppress(sc.NoAlgorithmError):  # it is invalid at this size
                rival = partial(default, algorithm=name)
                result, taken = timed(rival)
                require_equal(result, expected)
                if taken < _FAR * seconds + 0.001:
                    rivals[name] = rival
                elif taken > _LONGEST:
                    names.remove(name)
        for budget in 0.005, 0.1:  # look again at a miss, which may be noise
            ours, *theirs = race(default, *rivals.values(), budget=budget)
            best, name = min(zip(theirs, rivals, strict=True), default=(ours, "the default"))
            if ours < _TOLERANCE * best:
                break
        yield Result(ours, best, f"{operation} by {name}, size {size:,}")
        if ours > _LONGEST:
            return


def _worst_cell(name):
    cells = [cell for operation in _GRID[name] for cell in _cells(operation, sc.ring(name))]
    return max(cells, key=lambda cell: cell.ours / cell.theirs)


def choices():
    for name in _GRID:
        yield Case(name, partial(_worst_cell, name), cost=_TOLERANCE)
