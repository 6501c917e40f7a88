"""Reading one line of a block: which keys each kind of field takes, and what they hold."""

from __future__ import annotations

import ast
from typing import Protocol, get_args

from radarcodec.runtime.errors import with_article
from radarcodec.runtime.findings import Severity
from radarcodec_tools.compiler.spec.binary import model
from radarcodec_tools.compiler.spec.binary.definitions import (
    NOTE_KEYS,
    Definition,
    name_of,
    notes_of,
)
from radarcodec_tools.compiler.spec.binary.number_forms import (
    read_checksum,
    read_delimiter,
    read_number_form,
)
from radarcodec_tools.compiler.spec.binary.packing import read_packing
from radarcodec_tools.compiler.spec.expression import Expression, parse_expression
from radarcodec_tools.compiler.spec.physical_limits import limits_in
from radarcodec_tools.compiler.spec.yaml_nodes import Node, Scalar

SEVERITIES = get_args(Severity)

SHAPES = ("type", "array", "list", "area", "let", "pointer", "space")
_EVERYWHERE = ("name", "called", "gives", "example", *NOTE_KEYS)
_PLACED = ("at", "in", "gap")
_PACKED = ("compression", "runs", "unpacked_size")
_MEANING = ("unit", "value", "given", "special")
KEYS_BY_KIND = {
    "number": (
        "type",
        "if",
        "const",
        "equals",
        "usual",
        "default",
        "enum",
        "bits",
        "valid",
        "one_of",
        "unset",
        "means",
        "limit",
        "possible",
        "severity",
        "affects_reading",
        "checksum",
        "covers",
        "bit_range",
        "written",
        "size",
        "sets",
        "ends_with",
        "pad",
        *_MEANING,
    ),
    "text": (
        "type",
        "size",
        "sets",
        "if",
        "pad",
        "ends_with",
        "means",
        "const",
        "default",
        "one_of",
        "severity",
        "affects_reading",
    ),
    "bytes": ("type", "size", "sets", "if", "align", "const"),
    "block": ("type", "size", "sets", "if", "with", "default", "across", *_PACKED, *_PLACED),
    "array": ("array", "size", "count", "shape", "sets", "if", *_PACKED, *_PLACED, *_MEANING),
    "list": (
        "list",
        "size",
        "count",
        "sets",
        "if",
        "with",
        "until",
        "while",
        "bulk",
        "padded",
        "tail",
        "last",
        "resync",
        "unique",
        "severity",
        "affects_reading",
    ),
    "area": ("area", "size", "count", "sets"),
    "let": ("let",),
    "pointer": ("pointer", "at", "size", "if", "with"),
    "space": ("space",),
}
ALL_KEYS = {*_EVERYWHERE, *(key for keys in KEYS_BY_KIND.values() for key in keys)}
COLUMN_KEYS = ("columns", "cases")
AREA_KEYS = ("align", "stride")
EXAMPLE_KEYS = {"list": ("lengths", "distinct"), "array": ("lengths", "first", "others")}
PADDINGS = ("nul", "space")
_EXPRESSIONS = ("shape", "equals", "usual", "until", "last", "resync", "value", "limit")


class Resolver(Protocol):
    """Looks up what a field names."""

    def type(
        self, node: Node, home: Definition
    ) -> model.NumberType | model.Block | model.Switch: ...

    def target(
        self, node: Node, home: Definition
    ) -> model.NumberType | model.Block | model.Switch: ...

    def number(self, node: Node) -> int | float: ...

    def enum(self, node: Node) -> model.Enum: ...


def read_field(node: Node, home: Definition, resolver: Resolver) -> model.Field:
    keys = node.mapping(ALL_KEYS, required=("name",))
    kind = _read_type(node, keys, home, resolver)
    kind_name = kind_of(kind)
    for key, value in keys.items():
        if key not in _EVERYWHERE and key not in KEYS_BY_KIND[kind_name]:
            raise value.error(f"'{key}' does not apply to {with_article(kind_name)} field")
    member = model.Field(name_of(keys["name"]), kind, node, notes_of(keys))
    if kind_name == "pointer":
        # They say where the target lies, not where the field does.
        keys = {key: value for key, value in keys.items() if key not in ("at", "size")}
    for key in _EXPRESSIONS:
        if key in keys:
            setattr(member, key, parse_expression(keys[key], home.order))
    if "while" in keys:
        member.proceeds = parse_expression(keys["while"], home.order)
    read_delimiter(member, keys, home.encodings[0])
    if kind_name == "number":
        read_number_form(member, keys)
        read_checksum(member, keys)
    read_packing(member, keys, home.order, lambda name: resolver.type(name, home))
    if "const" in keys and kind_name in ("text", "bytes") and not {"size", "ends_with"} & set(keys):
        literal = _hex(keys["const"]) if kind_name == "bytes" else keys["const"].text()
        stored = (
            literal.encode(home.encodings[0], "replace") if isinstance(literal, str) else literal
        )
        keys["size"] = Node(len(stored), node.file, node.line)
    _read_extent(member, keys, home.order)
    _read_relatives(member, keys, home.order)
    _read_values(member, keys, resolver)
    if "example" in keys:
        _read_example(member, keys["example"])
    return member


