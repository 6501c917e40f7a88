"""Resolving a spec's definitions into the model, from its root outward."""

from __future__ import annotations

import re
from dataclasses import replace
from itertools import takewhile
from pathlib import Path

from radarcodec_tools.compiler.spec.binary import extending, model
from radarcodec_tools.compiler.spec.binary.checker import check_spec
from radarcodec_tools.compiler.spec.binary.definitions import (
    NOTE_KEYS,
    Definition,
    Definitions,
    gather,
    name_of,
    notes_of,
)
from radarcodec_tools.compiler.spec.binary.expression_types import NUMBER_NAMES, number_type
from radarcodec_tools.compiler.spec.binary.fields import SEVERITIES, read_field
from radarcodec_tools.compiler.spec.binary.number_forms import close_words
from radarcodec_tools.compiler.spec.expression import parse_expression
from radarcodec_tools.compiler.spec.messages import shown_values
from radarcodec_tools.compiler.spec.own_words import one_line
from radarcodec_tools.compiler.spec.yaml_nodes import Node

BLOCK_KEYS = ("fields", "size", "head", "params", "may_end_before", "rules", "example", *NOTE_KEYS)
BLOCK_EXAMPLE_KEYS = ("whole", "never_first")
SWITCH_KEYS = ("switch", "cases", "default", "about", *NOTE_KEYS)
ENUM_KEYS = ("values", "open", *NOTE_KEYS)
MEMBER_KEYS = ("name", "doc", "means")
FUNCTION_KEYS = ("params", "value", *NOTE_KEYS)
PARAMETER_KEYS = ("type", "example")
OPTION_KEYS = ("one_of", *NOTE_KEYS)
RULE_KEYS = ("name", "check", "message", "shows", "at", "severity", "affects_reading", "in_words")
_MOST_NESTING = 30
_LONGEST_CHAIN = 60
_MOST_FIELDS = 2000
# Names from C, numpy and Kaitai Struct, which a near match would miss or mislead on.
_FOREIGN_TYPES = {
    "int": "i32",
    "short": "i16",
    "long": "i64",
    "float": "f32",
    "double": "f64",
    "str": "text",
    "string": "text",
    "byte": "u8",
    **{f"{long}{bits}": f"{long[0]}{bits}" for long in ("int", "uint") for bits in (8, 16, 32, 64)},
    **{f"float{bits}": f"f{bits}" for bits in (32, 64)},
    **{
        f"{theirs}{size}": f"{ours}{8 * size}"
        for theirs, ours in ("si", "ii", "uu")
        for size in (1, 2, 4)
    },
}


def load_spec(path: Path) -> model.Spec:
    definitions = gather(path)
    spec = _resolved(definitions)
    if definitions.own.follows_data:
        if spec.recognised_by is None:
            problem = "with two byte orders, 'recognised_by' must tell which one a file has"
            raise definitions.top["endian"].error(problem)
        spec.swapped = _resolved(gather(path, "<" if spec.byte_order == ">" else ">"))
        spec.swapped.suffix = "_swapped"
    return spec


def _resolved(definitions: Definitions) -> model.Spec:
    top = definitions.top
    if "root" not in top:
        raise definitions.document.error(
            "the key 'root' is missing; name the block of a whole file"
        )
    resolver = Resolver(definitions)
    root = resolver.type(top["root"], definitions.own)
    if not isinstance(root, model.Block | model.Switch) or not model.blocks_of(root):
        raise top["root"].error("the root must be a block, or a choice of blocks")
    resolver.resolve_unused()
    spec = model.Spec(
        name=name_of(top["name"]),
        title=top.get("title", top["name"]).text(),
        notes=notes_of(top),
        root=root,
        recognised_by=parse_expression(top["recognised_by"], definitions.own.order)
        if "recognised_by" in top
        else None,
        blocks=resolver.blocks,
        enums=resolver.enums,
        functions={name: resolver.function(name) for name in definitions.sections["functions"]},
        constants={
            name: entry.body.integer() for name, entry in definitions.sections["constants"].items()
        },
        options={
            name: _option(name, entry) for name, entry in definitions.sections["options"].items()
        },
        byte_order=definitions.own.order,
        in_words=definitions.in_words,
        extends=definitions.extends,
        refines=definitions.refines,
    )
    for block in model.blocks_of(root):
        block.keeps_order = definitions.own.follows_data
    check_spec(spec)
    return spec


def _option(name: str, entry: Definition) -> model.Option:
    keys = entry.body.mapping(OPTION_KEYS, required=("one_of",))
    values = tuple(str(value.scalar()) for value in keys["one_of"].items())
    if not values:
        raise keys["one_of"].error("an option needs at least one value")
    return model.Option(name, values, notes_of(keys))


