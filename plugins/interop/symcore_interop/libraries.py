"""Recognising a library's objects, and importing it when one is asked for."""

import importlib
from typing import Any

import symcore as sc


class MissingLibraryError(sc.SymcoreError, ImportError):
    """A conversion needs a library that cannot be imported."""


def load(module: str, distribution: str | None = None) -> Any:
    """Import a library. `distribution` is its name for pip, if that differs."""
    try:
        return importlib.import_module(module)
    except ImportError as error:
        name = distribution or module
        raise MissingLibraryError(
            f"this conversion needs {name}, which cannot be imported ({error}): pip install {name}"
        ) from error


def class_names(kind: type, library: str) -> list[str]:
    """Name the classes of a library among a class and its bases, the nearest first."""
    return [c.__name__ for c in kind.__mro__ if c.__module__.partition(".")[0] == library]


def cannot_hold(library: str, ring: sc.Ring, reason: str) -> sc.CoercionError:
    """Build the error for a ring that a library has no type for."""
    return sc.CoercionError(f"{library} cannot hold an element of {ring}: {reason}")
