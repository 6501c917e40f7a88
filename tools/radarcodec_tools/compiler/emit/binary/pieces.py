"""Pieces that read the same in the fast path and in the construct parser."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from radarcodec_tools.compiler.emit.binary.expressions import OPERATOR_IMPORTS, Translator, number
from radarcodec_tools.compiler.emit.runtime_names import runtime_names
from radarcodec_tools.compiler.python_text import call, dict_of, literal, statement
from radarcodec_tools.compiler.spec.binary import model
from radarcodec_tools.compiler.spec.binary.checker import extent_anchor
from radarcodec_tools.compiler.spec.binary.expression_types import block_names, spec_names

IMPORTS = {
    **OPERATOR_IMPORTS,
    **runtime_names(
        "binary", "binary.areas", "binary.arrays", "binary.byte_orders", "binary.kinds"
    ),
    **runtime_names("binary", "binary.scope", "binary.steps", "binary.text"),
    **runtime_names("binary", "binary.bit_fields", "binary.interleaved", "binary.spelt"),
    **runtime_names("binary", "binary.compression", "binary.framing", "binary.run_lengths"),
    **runtime_names("binary", "binary.packed", "binary.stepwise", "binary.recursion"),
    **runtime_names("binary", "binary.checksums", "binary.space"),
    **dict.fromkeys(["functions", "functions_swapped", "records"], "."),
    "Any": "typing",
}


def optional(value: object, usual: object = None) -> str | None:
    """A keyword's value, or None to leave the keyword out."""
    return None if value == usual else number(value)


def charsets(spec: model.Spec) -> dict[model.TextType, str]:
    kinds = [member.type for block in spec.blocks.values() for member in block.fields]
    texts = dict.fromkeys(kind for kind in kinds if isinstance(kind, model.TextType))
    return {kind: f"_CHARSET_{index}" for index, kind in enumerate(texts, 1)}


def charset_lines(spec: model.Spec) -> list[str]:
    lines = []
    for kind, name in charsets(spec).items():
        lines += statement(f"{name} = Charset({literal(kind.encodings)}, {literal(kind.pad)})")
    return lines


def swapped_getter(spec: model.Spec, module: str, name: str) -> list[str]:
    """`_swapped()`, which imports the second byte order only when a file needs it."""
    if spec.swapped is None:
        return []
    return [
        "",
        "",
        "def _swapped() -> Any:",
        f"    from .{module}{spec.swapped.suffix} import {name}",
        "",
        f"    return {name}",
        "",
    ]


def default_options(spec: model.Spec) -> dict[str, str]:
    return {name: option.values[0] for name, option in spec.options.items()}


def byte_orders(spec: model.Spec) -> str | None:
    if spec.swapped is None:
        return None
    both = (spec, spec.swapped)
    tests = [str(Translator(own, spec_names(own)).function(own.recognised_by)) for own in both]
    return call("ByteOrders", *(literal(own.endian) for own in both), *tests, "_swapped")


def is_plain(member: model.Field) -> bool:
    """Whether it is a number, text or bytes of fixed size with nothing else to it."""
    simple = isinstance(member.type, model.NumberType | model.TextType | model.BytesType)
    special = member.condition or member.equals or member.usual or member.const is not None
    return (
        simple
        and member.own_size is not None
        and not special
        and member.align == 1
        and member.is_word
    )


def steps_of(
    spec: model.Spec, block: model.Block
) -> Iterator[tuple[model.Field, Translator] | str]:
    """Each field with its translator, and the code of the steps that are no fields."""
    if block.keeps_order:
        yield call("Endian", literal(spec.endian))
    anchor = None
    if block.extent is not None:
        # The extent waits for the end of a run of plain fields, which is read in one go.
        anchor = extent_anchor(block)
        for member in block.fields[anchor:]:
            if not is_plain(member) or member.may_be_absent:
                break
            anchor += 1
    for index, current in enumerate([*block.fields, None]):
        translator = Translator(spec, block_names(spec, block, current), block.is_scanned)
        if index == anchor and block.extent is not None:
            yield call("Extent", translator.measure(block.extent))
        if current is not None and current.checksum:
            yield call("Let", literal(f"${current.name}"), "lambda s: s.here")
        if current is not None:
            yield current, translator
    for member in (member for member in block.fields if member.checksum):
        code = type_code(member.type, translator)
        whole = optional(member.covers_block, False)
        yield call("Checksum", literal(member.name), code, literal(member.checksum), is_whole=whole)


def stand_ins(spec: model.Spec) -> list[str]:
    names = [block.name.upper() for block in spec.blocks.values() if block.is_named_early]
    return [line for own in names for line in statement(f"_AS_{own} = Recursive(lambda: {own})")]


def definition(spec: model.Spec, block: model.Block, code: str) -> list[str]:
    # The type checker cannot infer the type of what was used above.
    is_used_above = spec.has_space or block.is_named_early
    return ["", *statement(f"{block.name.upper()}{': Any' * is_used_above} = {code}")]