def kind_of(kind: model.Type) -> str:
    names = {
        model.TextType: "text",
        model.BytesType: "bytes",
        model.ArrayType: "array",
        model.ListType: "list",
        model.AreaType: "area",
        model.LetType: "let",
        model.PointerType: "pointer",
        model.SpaceType: "space",
    }
    return names.get(type(kind)) or ("block" if model.blocks_of(kind) else "number")


def _read_type(
    node: Node, keys: dict[str, Node], home: Definition, resolver: Resolver
) -> model.Type:
    shapes = [shape for shape in SHAPES if shape in keys]
    if len(shapes) != 1:
        raise node.error(f"a field has exactly one of the keys {', '.join(SHAPES)}")
    shape, value = shapes[0], keys[shapes[0]]
    if shape == "let":
        return model.LetType(parse_expression(value, home.order))
    if shape == "space":
        if not value.boolean():
            raise value.error("write 'space: true', or leave the field out")
        return model.SpaceType()
    if shape == "pointer":
        return _read_pointer(node, keys, home, resolver)
    if shape == "area":
        area = value.mapping(AREA_KEYS)
        stride = parse_expression(area["stride"], home.order) if "stride" in area else None
        return model.AreaType(_alignment(area), stride)
    if shape == "type" and value.value == "bytes":
        return model.BytesType()
    if shape == "type" and value.value == "text":
        spaces = "pad" in keys and keys["pad"].one_of("padding", PADDINGS) == "space"
        return model.TextType(home.encodings, b" " if spaces else b"\0")
    if value.value in ("text", "bytes"):
        if shape == "list":
            raise value.error(f"a list holds blocks; put the {value.value} in a block of its own")
        raise value.error(f"an array cannot hold {value.value}; use char or u8, or a list")
    if (
        shape == "array"
        and value.is_mapping
        and any(k.value == "columns" for k, _ in value.pairs())
    ):
        return model.ArrayType(_read_columns(value, home, resolver))
    kind = resolver.type(value, home)
    if shape == "list":
        if isinstance(kind, model.NumberType) or model.numbers_of(kind):
            raise value.error("a list holds blocks; for numbers use 'array'")
        return model.ListType(kind)
    if shape == "array":
        if isinstance(kind, model.Block) or model.blocks_of(kind):
            raise value.error("an array holds numbers; for blocks use 'list'")
        odd = [number for number in model.numbers_of(kind) if number.is_odd]
        if odd and (isinstance(kind, model.Switch) or odd[0].size > 8 or "at" in keys):
            raise value.error(
                f"an array of {odd[0].name} cannot be read here: such a type has under 64 bits, "
                "and stands neither in a switch nor behind a pointer"
            )
        return model.ArrayType(kind)
    if model.NumberType("S1") in model.numbers_of(kind):
        raise value.error("char is for arrays; did you mean 'text'?")
    return kind


def _read_pointer(
    node: Node, keys: dict[str, Node], home: Definition, resolver: Resolver
) -> model.PointerType:
    target = resolver.target(keys["pointer"], home)
    if isinstance(target, model.NumberType) or not model.blocks_of(target):
        raise keys["pointer"].error("a pointer leads to a block, or to a switch between blocks")
    if "at" not in keys:
        raise node.error("give the pointer an 'at': the offset of its target in the file")
    size = model.Relation(parse_expression(keys["size"], home.order)) if "size" in keys else None
    return model.PointerType(target, model.Relation(parse_expression(keys["at"], home.order)), size)


def _read_columns(node: Node, home: Definition, resolver: Resolver) -> model.Columns:
    def number(name: Node) -> model.NumberType:
        kind = resolver.type(name, home)
        if not isinstance(kind, model.NumberType) or kind.is_odd or kind.name == "char":
            raise name.error("a column holds numbers of 8, 16, 32 or 64 bits")
        return kind

    keys = node.mapping(COLUMN_KEYS)
    if keys["columns"].is_mapping == ("cases" in keys):
        raise node.error("'columns' is {NAME: TYPE}, or a list of keys whose types 'cases' gives")
    pairs = keys.get("cases", keys["columns"]).pairs()
    if not pairs:
        raise node.error("an interleaved array needs at least one column")
    if "cases" not in keys:
        return model.Columns({name_of(name): number(kind) for name, kind in pairs}, None, {})
    cases = {key.integer(): number(kind) for key, kind in pairs}
    return model.Columns({}, parse_expression(keys["columns"], home.order), cases)


