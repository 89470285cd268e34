"""The ring that a command works in."""

import os
import re
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import symcore as sc

_REFERENCE = re.compile(r"(?P<target>[\w.]+:[\w.]+)(?:\[(?P<names>[^][]+)\])?")


def read_ring(name: str) -> Any:
    """Return the ring with a name, or the one at `module:attribute`, perhaps followed by `[x]`."""
    if not (reference := _REFERENCE.fullmatch(name.strip())):
        return sc.ring(name)
    ring = _import_ring(reference["target"])
    return ring[reference["names"]] if reference["names"] else ring


@contextmanager
def ring_for(name: str | None, texts: Sequence[str], *, fractions: bool = False) -> Iterator[Any]:
    """Give the named ring, or else the default for the texts, which any error then mentions."""
    if name is not None:
        yield read_ring(name)
        return
    words = {word for text in texts for word in re.findall(r"[A-Za-z_]+", text)}
    variables = sorted({letter for word in words if not word.strip("xyz") for letter in word})
    ring = sc.QQ if fractions else sc.ZZ
    ring = ring[variables] if variables else ring
    try:
        yield ring
    except sc.SymcoreError as error:
        if not isinstance(error, sc.LimitError | sc.PolicyError):
            error.add_note(f"The ring was {ring}; --ring chooses another.")
        raise


def _import_ring(target: str) -> sc.Ring:
    import pkgutil

    if os.getcwd() not in sys.path:
        sys.path.append(os.getcwd())  # last, so that no file here shadows an installed module
    try:
        found = pkgutil.resolve_name(target)
    except (ImportError, AttributeError) as error:
        raise sc.ArgumentError(f"cannot load the ring {target}: {error}") from None
    if isinstance(found, type) and issubclass(found, sc.Ring):
        try:
            found = found()
        except TypeError as error:
            raise sc.ArgumentError(f"cannot build the ring {target}: {error}") from None
    if not isinstance(found, sc.Ring):
        raise sc.ArgumentError(f"{target} is a {type(found).__name__}, and not a ring")
    return found