def block_name(block: model.Block) -> str:
    return "_AS_" * block.is_named_early + block.name.upper()


def region(member: model.Field, translator: Translator) -> str | None:
    """The size that bounds a field, unless its type has it."""
    simple = isinstance(member.type, model.TextType | model.BytesType) or member.written
    if member.size is None or (simple and member.own_size is not None):
        return "REST" if member.fills_rest else None
    return translator.measure(member.size)


def pick(
    switch: model.Switch,
    translator: Translator,
    case: Callable[[model.NumberType | model.Block], str],
) -> str:
    return call(
        "Pick",
        literal(switch.about),
        f"lambda s: {translator.python(switch.selector)}",
        dict_of({number(key): case(kind) for key, kind in switch.cases.items()}),
        default=case(switch.default) if switch.default else None,
        looks_ahead=optional(translator.looks_ahead(switch.selector), False),
    )


def type_code(kind: model.Type, translator: Translator) -> str:
    if isinstance(kind, model.Switch):
        return pick(kind, translator, lambda case: type_code(case, translator))
    if isinstance(kind, model.Columns):
        named, cases = ({k: own.code for k, own in m.items()} for m in (kind.named, kind.cases))
        keys = translator.function(kind.keys)
        return call("Interleaved", named=optional(named, {}), keys=keys, cases=optional(cases, {}))
    assert isinstance(kind, model.NumberType)
    return literal(kind.code)


def arguments(block: model.Block, member: model.Field | None, translator: Translator) -> str | None:
    if member is None or not block.parameters:
        return None
    values = {p.name: translator.python(member.args[p.name]) for p in block.parameters}
    functions = {k: "index_" if v == "index_(s)" else f"lambda s: {v}" for k, v in values.items()}
    return dict_of({literal(name): function for name, function in functions.items()})


def list_ends(member: model.Field, translator: Translator) -> dict[str, str | None]:
    """The keywords of a list that ends by a condition."""
    is_sized = member.size is not None or member.fills_rest
    return {
        "until": translator.in_list(member, after_item=True).function(member.until),
        "proceeds": translator.in_list(member).function(member.proceeds),
        "needs_end": "True" if member.until and not (is_sized or member.proceeds) else None,
    }


def text_or_bytes(spec: model.Spec, member: model.Field, prefix: str = "") -> str:
    if isinstance(member.type, model.TextType):
        return call(f"{prefix}Text", literal(member.own_size), charsets(spec)[member.type])
    size = [] if member.own_size is None else [literal(member.own_size)]
    return call(f"{prefix}Bytes", *size, align=optional(member.align, 1))


def array(member: model.Field, translator: Translator) -> str:
    assert isinstance(member.type, model.ArrayType)
    return call(
        "OddArray" if getattr(member.type.element, "is_odd", False) else "Array",
        type_code(member.type.element, translator),
        count=translator.measure(member.count) if member.count else None,
        shape=translator.function(member.shape),
    )


def placement(member: model.Field, translator: Translator) -> str | None:
    if member.at is None or member.area is None:
        return None
    area = f"lambda s: {translator.python(member.area)}"
    return call("Placement", translator.measure(member.at), area, gap=optional(member.gap))


def absent(member: model.Field) -> str | None:
    if member.condition is None or member.is_optional:
        return None
    return "list" if isinstance(member.type, model.ListType) else "bytes"


def holder(
    kind: model.Block | model.Switch,
    member: model.Field | None,
    translator: Translator,
    for_arguments: Translator | None = None,
) -> str:
    def nested(block: model.NumberType | model.Block) -> str:
        assert isinstance(block, model.Block)
        args = arguments(block, member, for_arguments or translator)
        return call("Nested", block_name(block), args=args)

    if isinstance(kind, model.Block):
        return nested(kind)
    return call("Choice", pick(kind, translator, nested))


def bodiless_step(spec: model.Spec, member: model.Field, translator: Translator) -> str | None:
    """The step of a `let`, a pointer, a space or an area."""
    name, kind = literal(member.name), member.type
    if isinstance(kind, model.PointerType):
        return call(
            "Pointer",
            name,
            holder(kind.target, member, translator),
            translator.measure(kind.at),
            size=translator.measure(kind.size) if kind.size else None,
            when=translator.function(member.condition),
        )
    if isinstance(kind, model.SpaceType):
        blocks = [
            f"({block.name.upper()}, {literal(tuple(own.name for own in block.parameters))})"
            for block in spec.blocks.values()
        ]
        return call("Space", name, f"lambda: [{', '.join(blocks)}]")
    if isinstance(kind, model.LetType):
        return call("Let", name, f"lambda s: {translator.python(kind.value)}")
    if not isinstance(kind, model.AreaType):
        return None
    align = optional(kind.align, 1)
    if kind.stride is None or member.count is None:
        return call("Area", name, str(region(member, translator)), align=align)
    stride = f"lambda s: {translator.python(kind.stride)}"
    return call("InterleavedArea", name, translator.measure(member.count), stride, align=align)
