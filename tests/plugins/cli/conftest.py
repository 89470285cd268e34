"""Running the command in this process."""

import io
import sys
from typing import NamedTuple

import pytest


class Outcome(NamedTuple):
    status: int
    data: bytes
    errors: str

    @property
    def text(self):
        """What a command printed, if it succeeded."""
        assert self.status == 0, self.errors
        return self.data.decode().removesuffix("\n")

    def assert_refused(self, *words, status=1):
        assert (self.status, self.data) == (status, b"")
        assert self.errors.startswith("symcore: error: ")
        assert len(self.errors.splitlines()) <= 2
        assert ".py, line" not in self.errors, "an error that nothing foresaw"
        assert [word for word in words if word not in self.errors] == [], self.errors


@pytest.fixture
def symcore(capsysbinary, monkeypatch, tmp_path):
    """Give `symcore(*arguments, stdin=b"")`, which runs in an empty folder."""
    from symcore_cli.main import main  # no sooner, or typeguard could not instrument the engine

    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(sys, "path", list(sys.path))

    def run(*arguments, stdin=b""):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin)))
        status = main(arguments)
        printed = capsysbinary.readouterr()
        return Outcome(status, printed.out, printed.err.decode())

    return run
