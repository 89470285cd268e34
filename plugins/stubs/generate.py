"""Write the stubs from the plugins' exports: `python plugins/stubs/generate.py`.

Give `--check` to write nothing, and fail if a stub is stale.
"""

import ast
import copy
import importlib
import inspect
import re
import sys
import tomllib
from collections.abc import Iterator
from pathlib import Path
from types import ModuleType
from typing import Any

from signatures import CASES, MODULES, VARIABLES, Case

import symcore
from symcore import extending

HERE = Path(__file__).parent
HEADER = """\
# Written by plugins/stubs/generate.py; do not edit.
# mypy: disable-error-code="overload-overlap"
"""


def imports_of(module: ModuleType) -> dict[str, str]:
    """Map each name that a module imports to a statement which imports it alone."""
    found: dict[str, str] = {}
    for node in ast.parse(inspect.getsource(module)).body:
        if isinstance(node, ast.Import | ast.ImportFrom):
            start = f"from {node.module} import" if isinstance(node, ast.ImportFrom) else "import"
            found |= {a.asname or a.name: f"{start} {ast.unparse(a)}" for a in node.names}
    return found


def specialized(function: ast.FunctionDef, case: Case) -> ast.FunctionDef:
    """Return a definition with the types of one case."""
    function, (types, result) = copy.deepcopy(function), case
    arguments = function.args
    known = {each.arg: each for each in ast.walk(arguments) if isinstance(each, ast.arg)}
    for name, kind in types.items():
        if name not in known:
            if not arguments.vararg:
                sys.exit(f"signatures.py: {function.name} has no parameter {name!r}")
            known[name] = ast.arg(name)
            arguments.posonlyargs.append(known[name])
        known[name].annotation = ast.Name(kind)
    # A default that a narrower type leaves out must not choose this case.
    for each, default in zip(arguments.args[::-1], arguments.defaults[::-1], strict=False):
        if each.arg in types and types[each.arg] != f"Literal[{ast.unparse(default)}]":
            arguments.defaults = arguments.defaults[arguments.defaults.index(default) + 1 :]
            break
    function.returns = ast.Name(result)
    return function


def definitions(name: str, function: Any) -> str:
    """Write a function's overloads. Editors show the docstring of the first."""
    (own,) = ast.parse(inspect.getsource(function)).body
    assert isinstance(own, ast.FunctionDef)
    cases = CASES.get(name, [])
    variants = [specialized(own, case) for case in cases]
    if all(types for types, _ in cases):
        variants.append(own)
    text, body = (
        "",
        f'\n    """{(ast.get_docstring(own) or "").replace(chr(10), chr(10) + "    ")}"""',
    )
    for each in variants:
        text += "@overload\n" * (len(variants) > 1)
        text += (
            f"def {name}({ast.unparse(each.args)}) -> {ast.unparse(each.returns or own)}:{body}\n"
        )
        body = " ..."
    return re.sub(r" +\n", "\n", text)


def stub(module: ModuleType, others: dict[str, str], lines: tuple[str, ...] = ()) -> str:
    """Write a module's `__all__`, and `others`, which map names to the modules that have them."""
    sources = {name: line.split()[1] for name, line in imports_of(module).items()}
    available = {
        name: f"from {source} import {name}"
        for source, names in MODULES.items()
        for name in names.split()
    }
    exported, functions = dict(others), []
    for name in module.__all__:
        value = getattr(module, name)
        if name in sources and not CASES.get(name):
            exported[name] = sources[name]
        elif name not in others:
            functions.append(definitions(name, value))
            available = imports_of(sys.modules[value.__module__]) | available
    used = _names("\n".join(functions))
    variables = [f'{v} = TypeVar("{v}"{rest})' for v, rest in VARIABLES.items() if v in used]
    needed = (used | _names("\n".join(variables))) & available.keys() - exported.keys()
    parts = [
        sorted({available[name] for name in needed}),
        sorted(f"from {source} import {name} as {name}" for name, source in exported.items()),
        lines,
        ["__all__ = [", *(f'    "{name}",' for name in module.__all__), "]"],
        variables,
        *([each.strip()] for each in functions),
    ]
    return "\n".join([HEADER, *("\n".join(part) + "\n" for part in parts if part)])


def _names(source: str) -> set[str]:
    return {node.id for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Name)}


def check_cases(users: dict[str, Any]) -> None:
    """Refuse a user's function that would return `Any` unnoticed, and a case for no function."""
    for name, value in users.items():
        result = str(
            inspect.signature(value).return_annotation if inspect.isfunction(value) else ""
        )
        if re.search(r"\bAny\b", result) and name not in CASES:
            sys.exit(f"{name} returns {result}: give it a precise type, or cases in signatures.py")
    if unknown := CASES.keys() - users.keys():
        sys.exit(f"signatures.py has cases for {', '.join(unknown)}, which nothing exports")


def stubs() -> Iterator[tuple[str, str]]:
    """Yield the path and the text of each stub."""
    project = tomllib.loads((HERE.parent.parent / "pyproject.toml").read_text(encoding="utf-8"))
    users = {name: getattr(symcore, name) for name in {*symcore.__all__} - {*extending.__all__}}
    for_users: dict[str, str] = {}
    for_authors: dict[str, str] = {}
    lines = ["from symcore import errors as errors, extending as extending"]
    for package in project["project"]["entry-points"]["symcore.companions"].values():
        plugin = importlib.import_module(package)
        for name, value in getattr(plugin, "symcore_exports", dict)().items():
            users[name] = value
            if value is plugin:
                lines += [f"import {package}", f"{name} = {package}"]
            else:
                for_users[name] = package
        for_authors |= dict.fromkeys(getattr(plugin, "symcore_author_exports", dict)(), package)
        if any(CASES.get(name) for name in getattr(plugin, "__all__", ())):
            yield f"{package}-stubs/__init__.pyi", stub(plugin, {})
    check_cases(users)
    for_users |= dict.fromkeys([*extending.__all__, *for_authors], "symcore.extending")
    yield "symcore-stubs/__init__.pyi", stub(symcore, for_users, (*lines, "__version__: str"))
    yield "symcore-stubs/extending.pyi", stub(extending, for_authors)


def main() -> None:
    """Bring the folder `src` up to date."""
    folder = HERE / "src"
    wanted = {folder / path: text for path, text in stubs()}
    # Type checkers read the package itself for each module that has no stub.
    wanted |= {path.parent / "py.typed": "partial\n" for path in wanted}
    present = {
        path: path.read_text(encoding="utf-8")
        for path in folder.glob("*-stubs/*")
        if path.name != "hints.pyi"
    }
    stale = sorted(path for path in wanted | present if wanted.get(path) != present.get(path))
    if stale and "--check" in sys.argv:
        names = ", ".join(str(path.relative_to(folder)) for path in stale)
        sys.exit(f"stale: {names}; run `python plugins/stubs/generate.py`")
    for path in stale:
        if path in wanted:
            path.parent.mkdir(exist_ok=True)
            path.write_text(wanted[path], encoding="utf-8")
        else:
            path.unlink()


if __name__ == "__main__":
    main()
