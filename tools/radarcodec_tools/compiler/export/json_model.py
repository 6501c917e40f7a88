"""A spec as JSON, with all that it uses or extends worked in and its offsets worked out."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import MISSING, asdict, fields, is_dataclass
from pathlib import Path
from typing import Any

from radarcodec.runtime.tree.schema import Formula
from radarcodec_tools.compiler.spec.binary import model
from radarcodec_tools.compiler.spec.binary.fields import kind_of
from radarcodec_tools.compiler.spec.binary.loader import load_spec
from radarcodec_tools.compiler.spec.expression import Expression
from radarcodec_tools.compiler.spec.tree.loader import load_schema
from radarcodec_tools.compiler.spec.tree.sources import Sources
from radarcodec_tools.compiler.spec.yaml_nodes import Node

EXPORT_VERSION = 1
Entry = dict[str, Any]

# By the key of the spec language. The names are a promise, so they do not follow the model's.
_FIELD_KEYS = {
    "count": "count",
    "shape": "shape",
    "if": "condition",
    "at": "at",
    "in": "area",
    "with": "args",
    "sets": "sets",
    "gap": "gap",
    "tail": "tail",
    "const": "const",
    "equals": "equals",
    "usual": "usual",
    "may_be_absent": "may_be_absent",
    "recomputed": "recomputed",
    "bit_range": "bit_range",
    "written": "written",
    "checksum": "checksum",
    "unpacked_size": "unpacked_size",
    "companion": "packing_companion",
    "until": "until",
    "while": "proceeds",
    "bulk": "bulk",
    "padded": "padded",
    "last": "last",
    "resync": "resync",
    "unit": "unit",
    "means": "means",
    "gives": "gives",
    "called": "called",
    "value": "value",
    "given": "given",
    "special": "special",
    "enum": "enum",
    "bits": "bits",
    "valid": "valid",
    "possible": "possible",
    "one_of": "one_of",
    "unset": "unset",
    "limit": "limit",
    "unique": "unique",
    "severity": "severity",
    "affects_reading": "affects_reading",
    "default": "default",
}


def export(path: Path, kind: str) -> Entry:
    content = _binary(load_spec(path)) if kind == "binary" else _tree(path)
    return {"radarcodec_spec_export": EXPORT_VERSION, "kind": kind, **content}


def _given(entry: Mapping[str, Any]) -> Entry:
    return {k: v for k, v in entry.items() if v is not False and v not in (None, "", [], {})}


def _value(value: Any) -> Any:
    match value:
        case model.Relation():
            return _value(value.expression)
        case Expression():
            return value.constant if isinstance(value.constant, int | float) else value.text
        case model.Enum():
            return value.name
        case bytes():
            return value.hex(" ")
        case dict():
            return {str(key): _value(item) for key, item in value.items()}
        case list() | tuple():
            return [_value(item) for item in value]
    return value


def _type(kind: model.Type) -> Entry:
    match kind:
        case model.NumberType():
            order = {"<": "little", ">": "big"}.get(kind.code[0]) if kind.size > 1 else None
            return _given(
                {
                    "type": kind.name,
                    "endian": order,
                    "follows_data": bool(order) and kind.follows_data,
                }
            )
        case model.Block():
            return {"block": kind.name}
        case model.Switch():
            return _given(
                {
                    "switch": kind.selector.text,
                    "cases": [{"when": key, **_type(case)} for key, case in kind.cases.items()],
                    "otherwise": _type(kind.default) if kind.default else None,
                }
            )
        case model.Columns(keys=None):
            return {"columns": [{"name": name, **_type(own)} for name, own in kind.named.items()]}
        case model.Columns():
            cases = [{"when": key, **_type(case)} for key, case in kind.cases.items()]
            return {"columns": _value(kind.keys), "cases": cases}
        case model.TextType():
            return {
                "encodings": list(kind.encodings),
                "pad": "space" if kind.pad == b" " else "nul",
            }
        case model.ArrayType(inner) | model.ListType(inner):
            return {"of": _type(inner)}
        case model.AreaType():
            return _given({"align": kind.align, "stride": _value(kind.stride)})
        case model.LetType():
            return {"let": kind.value.text}
        case model.PointerType(target, at, size):
            return {"to": _type(target), "address": _value(at), "target_size": _value(size)}
    return {}


def _packing(packing: object) -> Entry:
    match packing:
        case model.Compression(method):
            return {"compression": method}
        case model.Runs(code, copies, repeats, fill, ends):
            given = {"copies": copies, "repeats": repeats, "fill": fill or "next", "ends": ends}
            return {"runs": _given({"code": _type(code), **_value(given)})}
        case model.Across(size, head, _, proceeds):
            return {"across": _given({"size": size, "head": head.name, "while": _value(proceeds)})}
    return {}


def _field(block: model.Block, member: model.Field) -> Entry:
    size = "rest" if member.fills_rest else _value(member.size)
    entry = {
        "name": member.name,
        "kind": kind_of(member.type),
        "offset": None if member.at else block.offsets.get(member.name),
        "size": size if member.own_size is None else member.own_size,
        "align": member.align if member.align > 1 else None,
        **_type(member.type),
        **{key: _value(getattr(member, name)) for key, name in _FIELD_KEYS.items()},
        "ends_with": member.ends_with.decode("latin-1"),
        **_packing(member.packing),
    }
    if member.bit_range is not None:
        entry["size"] = model.fixed_size(member.type)
    if member.written and not member.ends_with:
        entry["pad"] = "zero" if member.pads_zeros else "space"
    if member.checksum:
        entry["covers"] = "block" if member.covers_block else "before"
    if member.pinned:
        entry["default"] = member.pinned
    if not (member.valid or member.one_of or member.enum or member.limit or member.unique):
        del entry["severity"]
    return _given(entry | asdict(member.notes))


def _parameters(parameters: list[model.Parameter]) -> Entry:
    kinds = ((p, p.block.name if p.block else "int") for p in parameters)
    return {parameter.name: [kind] if parameter.is_list else kind for parameter, kind in kinds}


def _block(block: model.Block) -> Entry:
    rules = [
        _given(
            vars(rule)
            | {"check": rule.check.text, "shows": {k: v.text for k, v in rule.shows} or None}
        )
        for rule in block.rules
    ]
    entry = {
        "size": _value(block.extent) if block.extent else block.fixed_size,
        "params": _parameters(block.parameters),
        "fields": [_field(block, member) for member in block.fields],
        "rules": rules,
    }
    return _given(asdict(block.notes) | entry)


def _enum(enum: model.Enum) -> Entry:
    values = [
        _given({"value": value, "name": name, "doc": doc, "means": enum.means.get(value)})
        for value, (name, doc) in enum.members.items()
    ]
    return _given(asdict(enum.notes) | {"open": enum.is_open, "values": values})


def _binary(spec: model.Spec) -> Entry:
    entry = {
        "name": spec.name,
        "title": spec.title,
        "extends": spec.extends,
        **asdict(spec.notes),
        "endian": spec.endian,
        "other_endian": spec.swapped and spec.swapped.endian,
        "root": _type(spec.root),
        "recognised_by": _value(spec.recognised_by),
        "blocks": {name: _block(block) for name, block in spec.blocks.items()},
        "enums": {name: _enum(enum) for name, enum in spec.enums.items()},
        "constants": spec.constants,
        "functions": {
            name: _given(
                {"params": _parameters(f.parameters), "value": f.value.text, **asdict(f.notes)}
            )
            for name, f in spec.functions.items()
        },
        "options": {
            name: _given({"one_of": list(option.values), **asdict(option.notes)})
            for name, option in spec.options.items()
        },
    }
    return _given(entry)


def _plain(value: Any) -> Any:
    """A compiled tree spec as data. What has its default value is left out."""
    if isinstance(value, Formula):
        return value.text
    if isinstance(value, Node):
        return _plain(value.value)
    if isinstance(value, Mapping):
        return {key: _plain(item) for key, item in value.items()}
    if isinstance(value, tuple | list):
        return [_plain(item) for item in value]
    if not is_dataclass(value):
        return value
    usual = {
        part.name: part.default if part.default_factory is MISSING else part.default_factory()
        for part in fields(value)
    }
    return {n: _plain(getattr(value, n)) for n in usual if getattr(value, n) != usual[n]}


def _tree(path: Path) -> Entry:
    sources = Sources(path)
    named = {name: _plain(nodes[-1]) for name, nodes in sources.tables["define"].items()}
    evidence = [value.text() for key, value in sources.top.pairs() if key.value == "evidence"]
    entry: Entry = _plain(load_schema(path))
    return entry | _given({"define": named, "evidence": "".join(evidence)})
