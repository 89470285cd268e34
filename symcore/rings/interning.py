"""One object for each value of a ring."""

from abc import ABCMeta
from typing import TYPE_CHECKING, Any
from weakref import WeakKeyDictionary, ref

_living: WeakKeyDictionary[Any, ref[Any]] = WeakKeyDictionary()


class Interned(ABCMeta):
    """A metaclass that makes equal rings identical.

    They then share their cached plans, and their elements take the short path in operators.
    """

    if not TYPE_CHECKING:  # type checkers should go on seeing each class's own constructor

        def __call__(cls, *arguments: Any, **options: Any) -> Any:
            """Build a ring, or return the equal one that is already alive."""
            ring = super().__call__(*arguments, **options)
            return _living.setdefault(ring, ref(ring))() or ring
