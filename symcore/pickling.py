"""The pickle format. Stored pickles name this module and its two loaders, so they never move."""

from typing import Any

from symcore.engine.loading import export
from symcore.errors import ArgumentError

FORMAT = 1


def pickled_as(constructor: str, *arguments: object) -> tuple[Any, ...]:
    """Return a `__reduce__` value that calls the export `constructor`, or is it if no arguments.

    An export's name lasts longer than the module in which its class happens to live.
    """
    return load_export, (FORMAT, constructor, arguments)


def load_export(version: int, name: str, arguments: tuple[object, ...]) -> object:
    """Rebuild what `pickled_as` described."""
    _check(version)
    return export(name)(*arguments) if arguments else export(name)


def load_element(version: int, ring: Any, plain: object) -> object:
    """Rebuild an element from its ring and plain value."""
    _check(version)
    return ring.element(ring.from_plain(plain))


def _check(version: int) -> None:
    if version != FORMAT:
        raise ArgumentError(f"this pickle has format {version}; upgrade symcore to open it")
