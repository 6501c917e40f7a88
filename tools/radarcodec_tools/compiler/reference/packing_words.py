"""What the reference and the exports say of a packed field."""

from __future__ import annotations

from collections.abc import Iterator

from radarcodec_tools.compiler.reference.binary_conditions import BinaryWords
from radarcodec_tools.compiler.reference.page import Code, Text
from radarcodec_tools.compiler.spec.binary import model

HEAD_PARAMETERS = {
    "index": "the record's number within its stream, from 0",
    "record_start": "the record's offset in the file",
    "first_item": "the index of the first item that starts in this record or a later one",
    "first_item_start": "the offset in the record of the first item that starts there, or -1",
}


def manner_of(member: model.Field) -> str:
    """A few words that can follow the field's type."""
    match member.packing:
        case model.Compression(method):
            return f"in a {method} stream"
        case model.Runs():
            return "run-length coded"
        case model.Across(size):
            return f"across records of {size} bytes"
    return ""


def companion_of(member: model.Field) -> tuple[Text, Text]:
    """The type and the meaning of the field that comes with a packed one."""
    name = Code(member.name)
    if isinstance(member.packing, model.Across):
        head = member.packing.head.name
        return ["list of ", Code(head, head)], ["The head of each record of ", name, "."]
    if isinstance(member.packing, model.Runs):
        return [f"array of {member.packing.code.name}"], [
            "The codes among the bytes of ",
            name,
            ".",
        ]
    return ["bytes"], ["The bytes of ", name, " as they are stored."]


def sentences(member: model.Field, code_type: str, spec: model.Spec) -> Iterator[Text]:
    words = BinaryWords(spec)
    match member.packing:
        case model.Compression(method):
            yield [f"Stored as one {method} stream."]
        case model.Runs() as runs:
            yield from _runs(runs, code_type, words)
        case model.Across() as across:
            yield from _across(across, words)
    if member.packing and not (member.size or member.fills_rest):
        is_across = isinstance(member.packing, model.Across)
        yield [] if is_across else ["The field ends where the stream does."]
    if member.unpacked_size is not None:
        yield ["Once unpacked it has ", *words.inset(member.unpacked_size.expression), " bytes."]


def _runs(runs: model.Runs, code_type: str, words: BinaryWords) -> Iterator[Text]:
    yield [f"Run-length coded in words of {code_type}; ", Code("raw"), " is a code."]
    if runs.ends is not None:
        yield ["The stream ends where ", *words.holds(runs.ends), "."]
    subject = "Any other code" if runs.ends else "Each code"
    if runs.copies is not None:
        yield [
            "Otherwise, if " if runs.ends else "If ",
            *words.inset(runs.copies),
            " is 1 or more,",
        ]
        yield ["that many words follow the code as they are."]
        subject = "Any other code"
    fill = words.formula(runs.fill) if runs.fill else ["the word after it"]
    yield [
        f"{subject} stands for ",
        *words.inset(runs.repeats),
        " words that each hold ",
        *fill,
        ".",
    ]


def _across(across: model.Across, words: BinaryWords) -> Iterator[Text]:
    head = across.head
    yield [f"Continues across records of {across.size} bytes. Each opens with a"]
    yield [Code(head.name, head.name), f" of {head.fixed_size} bytes;"]
    yield ["what follows the heads, joined together, is the content."]
    if across.proceeds is None:
        yield ["The records go on to the end of the region."]
    else:
        yield [
            "After the first, a record belongs to it as long as, counted from that record's start,"
        ]
        yield [*words.holds(across.proceeds), "."]
