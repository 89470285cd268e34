"""The factors of a polynomial modulo a prime power, and the way back from them.

Every true factor is, up to a constant, the product of some of these local factors. They are lifted
only as far as it takes to tell: a small factor shows early, and a division proves it.
"""

import itertools
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

import symcore as sc
from symcore_factor.distinct_degree import distinct_degree
from symcore_factor.equal_degree import equal_degree
from symcore_factor.hensel import Hensel, image
from symcore_factor.subjects import SHORT, Subject
from symcore_integers import ZZ
from symcore_polynomials import DensePolynomialRing
from symcore_polynomials.dense import Vector

_MOST_PRIMES = 5
_FACTORS_PER_PRIME = 10  # a further prime is worth its time only while there are many factors
_SPARE_BITS = 4  # coefficients this far below the capacity are worth a division


class Reduction(NamedTuple):
    """The monic and square-free image of a polynomial at a place."""

    ring: DensePolynomialRing
    place: Any
    f: Vector


def reductions(subject: Subject) -> Iterator[Reduction | None]:
    """Go through the places. None is one at which f loses its degree or repeats a factor."""
    for ring, place in subject.places():
        g = image(ring, subject.residues(place, 1))
        slope = len(g) == len(subject.f) and sc.dispatch("derivative", ring)(g)
        is_fit = slope and len(sc.dispatch("gcd", ring)(g, slope)) == 1
        yield (
            Reduction(ring, place, ring.bulk.scale(g, ring.base.inverse(g[-1]))) if is_fit else None
        )


def best_factors(supply: Iterator[Reduction]) -> tuple[Reduction, list[Vector], int] | None:
    """Factor at the one of several places that gives the fewest factors.

    Also return the degrees that all those places allow a true factor, as the bits of an integer.
    If they allow only 0 and n, then f is irreducible, and the result is None.
    """
    trials: list[tuple[int, int, Reduction, list[tuple[Vector, int]]]] = []
    degrees = -1
    for each in supply:
        ring, _, g = each
        if len(g) <= SHORT // 2:  # then the whole factoring takes little longer than its degrees
            products = [(h, len(h) - 1) for h, _ in sc.dispatch("factor", ring)(g)[1]]
        else:
            products = list(distinct_degree(ring, g))
        pattern = [d for product, d in products for _ in range((len(product) - 1) // d)]
        sums = 1
        for d in pattern:
            sums |= sums << d
        degrees &= sums
        if degrees.bit_count() == 2:
            return None
        trials.append((len(pattern), len(trials), each, products))
        count, _, best, its_products = min(trials)
        if len(trials) >= min(_MOST_PRIMES, 1 + count // _FACTORS_PER_PRIME):
            break
    return best, [g for pair in its_products for g in equal_degree(best.ring, *pair)], degrees


class LocalFactors(Hensel):
    """Local factors, of which true factors can be taken out. `rest` is what remains of f."""

    def __init__(self, subject: Subject, reduction: Reduction, factors: Sequence[Vector]) -> None:
        super().__init__(reduction.ring, factors)
        self.subject, self.place, self.rest, self.capacity = subject, reduction.place, subject.f, -1

    def reach(self, size: int) -> None:
        """Lift until algebraic integers of this size can be told."""
        if size > self.capacity:
            exponent, self.window = self.subject.window(self.place, size)
            self.f, self.capacity = (
                self.subject.residues(self.place, exponent),
                self.window.capacity,
            )
            self.lift(self.f, exponent)

    def quotients(self, count: int) -> list[Vector]:
        """Return so many top coefficients of f g'/g for each local factor g, the lowest first."""
        ring, top = self.ring, self.ring.bulk.from_ints(self.f[-count:])
        multiply, divide = sc.dispatch("mul", ring), sc.dispatch("divrem", ring)
        derivative, resize = sc.dispatch("derivative", ring), ring.bulk.resize
        # Below those terms, g changes nothing. Shifting both keeps x g'/g as it is.
        tops = (
            (g[-count:], ring.shift(derivative(g), 1)[len(g) - min(count, len(g)) :])
            for g in self.factors
        )
        return [resize(divide(multiply(top, slope), g)[0], count) for g, slope in tops]

    def degree(self, chosen: Sequence[int]) -> int:
        """Return the degree of the product of some local factors."""
        return sum([len(self.factors[index]) - 1 for index in chosen])

    def divisor(self, chosen: Sequence[int]) -> Vector | None:
        """Take the product of some local factors out of `rest`, if it is a true factor."""
        subject, integers = self.subject, ZZ.vectors
        enough = subject.factor_size(self.degree(chosen))
        while True:
            modulus, multipliers, slack, _ = window = self.window
            product = sc.fold_balanced(self.ring.mul, [self.factors[index] for index in chosen])
            shown = [
                integers.balanced_sum((product,), (c * subject.lead % modulus,), modulus)  # type: ignore[attr-defined]
                for c in multipliers
            ]
            size = max(map(integers.height, shown)) - slack  # type: ignore[attr-defined]
            is_last = self.capacity >= enough
            if size <= (enough if is_last else self.capacity - _SPARE_BITS):
                g = subject.factor_from(window, shown)
                with suppress(sc.InexactDivisionError):
                    if len(g) == len(product):
                        self.rest = subject.ring.exact_div(self.rest, g)
                        return g
            if is_last:
                return None
            self.reach(min(enough, 2 * self.capacity + 1))


def leftover(count: int, chosen: Sequence[int]) -> list[int]:
    """Return the indices that are not chosen."""
    return list(itertools.filterfalse(set(chosen).__contains__, range(count)))
