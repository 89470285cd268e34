"""Short, middle and wrap-around products, and products that reuse a transform."""

from collections.abc import Sequence
from typing import Any, Protocol

import attrs

import symcore as sc
from symcore_polynomials.costs import sums
from symcore_polynomials.dense import DensePolynomialRing, Vector


class Transform(Protocol):
    """Sums of products modulo x^size - 1, from operands that are transformed only once.

    The operation `transform(least_size, terms)` gives one, for sums of at most `terms` products.
    Its estimate is that of one such sum, where one factor of each product is transformed already.
    """

    @property
    def size(self) -> int:
        """The cheapest length that is no less than was asked for."""

    def forward(self, a: Any, /) -> Any:
        """Return the reusable image of a vector of any length."""

    def inverse(self, pairs: Any, start: int, stop: int, /) -> Vector:
        """Return the coefficients from `start` up to `stop` of a sum of products of images."""


def mul_low(
    a: object, b: object, length: int, *, algorithm: str | sc.Algorithm | None = None
) -> Any:
    """Return a * b modulo x^length."""
    return _compute("mul_low", algorithm, a, b, sc.as_integer(length, "a length", minimum=0))


def mul_middle(
    a: object, b: object, start: int, stop: int, *, algorithm: str | sc.Algorithm | None = None
) -> Any:
    """Return the polynomial made of the coefficients of a * b from `start` up to `stop`."""
    start = sc.as_integer(start, "the start", minimum=0)
    return _compute(
        "mul_middle", algorithm, a, b, start, sc.as_integer(stop, "the stop", minimum=start)
    )


def mul_cyclic(
    a: object, b: object, length: int, *, algorithm: str | sc.Algorithm | None = None
) -> Any:
    """Return a * b modulo x^length - 1."""
    return _compute("mul_cyclic", algorithm, a, b, sc.as_integer(length, "a length", minimum=1))


def _compute(
    operation: str, algorithm: str | sc.Algorithm | None, a: object, b: object, *bounds: int
) -> Any:
    ring, values, wrap = sc.unify(a, b)
    return wrap(sc.dispatch(operation, ring, algorithm)(*values, *bounds))


def wrap_around(ring: DensePolynomialRing, a: Vector, length: int) -> Vector:
    """Return a modulo x^length - 1, perhaps with zeros at the end."""
    if len(a) <= length:
        return a
    return ring.bulk.overlap_add([a[k : k + length] for k in range(0, len(a), length)], 0)


@attrs.frozen
class _FullProducts:
    """The transform that any ring has: the identity, followed by ordinary products."""

    ring: DensePolynomialRing
    size: int

    def forward(self, a: Vector, /) -> Vector:
        return self.ring.bulk.trim(wrap_around(self.ring, a, self.size))

    def inverse(self, pairs: Sequence[tuple[Vector, Vector]], start: int, stop: int, /) -> Vector:
        bulk, multiply = self.ring.bulk, sc.dispatch("mul", self.ring)
        total = multiply(*pairs[0])
        for pair in pairs[1:]:
            total = bulk.add(total, multiply(*pair))
        window = total[start:stop]
        if len(total) > self.size + start:
            window = bulk.add(window, total[self.size + start : self.size + stop])
        return bulk.resize(window, stop - start)


@sc.algorithm(
    "transform",
    "full-product",
    DensePolynomialRing,
    cost="one product for each pair",
    estimate=lambda c, size, terms: terms * (c.product(size, size / 2) + sums(c, 3, size / 3)),
)
def _transform(ring: DensePolynomialRing, least_size: int, _terms: int) -> Transform:
    return _FullProducts(ring, max(least_size, 1))


@sc.algorithm("mul_low", "full-product", DensePolynomialRing, cost="one product")
def _mul_low(ring: DensePolynomialRing, a: Vector, b: Vector, length: int) -> Vector:
    trim = ring.bulk.trim
    return trim(sc.dispatch("mul", ring)(trim(a[:length]), trim(b[:length]))[:length])


@sc.algorithm("mul_middle", "wrap-around", DensePolynomialRing, cost="one cyclic product")
def _mul_middle(ring: DensePolynomialRing, a: Vector, b: Vector, start: int, stop: int) -> Vector:
    """Let the top of the product wrap around, onto the part below `start` that nobody wants."""
    a, b = a[:stop], b[:stop]
    stop = min(stop, len(a) + len(b) - 1)
    if start >= stop or not (a and b):
        return a[:0]
    transform = sc.dispatch("transform", ring)(max(stop, len(a) + len(b) - 1 - start), 1)
    pair = (transform.forward(a), transform.forward(b))
    return ring.bulk.trim(transform.inverse([pair], start, stop))


@sc.algorithm("mul_cyclic", "wrap-around", DensePolynomialRing, cost="at most one product")
def _mul_cyclic(ring: DensePolynomialRing, a: Vector, b: Vector, length: int) -> Vector:
    length = min(length, len(a) + len(b) + 1)
    transform = sc.dispatch("transform", ring)(length, 1)
    if transform.size != length:
        transform = _FullProducts(ring, length)
    pair = (transform.forward(a), transform.forward(b))
    return ring.bulk.trim(transform.inverse([pair], 0, length))


OPERATIONS = (
    sc.Operation(
        "transform",
        size=lambda _, least_size, _terms: least_size,
        shape=lambda _, least_size, terms: (least_size, terms),
    ),
    *(
        sc.Operation(
            each.__name__,
            function=each,
            size=sc.shorter_length,
            arguments=("element", "element", "integer"),
        )
        for each in (mul_low, mul_middle, mul_cyclic)
    ),
)
ALGORITHMS = (_transform, _mul_low, _mul_middle, _mul_cyclic)
