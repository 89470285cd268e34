"""A share as a line of text."""

import zlib

import pytest

import symcore as sc
from tests.support import ROOT, refuses

combine = sc.shamir.combine
STORED = {
    block.split()[1]: block.splitlines()[1:]
    for block in (ROOT / "tests/formats/shares-1.txt").read_text().split("\n\n")
}


def line(index, values, *, threshold=2, kind="index", field="GF(101)", version=1):
    """Write a share as the manual describes it."""
    body = f"symcore-share:{version}:{'ab' * 8}:{threshold}:{index}:{kind}:{field}:{values}"
    return f"{body}:{zlib.crc32(body.encode()):08x}"


FIRST, SECOND, THIRD = (line(x, f"{(42 + 50 * x) % 101:02x}") for x in (1, 2, 3))


@pytest.mark.parametrize(
    ("kind", "secret"),
    [
        ("bytes", b"\x00\x00open sesame"),
        ("integer", -(10**30)),
        ("index", 42),
        ("element", sc.GF(2**8)("a^7 + a + 1")),
    ],
)
def test_the_stored_sample_opens_and_is_written_back(kind, secret):
    lines = STORED[kind]
    assert combine(lines) == combine(lines[1:]) == secret
    assert list(map(str, sc.shamir.read_shares(lines))) == lines


def test_shares_written_from_the_manual():
    assert combine([THIRD, FIRST]) == combine([FIRST, SECOND, THIRD]) == 42
    alone = {"threshold": 1, "field": "GF(65537)"}
    assert combine(line(1, "006869" + "002180", kind="bytes", **alone)) == b"hi!"
    minus_five = "000100" + "000000" * 15 + "000580"
    assert combine(line(1, minus_five, kind="integer", **alone)) == -5


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
@pytest.mark.parametrize("gap", ["\n", "\r\n", "\r", " \u00a0\r\n\r\n\t", "\n# a note\n"])
def test_a_file_from_any_editor_means_the_same(encoding, gap):
    assert combine((FIRST + gap + SECOND + gap).encode(encoding)) == 42


def test_spaces_may_group_the_characters():
    grouped = " ".join(FIRST[i : i + 4] for i in range(0, len(FIRST), 4))
    assert combine([grouped, SECOND]) == 42


def test_every_slip_of_one_character_is_noticed():
    for i, character in enumerate(FIRST):
        before, after = FIRST[:i], FIRST[i + 1 :]
        swapped = before + after[:1] + character + after[1:]
        slips = {before + typed + after for typed in ("", "0", "7", "f", ":", character * 2)}
        for slip in (slips | {swapped}) - {FIRST}:
            with refuses(sc.ParseError, "entry 2"):
                combine([SECOND, slip])


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        ([FIRST, SECOND[:-3]], ["line 2", "damaged", "checksum"]),
        ([FIRST, line(2, "29", version=2)], ["format 2", "later release"]),
        ([FIRST, line(0, "2a")], ["index 0 is 0"]),
        ([FIRST, line(101, "2a")], ["index 101 is 0"]),
        ([FIRST, line(103, "29")], ["index 103"]),
        ([FIRST, line(2, "65")], ["do not fit"]),
        ([FIRST, line(2, "2929")], ["do not fit"]),
        ([FIRST, line(2, "")], ["do not fit"]),
        ([FIRST, line(2, "29", kind="text")], ["damaged"]),
        ([FIRST, line(2, "29", threshold=0)], ["damaged"]),
        ([FIRST, line(2, "29", threshold=1)], ["inconsistent", "threshold"]),
        ([FIRST, line(2, "29", field="GF(103)")], ["different split", "GF(103)"]),
        ([FIRST, line(1, "00")], ["repeated", "different values"]),
        ([FIRST, SECOND, line(3, "00")], ["inconsistent", "share 3"]),
        ([line(1, "00", field="Zmod(101)")], ["Zmod(101)", "finite field"]),
        ([line(1, "00", field="GF(100)")], ["GF(100)", "cannot be built"]),
        ([line(1, "00", field="GF(2^16000)")], ["too large", "`field`"]),
        ([line(1, "00", field="GF(9^9^9^9)")], ["too large"]),
        ([line(1, "0041", threshold=1, kind="bytes", field="GF(257)")], ["no well-formed"]),
        ([line(1, "01000080", threshold=1, kind="bytes", field="GF(257)")], ["no well-formed"]),
        ([line(1, "00050080", threshold=1, kind="integer", field="GF(257)")], ["no well-formed"]),
    ],
)
def test_a_wrong_share_is_refused_with_the_cause(lines, words):
    with refuses(ValueError, *words):
        combine("\n".join(lines))


def test_a_secret_given_in_place_of_a_share_is_not_echoed():
    with refuses(sc.ParseError, "no share") as caught:
        combine("hunter2")
    assert "hunter2" not in str(caught.value)


def test_a_field_too_large_to_build_unasked_can_be_given():
    field = sc.GF(2**521)
    lines = list(map(str, sc.shamir.split(b"abc", threshold=2, shares=2, field=field)))
    with refuses(ValueError, "too large"):
        combine(lines)
    assert combine(lines, field=field) == b"abc"
