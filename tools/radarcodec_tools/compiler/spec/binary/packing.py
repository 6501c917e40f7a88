"""Reading the keys of a packed field: `compression`, `runs` and `across`."""

from __future__ import annotations

from collections.abc import Callable

from radarcodec_tools.compiler.spec.binary import model
from radarcodec_tools.compiler.spec.expression import Expression, parse_expression
from radarcodec_tools.compiler.spec.yaml_nodes import Node

PACKING_KEYS = ("compression", "runs", "across")
METHODS = ("zlib", "bzip2")
RUN_KEYS = ("code", "copies", "repeats", "fill", "ends")
ACROSS_KEYS = ("size", "head", "while")
HEAD_PARAMETERS = ("index", "record_start", "first_item", "first_item_start")

TypeNamed = Callable[[Node], model.NumberType | model.Block | model.Switch]


def read_packing(member: model.Field, keys: dict[str, Node], order: str, named: TypeNamed) -> None:
    given = [key for key in PACKING_KEYS if key in keys]
    if not given:
        if "unpacked_size" in keys:
            raise keys["unpacked_size"].error("'unpacked_size' needs 'compression' or 'runs'")
        return
    node = keys[given[-1]]
    if len(given) > 1:
        raise node.error(f"a field has '{given[0]}' or '{given[1]}'; put one in a block of its own")
    if isinstance(member.type, model.Switch):
        raise node.error(f"a switch cannot have '{given[0]}'; put the switch in a block that has")
    for key in ("at", "default"):
        if key in keys:
            raise keys[key].error(f"'{key}' does not apply to a field with '{given[0]}'")
    if "unpacked_size" in keys:
        member.unpacked_size = model.Relation(parse_expression(keys["unpacked_size"], order))
    if given == ["compression"]:
        member.packing = model.Compression(node.one_of("compression", METHODS))
    elif given == ["runs"]:
        member.packing = _runs(node, order, named, "size" in keys)
    else:
        member.packing = _across(member, node, order, named)


def _runs(node: Node, order: str, named: TypeNamed, is_sized: bool) -> model.Runs:
    keys = node.mapping(RUN_KEYS, required=("code", "repeats", "fill"))
    code = named(keys["code"])
    if not isinstance(code, model.NumberType) or code.name not in ("u8", "i8", "u16", "i16"):
        raise keys["code"].error("a run-length code is u8, i8, u16 or i16")
    if "ends" not in keys and not is_sized:
        raise node.error("give the runs a code that 'ends' them, or the field a 'size'")

    def optional(key: str) -> Expression | None:
        return parse_expression(keys[key], order) if key in keys else None

    fill = None if keys["fill"].value == "next" else optional("fill")
    repeats = parse_expression(keys["repeats"], order)
    return model.Runs(code, optional("copies"), repeats, fill, optional("ends"))


def _across(member: model.Field, node: Node, order: str, named: TypeNamed) -> model.Across:
    keys = node.mapping(ACROSS_KEYS, required=("size", "head"))
    head, size, content = named(keys["head"]), keys["size"].integer(), member.type
    if not isinstance(head, model.Block) or head.fixed_size is None:
        raise keys["head"].error("the head of a record is a block of fixed size")
    if not head.fixed_size < size <= 1 << 24:
        raise keys["size"].error(f"expected a size from {head.fixed_size + 1} to {1 << 24}")
    for parameter in head.parameters:
        if parameter.name not in HEAD_PARAMETERS or parameter.is_list:
            raise keys["head"].unknown("parameter of a head", parameter.name, HEAD_PARAMETERS)
    assert isinstance(content, model.Block)
    last = content.fields[-1]
    filler = last.name if content.filler else last.tail if last.fills_rest else None
    if filler is None or last.condition or content.extent:
        raise node.error(
            f"{content.name} must take what is left of the last record: end it with bytes of size "
            "rest, or with a list of size rest that has a 'tail'"
        )
    content.lies_across = True
    proceeds = parse_expression(keys["while"], order) if "while" in keys else None
    return model.Across(size, head, filler, proceeds)
