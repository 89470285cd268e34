"""Expressions that call operations."""

import pytest

import symcore as sc
from tests.support import refuses, registered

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
