"""Emits the enums and the typed record classes."""

from __future__ import annotations

import re
from collections.abc import Iterable

from radarcodec.runtime.binary.numbers import wide_type
from radarcodec_tools.compiler.emit.binary.expressions import number
from radarcodec_tools.compiler.python_text import (
    call,
    class_name,
    docstring,
    literal,
    member_order,
    module,
    statement,
)
from radarcodec_tools.compiler.spec.binary import model
from radarcodec_tools.compiler.spec.expression import constant_of

_IMPORTS = {
    "dataclasses": "import dataclasses",
    "MutableSequence": "collections.abc",
    "Any": "typing",
    "TypeAlias": "typing",
    "np": "import numpy",
    "NDArray": "numpy.typing",
    "base": "radarcodec.runtime:for_binary",
}


def emit_enums(spec: model.Spec) -> str:
    body = _exports(spec.enums)
    for enum in spec.enums.values():
        body += ["", "", f"class {class_name(enum.name)}(IntEnum):"]
        if about := _prose(enum.notes):
            body += [*docstring(about, 4), ""]
        for value, (name, doc) in enum.members.items():
            body += [
                f"    {name.upper()} = {number(value)}",
                *(docstring(f"{doc}.", 4) if doc else []),
            ]
        if enum.means:
            table = f"{enum.name.upper()}_MEANS: dict[int, str] = {literal(enum.means)}"
            body += ["", "", *statement(table)]
    summary = "Names for coded values. Records hold plain numbers, so that unknown ones survive."
    return module(spec.name, summary, body, {"IntEnum": "enum"})


def _export_order(name: str) -> tuple[int, list[str]]:
    """As that of imports, but capitals come first."""
    return member_order(name)[0], [
        part.zfill(9) if part.isdigit() else part for part in re.split(r"(\d+)", name)
    ]


def _exports(names: Iterable[str]) -> list[str]:
    return statement(f"__all__ = {literal(sorted(map(class_name, names), key=_export_order))}")


def _prose(notes: model.Notes, unit: str = "") -> str:
    parts = [
        notes.doc,
        f"Unit: {unit}." if unit else "",
        f"({notes.source})" if notes.source else "",
    ]
    return " ".join(filter(None, [*parts, notes.erratum and f"Erratum: {notes.erratum}"]))


def emit_records(spec: model.Spec) -> str:
    body = _exports([*spec.blocks, "root"])
    for block in spec.blocks.values():
        body += ["", "", *_record_class(block, spec.endian)]
    body += ["", "", *statement(f"Root: TypeAlias = {_union(spec.root)}")]
    summary = "One class for each block. Numbers are as stored; `formulas` gives them meaning."
    return module(spec.name, summary, body, _IMPORTS)


def _record_class(block: model.Block, endian: str) -> list[str]:
    packed = [name for m in block.fields if m.packing for name in (m.name, m.packing_companion)]
    spaces = [m.name for m in block.fields if isinstance(m.type, model.SpaceType)]
    lines = [
        *(f"@base.read_on_use({literal(name)})" for name in spaces),
        *(statement(f"@{call('base.unpacked_on_use', *map(literal, packed))}") if packed else []),
        "@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)",
        f"class {class_name(block.name)}(base.Record):",
        *docstring(_prose(block.notes) or f"A {block.name} block.", 4),
        "",
    ]
    if block.keeps_order:
        lines += [f"    endian: str = {literal(endian)}"]
        lines += docstring("The byte order of the file: big or little.", 4)
    recomputed: list[str] = []
    for member in filter(lambda member: member.is_stored, block.fields):
        lines += statement(f"{member.name}: {_annotation(member)} = {_default(member)}", 4)
        unit = member.unit if member.value is None else ""
        formula = f" Means {member.value.text} {member.unit}".rstrip() + "." if member.value else ""
        if about := (_prose(member.notes, unit) + formula).strip():
            lines += docstring(about, 4)
        if member.companion:
            what = "and before the next piece" if member.gap else "that make no item"
            lines += [f'    {member.companion}: bytes = b""']
            lines += docstring(f"Bytes after `{member.name}` {what}.", 4)
        if member.packing is not None:
            kind, about = _companion(member)
            lines += statement(f"{member.packing_companion}: {kind} | None = None", 4)
            lines += docstring(about, 4)
            recomputed.append(str(member.packing_companion))
        pads = member.align > 1 or (
            isinstance(member.type, model.AreaType) and member.type.align > 1
        )
        if member.recomputed or member.equals or member.checksum or pads:
            recomputed.append(member.name)
        recomputed += [member.gap] if member.gap else []
    if block.keeps_order:
        lines += ["", '    _unstored = ("endian",)']
    if recomputed:
        lines += ["", *statement(f"_recomputed = {literal(tuple(recomputed))}", 4)]
    constants = [member.name for member in block.fields if isinstance(member.const, bytes)]
    if understood := (*constants, *packed, *spaces):
        lines += ["", *statement(f"_understood = {literal(understood)}", 4)]
    return lines


