"""The compiled kernels. Polynomials have the constant term first; docs/native.md says more."""

from collections.abc import Iterable, Iterator
from typing import Final, final, overload

from typing_extensions import Buffer

MAX_LENGTH: Final[int]
"""The longest fast product, and the largest size of a `Transform`."""

@final
class Vector:
    """An immutable packed sequence of residues. Vectors of different moduli are unequal."""

    def __len__(self) -> int: ...
    @overload
    def __getitem__(self, index: int, /) -> int: ...
    @overload
    def __getitem__(self, index: slice, /) -> Vector: ...
    def __iter__(self) -> Iterator[int]: ...
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self) -> int: ...
    def __buffer__(self, flags: int, /) -> memoryview: ...
    def tolist(self) -> list[int]: ...

@final
class Spectrum:
    """The transform of a vector. It suits transforms made with the same arguments."""

@final
class Transform:
    """Sums of products modulo x^size - 1, from spectra that can be reused."""

    @property
    def size(self) -> int: ...
    def forward(self, a: Vector, /) -> Spectrum:
        """Transform `a`, of any length, modulo x^size - 1."""
    def inverse(
        self, pairs: Iterable[tuple[Spectrum, Spectrum]], start: int, stop: int, /
    ) -> Vector:
        """Give coefficients [start, stop) of the sum of the pairs' products, untrimmed."""

@final
class Modulus:
    """Operations on vectors modulo n, for 2 <= n <= 2^64. Scalars are in [0, n)."""

    def __init__(self, n: int, /) -> None: ...
    def from_ints(self, values: Iterable[int] | Buffer, /) -> Vector:
        """Reduce any ints, or a one-dimensional buffer of integers."""
    def zeros(self, length: int, /) -> Vector: ...
    def add(self, a: Vector, b: Vector, /) -> Vector:
        """Add, with the shorter padded by zeros."""
    def sub(self, a: Vector, b: Vector, /) -> Vector:
        """Subtract, with the shorter padded by zeros."""
    def neg(self, a: Vector, /) -> Vector: ...
    def scale(self, a: Vector, c: int, /) -> Vector: ...
    def pointwise(self, a: Vector, b: Vector, /) -> Vector:
        """Multiply entry by entry, over the shorter length."""
    def dot(self, a: Vector, b: Vector, /) -> int:
        """Sum the products of entries, over the shorter length."""
    def shift(self, a: Vector, places: int, /) -> Vector:
        """Put zeros in front."""
    def resize(self, a: Vector, length: int, /) -> Vector:
        """Cut, or pad with zeros."""
    def trim(self, a: Vector, /) -> Vector:
        """Drop trailing zeros."""
    def reverse(self, a: Vector, /) -> Vector: ...
    def concat(self, parts: Iterable[Vector], /) -> Vector: ...
    def interleave(self, columns: Iterable[Vector], /) -> Vector:
        """Take one entry from each column in turn. The columns have equal lengths."""
    def overlap_add(self, parts: Iterable[Vector], stride: int, /) -> Vector:
        """Sum the parts, with part i shifted by i * stride."""
    def mul_schoolbook(self, a: Vector, b: Vector, /) -> Vector:
        """Multiply in quadratic time. This and the other polynomial results are trimmed."""
    def divrem_schoolbook(self, a: Vector, b: Vector, inverse: int, /) -> tuple[Vector, Vector]:
        """Divide with remainder, given the inverse of the leading coefficient of `b`."""
    def euclid(
        self, a: Vector, b: Vector, stop: int, with_matrix: bool, /
    ) -> tuple[Vector, Vector, tuple[Vector, Vector, Vector, Vector] | None]:
        """Replace (a, b) by (b, a mod b) while `b` is longer than `stop` and leads with a unit.

        The matrix, row by row, takes the first pair to the last.
        """
    def horner(self, f: Vector, points: Vector, /) -> Vector:
        """Evaluate `f` at every point."""
    def from_roots(self, points: Vector, /) -> Vector:
        """Multiply x - p over the points."""
    def combine_roots(self, points: Vector, weights: Vector, /) -> Vector:
        """Sum weights[i] times the product of x - p over all the points but the i-th."""
    def mul_ntt(self, a: Vector, b: Vector, threads: int, /) -> Vector:
        """Multiply by number-theoretic transforms."""
    def mul_binary(self, a: Vector, b: Vector, threads: int, /) -> Vector:
        """Multiply bit-packed polynomials; for n = 2 only."""
    def transform(self, min_size: int, terms: int, threads: int, /) -> Transform:
        """Plan sums of up to `terms` cyclic products, of a size from `min_size`."""
    @property
    def ntt_threshold(self) -> int:
        """The length from which `mul_ntt` beats `mul_schoolbook`, if the other one is long."""

def mul_integers(
    a: tuple[int, ...], b: tuple[int, ...], modulus: int | None, threads: int, /
) -> tuple[int, ...]:
    """Multiply polynomials over the integers, or modulo any positive int. Nothing is trimmed."""

def bit_lengths(values: tuple[int, ...], /) -> tuple[int, int]:
    """Give the largest of the bit lengths, and their sum."""

def instruction_sets() -> list[str]:
    """List the instruction sets that this CPU can use, best first."""

def instruction_set() -> str: ...
def use_instruction_set(name: str, /) -> None: ...
