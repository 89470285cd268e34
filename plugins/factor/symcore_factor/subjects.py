"""A polynomial to be factored, as lifting and recombination see it: over ZZ or a number field.

Its coefficients are algebraic integers, and the leading one is an integer L. So L times any monic
factor has algebraic integers for coefficients too. A *size* bounds the bits of all the conjugates.
"""

import itertools
from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import symcore as sc
from symcore_integers import is_prime
from symcore_modular import PrimeField
from symcore_modular.kinship import sharing_estimates
from symcore_polynomials import DensePolynomialRing, polynomials_over
from symcore_polynomials.dense import Vector

SHORT = 48
"""Up to this length, the size of a prime hardly adds to the time of factoring modulo it."""

_fields: dict[tuple[bool, int], DensePolynomialRing] = {}


class Window(NamedTuple):
    """How residues modulo a prime power show the algebraic integers that they stand for.

    The residue of one of size s, times any multiplier, has a balanced remainder of s + `slack`
    bits. Where that is short of the modulus, those remainders tell it.
    """

    modulus: int
    multipliers: Sequence[int] = (1,)
    slack: int = 0
    way_back: Any = None

    @property
    def capacity(self) -> int:
        """The largest size that can be told."""
        return self.modulus.bit_length() - 2 - self.slack


class Subject(ABC):
    """A polynomial `f` in `ring`, whose constant term is not 0."""

    ring: DensePolynomialRing
    f: Vector
    lead: int
    sizes: list[int]
    """Of each coefficient, once they are integers; 0 for 0."""

    @abstractmethod
    def places(self) -> Iterator[tuple[DensePolynomialRing, Any]]:
        """Yield GF(p)[x] and a name for a map to it, for ever more primes."""

    @abstractmethod
    def residues(self, place: Any, exponent: int) -> Vector:
        """Return integers that are the image of the coefficients, modulo a power of the prime."""

    @abstractmethod
    def window(self, place: Any, size: int) -> tuple[int, Window]:
        """Return an exponent whose window has at least this capacity, and that window."""

    @abstractmethod
    def factor_from(self, window: Window, remainders: Sequence[Vector]) -> Vector:
        """Return the factor in normal form, from L times it as each multiplier shows it."""

    def factor_size(self, degree: int) -> int:
        """By Mignotte's bound, its coefficients sum to at most 2^degree times the 2-norm of f."""
        return degree + max(self.sizes) + len(self.sizes).bit_length() // 2 + 1

    @sc.cached
    def quotient_sizes(self) -> list[int]:
        """Bound each coefficient of f g'/g, for every true factor g.

        It is the sum of f / (x - z) over the roots z of g. The coefficient of x^j there is the sum
        of f_k z^(k-j-1) over k > j, and also minus that over k <= j. Whatever |z| is, one of the
        two sums has no term above the concave hull of the points (k, size of f_k), taken at j + 1.
        """
        hull: list[tuple[int, int]] = []
        for k, bits in filter(lambda point: point[1], enumerate(self.sizes)):
            while len(hull) > 1:
                (k0, bits0), (k1, bits1) = hull[-2:]
                if (bits1 - bits0) * (k - k0) > (bits - bits0) * (k1 - k0):
                    break
                hull.pop()
            hull.append((k, bits))
        terms = (len(self.sizes) ** 2).bit_length()
        return [
            bits0 + (bits1 - bits0) * (k - k0) // (k1 - k0) + 1 + terms
            for (k0, bits0), (k1, bits1) in itertools.pairwise(hull)
            for k in range(k0 + 1, k1 + 1)
        ]


def prime_rings(*, short: bool) -> Iterator[DensePolynomialRing]:
    """Yield GF(p)[x] for primes from 2^31 down, which need little lifting, or else from 2^15 up."""
    p, step = (2**31 + 1, -2) if short else (2**15 + 1, 2)
    while True:
        if (ring := _fields.get((short, p))) is None:
            prime = next(filter(is_prime, itertools.count(p + step, step)))
            ring = sharing_estimates(polynomials_over(PrimeField(prime)))
            if len(_fields) < 512:
                _fields[short, p] = ring
        p = ring.characteristic  # type: ignore[assignment]
        yield ring
