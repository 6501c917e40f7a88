"""Packed fields. Kaitai unpacks only a zlib stream of known size; others it can step over."""

from __future__ import annotations

from dataclasses import replace

from radarcodec_tools.compiler.export.kaitai.arrays import array
from radarcodec_tools.compiler.export.kaitai.expressions import POSITIONAL, names_used
from radarcodec_tools.compiler.export.kaitai.holder import Holder, deciding, type_of
from radarcodec_tools.compiler.export.kaitai.parts import (
    END,
    Entry,
    InexpressibleError,
    KaitaiType,
    number_name,
)
from radarcodec_tools.compiler.spec.binary import model
from radarcodec_tools.compiler.spec.binary.expression_types import CODE_NAMES, spec_names

_HEAD_ARGUMENTS = {"index": "item__index", "record_start": "_io.pos"}


def packed(holder: Holder, member: model.Field, size: str | int, end: str) -> Entry:
    packing = member.packing
    if isinstance(packing, model.Across):
        _declare(holder, member, "join what follows the heads", "records")
        return {"id": f"{member.name}__records", **_records(holder, member, packing, end)}
    if isinstance(packing, model.Runs):
        _declare(holder, member, "expand run lengths", "runs")
        stored = {"size": size} if size != "" else _runs(holder, member, packing)
        return {"id": f"{member.name}__runs", **stored}
    assert packing is not None
    if size == "":
        raise InexpressibleError(f"where a {packing.method} stream without a size ends")
    try:
        if packing.method != "zlib":
            raise InexpressibleError(f"{packing.method} compression")
        return {"size": size, "process": "zlib", **_unpacked(holder, member)}
    except InexpressibleError as error:
        stream = str(member.packing_companion)
        holder.limit(member, f"left packed as {stream}, for Kaitai cannot express {error}")
        return {"id": stream, "size": size}


def _declare(holder: Holder, member: model.Field, lack: str, suffix: str) -> None:
    holder.limit(member, f"left packed as {member.name}__{suffix}, for Kaitai cannot {lack}")


def _unpacked(holder: Holder, member: model.Field) -> Entry:
    """Only a type inside the stream knows the size of that."""
    element = getattr(member.type, "element", None)
    if isinstance(element, model.NumberType) and element.name == "u8" and not member.shape:
        return {}
    if names_used(holder.spec, deciding(member)) & POSITIONAL:
        raise InexpressibleError("a layout of the content that looks outside the stream")
    inner = KaitaiType()
    translate = holder.translate.below(inner, "_io.size")
    if isinstance(member.type, model.ArrayType):
        content = array(holder, member, translate, "_io.size")
    else:
        content = {"type": holder.held(member, member.type, translate, "_io.size")}
    inner.seq.append({"id": "content", **content})
    return {"type": holder.helper_type(member, "unpacked", inner.entry({}))}


def _runs(holder: Holder, member: model.Field, runs: model.Runs) -> Entry:
    assert runs.ends is not None
    inner, word = KaitaiType(), number_name(runs.code)
    typed = spec_names(holder.spec) | CODE_NAMES
    translate = replace(holder.translate, target=inner, typed=typed, local={"raw": "code"})
    inner.instances["ends"] = {"value": translate(runs.ends)}
    copies, repeats = translate(runs.copies) if runs.copies else "0", translate(runs.repeats)
    inner.instances["copies"] = {"value": f"(ends or ({copies}) < 0) ? 0 : ({copies})"}
    is_none = f"ends or copies > 0 or ({repeats}) < 0"
    inner.instances["repeats"] = {"value": f"({is_none}) ? 0 : ({repeats})"}
    inner.seq.append({"id": "code", "type": word})
    inner.seq.append({"id": "copied", "type": word, "repeat": "expr", "repeat-expr": "copies"})
    if runs.fill is None:
        inner.seq.append({"id": "fill", "type": word, "if": "repeats > 0"})
    name = holder.helper_type(member, "run", inner.entry({}))
    return {"type": name, "repeat": "until", "repeat-until": "_.ends"}


def _records(holder: Holder, member: model.Field, across: model.Across, end: str) -> Entry:
    head, inner = across.head, KaitaiType()
    holder.catalogue.unknown |= {
        (head.name, p.name) for p in head.parameters if p.name not in _HEAD_ARGUMENTS
    }
    if head in holder.catalogue.open_ended:
        raise InexpressibleError("the head of its records")
    translate = holder.translate.below(inner, END)
    kind = type_of(head, translate, _HEAD_ARGUMENTS, {}, f"_io.pos + {head.fixed_size}")
    inner.seq.append({"id": "head", "type": kind})
    inner.seq.append({"id": "content", "size": across.size - (head.fixed_size or 0)})
    ending = f"_io.pos + {across.size} > {end}"
    if across.proceeds is not None:
        proceeds = translate(across.proceeds)
        inner.instances["is__last"] = {"value": f"not ({proceeds})"}
        ending += " or _.is__last"
    name = holder.helper_type(member, "record", inner.entry({END: "s8", "item__index": "s8"}))
    return {"type": f"{name}({end}, _index)", "repeat": "until", "repeat-until": ending}
