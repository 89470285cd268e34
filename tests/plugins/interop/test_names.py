"""Other libraries' names get an error that gives ours."""

import re

import pytest

import symcore as sc
from symcore_interop.names import OTHER_NAMES
from tests.support import refuses


@pytest.mark.parametrize(
    ("theirs", "ours"),
    [
        ("nextprime", "sc.next_prime"),
        ("primitive_root", "sc.primitive_element"),
        ("factor_list", "sc.factor"),
        ("inv", "sc.inverse"),
    ],
)
def test_a_function(theirs, ours):
    with refuses(sc.MissingPluginError, theirs, ours):
        getattr(sc, theirs)
    with refuses(sc.ParseError, theirs, ours):
        sc.calculate(f"1 + {theirs}(7)", sc.ZZ)


def test_a_method():
    f = sc.ZZ["x"]("x^2 - 1")
    for name, ours in ("factor_list", "sc.factor"), ("gcd", "sc.gcd"), ("inv", "1 / a"):
        with pytest.raises(AttributeError, match=f"'{name}'.*{ours}"):
            getattr(f, name)
        assert name not in dir(f)
        assert not hasattr(type(f), name)


def test_a_strangers_method_of_such_a_name_stays():
    class Inverting:
        def inv(self):
            return "inverse"

    class Own(sc.Element, Inverting):
        def gcd(self):
            return "gcd"

    class Numbers(type(sc.Zmod(5))):
        element_class = Own

    a = Numbers(5)(2)
    assert (a.inv(), a.gcd(), Own.inv) == ("inverse", "gcd", Inverting.inv)
    assert {"inv", "gcd"} <= set(dir(a))


def test_the_advice_names_only_what_exists_and_hides_nothing():
    advised = set(re.findall(r"sc\.(\w+)", " ".join(OTHER_NAMES.values())))
    assert [name for name in advised if not hasattr(sc, name)] == []
    assert [name for name in OTHER_NAMES if hasattr(sc, name)] == []
