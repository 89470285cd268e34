"""From users' data to a shape and a vector: nested sequences, NumPy's arrays, bytes."""

import sys
from collections.abc import Iterable, Mapping
from itertools import chain
from typing import Any

import symcore as sc
from symcore_arrays.matrix import Vector
from symcore_arrays.shapes import Shape, check_size

_CHUNK = 2**24  # entries; one sequence may be only as long as a polynomial
_BYTES = (bytes, bytearray)


def is_sequence(value: object) -> bool:
    """Tell whether a value stands for many entries, and not for one."""
    if isinstance(value, list | tuple | sc.Elements):
        return True
    is_single = isinstance(value, str | Mapping | sc.Element) or getattr(value, "ndim", 1) == 0
    return isinstance(value, Iterable) and not is_single and not callable(value)


def read_values(ring: sc.Ring, data: Any) -> tuple[Shape, Vector]:
    """Read entries as `ring(entry)` would."""
    if not isinstance(data, list | tuple | sc.Elements):
        data = found if (found := sc.read_array(ring, data)) is not None else data
    if isinstance(data, sc.Elements):
        if data.ring is not ring:
            check_size(ring, data.shape)
        return data.shape, sc.convert_vector(ring, data.flatten())
    if isinstance(data, _BYTES):
        raise sc.CoercionError(
            "bytes are ambiguous here: pass indices= for the elements with these numbers, "
            "or a list for the integers"
        )
    if _is_numpy(data):
        shape, flat = _flattened(ring, data)
        parts = [flat[k : k + _CHUNK] for k in range(0, len(flat), _CHUNK)] or [[]]
        return shape, _joined(ring, [sc.convert_vector(ring, part) for part in parts])
    items = _listed(ring, data)
    if not (items and is_sequence(items[0])):
        return (len(items),), _entries(ring, items)
    rows = [
        row if isinstance(row, sc.Elements) or _is_numpy(row) else _listed(ring, row)
        for row in items
    ]
    shape = _table_shape(ring, rows)
    if all(type(row) in (list, tuple) for row in rows) and shape[0] * shape[1] <= _CHUNK:
        return shape, _entries(ring, list(chain.from_iterable(rows)))
    return shape, _joined(ring, [_entries(ring, row) for row in rows])


def _entries(ring: sc.Ring, items: Any) -> Vector:
    if isinstance(items, list | tuple) and not {list, tuple}.isdisjoint(map(type, items)):
        raise sc.ArgumentError(
            "an array has one or two axes, and rows of equal length; write an entry that has "
            "coefficients as an element or as text"
        )
    return sc.convert_vector(ring, items)


def read_indices(ring: Any, data: Any, width: Any, byteorder: Any) -> tuple[Shape, Vector]:
    """Read entries as `ring.from_index(entry)` would."""
    width, byteorder = byte_layout(ring, width, byteorder)
    if isinstance(data, _BYTES):
        count, rest = divmod(len(data), width)
        if rest:
            raise sc.ArgumentError(f"{len(data)} bytes cannot be cut into indices of {width} each")
        check_size(ring, (count,))
        return (count,), _checked(ring, ring.vectors.from_bytes(bytes(data), width, byteorder))
    if _is_numpy(data):
        shape, flat = _flattened(ring, data)
        if flat.dtype.kind not in "iub":
            return shape, _from_numbers(ring, flat.tolist())
        if len(flat) and flat.dtype.kind == "i" and int(flat.min()) < 0:
            raise _out_of_range(ring)
        little = flat.astype(flat.dtype.newbyteorder("<"), copy=False).tobytes()
        return shape, _checked(ring, ring.vectors.from_bytes(little, flat.itemsize, "little"))
    items = _listed(ring, data)
    if not (items and is_sequence(items[0])):
        return (len(items),), _from_numbers(ring, items)
    if isinstance(items[0], _BYTES):
        check_size(ring, (len(items), len(items[0]) // width))
    else:
        items = [row if _is_numpy(row) else _listed(ring, row) for row in items]
        _table_shape(ring, items)
    shapes, rows = zip(*(read_indices(ring, row, width, byteorder) for row in items), strict=True)
    if any(len(shape) > 1 for shape in shapes):
        raise sc.ArgumentError("an array has one or two axes, and not 3")
    return _table_shape(ring, rows), _joined(ring, rows)


def byte_layout(ring: sc.Ring, width: Any, byteorder: Any) -> tuple[int, Any]:
    """Check how indices are to lie in bytes. By default each takes as few as it can."""
    if not isinstance(ring, sc.FiniteRing):
        raise sc.CoercionError(f"the elements of {ring} have no indices: that takes a finite ring")
    if byteorder not in ("big", "little"):
        raise sc.ArgumentError("the byte order is 'big' or 'little'")
    if width is None:
        return max(((ring.order - 1).bit_length() + 7) // 8, 1), byteorder
    width = sc.as_integer(width, "the width", minimum=1)
    sc.check_limit("bits", 8 * width)
    return width, byteorder


def _from_numbers(ring: Any, numbers: Any) -> Vector:
    if set(map(type, numbers)) - {int}:
        numbers = [sc.as_integer(each, "an index") for each in numbers]
    if len(numbers) and not 0 <= min(numbers) <= max(numbers) < ring.order:
        raise _out_of_range(ring)
    if ring.order <= 2**64:
        from array import array

        return _checked(
            ring, ring.vectors.from_bytes(array("Q", numbers).tobytes(), 8, sys.byteorder)
        )
    return ring.vectors.pack(list(map(ring.value_at, numbers)))  # type: ignore[no-any-return]


def _checked(ring: sc.Ring, vector: Vector | None) -> Vector:
    if vector is None:
        raise _out_of_range(ring)
    return vector


def _out_of_range(ring: sc.Ring) -> sc.ArgumentError:
    return sc.ArgumentError(f"an index of {ring} must be at least 0, and less than its order")


def _is_numpy(value: object) -> bool:
    """Tell whether a value is an array of NumPy's, or one that acts so, as a data frame does."""
    return (
        hasattr(type(value), "__array__")
        and getattr(value, "ndim", 0) > 0
        and not callable(value)
        and not isinstance(value, sc.Elements)
    )


def _flattened(ring: sc.Ring, data: Any) -> tuple[Shape, Any]:
    shape = tuple(map(int, data.shape))
    if len(shape) > 2:
        raise sc.ArgumentError(f"an array has one or two axes, and not {len(shape)}")
    if not callable(getattr(data, "mask", len)):  # in pandas, `mask` is a method
        raise sc.CoercionError("an array of values must have no mask")
    check_size(ring, shape)
    if hasattr(type(data), "characteristic"):  # its class says what the numbers mean
        return shape, data.reshape(-1)
    return shape, sys.modules["numpy"].asarray(data).reshape(-1)


def _listed(ring: sc.Ring, data: Any) -> Any:
    if isinstance(data, list | tuple):
        return data
    if not is_sequence(data):
        raise sc.CoercionError(f"expected a sequence of entries, not {type(data).__name__}")
    if isinstance(data, range):
        check_size(ring, ((data.stop - data.start) // data.step,))
        return data
    return sc.as_list(data)


def _table_shape(ring: sc.Ring, rows: Any) -> Shape:
    width = len(rows[0])
    for number, row in enumerate(rows):
        if len(row) != width:
            raise sc.ArgumentError(f"row {number} has {len(row)} entries, and row 0 has {width}")
    check_size(ring, shape := (len(rows), width))
    return shape


def _joined(ring: sc.Ring, parts: Any) -> Vector:
    return parts[0] if len(parts) == 1 else ring.vectors.concat(parts)
