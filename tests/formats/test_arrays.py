"""Stored arrays and their shares open. A sample is never rewritten."""

import pickle
from pathlib import Path

import pytest

import symcore as sc
from tests.support import plugins_without, refuses, run_python

SAMPLE = Path(__file__).with_name("arrays-1.pickle")
ARRAYS = [
    ("GF(2^8)", [["a^7", "a + 1"], [0, 1]]),
    ("GF(65537)", [-1, 2, 3]),
    ("GF(3^5)", [["a^4 + 2"]]),
    ("Zmod(2^70)", [-1]),
    ("QQ", [["1/2", "-2^100"]]),
    ("ZZ[x]", ["x^2 - 1", 0]),
    ("RR", [[], []]),
]


def check_the_sample():
    stored, arrays = pickle.loads(SAMPLE.read_bytes()), [sc.array(*each) for each in ARRAYS]
    assert [(a.ring, a) for a in stored["arrays"]] == [(a.ring, a) for a in arrays]
    assert list(map(sc.shamir.combine, stored["shares"])) == arrays[:2]


def test_the_stored_sample_opens():
    check_the_sample()


def test_it_opens_in_a_new_process_without_compiled_plugins():
    code = "from tests.formats.test_arrays import check_the_sample; check_the_sample()"
    run_python(code, SYMCORE_PLUGINS=plugins_without("native", "gmp"))


@pytest.mark.parametrize(("name", "values"), ARRAYS[:3])
def test_an_array_is_a_secret(name, values):
    secret = sc.array(name, values)
    shares = sc.shamir.split(secret, threshold=3, shares=5)
    assert sc.shamir.combine(list(map(str, shares[1:]))) == secret
    with refuses(ValueError, "no secret"):
        sc.shamir.split(secret[:0], threshold=1, shares=1)
