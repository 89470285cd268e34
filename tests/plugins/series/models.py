"""Series as lists of integers or fractions, by their definitions."""

from fractions import Fraction

import symcore as sc

P = 998244353


def draw(rng, length, *start):
    """Many zeros make the valuations vary."""
    return [*start, *(rng.choice([0, rng.randint(-5, 5), 1]) for _ in range(length))][:length]


def numbers(f, length):
    """Read a series of FLINT's."""
    return [Fraction(int(f[k].p), int(f[k].q)) for k in range(length)]


def series_over(base, precision):
    return sc.PowerSeriesRing(sc.ring(base), "x", precision)


def each_algorithm(operation, ring):
    return [None, *sc.algorithms(operation, ring)]
