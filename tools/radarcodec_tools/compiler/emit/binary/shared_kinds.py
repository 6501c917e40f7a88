"""The types of field whose code is the same on the fast path and in the construct parser."""

from __future__ import annotations

from radarcodec_tools.compiler.emit.binary import pieces
from radarcodec_tools.compiler.emit.binary.expressions import Translator
from radarcodec_tools.compiler.emit.binary.pieces import optional
from radarcodec_tools.compiler.python_text import call, dict_of, literal
from radarcodec_tools.compiler.spec.binary import model
from radarcodec_tools.compiler.spec.binary.expression_types import CODE_NAMES, spec_names
from radarcodec_tools.compiler.spec.expression import Expression


def shared_kind(spec: model.Spec, member: model.Field, translator: Translator) -> str | None:
    kind = member.type
    if member.packing is not None:
        return _packed(spec, member, translator)
    if isinstance(kind, model.TextType) and member.ends_with:
        return call("Delimited", literal(member.ends_with), pieces.charsets(spec)[kind])
    if isinstance(kind, model.ArrayType) and getattr(kind.element, "is_odd", False):
        return pieces.array(member, translator)
    if not isinstance(kind, model.NumberType) or not (member.written or member.bit_range):
        return None
    solving = {"recomputed": optional(member.recomputed, False), "limit": translator.limit(member)}
    if member.bit_range is not None:
        low, high = member.bit_range
        bits = {"low": literal(low), "width": literal(high - low + 1)}
        last = optional(member.closes_word, False)
        return call("BitField", literal(kind.code), **bits, is_last=last, **solving)
    return call(
        "Written",
        literal(kind.code),
        base=optional(member.written, "decimal"),
        size=optional(member.own_size),
        delimiter=optional(member.ends_with, b""),
        pad=literal("0") if member.pads_zeros else None,
        **solving,
    )


def _packed(spec: model.Spec, member: model.Field, translator: Translator) -> str:
    if isinstance(member.type, model.Block):
        args = pieces.arguments(member.type, member, translator)
        inner = call("Nested", pieces.block_name(member.type), args=args)
    else:
        inner = pieces.array(member, translator)
    return call(
        "Packed",
        literal(member.name),
        inner,
        _coding(spec, member, translator),
        literal(member.packing_companion),
        is_sized=optional(member.size is not None or member.fills_rest, False),
        unpacked_size=translator.measure(member.unpacked_size) if member.unpacked_size else None,
    )


def _coding(spec: model.Spec, member: model.Field, translator: Translator) -> str:
    packing = member.packing
    if isinstance(packing, model.Compression):
        return call("Compression", literal(packing.method))
    if isinstance(packing, model.Across):
        names = [literal(parameter.name) for parameter in packing.head.parameters]
        args = dict_of({name: f"lambda s: s.args[{name}]" for name in names}) if names else None
        return call(
            "Across",
            literal(packing.size),
            call("Nested", pieces.block_name(packing.head), args=args),
            literal(packing.head.fixed_size),
            literal(packing.filler),
            proceeds=translator.function(packing.proceeds),
        )
    assert packing is not None
    on_codes = Translator(spec, spec_names(spec) | CODE_NAMES, on_arrays=True)

    def of_code(expression: Expression | None) -> str | None:
        return f"lambda raw: {on_codes.python(expression)}" if expression else None

    return call(
        "RunLengths",
        literal(packing.code.code),
        copies=of_code(packing.copies),
        repeats=of_code(packing.repeats),
        ends=of_code(packing.ends),
        fill=None if packing.fills_by_code else translator.function(packing.fill),
        fill_of=of_code(packing.fill) if packing.fills_by_code else None,
    )
