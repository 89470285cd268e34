"""NumPy's indexing: by integers, slices, sequences of integers, masks, `None` and `...`."""

from collections.abc import Iterable
from typing import Any

import symcore as sc
from symcore_arrays.matrix import Places, Vector, as_slice, runs
from symcore_arrays.shapes import (
    OutOfRangeError,
    Shape,
    as_matrix,
    check_size,
    common_shape,
    stretched,
)
from symcore_integers import ZZ


def select(a: sc.Elements, key: Any) -> tuple[Shape, Vector]:
    """Return the shape and the entries that a key takes. One entry has the shape ()."""
    keys = _spelled_out(given := key if isinstance(key, tuple) else (key,), len(a.shape))
    lengths = iter(a.shape)
    choices = [each if each is None else _choice(each, next(lengths)) for each in keys]
    taken = [[each] if isinstance(each, int) else each for each in choices if each is not None]
    if sum(isinstance(each, list) for each in choices) == 2:
        return _pairs(a, len(choices), *taken)
    shape = tuple(1 if each is None else len(each) for each in choices if not isinstance(each, int))
    if len(shape) > 2:
        raise OutOfRangeError(f"an array has at most two axes, and this would have {len(shape)}")
    if len(given) > 2 and {int, list} <= set(map(type, choices)):
        first, second = (k for k, each in enumerate(given) if each is not None and each is not ...)
        if second > first + 1:  # NumPy puts a list's axis first if it stands apart from an integer
            shape = tuple(sorted(shape, key=lambda length: length == 1))
    if shape:
        check_size(a.ring, shape)
    if len(taken) == 1:
        return shape, _take(a, taken[0])
    rows, columns = taken
    if len(rows) * a.shape[1] <= a.shape[0] * len(columns):  # the smaller part first
        return shape, as_matrix(a).take_rows(rows).take_columns(columns).entries
    return shape, as_matrix(a).take_columns(columns).take_rows(rows).entries


def replace(a: sc.Elements, key: Any, values: sc.Elements) -> Vector:
    """Return the entries of an array, with others in the places that a key takes."""
    numbers = ZZ.vectors.from_ints(range(len(a.vector)))
    shape, places = select(sc.Elements(ZZ, a.shape, numbers), key)
    if common_shape(shape, values.shape) != shape:
        raise sc.ArgumentError(f"the shapes {shape} and {values.shape} do not match")
    new = stretched(a.ring, values.vector, values.shape, shape or (1,))
    last = {place: k for k, place in enumerate(places)}  # as in NumPy, a later value wins
    order, parts, end = sorted(last), [], 0
    if order and list(places) != order:
        new = a.ring.vectors.take(new, [last[place] for place in order])
    used = 0
    for run in runs(order) if order else ():
        parts += [a.vector[end : run.start], new[used : used + len(run)]]
        end, used = run.stop, used + len(run)
    return a.ring.vectors.concat([*parts, a.vector[end:]])  # type: ignore[no-any-return]


def place(index: Any, length: int) -> int:
    """Read an index on an axis. Negative ones count from the end."""
    number = sc.as_integer(index, "an index")
    if not -length <= number < length:
        shown = sc.shorten(sc.format_integer(number))
        raise OutOfRangeError(f"the index {shown} is outside an axis of length {length}")
    return number % length


def _spelled_out(keys: tuple[Any, ...], axes: int) -> list[Any]:
    """Give each axis a key of its own."""
    dots = [k for k, each in enumerate(keys) if each is Ellipsis]
    given = sum(each is not None for each in keys) - len(dots)
    if given > axes or len(dots) > 1:
        raise OutOfRangeError(f"too many indices for an array with {axes} of them")
    at = dots[0] if dots else len(keys)
    return [*keys[:at], *[slice(None)] * (axes - given), *keys[at + 1 :]]


def _choice(key: Any, length: int) -> int | Places:
    if isinstance(key, slice):
        parts = (key.start, key.stop, key.step)
        start, stop, step = (None if x is None else sc.as_integer(x, "an index") for x in parts)
        if step == 0:
            raise sc.ArgumentError("the step of a slice cannot be 0")
        places = range(length)[start:stop:step]
        return places if len(places) > 1 else range(places.start, places.start + len(places))
    if isinstance(key, bool):
        raise sc.CoercionError("an index must be an integer, not bool")
    if not isinstance(key, Iterable) or getattr(key, "ndim", 1) == 0:
        return place(key, length)
    items = sc.as_list(key)
    if set(map(type, items)) == {int} and 0 <= min(items) <= max(items) < length:
        return items
    if items and all(isinstance(each, bool) for each in items):
        if len(items) != length:
            raise OutOfRangeError(f"a mask of length {len(items)} is on an axis of length {length}")
        return [k for k, wanted in enumerate(items) if wanted]
    return [place(each, length) for each in items]


def _take(a: sc.Elements, places: Places) -> Vector:
    if isinstance(places, range) and places:
        return a.vector[as_slice(places)]
    return a.ring.vectors.take(a.vector, places)  # type: ignore[no-any-return]


def _pairs(a: sc.Elements, keys: int, rows: Places, columns: Places) -> tuple[Shape, Vector]:
    """Take the entries (rows[k], columns[k])."""
    count = len(columns) if len(rows) == 1 else len(rows)
    if keys > 2 or len(columns) not in (1, count):
        raise OutOfRangeError(f"cannot pair {len(rows)} rows with {len(columns)} columns here")
    width = a.shape[1]
    flat = [rows[k % len(rows)] * width + columns[k % len(columns)] for k in range(count)]
    return (count,), _take(a, flat)
