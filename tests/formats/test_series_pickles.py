"""Stored power series open, with their precisions. The sample is never rewritten."""

import pickle
from pathlib import Path

import symcore as sc
from tests.support import plugins_without, run_python

SERIES = [
    ("QQ[[x;6]]", "1 + 1/2*x^2 - 2/3*x^3 + O(x^4)"),
    ("ZZ[[t;100]]", "O(t^0)"),
    ("GF(998244353)[[x;50]]", "1 + 5*x^49 + O(x^50)"),
    ("GF(2^8)[[z;3]]", "(a + 1)*z + O(z^2)"),
    ("QQ[[t;4]][[x;3]]", "t + O(t^2) + (1 + O(t^4))*x + O(x^3)"),
]


def check_the_sample():
    stored = pickle.loads(Path(__file__).with_name("series-1.pickle").read_bytes())
    assert [(str(f.ring), str(f)) for f in stored] == SERIES
    assert [f * f for f in stored] == [sc.ring(name)(text) ** 2 for name, text in SERIES]


def test_the_stored_sample_opens():
    check_the_sample()


def test_it_opens_without_compiled_plugins():
    code = "from tests.formats.test_series_pickles import check_the_sample; check_the_sample()"
    run_python(code, SYMCORE_PLUGINS=plugins_without("native", "gmp"))


def test_a_new_pickle_names_only_the_loaders():
    f = sc.exp(sc.ring("QQ[[x;40]]").gen).derivative()
    data = pickle.dumps(f)
    assert (pickle.loads(data), data.count(b"symcore")) == (f, 1)
