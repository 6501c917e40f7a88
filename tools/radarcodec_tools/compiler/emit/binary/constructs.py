"""Emits the construct parser and builder."""

from __future__ import annotations

from radarcodec_tools.compiler.emit.binary import pieces
from radarcodec_tools.compiler.emit.binary.expressions import Translator, number
from radarcodec_tools.compiler.emit.binary.pieces import optional
from radarcodec_tools.compiler.emit.binary.shared_kinds import shared_kind
from radarcodec_tools.compiler.emit.runtime_names import runtime_names
from radarcodec_tools.compiler.python_text import call, class_name, literal, module, statement
from radarcodec_tools.compiler.spec.binary import model
from radarcodec_tools.compiler.spec.binary.expression_types import spec_names

_INTEGERS = [f"Int{8 << size}{sign}{order}" for size in range(4) for sign in "su" for order in "lb"]
_IMPORTS = {
    **pieces.IMPORTS,
    **runtime_names("binary", "binary.constructs"),
    **dict.fromkeys([*_INTEGERS, "Float64l", "Float64b"], "construct"),
}


def emit(spec: model.Spec) -> str:
    options = "_OPTIONS" if spec.options else None
    body = pieces.charset_lines(spec) + pieces.stand_ins(spec)
    body += statement(f"_OPTIONS = {literal(pieces.default_options(spec))}") if options else []
    for block in spec.blocks.values():
        parts = [
            step if isinstance(step, str) else _part(spec, block, *step)
            for step in pieces.steps_of(spec, block)
        ]
        code = call("ConstructBlock", f"records.{class_name(block.name)}", *parts, options=options)
        body += pieces.definition(spec, block, code)
    held = _type(spec.root, None, Translator(spec, spec_names(spec)))
    root = call("File", held, options=options, orders=pieces.byte_orders(spec))
    body += [*pieces.swapped_getter(spec, "constructs", "ROOT"), "", *statement(f"ROOT = {root}")]
    summary = (
        "The construct parser and builder. `ROOT` is a whole file. A block's parameters and the "
        "reader's options are keywords of `parse` and `build`."
    )
    if spec.suffix:
        summary = (
            f"The constructs for {spec.endian}-endian files, to which `constructs` hands them."
        )
    return module(spec.name, summary, body, _IMPORTS)


def _part(spec: model.Spec, block: model.Block, member: model.Field, translator: Translator) -> str:
    if step := pieces.bodiless_step(spec, member, translator):
        return step
    name, code = literal(member.name), _value(spec, member, translator)
    if member.recomputed:
        is_patched = not (member.written or member.bit_range)
        kind = pieces.type_code(member.type, translator) if is_patched else literal("")
        code = call("Recomputed", name, code, kind, limit=translator.limit(member))
    if size := pieces.region(member, translator):
        code = call("Sized", size, code)
    if member.const is not None:
        code = call("Equals", f'Measure("", lambda s: {number(member.const)})', code)
    if member.equals is not None:
        code = call("Equals", translator.measure(model.Relation(member.equals)), code, name)
    if usual := translator.function(member.usual):
        code = call("Usual", usual, code)
    if placement := pieces.placement(member, translator):
        code = call("Placed", name, placement, code)
    if condition := translator.function(member.condition):
        code = call(
            "When",
            condition,
            code,
            absent=pieces.absent(member),
            companion=optional(member.companion),
        )
    if member.may_be_absent:
        earlier = block.fields[: block.fields.index(member)]
        after = earlier[-1].name if earlier and earlier[-1].may_be_absent else None
        code = call("IfRoom", code, literal(member.own_size), after=optional(after))
    return f"{name} / {code}"


def _value(spec: model.Spec, member: model.Field, translator: Translator) -> str:
    if shared := shared_kind(spec, member, translator):
        return call("Shared", shared)
    match member.type:
        case model.TextType() | model.BytesType():
            return pieces.text_or_bytes(spec, member, "Construct")
        case model.ArrayType():
            return call("Numbers", pieces.array(member, translator))
        case model.ListType(item):
            return call(
                "Repeat",
                _type(item, member, translator.in_list(member)),
                least_size=literal(model.least_size(item)),
                count=translator.measure(member.count) if member.count else None,
                padded=optional(member.padded, False),
                tail=optional(member.tail),
                last=translator.function(member.last),
                **pieces.list_ends(member, translator),
            )
    return _type(member.type, member, translator)


def _type(kind: model.Type, member: model.Field | None, translator: Translator) -> str:
    if isinstance(kind, model.Switch):
        return call(
            "Switch", pieces.pick(kind, translator, lambda case: _type(case, member, translator))
        )
    if isinstance(kind, model.Block):
        args = pieces.arguments(kind, member, translator)
        name = pieces.block_name(kind)
        return call("With", name, args or "{}") if args or kind.is_named_early else name
    assert isinstance(kind, model.NumberType)
    if kind.is_odd:
        return call("Shared", call("Number", literal(kind.code)))
    order = "l" if kind.code[0] == "<" else "b"
    if kind.is_float:
        return f"Float{8 * kind.size}{order}"
    return f"Int{8 * kind.size}{'s' if kind.code[1] == 'i' else 'u'}{order}"
