"""What an element is made of, without its operators."""

import gc
from itertools import repeat, starmap
from typing import TYPE_CHECKING, Any

from symcore.hints import RingOfElement

_MANY = 2000


class Pair:
    """A ring and a raw value."""

    __slots__ = ("_ring", "_value")
    _ring: Any
    _value: Any

    if TYPE_CHECKING:
        ring: RingOfElement
    else:

        @property
        def ring(self) -> Any:
            """The ring that it belongs to."""
            return self._ring

    @property
    def value(self) -> Any:
        """Its raw value."""
        return self._value


def make_element(ring: Any, value: Any) -> Any:
    """Wrap a raw value."""
    element = ring.element_class()
    element._ring = ring
    element._value = value
    return element


def make_elements(ring: Any, values: Any) -> list[Any]:
    """Wrap each raw value of a vector."""
    # The collector would go over the growing list again and again, and find no garbage in it.
    pause = len(values) > _MANY and gc.isenabled()
    try:
        if pause:
            gc.disable()
        elements: list[Any] = list(starmap(ring.element_class, repeat((), len(values))))
        for element, value in zip(elements, values, strict=True):
            element._ring = ring
            element._value = value
    finally:
        if pause:
            gc.enable()
    return elements
