"""The ring that a command works in."""

import os
import re
import sys
import unicodedata
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import symcore as sc

_REFERENCE = re.compile(r"(?P<target>[\w.]+:[\w.]+)(?:\[(?P<names>[^][]+)\])?")
_HEXADECIMAL = re.compile(r"\b0[xX](?:_?[0-9a-fA-F])+")
_DIVISION = re.compile(r"[/÷∕⁄]|(?:\^|\*\*)[\s({]*[-−]")


def read_ring(name: str) -> Any:
    """Return the ring with a name, or the one at `module:attribute`, perhaps followed by `[x]`."""
    if not (reference := _REFERENCE.fullmatch(name.strip())):
        return sc.ring(name)
    ring = _import_ring(reference["target"])
    return ring[reference["names"]] if reference["names"] else ring


@contextmanager
def ring_for(
    name: str | None, texts: Sequence[str], operation: str = "", *, euclidean: bool = False
) -> Iterator[Any]:
    """Give the named ring, or else the default for the texts, which any error then mentions."""
    if name is not None:
        yield read_ring(name)
        return
    ring = _default_ring(" ".join([operation, *texts]), euclidean)
    try:
        yield ring
    except sc.SymcoreError as error:
        if not isinstance(error, sc.LimitError | sc.PolicyError):
            error.add_note(f"The ring was {ring}; --ring chooses another.")
        raise


def _default_ring(text: str, euclidean: bool) -> Any:
    plain = unicodedata.normalize("NFKC", text)
    words = set(re.findall(r"[A-Za-z_]+", _HEXADECIMAL.sub("0", plain)))
    variables = sorted({letter for word in words if not word.strip("xyz") for letter in word})
    called = [each for name, each in sc.operations().items() if name in words]
    kinds = [kind for each in called for kind in each.arguments]
    if "[" in plain and not any(kind == "elements" or callable(kind) for kind in kinds):
        variables = variables or ["x"]  # the list is one of coefficients
    if any(each.arguments[0] == "ring" and not sc.can_compute(each.name, sc.ZZ) for each in called):
        variables = variables or ["x"]  # the result is a polynomial
    # Only plain arithmetic means the same in QQ as in ZZ: there gcd(4, 6) is 1, and 7 % 2 is 0.
    is_plain = all(map(callable, (each.arguments[0] for each in called)))  # or it is on matrices
    divides = is_plain and "%" not in plain and (_DIVISION.search(plain) or "⁻" in text)
    ring = sc.QQ if divides or (euclidean and variables) else sc.ZZ
    return ring[variables] if variables else ring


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
        raise sc.ArgumentError(f"{target} is no ring, but of type {type(found).__name__}")
    return found
