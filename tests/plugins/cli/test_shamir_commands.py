"""The commands `shamir split` and `shamir combine`."""

from pathlib import Path

import pytest

import symcore as sc

SECRET = b"\x00\xffhunter2\r\n"
SPLIT = ("shamir", "split", "--threshold", "2", "--shares", "3")


@pytest.mark.parametrize("options", [(), ("--field", "GF(2^8)")])
def test_a_pipe_gives_back_the_very_bytes(symcore, options):
    lines = symcore(*SPLIT, *options, stdin=SECRET).text.splitlines()
    assert len(lines) == 3
    assert symcore("shamir", "combine", stdin="\n".join(lines[1:]).encode()) == (0, SECRET, "")


def test_files_in_and_a_private_file_out(symcore):
    Path("secret").write_bytes(SECRET)
    first, _, third = symcore(*SPLIT, "secret").text.splitlines()
    Path("a").write_bytes(f"{first}\r\n".encode("utf-16"))
    Path("b").write_bytes(f"\n{third}\u00a0".encode("utf-8-sig"))
    assert symcore("shamir", "combine", "a", "b", "--output", "out").text == ""
    assert (Path("out").read_bytes(), Path("out").stat().st_mode & 0o077) == (SECRET, 0)
    symcore("shamir", "combine", "a", "b", "--output", "a").assert_refused("a exists")
    symcore("shamir", "combine", "a", "--output", "new").assert_refused("2 needed, 1 given")
    assert not Path("new").exists()


def test_an_integer_is_printed_in_decimal(symcore):
    (share,) = sc.shamir.split(-42, threshold=1, shares=1)
    assert symcore("shamir", "combine", stdin=str(share).encode()).text == "-42"


def test_a_damaged_share_is_found_by_file_and_line(symcore):
    Path("shares").write_text(symcore(*SPLIT, stdin=SECRET).text[:-1])
    symcore("shamir", "combine", "shares").assert_refused("shares: line 3", "checksum")


@pytest.mark.parametrize(
    ("arguments", "status"),
    [
        ((*SPLIT, "hunter2"), 1),
        ((*SPLIT, "my", "hunter2"), 2),
        ((*SPLIT, "--field", "GF(7)"), 1),
        (("shamir", "combine"), 1),
        (("shamir", "combine", "symcore-share:1:hunter2"), 1),
    ],
)
def test_no_error_echoes_a_secret(symcore, arguments, status):
    outcome = symcore(*arguments, stdin=b"hunter2")
    outcome.assert_refused(status=status)
    assert "hunter2" not in outcome.errors
