"""The powers of a prime ideal of degree 1 in a number field, as lattices.

With a basis e_j of algebraic integers, an algebraic integer c is told by the integers Tr(c e_j),
which are as small as its conjugates are. Those of an ideal form a lattice. If a reduced basis of it
is longer than c, then rounding finds c from its residue. This is Belabas's way, with no numerics.
"""

import math
import operator
import random
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Any, TypeAlias

import symcore as sc
from symcore_factor.lattices import Matrix, inverse
from symcore_factor.subjects import Window, prime_rings
from symcore_integers import ZZ
from symcore_polynomials import DensePolynomialRing
from symcore_polynomials.dense import Vector

Ideal: TypeAlias = tuple[int, int]
"""A prime, and a simple root modulo it of the minimal polynomial of a primitive element."""

_ATTEMPTS = 64  # at a primitive element, which nearly every element is
_SQUARINGS = 3  # of a basis vector, before its matrix bounds its conjugates


def _times(row: Sequence[int], matrix: Matrix) -> list[int]:
    return [sum(map(operator.mul, row, column)) for column in zip(*matrix, strict=True)]


class Order:
    """The ring that the basis of a number field's coordinates spans."""

    def __init__(self, field: Any) -> None:
        self.field, k = field, field.rank
        identity = [int(i == j) for i in range(k) for j in range(k)]
        self.basis = field.from_coordinates(ZZ.vectors.from_ints(identity), 1)
        products = [self._rows(field.vectors.scale(self.basis, e)) for e in self.basis]
        traces = [sum(row[i] for i, row in enumerate(matrix)) for matrix in products]
        form = [[sum(map(operator.mul, row, traces)) for row in matrix] for matrix in products]
        self.dual, self.discriminant = inverse(form)
        self.sizes = [self._size(e) for e in self.basis]
        self.minimal, self.in_powers, self.index = self._primitive_element()
        self._roots: dict[int, list[int]] = {}

    def ideals(self, *, short: bool) -> Iterator[tuple[DensePolynomialRing, Ideal]]:
        """Yield one ideal for each prime that has any, apart from a few."""
        for ring in prime_rings(short=short):
            p: Any = ring.characteristic
            if (roots := self._roots.get(p)) is None:
                is_fit = self.discriminant % p and self.index % p  # then no root is repeated
                roots = (
                    sc.dispatch("roots", ring)(ring.bulk.from_ints(self.minimal)) if is_fit else []
                )
                self._roots[p] = roots[:1]
            if roots:
                yield ring, (p, roots[0])

    def _rows(self, values: Vector) -> Matrix:
        numerators, denominator = self.field.coordinates(values)
        flat, k = [each // denominator for each in numerators], self.field.rank
        return [flat[start : start + k] for start in range(0, len(flat), k)]

    def _size(self, e: Any) -> int:
        """Bound the bits of the conjugates. They are eigenvalues, which the sums of rows bound."""
        times = 1 << _SQUARINGS
        matrix = self._rows(self.field.vectors.scale(self.basis, self.field.pow(e, times)))
        return -(-(max(sum(map(abs, row)) for row in matrix) - 1).bit_length() // times)

    def _primitive_element(self) -> tuple[list[int], Matrix, int]:
        """Return its minimal polynomial, and the basis in its powers, over a denominator."""
        field, k, rng = self.field, self.field.rank, random.Random(0)
        element = self.basis[1]
        for attempt in range(_ATTEMPTS):
            *powers, last = self._rows(field.vectors.powers(element, k + 1))
            in_powers, index = inverse(powers)
            if index:
                return [*(-each // index for each in _times(last, in_powers)), 1], in_powers, index
            weights = ZZ.vectors.from_ints([rng.randrange(attempt + 2) for _ in range(k)])
            element = field.from_coordinates(weights, 1)[0]
        raise sc.NoAlgorithmError(f"found no primitive element of {field}: it may be no field")


order_of = lru_cache(maxsize=32)(Order)


@lru_cache(maxsize=256)
def basis_residues(order: Order, ideal: Ideal, exponent: int) -> list[int]:
    """Return the images of the basis modulo a power of the ideal, from Newton's iteration."""
    (p, root), minimal, reached = ideal, order.minimal, 1
    modulus = p**exponent
    while True:
        powers = [pow(root, i, modulus) for i in range(len(minimal))]
        if reached >= exponent:
            break
        slope = sum(i * minimal[i] * powers[i - 1] for i in range(1, len(minimal)))
        step = sum(map(operator.mul, minimal, powers)) * pow(slope, -1, modulus)
        root, reached = (root - step) % modulus, 2 * reached
    scale = pow(order.index, -1, modulus)
    return [sum(map(operator.mul, row, powers)) * scale % modulus for row in order.in_powers]


def window_for(order: Order, ideal: Ideal, size: int) -> tuple[int, Window]:
    """Return an exponent that tells algebraic integers of some size, and its window."""
    k, bits = order.field.rank, math.log2(ideal[0])
    needed = size + max(order.sizes) + 2 * k.bit_length() + k // 8
    while True:
        exponent = math.ceil(k * needed / bits)
        exponent += -exponent % (1 << max(exponent.bit_length() - 3, 0))  # so that jobs share some
        if (window := _window(order, ideal, exponent)).capacity >= size:
            return exponent, window
        needed = math.ceil(exponent * bits / k) + size - window.capacity


@lru_cache(maxsize=64)
def _window(order: Order, ideal: Ideal, exponent: int) -> Window:
    """Reduce the lattice. Its dual vectors, times the modulus, are multiples of the residues."""
    modulus, k, bulk = ideal[0] ** exponent, order.field.rank, ZZ.vectors
    # The residue of c is the sum of its traces times those of the dual basis.
    residues = _times(basis_residues(order, ideal, exponent), order.dual)
    pivot = next(j for j, each in enumerate(residues) if each % ideal[0])
    unit = pow(residues[pivot], -1, modulus)
    others = [j for j in range(k) if j != pivot]
    columns = [bulk.from_ints([0, *(int(i == j) for i in others)]) for j in others]
    columns.append(bulk.from_ints([modulus, *(-residues[j] * unit % modulus for j in others)]))
    columns = list(sc.dispatch("short_sublattice", ZZ)(columns, None))
    columns.insert(pivot, columns.pop())
    reduced = [list(row) for row in zip(*columns, strict=True)]
    dual, volume = inverse(reduced)
    multipliers = [each * unit * order.discriminant % modulus for each in dual[pivot]]
    longest = max(sum(map(abs, column)) for column in zip(*dual, strict=True))
    in_basis = list(zip(*(_times(row, order.dual) for row in reduced), strict=True))
    way_back = in_basis, volume * order.discriminant
    return Window(modulus, multipliers, (k * longest).bit_length() + max(order.sizes), way_back)
