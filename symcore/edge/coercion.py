"""How values enter rings: silently along canonical maps, or on request by `ring(value)`."""

from __future__ import annotations

import math
import numbers
import operator
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from functools import partial, reduce
from typing import Any, NamedTuple, TypeAlias

from symcore.edge.elements import Elements
from symcore.edge.foreign import (
    as_number,
    check_meaning,
    check_one_axis,
    may_be_polynomial,
    plain_sequence,
    refuse_foreign,
)
from symcore.edge.pairs import Pair
from symcore.engine.loading import advised, converters, first_registry
from symcore.errors import CoercionError, shorten

Ring: TypeAlias = Any
"""Rings make their elements, and so stand a floor above. Here they are known by their methods."""

_ring_of, _value_of = operator.attrgetter("_ring"), operator.attrgetter("_value")
_new_tuple = tuple.__new__  # saves the call of a named tuple's own


class Operands(NamedTuple):
    """Values in their common ring. `wrap` makes a result an element, or plain if all were."""

    ring: Any
    values: Sequence[Any]
    wrap: Callable[[Any], Any]


def embedding(source: Ring, target: Ring) -> Callable[[Any], Any] | None:
    """Return the canonical map between two rings' raw values, or None."""
    if source is target or source == target:
        return _same
    if source.is_integers:
        return lambda a: target.from_int(source.to_number(a))
    return target.embedding(source)  # type: ignore[no-any-return]


def common_ring(first: Ring, second: Ring) -> Ring:
    """Return the ring in which elements of two rings meet."""
    if embedding(second, first):
        return first
    if embedding(first, second):
        return second
    found = {first.extended_to(second), second.extended_to(first)} - {None}
    if len(found) != 1 or (ring := found.pop()) is None:
        raise CoercionError(f"{first} and {second} have no common ring; convert one operand first")
    return ring


def number_ring(kind: type) -> Any:
    """Return the ring of plain `int` or `Fraction` values."""
    ring = first_registry().number_rings.get(kind)
    if ring is None:
        raise CoercionError(advised(f"no loaded plugin has a ring for {kind.__name__}."))
    return ring


def is_operand(value: object) -> bool:
    """Tell whether a value is an element or a number."""
    return isinstance(value, Pair | numbers.Number)


def unify(*values: Any) -> Operands:
    """Bring elements and plain numbers into their common ring."""
    if len(values) in (1, 2):  # the usual calls, for which the search would be most of the time
        a, b = values[0], values[-1]
        if isinstance(a, Pair) and isinstance(b, Pair) and (ring := a._ring) is b._ring:
            raw = [a._value] if len(values) == 1 else [a._value, b._value]
            return _new_tuple(Operands, (ring, raw, ring.element))
        if type(a) is int is type(b):
            ring = number_ring(int)
            return _new_tuple(Operands, (ring, [*map(ring.from_int, values)], ring.to_number))
    ring = _meeting_ring(None, values)
    plain = not any(isinstance(value, Pair) for value in values)
    return Operands(
        ring, [convert(ring, v) for v in values], ring.to_number if plain else ring.element
    )


def unify_vector(values: Any, start: Ring | None = None) -> Operands:
    """Like `unify` for many values, giving a vector. The common ring also takes `start`."""
    if isinstance(values, Elements):
        ring = common_ring(start, values.ring) if start else values.ring
        return Operands(ring, convert_vector(ring, values), ring.element)
    given, values = values, plain_sequence(values)
    kinds = _kinds(values)
    ring = _meeting_ring(start, _representatives(values, kinds))
    check_meaning(ring, given)
    plain = start is None and not any(issubclass(kind, Pair) for kind in kinds)
    return Operands(ring, _pack(ring, values, kinds), ring.to_number if plain else ring.element)


def convert_vector(ring: Ring, values: Any) -> Sequence[Any]:
    """Like `convert` for many values, giving a vector."""
    if isinstance(values, Elements):
        check_one_axis(values)
        return _convert_elements(ring, values.ring, values.vector)  # type: ignore[no-any-return]
    given, values = values, plain_sequence(values)
    check_meaning(ring, given)
    return _pack(ring, values, _kinds(values))  # type: ignore[no-any-return]


