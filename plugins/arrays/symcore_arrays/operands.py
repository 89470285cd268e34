"""Bringing arrays, scalars and sequences into one ring, for an operator."""

import numbers
from collections.abc import Callable
from typing import Any

import symcore as sc
from symcore_arrays.costs import entry_bits
from symcore_arrays.matrix import Matrix, Vector
from symcore_arrays.reading import is_sequence, read_values
from symcore_arrays.shapes import Shape, check_size, common_shape, stretched


def in_one_ring(*operands: Any) -> list[sc.Elements] | None:
    """Convert operands to their common ring, of which one at least is an array.

    A scalar gets the shape (). Return None if an operand is nothing that we know.
    """
    ring = None
    for each in operands:
        if isinstance(each, sc.Elements):
            ring = each.ring if ring is None else sc.common_ring(ring, each.ring)
    assert ring is not None
    for each in operands:
        if isinstance(each, sc.Element | numbers.Number):
            ring = sc.unify_vector([each], ring).ring
        elif isinstance(each, list | tuple):
            rows = each if each and is_sequence(each[0]) else [each]
            for row in rows:
                if isinstance(row, list | tuple):
                    row = [x for x in row if isinstance(x, sc.Element | numbers.Number)]  # noqa: PLW2901
                    ring = sc.unify_vector(row, ring).ring
        elif not (isinstance(each, sc.Elements | range) or hasattr(each, "dtype")):
            return None  # to another library's matrix, * means another product
    return [converted(ring, each) for each in operands]


def converted(ring: sc.Ring, operand: Any) -> sc.Elements:
    """Convert an array, a sequence or a scalar to a ring."""
    if is_sequence(operand):
        return sc.Elements(ring, *read_values(ring, operand))
    return sc.Elements(ring, (), ring.vectors.pack([sc.convert(ring, operand)]))


def operators(
    run: Callable[..., Vector],
    by_scalar: Callable[..., Vector] | None = None,
    commutes: bool = False,
) -> tuple[Callable[..., Any], Callable[..., Any]]:
    """Make an operator and its reflection from `run(ring, x, y)` and `by_scalar(ring, x, c)`."""

    def mixed(kind: type, left: Any, right: Any) -> Any:
        if (operands := in_one_ring(left, right)) is None:
            return NotImplemented
        a, b = operands
        ring, shape = a.ring, common_shape(a.shape, b.shape)
        short = min(a.vector, b.vector, key=len)  # whose entries may be long, and get copied
        bits = entry_bits(Matrix(ring, 1, len(short), short))
        check_size(ring, shape, bits if bits > 1 else 0)
        if by_scalar and not b.shape:
            return kind(ring, shape, by_scalar(ring, a.vector, b.vector[0]))
        x, y = (stretched(ring, each.vector, each.shape, shape) for each in operands)
        return kind(ring, shape, run(ring, x, y))

    def forward(self: Any, other: Any) -> Any:
        ring, shape, kind = self._ring, self._shape, type(self)
        if type(other) is kind and other._ring is ring and other._shape == shape:
            return kind(ring, shape, run(ring, self._vector, other._vector))
        is_scalar = type(other) is int or (isinstance(other, sc.Element) and other.ring is ring)
        if by_scalar and is_scalar and ring.order:
            return kind(ring, shape, by_scalar(ring, self._vector, sc.convert(ring, other)))
        return mixed(kind, self, other)

    return forward, forward if commutes else lambda self, other: mixed(type(self), other, self)


def matrix_product(a: sc.Elements, b: sc.Elements, algorithm: Any) -> tuple[Shape, Vector]:
    """Multiply two arrays of one ring. One axis is a row on the left, and a column on the right."""
    ring, first, second, x, y = a.ring, a.shape, b.shape, a.vector, b.vector
    if not (first and second):
        raise sc.ArgumentError("a matrix product takes no scalar: multiply by it with *")
    if first[-1] != second[0]:
        raise sc.ArgumentError(
            f"the shapes {first} and {second} do not match: a product needs as many columns on "
            f"the left as rows on the right, and these are {first[-1]} and {second[0]}"
        )
    rows, columns = first[0] if first[1:] else 1, second[1] if second[1:] else 1
    left, right = Matrix(ring, rows, second[0], x), Matrix(ring, second[0], columns, y)
    if rows * columns > len(x) + len(y):
        check_size(ring, (rows, columns), 0 if ring.order else entry_bits(left) + entry_bits(right))
    return first[:-1] + second[1:], sc.dispatch("matmul", ring, algorithm)(left, right).entries


def as_columns(b: sc.Elements) -> Matrix:
    """View an array as a matrix. With one axis it is a column."""
    return Matrix(b.ring, b.shape[0], b.shape[1] if len(b.shape) == 2 else 1, b.vector)
