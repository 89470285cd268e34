"""Expressions that call operations."""

import pytest

import symcore as sc
from tests.support import plugin, refuses, registered

R = sc.QQ["x"]


@pytest.mark.parametrize(
    ("text", "ring", "value"),
    [
        ("2gcd(12, 18, 27) + 1", sc.ZZ, 7),
        ("xgcd(91, 63)", sc.ZZ, (7, -2, 3)),
        ("crt(residues(29, [12, 18]), [12, 18])", sc.ZZ, (29, 36)),
        ("gcd(lcm(x, x + 1), x^2)", R, R.gen),
        ("evaluate(x^3 + 1, [0, 1, 2])", R, [1, 2, 9]),
        ("interpolate([0, 1], [1, 3])", R, R([1, 2])),
        ("series_inverse(1 - x, 1 + 2)", sc.GF(2)["x"], sc.GF(2)["x"]([1, 1, 1])),
    ],
)
def test_arguments_are_read_by_their_kinds(text, ring, value):
    assert sc.calculate(text, ring) == value


@pytest.mark.parametrize(
    ("text", "word"),
    [
        ("gdc(4, 6)", "'gcd'"),
        ("gcd 4", "brackets"),
        ("xgcd(4)", "wrong arguments"),
        ("series_inverse(1 - x, x)", "integer"),
    ],
)
def test_a_wrong_call_is_refused(text, word):
    with refuses(sc.SymcoreError, word):
        sc.calculate(text, R)


def test_a_plugins_operation_is_a_function_at_once():
    class Plugin:
        @sc.hookimpl
        def symcore_operations(self):
            kinds = ("element", "integer")
            return [sc.Operation("times", function=lambda a, n: a * n, arguments=kinds)]

    with registered(Plugin):
        assert sc.calculate("times(x, 3) + 1", R) == R([1, 3])
        assert sc.read_arguments("times", ["x", "2^3"], R) == [R.gen, 8]


def echo(f, count=1, *, scale=None, steps: int = 0, flag: bool = False, how: str = "", at=()):
    return f, count, scale, steps, flag, how, at


def rows(ring, entries):
    return ring, entries


STRANGER = plugin(
    operations=[
        sc.Operation(
            "echo", function=echo, arguments=("element", "integer"), keywords={"at": "elements"}
        ),
        sc.Operation("table", function=lambda built: built, arguments=(rows,)),
        sc.Operation("label", function=lambda word: word, arguments=("name",)),
        sc.Operation("xy", function=lambda a: a + 1),
        sc.Operation("elsewhere", function=lambda a: sc.GF(7)["t"]("t^2 + t")),
    ]
)


@pytest.mark.parametrize(
    ("text", "index", "value"),
    [
        ("echo(x, count = 2^3)", 1, 8),
        ("echo(count=2, f=x + 1)", 0, R.gen + 1),
        ("echo(x, scale=x/2)", 2, R.gen / 2),
        ("echo(x, scale='x')", 2, R.gen),
        ("echo(x, steps=-3)", 3, -3),
        ("echo(x, flag=true)", 4, True),
        ("echo(x, flag=False)", 4, False),
        ("echo(x, how=toom-3)", 5, "toom-3"),
        ("echo(x, how=gcd)", 5, "gcd"),
        ("echo(x, how=x)", 5, "x"),
        ('echo(x, how="xx")', 5, "xx"),
        ("echo(x, at=[1, x])", 6, [1, R.gen]),
        ("table([[1, x], [1/2, 0]])", 1, [[1, R.gen], [R("1/2"), 0]]),
        ("table([])", 0, R),
        ("label(grlex)", slice(None), "grlex"),
    ],
)
def test_keywords_words_and_tables(text, index, value):
    with registered(STRANGER, "stranger"):
        found = sc.calculate(text, R)[index]
    assert (found, type(found)) == (value, type(value))


@pytest.mark.parametrize(
    ("text", "word"),
    [
        ("echo(x, step=1)", "'steps'"),
        ("echo(x, steps=1, steps=2)", "twice"),
        ("echo(x, f=x)", "multiple values"),
        ("echo(x, steps=x)", "integer"),
        ("echo(x, steps=many)", "integer"),
        ("echo(x, flag=maybe)", "true or false"),
        ("echo(x, how=1 + 2)", "name"),
        ("echo(x, scale=t)", "unknown name 't'"),
        ("echo(x, scale=)", "unexpected"),
        ("echo((t))", "unknown name 't'"),
        ("echo(t-1)", "unknown name 't'"),
        ("x + t", "unknown name 't'"),
        ("x = 1", "argument"),
        ("table([steps=1])", "argument"),
    ],
)
def test_a_wrong_keyword_is_refused(text, word):
    with registered(STRANGER, "stranger"), refuses(sc.SymcoreError, word):
        sc.calculate(text, R)


def test_the_keywords_of_our_own_functions():
    ring = sc.ZZ["x,y"]
    assert sc.calculate("derivative(x y^3, variable=y)", ring) == ring("3x y^2")
    assert sc.calculate("gcd(12, 18, algorithm=euclid)", sc.ZZ) == 6
    assert sc.read_call("gcd", ["4", "algorithm=half-gcd"], sc.ZZ) == (
        [4],
        {"algorithm": "half-gcd"},
    )
    with refuses(sc.ArgumentError, "algorithm="):
        sc.read_arguments("gcd", ["4", "algorithm=euclid"], sc.ZZ)


def test_a_name_alone_needs_no_quotes():
    small = sc.GF(4)
    assert sc.read_arguments("field_embedding", ["GF(2^4)"], small) == [small, "GF(2^4)"]
    assert sc.read_call("minimal_polynomial", ["a", "over=GF(2)"], small)[1] == {"over": "GF(2)"}
    with refuses(sc.ParseError, "GF"):
        sc.read_call("minimal_polynomial", ["GF(2)"], small)


def test_a_ring_written_as_an_argument_gets_a_hint():
    with refuses(sc.ArgumentError, "is not written"):
        sc.calculate("conway_polynomial(3, 5)", sc.GF(3))


def test_a_new_function_takes_no_product_of_generators_away():
    ring = sc.ZZ["x,y"]
    with registered(STRANGER, "stranger"):
        assert sc.calculate("xy + xy(x)", ring) == ring("x y + x + 1")


def test_a_result_in_another_ring_is_passed_on():
    with registered(STRANGER, "stranger"):
        assert sc.calculate("roots(elsewhere(0))", sc.ZZ) == [0, 6]
