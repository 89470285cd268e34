"""The examples in the README, the manual and examples/ run, and print what they show."""

import doctest
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support import ROOT, run_python

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
FLAGS = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE


def blocks(page, language):
    text = page.read_text(encoding="utf-8")
    return re.findall(rf"^```{language}\n(.*?)^```", text, re.MULTILINE | re.DOTALL)


def pages_with(language):
    return [pytest.param(page, id=page.stem) for page in PAGES if blocks(page, language)]


@pytest.mark.parametrize("page", pages_with("pycon"))
def test_python_examples(page, tmp_path):
    """A page has a process of its own, and its `python` blocks run before its `pycon` ones."""
    (tmp_path / "definitions").write_text("\n".join(blocks(page, "python")), encoding="utf-8")
    (tmp_path / "examples").write_text("\n".join(blocks(page, "pycon")), encoding="utf-8")
    run_python(f"""
        import doctest, os
        del sc
        os.chdir({str(tmp_path)!r})
        exec(open("definitions", encoding="utf-8").read())
        failed, tried = doctest.testfile(
            "examples", False, globs=globals(), optionflags={FLAGS}, encoding="utf-8"
        )
        assert tried and not failed
    """)


@pytest.mark.parametrize("page", pages_with("console"))
def test_shell_examples(page, tmp_path):
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    for block in blocks(page, "console"):
        for example in re.split(r"^\$ ", block, flags=re.MULTILINE)[1:]:
            command, expected = re.split(r"(?<!\\)\n", example, maxsplit=1)
            done = subprocess.run(
                ["bash", "-c", command],
                cwd=tmp_path,
                env=os.environ | {"PATH": path, "COLUMNS": "100"},
                stdin=subprocess.DEVNULL,
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                encoding="utf-8",
                check=False,
            )
            matches = doctest.OutputChecker().check_output(expected, done.stdout, FLAGS)
            assert matches, f"$ {command}\n{done.stdout}"


@pytest.mark.parametrize("script", sorted((ROOT / "examples").glob("*.py")), ids=lambda s: s.stem)
def test_example_scripts(script, tmp_path):
    done = subprocess.run(
        [sys.executable, script], cwd=tmp_path, capture_output=True, text=True, check=False
    )
    assert done.returncode == 0, done.stdout + done.stderr
    assert done.stdout.strip()
