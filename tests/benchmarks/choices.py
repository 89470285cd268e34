"""The default choice of an algorithm against every forced one. A row is a ring's worst cell."""

import random
from contextlib import suppress
from functools import partial

import symcore as sc
from tests.benchmarks.measuring import Case, Result, race, require_equal, timed
from tests.strangers import Dual

_SIZES = [3, 6, 12, 24, 48, 100, 200, 400, 800, 1600, 3200, 7000, 15000, 30000, 100000]
_BITS = 64  # of an integer coefficient, and of an integer for each unit of size
_LONGEST = 0.01  # seconds: a series ends with the first default that takes longer
_FAR = 3  # times the default: such a rival is timed once, and leaves the series if it is also slow
_TOLERANCE = 1.3
BASELINES = {"repeated-subtraction", "power-by-power"}

_ARITHMETIC = ("mul", "divrem", "gcd", "xgcd")
_WITH_POINTS = (*_ARITHMETIC, "series_inverse", "evaluate", "interpolate")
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
    "stranger": ("mul", "divrem", "series_inverse"),
}


def ring_named(name):
    """Return one of our rings, or polynomials over a stranger's."""
    return Dual(10**9 + 7)["x"] if name == "stranger" else sc.ring(name)


def shapes(operation):
    """Return series of two lengths: equal ones, and a short one beside ever longer ones."""
    series = [[(size, size) for size in _SIZES]]
    if operation in ("mul", "divrem"):
        series += [[(size, short) for size in _SIZES[5::3]] for short in (2, 24)]
    return series


def arguments(operation, ring, size, other, bits=_BITS):
    """Draw the arguments of an operation. A division has a quotient of the first size."""
    rng = random.Random(size)

    def scalars(count):
        base = ring.base
        return [base.element(base.sample(rng, 4 if base == sc.QQ else bits)) for _ in range(count)]

    def operand(length):
        if ring == sc.ZZ:
            return ring(rng.getrandbits(_BITS * length))
        return ring([*scalars(length - 1), 1])

    if operation == "series_inverse":
        return ring([1, *scalars(size - 1)]), size
    if operation in ("evaluate", "interpolate", "from_roots"):
        points = list(dict.fromkeys(scalars(size)))
        if operation == "evaluate":
            return operand(size), points
        return (ring, points) if operation == "from_roots" else (ring, points, points[::-1])
    return operand(size + other if operation == "divrem" else size), operand(other)


def _cells(operation, ring, series):
    """Yield the default against the best forced algorithm, at growing sizes."""
    names = set(sc.algorithms(operation, ring)) - BASELINES
    for size, other in series:
        default = partial(getattr(sc, operation), *arguments(operation, ring, size, other))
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
        yield Result(ours, best, f"{operation} by {name}, {size:,} by {other:,}")
        if ours > _LONGEST:
            return


def _worst_cell(name):
    ring = ring_named(name)
    every = ((operation, series) for operation in _GRID[name] for series in shapes(operation))
    cells = [cell for operation, series in every for cell in _cells(operation, ring, series)]
    return max(cells, key=lambda cell: cell.ours / cell.theirs)


def choices():
    for name in _GRID:
        yield Case(name, partial(_worst_cell, name), cost=_TOLERANCE)
