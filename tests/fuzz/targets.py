"""What has to hold for any text: the outcome is a right value, or a `SymcoreError`."""

import ast
import operator
import re
import tomllib
import zlib
from contextlib import contextmanager, suppress
from fractions import Fraction

import symcore as sc
from symcore_cli.coefficient_lists import bracket_list
from symcore_cli.tables import saved_table

# Low limits keep each run short, so that a slow one is a finding.
LIMITS = {
    "degree": 300,
    "terms": 300,
    "digits": 300,
    "exponent_digits": 30,
    "bits": 2**15,
    "modulus_bits": 200,
    "roots": 300,
    "steps": 10**4,
    "candidates": 300,
}
_NAMES = "ZZ QQ[x] Z12[x] GF(9)[x] ZZ[x,y] ZZ[i][x] QQ(√2) QQ(x) CC[x] RR[e] ZZ[x]/(x^2) QQ[[x;4]]"
_RINGS = list(map(sc.ring, _NAMES.split()))
_POINT = Fraction(1009, 7)
_OPERATORS = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
    ast.USub: operator.neg,
    ast.UAdd: operator.pos,
}


@contextmanager
def _has_to_work():
    try:
        with sc.limits(digits=10**6, bits=2**30, degree=10**6, terms=10**6, modulus_bits=10**4):
            yield
    except sc.SymcoreError as error:
        raise AssertionError(error) from error


def _by_python(node):
    """Evaluate at a point, with the precedence that Python's own parser gave."""
    if isinstance(node, ast.Constant | ast.Name):
        return Fraction(node.value) if isinstance(node, ast.Constant) else _POINT
    parts = [node.operand] if isinstance(node, ast.UnaryOp) else [node.left, node.right]
    values = list(map(_by_python, parts))
    if isinstance(node.op, ast.Pow):  # 0*x^1000000 is quick for us, but not here
        sc.check_limit("degree", abs(values[1].numerator))
    return _OPERATORS[type(node.op)](*values)


def expression(text):
    for ring in _RINGS:
        with suppress(sc.SymcoreError):
            element = ring(text)
            with _has_to_work():
                overflowed = re.search("inf|nan", str(element))  # as floats do
                assert overflowed or ring(str(element)) == element
                assert element._repr_latex_()
    value = sc.QQ["x"](text)
    if re.fullmatch(r"[-+*/^()0-9x ]+", text) and not re.search("0x[0-9]", text):  # hexadecimal
        explicit = re.sub(r"(?<=[0-9x)])(?= *[x(])", "*", text).replace("^", "**")
        tree = ast.parse(re.sub(r"\b0+(?=[0-9])", "", explicit).strip(), mode="eval")
        expected = _by_python(tree.body)
        with _has_to_work():
            assert value(_POINT) == expected


def calculation(text):
    for ring in _RINGS:
        with suppress(sc.SymcoreError):
            sc.calculate(text, ring)


def coefficients(text):
    text = sc.decode_text(text.encode(errors="surrogateescape"))
    if (listed := bracket_list(text)) != text and re.fullmatch(r'[-0-9,;"\s]+', text):
        numbers = re.findall(r"-?[0-9]+", text.replace('"', ""))
        assert sc.ZZ["x"](listed) == sc.ZZ["x"](list(map(int, numbers)))


def table(text):
    def read(cell):
        with suppress(sc.SymcoreError):
            return sc.ZZ(cell)

    text = sc.decode_text(text.encode(errors="surrogateescape"))
    (matrix,) = sc.read_arguments("rank", [saved_table(text, read)], sc.ZZ)
    if re.fullmatch(r"(?:[0-9]+(?:,[0-9]+)*\n)+", text):
        assert matrix.tolist() == [list(map(int, line.split(","))) for line in text.split()]


def ring_name(text):
    ring = sc.ring(text)
    with _has_to_work():
        assert sc.ring(str(ring)) == ring


def policy(text):
    read = sc.Policy.from_toml(text)
    with _has_to_work():
        assert sc.Policy.from_toml(read.to_toml()) == read
        assert len(read.rules) == len(tomllib.loads(sc.decode_text(text)).get("rule", []))


