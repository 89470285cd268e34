"""What makes a packed vector stand in for the tuple of its values."""

import operator
from collections.abc import Callable, Sequence
from typing import Any

from symcore.generics import T


def _on_tuples(operation: Callable[[Any, Any], Any]) -> Any:
    def method(self: Sequence[Any], other: Any) -> Any:
        # Every vector is a sequence with a hash. Of the built-in ones, only tuples are vectors.
        is_vector = isinstance(other, Sequence) and type(other).__hash__ is not None
        if not is_vector or isinstance(other, str | bytes | range):
            return NotImplemented
        return operation(tuple(self), tuple(other))

    return method


class PackedVector(Sequence[T]):
    """A base for the vectors of a packed form: define `__len__` and `__getitem__`, with slices.

    It compares, hashes, concatenates, prints and pickles as the tuple of its values does.
    """

    __slots__ = ()

    __eq__ = _on_tuples(operator.eq)
    __lt__, __le__ = _on_tuples(operator.lt), _on_tuples(operator.le)
    __gt__, __ge__ = _on_tuples(operator.gt), _on_tuples(operator.ge)
    __add__, __radd__ = _on_tuples(operator.add), _on_tuples(lambda a, b: b + a)

    def __mul__(self, times: int) -> tuple[T, ...]:
        return tuple(self) * times

    __rmul__ = __mul__

    def __hash__(self) -> int:
        return hash(tuple(self))

    def __repr__(self) -> str:
        return repr(tuple(self))

    def __reduce__(self) -> tuple[Any, ...]:
        return tuple, (list(self),)
