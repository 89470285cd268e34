"""Discovery and registration, with plugins that are absent, broken or in conflict."""

import os
import re
import shutil
import textwrap

import pytest

import symcore as sc
from tests.strangers import PlainIntegers
from tests.support import plugin, refuses, registered, run_python


def install(folder, name, source, attribute=""):
    """Lay out a distribution as pip would."""
    (folder / f"{name}.py").write_text("import symcore as sc\n" + textwrap.dedent(source))
    info = folder / f"{name}-1.dist-info"
    info.mkdir()
    (info / "METADATA").write_text(f"Metadata-Version: 2.1\nName: {name}\nVersion: 1\n")
    (info / "entry_points.txt").write_text(f"[symcore]\n{name} = {name}{attribute}\n")


def test_the_core_works_with_no_plugin_and_says_what_to_do():
    code = """
        from tests.strangers import Dual
        e = Dual().element((0, 1))
        print((1 + e) ** 5)
        for attempt in (lambda: sc.ZZ, lambda: Dual()["x"], lambda: sc.mul(2, 3)):
            try:
                attempt()
            except sc.SymcoreError as error:
                print("pip install" in str(error), "SYMCORE_PLUGINS" in str(error))
    """
    assert run_python(code, SYMCORE_PLUGINS="").splitlines() == ["(1, 5)", *["True True"] * 3]


def test_some_plugins_are_enough():
    code = """
        f = sc.ZZ["x"]([1] * 300)
        print((f * f).coeff(299), sorted(sc.algorithms("mul", f.ring)), hasattr(sc, "gcd"))
        print({each.name: each.status for each in sc.plugins()}["euclid"])
    """
    assert run_python(code, SYMCORE_PLUGINS="integers, polynomials,toom").splitlines() == [
        "300 ['karatsuba', 'schoolbook', 'toom-3', 'toom-4'] False",
        "excluded",
    ]


def test_broken_plugins_are_reported_and_the_rest_work(tmp_path):
    install(tmp_path, "cannot_import", "import no_such_library")
    install(tmp_path, "exits", "raise SystemExit(1)")
    install(tmp_path, "misspelt", "@sc.hookimpl\ndef symcore_export(): return {}")
    install(tmp_path, "raises", "@sc.hookimpl\ndef symcore_exports(): return 1 / 0")
    install(
        tmp_path,
        "early",
        "ONE = sc.ZZ(1)\n@sc.hookimpl\ndef symcore_exports(): return {'ONE': ONE}",
    )
    code = """
        import warnings
        with warnings.catch_warnings(record=True) as caught:
            print(sc.ZZ["x"]("x + 1") ** 2, sc.ONE)
        print(len(caught), *(each.name for each in sc.plugins() if each.status == "failed"))
        print(next(each.detail for each in sc.plugins() if each.name == "cannot_import"))
    """
    assert run_python(code, PYTHONPATH=str(tmp_path)).splitlines() == [
        "x^2 + 2*x + 1 1",
        "4 cannot_import exits misspelt raises",
        "ModuleNotFoundError: No module named 'no_such_library'",
    ]


def test_an_installed_plugin_is_checked_as_a_registered_one_is(tmp_path):
    declarations = {
        "priority": "algorithms(): return [sc.Algorithm('p', 'p', sc.Ring, max, priority='high')]",
        "domain": "algorithms(): return [sc.Algorithm('mul', 'd', sc.Over(sc.Ring, 5), max)]",
        "kinds": "operations(): return [sc.Operation('k', arguments=('polynomial',))]",
        "pattern": "spellings(): return [sc.Spelling('(', max, '(')]",
        "form": "vector_forms(): return [sc.VectorForm(sc.Ring, None)]",
        "names": "exports(): return {1: 2}",
    }
    for name, hook in declarations.items():
        install(tmp_path, f"bad_{name}", f"@sc.hookimpl\ndef symcore_{hook}")
    source = "class Plugin:\n  @sc.hookimpl\n  def symcore_exports(self): return {}"
    install(tmp_path, "bad_class", source, ":Plugin")
    code = """
        import warnings
        with warnings.catch_warnings(record=True) as caught:
            print(sc.ring("ZZ[x]")("x + 1") ** 2, len(caught))
        for each in sc.plugins():
            if each.status != "loaded":
                print(each.name, each.detail)
    """
    first, *failures = run_python(code, PYTHONPATH=str(tmp_path)).splitlines()
    assert first == "x^2 + 2*x + 1 7"
    words = ["class Plugin", "domain", "build", "arguments", "by str", "pattern", "priority"]
    assert [word for word, line in zip(words, failures, strict=True) if word not in line] == []


@pytest.mark.parametrize(
    "attempt",
    [
        lambda: sc.gdc,
        lambda: sc.integrate,
        lambda: sc.ring("Octonions"),
        lambda: sc.ZZ["x"]["1"],
        lambda: sc.factor(sc.Zmod(12)["x"]([1, 0, 1])),
        lambda: sc.xgcd(sc.ZZ["x,y"](1), 2),
        lambda: sc.explain("integrate", 1),
    ],
)
def test_with_every_plugin_loaded_no_message_advises_another(attempt):
    with refuses(sc.SymcoreError) as caught:
        attempt()
    assert "install" not in str(caught.value)


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("gdc", "gcd"),
        ("interpolat", "interpolate"),
        ("zmod", "Zmod"),
        ("integrate", "integral"),
        ("sin", None),
    ],
)
def test_only_a_near_name_is_suggested(typed, meant):
    with refuses(sc.MissingPluginError) as caught:
        getattr(sc, typed)
    assert re.findall(r"Did you mean '(\w+)'", str(caught.value)) == [meant] * bool(meant)


