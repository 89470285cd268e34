"""What several test files need."""

import os
import subprocess
import sys
import textwrap
import types
from contextlib import contextmanager
from pathlib import Path

import pytest

import symcore as sc

ROOT = Path(__file__).parent.parent


def run_python(code, **environment):
    """Run code in a new interpreter, with `sc` imported, and return what it prints."""
    script = "import symcore as sc\n" + textwrap.dedent(code)
    done = subprocess.run(
        [sys.executable, "-c", script],
        env=os.environ | environment,
        cwd=ROOT,
        capture_output=True,
        text=True,
        timeout=200,
        check=False,
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout.strip()


def plugins_without(*names):
    """Return a value for SYMCORE_PLUGINS."""
    return ",".join(each.name for each in sc.plugins() if each.name not in names)


@contextmanager
def refuses(error, *words):
    """Expect a `SymcoreError` of this kind, with all these words in its message."""
    with pytest.raises(error) as caught:
        yield caught
    assert isinstance(caught.value, sc.SymcoreError)
    assert [word for word in words if word not in str(caught.value)] == [], str(caught.value)


def plugin(**hooks):
    """Make a plugin whose hooks, named without `symcore_`, return these values."""

    def hook(result):
        return sc.hookimpl(lambda: result)

    return types.SimpleNamespace(**{f"symcore_{name}": hook(v) for name, v in hooks.items()})


@contextmanager
def registered(plugin, name=None):
    """Have a plugin for a `with` block."""
    name = sc.register(plugin, name)
    try:
        yield
    finally:
        sc.unregister(name)
