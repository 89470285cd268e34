"""Functions that go from operands to their algorithm in one look-up."""

from collections.abc import Callable, Sequence
from typing import Any

from symcore.engine.declarations import Operation
from symcore.engine.keys import RingKey
from symcore.engine.sizes import both_lengths, division_shape, operand_bits, shorter_length

Run = Callable[..., Any]

_SHORT = 128
_MOST_SHAPES = 4096
_BITS_IGNORED = 4


def remembering(operation: Operation, ring: RingKey, runner: Callable[[Sequence[Any]], Run]) -> Run:
    """Return a function of operands that asks `runner` once for each shape.

    For compiled methods, it has an attribute `choose`, which takes operands and gives their `run`.
    """
    known: dict[object, Run] = {}

    def learn(key: object, *operands: Any) -> Run:
        if len(known) > _MOST_SHAPES:
            known.clear()
        return known.setdefault(key, runner(operands))

    shape, length, digit_bits = operation.shape or operation.size, ring.length, ring.digit_bits
    bits = operation.bits if digit_bits else None

    def choose(*operands: Any) -> Run:
        key: tuple[object, ...] = (shape(ring, *operands),)
        if bits:
            first, second = bits(ring, *operands)
            key = *key, first >> _BITS_IGNORED, second >> _BITS_IGNORED
        return known.get(key) or learn(key, *operands)

    def any_shape(*operands: Any) -> Any:
        key: tuple[object, ...] = (shape(ring, *operands),)  # as `choose`, without the call
        if bits:
            first, second = bits(ring, *operands)
            key = key[0], first >> _BITS_IGNORED, second >> _BITS_IGNORED
        return (known.get(key) or learn(key, *operands))(ring, *operands)

    # Those below do the same without the calls, which would be a third of a short product.

    def lengths_and_bits(a: Any, b: Any) -> Any:
        key = length(a), length(b), digit_bits(a) >> _BITS_IGNORED, digit_bits(b) >> _BITS_IGNORED  # type: ignore[misc]
        return (known.get(key) or learn(key, a, b))(ring, a, b)

    def shorter(a: Any, b: Any, *rest: Any) -> Any:
        n, m = length(a), length(b)
        key = n if n < m else m  # noqa: FURB136 (`min` is a call too)
        return (known.get(key) or learn(key, a, b, *rest))(ring, a, b, *rest)

    def first_short_call(_: RingKey, a: Any, b: Any) -> Any:
        row = rows[length(a)] = list(rows[length(a)])
        row[length(b)] = runner((a, b))
        return row[length(b)](ring, a, b)

    rows: list[list[Run]] = [[first_short_call] * _SHORT] * _SHORT

    def lengths(a: Any, b: Any) -> Any:
        n, m = length(a), length(b)
        if n < _SHORT > m:
            return rows[n][m](ring, a, b)
        return (known.get((n, m)) or learn((n, m), a, b))(ring, a, b)

    run: Run = shorter if shape is shorter_length and not bits else any_shape
    if shape in (both_lengths, division_shape) and bits in (None, operand_bits):
        run = lengths_and_bits if bits else lengths
    vars(run)["choose"] = choose
    return run
