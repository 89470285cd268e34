"""Run-time type checks of what users hand to the framework."""

import re
import typing
from collections.abc import Callable, Mapping
from typing import Any

import attrs

from symcore.engine.cost import Recurrence
from symcore.engine.declarations import (
    NamedKind,
    Operation,
    Over,
    Spelling,
    VectorForm,
)
from symcore.errors import PluginError, SymcoreError

_KINDS = typing.get_args(NamedKind)
_OPTIONAL: Any = (Callable, type(None))
_CLASSES: dict[str, Any] = {
    **dict.fromkeys(("name", "operation", "pattern", "example", "library"), str),
    **dict.fromkeys(("run", "size", "build"), Callable),
    **dict.fromkeys(
        ("function", "invalid_for", "invalid_on", "declines", "read", "write"), _OPTIONAL
    ),
    **dict.fromkeys(("method", "exact", "suffix"), bool),
    **dict.fromkeys(("estimate", "shape", "bits", "sample"), _OPTIONAL),
    "domain": (type, Over),
    "arguments": tuple,
    "keywords": Mapping,
    "from_size": (int, _OPTIONAL),
    "priority": int,
    "cost": (str, Recurrence),
}


def check_type(value: object, expected: Any, label: str, error: type[SymcoreError]) -> None:
    """Raise `error` unless `value` has the type `expected`."""
    import typeguard  # slow to import, and a plain product never comes here

    try:
        typeguard.check_type(
            value, expected, collection_check_strategy=typeguard.CollectionCheckStrategy.ALL_ITEMS
        )
    except typeguard.TypeCheckError as problem:
        raise error(f"{label}: {' '.join(str(problem).split())}") from None


def check_fields(record: Any, error: type[SymcoreError]) -> None:
    """Check each field of an attrs instance against its annotation."""
    hints = typing.get_type_hints(type(record))
    for field in attrs.fields(type(record)):
        label = f"wrong type for {field.name} of {type(record).__name__}"
        check_type(getattr(record, field.name), hints[field.name], label, error)


def check_declaration(record: Any) -> None:
    """Check what a plugin declares. typeguard is imported only if something looks wrong."""
    names = attrs.fields_dict(type(record))
    if not all(isinstance(getattr(record, name), _CLASSES.get(name, object)) for name in names):
        check_fields(record, PluginError)
    if isinstance(record, Operation):
        kinds = (*record.arguments, *record.keywords.values(), record.result or "element")
        if not all(kind in _KINDS or callable(kind) for kind in kinds):
            check_fields(record, PluginError)
    domain = getattr(record, "domain", object)
    nested = not isinstance(record, VectorForm)
    while nested and isinstance(domain, Over) and isinstance(domain.family, type):
        domain = domain.base
    if not isinstance(domain, type):
        raise PluginError(f"the domain {record.domain!r} is not made of classes of rings")
    if isinstance(record, Spelling):
        try:
            re.compile(record.pattern)
        except re.error as error:
            raise PluginError(f"the pattern {record.pattern!r} is malformed: {error}") from None
