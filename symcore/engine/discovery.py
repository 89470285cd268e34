"""The entry points of installed distributions."""

import os
import sys
from collections.abc import Iterator
from functools import cache
from importlib import import_module
from importlib.machinery import PathFinder
from typing import NamedTuple

_PREFIX = "symcore"
_FOLDERS = (".dist-info", ".egg-info")


class EntryPoint(NamedTuple):
    """A name in a group, and the `module:attribute` that it stands for."""

    group: str
    name: str
    value: str

    @property
    def module(self) -> str:
        """The module's name."""
        return self.value.partition("[")[0].partition(":")[0].strip()

    def load(self) -> object:
        """Import the object."""
        found: object = import_module(self.module)
        for name in self.value.partition("[")[0].partition(":")[2].replace(".", " ").split():
            found = getattr(found, name)
        return found


def entry_points(group: str) -> list[EntryPoint]:
    """Return the entry points in one of our groups."""
    return [each for each in _ours() if each.group == group]


@cache
def _ours() -> list[EntryPoint]:
    """Read plain folders directly, as importlib.metadata would be a quarter of the start-up."""
    finders = [each for each in sys.meta_path if hasattr(each, "find_distributions")]
    has_archives = any(os.path.isfile(each) or str(each).endswith(".egg") for each in sys.path)
    if finders == [PathFinder] and not has_archives:
        return [each for folder in _distributions() for each in _read(folder)]
    from importlib import metadata

    every = metadata.entry_points()
    groups = [group for group in every.groups if group.startswith(_PREFIX)]
    return [EntryPoint(g, e.name, e.value) for g in groups for e in every.select(group=g)]


def _distributions() -> Iterator[str]:
    """Yield the folder of each distribution's metadata. The first one of a name counts."""
    seen = set()
    for parent in sys.path:
        try:
            children = os.listdir(parent or ".")
        except (OSError, TypeError, ValueError):
            continue
        for child in children:
            if child.lower().endswith(_FOLDERS):
                name = child.rpartition(".")[0].partition("-")[0].lower().replace(".", "_")
                if name not in seen:
                    seen.add(name)
                    yield os.path.join(parent, child)


def _read(folder: str) -> Iterator[EntryPoint]:
    try:
        with open(os.path.join(folder, "entry_points.txt"), "rb") as file:
            text = file.read().decode(errors="replace")
    except OSError:
        return
    group = ""
    for line in map(str.strip, text.splitlines() if _PREFIX in text else ()):
        if line.startswith("[") and line.endswith("]"):
            group = line[1:-1]
        elif group.startswith(_PREFIX) and "=" in line and not line.startswith("#"):
            yield EntryPoint(group, *map(str.strip, line.split("=", 1)))
