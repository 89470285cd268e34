"""Each distribution can be installed with no more than it declares."""

import ast
import graphlib
import re
import sys
import tomllib

import pytest

import symcore as sc
from tests.support import ROOT

STUBS = ROOT / "plugins/stubs"  # a distribution without code
PLUGINS = sorted({*(ROOT / "plugins").iterdir()} - {STUBS})


def project(folder):
    return tomllib.loads((folder / "pyproject.toml").read_text(encoding="utf-8"))["project"]


def declared(folder):
    return {re.match(r"[\w-]+", each)[0] for each in project(folder)["dependencies"]}


def imported(package):
    """Return the top-level packages, less those that only a type checker imports."""
    found = set()
    for path in package.rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                found |= {alias.name for alias in node.names}
            elif isinstance(node, ast.ImportFrom):
                found.add(node.module)
    names = {name.split(".")[0] for name in found} - {package.name, "typing_extensions"}
    return {name.replace("_", "-") for name in names - sys.stdlib_module_names}


def import_graph(package):
    """Map each module to those of its package that it imports, in functions and for types too."""
    paths = {
        ".".join(path.relative_to(package.parent).with_suffix("").parts).removesuffix(
            ".__init__"
        ): path
        for path in package.rglob("*.py*")
        if path.suffix in (".py", ".pyi")
    }
    graph = {name: set() for name in paths}
    for name, path in paths.items():
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                graph[name] |= {alias.name for alias in node.names}
            elif isinstance(node, ast.ImportFrom):
                members = (f"{node.module}.{alias.name}" for alias in node.names)
                graph[name] |= {each if each in paths else node.module for each in members}
    return {name: imports & set(paths) for name, imports in graph.items()}


PACKAGES = [ROOT / "symcore", *sorted(ROOT.glob("plugins/*/symcore_*/"))]


@pytest.mark.parametrize("package", PACKAGES, ids=lambda package: package.name)
def test_no_package_has_an_import_circle(package):
    assert package.name in graphlib.TopologicalSorter(import_graph(package)).static_order()


def test_a_circle_through_a_function_is_seen(tmp_path):
    (tmp_path / "first.py").write_text(f"from {tmp_path.name} import second")
    (tmp_path / "second.py").write_text(f"def f():\n    from {tmp_path.name}.first import g")
    with pytest.raises(graphlib.CycleError):
        graphlib.TopologicalSorter(import_graph(tmp_path)).prepare()


def test_the_core():
    assert imported(ROOT / "symcore") == declared(ROOT) == {"attrs", "pluggy", "typeguard"}
    assert project(ROOT)["version"] == sc.__version__


@pytest.mark.parametrize("folder", PLUGINS, ids=lambda folder: folder.name)
def test_a_plugin(folder):
    package = folder / f"symcore_{folder.name}"
    assert project(folder)["name"] == f"symcore-{folder.name}"
    entries, own = project(folder)["entry-points"], {folder.name: package.name}
    assert entries in ({"symcore": own}, {"symcore": own, "symcore.deferred": own})
    assert imported(package) - {"attrs"} <= declared(folder)  # attrs comes with the core
    assert (package / "py.typed").is_file()


@pytest.mark.parametrize("folder", PLUGINS, ids=lambda folder: folder.name)
def test_the_manual_says_what_a_plugin_needs(folder):
    page = (ROOT / "docs" / "architecture.md").read_text(encoding="utf-8")
    listed = re.search(rf"^\| {folder.name} \|.*\|(.*)\|$", page, re.MULTILINE)[1]
    needs = {name for name in declared(folder) if name.startswith("symcore-")}
    assert {f"symcore-{name}" for name in re.findall(r"\w+", listed)} == needs


@pytest.mark.parametrize(
    "folder", [ROOT, *PLUGINS, STUBS, ROOT / "examples/eisenstein"], ids=lambda folder: folder.name
)
def test_a_distribution_carries_its_licences(folder):
    """Each has a copy, as a build sees only its own folder, and Windows checks out no links."""
    assert sorted(project(folder)["license-files"]) == sorted(
        path.name for path in folder.glob("LICENSE*")
    )
    assert not (folder / "LICENSE").is_symlink()
    assert (folder / "LICENSE").read_bytes() == (ROOT / "LICENSE").read_bytes()


def test_the_companions_are_the_plugins_that_add_names():
    listed = project(ROOT)["entry-points"]["symcore.companions"]
    only_algorithms = {"cli", "gmp", "kronecker", "native"}
    assert listed == {n: f"symcore_{n}" for n in {p.name for p in PLUGINS} - only_algorithms}
