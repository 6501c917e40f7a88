"""The words in which each `key_shapes` module says what a key holds, as JSON Schema."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, TypeAlias

from radarcodec_tools.compiler.spec.language import LANGUAGE_VERSION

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
    "in_words": (
        {"type": "object", "additionalProperties": {"type": ["string", "array"], "items": TEXT}},
        "For an expression or a name: how the reference says it, and its opposite.",
    ),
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
