"""The loading of plugins, on first use.

Making rings and elements, sums and products need only the first registry. The plugins that their
distributions mark as deferred add nothing to that work, and load when anything else is asked for.
"""

import os
import sys
import threading
import warnings
from functools import cache
from typing import Any, Literal

import attrs

from symcore.engine.compiled import install_methods
from symcore.engine.declarations import Algorithm, Converter, VectorForm
from symcore.engine.discovery import EntryPoint, entry_points
from symcore.engine.hooks import Contribution, read_plugin
from symcore.engine.keys import forget_plans
from symcore.engine.registry import CORE, TEXT, Registry
from symcore.engine.typechecks import check_declaration
from symcore.errors import MissingPluginError, PluginError, nearest_name, suggest


@attrs.frozen
class PluginInfo:
    """A plugin's name and state. `detail` says why it is not loaded."""

    name: str
    status: Literal["loaded", "failed", "excluded", "missing"]
    detail: str = ""


_contributions: dict[str, Contribution] = {}
_failures: dict[str, PluginInfo] = {}
_being_read: set[tuple[int, str]] = set()
_forms_in_use: dict[type, list[VectorForm]] = {}
_kept_exports: list[tuple[dict[str, Any], str]] = []
_registry: Registry | None = None
_first: Registry | None = None
_FIRST_OPERATIONS = ("add", "mul")
_PLAIN = ("builtins", "fractions")
# Never held while a plugin is imported: with Python's import locks that could deadlock.
_lock = threading.RLock()


def registry() -> Registry:
    """Return the registry, loading the installed plugins the first time."""
    if _registry is not None:
        return _registry
    settled = _load_all(_selected())
    with _lock:
        merged = _registry or Registry(dict(_contributions))
        if settled and _registry is None:
            _install(merged)
        return merged


def first_registry() -> Registry:
    """Return a registry that may still lack the deferred plugins."""
    if _first is not None:
        return _first
    settled = _load_all([name for name in _selected() if name not in _deferred()])
    with _lock:
        merged = _first or Registry(dict(_contributions))
        if settled and _first is None:
            _install(merged, is_whole=False)
        return merged


def registry_for(operation: object) -> Registry:
    """Return a registry that has all the algorithms of an operation."""
    return first_registry() if operation in _FIRST_OPERATIONS else registry()


def converters(kind: type) -> list[Converter]:
    """Return the converters that may know a class."""
    is_plain = kind.__module__ in _PLAIN
    return (first_registry() if is_plain else registry()).converters(kind)


def plugins() -> list[PluginInfo]:
    """List every plugin that is installed or registered, with its state."""
    _load_all(_selected())
    states = {name: PluginInfo(name, "excluded", "not in SYMCORE_PLUGINS") for name in _installed()}
    states |= _failures
    states |= {name: PluginInfo(name, "loaded") for name in list(_contributions) if name != CORE}
    return [states[name] for name in sorted(states)]


def register(plugin: object, name: str | None = None) -> str:
    """Add a plugin (a module or object with hooks, or one `Algorithm`), and return its name."""
    registry()
    if isinstance(plugin, Algorithm):
        check_declaration(plugin)
        name, added = name or plugin.name, Contribution(algorithms=(plugin,))
    else:
        name = name or str(getattr(plugin, "__name__", type(plugin).__name__))
        added = read_plugin(plugin() if isinstance(plugin, type) else plugin, name)
    for form in added.vector_forms:
        if any(issubclass(kind, form.domain) for kind in list(_forms_in_use)):
            raise PluginError(f"plugin {name!r} packs vectors of rings that are already in use")
    with _lock:
        if name in _contributions:
            raise PluginError(f"a plugin {name!r} is already loaded; unregister it first")
        merged = Registry({**_contributions, name: added})
        _contributions[name] = added
        _install(merged)
    return name


def unregister(name: str) -> None:
    """Remove a plugin that `register` added."""
    registry()
    with _lock:
        added = set(_contributions) - set(_selected()) - {CORE}
        if name not in added:
            raise PluginError(f"no plugin {name!r} was registered. {suggest(name, added)}")
        del _contributions[name]
        _install(Registry(_contributions))


def declare_core(contribution: Contribution) -> None:
    """Enter the core's own names and operations, so that no plugin can claim them."""
    _contributions[CORE] = contribution


def export(name: str) -> Any:
    """Return what a plugin exports under `name`."""
    if name in (exports := first_registry().exports):
        return exports[name]
    exports = registry().exports
    if name not in exports:
        nearest = nearest_name(name, exports)
        hint = our_name_for(name) or (f"Did you mean {nearest!r}?" if nearest else "")
        # Given a name, Python adds no suggestion of its own.
        raise MissingPluginError(advised(f"no loaded plugin exports {name!r}. {hint}"), name=name)
    return exports[name]


def our_name_for(name: str) -> str:
    """Return a sentence that says what to write for another library's name, or nothing."""
    ours = registry().other_names.get(name)
    return f"In symcore it is {ours}." if ours else ""


