"""Making arrays, and joining them."""

import math
import random
import struct
from collections.abc import Iterable, Sequence
from typing import Any, Literal

import symcore as sc
from symcore.extending import ElementT
from symcore_arrays.arrays import Array
from symcore_arrays.matrix import Matrix, Vector, repeated
from symcore_arrays.operands import as_columns, in_one_ring
from symcore_arrays.reading import byte_layout, read_indices, read_values
from symcore_arrays.shapes import as_matrix, check_size, read_axis, read_shape, reshaped

_MOST_DRAWN = 2**20  # at a time


def array(
    ring: sc.Ring | str,
    values: object = None,
    *,
    indices: object = None,
    width: int | None = None,
    byteorder: Literal["big", "little"] = "big",
) -> Array[Any]:
    """Make an array from a sequence of entries, a sequence of rows, or another library's array.

    In a finite ring, `indices` gives the entries by number instead. These may also come as bytes,
    `width` of them to an index, by default the fewest that hold every index.
    """
    base = sc.ring(ring)
    if (values is None) == (indices is None):
        raise sc.ArgumentError("an array needs either its values or indices=")
    if indices is None:
        return Array(base, *read_values(base, values))
    return Array(base, *read_indices(base, indices, width, byteorder))


def load_array(ring: sc.Ring, shape: tuple[int, ...], plain: Any) -> Array[sc.AnyElement]:
    """Rebuild an array from a pickle. Stored pickles name this, so it never changes."""
    if isinstance(plain, bytes):
        vector = read_indices(ring, plain, None, "big")[1]
    else:
        vector = ring.vectors.pack(list(map(ring.from_plain, plain)))
    return Array(ring, reshaped((len(vector),), len(vector), shape), vector)


def zeros(ring: sc.Ring | str, shape: int | Sequence[int]) -> Array[Any]:
    """Make an array of zeros."""
    lengths = read_shape(base := sc.ring(ring), shape)
    return Array(base, lengths, base.vectors.zeros(math.prod(lengths)))


def ones(ring: sc.Ring | str, shape: int | Sequence[int]) -> Array[Any]:
    """Make an array of ones."""
    lengths = read_shape(base := sc.ring(ring), shape)
    return Array(base, lengths, repeated(base, base.vectors.pack([base.one]), math.prod(lengths)))


def identity(ring: sc.Ring | str, size: int) -> Array[Any]:
    """Make the identity matrix."""
    shape = read_shape(base := sc.ring(ring), (size, size))
    return Array(base, shape, Matrix.diagonal(base, shape[0], base.one).entries)


