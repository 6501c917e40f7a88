"""Emits the fast path: each block as runs of numpy dtypes and the steps between them."""

from __future__ import annotations

from itertools import groupby

from radarcodec_tools.compiler.emit.binary import pieces
from radarcodec_tools.compiler.emit.binary.expressions import Translator
from radarcodec_tools.compiler.emit.binary.pieces import optional
from radarcodec_tools.compiler.emit.binary.shared_kinds import shared_kind
from radarcodec_tools.compiler.emit.runtime_names import runtime_names
from radarcodec_tools.compiler.python_text import call, class_name, literal, module, statement
from radarcodec_tools.compiler.spec.binary import model
from radarcodec_tools.compiler.spec.binary.expression_types import spec_names

_IMPORTS = pieces.IMPORTS | runtime_names("binary", "binary.bulk", "binary.codec")


def emit(spec: model.Spec) -> str:
    body = pieces.charset_lines(spec) + pieces.stand_ins(spec)
    for block in spec.blocks.values():
        code = call("Block", f"records.{class_name(block.name)}", *_steps(spec, block))
        body += pieces.definition(spec, block, code)
    translator = Translator(spec, spec_names(spec))
    options = {name: option.values for name, option in spec.options.items()}
    codec = call(
        "Codec",
        literal(spec.name),
        pieces.holder(spec.root, None, translator),
        recognised_by=translator.function(spec.recognised_by),
        options=literal(options) if options else None,
        orders=pieces.byte_orders(spec),
    )
    body += pieces.swapped_getter(spec, "layout", "CODEC")
    body += ["", *statement(f"CODEC: Codec[records.Root] = {codec}")]
    summary = "The fast path. `CODEC` parses and builds whole files."
    if spec.suffix:
        summary = f"The fast path for {spec.endian}-endian files, to which `layout` hands them."
    return module(spec.name, summary, body, _IMPORTS)


def _steps(spec: model.Spec, block: model.Block) -> list[str]:
    steps: list[str] = []
    order = ""

    def run_of(step: tuple[model.Field, Translator] | str) -> tuple[str, int] | None:
        """Plain fields share a run until their byte order changes."""
        nonlocal order
        if isinstance(step, str) or not pieces.is_plain(step[0]):
            return None
        kind = step[0].type
        if (
            isinstance(kind, model.NumberType)
            and kind.size > 1
            and not order.endswith(kind.code[0])
        ):
            order += kind.code[0]
        return ("Partial", 0) if step[0].may_be_absent else ("Fixed", max(len(order), 1))

    for run, group in groupby(pieces.steps_of(spec, block), run_of):
        if run is None:
            steps += [
                step if isinstance(step, str) else _member(spec, block, *step) for step in group
            ]
        else:
            slots = [
                f"{step[0].name}={_kind(spec, block, *step)}"
                for step in group
                if not isinstance(step, str)
            ]
            steps.append(call(run[0], *slots))
    return steps


def _member(
    spec: model.Spec, block: model.Block, member: model.Field, translator: Translator
) -> str:
    return pieces.bodiless_step(spec, member, translator) or call(
        "Member",
        literal(member.name),
        _kind(spec, block, member, translator),
        size=pieces.region(member, translator),
        when=translator.function(member.condition),
        absent=pieces.absent(member),
        const=optional(member.const),
        equals=translator.measure(model.Relation(member.equals)) if member.equals else None,
        usual=translator.function(member.usual),
        placement=pieces.placement(member, translator),
    )


def _list(spec: model.Spec, block: model.Block, member: model.Field, translator: Translator) -> str:
    assert isinstance(member.type, model.ListType)
    item, in_list = member.type.item, translator.in_list(member)
    on_bytes = Translator(spec, spec_names(spec), on_arrays=True)
    salvages = bool(member.tail) and not (member.bulk or block.is_scanned)
    by_steps = member.is_stepwise or member.until or member.proceeds or salvages
    return call(
        "Bulk" if member.bulk else "Stepwise" if by_steps or block.lies_across else "Items",
        pieces.holder(item, member, on_bytes if member.bulk else in_list, in_list),
        least_size=literal(model.least_size(item)),
        count=translator.measure(member.count) if member.count else None,
        extent=(on_bytes if member.bulk else translator).function(member.extent),
        padded=optional(member.padded, False),
        tail=optional(member.tail),
        last=on_bytes.function(member.last),
        resync=on_bytes.function(member.resync),
        coded_from=optional(member.coded_from),
        salvages=optional(salvages, False),
        **pieces.list_ends(member, translator),
    )


def _kind(spec: model.Spec, block: model.Block, member: model.Field, translator: Translator) -> str:
    if shared := shared_kind(spec, member, translator):
        return shared
    match member.type:
        case model.TextType() | model.BytesType():
            return pieces.text_or_bytes(spec, member)
        case model.ArrayType():
            return pieces.array(member, translator)
        case model.ListType():
            return _list(spec, block, member, translator)
        case model.Block() | model.Switch() if member.blocks:
            return pieces.holder(member.type, member, translator)
    return call(
        "Number",
        pieces.type_code(member.type, translator),
        recomputed=optional(member.recomputed, False),
        limit=translator.limit(member),
    )
