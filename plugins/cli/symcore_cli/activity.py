"""A line on the terminal that tells what long work is doing."""

import os
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from types import FrameType

import symcore as sc

_QUIET_SECONDS = 1.0
_REFRESH_SECONDS = 0.2
_CLEAR_LINE = "\r\x1b[K"


@contextmanager
def showing_activity() -> Iterator[None]:
    """Show the time and the running algorithms after a second, if standard error is a terminal.

    Another thread looks at the stack, so the work itself pays nothing.
    """
    if not (sys.stderr and sys.stderr.isatty()) or os.environ.get("TERM") == "dumb":
        yield
        return
    finished = threading.Event()
    watcher = threading.Thread(target=_watch, args=(threading.get_ident(), finished), daemon=True)
    with suppress(RuntimeError):  # no room for a thread
        watcher.start()
    try:
        yield
    finally:
        finished.set()
        if watcher.is_alive():
            watcher.join()


def _watch(worker: int, finished: threading.Event) -> None:
    start = time.monotonic()
    if finished.wait(_QUIET_SECONDS):
        return
    names = _names_by_code()
    with suppress(OSError):
        while not finished.is_set():
            steps = _steps(sys._current_frames().get(worker), names)
            line = f"{time.monotonic() - start:.0f} s  {' > '.join(steps) or 'working'}"
            width = os.get_terminal_size(sys.stderr.fileno()).columns or 80
            print(_CLEAR_LINE, line[: width - 1], sep="", end="\r", file=sys.stderr, flush=True)
            finished.wait(_REFRESH_SECONDS)
        print(_CLEAR_LINE, end="", file=sys.stderr, flush=True)


def _names_by_code() -> dict[object, str]:
    """Name the algorithms' code, but for what several share, such as a decorator's."""
    names: dict[object, str] = {}
    for _, each in sc.registered_algorithms():
        if code := getattr(getattr(each.run, "__wrapped__", each.run), "__code__", None):
            name = f"{each.operation}:{each.name}"
            names[code] = name if names.get(code, name) == name else ""
    return names


def _steps(frame: FrameType | None, names: dict[object, str]) -> list[str]:
    """List the algorithms on a stack, the outermost first."""
    found = []
    while frame:
        found.append(names.get(frame.f_code))
        frame = frame.f_back
    return list(dict.fromkeys(filter(None, reversed(found))))
