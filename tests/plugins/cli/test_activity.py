"""What long work shows while it runs."""

import io
import os
import select
import sys

import pytest

import symcore as sc
from symcore_cli import activity

pty = pytest.importorskip("pty")


@pytest.fixture(autouse=True)
def _at_once(monkeypatch):
    monkeypatch.setattr(activity, "_QUIET_SECONDS", 0)
    monkeypatch.setenv("TERM", "xterm")


def test_a_terminal_sees_the_running_algorithm_and_then_a_clear_line(monkeypatch):
    screen, device = pty.openpty()
    seen = bytearray()

    def wait_to_be_seen(ring, a, b):
        while b"mul:patient" not in seen and select.select([screen], [], [], 60)[0]:
            seen.extend(os.read(screen, 1000))
        return ring.mul_digits(a, b)

    name = sc.register(sc.Algorithm("mul", "patient", sc.PolynomialRing, wait_to_be_seen))
    try:
        with open(device, "w") as terminal:
            monkeypatch.setattr(sys, "stderr", terminal)
            x = sc.GF(7)["x"].gen
            with activity.showing_activity():
                sc.mul(x, x, algorithm="patient")
            while not seen.endswith(b"\x1b[K") and select.select([screen], [], [], 60)[0]:
                seen.extend(os.read(screen, 1000))
    finally:
        sc.unregister(name)
        os.close(screen)
    assert b" s  mul:patient" in seen
    assert seen.endswith(b"\r\x1b[K")


def test_a_pipe_stays_quiet(monkeypatch):
    monkeypatch.setattr(sys, "stderr", io.StringIO())
    monkeypatch.setattr(activity, "_watch", lambda *_: print("seen", file=sys.stderr))
    with activity.showing_activity():
        pass
    assert sys.stderr.getvalue() == ""
