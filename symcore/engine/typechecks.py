"""Run-time type checks of what users hand to the framework."""

import typing
from typing import Any

import attrs

from symcore.errors import SymcoreError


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
