"""Compiled methods: a plugin's quicker twins of methods that are written in Python."""

from collections.abc import Collection
from types import ModuleType
from typing import Any

import attrs

_INHERITED = object()


@attrs.frozen(eq=False)
class CompiledMethod:
    """What stands for the attribute `name` of a class or a module while a plugin is loaded.

    Nothing but the time may tell `twin` from the original, to which it leaves what it cannot do.
    """

    owner: type | ModuleType
    name: str
    twin: Any = attrs.field(repr=False)

    def __str__(self) -> str:
        if isinstance(self.owner, ModuleType):
            return f"{self.owner.__name__}.{self.name}"
        return f"{self.owner.__module__}.{self.owner.__qualname__}.{self.name}"


_originals: dict[CompiledMethod, object] = {}


def install_methods(wanted: Collection[CompiledMethod]) -> None:
    """Put these twins in place, and take out all others."""
    for each in _originals.keys() - wanted:
        if (original := _originals.pop(each)) is _INHERITED:
            delattr(each.owner, each.name)
        else:
            setattr(each.owner, each.name, original)
    for each in wanted:
        if each not in _originals:
            _originals[each] = vars(each.owner).get(each.name, _INHERITED)
            setattr(each.owner, each.name, each.twin)
