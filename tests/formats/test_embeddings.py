"""The stored form of an embedding of fields."""

import pickle
from pathlib import Path

import symcore as sc


def test_the_stored_sample_opens():
    into = pickle.loads(Path(__file__).with_name("embedding-1.pickle").read_bytes())
    assert (into.source, into.target) == (sc.GF(4), sc.GF(16))
    assert into("a + 1") == sc.GF(16)("a^2 + a + 1")
