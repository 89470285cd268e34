"""Policies as TOML files."""

import os
import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any, TypeVar

import attrs

from symcore.engine.candidates import find_operation
from symcore.engine.cost import Costs
from symcore.engine.declarations import Domain, Over, domain_name
from symcore.engine.keys import RingKey
from symcore.engine.loading import registry
from symcore.engine.ring_names import ring
from symcore.engine.rules import Rule, Settings, Target
from symcore.engine.typechecks import check_type
from symcore.errors import PolicyError, SymcoreError, shorten, suggest
from symcore.ground.encoding import decode_text

Kind = TypeVar("Kind", bound=Settings)

FORMAT = 1
_TABLES = list[dict[str, Any]]
_TOP_KEYS = {
    "version": int,
    "disable": list[str],
    "threads": int,
    "rule": _TABLES,
    "costs": _TABLES,
}
_TARGET_KEYS = {"ring": str, "family": str}
_RULE_KEYS = {"operation": str, **_TARGET_KEYS, "from_size": dict[str, str]}
_COST_KEYS = {**_TARGET_KEYS, **{field.name: field.type for field in attrs.fields(Costs)}}


def read(kind: type[Kind], path: str | os.PathLike[str]) -> Kind:
    """Read a policy file."""
    with _at(path), open(os.fspath(path), "rb") as file:
        text = decode_text(file.read())
    return parse(kind, text, str(path))


def write(policy: Settings, path: str | os.PathLike[str]) -> None:
    """Write a policy file. What was there stays if the policy cannot be written."""
    text = format_policy(policy)
    with _at(path), open(os.fspath(path), "w", encoding="utf-8") as file:
        file.write(text)


def parse(kind: type[Kind], text: str, source: str) -> Kind:
    """Read the text of a policy file."""
    import tomllib  # most programs never come here

    with _at(source):
        table = tomllib.loads(decode_text(text))
        if (version := table.get("version", FORMAT)) != FORMAT or version is True:
            raise PolicyError(f"version: this symcore reads format {FORMAT}, not {version!r}")
        _check_keys(table, _TOP_KEYS)
        rules = []
        for number, entry in enumerate(table.get("rule", []), start=1):
            with _at(f"rule {number}"):
                rules.append(_parse_rule(entry))
        costs = []
        for number, entry in enumerate(table.get("costs", []), start=1):
            with _at(f"costs {number}"):
                _check_keys(entry, _COST_KEYS)
                given = {key: value for key, value in entry.items() if key not in _TARGET_KEYS}
                costs.append((_parse_target(entry), Costs(**given)))
        return kind(rules, table.get("disable", []), table.get("threads"), costs=costs)


def format_policy(policy: Settings) -> str:
    """Return the text of a policy file."""
    if policy.executor is not None:
        raise PolicyError("a policy with an executor cannot be written to a file")
    lines = [f"version = {FORMAT}"]
    if policy.disable:
        lines.append(f"disable = {_literal(sorted(policy.disable))}")
    if policy.threads:
        lines.append(f"threads = {policy.threads}")
    for target, costs in policy.costs:
        numbers = [f"{name} = {value!r}" for name, value in attrs.asdict(costs).items() if value]
        lines += ["", "[[costs]]", *_format_target(target), *numbers]
    for rule in policy.rules:
        lines += ["", "[[rule]]", *_format_rule(rule)]
    text = "\n".join(lines) + "\n"
    if parse(type(policy), text, "this policy would not read back") != policy:
        raise PolicyError("this policy names a ring or family that would read back as another")
    return text


@contextmanager
def _at(place: object) -> Iterator[None]:
    """Put a place in front of any complaint."""
    try:
        yield
    except OSError as error:
        raise PolicyError(f"{place}: {error.strerror or error}") from None
    except RecursionError:
        raise PolicyError(f"{place}: nested too deeply") from None
    except (SymcoreError, ValueError) as error:
        raise PolicyError(f"{place}: {error}") from None


def _check_keys(table: Mapping[str, Any], types: Mapping[str, object]) -> None:
    for key, value in table.items():
        if key not in types:
            raise PolicyError(f"unknown key {shorten(key)!r}. {suggest(key, types)}")
        check_type(value, types[key], key, PolicyError)


def _parse_rule(entry: Mapping[str, Any]) -> Rule:
    _check_keys(entry, _RULE_KEYS)
    for key in ("operation", "from_size"):
        if key not in entry:
            raise PolicyError(f"the key {key!r} is missing")
    with _at("operation"):
        find_operation(entry["operation"], PolicyError)
    target = _parse_target(entry)
    with _at("from_size"):
        for size in entry["from_size"]:
            if not re.fullmatch(r"[0-9](_?[0-9]){0,17}", size):
                raise PolicyError(f"{shorten(size)!r} is not a size")
        table = sorted((int(size), name) for size, name in entry["from_size"].items())
        return Rule(entry["operation"], target, tuple(table))


def _parse_target(entry: Mapping[str, Any]) -> Target:
    if "ring" in entry and "family" in entry:
        raise PolicyError("give 'ring' or 'family', not both")
    with _at("ring"):
        target: Target = ring(entry["ring"]) if "ring" in entry else None
    with _at("family"):
        return _parse_family(entry["family"]) if "family" in entry else target


def _parse_family(text: str) -> Domain:
    families = {
        value.__name__: value
        for value in registry().exports.values()
        if isinstance(value, type) and issubclass(value, RingKey)
    }
    name, _, base = " ".join(text.split()).partition(" over ")
    if name not in families:
        raise PolicyError(f"unknown family {shorten(name)!r}. {suggest(name, families)}")
    return Over(families[name], _parse_family(base)) if base else families[name]


def _format_rule(rule: Rule) -> list[str]:
    if callable(rule.choice) or not all(isinstance(name, str) for _, name in rule.choice):
        raise PolicyError("only rules that give algorithms by name can be written to a file")
    lines = [f"operation = {_literal(rule.operation)}", *_format_target(rule.target)]
    table = ", ".join(f"{size} = {_literal(name)}" for size, name in rule.choice)
    return [*lines, f"from_size = {{ {table} }}"]


def _format_target(target: Target) -> list[str]:
    if isinstance(target, RingKey):
        return [f"ring = {_literal(str(target))}"]
    return [] if target is None else [f"family = {_literal(domain_name(target))}"]


def _literal(value: object) -> str:
    import json

    return json.dumps(value, ensure_ascii=False)  # JSON's strings and arrays are valid TOML
