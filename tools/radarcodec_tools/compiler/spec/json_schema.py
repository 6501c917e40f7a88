"""The JSON Schema of the spec language.

The loaders' tables decide which keys exist. The two vocabularies' `key_shapes` modules add what
each key holds and what it is for, and a key that they lack is an error here.
"""

import json

from radarcodec_tools.compiler.spec.binary import key_shapes as binary
from radarcodec_tools.compiler.spec.shapes import ref
from radarcodec_tools.compiler.spec.tree import key_shapes as tree


def schema_text() -> str:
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
        "definitions": binary.definitions() | tree.definitions(),
    }
    return json.dumps(schema, indent=1) + "\n"
