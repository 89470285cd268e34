"""The modular method's two sides: what a ring offers, and what an operation asks.

The loop that joins them is the operation `from_images`, which a plugin provides.
"""

from abc import abstractmethod
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from symcore.rings.base import E, Ring, T


class ModularImages(Ring[T, E]):
    """A ring whose values have coordinates in `ground`, over a common denominator.

    Images are taken of the coordinates: modulo primes in ZZ, and at points in K[t]. The map from
    coordinates to values is linear, the first basis vector is 1, and the basis spans a subring.
    """

    @property
    @abstractmethod
    def ground(self) -> Ring:
        """ZZ, or the dense polynomials over a field or over ZZ."""

    @property
    def rank(self) -> int:
        """The number of coordinates of a value."""
        return 1

    def coordinates(self, values: Sequence[T], /) -> tuple[Sequence[Any], Any]:
        """Return a vector over `ground`, with `rank` entries for each value, and a denominator."""
        return values, self.ground.one

    def from_coordinates(self, numerators: Sequence[Any], denominator: Any, /) -> Sequence[T]:
        """Undo `coordinates`, or raise `InexactDivisionError` if that leads out of the ring."""
        ground = self.ground
        is_whole = denominator == ground.one
        return numerators if is_whole else ground.vectors.exact_div(numerators, denominator)

    def image_ring(self, field: Ring, _reduce: Callable[[Any], Sequence[Any]], /) -> Ring:
        """Return the ring with the same basis over `field`: a `FreeExtension`, unless `rank` is 1.

        The second argument takes a vector over `ground` to its image over `field`.
        """
        return field


class FreeExtension(Ring[T, E]):
    """A ring whose values are `degree` values of `base` each, as in R[x]/(m)."""

    base: Any

    @abstractmethod
    def to_base(self, values: Sequence[T], /) -> Sequence[Any]:
        """Lay the values' coefficients end to end, as a vector over `base`."""

    @abstractmethod
    def from_base(self, flat: Sequence[Any], /) -> Sequence[T]:
        """Undo `to_base`."""

    def to_floor(self, floor: Ring, values: Sequence[T], /) -> Sequence[Any]:
        """Repeat `to_base` down a tower, as far as the ring `floor`."""
        flat = self.to_base(values)
        return flat if self.base is floor or self.base == floor else self.base.to_floor(floor, flat)

    def from_floor(self, floor: Ring, flat: Sequence[Any], /) -> Sequence[T]:
        """Undo `to_floor`."""
        is_below = self.base is floor or self.base == floor
        return self.from_base(flat if is_below else self.base.from_floor(floor, flat))


class Image(NamedTuple):
    """An operation's answer in one small ring."""

    values: Sequence[Any]
    """If there are none, the defect alone is offered as a candidate, at once."""
    defect: Any = 0
    """Only the images with the least defect are kept. Equal defects mean equal lengths."""
    scale: Any = None
    """If the answer matters up to a factor only: a value whose multiple of it has no fractions."""


class Candidate(NamedTuple):
    """An answer that agrees with all the images that were kept."""

    coordinates: Sequence[Any]
    denominator: Any
    defect: Any
    capacity: int
    """Coordinates up to this size that agree in all those images are equal."""
    is_proved: bool
    """Whether `capacity` has reached the problem's bound."""


class ModularProblem(NamedTuple):
    """What to compute from images, and how the answer is proved: by `bound`, `accept`, or both.

    A *size* is the bits of an integer's absolute value, or the length of a polynomial.
    """

    operands: Sequence[Sequence[Any]]
    """Vectors of coordinates, without their denominators."""
    image: Callable[..., Image | None]
    """`image(small_ring, *vectors)`, which has to pickle. None or a non-unit means unlucky."""
    bound: int | None = None
    """The most that the size of the answer's coordinates can be. They have no denominator."""
    accept: Callable[[Candidate], Any] | None = None
    """`accept(candidate)`: the final result, if an exact check passes or it is proved; or None."""
    fractions: bool = False
    """Whether a candidate may have a denominator."""
    steps: float = 0
    """About how many operations on coefficients one image takes."""
    guess: int = 0
    """A size that the answer is likely to have at least, which saves the rounds before it."""
