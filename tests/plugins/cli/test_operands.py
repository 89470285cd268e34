"""Operands from files and standard input."""

from pathlib import Path

import pytest

PRINTED = "30*x^2 - 2*x + 1"


@pytest.mark.parametrize("arguments", [(), ("-",), ("--ring", "ZZ[x]"), ("mul", "1", "-")])
def test_standard_input(symcore, arguments):
    assert symcore("eval", *arguments, stdin=b"1 - 2x + 30x^2\n").text == PRINTED


def test_a_file_beside_standard_input(symcore):
    Path("f.txt").write_text("x^2 - 1")
    assert symcore("eval", "gcd", "@f.txt", "-", stdin=b"1 2 1").text == "x + 1"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be"])
@pytest.mark.parametrize("text", ["30x^2 - 2x\n+ 1\n", "1\n-2\n30\n", "1, -2, 30\n"])
def test_a_file_from_any_editor_means_the_same(symcore, encoding, text):
    saved = "\r\n" + text.replace(" ", "\u00a0").replace("\n", " \r\n\r\n")
    Path("f.txt").write_bytes(saved.encode(encoding))
    assert symcore("eval", "@f.txt").text == PRINTED


@pytest.mark.parametrize(
    "text",
    [
        "1,-2,30",
        "1;-2;30;",
        "1\t-2\t30",
        "1 -2 30",
        "[1, -2, 30]",
        "[ 1 -2\n 30]",
        '"1","-2","30"',
        "1, −2,\n30, 0",
        "+1\n-4/2\n030",
        "１\n–２\n３０",
        '# saved on Monday\n1\n-2\n30\n""\n',
        "\t1\n\t-2\n\t30",
    ],
)
def test_lists_of_coefficients(symcore, text):
    assert symcore("eval", stdin=text.encode()).text == PRINTED


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (b"1,5", ["'1,5' is ambiguous", "[1, 5]"]),
        (b"1,234,567", ["ambiguous"]),
        (b"1 000", ["ambiguous"]),
        (b"1,5\n2,5\n", ["'1,5' is ambiguous"]),
        (b"1,5; 2", ["ambiguous"]),
        (b"1 -2", ["a sum or a list"]),
        (b"1, 2, 3\n4, 5, 6", ["a row of a table"]),
        (b"1,,3", ["empty"]),
        (b'""\n-2\n30', ["empty"]),
        (b'""\n-2', ["empty"]),
        (b'1 "" 30', ["empty"]),
        (b"1;\n;\n30;", ["empty"]),
        (b"\t-2\t30", ["empty"]),
        (b"1\n#N/A\n30", ["line 2", "'#'"]),
        (b"1\n0.5", ["'1/2'"]),
        (b"x + 1\nx + 2\n", ["line 2", "between two lines"]),
        (b" \n", ["empty"]),
        ("x²".encode("cp1252"), ["f.txt", "line 1", "byte 1", "code page", "UTF-8"]),
    ],
)
def test_what_is_ambiguous_is_refused(symcore, data, words):
    Path("f.txt").write_bytes(data)
    symcore("eval", "@f.txt").assert_refused(*words)


def test_sources_that_cannot_be_read(symcore):
    symcore("eval", "@absent.txt").assert_refused("absent.txt: No such file")
    symcore("eval", "@.").assert_refused("directory")
    symcore("eval", "mul", "-", "-").assert_refused("only one operand")
