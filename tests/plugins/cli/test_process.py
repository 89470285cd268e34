"""The command as a real process: pipes, signals, memory and the environment."""

import os
import signal
import subprocess
import sys
import sysconfig
from pathlib import Path

import pytest

SYMCORE = str(Path(sysconfig.get_path("scripts"), "symcore"))
PIPES = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)

linux_only = pytest.mark.skipif(sys.platform != "linux", reason="needs a cap on memory")


def run(*arguments, stdin="", kilobytes=None, **environment):
    cap = ["sh", "-c", f'ulimit -v {kilobytes}; exec "$0" "$@"'] if kilobytes else []
    done = subprocess.run(
        [*cap, SYMCORE, *arguments],
        input=stdin,
        env=os.environ | environment,
        capture_output=True,
        text=True,
        timeout=100,
        check=False,
    )
    return done.returncode, done.stdout, done.stderr


def test_the_main_job():
    outcome = run("eval", "(3x^2+2x+1)(6x^2+5x+4)", "--ring", "GF(7)[x]")
    assert outcome == (0, "4*x^4 + 6*x^3 + 6*x + 4\n", "")


def test_a_missing_plugin_is_named():
    status, _, errors = run("steps", "4", "6", SYMCORE_PLUGINS="integers")
    assert (status, len(errors.splitlines())) == (1, 1)
    assert "SYMCORE_PLUGINS" in errors


@linux_only
@pytest.mark.parametrize(
    ("text", "ring"),
    [
        ("9^9^9^9", "ZZ"),
        ("(x+1)^(10^9)", "ZZ[x]"),
        ("(x+y+z)^(10^6)", "ZZ[x,y,z]"),
        ("1", "GF(2^(10^9))"),
        pytest.param("(" * 10**5 + "1" + ")" * 10**5, "ZZ", id="brackets"),
    ],
)
def test_absurd_input_is_refused_within_a_gigabyte(text, ring):
    status, _, errors = run("eval", "-", "--ring", ring, stdin=text, kilobytes=10**6)
    assert status == 1
    assert errors.startswith("symcore: error: past the limit on")


@linux_only
def test_running_out_of_memory_is_an_error_like_any_other():
    outcome = run("eval", "x^(6*10^7) + 1", kilobytes=400_000)
    assert outcome == (1, "", "symcore: error: out of memory\n")


def test_a_reader_that_leaves_early_causes_no_message():
    with subprocess.Popen([SYMCORE, "eval", "10^(10^6)"], **PIPES) as process:
        assert process.stdout.read(3) == b"100"
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 141)


@pytest.mark.parametrize(
    ("arguments", "status", "errors"),
    [
        (["eval"], -signal.SIGINT, b""),
        (["eval", "-"], -signal.SIGINT, b""),
        (["shamir", "combine"], 130, b"symcore: error: interrupted\n"),
    ],
)
def test_ctrl_c_leaves_no_traceback(arguments, status, errors):
    # A shell that runs the tests in the background makes them ignore the signal.
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with subprocess.Popen([SYMCORE, *arguments], **PIPES) as process:
            process.stdin.write(b" " * 2**21)  # more than a pipe holds, so the command has begun
            process.stdin.flush()
            process.send_signal(signal.SIGINT)
            assert (process.communicate()[1], process.returncode) == (errors, status)
    finally:
        signal.signal(signal.SIGINT, previous)
