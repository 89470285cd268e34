"""Writing a file without ever losing another."""

import os

import symcore as sc


def check_new_file(path: str) -> None:
    """Refuse a path that is taken or cannot be written, before any long work for it starts."""
    if os.path.lexists(path):
        raise sc.ArgumentError(f"{path} exists, and stays as it is: move it, or give another name")
    folder = os.path.dirname(path) or os.curdir
    if not (os.path.basename(path) and os.path.isdir(folder) and os.access(folder, os.W_OK)):
        raise sc.ArgumentError(f"cannot write {path!r}: its folder is missing or read-only")


def write_new_file(path: str, data: bytes, *, private: bool = False) -> None:
    """Create a file with all of the data, or leave none."""
    mode = 0o600 if private else 0o666
    with open(path, "xb", opener=lambda name, flags: os.open(name, flags, mode)) as file:
        try:
            file.write(data)
            file.flush()
        except BaseException:
            os.remove(path)
            raise
