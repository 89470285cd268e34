"""Matrices from CSV files, and to them."""

from pathlib import Path

import pytest

IDENTITY = "[[1, 0], [0, 1]]"


@pytest.mark.parametrize(
    "data",
    [
        b"1,2\n3,-4",
        b"1;2\r\n3;-4\r\n",
        b"1\t2\r3\t-4\r",
        b"  1   2\n  3  -4\n",
        b"1|2\n3|-4\n",
        b'"1", "2"\n"3", "-4"\n',
        b"sep=;\n1;2\n3;-4\n",
        b"\n,,\n1,2,\n,,\n3,-4,\n,,\n",
        b",,\n,1,2\n,3,-4\n",
        b"1,0;2,0\n3,0;-4,0\n",
        b"1.000000000000000000e+00 2.0\n3.0 -4.0\n",
        b"# a comment\nfirst,second\n1,2\n3,-4\n",
        b'My matrix,\n,\n"size, in m",x\n1,2\n3,-4\n',
        b",0,1\n0,1,2\n1,3,-4\n",  # pandas
        b",x,y\n0,1,2\n1,3,-4\n",
        b'"","V1","V2"\n"1",1,2\n"2",3,-4\n',  # R
        b"name,left,right\ntop,1,2\nbottom,3,-4\n",
        b"[[1, 2],\n [3, -4]]\n",
        "Größe;Höhe\n1;2\n3;-4\n".encode("cp1252"),
        "一\t二\r\n1\t2\r\n3\t−4\r\n".encode("utf-16"),
        "1,2\n3,-4\n".encode("utf-8-sig"),
    ],
)
def test_what_spreadsheets_save(symcore, data):
    Path("m.csv").write_bytes(data)
    assert symcore("eval", "matmul", "@m.csv", IDENTITY).text == "1,2\n3,-4"


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (b"1,2\n3\n", ["line 2", "entry 2", "empty"]),
        (b",2\n3,4\n", ["line 1", "entry 1", "empty"]),
        (b"#N/A,2\n3,4\n", ["line 1", "#N/A"]),
        (b"NaN,NaN\n3,4\n", ["line 1", "NaN"]),
        (b"1,2\noops,oops\n3,4\n", ["line 2", "oops"]),
        (b'"1,000",2\n3,4\n', ["thousands"]),
        (b"1,(2)\n3,4\n", ["line 1", "negative"]),
        (b"left,right\n,2\n,4\n", ["line 2", "entry 1", "empty"]),
        (b"t + 1,t\n3,4\n", ["line 1", "t + 1"]),
        (b"x,y\n1,2\n3,4\n", ["header", "1*x"]),
        (b"1e20,2\n3,4\n", ["lost digits"]),
        (b'1,"2\n3,4\n', ["no CSV"]),
        (b"left,right\n", ["no matrix"]),
        (b"", ["no matrix"]),
    ],
)
def test_no_data_is_guessed(symcore, data, words):
    symcore("eval", "rank", "-", stdin=data).assert_refused("standard input", *words)


def test_what_is_written_reads_back(symcore):
    inverse = symcore("eval", "inverse", "[[1, 2], [3, 4]]", "--ring", "QQ")
    assert inverse.text == "-2,1\n3/2,-1/2"
    assert symcore("eval", "inverse", "-", stdin=inverse.data).text == "1,2\n3,4"
    assert symcore("eval", "det", "-", stdin=b"x + 1,y\ny,x - 1\n").text == "x^2 - y^2 - 1"
    assert symcore("eval", "solve", "-", "[5, 6]", stdin=b"1,2\n0,2\n").text == "[-1, 3]"


def test_a_table_past_the_limits(symcore):
    data = b"1," * 999 + b"1\n" + b"1\n" * 1000
    symcore("eval", "rank", "-", "--limit", "bits=10^7", stdin=data).assert_refused("limit")