def shares(text):
    with suppress(sc.SymcoreError):
        sc.shamir.combine(text.encode(errors="surrogateescape"))
    # With right checksums, the text gets past the first check.
    bodies = [f"symcore-share:1:{'0' * 16}:{''.join(line.split())}" for line in text.split("\n")]
    lines = [f"{each}:{zlib.crc32(each.encode(errors='replace')):08x}" for each in bodies]
    read = sc.shamir.read_shares(lines)
    with _has_to_work():
        assert list(map(str, read)) == lines
    sc.shamir.combine(read)


def _pieces(text):
    return text.split("|")


_ARITHMETIC = "0|1|2|3|12|x|x|y|+|-|*|/|^|(|)|(|)|[|]|,| "
_TERMS = " + 2*x^3| - 1/2*x| + 3| - x|(x+1)|(2x-1)|^2|^-1|/2|/(x+1)|*-x|2x"
_CALLS = "|".join(f"{name}(" for name, each in sc.operations().items() if each.function)

TARGETS = {
    "expression": (
        expression,
        _pieces(
            f"{_ARITHMETIC}|{_TERMS}|**|%|i|a|e|.|√|sqrt(2)|²|⁻|₁|½|−|\n|{{|}}|1e308|+O(x^2)|O("
        ),
    ),
    "calculation": (
        calculation,
        _pieces(
            f"{_ARITHMETIC}|{_CALLS}|)|)|,|,|x+1,|[1,2],|[])|-1)|0)|[[1,x],[2,3]]|variable=|algorithm=|name='t'"
        ),
    ),
    "coefficients": (coefficients, _pieces('0|1|234|-|+|.|/|e|,|;| |\t|\n|\r\n|"|[|]|\u00a0|−')),
    "table": (table, _pieces('0|1|234|1,2\n|-|.|e|,|,|;| |\t|\n|\n|"|[|]|ab|sep=|:|\0')),
    "ring": (
        ring_name,
        _pieces(
            f"{_ARITHMETIC}|ZZ|QQ|RR|CC|Z|F|_|GF(|GF(9)|GF(7)|Zmod(|Z12|Z1|Frac(|Field(|[x]|[y]|[x,y]"
            "|[i]|(i)|(t)|[√2]|(√2)|(√-3)|sqrt(|/(|/(x^2+1)|/(x)|i|a|{|}|'|ℤ|²"
            "|;sparse|;grevlex|[[x]]|[[t;3]]|;|,modulus=|conway|0x13"
        ),
    ),
    "policy": (
        policy,
        _pieces(
            '[[rule]]\n|[rule]\n|operation = "mul"\n|operation = "gcd"\n|operation = 1\n|#|"|\n'
            '|from_size = { 0 = "fft" }\n|from_size = {}\n|from_size.1_0 = "karatsuba"\n'
            '|from_size.10 = "euclid"\n|from_size.0.1 = "own"\n|ring = "ZZ[x]"\n|ring = "GF(7)"\n'
            '|ring = ""\n|family = "Field"\n|family = "PolynomialRing over Field"\n|rule = [1]\n'
            '|disable = ["toom", "mul:fft"]\n|disable = [[]]\n|threads = 2\n|threads = -1\n'
            '|version = 1\n|version = 1.0\n|version = 1979-05-27\n|[[rule]]\noperation = "mul"\n'
            "|[[costs]]\n|call = 1.5\n|add = 0\n|step = nan\n|product = inf\n|bits = -1\n"
        ),
    ),
    "shares": (
        shares,
        _pieces(
            "1:1:|2:1:|2:2:|2:3:|bytes:|integer:|index:|element:|GF(101):|GF(257):|GF(2^8):|GF(3^2):"
            "|1:1:bytes:GF(2^8):|1:1:integer:GF(2^8):|\n2:2:index:GF(101):|2:1:index:GF(101):"
            "|GF(|):|Field(GF(2)[t]/(t^2+t+1)):|^|:|0|1|9|00|01|80|ff|0000000000000000|\n|#"
        ),
    ),
}
