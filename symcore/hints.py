"""The types that depend on plugins, of which the core knows none.

For type checkers, the distribution symcore-stubs replaces this module with one that knows them.
"""

from typing import TYPE_CHECKING, Any, Generic, TypeAlias

from symcore.generics import E

RingOfElement: TypeAlias = Any
"""The descriptor `element.ring`."""


class UsualMethods:
    """What an element of unknown class is likely to have, for editors to offer."""


class Brackets(Generic[E]):
    """The type of `ring[names]`."""

    if TYPE_CHECKING:

        def __getitem__(self, names: Any, /) -> Any: ...
