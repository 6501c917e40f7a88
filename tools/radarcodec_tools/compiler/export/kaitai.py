"""A binary spec as a Kaitai Struct description.

Everything is read from the one root stream. Each type is told where its region ends, because a
Kaitai type cannot bound itself by a size that it holds, and where the areas that it points into
begin.
"""

from __future__ import annotations

import keyword
import textwrap
from dataclasses import replace
from pathlib import Path
from typing import Any

import yaml

from radarcodec_tools.compiler.export.kaitai_expressions import (
    TEXT_ENCODING,
    InexpressibleError,
    KaitaiType,
    Translator,
    has_enum,
    number_name,
    quoted,
)
from radarcodec_tools.compiler.reference import binary_words as words
from radarcodec_tools.compiler.reference.page import plain
from radarcodec_tools.compiler.spec.binary import model
from radarcodec_tools.compiler.spec.binary.checker import extent_anchor, open_areas
from radarcodec_tools.compiler.spec.binary.expression_types import Typer, block_names
from radarcodec_tools.compiler.spec.binary.loader import load_spec

Entry = dict[str, Any]
_END = "region__end"


def export(path: Path) -> str:
    return _Description(load_spec(path)).text()


def _prose(*parts: str) -> Entry:
    text = " ".join(filter(None, parts))
    # The compiler copies these words into comments and docstrings as they are.
    text = "".join(c if c.isprintable() and c != "\\" else " " for c in text)
    return {"doc": text.replace('"', "'").replace("*/", "* /")} if text else {}


def _notes(notes: model.Notes, *more: str) -> Entry:
    reference = {"doc-ref": _prose(notes.source)["doc"]} if notes.source else {}
    return _prose(notes.doc, *more, notes.erratum and f"Erratum: {notes.erratum}") | reference


def _origin(area: str) -> str:
    return f"origin__{area}"


class _Description:
    def __init__(self, spec: model.Spec) -> None:
        self.spec = spec
        self.prefix = f"{spec.endian}__" if spec.suffix else ""
        """Before the names of the types of the second byte order."""
        self.types: dict[str, Entry] = {}
        self.limits: dict[str, None] = {}
        self.open_ended: set[model.Block] = set()
        """Blocks that could not be followed to their end."""

    def text(self) -> str:
        spec = self.spec
        self.limits["Ranges, rules and `equals` are only described, never checked."] = None
        self.limits[f"Text is decoded as {TEXT_ENCODING}, which keeps every byte."] = None
        for name, option in spec.options.items():
            self.limits[f"The option {name} is fixed at {option.values[0]}."] = None
        root = KaitaiType()
        try:
            content = self._content(root)
            if spec.swapped is not None:
                content = self._in_either_order(content, _Description(spec.swapped), root)
            root.seq.append({"id": "content", "type": content})
        except InexpressibleError as error:
            self.limits[f"The file is left as bytes, for Kaitai cannot express {error}."] = None
            root.seq.append({"id": "content", "size-eos": True})
        description = {
            "meta": {
                "id": f"{spec.name}_format",
                "title": _prose(spec.title).get("doc", spec.name),
            },
            **_notes(spec.notes),
            "seq": root.seq,
            "instances": root.instances,
            "types": self.types,
            "enums": {self.enum_name(enum): _enum(enum) for enum in spec.enums.values()},
        }
        head = [
            "Exported from its spec by radarcodec. Names with two underscores are helpers.",
            "What Kaitai Struct cannot express:",
            *(line for limit in self.limits for line in _bullet(limit)),
        ]
        content = {key: value for key, value in description.items() if value}
        body = yaml.dump(content, Dumper=_Unaliased, sort_keys=False, width=100)
        return "".join(f"# {line}\n" for line in head) + body

    def _content(self, root: KaitaiType) -> str | Entry:
        for block in self.spec.blocks.values():
            self.types[self.prefix + block.name] = _BlockType(self, block).entry()
        return self.type_of(self.spec.root, self._outermost(root), {}, {})

    def _outermost(self, root: KaitaiType) -> Translator:
        return Translator(self.spec, root, {}, "0", "_io.size")

    def _in_either_order(self, own: str | Entry, other: _Description, root: KaitaiType) -> Entry:
        """One switch over the roots of both orders, which are numbered for it."""
        cases: dict[int, str] = {}
        selectors, recognised = [], []
        for description, content in ((self, own), (other, other._content(root))):
            assert description.spec.recognised_by is not None
            recognised.append(description._outermost(root)(description.spec.recognised_by))
            switch = {"cases": {"_": content}} if isinstance(content, str) else content
            selector = "-1"
            for key, name in reversed(switch["cases"].items()):
                number = len(cases)
                cases[number] = name
                if key == "_":
                    selector = str(number)
                else:
                    value = root.helper("case", {"value": switch["switch-on"]})
                    selector = f"{value} == {key} ? {number} : {selector}"
            selectors.append(selector)
        self.types |= other.types
        is_first = f"({recognised[0]}) or not ({recognised[1]})"
        return {"switch-on": f"({is_first}) ? ({selectors[0]}) : ({selectors[1]})", "cases": cases}

    def enum_name(self, enum: model.Enum) -> str:
        """Types and enums become classes side by side."""
        return enum.name + "_enum" * (enum.name in self.spec.blocks)

    def type_of(
        self,
        kind: model.Type,
        translate: Translator,
        args: dict[str, str],
        origins: dict[str, str],
        end: str = "",
    ) -> str | Entry:
        if isinstance(kind, model.NumberType):
            return number_name(kind)
        if isinstance(kind, model.Block):
            given = [args[parameter.name] for parameter in kind.parameters if not parameter.is_list]
            given += [origins[area] for area in open_areas(kind)]
            return f"{self.prefix}{kind.name}({', '.join([end or translate.end, *given])})"
        assert isinstance(kind, model.Switch)
        cases: dict[object, object] = {
            quoted(key) if isinstance(key, str) else int(key or 0): case
            for key, case in kind.cases.items()
        }
        cases |= {"_": kind.default} if kind.default else {}
        selector = translate(kind.selector)
        is_bool = isinstance(next(iter(kind.cases)), bool)
        return {
            "switch-on": f"({selector}) ? 1 : 0" if is_bool else selector,
            "cases": {
                key: self.type_of(case, translate, args, origins, end)
                for key, case in cases.items()
                if isinstance(case, model.NumberType | model.Block)
            },
        }


