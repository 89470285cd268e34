"""Secrets as vectors over a finite field. No message here may show any part of a secret."""

import numbers
from typing import Any

import symcore as sc
from symcore_modular import GF
from symcore_shamir.packing import Vector, to_vector

KINDS = ("bytes", "integer", "index", "element", "array", "matrix-[1-9][0-9]{0,17}")
"""As patterns. That of a matrix has its number of columns."""
SINGLE_VALUED = ("index", "element")

_DEFAULT_PRIME = 2**64 - 59  # the largest whose values fit a word
_END = b"\x80"
_INTEGER_STEP = 32  # an integer's length is rounded up to this many bytes, to hide its size


def encode(secret: Any, field: sc.FiniteField | None) -> tuple[str, sc.FiniteField, Vector]:
    """Return the kind of a secret, the field in which to share it, and its vector."""
    if isinstance(secret, sc.Element | sc.Elements) and isinstance(secret.ring, sc.FiniteField):
        if field not in (None, secret.ring):
            raise sc.CoercionError(f"the secret lies in {secret.ring}, and not in {field}")
        if isinstance(secret, sc.Element):
            return "element", secret.ring, secret.ring.vectors.pack([secret.value])
        if not len(secret.vector):
            raise sc.ArgumentError("an array without entries is no secret")
        kind = "array" if len(secret.shape) == 1 else f"matrix-{secret.shape[1]}"
        return kind, secret.ring, secret.vector
    if isinstance(secret, bytes | bytearray | memoryview):
        kind, data = "bytes", bytes(secret)
    elif field is None:
        kind, data = "integer", _integer_bytes(_as_integer(secret))
    elif 0 <= (index := _as_integer(secret)) < field.order:
        return "index", field, to_vector(field, [index])
    else:
        raise sc.ArgumentError(
            f"the secret does not fit {sc.shorten(str(field))}: it must be at least 0, and less "
            "than the order of the field. Without a field, any integer fits"
        )
    field = field or GF(_DEFAULT_PRIME)
    if not (width := _block_width(field)):
        raise sc.ArgumentError(f"a byte does not fit {field}: use at least 256 elements")
    padded = data + _END + bytes(-(len(data) + 1) % width)
    return kind, field, field.vectors.from_bytes(padded, width, "big") or ()


def decode(kind: str, field: sc.FiniteField, vector: Vector) -> Any:
    """Undo `encode`, and refuse a vector that it would not have made."""
    if kind in SINGLE_VALUED:
        return field.element(vector[0]) if kind == "element" else field.index_of(vector[0])
    if kind not in ("bytes", "integer"):
        columns = int(kind.partition("-")[2] or 0)
        shape = (len(vector) // columns, columns) if columns else (len(vector),)
        if not len(vector) % (columns or 1):
            return sc.array(field, sc.Elements(field, shape, vector))
    elif width := _block_width(field):
        try:
            data, end, zeros = field.vectors.to_bytes(vector, width, "big").rpartition(_END)
        except OverflowError:
            data = end = zeros = b""
        if end and len(zeros) < width and not any(zeros):
            if kind == "bytes":
                return data
            number = int.from_bytes(data[1:]) * (-1 if data[:1] == b"\x01" else 1)
            if _integer_bytes(number) == data:
                return number
    raise sc.ArgumentError(
        "the shares are inconsistent: they combine to no well-formed secret, so one was altered"
    )


def _block_width(field: sc.FiniteField) -> int:
    """Return the most bytes that always make an index."""
    return (field.order.bit_length() - 1) // 8


def _as_integer(secret: Any) -> int:
    is_element = isinstance(secret, sc.Element)
    if secret.ring.is_integers if is_element else isinstance(secret, numbers.Integral):
        return int(secret)
    found = f"an element of {secret.ring}" if is_element else type(secret).__name__
    hint = "; encode the text first" if isinstance(secret, str) else ""
    raise sc.CoercionError(
        f"a secret is bytes, an integer, or an element or an array of a finite field, and not "
        f"{found}{hint}"
    )


def _integer_bytes(number: int) -> bytes:
    steps = max(1, -(-number.bit_length() // (8 * _INTEGER_STEP)))
    return bytes([number < 0]) + abs(number).to_bytes(steps * _INTEGER_STEP)
