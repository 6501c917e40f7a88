"""What a key of the metadata means to a target, in the words of the specs."""

from __future__ import annotations

import ast
import inspect
from collections.abc import Iterator
from itertools import pairwise

from radarcodec._catalogue.documents import document_class
from radarcodec._document.binary.document import BinaryDocument
from radarcodec._format import Format
from radarcodec.formats.odim._volume.settings import WHERE
from radarcodec.formats.wsr98d._volume import NATIVE as WSR98D
from radarcodec.runtime.tree.schema import Item, Schema
from radarcodec_generated.cfradial1.schema import SCHEMA as CFRADIAL
from radarcodec_generated.odim.schema import SCHEMA as ODIM
from radarcodec_generated.wsr98d import enums, records

_POSITION = {key: name for name, key in WHERE.items()}


def meaning_of(key: str, target: Format, version: str | None) -> list[str]:
    """Sentences on its meaning, unit and choices. Empty if no spec describes it."""
    if key in _POSITION:
        return list(_described(ODIM.layouts["where"].attributes[_POSITION[key]], ODIM))
    if term := ODIM.enums["identifier"].terms.get(key):
        return [term.doc]
    if key.startswith(WSR98D):
        return list(_of_cut(key.removeprefix(WSR98D)))
    field, colon, name = key.rpartition(":")
    is_binary = issubclass(document_class(target), BinaryDocument)
    own = [] if is_binary else [target._module("schema").SCHEMA]
    for schema in (*own, CFRADIAL):
        in_use = version if version and version in schema.versions else schema.default_version
        for layout in ["field"] if colon else [schema.root, "how"]:
            items = schema.layouts[layout].by_accessor if layout in schema.layouts else {}
            if name in items:
                about = [f"For the field {field}."] if colon else []
                return [*about, *_described(items[name].at(in_use), schema)]
    return []


def _described(item: Item, schema: Schema) -> Iterator[str]:
    yield item.doc
    if item.unit:
        yield f"Unit: {item.unit}."
    enum, format = schema.enums.get(item.enum), schema.formats.get(item.format)
    choices = schema.booleans if "bool" in item.types else item.one_of
    if choices:
        yield f"Choices: {', '.join(dict.fromkeys(map(str, choices)))}."
    elif enum:
        yield f"For example: {', '.join(list(enum.terms)[:3])}."
    elif format and format.pattern != r".*\S.*":
        yield f"Give {format.doc}. For example: {format.example}"
    elif item.shapes:
        yield "Give several with commas between them."


def _of_cut(name: str) -> Iterator[str]:
    # A record's fields are described by the strings under them, which Python does not keep.
    (record,) = ast.parse(inspect.getsource(records.Cut)).body
    for field, below in pairwise(ast.iter_child_nodes(record)):
        match field, below:
            case ast.AnnAssign(target=ast.Name(id=own)), ast.Expr(ast.Constant(str(doc))):
                yield from [doc] * (own == name)
    if codes := getattr(enums, name.title().replace("_", ""), None):
        listed = (f"{code.value} ({code.name.replace('_', ' ')})" for code in codes)
        yield f"Choices: {', '.join(listed)}. Give the number."