class Resolver:
    def __init__(self, definitions: Definitions) -> None:
        self._definitions = definitions
        self._sections = definitions.sections
        self._open: list[str] = []
        self._unfinished: dict[str, model.Block] = {}
        self.blocks: dict[str, model.Block] = {}
        self.enums: dict[str, model.Enum] = {}

    def resolve_unused(self) -> None:
        """A spec's own blocks are checked and generated even if the root never reaches them."""
        for section in ("blocks", "choices", "enums"):
            for entry in self._sections[section].values():
                if entry.key.file == self._definitions.document.file:
                    self.enum(entry.key) if section == "enums" else self.type(entry.key, entry)

    def type(self, node: Node, home: Definition) -> model.NumberType | model.Block | model.Switch:
        if node.is_mapping:
            return self._switch(node, home)
        name = node.text()
        is_defined = name in self._sections["blocks"] or name in self._sections["choices"]
        # A block of an earlier release may have the name of a type that came later, such as u24.
        if (number := number_type(name, home.order)) and not (number.is_odd and is_defined):
            return replace(number, follows_data=home.follows_data and name == number.name)
        if name in self.blocks:
            return self.blocks[name]
        if name in self._unfinished:
            return self._unfinished[name]
        entry = self._sections["blocks"].get(name) or self._sections["choices"].get(name)
        if entry is None and name in ("text", "bytes"):
            raise node.error(f"{name} cannot stand here; put it in a block, and name that block")
        if entry is None:
            known = [*NUMBER_NAMES, "u24", "text", "bytes", *self._sections["blocks"]]
            if ours := _FOREIGN_TYPES.get(name.lower()):
                raise node.error(f"unknown type '{name}'; did you mean '{ours}'?")
            raise node.unknown("type", name, [*known, *self._sections["choices"]])
        self._enter(name, node)
        is_block = name in self._sections["blocks"]
        kind = self._block(name, entry) if is_block else self._switch(entry.body, entry)
        self._open.pop()
        return kind

    def target(self, node: Node, home: Definition) -> model.NumberType | model.Block | model.Switch:
        """Of a pointer, which does not nest in the block that has it."""
        if len(self._unfinished) > _LONGEST_CHAIN:
            raise node.error(f"pointers lead through at most {_LONGEST_CHAIN} kinds of block")
        outer, self._open = self._open, []
        kind = self.type(node, home)
        self._open = outer
        return kind

    def _enter(self, name: str, node: Node) -> None:
        """A part or a choice may come again inside itself, but only by way of a block."""
        since_block = takewhile(lambda own: own not in self._unfinished, reversed(self._open))
        if name in since_block:
            raise node.error(f"'{name}' contains itself: {' > '.join([*self._open, name])}")
        if len(self._open) >= _MOST_NESTING:
            raise node.error(f"blocks nest at most {_MOST_NESTING} deep")
        self._open.append(name)

    def _switch(self, node: Node, home: Definition) -> model.Switch:
        keys = node.mapping(SWITCH_KEYS, ("switch", "cases"))
        selector = parse_expression(keys["switch"], home.order)
        cases = {key.scalar(): self._case(value, home) for key, value in keys["cases"].pairs()}
        if not cases:
            raise keys["cases"].error("a switch needs at least one case")
        switch = model.Switch(
            selector,
            keys["about"].text() if "about" in keys else selector.text,
            cases,
            self._case(keys["default"], home) if "default" in keys else None,
            notes_of(keys),
        )
        if model.blocks_of(switch) and model.numbers_of(switch):
            raise node.error("the cases must be all numbers or all blocks")
        return switch

    def _case(self, node: Node, home: Definition) -> model.NumberType | model.Block:
        case = self.type(node, home)
        if isinstance(case, model.Switch):
            raise node.error("a case cannot be another switch; put that one in a block")
        return case

    def _block(self, name: str, entry: Definition) -> model.Block:
        keys = entry.body.mapping(BLOCK_KEYS, required=("fields",))
        example = keys["example"].mapping(BLOCK_EXAMPLE_KEYS) if "example" in keys else {}
        size = parse_expression(keys["size"], entry.order) if "size" in keys else None
        block = model.Block(
            name=name,
            node=entry.key,
            notes=notes_of(keys),
            fields=[],
            parameters=[],
            rules=[_rule(rule, entry) for rule in keys["rules"].items()] if "rules" in keys else [],
            size=model.Relation(size) if size else None,
            head=keys.get("head"),
            draw_whole="whole" in example and example["whole"].boolean(),
            never_first="never_first" in example and example["never_first"].boolean(),
        )
        self._unfinished[name] = block
        block.parameters = self._parameters(keys.get("params"), entry)
        block.fields = self._replaced(self._fields(keys["fields"], entry), entry)
        del self._unfinished[name]
        held = [inner for member in block.fields for inner in member.held_blocks]
        # This marks one block of each cycle, so that sizes can be asked; the checker marks all.
        block.is_recursive = block in model.descendants(held, by_pointers=False)
        if not block.fields:
            raise keys["fields"].error("a block needs at least one field")
        close_words(block.fields)
        if "may_end_before" in keys:
            _mark_absent_from(block, keys["may_end_before"])
        self.blocks[name] = block
        return block

    def _fields(self, node: Node, home: Definition) -> list[model.Field]:
        fields = []
        for entry in node.items():
            if not any(key.value == "include" for key, _ in entry.pairs()):
                fields.append(read_field(entry, home, self))
                continue
            name = entry.mapping(("include",))["include"]
            part = self._sections["parts"][name.one_of("part", self._sections["parts"])]
            self._enter(f"part {name.value}", name)
            fields += self._fields(part.body, part)
            self._open.pop()
            if len(fields) > _MOST_FIELDS:
                raise name.error(f"a block has at most {_MOST_FIELDS} fields")
        return fields

    def _replaced(self, fields: list[model.Field], entry: Definition) -> list[model.Field]:
        for key, listed in (pair for node in entry.replacements for pair in node.pairs()):
            names = [member.name for member in fields]
            index = names.index(key.one_of("field", names))
            new = self._fields(listed, entry)
            extending.check_replacement(fields[index], new, key)
            if not extending.replacement_keeps_meaning(fields[index], new):
                self._definitions.refines = ""
            fields[index : index + 1] = new
        return fields

    def _parameters(self, node: Node | None, home: Definition) -> list[model.Parameter]:
        parameters = []
        for key, value in node.pairs() if node else ():
            keys = value.mapping(PARAMETER_KEYS, ("type",)) if value.is_mapping else {"type": value}
            examples = (
                [item.integer() for item in keys["example"].items()] if "example" in keys else []
            )
            kind = keys["type"]
            is_list = isinstance(kind.value, list) and len(kind.value) == 1
            inner = kind.items()[0] if is_list else kind
            block = None if inner.value == "int" or not is_list else self.type(inner, home)
            if not isinstance(block, model.Block | None) or (
                block is None and inner.value != "int"
            ):
                raise kind.error("a parameter is int, [int] or a list of a block, such as [cut]")
            parameters.append(model.Parameter(name_of(key), is_list, block, tuple(examples or [0])))
        return parameters

    def function(self, name: str) -> model.Function:
        entry = self._sections["functions"][name]
        keys = entry.body.mapping(FUNCTION_KEYS, required=("value",))
        value = parse_expression(keys["value"], entry.order)
        return model.Function(
            name, self._parameters(keys.get("params"), entry), value, notes_of(keys)
        )

    def number(self, node: Node) -> int | float:
        """A literal, or the name of a constant."""
        constants = self._sections["constants"]
        if isinstance(node.value, str):
            return constants[node.one_of("constant", constants)].body.integer()
        return node.number()

    def enum(self, node: Node) -> model.Enum:
        name = node.one_of("enum", self._sections["enums"])
        if name not in self.enums:
            body = self._sections["enums"][name].body
            keys = body.mapping(ENUM_KEYS, required=("values",))
            is_open = "open" in keys and keys["open"].boolean()
            members, means = _members(keys["values"])
            self.enums[name] = model.Enum(name, members, is_open, notes_of(keys), means)
        return self.enums[name]


