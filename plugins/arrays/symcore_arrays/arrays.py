"""The array that users handle."""

import operator
from collections.abc import Callable, Iterator, Sequence
from typing import Any, Generic, Literal, Self, SupportsIndex, overload

import symcore as sc
import symcore_arrays.entrywise as entrywise
import symcore_arrays.writing as writing
from symcore.extending import ElementT
from symcore_arrays.indexing import place, replace, select
from symcore_arrays.matrix import Matrix, Vector, complement
from symcore_arrays.operands import converted, in_one_ring, matrix_product, operators
from symcore_arrays.reading import is_sequence, read_values
from symcore_arrays.shapes import (
    Shape,
    as_matrix,
    check_size,
    common_shape,
    read_axis,
    reshaped,
    stretched,
)
from symcore_integers import ZZ


def wrap(ring: sc.Ring, shape: Shape, vector: Vector) -> Any:
    """Make an array, or an element if there is no axis."""
    return Array(ring, shape, vector) if shape else ring.element(vector[0])


class Array(sc.Elements, Generic[ElementT]):
    """An immutable array with one or two axes, over any ring. `symcore.array` makes one.

    Operators and indices follow NumPy, except that `==` gives one bool.
    """

    __slots__ = ()
    __array_ufunc__ = None  # NumPy then leaves its operators to ours
    _op_priority = 100.0  # and so does SymPy

    @property
    def ndim(self) -> int:
        """The number of axes."""
        return len(self._shape)

    @property
    def size(self) -> int:
        """The number of entries."""
        return len(self._vector)

    def __len__(self) -> int:
        return self._shape[0]

    def __iter__(self) -> Iterator[Any]:
        ring, shape = self._ring, self._shape
        if len(shape) == 1:
            return map(ring.element, self._vector)
        return (Array(ring, shape[1:], row) for row in map(as_matrix(self).row, range(shape[0])))

    @overload
    def __getitem__(self, key: tuple[int, int]) -> ElementT: ...
    @overload
    def __getitem__(self, key: slice | list[int] | tuple[slice, slice]) -> Self: ...
    @overload
    def __getitem__(self, key: object) -> Any: ...
    def __getitem__(self, key: Any) -> Any:
        ring, shape = self._ring, self._shape
        if type(key) is int:
            if len(shape) == 1:
                return ring.element(self._vector[place(key, shape[0])])
            return Array(ring, shape[1:], as_matrix(self).row(place(key, shape[0])))
        if type(key) is tuple and tuple(map(type, key)) == (int, int) and len(shape) == 2:
            flat = place(key[0], shape[0]) * shape[1] + place(key[1], shape[1])
            return ring.element(self._vector[flat])
        return wrap(ring, *select(self, key))

    def replace(self, key: object, values: object) -> Self:
        """Return a copy in which `[key]` has these values, which broadcast."""
        ring = self._ring
        return type(self)(ring, self._shape, replace(self, key, converted(ring, values)))

    def find(self, value: object) -> list[Any]:
        """List the indices at which a value stands: integers, or pairs of them in a matrix."""
        others = self - self._ring(value) if value != 0 else self
        places = complement(self._ring.vectors.support(others.vector), self.size)
        return list(places) if self.ndim == 1 else [divmod(k, self._shape[1]) for k in places]

    def nonzero(self) -> tuple[list[int], ...]:
        """Return the indices of the entries other than 0, as a list for each axis."""
        places, width = list(self._ring.vectors.support(self._vector)), self._shape[-1]
        if self.ndim == 1:
            return (places,)
        return [k // width for k in places], [k % width for k in places]

    def __contains__(self, value: object) -> bool:
        if is_sequence(value):
            return self.ndim == 2 and any(row == value for row in self)
        return value in self.flatten().tolist()

    # Arithmetic.

    __add__, __radd__ = operators(lambda ring, x, y: ring.vectors.add(x, y))
    __sub__, __rsub__ = operators(lambda ring, x, y: ring.vectors.sub(x, y))
    __mul__, __rmul__ = operators(
        lambda ring, x, y: ring.vectors.pointwise(x, y),
        lambda ring, x, c: ring.vectors.scale(x, c),
        commutes=True,
    )
    __truediv__, __rtruediv__ = operators(entrywise.divide, entrywise.divide_by)
    __floordiv__, __rfloordiv__ = operators(entrywise.on_elements(operator.floordiv))
    __mod__, __rmod__ = operators(entrywise.on_elements(operator.mod))

    def __neg__(self) -> Self:
        return type(self)(self._ring, self._shape, self._ring.vectors.neg(self._vector))

    def __pos__(self) -> Self:
        return self

    def __pow__(self, exponent: SupportsIndex | Sequence[Any] | sc.Elements) -> Self:
        ring = self._ring
        if not is_sequence(exponent):
            n = sc.as_integer(exponent, "an exponent")
            return type(self)(ring, self._shape, entrywise.power(ring, self._vector, n))
        if isinstance(exponent, sc.Elements) and not exponent.ring.is_integers:
            raise sc.CoercionError(f"exponents must be integers, not elements of {exponent.ring}")
        given, numbers = read_values(ZZ, exponent)
        check_size(ring, shape := common_shape(self._shape, given))
        bases = stretched(ring, self._vector, self._shape, shape)
        exponents = list(stretched(ZZ, numbers, given, shape))
        return type(self)(ring, shape, entrywise.powers(ring, bases, exponents))

    def __matmul__(self, other: object) -> Any:
        if type(other) is Array and other._ring is self._ring:
            return wrap(self._ring, *matrix_product(self, other, None))
        return _mixed_product(self, other)

    def __rmatmul__(self, other: object) -> Any:
        return _mixed_product(other, self)

    @overload
    def sum(self, axis: None = None) -> ElementT: ...
    @overload
    def sum(self, axis: int) -> Any: ...
    def sum(self, axis: int | None = None) -> Any:
        """Add all entries, or those along one axis."""
        return self._fold(self._ring.vectors.add, self._ring.zero, axis)

    @overload
    def prod(self, axis: None = None) -> ElementT: ...
    @overload
    def prod(self, axis: int) -> Any: ...
    def prod(self, axis: int | None = None) -> Any:
        """Multiply all entries, or those along one axis."""
        return self._fold(self._ring.vectors.pointwise, self._ring.one, axis)

    def _fold(self, combine: Callable[..., Vector], empty: Any, axis: int | None) -> Any:
        ring, shape = self._ring, ()
        matrix = Matrix(ring, len(self._vector), 1, self._vector)
        if axis is not None and read_axis(axis, self.ndim) + self.ndim > 1:
            matrix = as_matrix(self).transposed() if axis % 2 else as_matrix(self)
            shape = (matrix.columns,)  # type: ignore[assignment]
        return wrap(ring, shape, entrywise.fold_rows(combine, matrix, empty))

    def any(self) -> bool:
        """Tell whether some entry is not 0."""
        return not as_matrix(self).is_zero()

    def __bool__(self) -> bool:
        if self.size != 1:
            raise sc.ArgumentError("an array is neither true nor false: ask any(), or its size")
        return self.any()

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, sc.Elements):
            return NotImplemented
        if self._shape != other.shape:
            return False
        if self._ring != other.ring:
            return self.flatten().tolist() == sc.make_elements(other.ring, other.vector)
        return bool(self._vector == other.vector)

    def __hash__(self) -> int:
        return hash((self._shape, self._ring.hash_all(self._vector)))

    # Other shapes.

    @property
    def T(self) -> Self:  # noqa: N802
        """The transpose."""
        if self.ndim == 1:
            return self
        return type(self)(self._ring, self._shape[::-1], as_matrix(self).transposed().entries)

    def reshape(self, *shape: int | Sequence[int]) -> Self:
        """Give the entries another shape, row after row. One length may be -1."""
        lengths = reshaped(self._shape, self.size, shape[0] if len(shape) == 1 else shape)
        check_size(self._ring, lengths)
        return type(self)(self._ring, lengths, self._vector)

    def diagonal(self) -> Self:
        """Return the entries (k, k) of a matrix."""
        read_axis(1, self.ndim)
        entries = self._vector[:: self._shape[1] + 1][: min(self._shape)]
        return type(self)(self._ring, (len(entries),), entries)

    def trace(self) -> ElementT:
        """Return the sum of the diagonal."""
        return self.diagonal().sum()

    # Ways out.

    def tolist(self) -> list[Any]:
        """Return a list of elements, or of such lists."""
        elements = sc.make_elements(self._ring, self._vector)
        if self.ndim == 1:
            return elements
        rows, columns = self._shape
        return [elements[i * columns : (i + 1) * columns] for i in range(rows)]

    def tobytes(
        self, width: int | None = None, byteorder: Literal["big", "little"] = "big"
    ) -> bytes:
        """Return the indices of the entries, each in `width` bytes, by default the fewest."""
        return writing.to_bytes(self, width, byteorder)

    def to_numpy(self, dtype: Any = None) -> Any:
        """Return a copy: indices in a finite ring, and else Python's numbers or elements."""
        return writing.to_numpy(self, dtype)

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> Any:
        if copy is False:
            raise sc.ArgumentError("an array cannot become NumPy's without a copy")
        return self.to_numpy(dtype)

    def __repr__(self) -> str:
        return writing.to_text(self)

    def _repr_latex_(self) -> str:
        return writing.to_latex(self)

    def __reduce__(self) -> tuple[Any, ...]:
        return sc.pickled_as("load_array", self._ring, self._shape, writing.to_plain(self))

    def __copy__(self) -> Self:
        return self

    def __deepcopy__(self, memo: object) -> Self:
        return self


def _mixed_product(left: object, right: object) -> Any:
    if (operands := in_one_ring(left, right)) is None:
        return NotImplemented
    return wrap(operands[0].ring, *matrix_product(operands[0], operands[1], None))
