"""The registry: what the loaded plugins contribute, merged and checked for rival claims."""

from collections.abc import Hashable, Mapping
from typing import Any

from symcore.engine.compiled import CompiledMethod
from symcore.engine.declarations import (
    Algorithm,
    Converter,
    Operation,
    Spelling,
    VectorForm,
    domain_name,
)
from symcore.engine.hooks import Contribution
from symcore.errors import PluginError

CORE = "symcore"
TEXT = "plain text"
"""The notation whose converters read a `str`."""


class Registry:
    """An immutable view of a set of plugins. The order in which they loaded leaves no trace."""

    def __init__(self, contributions: Mapping[str, Contribution]) -> None:
        self.exports: dict[str, Any] = {}
        self.for_authors: set[str] = set()
        self.operations: dict[str, Operation] = {}
        self.algorithms: dict[str, list[Algorithm]] = {}
        self.spellings: list[Spelling] = []
        self.vector_forms: list[VectorForm] = []
        self.compiled_methods: list[CompiledMethod] = []
        self.number_rings: dict[type, Any] = {}
        self.sample_rings: list[str] = []
        self.other_names: dict[str, str] = {}
        self._converters: list[Converter] = []
        self._converters_by_type: dict[type, list[Converter]] = {}
        self._owners: dict[Hashable, str] = {}
        for plugin in sorted(contributions, key=lambda name: (name == CORE, name)):
            self._add(plugin, contributions[plugin])

    def plugin_of(self, algorithm: Algorithm) -> str:
        """Return the name of the plugin that contributed an algorithm."""
        return self._owners.get((algorithm.operation, algorithm.name, algorithm.domain), CORE)

    def converters(self, kind: type) -> list[Converter]:
        """Return the converters that may know a class. The core's own come last."""
        if kind not in self._converters_by_type:
            libraries = {str(each.__module__).partition(".")[0] for each in kind.__mro__}
            libraries |= {TEXT} if issubclass(kind, str) else set()
            found = [each for each in self._converters if each.read and each.library in libraries]
            self._converters_by_type[kind] = found
        return self._converters_by_type[kind]

    def write(self, notation: str, ring: Any, value: Any) -> Any:
        """Return a raw value as an object of another library, or in a notation."""
        writers = (each.write for each in self._converters if each.library == notation)
        return next(filter(None, writers))(ring, value)

    def _add(self, plugin: str, contribution: Contribution) -> None:
        for name, value in {**contribution.author_exports, **contribution.exports}.items():
            self._claim(plugin, f"the export {name!r}")
            self.exports[name] = value
        self.for_authors |= contribution.author_exports.keys() - contribution.exports.keys()
        for operation in contribution.operations:
            self._claim(plugin, f"the operation {operation.name!r}")
            self.operations[operation.name] = operation
        for each in contribution.algorithms:
            label = f"the algorithm {each.operation}:{each.name} for {domain_name(each.domain)}"
            self._claim(plugin, label, (each.operation, each.name, each.domain))
            self.algorithms.setdefault(each.operation, []).append(each)
        for spelling in contribution.spellings:
            self._claim(plugin, f"the spelling {spelling.pattern!r}")
            self.spellings.append(spelling)
        for kind, ring in contribution.number_rings.items():
            self._claim(plugin, f"the ring of {kind.__name__}")
            self.number_rings[kind] = ring
        for method in contribution.compiled_methods:
            self._claim(plugin, f"the method {method}")
            if not hasattr(method.owner, method.name):
                raise PluginError(f"plugin {plugin!r} compiles {method}, which does not exist")
            self.compiled_methods.append(method)
        self.vector_forms += contribution.vector_forms
        self.sample_rings += contribution.sample_rings
        self.other_names |= contribution.other_names
        self._converters += contribution.converters

    def _claim(self, plugin: str, label: str, key: Hashable = None) -> None:
        key = key or label
        if key in self._owners:
            raise PluginError(f"plugins {self._owners[key]!r} and {plugin!r} both claim {label}")
        self._owners[key] = plugin
