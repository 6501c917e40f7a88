"""The schema as Python data, with each formula as a function."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import MISSING, fields, is_dataclass
from typing import Any

from radarcodec.runtime.tree.schema import Schema
from radarcodec_tools.compiler.emit.runtime_names import runtime_names
from radarcodec_tools.compiler.python_text import (
    call,
    dict_of,
    literal,
    module,
    statement,
    tuple_of,
)
from radarcodec_tools.compiler.spec.tree.formulas import Translated

_POSITIONAL = {"Item": 3, "Term": 1}
# A formula keeps the spec's own wording, whatever a linter would make of it.
_VERBATIM = "# ruff: noqa: B023, C419, E501, E713, PIE807, RUF005, RUF060, RUF100, SIM201"


def emit(schema: Schema) -> str:
    body = [_VERBATIM, *statement(f"SCHEMA = {_source(schema)}")]
    imports = runtime_names("tree", "tree.schema")
    return module(schema.name, f"What {schema.title} demands, as data.", body, imports)


def _source(value: Any) -> str:
    if isinstance(value, Translated):
        if value.code == "True":
            return "ALWAYS"
        return call("Formula", literal(value.text), f"lambda s: {value.code}")
    if isinstance(value, Mapping):
        return dict_of({literal(key): _source(item) for key, item in value.items()})
    if isinstance(value, tuple):
        return tuple_of(map(_source, value))
    if not is_dataclass(value):
        return literal(value)
    kind = type(value).__name__
    given = {}
    for part in fields(value):
        default = part.default if part.default_factory is MISSING else part.default_factory()
        content = getattr(value, part.name)
        if default is MISSING or content != default:
            given[part.name] = _source(content)
    positional = [given.pop(name) for name in list(given)[: _POSITIONAL.get(kind, 0)]]
    return call(kind, *positional, **given)
