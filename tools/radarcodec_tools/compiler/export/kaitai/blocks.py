"""The type of a block: its fields in turn, as far as Kaitai Struct can follow them."""

from __future__ import annotations

from dataclasses import replace

from radarcodec_tools.compiler.export.kaitai import arrays, lists, scalars
from radarcodec_tools.compiler.export.kaitai.catalogue import Catalogue
from radarcodec_tools.compiler.export.kaitai.expressions import POSITIONAL, Translator, names_used
from radarcodec_tools.compiler.export.kaitai.holder import Holder, deciding, origin
from radarcodec_tools.compiler.export.kaitai.packed import packed
from radarcodec_tools.compiler.export.kaitai.parts import (
    END,
    Entry,
    InexpressibleError,
    KaitaiType,
    has_enum,
    noted,
    prose,
    quoted,
)
from radarcodec_tools.compiler.reference import binary_words as words
from radarcodec_tools.compiler.reference import packing_words
from radarcodec_tools.compiler.reference.page import plain
from radarcodec_tools.compiler.spec.binary import model
from radarcodec_tools.compiler.spec.binary.checker import extent_anchor, formula_names, open_areas


def add_block(catalogue: Catalogue, block: model.Block) -> None:
    holder = Holder(catalogue, block)
    entry = _BlockType(holder).entry()
    catalogue.types |= holder.helper_types | {catalogue.type_name(block): entry}


def _in_stored_order(block: model.Block) -> list[model.Field]:
    ordered: list[model.Field] = []
    word: list[model.Field] = []
    for member in block.fields:
        (word if member.bit_range else ordered).append(member)
        if member.closes_word:
            ordered, word = [*ordered, *scalars.in_stored_order(word)], []
    return ordered