def vandermonde(points: Array[ElementT], columns: int | None = None) -> Array[ElementT]:
    """Make the matrix whose row k has the powers 1, x, x^2, ... of the k-th point."""
    ring, vector, _ = sc.unify_vector(points)
    rows, count = read_shape(ring, (len(vector), len(vector) if columns is None else columns))
    if ring.order is None:
        sc.check_limit("bits", count * sum(ring.power_bits(x, count // 2) for x in vector))
    bulk = ring.vectors
    if rows < count:
        return Array(ring, (rows, count), bulk.concat([bulk.powers(x, count) for x in vector]))
    powers = [repeated(ring, bulk.pack([ring.one]), rows)]
    while len(powers) < count:
        powers.append(bulk.pointwise(powers[-1], vector))
    return Array(ring, (rows, count), bulk.interleave(powers) if count else bulk.zeros(0))


def random_array(
    ring: sc.Ring | str,
    shape: int | Sequence[int],
    rng: random.Random | int | None = None,
    *,
    bits: int = 8,
) -> Array[Any]:
    """Draw entries: uniformly in a finite ring, and else with parts of about so many bits.

    `rng` is a `random.Random` or a seed for one. By default the operating system draws.
    """
    lengths = read_shape(base := sc.ring(ring), shape)
    if not isinstance(rng, random.Random):
        rng = random.SystemRandom() if rng is None else random.Random(sc.as_integer(rng, "a seed"))
    count = math.prod(lengths)
    if isinstance(base, sc.FiniteRing):
        return Array(base, lengths, _uniform(base, count, rng))
    check_size(base, lengths, bits := sc.as_integer(bits, "the number of bits", minimum=1))
    return Array(base, lengths, base.vectors.pack([base.sample(rng, bits) for _ in range(count)]))


def _uniform(ring: sc.FiniteRing, count: int, rng: random.Random) -> Vector:
    bulk, order, width = ring.vectors, ring.order, byte_layout(ring, None, "big")[0]
    if order & (order - 1):
        return read_indices(ring, _below(order, count, rng), None, "big")[1]
    sizes = (min(_MOST_DRAWN, count * width - k) for k in range(0, count * width, _MOST_DRAWN))
    data = bytearray().join(map(rng.randbytes, sizes))  # any bits make an index
    top = (order - 1) >> 8 * (width - 1)
    data[::width] = data[::width].translate(bytes(byte & top for byte in range(256)))
    return bulk.from_bytes(bytes(data), width, "big") or bulk.zeros(0)


def _below(order: int, count: int, rng: random.Random) -> list[int]:
    """Draw numbers uniformly: take random bits, and reject what is too large."""
    if order.bit_length() > 64:
        return [rng.randrange(order) for _ in range(count)]
    mask, found = (1 << order.bit_length()) - 1, list[int]()
    while missing := min(count - len(found), _MOST_DRAWN):
        words = struct.unpack(f"<{missing}Q", rng.randbytes(8 * missing))
        found += [number for word in words if (number := word & mask) < order]
    return found


def concatenate(arrays: Iterable[Array[ElementT]], axis: int = 0) -> Array[ElementT]:
    """Join arrays along an axis that they have."""
    parts = _together(arrays)
    along = read_axis(axis, len(parts[0].shape))
    rest = parts[0].shape[:along], parts[0].shape[along + 1 :]
    for part in parts:
        if (part.shape[:along], part.shape[along + 1 :]) != rest or len(part.shape) <= along:
            raise _mismatch(parts[0], part)
    shape = (*rest[0], sum(part.shape[along] for part in parts), *rest[1])
    check_size(parts[0].ring, shape)
    first, *others = map(as_columns, parts)
    return Array(first.ring, shape, (first.beside if along else first.above)(*others).entries)


def stack(arrays: Iterable[Array[ElementT]], axis: int = 0) -> Array[ElementT]:
    """Make a matrix that has some arrays for its rows, or with `axis=1` for its columns."""
    parts = _together(arrays)
    if any(len(part.shape) != 1 for part in parts):
        raise sc.ArgumentError("an array has at most two axes: join matrices with concatenate")
    return vstack(parts).T if read_axis(axis, 2) else vstack(parts)


def vstack(arrays: Iterable[Array[ElementT]]) -> Array[ElementT]:
    """Put matrices on top of each other. An array with one axis is a row."""
    matrices = map(as_matrix, _together(arrays))
    return concatenate([Array(m.ring, (m.rows, m.columns), m.entries) for m in matrices])


def hstack(arrays: Iterable[Array[ElementT]]) -> Array[ElementT]:
    """Put matrices side by side, or arrays with one axis end to end."""
    return concatenate(arrays, axis=-1)


def _together(arrays: Iterable[object]) -> list[Any]:
    given = list(arrays) if isinstance(arrays, Array) else sc.as_list(arrays)
    if not any(isinstance(each, sc.Elements) for each in given):
        raise sc.ArgumentError("there must be at least one array to join")
    parts = in_one_ring(*given)
    if parts is None or not all(part.shape for part in parts):
        raise sc.CoercionError("only arrays and sequences can be joined")
    return [Array(part.ring, part.shape, part.vector) for part in parts]


def _mismatch(first: sc.Elements, second: sc.Elements) -> sc.ArgumentError:
    return sc.ArgumentError(f"the shapes {first.shape} and {second.shape} do not match")
