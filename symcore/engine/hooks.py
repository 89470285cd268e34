"""The hooks that a plugin may implement, and the reading of one plugin through them."""

from collections.abc import Iterable, Mapping
from typing import Any

import attrs
import pluggy

from symcore.engine.compiled import CompiledMethod
from symcore.engine.declarations import Algorithm, Converter, Operation, Spelling, VectorForm
from symcore.engine.typechecks import check_declaration
from symcore.errors import PluginError

hookimpl = pluggy.HookimplMarker("symcore")
_hookspec = pluggy.HookspecMarker("symcore")


class Hooks:
    """Each hook is optional, takes no arguments, and is called once."""

    @_hookspec
    def symcore_exports(self) -> Mapping[str, object] | None:
        """Return the objects to be reachable as `symcore.NAME`."""

    @_hookspec
    def symcore_author_exports(self) -> Mapping[str, object] | None:
        """Return the exports to be listed in `symcore.extending`, and not in `dir(symcore)`."""

    @_hookspec
    def symcore_operations(self) -> Iterable[Operation] | None:
        """Return new operations."""

    @_hookspec
    def symcore_algorithms(self) -> Iterable[Algorithm] | None:
        """Return algorithms. Those for an operation that nobody declares lie dormant."""

    @_hookspec
    def symcore_spellings(self) -> Iterable[Spelling] | None:
        """Return ways to write rings, for `symcore.ring` and `ring[...]`."""

    @_hookspec
    def symcore_vector_forms(self) -> Iterable[VectorForm] | None:
        """Return packed forms of vectors."""

    @_hookspec
    def symcore_converters(self) -> Iterable[Converter] | None:
        """Return readers of other libraries' objects."""

    @_hookspec
    def symcore_compiled_methods(self) -> Iterable[CompiledMethod] | None:
        """Return quicker twins of the methods of rings and elements."""

    @_hookspec
    def symcore_other_names(self) -> Mapping[str, str] | None:
        """Return what to write in place of other libraries' names, for the errors that they get."""

    @_hookspec
    def symcore_number_rings(self) -> Mapping[type, object] | None:
        """Return the rings in which plain `int` and `Fraction` operands are taken to lie."""

    @_hookspec
    def symcore_sample_rings(self) -> Iterable[str] | None:
        """Return the names of rings in which the conformance kit should try new algorithms."""


_HOOKS = {name for name in vars(Hooks) if name.startswith("symcore_")}


@attrs.frozen
class Contribution:
    """All that one plugin adds."""

    exports: Mapping[str, object] = attrs.field(factory=dict)
    operations: tuple[Operation, ...] = ()
    algorithms: tuple[Algorithm, ...] = ()
    spellings: tuple[Spelling, ...] = ()
    vector_forms: tuple[VectorForm, ...] = ()
    number_rings: Mapping[type, Any] = attrs.field(factory=dict)
    sample_rings: tuple[str, ...] = ()
    converters: tuple[Converter, ...] = ()
    author_exports: Mapping[str, object] = attrs.field(factory=dict)
    compiled_methods: tuple[CompiledMethod, ...] = attrs.field(default=(), kw_only=True)
    other_names: Mapping[str, str] = attrs.field(factory=dict, kw_only=True)


def read_plugin(plugin: object, name: str) -> Contribution:
    """Call a plugin's hooks. It has a manager to itself, so that its faults stay its own."""
    manager = pluggy.PluginManager("symcore")
    try:
        manager.register(plugin, name)
        # Reading every specification for every plugin would be a tenth of the start-up.
        given = {caller.name for caller in manager.get_hookcallers(plugin) or ()}
        if specifications := {each: vars(Hooks)[each] for each in given & _HOOKS}:
            manager.add_hookspecs(type("Hooks", (), specifications))
        manager.check_pending()
    except pluggy.PluginValidationError as error:
        raise PluginError(f"plugin {name!r} is malformed: {error}") from error
    if not manager.get_hookcallers(plugin):
        raise PluginError(f"plugin {name!r} has no function marked with @symcore.hookimpl")

    def items(hook: str, kind: type) -> tuple[Any, ...]:
        (result,) = (hook in given and getattr(manager.hook, hook)()) or [()]
        found = tuple(result) if isinstance(result, Iterable) else (None,)
        if not all(isinstance(item, kind) for item in found):
            raise PluginError(f"{hook} of plugin {name!r} must return a list of {kind.__name__}")
        for item in found:
            if kind is not str:
                check_declaration(item)
        return found

    def mapping(hook: str, key: type) -> dict[Any, Any]:
        (result,) = (hook in given and getattr(manager.hook, hook)()) or [{}]
        if not isinstance(result, Mapping) or not all(isinstance(each, key) for each in result):
            raise PluginError(f"{hook} of plugin {name!r} must return a dict by {key.__name__}")
        return dict(result)

    return Contribution(
        mapping("symcore_exports", str),
        items("symcore_operations", Operation),
        items("symcore_algorithms", Algorithm),
        items("symcore_spellings", Spelling),
        items("symcore_vector_forms", VectorForm),
        mapping("symcore_number_rings", type),
        items("symcore_sample_rings", str),
        items("symcore_converters", Converter),
        mapping("symcore_author_exports", str),
        compiled_methods=items("symcore_compiled_methods", CompiledMethod),
        other_names=mapping("symcore_other_names", str),
    )