def test_a_selected_plugin_that_is_not_installed_is_reported():
    code = 'print(*(f"{p.name} {p.detail}" for p in sc.plugins() if p.status == "missing"))'
    assert run_python(code, SYMCORE_PLUGINS="integers,tom").endswith("Did you mean 'toom'?")


def test_a_plugin_may_be_imported_before_the_core_loads_it():
    code = 'from symcore_modular import GF; print(GF is sc.GF, GF(7)["x"]("x + 8"))'
    assert run_python(code) == "True x + 1"


def test_a_plain_product_imports_nothing_heavy():
    code = """
        import sys
        assert not any(name.startswith("symcore_") for name in sys.modules)
        f = sc.GF(7)["x"]("x + 1")
        f * f
        heavy = {"typeguard", "numpy", "sympy", "gmpy2", "typer", "rich", "flint", "distributed"}
        print(sorted(heavy & set(sys.modules)))
    """
    assert run_python(code) == "[]"


def test_a_plugin_can_define_an_operation():
    def double(a):
        return sc.compute("double", a)

    added = plugin(
        exports={"double": double},
        operations=[sc.Operation("double", function=double)],
        algorithms=[sc.Algorithm("double", "sum", sc.Ring, lambda ring, a: ring.add(a, a))],
        spellings=[sc.Spelling("Plain", PlainIntegers, "Plain")],
    )
    with registered(added, "doubling"):
        assert (sc.double(21), sc.calculate("double(4)", sc.ring("Plain"))) == (42, 8)
        assert sc.PluginInfo("doubling", "loaded") in sc.plugins()
        assert "double" in dir(sc)
    with refuses(sc.MissingPluginError, "double"):
        sc.double(21)


@pytest.mark.parametrize(
    ("rival", "words"),
    [
        (plugin(exports={"GF": 1}), ["'GF'", "'modular'"]),
        (plugin(exports={"mul": 1}), ["'mul'", "'symcore'"]),
        (plugin(operations=[sc.Operation("gcd")]), ["'gcd'", "'euclid'"]),
        (sc.Algorithm("mul", "karatsuba", sc.Positional, max), ["karatsuba", "'toom'"]),
    ],
)
def test_rival_claims_name_both_plugins_and_change_nothing(rival, words):
    with refuses(sc.PluginError, "'rival'", *words):
        sc.register(rival, "rival")
    assert "rival" not in [each.name for each in sc.plugins()]
    assert sc.gcd(4, 6) == 2


@pytest.mark.parametrize(
    ("malformed", "word"),
    [
        (object(), "hookimpl"),
        (plugin(algorithms=["karatsuba"]), "Algorithm"),
        (plugin(exports=[1]), "dict"),
        (sc.Algorithm("mul", "new", sc.Ring, "not a function"), "run"),
        (sc.Algorithm("mul", "new", sc.ZZ, max), "domain"),
        (sc.Algorithm("mul", "new", sc.Ring, max, from_size="8"), "from_size"),
    ],
)
def test_register_checks_types(malformed, word):
    with refuses(sc.PluginError, word):
        sc.register(malformed, "malformed")


def test_only_what_was_registered_can_be_unregistered():
    with refuses(sc.PluginError, "toom"):
        sc.unregister("toom")


def install_deferred(folder, name, source):
    install(folder, name, source)
    with (folder / f"{name}-1.dist-info" / "entry_points.txt").open("a") as file:
        file.write(f"\n# a comment = ignored\n[symcore.deferred]\n{name} = {name}\n")


LATE = """
    @sc.hookimpl
    def symcore_exports():
        return {"late": 42}
"""


def test_a_deferred_plugin_loads_when_more_than_a_product_is_asked_for(tmp_path):
    install_deferred(tmp_path, "later", LATE)
    code = """
        import sys
        f = sc.GF(7)["x"]([1, 2, 3]) * sc.ring("GF(7)[x]")("x + 1") + 1
        print(f, [name in sys.modules for name in ("later", "symcore_factor", "typeguard")])
        print(sc.late, f * f == f**2)
    """
    found = run_python(code, PYTHONPATH=str(tmp_path)).splitlines()
    assert found == ["3*x^3 + 5*x^2 + 3*x + 2 [False, False, False]", "42 True"]


def test_a_deferred_plugin_may_not_change_what_was_computed_without_it(tmp_path):
    source = """
        @sc.hookimpl
        def symcore_algorithms():
            return [sc.Algorithm("mul", "tardy", sc.Ring, print)]
    """
    install_deferred(tmp_path, "later", source)
    code = "print([each.detail for each in sc.plugins() if each.status == 'failed'])"
    assert "it is deferred, but" in run_python(code, PYTHONPATH=str(tmp_path))


def test_entry_points_are_those_that_the_standard_library_finds(tmp_path):
    for folder, attribute in ("first", ""), ("shadowed", ":other"):
        (tmp_path / folder).mkdir()
        install(tmp_path / folder, "later", LATE, attribute)
    code = """
        from symcore.engine.discovery import entry_points
        ours = sorted((each.name, each.value) for each in entry_points("symcore"))
        from importlib import metadata
        theirs = metadata.entry_points(group="symcore")
        print(ours == sorted((each.name, each.value) for each in theirs), sc.late)
    """
    path = os.pathsep.join([str(tmp_path / "first"), str(tmp_path / "shadowed")])
    assert run_python(code, PYTHONPATH=path).split() == ["True", "42"]


def test_a_plugin_in_an_archive_is_found(tmp_path):
    (folder := tmp_path / "packed").mkdir()
    install(folder, "later", LATE)
    archive = shutil.make_archive(str(folder), "zip", folder)
    assert run_python("print(sc.late)", PYTHONPATH=archive).strip() == "42"
