"""Policies as TOML."""

from concurrent.futures import Executor

import pytest

import symcore as sc
from tests.strangers import Dual
from tests.support import ROOT, refuses, run_python

STORED = ROOT / "tests/formats/policy-1.toml"
P = sc.GF(101)["x"]
RULE = '[[rule]]\noperation = "mul"\n'


def test_the_stored_sample_opens():
    assert sc.Policy.load(STORED) == sc.Policy(
        [
            sc.Rule("mul", P, ((0, "schoolbook"), (10, "karatsuba"), (100, "toom-3"))),
            sc.Rule(
                "gcd",
                sc.Over(sc.PolynomialRing, sc.FiniteField),
                ((0, "euclid"), (500, "half-gcd")),
            ),
            sc.Rule("divrem", None, ((64, "newton"),)),
        ],
        disable=["native", "mul:toom-4"],
        threads=2,
    )


def test_a_file_governs_its_block():
    def chosen():
        return [sc.explain("mul", P([1] * n), P([1] * n)).chosen for n in (9, 10, 5000)]

    before = chosen()
    with sc.Policy.load(STORED):
        assert chosen() == ["schoolbook", "karatsuba", "toom-3"]
    assert chosen() == before


def test_the_entry_default_ends_a_range():
    def chosen():
        operands = [P([1] * n) for n in (7, 8, 63, 64, 199, 200, 299, 300, 5000)]
        with sc.trace() as trace:
            for f in operands:
                f * f
        names = [sc.explain("mul", f, f).chosen for f in operands]
        assert [call.algorithm for call in trace.calls if not call.depth] == names
        return names

    stored = ROOT / "tests/formats/policy-1-default.toml"
    assert sc.Policy.load(stored).to_toml() == stored.read_text()
    for outer in (sc.Policy(), sc.policy(mul={0: "schoolbook", 1000: "default"})):
        with outer:
            expected = chosen()
            expected[1:3], expected[5:7] = ["karatsuba"] * 2, ["toom-3"] * 2
            with sc.Policy.load(stored):
                assert chosen() == expected
    with sc.policy(disable=["mul:toom-3"]):  # nothing falls back across the entry
        f = P([1] * 200)
        default = sc.explain("mul", f, f).chosen
        with sc.Policy.load(stored):
            assert sc.explain("mul", f, f).chosen == default != "karatsuba"


def test_an_algorithm_named_default_keeps_its_name():
    code = """
        class Plugin:
            @sc.hookimpl
            def symcore_algorithms(self):
                run = sc.dispatch("mul", P, "schoolbook")
                yield sc.Algorithm("mul", "default", type(P), lambda _, *a: run(*a), from_size=None)
        P = sc.GF(101)["x"]
        sc.register(Plugin())
        with sc.policy(mul={0: "karatsuba", 2: "default"}):
            print(sc.explain("mul", P([1, 2]), P([3, 4])).chosen)
    """
    assert run_python(code) == "default"


def test_the_environment_sets_the_default():
    code = 'f = sc.GF(101)["x"]([1] * 10); print(sc.explain("mul", f, f).chosen, (f * f).coeff(9))'
    assert run_python(code, SYMCORE_POLICY=str(STORED)) == "karatsuba 10"
    code = """
        try:
            sc.ZZ["x"]("x") * sc.ZZ["x"]("x")
        except sc.PolicyError as error:
            print(error)
    """
    assert run_python(code, SYMCORE_POLICY="absent.toml").startswith("absent.toml: No such file")


def test_it_is_written_back(tmp_path):
    sc.Policy.load(STORED).save(tmp_path / "copy.toml")
    assert (tmp_path / "copy.toml").read_text() == STORED.read_text()


def test_the_version_may_be_left_out():
    assert sc.Policy.from_toml('disable = ["toom"]') == sc.policy(disable=["toom"])
    assert sc.Policy.from_toml("") == sc.Policy()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-16-le"])
def test_a_file_from_any_editor_means_the_same(encoding, tmp_path):
    text = STORED.read_text().replace(" = ", "\u00a0= ").replace("\n", " \r\n\r\n")
    (tmp_path / "policy.toml").write_bytes(text.encode(encoding))
    assert sc.Policy.load(tmp_path / "policy.toml") == sc.Policy.load(STORED)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('disabel = ["native"]', ["disabel", "'disable'"]),
        ('disable = ["nativ"]', ["disable", "'native'"]),
        ('disable = "native"', ["disable", "list"]),
        ("version = 2", ["version", "format 1"]),
        ("threads = true", ["threads"]),
        ("threads = ", ["line 1"]),
        (RULE, ["rule 1", "from_size"]),
        (RULE + "from_sise = {}", ["from_sise", "'from_size'"]),
        (RULE + 'from_size = { 0 = "karatsuber" }', ["from_size", "'karatsuba'"]),
        (RULE + 'from_size = { big = "karatsuba" }', ["from_size", "'big'"]),
        (RULE + 'ring = "GF(6)[x]"\nfrom_size = { 0 = "fft" }', ["ring", "6"]),
        (RULE + 'family = "Feild"\nfrom_size = { 0 = "fft" }', ["family", "'Field'"]),
        ('[[rule]]\noperation = "mull"\nfrom_size = { 0 = "fft" }', ["operation", "'mul'"]),
    ],
)
def test_a_mistake_gets_the_file_the_key_and_the_nearest_name(text, words, tmp_path):
    (tmp_path / "policy.toml").write_text(text + "\n")
    with refuses(sc.PolicyError, "policy.toml", *words):
        sc.Policy.load(tmp_path / "policy.toml")


@pytest.mark.parametrize(
    "policy",
    [
        sc.policy(mul=lambda _: None),
        sc.policy(mul=sc.Toom(7)),
        sc.policy(executor=Executor()),
        sc.policy(Dual()["x"], mul="karatsuba"),
    ],
)
def test_what_cannot_be_written_leaves_the_old_file(policy, tmp_path):
    (tmp_path / "policy.toml").write_text("threads = 1")
    with refuses(sc.PolicyError):
        policy.save(tmp_path / "policy.toml")
    assert (tmp_path / "policy.toml").read_text() == "threads = 1"