class _BlockType:
    def __init__(self, holder: Holder) -> None:
        self._holder = holder
        self._catalogue = holder.catalogue
        self._block = holder.block
        self._type = holder.type
        self._translate = holder.translate
        self._given = list(holder.translate.names)
        self._read: list[model.Field] = []
        self._optional_start = ""

    def entry(self) -> Entry:
        block = self._block
        self._fields()
        for member in self._read:
            self._formula(member)
        self._drop_unused_start()
        if block.keeps_order:
            self._type.instances["endian"] = {"value": quoted(self._holder.spec.endian)}
        parameters = [END, *self._given, *map(origin, open_areas(block))]
        rules = [f"Rule: {rule.check.text}." for rule in block.rules]
        notes = noted(block.notes, *rules, *dict.fromkeys(self._holder.left_out))
        return notes | self._type.entry(dict.fromkeys(parameters, "s8"))

    def _fields(self) -> None:
        holder, members = self._holder, _in_stored_order(self._block)
        for index, member in enumerate(members):
            names = (name for own in members[index:] for name in (own.name, own.tail) if name)
            later = ", ".join(list(names)[1:])
            helper_types = dict(holder.helper_types)
            try:
                self._bound_if_due(members[:index])
                is_followed = self._field(member)
            except InexpressibleError as error:
                holder.helper_types = helper_types
                if member.fixed_size == 0 and not member.bit_range:
                    holder.limit(member, f"left out, for Kaitai cannot express {error}")
                    continue
                also = f"it and the later fields ({later}) are " if later else ""
                holder.limit(member, f"{also}left unread, for Kaitai cannot express {error}")
                return self._skip_the_rest()
            if not is_followed:
                if later:
                    holder.limit(member, f"the later fields ({later}) are left unread")
                return self._skip_the_rest()
        return None

    def _bound_if_due(self, read: list[model.Field]) -> None:
        """Once the fields that give the block's size are read, that is where its region ends."""
        block = self._block
        if block.extent is None or self._translate.end != END:
            return
        if set(block.fields[: extent_anchor(block)]) <= set(read):
            end = f"{self._holder.start} + ({self._translate(block.extent.expression)})"
            self._translate.end = self._type.helper("end", {"value": end})

    def _skip_the_rest(self) -> None:
        if (end := self._translate.end) == END:
            self._catalogue.open_ended.add(self._block)
        else:
            self._type.seq.append({"id": "unread__rest", "size": f"{end} - _io.pos"})

    def _drop_unused_start(self) -> None:
        seq, instances, start = self._type.seq, self._type.instances, self._holder.start
        if start not in repr([seq[1:], list(instances.values()), self._holder.helper_types]):
            del seq[0], instances[start]

    def _field(self, member: model.Field) -> bool:
        """Whether it is known where the field ends."""
        instances, is_followed, entry = self._type.instances, True, Entry()
        if isinstance(member.type, model.LetType):
            instances[member.name] = {"value": self._translate(member.type.value)}
        elif isinstance(member.type, model.PointerType):
            instances[member.name] = self._pointed_to(member, member.type)
        elif isinstance(member.type, model.SpaceType):
            self._holder.limit(member, "it stays bytes; each pointer leads to its own record in it")
            self._type.seq.append(entry := {"id": member.name, "size-eos": True})
        elif member.at is not None:
            instances[member.name] = self._placed(member)
        else:
            size, end = self._region(member)
            conditions = self._conditions(member)
            entry = {"id": member.name, **self._attribute(member, size, end, [*conditions])}
            self._type.seq.append(entry)
            is_followed = self._after(member, end, _when(conditions))
        if member.checksum:
            self._holder.limit(member, "its checksum is not checked")
        instances.get(member.name, entry).update(_notes(member, self._holder.spec))
        if self._is_usable(member):
            self._translate.names[member.name] = member
            self._catalogue.usable.add(member)
        self._read.append(member)
        return is_followed

    @staticmethod
    def _is_usable(member: model.Field) -> bool:
        return scalars.is_usable(member) and arrays.has_plain_items(member) and not member.packing

    def _placed(self, member: model.Field) -> Entry:
        assert member.at is not None and member.area is not None
        holder = self._holder
        areas = {m.name: m.type for block in holder.spec.blocks.values() for m in block.fields}
        area = member.area.constant
        if not isinstance(area, str) or getattr(areas[area], "stride", None):
            raise InexpressibleError("an array that is interleaved with others, or may be")
        inner = [field for block in model.descendants(member.blocks) for field in block.fields]
        needs_end = any(field.fills_rest or field.may_be_absent for field in inner)
        # With an end before the start, no field of the size "rest" takes another piece's bytes.
        end = "0" if needs_end else "_io.size"
        position = f"{holder.origins()[area]} + ({self._translate(member.at.expression)})"
        names = names_used(holder.spec, deciding(member))
        if "remaining" in names:
            raise InexpressibleError("how many bytes remain before the next piece")
        entry = self._at_target(member, end) if names & POSITIONAL else self._value(member, "", end)
        if needs_end:
            holder.limit(member, "it should end at the next piece, but here its region is empty")
        if member.gap:
            holder.limit(member, f"the bytes after it, {member.gap}, have no attribute")
        return {"pos": position, **entry, **_when(self._conditions(member))}

    def _pointed_to(self, member: model.Field, pointer: model.PointerType) -> Entry:
        holder, position = self._holder, self._translate(pointer.at.expression)
        end = "_io.size"
        if pointer.size is not None:
            size = self._translate(pointer.size.expression)
            end = self._type.helper("end", {"value": f"({position}) + ({size})"})
        when = _when(self._conditions(member))
        if not names_used(holder.spec, deciding(member)) & POSITIONAL:
            return {
                "pos": position,
                "type": holder.held(member, pointer.target, self._translate, end),
                **when,
            }
        inner, end = KaitaiType(), end if pointer.size is None else f"_parent.{end}"
        held = holder.held(member, pointer.target, self._translate.below(inner, end), end)
        inner.seq.append({"id": "content", "type": held})
        return {
            "pos": position,
            "type": holder.helper_type(member, "item", inner.entry({})),
            **when,
        }

    def _at_target(self, member: model.Field, end: str) -> Entry:
        """Only a type that is read at the pointer's target can look ahead from there."""
        inner = KaitaiType()
        content = self._value(member, "", end, self._translate.below(inner, "_io.size"))
        inner.seq.append({"id": "content", **content})
        self._holder.limit(member, "looking ahead does not stop at the next piece")
        return {"type": self._holder.helper_type(member, "item", inner.entry({}))}

    def _region(self, member: model.Field) -> tuple[str, str]:
        """The size of a field that has one, and where the field's region ends."""
        end = self._translate.end
        if member.fills_rest:
            return f"{end} > _io.pos ? {end} - _io.pos : 0", end
        if member.size is None:
            return "", end
        size = self._translate(member.size.expression)
        looks_ahead = names_used(self._holder.spec, deciding(member)) & POSITIONAL
        if not member.blocks and not looks_ahead:
            return size, end
        return size, self._type.helper("end", {"value": f"{self._type.position()} + ({size})"})

    def _conditions(self, member: model.Field) -> list[str]:
        conditions = [self._translate(member.condition)] if member.condition else []
        if member.may_be_absent:
            conditions.append(f"{self._end_of(member)} <= {self._translate.end}")
        return conditions

    def _end_of(self, member: model.Field) -> str:
        """Of a field that may be absent. Once one is, the position no longer tells."""
        run = [other for other in self._block.fields if other.may_be_absent]
        self._optional_start = self._optional_start or self._type.position()
        size = sum(other.own_size or 0 for other in run[: run.index(member) + 1])
        return f"{self._optional_start} + {size}"

    def _attribute(self, member: model.Field, size: str, end: str, conditions: list[str]) -> Entry:
        holder, kind = self._holder, member.type
        sized = int(size) if size.isdigit() else size
        if member.packing is not None:
            entry = packed(holder, member, sized, end)
        elif isinstance(kind, model.NumberType):
            entry = scalars.number(holder, member, kind, sized, _when(conditions))
        elif isinstance(kind, model.TextType):
            entry = scalars.text(holder, member, kind, sized, _when(conditions))
        elif isinstance(member.const, bytes):
            entry = {"contents": list(member.const)}
        elif isinstance(kind, model.BytesType | model.AreaType):
            if not size:
                raise InexpressibleError("rows of interleaved arrays")
            if isinstance(kind, model.AreaType):
                holder.limit(member, "it stays the whole area, with the pieces that lie in it")
            entry = {"size": sized}
        elif isinstance(kind, model.ListType):
            entry = lists.list_of(holder, member, end, conditions)
        else:
            is_bounded = size or self._translate.end != END
            if not is_bounded and self._catalogue.open_ended.intersection(member.blocks):
                raise InexpressibleError("where the block that it holds ends")
            entry = self._value(member, size, end)
            entry |= {} if member.const is None else {"valid": member.const}
        return entry | _when(conditions)

    def _value(
        self, member: model.Field, size: str, end: str, translate: Translator | None = None
    ) -> Entry:
        """Of an array, a block or a switch."""
        translate = translate or replace(self._translate, end=end)
        if isinstance(member.type, model.ArrayType):
            return arrays.array(self._holder, member, translate, size)
        return {"type": self._holder.held(member, member.type, translate, end)}

    def _after(self, member: model.Field, end: str, when: Entry) -> bool:
        """Steps to the end of the field's region. False if it has none, and was not followed."""
        is_short = not member.packing and self._catalogue.open_ended.intersection(member.blocks)
        if is_short and not (member.size or member.fills_rest):
            return False
        if name := f"unread__{member.name}" if is_short else member.tail:
            self._type.seq.append({"id": name, "size": f"{end} - _io.pos", **when})
        return True

    def _formula(self, member: model.Field) -> None:
        if member.value is None:
            return
        try:
            if isinstance(member.type, model.ArrayType) or member.is_optional or member.special:
                raise InexpressibleError
            if member not in self._catalogue.usable:
                raise InexpressibleError
            raw = {"raw": member.name + ".to_i" * has_enum(member)}
            typed = self._translate.typed | formula_names(self._block, member)
            value = replace(self._translate, typed=typed, local=raw)(member.value)
        except InexpressibleError:
            self._holder.limit(member, "its formula is only described")
        else:
            self._type.instances[f"{member.name}__value"] = {"value": value, **prose(member.unit)}


def _when(conditions: list[str]) -> Entry:
    each = (f"({own})" if len(conditions) > 1 else own for own in conditions)
    return {"if": " and ".join(each)} if conditions else {}


def _notes(member: model.Field, spec: model.Spec) -> Entry:
    values, decoding = plain(words.range_of(member, spec)), plain(words.decoding_of(member, spec))
    code = member.packing.code.name if isinstance(member.packing, model.Runs) else ""
    content = member.blocks[0].name if member.packing and member.blocks else ""
    return noted(
        member.notes,
        f"Unit: {member.unit}." if member.unit and not member.value else "",
        values and f"Values: {values}.",
        decoding and f"Decoding: {decoding}",
        plain(words.means_of(member)),
        *map(plain, packing_words.sentences(member, code, spec)),
        content and f"Its content has the type {content}.",
    )