def _members(node: Node) -> tuple[dict[int, tuple[str, str]], dict[int, str]]:
    members: dict[int, tuple[str, str]] = {}
    means = {}
    for key, value in node.pairs():
        keys = value.mapping(MEMBER_KEYS, ("name",)) if value.is_mapping else {"name": value}
        name = keys["name"].text()
        if not re.fullmatch(r"[a-z][a-z0-9_]{0,59}", name):
            raise value.error(f"'{name}' is not a name; use lower_case_words")
        if any(name == taken for taken, _ in members.values()):
            raise value.error(f"'{name}' names two values of this enum")
        members[key.integer()] = (name, notes_of(keys).doc)
        if "means" in keys:
            means[key.integer()] = keys["means"].text()
    if not members:
        raise node.error("an enum needs at least one value")
    return members, means


def _rule(node: Node, home: Definition) -> model.Rule:
    keys = node.mapping(RULE_KEYS, ("name", "check", "message"))
    return model.Rule(
        name=name_of(keys["name"]),
        check=parse_expression(keys["check"], home.order),
        message=keys["message"].text(),
        shows=tuple((k, parse_expression(v, home.order)) for k, v in shown_values(keys).items()),
        in_words=one_line(keys["in_words"]) if "in_words" in keys else "",
        at=keys["at"].text() if "at" in keys else "",
        severity=keys["severity"].one_of("severity", SEVERITIES) if "severity" in keys else "error",
        affects_reading=keys["affects_reading"].boolean() if "affects_reading" in keys else None,
    )


def _mark_absent_from(block: model.Block, node: Node) -> None:
    names = [member.name for member in block.fields]
    for member in block.fields[names.index(node.one_of("field", names)) :]:
        if (
            member is block.fields[-1]
            and member.fills_rest
            and isinstance(member.type, model.BytesType)
        ):
            break
        simple = isinstance(member.type, model.NumberType | model.TextType | model.BytesType)
        special = (
            member.condition or member.at or member.equals or member.usual or not member.is_word
        )
        if (
            not simple
            or member.checksum
            or member.own_size is None
            or special
            or member.const is not None
        ):
            raise member.node.error(
                "after 'may_end_before' come plain fields of fixed size, then bytes of size rest"
            )
        member.may_be_absent = True
