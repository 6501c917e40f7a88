"""Fields of one number or text. Where Kaitai must work the value out, it reads `FIELD__raw`."""

from __future__ import annotations

from radarcodec_tools.compiler.export.kaitai.holder import Holder
from radarcodec_tools.compiler.export.kaitai.parts import (
    TEXT_ENCODING,
    Entry,
    bits_name,
    has_enum,
    is_signed,
    number_name,
    quoted,
    signed,
)
from radarcodec_tools.compiler.spec.binary import model

_TEXT = {"type": "str", "encoding": TEXT_ENCODING}


def is_usable(member: model.Field) -> bool:
    """False for a number that is left as its bytes or its text."""
    kind = member.type
    if not isinstance(kind, model.NumberType):
        return True
    return not kind.is_float if member.written else _width(member, kind) <= 64


def _width(member: model.Field, kind: model.NumberType) -> int:
    return member.bit_range[1] - member.bit_range[0] + 1 if member.bit_range else 8 * kind.size


def in_stored_order(word: list[model.Field]) -> list[model.Field]:
    """Kaitai reads a big-endian word from its highest bit, and any other from its lowest."""
    is_big = model.numbers_of(word[0].type)[0].code[0] == ">"
    return sorted(word, key=lambda member: member.bit_range or (), reverse=is_big)


def number(
    holder: Holder, member: model.Field, kind: model.NumberType, size: str | int, when: Entry
) -> Entry:
    raw, width = f"{member.name}__raw", _width(member, kind)
    if member.written and kind.is_float:
        holder.limit(member, "it stays text, for Kaitai converts text only to whole numbers")
        return _spelt(holder, member, member.name, size, when)
    if member.written:
        holder.limit(member, "whether spaces may stand before it depends on the target language")
        stored = {"id": raw} | _spelt(holder, member, raw, size, when)
        value = f"{raw}.to_i({16 if member.written == 'hex' else 10})"
    elif width > 64 and not member.bit_range:
        holder.limit(member, f"it stays bytes, for Kaitai has no number of {width} bits")
        return {"size": kind.size}
    elif member.is_word:
        return {"type": number_name(kind), **_coded(holder, member)}
    elif not is_signed(kind) and width > 1:
        return {"type": bits_name(width, kind), **_coded(holder, member)}
    else:
        # One bit would be true or false.
        stored, value = {"id": raw, "type": bits_name(width, kind)}, raw + ".to_i" * (width == 1)
        value = signed(value, width) if is_signed(kind) else value
    holder.type.instances[member.name] = {"value": value, **_coded(holder, member, False), **when}
    return stored


def text(
    holder: Holder, member: model.Field, kind: model.TextType, size: str | int, when: Entry
) -> Entry:
    entry = _spelt(holder, member, member.name, size, when)
    entry |= {"pad-right": kind.pad[0]} if kind.pad != b"\0" else {}
    return entry | _coded(holder, member, "id" not in entry)


def _coded(holder: Holder, member: model.Field, can_check: bool = True) -> Entry:
    if member.enum and has_enum(member):
        return {"enum": holder.catalogue.enum_name(member.enum)}
    if member.const is None:
        return {}
    if not can_check or not str(member.const).isascii():
        holder.limit(member, "its constant is only described")
        return {}
    return {"valid": quoted(member.const) if isinstance(member.const, str) else member.const}


def _spelt(holder: Holder, member: model.Field, name: str, size: str | int, when: Entry) -> Entry:
    """Text of a size, or up to a delimiter. Kaitai's own terminator is one byte."""
    *before, last = member.ends_with or b"\0"
    if not member.ends_with:
        return {"type": "str", "size": size, "encoding": TEXT_ENCODING, "terminator": 0}
    if not before:
        return _TEXT | {"terminator": last}
    each, start = f"{member.name}__bytes", holder.type.position()
    length = f"{each}.size - {len(member.ends_with)}"
    holder.type.instances[name] = {"pos": start, "size": length, **_TEXT, "terminator": 0, **when}
    tests = [f"_ == {last}", f"_index >= {len(before)}"]
    tests += [f"{each}[_index - {back}] == {byte}" for back, byte in enumerate(before[::-1], 1)]
    return {"id": each, "type": "u1", "repeat": "until", "repeat-until": " and ".join(tests)}
