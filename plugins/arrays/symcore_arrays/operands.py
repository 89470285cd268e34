"""Bringing arrays, scalars and sequences into one ring, for an operator."""

import numbers
from collections.abc import Callable
from typing import Any

import symcore as sc
from symcore_arrays.matrix import Matrix, Vector
from symcore_arrays.reading import is_sequence, read_values
from symcore_arrays.shapes import Shape, as_matrix, check_size, common_shape, stretched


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


def broadcast(run: Callable[..., Vector], a: sc.Elements, b: sc.Elements) -> tuple[Shape, Vector]:
    """Apply `run(ring, x, y)` to two arrays of one ring, stretched to one shape."""
    ring, shape = a.ring, common_shape(a.shape, b.shape)
    if shape not in (a.shape, b.shape):
        check_size(ring, shape)
    x, y = (stretched(ring, each.vector, each.shape, shape) for each in (a, b))
    return shape, run(ring, x, y)


def matrix_product(a: sc.Elements, b: sc.Elements, algorithm: Any) -> tuple[Shape, Vector]:
    """Multiply two arrays of one ring. One axis is a row on the left, and a column on the right."""
    ring, first, second = a.ring, a.shape, b.shape
    if not (first and second):
        raise sc.ArgumentError("a matrix product takes no scalar: multiply by it with *")
    if first[-1] != second[0]:
        raise sc.ArgumentError(
            f"the shapes {first} and {second} do not match: a product needs as many columns on "
            f"the left as rows on the right, and these are {first[-1]} and {second[0]}"
        )
    left, right = as_matrix(a), as_columns(b)
    if left.rows * right.columns > len(a.vector) + len(b.vector):
        bits = ring.vectors.entry_bits
        grown = bits(a.vector) + bits(b.vector) if bits else 0
        check_size(ring, (left.rows, right.columns), grown)
    return first[:-1] + second[1:], sc.dispatch("matmul", ring, algorithm)(left, right).entries


def as_columns(b: sc.Elements) -> Matrix:
    """View an array as a matrix. With one axis it is a column."""
    return Matrix(b.ring, b.shape[0], b.shape[1] if len(b.shape) == 2 else 1, b.vector)