def convert(ring: Ring, value: Any) -> Any:
    """Return the raw value that `ring(value)` wraps."""
    if type(value) is int:
        return ring.from_int(value)
    if isinstance(value, Pair):
        return _convert_element(ring, value.ring, value.value)
    if (converted := _by_converter(ring, value)) is not None:
        return converted
    value = as_number(value)
    if isinstance(value, numbers.Integral):
        return ring.from_int(int(value))
    if isinstance(value, numbers.Rational):
        parts = (ring.from_int(int(part)) for part in (value.numerator, value.denominator))
        return ring.exact_div(*parts) if value.denominator != 1 else next(parts)
    if isinstance(value, numbers.Number):
        return ring.from_float(value)
    if (converted := ring.from_other(value)) is not None:
        return converted
    if may_be_polynomial(value) and not isinstance(value, type):
        raise refuse_foreign(value)
    if hasattr(value, "__index__") and not isinstance(value, Iterable):
        return ring.from_int(operator.index(value))
    raise CoercionError(f"cannot make an element of {ring} from {type(value).__name__}")


def read_array(ring: Ring, value: object) -> Elements | None:
    """Read another library's array or matrix through a converter, if there is one for it."""
    readers = [each.read_array for each in converters(type(value)) if each.read_array]
    return next((found for read in readers if (found := read(ring, value)) is not None), None)


def as_list(values: Any) -> list[Any]:
    """Check an argument that has to be a sequence."""
    return list(plain_sequence(values))


def refuse_float(ring: object, number: object) -> CoercionError:
    """Build the error for a float in an exact ring, with the exact spelling where there is one."""
    from fractions import Fraction

    text, hint = shorten(str(number)), "use integers and fractions"
    try:
        if math.isfinite(size := float(text)) and (size or "e" not in text.lower()):
            hint = f"write {shorten(str(Fraction(text)))!r} instead"
    except ValueError:
        pass
    return CoercionError(f"{ring} is exact, and refuses the floating-point number {text}: {hint}")


def _same(value: Any) -> Any:
    return value


def _by_converter(ring: Ring, value: object) -> Any:
    for converter in converters(type(value)):
        try:
            if (converted := converter.read and converter.read(ring, value)) is not None:
                return converted
        except CoercionError:
            if isinstance(value, str):
                raise
            with suppress(CoercionError):  # a ring may know more of the object than a converter
                if (converted := ring.from_other(value)) is not None:
                    return converted
            raise
    return None


def _convert_element(ring: Ring, source: Ring, value: Any) -> Any:
    if canonical := embedding(source, ring):
        return canonical(value)
    modulus, target = source.characteristic, ring.characteristic
    if not (modulus and target and modulus % target):  # a lift to characteristic 0 is allowed
        if (number := source.to_number(value)) is not None:
            return convert(ring, number)
        if (converted := ring.from_element(source, value)) is not None:
            return converted
        if (constant := source.as_constant(value)) is not None:
            return convert(ring, constant)
        if parts := source.as_fraction(value):
            return ring.exact_div(*(convert(ring, part) for part in parts))
    raise CoercionError(f"cannot convert {source.describe(value)} from {source} to {ring}")


def _convert_elements(ring: Ring, source: Ring, vector: Sequence[Any]) -> Any:
    if source is ring or source == ring:
        return vector
    modulus, target = source.characteristic, ring.characteristic
    if hasattr(source, "lift_all") and not (modulus and target and modulus % target):
        return ring.vectors.from_ints(source.lift_all(vector))
    image = embedding(source, ring) or partial(_convert_element, ring, source)
    return ring.vectors.pack(list(map(image, vector)))


def _meeting_ring(start: Ring | None, values: Iterable[Any]) -> Ring:
    rings = [start] if start else []
    for value in map(as_number, values):
        if isinstance(value, Pair):
            rings.append(value.ring)
        elif start and getattr(type(value), "characteristic", -1) == start.characteristic:
            continue  # an entry of a field's array, which a converter checks against the ring
        elif not isinstance(value, numbers.Number):
            raise CoercionError(f"expected a number or an element, not {type(value).__name__}")
        elif isinstance(value, numbers.Rational) and not isinstance(value, numbers.Integral):
            from fractions import Fraction

            rings.append(number_ring(Fraction))
    return reduce(common_ring, rings) if rings else number_ring(int)


def _kinds(values: Any) -> set[type]:
    return set(map(type, values)) if isinstance(values, list | tuple) else {int}


def _representatives(values: Any, kinds: set[type]) -> Any:
    if kinds <= {int}:
        return ()
    return values[:1] if _share_a_ring(values, kinds) else values


def _share_a_ring(values: Any, kinds: set[type]) -> bool:
    if len(kinds) != 1 or not issubclass(next(iter(kinds)), Pair):
        return False
    return operator.countOf(map(_ring_of, values), values[0].ring) == len(values)


def _pack(ring: Ring, values: Any, kinds: set[type]) -> Any:
    if kinds <= {int}:
        return ring.vectors.from_ints(values)
    if _share_a_ring(values, kinds) and values[0].ring == ring:
        return ring.vectors.pack(list(map(_value_of, values)))
    return ring.vectors.pack([convert(ring, value) for value in values])