class _Unaliased(yaml.SafeDumper):
    def ignore_aliases(self, data: object) -> bool:
        return True


def _bullet(text: str) -> list[str]:
    shown = _prose(text)["doc"].encode("ascii", "replace").decode()
    return textwrap.wrap(shown, 98, initial_indent="- ", subsequent_indent="  ")


def _enum(enum: model.Enum) -> dict[int, Entry]:
    return {
        value: {"id": name + "_value" * keyword.iskeyword(name), **_prose(doc)}
        for value, (name, doc) in enum.members.items()
    }


class _BlockType:
    def __init__(self, description: _Description, block: model.Block) -> None:
        self._description = description
        self._spec = description.spec
        self._block = block
        self._name = description.prefix + block.name
        self._type = KaitaiType()
        self._start = self._type.position()
        self._given = [parameter.name for parameter in block.parameters if not parameter.is_list]
        names: dict[str, str | model.Field] = {name: name for name in self._given}
        self._translate = Translator(self._spec, self._type, names, self._start, _END)
        self._left_out: list[str] = []
        self._end = _END
        self._optional_start = ""

    def entry(self) -> Entry:
        block, translate = self._block, self._translate
        for index, member in enumerate(block.fields):
            try:
                if block.extent is not None and index == extent_anchor(block):
                    size = translate(block.extent.expression)
                    translate.end = self._type.helper("end", {"value": f"{self._start} + ({size})"})
                self._field(member)
            except InexpressibleError as error:
                if member.fixed_size == 0:
                    self._limit(member, f"left out, for Kaitai cannot express {error}")
                    continue
                later = [other.name for other in block.fields[index + 1 :]]
                also = f"it and the later fields ({', '.join(later)}) are " if later else ""
                self._limit(member, f"{also}left unread, for Kaitai cannot express {error}")
                self._skip_the_rest()
                break
        self._drop_unused_start()
        if block.keeps_order:
            self._type.instances["endian"] = {"value": quoted(self._spec.endian)}
        parameters = [_END, *self._given, *map(_origin, open_areas(block))]
        rules = [f"Rule: {rule.check.text}." for rule in block.rules]
        entry = {
            **_notes(block.notes, *rules, *self._left_out),
            "params": [{"id": name, "type": "s8"} for name in parameters],
            "seq": self._type.seq,
            "instances": self._type.instances,
        }
        return {key: value for key, value in entry.items() if value}

    def _skip_the_rest(self) -> None:
        if self._translate.end == _END:
            self._description.open_ended.add(self._block)
        else:
            self._type.seq.append(
                {"id": "unread__rest", "size": f"{self._translate.end} - _io.pos"}
            )

    def _drop_unused_start(self) -> None:
        seq, instances = self._type.seq, self._type.instances
        wrappers = [t for n, t in self._description.types.items() if n.startswith(self._name)]
        if self._start not in repr([seq[1:], list(instances.values()), wrappers]):
            del seq[0], instances[self._start]

    def _limit(self, member: model.Field, text: str) -> None:
        self._description.limits[f"{self._block.name}.{member.name}: {text}."] = None
        self._left_out.append(f"{member.name}: {text}.")

    def _field(self, member: model.Field) -> None:
        translate, kind = self._translate, member.type
        values, decoding = plain(words.range_of(member)), plain(words.decoding_of(member))
        notes = _notes(
            member.notes,
            f"Unit: {member.unit}." if member.unit and not member.value else "",
            values and f"Values: {values}.",
            decoding and f"Decoding: {decoding}",
        )
        if isinstance(kind, model.LetType):
            self._type.instances[member.name] = {"value": translate(kind.value), **notes}
        elif member.at is not None:
            self._type.instances[member.name] = self._placed(member) | notes
        else:
            entry = self._attribute(member)
            self._type.seq.append({"id": member.name, **entry, **notes})
            self._after(member)
        translate.names[member.name] = member
        self._formula(member)

    def _origins(self) -> dict[str, str]:
        held = [m.name for m in self._block.fields if isinstance(m.type, model.AreaType)]
        return {area: _origin(area) for area in open_areas(self._block)} | dict.fromkeys(
            held, self._start
        )

    def _placed(self, member: model.Field) -> Entry:
        assert member.at is not None and member.area is not None
        areas = {m.name: m.type for block in self._spec.blocks.values() for m in block.fields}
        area = member.area.constant
        if not isinstance(area, str) or getattr(areas[area], "stride", None):
            raise InexpressibleError("an array that is interleaved with others, or may be")
        inner = [field for block in model.descendants(member.blocks) for field in block.fields]
        needs_end = any(field.fills_rest or field.may_be_absent for field in inner)
        if needs_end:
            self._limit(member, "it should end at the next piece, but here its region is empty")
        position = f"{self._origins()[area]} + ({self._translate(member.at.expression)})"
        if member.gap:
            self._limit(member, f"the bytes after it, {member.gap}, have no attribute")
        # With an end before the start, no field of the size "rest" takes another piece's bytes.
        return {"pos": position, **self._attribute(member, "0" if needs_end else "_io.size")}

    def _region(self, member: model.Field) -> tuple[str, str]:
        """The size of a field that has one, and where the field ends."""
        translate = self._translate
        if member.fills_rest:
            return f"{translate.end} > _io.pos ? {translate.end} - _io.pos : 0", translate.end
        if member.size is None:
            return "", translate.end
        size = translate(member.size.expression)
        if not member.blocks:
            return size, ""
        return size, self._type.helper("end", {"value": f"{self._type.position()} + ({size})"})

    def _attribute(self, member: model.Field, given_end: str = "") -> Entry:
        translate, kind = self._translate, member.type
        size, end = self._region(member)
        self._end = end = given_end or end
        conditions = [translate(member.condition)] if member.condition else []
        sized = int(size) if size.isdigit() else size
        entry: Entry
        if member.may_be_absent:
            conditions.append(f"{self._end_of(member)} <= {translate.end}")
        if isinstance(kind, model.TextType):
            entry = {"type": "str", "size": sized, "encoding": TEXT_ENCODING, "terminator": 0}
            entry |= {"pad-right": kind.pad[0]} if kind.pad != b"\0" else {}
        elif isinstance(kind, model.BytesType | model.AreaType):
            if not size:
                raise InexpressibleError("rows of interleaved arrays")
            entry = {"size": sized}
        elif isinstance(kind, model.ArrayType):
            entry = self._array(member, kind, size)
        elif isinstance(kind, model.ListType):
            entry = self._list(member, kind, end, conditions)
        else:
            entry = {"type": self._held(member, kind, translate, end)}
        if member.enum and has_enum(member):
            entry["enum"] = self._description.enum_name(member.enum)
        elif member.const is not None:
            entry["valid"] = quoted(member.const) if isinstance(member.const, str) else member.const
        if len(conditions) > 1:
            conditions = [f"({condition})" for condition in conditions]
        return entry | ({"if": " and ".join(conditions)} if conditions else {})

    def _end_of(self, member: model.Field) -> str:
        """Of a field that may be absent. Once one is, the position no longer tells."""
        run = [other for other in self._block.fields if other.may_be_absent]
        self._optional_start = self._optional_start or self._type.position()
        size = sum(other.own_size or 0 for other in run[: run.index(member) + 1])
        return f"{self._optional_start} + {size}"

    def _held(
        self, member: model.Field, kind: model.Type, translate: Translator, end: str
    ) -> str | Entry:
        bounded = member.at or member.size or member.fills_rest
        skippable = bounded and not isinstance(member.type, model.ListType)
        if self._description.open_ended.intersection(member.blocks) and not skippable:
            raise InexpressibleError("where the block that it holds ends")
        wanted = {p.name for block in member.blocks for p in block.parameters if not p.is_list}
        args = {name: translate(member.args[name]) for name in wanted}
        origins = {area: translate.prefix + name for area, name in self._origins().items()}
        return self._description.type_of(kind, translate, args, origins, end)

    def _array(self, member: model.Field, kind: model.ArrayType, size: str) -> Entry:
        translate = self._translate
        element = self._description.type_of(kind.element, translate, {}, {})
        factors = [translate(member.count.expression)] if member.count else []
        if member.shape is not None:
            axes = getattr(member.shape.tree, "elts", None)
            if axes is None:
                raise InexpressibleError(f"the shape {member.shape.text}")
            factors += [translate(replace(member.shape, tree=axis)) for axis in axes]
            self._limit(member, "its axes are flattened into one")
        count = " * ".join(f"({factor})" if len(factors) > 1 else factor for factor in factors)
        if isinstance(element, str):
            count = count or f"({size}) / {model.fixed_size(kind.element)}"
        elif not count:
            count = "1"
            for key, name in reversed(element["cases"].items()):
                test = f"({element['switch-on']}) == {key}"
                count = name[1] if key == "_" else f"{test} ? {name[1]} : {count}"
            count = f"({size}) / ({count})"
        return {"type": element, "repeat": "expr", "repeat-expr": count}

    def _list(
        self, member: model.Field, kind: model.ListType, end: str, conditions: list[str]
    ) -> Entry:
        item, names = kind.item, block_names(self._spec, self._block, member)
        if isinstance(item, model.Switch) and Typer(self._spec, item.selector, names).looks_ahead:
            held: str | Entry = self._wrapper(member, item, end)
        else:
            held = self._held(member, item, self._translate, end)
        if member.count is not None:
            count = self._translate(member.count.expression)
            return {"type": held, "repeat": "expr", "repeat-expr": count}
        if member.padded or member.last:
            self._limit(member, "padding or junk as long as an item is read as one")
        least = model.least_size(item)
        conditions.append(f"_io.pos + {least} <= {end}")
        return {"type": held, "repeat": "until", "repeat-until": f"_io.pos + {least} > {end}"}

    def _wrapper(self, member: model.Field, switch: model.Switch, end: str) -> str:
        """Each item looks ahead for itself, and only a type of its own can keep what it saw."""
        inner = KaitaiType()
        start = f"_parent.{self._start}"
        translate = Translator(self._spec, inner, self._translate.names, start, _END, "_parent.")
        held = self._held(member, switch, translate, _END)
        name = f"{self._name}__{member.name}_item"
        self._description.types[name] = {
            "params": [{"id": _END, "type": "s8"}],
            "seq": [*inner.seq, {"id": "content", "type": held}],
            "instances": inner.instances,
        }
        return f"{name}({end})"

    def _after(self, member: model.Field) -> None:
        short = self._description.open_ended.intersection(member.blocks)
        if name := member.tail or (f"unread__{member.name}" if short else None):
            entry = {"id": name, "size": f"{self._end} - _io.pos"}
            condition = {"if": self._translate(member.condition)} if member.condition else {}
            self._type.seq.append(entry | condition)

    def _formula(self, member: model.Field) -> None:
        if member.value is None:
            return
        try:
            if isinstance(member.type, model.ArrayType) or member.is_optional or member.special:
                raise InexpressibleError
            raw = member.name + ".to_i" * has_enum(member)
            value = self._translate(member.value, raw=raw)
        except InexpressibleError:
            self._limit(member, "its formula is only described")
        else:
            self._type.instances[f"{member.name}__value"] = {"value": value, **_prose(member.unit)}
