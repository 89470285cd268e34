"""The commands `plugins`, `algorithms` and `check`."""

import json
from pathlib import Path

import pytest

import symcore as sc
from tests.support import registered


def test_plugins(symcore):
    records = json.loads(symcore("plugins", "--json").text)
    assert {"name": "toom", "status": "loaded", "detail": ""} in records
    rows = symcore("plugins").text.splitlines()[1:]
    assert [row.split()[0] for row in rows] == [each["name"] for each in records]


def test_algorithms_lists_the_whole_registry(symcore):
    records = json.loads(symcore("algorithms", "--json").text)
    assert len(records) == len(sc.registered_algorithms())
    assert len(symcore("algorithms").text.splitlines()) == len(records) + 1
    (karatsuba,) = [each for each in records if each["name"] == "karatsuba"]
    assert (karatsuba["operation"], karatsuba["plugin"]) == ("mul", "toom")
    assert "n^1.585" in karatsuba["cost"]


def test_algorithms_for_an_operation_a_ring_and_a_policy(symcore):
    def names(*options):
        return {
            e["name"] for e in json.loads(symcore("algorithms", "mul", "--json", *options).text)
        }

    Path("p.toml").write_text('disable = ["toom"]')
    assert names() & {"karatsuba", "toom-3", "half-gcd"} == {"karatsuba", "toom-3"}
    assert names("--ring", "Z12[x]") & {"karatsuba", "toom-3"} == {"karatsuba"}
    assert "karatsuba" not in names("--ring", "Z12[x]", "--policy", "p.toml")
    symcore("algorithms", "mull").assert_refused("'mul'")


def test_a_terminal_gets_brackets_as_they_are(symcore, monkeypatch):
    monkeypatch.setattr("sys.stdout.isatty", lambda: True)
    monkeypatch.setenv("COLUMNS", "200")
    with registered(sc.Algorithm("mul", "odd[x]", sc.Counting, lambda *_: 0)):
        assert "odd[x]" in symcore("algorithms", "mul").text


@pytest.mark.parametrize("options", [(), ("--json",)])
def test_check_passes_a_strangers_ring(symcore, options):
    printed = symcore("check", "tests.strangers:Dual", *options).text
    assert "passed" in (json.loads(printed) if options else printed)


def test_check_names_the_broken_law_of_a_ring_in_this_folder(symcore):
    Path("lopsided.py").write_text(
        "import attrs\n"
        "from tests.strangers import Dual\n"
        "@attrs.frozen\n"
        "class Ring(Dual):\n"
        "    def mul(self, a, b): return (a[0] * b[0] + (a[0] > 5 and b[0] > 5), 0)\n"
    )
    symcore("check", "lopsided:Ring").assert_refused("mul")