def _hex(node: Node) -> bytes:
    try:
        content = bytes.fromhex(node.value if isinstance(node.value, str) else "")
    except ValueError:
        content = b""
    if not content:
        raise node.error('a constant of bytes is hex digits in quotes, such as "89 48 44 46"')
    return content


def _alignment(keys: dict[str, Node]) -> int:
    if "align" in keys and not 1 <= keys["align"].integer() <= 1 << 16:
        raise keys["align"].error("an alignment is from 1 to 65536")
    return keys["align"].integer() if "align" in keys else 1


def _read_extent(member: model.Field, keys: dict[str, Node], order: str) -> None:
    member.align = _alignment(keys)
    member.fills_rest = "size" in keys and keys["size"].value == "rest"
    if "size" in keys and not member.fills_rest:
        member.size = model.Relation(parse_expression(keys["size"], order))
    elif "size" not in keys and member.align > 1:
        to_boundary = Node(f"-here % {member.align}", member.node.file, member.node.line)
        member.size = model.Relation(parse_expression(to_boundary))
    if "count" in keys:
        member.count = model.Relation(parse_expression(keys["count"], order))
    if "if" in keys:
        member.condition = parse_expression(keys["if"], order)
    sized, kind = member.size is not None or member.fills_rest, member.type
    if isinstance(kind, model.TextType | model.BytesType) and not (sized or member.ends_with):
        raise member.node.error("give it a 'size': a number, an expression or rest")
    has_condition = member.until or member.proceeds
    if isinstance(kind, model.ListType) and not (sized or member.count or has_condition):
        raise member.node.error("give the list a 'count' or a 'size', or else 'until' or 'while'")
    if has_condition and member.count:
        raise member.node.error("a list that ends by 'until' or 'while' has no 'count'")
    is_counted = bool(member.count or member.shape)
    if isinstance(kind, model.ArrayType) and sized == is_counted and not member.packing:
        raise member.node.error("give the array either a 'size', or a 'count' or 'shape'")
    if isinstance(kind, model.AreaType) and (sized, not member.count) != (not kind.stride,) * 2:
        raise member.node.error("an area has a 'size', or else a 'stride' and a 'count'")


def _read_relatives(member: model.Field, keys: dict[str, Node], order: str) -> None:
    for key, target in (("with", member.args), ("sets", member.sets)):
        for name, value in keys[key].pairs() if key in keys else ():
            target[name.text()] = parse_expression(value, order)
    if ("at" in keys) != ("in" in keys) or ("gap" in keys and "at" not in keys):
        raise member.node.error("a placed field has both 'at' and 'in', and only it has a 'gap'")
    if "at" in keys:
        if "size" in keys:
            raise keys["size"].error("a placed field reaches to the next one, so it has no 'size'")
        member.at = model.Relation(parse_expression(keys["at"], order))
        area = parse_expression(keys["in"], order)
        member.area = Expression(_area_names(area.tree, area.node), area.node, order)
        if isinstance(member.type, model.ArrayType) and "gap" not in keys:
            raise member.node.error("name a 'gap', which keeps the bytes after the placed array")
    member.gap = name_of(keys["gap"]) if "gap" in keys else None
    member.tail = name_of(keys["tail"]) if "tail" in keys else None
    member.bulk = "bulk" in keys and keys["bulk"].boolean()
    member.padded = "padded" in keys and keys["padded"].boolean()
    for key in ("padded", "last", "resync"):
        if key in keys and not member.tail:
            raise keys[key].error(f"'{key}' needs a 'tail' to keep what is left")
        if key in keys and key == "last" and not member.bulk:
            raise keys[key].error("'last' needs 'bulk: true'; any other list ends by 'until'")
    if member.bulk and (member.until or member.proceeds):
        raise member.node.error("a bulk list goes to the end of its 'size'; see the key 'last'")
    if member.tail and not (member.size or member.fills_rest or member.count):
        raise member.node.error("a list with a 'tail' needs a 'size', such as rest")
    if member.count and (member.tail or member.bulk):
        raise member.node.error("a list with a 'tail' or 'bulk' goes by its 'size', not a 'count'")


def _area_names(tree: ast.expr, node: Node) -> ast.expr:
    if isinstance(tree, ast.IfExp):
        return ast.IfExp(tree.test, _area_names(tree.body, node), _area_names(tree.orelse, node))
    if not isinstance(tree, ast.Name):
        raise node.error("'in' names an area, or chooses between areas with if and else")
    return ast.Constant(tree.id)


