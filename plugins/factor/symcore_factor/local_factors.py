"""The factors of an integer polynomial modulo a prime power, and the way back from them.

Every true factor is, up to a constant, the product of some of these local factors. Here f is always
primitive and square-free, with a positive leading coefficient and a constant term other than 0.
"""

import itertools
import math
from collections.abc import Iterator, Sequence
from operator import itemgetter

import symcore as sc
from symcore_factor.distinct_degree import distinct_degree
from symcore_factor.equal_degree import equal_degree
from symcore_factor.hensel import hensel_lift, image
from symcore_integers import ZZ, is_prime
from symcore_modular import PrimeField
from symcore_polynomials import DensePolynomialRing, polynomials_over
from symcore_polynomials.dense import Vector

_MOST_PRIMES = 7
_FACTORS_PER_PRIME = 3  # a further prime is worth its time only while there are many factors


def square_free_images(f: Vector) -> Iterator[tuple[DensePolynomialRing, Vector]]:
    """Yield GF(p)[x] and the monic image of f, for each p that keeps it square-free."""
    for p in filter(is_prime, itertools.count(3)):
        if f[-1] % p:
            ring = polynomials_over(PrimeField(p))
            g = ring.normalize(image(ring, f))
            if len(sc.dispatch("gcd", ring)(g, sc.dispatch("derivative", ring)(g))) == 1:
                yield ring, g


def best_image(f: Vector) -> tuple[DensePolynomialRing, list[Vector], int] | None:
    """Factor f modulo the one of several primes that gives the fewest factors.

    Also return the degrees that all those primes allow a true factor, as the bits of an integer.
    If they allow only 0 and n, then f is irreducible, and the result is None.
    """
    trials, degrees = [], -1
    for ring, g in square_free_images(f):
        products = list(distinct_degree(ring, g))
        pattern = [d for product, d in products for _ in range(ring.degree(product) // d)]
        sums = 1
        for d in pattern:
            sums |= sums << d
        degrees &= sums
        if degrees.bit_count() == 2:
            return None
        trials.append((len(pattern), ring, products))
        count, best, its_products = min(trials, key=lambda trial: trial[0])
        if len(trials) >= min(_MOST_PRIMES, 2 + count // _FACTORS_PER_PRIME):
            break
    return best, [g for pair in its_products for g in equal_degree(best, *pair)], degrees


class LocalFactors:
    """The monic factors of f modulo a power of p, of which true factors can be taken out."""

    def __init__(
        self, f: Vector, prime_ring: DensePolynomialRing, factors: Sequence[Vector], bits: int
    ) -> None:
        self.f, self._prime_ring, self.factors = f, prime_ring, list(factors)
        self.lift(bits)

    def lift(self, bits: int) -> None:
        """Go to a modulus of more than so many bits."""
        ring, p = self._prime_ring, self._prime_ring.characteristic
        assert p
        exponent = math.ceil(bits / math.log2(p)) + 1
        images = [image(ring, each) for each in self.factors]
        self.ring, self.factors = hensel_lift(ring, self.f, images, exponent)
        self.modulus: int = p**exponent

    def centered(self, residue: int) -> int:
        """Return the congruent integer that is nearest to 0."""
        half = self.modulus // 2
        return (residue + half) % self.modulus - half

    def divisor(self, chosen: Sequence[int], f: Vector) -> tuple[Vector, Vector] | None:
        """Return the true factor that the chosen local factors make and its cofactor in f, or None.

        The modulus has to have `enough_bits` for their degree.
        """
        factors = [self.factors[index] for index in chosen]
        # Values have to divide too. The trailing coefficient alone stops nearly all subsets.
        for value_of in (itemgetter(0), _at_one, _at_minus_one):
            value = f[-1]
            for each in factors:
                value = value * value_of(each) % self.modulus
            multiple = f[-1] * value_of(f)
            if multiple % self.centered(value) if value else multiple:
                return None
        product = self.ring.scale(sc.fold_balanced(self.ring.mul, factors), f[-1] % self.modulus)
        integers = polynomials_over(ZZ)
        g = sc.dispatch("primitive_part", integers)(tuple(map(self.centered, product)))
        try:
            return g, integers.exact_div(f, g)
        except sc.InexactDivisionError:
            return None

    def remove(self, chosen: Sequence[int], cofactor: Vector) -> None:
        """Go on with the cofactor of a true factor."""
        self.f = cofactor
        self.factors = [each for index, each in enumerate(self.factors) if index not in chosen]


def enough_bits(f: Vector, degree: int) -> int:
    """Return the bits that tell apart the coefficients of a factor, scaled to lead as f does.

    By Mignotte's bound, their absolute values sum to at most 2^degree times the 2-norm of f.
    """
    return degree + max(map(int.bit_length, f)) + len(f).bit_length() // 2 + 2


def _at_one(f: Vector) -> int:
    return int(sum(f))


def _at_minus_one(f: Vector) -> int:
    return int(sum(f[::2]) - sum(f[1::2]))
