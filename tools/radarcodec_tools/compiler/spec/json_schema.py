"""The JSON Schema of the spec language.

The loaders' tables decide which keys exist. The two vocabularies' `key_shapes` modules add what
each key holds and what it is for, and a key that they lack is an error here.
"""

from __future__ import annotations

import json
from collections.abc import Iterable, Mapping, Sequence
from importlib import import_module
from typing import Any, TypeAlias

from radarcodec_tools.compiler.generate import LANGUAGE_VERSION

Shape: TypeAlias = dict[str, Any]
Keys: TypeAlias = Mapping[str, tuple[Shape, str]]

TEXT: Shape = {"type": "string"}
INTEGER: Shape = {"type": "integer"}
BOOLEAN: Shape = {"type": "boolean"}
# An expression is one of these too.
SCALAR: Shape = {"type": ["string", "number", "boolean"]}
NAME: Shape = {"type": "string", "pattern": "^[a-z][a-z0-9]*(_[a-z0-9]+)*$"}
COMMON: Keys = {
    "language": ({"const": LANGUAGE_VERSION}, "The version of the spec language."),
    "kind": ({"enum": ["binary", "tree"]}, "binary for byte layouts, tree for HDF5 and netCDF."),
    "title": (TEXT, "The format's name, for people."),
    "doc": (TEXT, "What it means."),
    "source": (TEXT, "The section or table of the standard."),
    "erratum": (TEXT, "Where the standard is wrong."),
    "evidence": (TEXT, "What is and is not confirmed on real files."),
}


def ref(name: str) -> Shape:
    return {"$ref": f"#/definitions/{name}"}


def list_of(item: Shape, length: int | None = None) -> Shape:
    bounds = {} if length is None else {"minItems": length, "maxItems": length}
    return {"type": "array", "items": item, **bounds}


def map_of(value: Shape) -> Shape:
    return {"type": "object", "additionalProperties": value}


def either(*shapes: Shape) -> Shape:
    return {"anyOf": list(shapes)}


def words(known: Iterable[str]) -> Shape:
    return {"enum": list(known)}


def mapping(allowed: Iterable[str], shapes: Keys, required: Sequence[str] = ()) -> Shape:
    properties = {}
    for key in allowed:
        shape, description = shapes[key] if key in shapes else COMMON[key]
        # This draft ignores whatever stands beside a $ref.
        properties[key] = {
            "description": description,
            **(either(shape) if "$ref" in shape else shape),
        }
    demanded = {"required": list(required)} if required else {}
    return {"type": "object", "properties": properties, **demanded, "additionalProperties": False}


def schema_text() -> str:
    definitions: dict[str, Shape] = {}
    for kind in ("binary", "tree"):
        definitions |= import_module(
            f"radarcodec_tools.compiler.spec.{kind}.key_shapes"
        ).definitions()
    schema = {
        "$comment": "Generated from the loaders by `radarcodec generate`. Do not edit.",
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "radarcodec spec",
        "type": "object",
        "if": {"required": ["kind"], "properties": {"kind": {"const": "binary"}}},
        "then": ref("binary"),
        "else": {
            "if": {"anyOf": [{"required": ["kind"]}, {"required": ["language"]}]},
            "then": ref("tree"),
            "else": ref("tree_part"),
        },
        "definitions": definitions,
    }
    return json.dumps(schema, indent=1) + "\n"
