"""Arrays, whose items are numbers or rows of interleaved columns."""

from __future__ import annotations

from dataclasses import replace

from radarcodec_tools.compiler.export.kaitai.expressions import Translator
from radarcodec_tools.compiler.export.kaitai.holder import Holder, case_key, selector_of, type_of
from radarcodec_tools.compiler.export.kaitai.parts import (
    Entry,
    InexpressibleError,
    KaitaiType,
    is_signed,
    number_name,
    signed,
)
from radarcodec_tools.compiler.spec.binary import model


def array(holder: Holder, member: model.Field, translate: Translator, size: str) -> Entry:
    assert isinstance(member.type, model.ArrayType)
    element = member.type.element
    factors = [translate(member.count.expression)] if member.count else []
    if member.shape is not None:
        axes = getattr(member.shape.tree, "elts", None)
        if axes is None:
            raise InexpressibleError(f"the shape {member.shape.text}")
        factors += [translate(replace(member.shape, tree=axis)) for axis in axes]
        holder.limit(member, "its axes are flattened into one")
    count = " * ".join(f"({factor})" if len(factors) > 1 else factor for factor in factors)
    count = count or f"({size}) / {_item_size(element, translate)}"
    return {
        "type": _item(holder, member, element, translate),
        "repeat": "expr",
        "repeat-expr": count,
    }


def has_plain_items(member: model.Field) -> bool:
    element = getattr(member.type, "element", None)
    return not (isinstance(element, model.NumberType) and element.is_odd and is_signed(element))


def _item(
    holder: Holder, member: model.Field, element: model.Type, translate: Translator
) -> str | Entry:
    inner = KaitaiType()
    if isinstance(element, model.Columns) and element.keys is not None:
        keys = translate.below(inner, translate.end)(element.keys)
        cases = {key: number_name(kind) for key, kind in element.cases.items()}
        kind = {"switch-on": f"{keys}[_index]", "cases": cases}
        inner.seq = [
            {"id": "columns", "type": kind, "repeat": "expr", "repeat-expr": f"{keys}.size"}
        ]
    elif isinstance(element, model.Columns):
        inner.seq = [{"id": name, "type": number_name(own)} for name, own in element.named.items()]
    elif isinstance(element, model.NumberType) and not has_plain_items(member):
        inner.seq = [{"id": "bits", "type": number_name(element)}]
        inner.instances["value"] = {"value": signed("bits", 8 * element.size)}
    else:
        return type_of(element, translate, {}, {}, "")
    return holder.helper_type(member, "row", inner.entry({}))


def _item_size(element: model.Type, translate: Translator) -> str:
    if (size := model.fixed_size(element)) is not None:
        return str(size)
    if not isinstance(element, model.Switch):
        raise InexpressibleError("how many rows of such columns fit a size")
    found = str(model.fixed_size(element.default) if element.default else 1)
    for key, case in reversed(element.cases.items()):
        test = f"({selector_of(element, translate)}) == {case_key(key)}"
        found = f"{test} ? {model.fixed_size(case)} : {found}"
    return f"({found})"
