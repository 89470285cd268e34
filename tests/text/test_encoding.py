"""Files in a legacy code page."""

import pytest

import symcore as sc
from tests.support import ROOT, refuses

REMARK = "# für Müller\r\n".encode("cp1252")


def test_a_policy_file_with_comments(tmp_path):
    (tmp_path / "policy.toml").write_bytes(REMARK + b'disable = ["toom"] ' + REMARK)
    assert sc.Policy.load(tmp_path / "policy.toml") == sc.policy(disable=["toom"])


def test_shares_with_a_comment():
    shares = (ROOT / "tests/formats/shares-1.txt").read_bytes().split(b"\n\n")[0]
    assert sc.shamir.combine(REMARK + shares) == sc.shamir.combine(shares)


@pytest.mark.parametrize("line", [b"x\xb2", b'ring = "#\xe9"', b"\xe9 # a comment"])
@pytest.mark.parametrize("end", [b"\n", b"\r", b"\r\n"])
def test_outside_a_comment_it_is_refused(line, end):
    data = b"# \xe9" + end + line
    with refuses(sc.ParseError, "line 2", "code page", "UTF-8") as caught:
        sc.decode_text(data)
    assert caught.value.position > 2
    assert data[caught.value.position] > 127
    assert sc.decode_text(data, strict=False).count("\ufffd") == 2