def _companion(member: model.Field) -> tuple[str, str]:
    """The type and description of the field that comes with a packed one."""
    name = f"`{member.name}`"
    if isinstance(member.packing, model.Across):
        kind = f"list[{class_name(member.packing.head.name)}]"
        return kind, f"The heads of the records across which {name} continues."
    if isinstance(member.packing, model.Runs):
        return "NDArray[Any]", f"The run-length codes of {name}, used again while they fit."
    return "bytes", f"{name} as it is stored, which is kept while the content is the same."


def _union(kind: model.Type, *others: str) -> str:
    names = [*(class_name(block.name) for block in model.blocks_of(kind)), *others]
    return " | ".join(names) if len(" | ".join(names)) < 60 else f"({' | '.join(names)})"


def _annotation(member: model.Field) -> str:
    match member.type:
        case model.TextType():
            text = "str"
        case model.BytesType() | model.AreaType():
            text = "bytes"
        case model.ArrayType():
            text = "NDArray[Any]"
        case model.SpaceType():
            text = "list[base.Structure]"
        case model.ListType():
            # Only salvage puts Skipped in a list, so a list of one class is not burdened with it.
            skipped = ["base.Skipped"] if member.resync and len(member.blocks) > 1 else []
            items = _union(member.type, *skipped).strip("()")
            text = f"{'MutableSequence' if member.bulk else 'list'}[{items}]"
        case _ if member.blocks:
            text = _union(member.type)
        case _:
            text = "float" if any(n.is_float for n in model.numbers_of(member.type)) else "int"
    return f"{text} | None" if member.is_optional else text


def _constant_shape(member: model.Field) -> tuple[object, ...]:
    axes = [constant_of(axis) for axis in getattr(member.shape and member.shape.tree, "elts", ())]
    first = [member.count.constant or 0] if member.count else []
    return (*first, *axes) if axes and None not in axes else ()


def _default(member: model.Field) -> str:
    given = next((v for v in (member.const, member.default) if v is not None), None)
    if given is not None:
        return number(given)
    if member.is_optional:
        return "None"
    if member.one_of:
        return number(member.one_of[0])
    match member.type:
        case model.TextType():
            return '""'
        case model.BytesType() | model.AreaType():
            return f'b"\\0" * {member.own_size}' if member.own_size else 'b""'
        case model.ArrayType(element):
            first = model.numbers_of(element)[0]
            size, kind = model.fixed_size(element) or first.size, literal(first.code)
            if isinstance(element, model.Columns):
                kind = literal([(name, own.code) for name, own in element.named.items()])
            elif first.is_odd:
                kind = literal(wide_type(first.code).str)
            count = member.own_size and member.own_size // size
            if member.packing:
                count = member.count.constant if member.count else 0
            factory = f"lambda: np.zeros({literal(_constant_shape(member) or count or 0)}, {kind})"
        case model.ListType() | model.SpaceType():
            factory = "list"
        case _ if member.blocks:
            fallback = getattr(member.type, "default", None)
            # One that does not recur, if there is one, so that a new record has an end.
            chosen = min(
                [fallback or member.blocks[0], *member.blocks], key=lambda b: b.is_recursive
            )
            factory = class_name(chosen.name)
            if member.pinned:
                pinned = {name: number(value) for name, value in member.pinned.items()}
                factory = f"lambda: {call(factory, **pinned)}"
            elif chosen.is_named_early:
                factory = f"lambda: {factory}()"
        case _:
            return "0.0" if _annotation(member) == "float" else "0"
    return f"dataclasses.field(default_factory={factory})"
