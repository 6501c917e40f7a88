"""Lists. An item that looks ahead or back needs a type of its own, to keep what it saw."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from radarcodec_tools.compiler.export.kaitai.expressions import (
    POSITIONAL,
    ItemNames,
    Translator,
    names_used,
)
from radarcodec_tools.compiler.export.kaitai.holder import Holder, case_key, deciding
from radarcodec_tools.compiler.export.kaitai.parts import (
    END,
    Entry,
    InexpressibleError,
    KaitaiType,
    has_enum,
)
from radarcodec_tools.compiler.spec.binary import model
from radarcodec_tools.compiler.spec.binary.expression_types import block_names, list_names

_INDEX = "item__index"
_IS_LAST = "is__last"


def list_of(holder: Holder, member: model.Field, end: str, conditions: list[str]) -> Entry:
    """Adds to `conditions` those under which it has a first item."""
    assert isinstance(member.type, model.ListType)
    item = member.type.item
    lost = [block for block in member.blocks if block in holder.catalogue.open_ended]
    if lost and (member.count or len(lost) == len(member.blocks)):
        raise InexpressibleError("where the block that it holds ends")
    typed = list_names(block_names(holder.spec, holder.block, member), member, after_item=True)
    translate = replace(holder.translate, typed=typed, end=end)
    if lost or _needs_own_type(holder.spec, member):
        held, endings = _Item(holder, member, item, translate).type_and_endings(lost)
        holder.catalogue.wrapped.add(member)
    else:
        each = replace(translate, items=ItemNames(member, "_index", "_"))
        held = holder.held(member, item, each, end)
        endings = _endings(member, each, ItemNames(member, "(_index + 1)"))
    if member.count is not None:
        count = holder.translate(member.count.expression)
        return {"type": held, "repeat": "expr", "repeat-expr": count}
    if lost:
        kinds = " or ".join(block.name for block in lost)
        holder.limit(member, f"it is read only as far as the first {kinds}, whose end is not known")
    if member.padded or member.last:
        holder.limit(member, "padding or junk as long as an item is read as one")
    if member.size or member.fills_rest or member.proceeds:
        least = model.least_size(item)
        conditions.append(f"_io.pos + {least} <= {end}")
        endings.insert(0, f"_io.pos + {least} > {end}")
    if member.proceeds is not None:
        at_first = ItemNames(member, "0", remembered=partial(_nothing_yet, holder.spec))
        conditions.append(replace(translate, items=at_first)(member.proceeds))
    return {"type": held, "repeat": "until", "repeat-until": _any(endings)}


def _needs_own_type(spec: model.Spec, member: model.Field) -> bool:
    names = names_used(spec, [*deciding(member), member.until, member.proceeds])
    # A call becomes an instance, which cannot see Kaitai's `_index` and `_`.
    calls_for_each = names & spec.functions.keys() and names & {"index", "item"}
    return bool(calls_for_each or names & {*POSITIONAL, "previous", "earlier"})


def _any(conditions: list[str]) -> str:
    return " or ".join(f"({own})" if len(conditions) > 1 else own for own in conditions)


def _endings(member: model.Field, translate: Translator, following: ItemNames) -> list[str]:
    """The conditions, after an item, under which it is the last."""
    endings = [translate(member.until)] if member.until else []
    if member.proceeds is not None:
        endings.append(f"not ({replace(translate, items=following)(member.proceeds)})")
    return endings


def _state_type(spec: model.Spec, block: str, name: str) -> str:
    member = spec.blocks[block].field(name)
    if member is not None and isinstance(member.type, model.TextType):
        return "str"
    if member is not None and not model.numbers_of(member.type):
        raise InexpressibleError(f"the value of an earlier {block}.{name}")
    return "f8" if member and any(n.is_float for n in model.numbers_of(member.type)) else "s8"


def _nothing_yet(spec: model.Spec, block: str, name: str) -> str:
    return {"str": '""', "f8": "0.0", "s8": "0"}[_state_type(spec, block, name)]


class _Item:
    """Each item is handed what the one before it knew, and hands on that and what it adds."""

    def __init__(
        self, holder: Holder, member: model.Field, item: model.Type, outer: Translator
    ) -> None:
        self._holder = holder
        self._member = member
        self._item = item
        self._end = outer.end
        self._type = KaitaiType()
        self._translate = outer.below(self._type, END)
        self._states: dict[str, tuple[str, str]] = {}

    def type_and_endings(self, lost: list[model.Block]) -> tuple[str | Entry, list[str]]:
        holder, member, own = self._holder, self._member, self._type
        before = ItemNames(member, _INDEX, remembered=partial(self._state, "before"))
        translate = replace(self._translate, items=before)
        held = holder.held(member, self._item, translate, END)
        own.seq.append({"id": "content", "type": held})
        after = ItemNames(member, _INDEX, "content", partial(self._state, "after"))
        following = replace(after, index=f"({_INDEX} + 1)")
        endings = _endings(member, replace(translate, items=after), following)
        if endings := [*(self._is_a(block, held) for block in lost), *endings]:
            own.instances[_IS_LAST] = {"value": _any(endings)}
        parameters = {END: ("s8", self._end)}
        parameters |= {_INDEX: ("s8", "_index")} if _INDEX in repr(own) else {}
        for state, (block, name) in self._states.items():
            own.instances[f"after__{state}"] = {"value": self._updated(state, held)}
            first = _nothing_yet(holder.spec, block, name)
            given = f"_index == 0 ? {first} : {member.name}[_index - 1].after__{state}"
            parameters[f"before__{state}"] = _state_type(holder.spec, block, name), given
        kinds = {name: kind for name, (kind, _) in parameters.items()}
        name = holder.helper_type(member, "item", own.entry(kinds))
        arguments = ", ".join(given for _, given in parameters.values())
        return f"{name}({arguments})", [f"_.{_IS_LAST}"] if endings else []

    def _state(self, moment: str, block: str, name: str) -> str:
        spec = self._holder.spec
        if name and spec.blocks[block].field(name) not in self._holder.catalogue.usable:
            raise InexpressibleError(f"the value of {block}.{name}")
        _state_type(spec, block, name)
        state = f"{block}__{name}" if name else f"count__{block}"
        self._states[state] = block, name
        return f"{moment}__{state}"

    def _updated(self, state: str, held: str | Entry) -> str:
        block_name, name = self._states[state]
        block = self._holder.spec.blocks[block_name]
        value = f"before__{state} + 1"
        if member := block.field(name):
            cast = (
                "" if isinstance(held, str) else f".as<{self._holder.catalogue.type_name(block)}>"
            )
            value = f"content{cast}.{name}" + ".to_i" * has_enum(member)
        return f"({self._is_a(block, held)}) ? {value} : before__{state}"

    def _is_a(self, block: model.Block, held: str | Entry) -> str:
        if isinstance(held, str) or not isinstance(switch := self._item, model.Switch):
            return "true"
        is_default = switch.default is block
        keys = [key for key, case in switch.cases.items() if (case is block) != is_default]
        selector = self._type.helper("case", {"value": held["switch-on"]})
        found = " or ".join(f"{selector} == {case_key(key)}" for key in keys) or "false"
        return f"not ({found})" if is_default else found
