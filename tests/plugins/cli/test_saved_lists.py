"""Lists of coefficients as spreadsheets and other programs save them."""

import pytest

PRINTED = "30*x^2 - 2*x + 4000"
COLUMN = "4000\n-2\n30\n"


@pytest.fixture
def read(symcore):
    def run(data, ring=None):
        options = ("--ring", ring) if ring else ()
        return symcore("eval", *options, stdin=data.encode() if isinstance(data, str) else data)

    return run


@pytest.mark.parametrize(
    "header",
    [
        "x",
        "f(x)",
        '"Coefficient"',
        "coefficient,",
        "coefficients mod 7",
        "Exported 2024-01-02\nvalue",
        'Results\n""\nvalue',
        "Polynomial 1\n",
        "sep=;\nvalue",
        "Коэффициент",
        "系数",
    ],
)
def test_a_header_above_a_column(read, header):
    assert read(f"{header}\n{COLUMN}").text == PRINTED


@pytest.mark.parametrize(
    ("text", "printed"),
    [
        ("c0,c1,c2\n4000,-2,30", PRINTED),
        ("My polynomial;;\n;;\na;b;c\n4000;-2;30", PRINTED),
        ("f\n[4000, -2, 30]", PRINTED),
        ("c0,c1\n1,5", "5*x + 1"),
        ("value\n-1\n-2", "-2*x - 1"),
        ("x\n-1\n2", "2*x - 1"),
        ("value\n5", "5"),
    ],
)
def test_a_header_above_other_shapes(read, text, printed):
    assert read(text).text == printed


@pytest.mark.parametrize(
    ("text", "ring", "printed"),
    [
        ("x\n+1", None, "x + 1"),
        ("x\n-1\n-2", None, "x - 3"),
        ("x\n-1\n+x", None, "2*x - 1"),
        ("x^\n2", None, "x^2"),
        ("x ×\n2\n+3", None, "2*x + 3"),
        ("gcd(4, 6)\n+1\n+2", None, "5"),
        ("lcm(x,\n1\n)", None, "x"),
        ("[2*2,\n1,\n2]", None, "2*x^2 + x + 4"),
        ("x\n* [1, 2, 3]", None, "3*x^3 + 2*x^2 + x"),
        ("theta\n-1\n-2", "ZZ[theta]", "theta - 3"),
        ("[2e+1, 3]", "ZZ[e][x]", "3*x + 2*e + 1"),
    ],
)
def test_an_expression_is_no_header(read, text, ring, printed):
    assert read(text, ring).text == printed


@pytest.mark.parametrize(
    "entry",
    [
        *("#N/A", "#DIV/0!", "inf", "-inf", "NaN", "n/a", "NULL", "1O", "O", "l2", "ff", "$5", "?"),
        *("½", "2x", "x^2 + 1", "t + 1", "sqrt(2)", "about 4000", "12 apples", "a0 = 5", "f,1,2"),
    ],
)
@pytest.mark.parametrize("above", ["", "coefficient\n"])
def test_an_entry_is_no_header(read, above, entry):
    read(f"{above}{entry}\n{COLUMN}").assert_refused("line ")


@pytest.mark.parametrize(
    ("text", "ring", "words"),
    [
        ("a\n1\n0", "GF(4)[x]", ["'a'", "coefficient"]),
        ("i\n1\n0", "ZZ[i][x]", ["'i'", "coefficient"]),
        ("t\n+1", "ZZ[x]", ["unknown name 't'"]),
        ("½\n1\n0", "GF(2)[x]", ["line 1"]),
        ("value\npending\n1\n2", None, ["line 2"]),
        ("about 40\n\n1\n\n2", None, ["line 1"]),
        ('value\n"4,000"\n2', None, ["'4,000'", "thousands"]),
        ('value\n""\n1\n2', None, ["empty"]),
        ("value\n1\n#N/A\n2", None, ["line 3", "#N/A"]),
        ("c0,c1,c2\n1,nan,2", None, ["line 2", "'nan'"]),
        ("c0,c1,c2\n1,2,", None, ["empty"]),
        ("c2,c1,c0\n1,2,3", None, ["counts down"]),
        ("x^2,x,1\n1,2,3", None, ["line 1"]),
        ("value\n1,5", None, ["ambiguous"]),
        ("degree;value\n0;1\n1;2", None, ["table"]),
    ],
)
def test_what_a_header_leaves_in_doubt_is_refused(read, text, ring, words):
    read(text, ring).assert_refused(*words)


@pytest.mark.parametrize(
    "text",
    [
        "4000.0\n-2.0\n30.\n0.0",
        "[4000.00, -2, 30]",
        "4.000E+03\n-2.00E+00\n3.0E+01\n0.00E+00",
        "4.000000000000000000e+03 -2.000000000000000000e+00 3.000000000000000000e+01",
        "4000.000\n-2.000\n30.000",
        "value\n0xFA0\n-0b10\n0o36",
    ],
)
def test_whole_numbers_in_other_notations(read, text):
    assert read(text).text == PRINTED


def test_one_number_alone(read, symcore):
    assert read("4000.0\n", "GF(7)").text == "3"
    assert symcore("eval", "divrem", "0x11", "0b101").text == "(3, 2)"  # 0x has no variable x


@pytest.mark.parametrize(
    ("number", "words"),
    [
        ("4.00E+03", ["lost digits", "last digits"]),
        ("1e3", ["lost digits"]),
        ("1.23457E+11", ["lost digits"]),
        ("9007199254740992.0", ["lost digits", "15"]),
        ("1e999999999", ["lost digits"]),
        ("4.000", ["thousands", "4000"]),
        ("4,00E+03", ["ambiguous"]),
        ("4000.5", ["8001/2"]),
        ("5.0E-02", ["1/20"]),
    ],
)
def test_a_number_that_is_not_certain_is_refused(read, number, words):
    read(f"1\n{number}\n").assert_refused(*words)


def test_floats_stay_floats_in_an_inexact_ring(read):
    assert read("value\n4.00E+03\n1.500", "RR[x]").text == "1.5*x + 4000.0"
    read("4,00E+03", "RR[x]").assert_refused("ambiguous")


@pytest.mark.parametrize(
    ("line", "encoding"),
    [("Größe", "cp1252"), ("Größe", "cp850"), ("# Коэффициенты", "cp1251"), ("# 係数", "cp932")],
)
def test_a_code_page_in_a_line_that_is_skipped(read, line, encoding):
    assert read(f"{line}\n{COLUMN}".encode(encoding)).text == PRINTED


@pytest.mark.parametrize(
    ("text", "encoding"),
    [("–5\n1\n2", "cp1252"), ("１２\n1\n2", "cp932"), ("value\n1\n–5", "cp1252"), ("x²", "cp850")],
)
def test_a_code_page_that_may_hold_data_is_named(read, text, encoding):
    read(text.encode(encoding)).assert_refused("line ", "code page")
