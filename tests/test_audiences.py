"""Users and authors each see their own names, and every released name stays."""

import importlib
import pickle
import re

import symcore as sc
from symcore import extending
from tests.support import ROOT, plugin, refuses, registered, run_python

_TEXT = (ROOT / "tests/formats/names-1.txt").read_text(encoding="utf-8").partition("\n")[2]
RELEASED_CORE, RELEASED_EXPORTS = (part.split() for part in _TEXT.split("\n\n"))


def test_each_audience_has_its_own_list():
    users, authors = set(dir(sc)), set(dir(extending))
    assert {"gcd", "GF", "ZZ", "explain", "Polynomial", "SymcoreError", "shamir"} <= users
    assert {"hookimpl", "dispatch", "EuclideanDomain", "DensePolynomialRing"} <= authors
    assert users & authors == {"Element", "Ring"}
    assert all(getattr(extending, name) is getattr(sc, name) for name in authors)


def test_every_released_name_works_without_a_warning():
    code = f"""
        import sys
        from symcore import *
        assert not any(name.startswith("symcore_") for name in sys.modules)
        print([name for name in {RELEASED_CORE} if globals().get(name) is not getattr(sc, name)])
        from symcore import {", ".join(RELEASED_EXPORTS)}
    """
    assert run_python(code, PYTHONWARNINGS="error") == "[]"


def test_a_plugin_says_whom_an_export_is_for():
    added = plugin(exports={"shown": 1, "both": 3}, author_exports={"tucked": 2, "both": 3})
    with registered(added, "audiences"):
        assert {"shown", "tucked", "both"} & set(dir(sc)) == {"shown", "both"}
        assert {"shown", "tucked", "both"} & set(dir(extending)) == {"tucked"}
        assert (extending.tucked, sc.tucked) == (2, 2)
    with refuses(sc.MissingPluginError, "tucked"):
        _ = extending.tucked


def test_the_audiences_share_one_set_of_names():
    for rival in plugin(author_exports={"gcd": 1}), plugin(exports={"dispatch": 1}):
        with refuses(sc.PluginError, "both claim"):
            sc.register(rival, "rival")


def test_pickles_and_policy_files_still_name_the_authors_classes(tmp_path):
    assert b"PrimeField" in pickle.dumps(sc.GF(7))
    assert pickle.loads(pickle.dumps(sc.GF(7))) == sc.GF(7)
    family = extending.Over(extending.DensePolynomialRing, extending.FiniteField)
    (tmp_path / "policy.toml").write_text(sc.policy(family, mul="karatsuba").to_toml())
    f = sc.GF(7)["x"]([1, 2, 3])
    with sc.Policy.load(tmp_path / "policy.toml"):
        assert sc.explain("mul", f, f).chosen == "karatsuba"


def test_the_calculator_loads_on_first_use():
    code = """
        import sys
        f = sc.GF(7)["x"]("x + 1")
        print(f * f, "symcore.text.calculator" in sys.modules)
        print(sc.calculate("gcd(4, 6)", sc.ZZ), sc.read_arguments("gcd", ["4", "2*3"], sc.ZZ))
    """
    assert run_python(code).splitlines() == ["x^2 + 2*x + 1 False", "2 [4, 6]"]


def documented(page):
    text, names = (ROOT / "docs" / page).read_text(encoding="utf-8"), set()
    for module, members in re.findall(
        r"^::: (\S+)(?:\s+options:\s+members: \[(.*?)\])?", text, re.MULTILINE | re.DOTALL
    ):
        names |= set(re.findall(r"\w+", members) or importlib.import_module(module).__all__)
    return names


def test_each_page_of_the_reference_has_its_audiences_names():
    users, authors = set(dir(sc)), set(dir(extending)) - set(dir(sc))
    assert users - documented("api.md") == {"shamir"}  # a package, whose members are there
    assert not authors & documented("api.md")
    assert authors <= documented("api-extending.md")