def _read_values(member: model.Field, keys: dict[str, Node], resolver: Resolver) -> None:
    member.unit = keys["unit"].text() if "unit" in keys else ""
    member.means = keys["means"].text() if "means" in keys else ""
    member.called = keys["called"].text() if "called" in keys else ""
    # A field with the physical limits of a setting is that setting.
    setting = keys.get("gives") or keys.get("possible")
    member.gives = setting.text() if setting else ""
    member.unique = keys["unique"].text() if "unique" in keys else ""
    member.given = [name_of(name) for name in keys["given"].items()] if "given" in keys else []
    member.unset = (
        [resolver.number(value) for value in keys["unset"].items()] if "unset" in keys else []
    )
    member.enum = resolver.enum(keys["enum"]) if "enum" in keys else None
    member.bits = resolver.enum(keys["bits"]) if "bits" in keys else None
    member.severity = "warning" if member.enum and member.enum.is_open else "error"
    if "severity" in keys:
        member.severity = keys["severity"].one_of("severity", SEVERITIES)
    if "affects_reading" in keys:
        member.affects_reading = keys["affects_reading"].boolean()
    if "special" in keys:
        member.special = {code.integer(): name_of(why) for code, why in keys["special"].pairs()}
    if "valid" in keys:
        if len(keys["valid"].items()) != 2:
            raise keys["valid"].error("'valid' is the lowest and the highest value, as [low, high]")
        low, high = map(parse_expression, keys["valid"].items())
        member.valid = (low, high)
    if "possible" in keys:
        member.possible = limits_in(keys["possible"], member.unit)
    if "one_of" in keys:
        member.one_of = [_fitting(member, value) for value in keys["one_of"].items()]
    if "const" in keys and isinstance(member.type, model.BytesType):
        member.const = _hex(keys["const"])
        if member.own_size != len(member.const) or member.align > 1:
            raise keys["const"].error(f"the constant has {len(member.const)} bytes; omit the size")
    elif "const" in keys:
        member.const = _fitting(member, keys["const"])
    if "default" in keys and member.blocks:
        _read_pinned(member, keys["default"])
    elif "default" in keys:
        member.default = _fitting(member, keys["default"])


def _read_pinned(member: model.Field, node: Node) -> None:
    if not isinstance(member.type, model.Block):
        raise node.error("'default' does not apply to a switch")
    inner = {
        other.name: other
        for other in member.type.fields
        if kind_of(other.type) in ("number", "text")
    }
    for name, value in node.pairs():
        member.pinned[name.text()] = _fitting(inner[name.one_of("field", inner)], value)


def _fitting(member: model.Field, node: Node) -> Scalar:
    """A literal that the field can hold."""
    if isinstance(member.type, model.TextType):
        if (
            member.own_size is not None
            and len(node.text().encode(errors="replace")) > member.own_size
        ):
            raise node.error(f"'{node.value}' is longer than the field's {member.own_size} bytes")
        return node.text()
    kinds = model.numbers_of(member.type)
    value = float(node.number()) if all(kind.is_float for kind in kinds) else node.integer()
    if not member.bounds[0] <= value <= member.bounds[1]:
        raise node.error(
            f"{value} does not fit {'its bits' if member.bit_range else kinds[0].name}"
        )
    return value


def _read_example(member: model.Field, node: Node) -> None:
    example, kind = member.example, kind_of(member.type)
    lengths: Node | None = node
    if node.is_mapping and kind in EXAMPLE_KEYS:
        keys = node.mapping(EXAMPLE_KEYS[kind])
        lengths = keys.get("lengths")
        example.distinct = (
            [name.text() for name in keys["distinct"].items()] if "distinct" in keys else []
        )
        if "others" in keys:
            others = parse_expression(keys["others"])
            example.elements = (parse_expression(keys.get("first", keys["others"])), others)
    elif kind in ("block", "pointer", "space"):
        raise node.error(
            "'example' goes on the fields of the block, not on the field that holds it"
        )
    elif kind in ("number", "let"):
        example.values, lengths = [parse_expression(value) for value in node.items()], None
    elif kind == "text" and all(isinstance(value.value, str) for value in node.items()):
        texts = [Expression(ast.Constant(_fitting(member, value)), value) for value in node.items()]
        example.values, lengths = texts, None
    example.lengths = [length.integer() for length in lengths.items()] if lengths else []
    if not all(0 <= length <= 1 << 16 for length in example.lengths):
        raise node.error("an example length is from 0 to 65536")