def keep_export(namespace: dict[str, Any], name: str) -> Any:
    """Return an export, and put it among a module's names until the registry changes.

    A module's `__getattr__` takes longer than a short gcd.
    """
    before, found = _first, export(name)
    with _lock:
        if before is not None and before is _first:
            namespace[name] = found
            _kept_exports.append((namespace, name))
    return found


def vector_forms(kind: type) -> list[VectorForm]:
    """Return the packed forms for a class of rings. They stay, as equal rings must agree."""
    if kind not in _forms_in_use:
        forms = [form for form in first_registry().vector_forms if issubclass(kind, form.domain)]
        _forms_in_use.setdefault(kind, sorted(forms, key=lambda form: -form.priority))
    return _forms_in_use[kind]


def advised(problem: str) -> str:
    """Add to a message the plugins that could have what is missing, if any are absent."""
    states = {info.name: info.status for info in plugins()}
    companions = [entry.name for entry in entry_points("symcore.companions")]
    advice = problem.strip()
    if uninstalled := sorted(set(companions) - set(_installed())):
        advice += f" These plugins are not installed: {', '.join(uninstalled)}."
    if excluded := [name for name, status in states.items() if status == "excluded"]:
        advice += f" SYMCORE_PLUGINS leaves out: {', '.join(excluded)}."
    if any(states.get(name, "excluded") in ("excluded", "missing") for name in companions):
        advice += " `pip install . ./plugins/*` in a checkout installs all."
    if failed := [name for name, status in states.items() if status in ("failed", "missing")]:
        advice += f" These failed to load (see symcore.plugins()): {', '.join(failed)}."
    return advice


def _renew_lock() -> None:
    global _lock  # noqa: PLW0603
    _lock = threading.RLock()  # its holder may be a thread that the child does not have


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_renew_lock)


def _install(merged: Registry, *, is_whole: bool = True) -> None:
    global _registry, _first
    _registry, _first = merged if is_whole else None, merged
    while _kept_exports:
        namespace, name = _kept_exports.pop()
        namespace.pop(name, None)
    forget_plans()
    install_methods(merged.compiled_methods)


@cache
def _installed() -> dict[str, list[EntryPoint]]:
    found: dict[str, list[EntryPoint]] = {}
    for entry in entry_points("symcore"):
        found.setdefault(entry.name, []).append(entry)
    return found


@cache
def _selected() -> list[str]:
    chosen = os.environ.get("SYMCORE_PLUGINS")
    return sorted(_installed() if chosen is None else set(chosen.replace(",", " ").split()))


@cache
def _deferred() -> set[str]:
    return {entry.name for entry in entry_points("symcore.deferred")}


def _load_all(names: list[str]) -> bool:
    """Load plugins. Return False if one is only half imported."""
    for name in names:
        reader = (threading.get_ident(), name)
        if name not in _contributions and name not in _failures and reader not in _being_read:
            _being_read.add(reader)
            try:
                _load(name)
            finally:
                _being_read.discard(reader)
    return all(name in _contributions or name in _failures for name in names)


def _load(name: str) -> None:
    entries = _installed().get(name, [])
    if not entries:
        hint = suggest(name, _installed())
        _fail(PluginInfo(name, "missing", f"in SYMCORE_PLUGINS, but not installed. {hint}"))
        return
    try:
        if len(targets := sorted({entry.value for entry in entries})) > 1:
            raise PluginError(f"{' and '.join(targets)} both claim this name")
        # A plugin that uses symcore while it is imported has no hooks yet; it is read later.
        if not _half_imported(entries[0].module):
            added = _read_entry(entries[0].load(), name)
            if name in _deferred() and _is_needed_first(added):
                raise PluginError("it is deferred, but adds to making elements, sums or products")
            _contributions.setdefault(name, added)
    except (Exception, SystemExit) as error:  # noqa: BLE001 (the other plugins must still load)
        _fail(PluginInfo(name, "failed", f"{type(error).__name__}: {error}"))


def _read_entry(plugin: object, name: str) -> Contribution:
    try:
        return read_plugin(plugin, name)
    except TypeError:
        if not isinstance(plugin, type):
            raise
    raise PluginError(f"its entry point names the class {plugin.__name__}: name an instance of it")


def _is_needed_first(added: Contribution) -> bool:
    return (
        bool(added.vector_forms or added.number_rings or added.compiled_methods)
        or any(each.operation in _FIRST_OPERATIONS for each in added.algorithms)
        or not all(each.suffix for each in added.spellings)
        or any(each.library in (TEXT, *_PLAIN) for each in added.converters)
    )


def _half_imported(module: str) -> bool:
    __import__(module)  # waits if the importer is another thread
    return bool(getattr(sys.modules[module].__spec__, "_initializing", False))


def _fail(info: PluginInfo) -> None:
    if _failures.setdefault(info.name, info) is info:
        message = f"symcore plugin {info.name!r} is not loaded: {info.detail}"
        warnings.warn(message, RuntimeWarning, stacklevel=2)
