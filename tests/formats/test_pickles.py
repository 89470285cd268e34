"""Pickles of every release open. A sample is never rewritten: a new format gets a new one."""

import pickle
from pathlib import Path

import pytest

import symcore as sc
from tests.strangers import Dual
from tests.support import plugins_without, refuses, run_python

SAMPLE = Path(__file__).with_name("elements-1.pickle")
ELEMENTS = [
    ("ZZ", "-2^100"),
    ("QQ", "-22/7"),
    ("RR", "0.1"),
    ("CC", "1.5 - 2i"),
    ("Zmod(12)", "7"),
    ("GF(2^255-19)", "-1"),
    ("GF(11)[x]", "x^2 + 3"),
    ("GF(998244353)[x]", "0"),
    ("Zmod(2^64)[x]", "-x^40 - 1"),
    ("QQ[x][y]", "x*y/2 + y^3"),
    ("GF(2^8)[x]", "a^7*x + a + 1"),
    ("GF(5^30)", "a^29 + 2"),
    ("Z[i][x]", "(2 - 3i)x + i"),
    ("Q(√2)", "1/3 + √2"),
    ("Q(√3)[b]/(b^2 - 2 - √3)", "b*√3 + 1"),
    ("Zmod(3329)[x]/(x^256 + 1)", "x^255 + 17"),
    ("QQ(t)", "(t + 1)/(t^2 - 3)"),
    ("ZZ[x;sparse]", "x^(10^20) - 1"),
    ("GF(9)[x,y]", "a*x*y^2 + x^(2^70)"),
    ("QQ[x,y,z;grevlex]", "x*z/2 + y^2"),
]


def check_the_sample():
    stored = pickle.loads(SAMPLE.read_bytes())
    for found, (name, text) in zip(stored["elements"], ELEMENTS, strict=True):
        expected = sc.ring(name)(text)
        assert (found.ring, found, found * found) == (expected.ring, expected, expected**2), name
    assert sc.shamir.combine(stored["shares"]) == b"\0secret"
    assert stored["steps"].remainders == (91, 63, 28, 7, 0)
    assert (stored["counting"].inner, stored["counting"].counts) == (sc.GF(7), {"mul": 1})


def test_the_stored_sample_opens():
    check_the_sample()


def test_it_opens_in_a_new_process_without_compiled_plugins():
    code = "from tests.formats.test_pickles import check_the_sample; check_the_sample()"
    run_python(code, SYMCORE_PLUGINS=plugins_without("native", "gmp"))


@pytest.mark.parametrize(("name", "text"), ELEMENTS)
def test_a_new_pickle_names_only_the_two_loaders(name, text):
    element = sc.ring(name)(text)
    element * element  # fills the ring's caches, which must stay out
    data = pickle.dumps(element)
    assert (pickle.loads(data), pickle.loads(data).ring) == (element, element.ring)
    assert data.count(b"symcore") == data.count(b"symcore.pickling") == 1


def test_a_strangers_ring_pickles_after_use():
    f = Dual(5)["x"]([Dual(5).element((1, 2))] * 30) ** 2
    assert pickle.loads(pickle.dumps(f)) == f


def test_a_later_format_is_refused():
    load, (_, *arguments) = sc.ZZ(1).__reduce__()
    with refuses(ValueError, "format 2", "upgrade"):
        load(2, *arguments)
