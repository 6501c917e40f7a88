"""Numbers that are not plain words: bit fields, checksums, and numbers written as text."""

from __future__ import annotations

from radarcodec.runtime.binary.checksums import ALGORITHMS
from radarcodec_tools.compiler.spec.binary import model
from radarcodec_tools.compiler.spec.yaml_nodes import Node

COVERS = ("before", "block")
BASES = ("decimal", "hex")
NUMBER_PADDINGS = ("space", "zero")


def read_delimiter(member: model.Field, keys: dict[str, Node], encoding: str) -> None:
    if (node := keys.get("ends_with")) is None:
        return
    try:
        member.ends_with = node.text().encode(encoding)
    except UnicodeError:
        raise node.error(f"{encoding} cannot hold this text") from None
    if not member.ends_with:
        raise node.error('\'ends_with\' needs at least one character, such as "\\0" or "\\n"')
    for key in ("size", "pad"):
        if key in keys:
            raise keys[key].error(f"a field with 'ends_with' has no '{key}'")


def read_number_form(member: model.Field, keys: dict[str, Node]) -> None:
    kind = member.type
    for key in ("size", "sets", "ends_with", "pad"):
        if key in keys and "written" not in keys:
            raise keys[key].error(
                f"'{key}' does not apply to a number field, unless it is 'written'"
            )
    if "written" in keys and "bit_range" in keys:
        raise keys["written"].error("a number is 'written' or has a 'bit_range', not both")
    for key in ("written", "bit_range"):
        if key in keys and not isinstance(kind, model.NumberType):
            raise keys[key].error(f"'{key}' needs one type of number, not a switch")
    if "written" in keys and isinstance(kind, model.NumberType):
        member.written = keys["written"].one_of("way of writing", BASES)
        member.pads_zeros = (
            "pad" in keys and keys["pad"].one_of("padding", NUMBER_PADDINGS) == "zero"
        )
        if kind.is_float and member.written == "hex":
            raise keys["written"].error("only a whole number can be written in hex")
        if "size" not in keys and "ends_with" not in keys:
            raise member.node.error(
                "give the written number a 'size', or the text that it 'ends_with'"
            )
    if "bit_range" in keys and isinstance(kind, model.NumberType):
        node, top = keys["bit_range"], 8 * kind.size - 1
        bits = [bit.integer() for bit in node.items()]
        if kind.is_float or "if" in keys:
            raise node.error("a bit field is a whole number, and has no 'if'")
        if len(bits) not in (1, 2) or not 0 <= bits[0] <= bits[-1] <= top:
            raise node.error(f"'bit_range' is [lowest, highest] or [bit], from 0 to {top}")
        member.bit_range = bits[0], bits[-1]


def read_checksum(member: model.Field, keys: dict[str, Node]) -> None:
    if "checksum" not in keys:
        if "covers" in keys:
            raise keys["covers"].error("'covers' needs a 'checksum'")
        return
    member.checksum = keys["checksum"].one_of("checksum", ALGORITHMS)
    member.covers_block = "covers" in keys and keys["covers"].one_of("extent", COVERS) == "block"
    is_plain = member.is_word and not {"const", "equals", "usual"} & set(keys)
    if not is_plain or getattr(member.type, "name", "") != "u32":
        raise keys["checksum"].error("a checksum is a plain u32")


def close_words(fields: list[model.Field]) -> None:
    """Bit fields that follow each other share a word, until every bit of it has a field."""
    free: set[int] = set()
    opener = fields[0]
    for member in fields:
        word, first = member.type, opener.type
        if free and (member.bit_range is None or _unsigned(word) != _unsigned(first)):
            break
        if member.bit_range is not None and isinstance(word, model.NumberType):
            opener, free = (opener, free) if free else (member, set(range(8 * word.size)))
            own = set(range(member.bit_range[0], member.bit_range[1] + 1))
            if own - free:
                raise member.node.error(f"bit {min(own - free)} of this word already has a field")
            free -= own
            member.closes_word = not free
    if free:
        raise opener.node.error(
            f"bit {min(free)} of this word has no field; name the spare bits too, so that they "
            "are written back"
        )


def _unsigned(kind: model.Type) -> str:
    return kind.code.replace("i", "u") if isinstance(kind, model.NumberType) else ""
