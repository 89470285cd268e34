"""Ctrl-C in commands that have nothing to clean up."""

import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def ends_at_once() -> Iterator[None]:
    """Let Ctrl-C end the process. Python's own handler would wait for a call into GMP to return."""
    in_charge = (
        threading.current_thread() is threading.main_thread()
        and signal.getsignal(signal.SIGINT) is signal.default_int_handler
    )
    try:
        if in_charge:
            signal.signal(signal.SIGINT, signal.SIG_DFL)
        yield
    finally:
        if in_charge:
            signal.signal(signal.SIGINT, signal.default_int_handler)
