"""The page of a binary spec."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from pathlib import Path

from radarcodec_tools.compiler import in_memory
from radarcodec_tools.compiler.reference import binary_words as words
from radarcodec_tools.compiler.reference import packing_words
from radarcodec_tools.compiler.reference.binary_conditions import BinaryWords
from radarcodec_tools.compiler.reference.binary_example import examples
from radarcodec_tools.compiler.reference.binary_legend import legend_of
from radarcodec_tools.compiler.reference.file_offsets import (
    Starts,
    both_ways,
    offset_in_block,
    starts_of,
)
from radarcodec_tools.compiler.reference.page import (
    Branch,
    Cell,
    Code,
    Listing,
    Outline,
    Page,
    Paragraph,
    Picture,
    Point,
    Points,
    Row,
    Section,
    Subject,
    Table,
    Text,
    codes,
    joined,
    labelled,
    marked,
    optional,
    plain,
    rule_in_words,
)
from radarcodec_tools.compiler.spec.binary import model
from radarcodec_tools.compiler.spec.binary.loader import load_spec

_FILLERS = ("reserved", "spare", "padding", "unused", "filler")
_COLUMNS = ("Field", "Meaning", "Offset", "In file", "Size", "Type", "Unit", "Range", "Source")


def page_of(path: Path) -> Page:
    spec = load_spec(path)
    shown = examples(spec, in_memory.load_unchecked(path))
    blocks, starts = _in_reading_order(spec), starts_of(spec)
    sections = [
        _structure(spec),
        legend_of(spec),
        Section("Record blocks"),
        *(_block(spec, block, starts[block], shown.get(block.name, [])) for block in blocks),
        *([Section("Enums and bit masks")] if spec.enums else []),
        *(_enum(spec, spec.enums[name]) for name in sorted(spec.enums)),
        *_definitions(spec),
        _collected("Known errata", "None is recorded.", spec, lambda notes: notes.erratum),
        _collected(
            "What is confirmed on real files",
            "The spec records no check against real files.",
            spec,
            lambda notes: notes.evidence,
        ),
    ]
    return Page(spec.name, spec.title, spec.notes.doc, _facts(spec), sections, spec.extends)


def _held(member: model.Field) -> list[model.Block]:
    heads = [member.packing.head] if isinstance(member.packing, model.Across) else []
    return [*heads, *member.blocks]


def _in_reading_order(spec: model.Spec) -> list[model.Block]:
    found: dict[model.Block, None] = {}

    def visit(block: model.Block) -> None:
        if block not in found:
            found[block] = None
            for inner in (inner for member in block.fields for inner in _held(member)):
                visit(inner)

    for block in [*model.blocks_of(spec.root), *spec.blocks.values()]:
        visit(block)
    return list(found)


def _facts(spec: model.Spec) -> Points:
    kinds = (member.type for block in spec.blocks.values() for member in block.fields)
    encodings = dict.fromkeys(
        e for k in kinds if isinstance(k, model.TextType) for e in k.encodings
    )
    signature = BinaryWords(spec).holds(spec.recognised_by) if spec.recognised_by else []
    facts = [
        *labelled("Name", [Code(spec.name)]),
        *labelled("Extends", [Code(spec.extends)]),
        *labelled("Source", spec.notes.source),
        *labelled("Byte order", words.byte_order_of(spec)),
        *labelled("Text", ", or else ".join(encodings)),
        *labelled("A file is recognised if", signature),
    ]
    return Points("", facts)


def _structure(spec: model.Spec) -> Section:
    rows: list[Branch] = []
    opened: set[model.Block] = set()

    def enter(kind: model.Type, name: str, depth: int, manner: str = "") -> None:
        blocks = model.blocks_of(kind)
        if len(blocks) > 1:
            rows.append(Branch(depth, [Code(name)], ["one of these"]))
        for block in blocks:
            inner = [member for member in block.fields if member.blocks]
            again = "as above" * (block in opened and bool(inner))
            remark = joined([_size(spec, block), [manner], [again]], ", ")
            label = [*optional(len(blocks) == 1, Code(name), ": "), words.block_link(block)]
            rows.append(Branch(depth + (len(blocks) > 1), label, remark))
            if block not in opened:
                opened.add(block)
                for member in inner:
                    many = "[]" * isinstance(member.type, model.ListType)
                    many += " ->" * isinstance(member.type, model.PointerType)
                    below = depth + 1 + (len(blocks) > 1)
                    if isinstance(member.packing, model.Across):
                        enter(member.packing.head, f"{member.packing_companion}[]", below)
                    enter(member.type, member.name + many, below, packing_words.manner_of(member))

    enter(spec.root, "file", 0)
    section = Section("File structure").add(Outline(rows))
    if isinstance(spec.root, model.Switch):
        section.add(Paragraph(joined([[spec.root.notes.doc], words.cases_of(spec.root, spec)])))
    return section


def _size(spec: model.Spec, block: model.Block) -> Text:
    if block.extent is not None:
        return [*BinaryWords(spec).inset(block.extent.expression), " bytes"]
    if block.fixed_size is not None:
        return [f"{block.fixed_size} byte{'s' * (block.fixed_size != 1)}"]
    least = block.least_size
    return [f"{least} byte{'s' * (least != 1)} or more" if least else "any size"]


def _users(spec: model.Spec, uses: Callable[[model.Field], bool]) -> Text:
    names = [f"{b.name}.{f.name}" for b in spec.blocks.values() for f in b.fields if uses(f)]
    return joined(([Code(name, name)] for name in names), ", ")


def _parameters(spec: model.Spec, block: model.Block) -> Text:
    if _users(spec, lambda member: getattr(member.packing, "head", None) is block):
        about = packing_words.HEAD_PARAMETERS
        return joined(([Code(p.name), f" ({about[p.name]})"] for p in block.parameters), ", ")
    return joined(([Code(parameter.name)] for parameter in block.parameters), ", ")


def _block(spec: model.Spec, block: model.Block, starts: Starts, example: list[str]) -> Section:
    absent = [Code(member.name) for member in block.fields if member.may_be_absent]
    facts = [
        *labelled("Size", _size(spec, block)),
        *labelled("In the file", starts.in_words(spec)),
        *labelled("It may end before", optional(absent, *absent[:1], " or any later field")),
        *labelled("Source", block.notes.source),
        *labelled("Held by", _users(spec, lambda m: block in _held(m) and m.is_stored)),
        *labelled("Pointed to by", _users(spec, lambda m: block in m.blocks and not m.is_stored)),
        *labelled("Takes from its holder", _parameters(spec, block)),
        *labelled("Erratum", block.notes.erratum),
        *labelled("On real files", block.notes.evidence),
    ]

    def about_fields(label: str, text_of: Callable[[model.Field], Text]) -> Points:
        texts = ((member.name, text_of(member)) for member in block.fields)
        points = [Point([Code(n), ": ", *t], f"{block.name}.{n}") for n, t in texts if plain(t)]
        return Points(label, points)

    rules = [
        Point(
            rule_in_words(
                rule.name,
                marked(rule.in_words) or BinaryWords(spec, block).holds(rule.check),
                rule.severity,
            ),
            f"{block.name}.{rule.at}",
        )
        for rule in block.rules
    ]
    held_as = [
        (o.name, m.name) for o in spec.blocks.values() for m in o.fields if block in _held(m)
    ]
    return Section(block.name, name=block.name, held_as=held_as).add(
        Paragraph([block.notes.doc]),
        Points("", facts),
        _picture(block),
        Table(_COLUMNS, list(_rows(spec, block, starts))),
        about_fields("Layout", lambda member: words.layout_of(member, spec, block)),
        about_fields("Decoding", lambda member: words.decoding_of(member, spec)),
        Points("Rules", rules),
        about_fields("Errata", lambda member: [member.notes.erratum]),
        about_fields("On real files", lambda member: [member.notes.evidence]),
        Listing("Example", example),
    )


def _picture(block: model.Block) -> Picture:
    cells = []
    sharing: list[str] = []
    for member in block.fields:
        size = member.own_size if member.may_be_absent else member.fixed_size
        is_filler = any(word in member.name for word in _FILLERS)
        if member.bit_range is not None:
            sharing.append(member.name)
        if member.closes_word:
            cells.append(Cell(", ".join(sharing), size, f"{block.name}.{sharing[0]}"))
            sharing = []
        elif size != 0:
            cells.append(Cell(member.name, size, f"{block.name}.{member.name}", is_filler))
        if member.tail:
            cells.append(Cell(member.tail, None, f"{block.name}.{member.tail}", True))
    return Picture(cells)


def _rows(spec: model.Spec, block: model.Block, starts: Starts) -> Iterator[Row]:
    offsets = words.offsets_of(block)

    def row(name: str, cells: dict[str, Text], subject: Subject | None = None) -> Row:
        texts = [[Code(name)], *(cells.get(column, []) for column in _COLUMNS[1:])]
        return Row(texts, f"{block.name}.{name}", subject or Subject([name]))

    for member in block.fields:
        subject = _subject(block, member, starts)
        cells = {
            "Meaning": words.meaning_of(member),
            "In file": [both_ways(subject.in_file[0])] if len(subject.in_file) == 1 else [],
            "Type": words.stored_type_of(member, spec),
            "Unit": [member.unit],
            "Range": words.range_of(member, spec),
            "Source": [member.notes.source or block.notes.source],
        }
        if not isinstance(member.type, model.LetType | model.PointerType):
            cells |= {"Offset": offsets[member.name], "Size": words.size_of(member)}
        yield row(member.name, cells, subject)
        if name := member.companion:
            cells = {"Offset": offsets[name], "Size": ["varies"], "Type": ["bytes"]}
            yield row(name, cells | {"Meaning": [words.companion_meaning(member)]})
        if name := member.packing_companion:
            kind, about = packing_words.companion_of(member)
            yield row(name, {"Meaning": about, "Type": kind})


def _subject(block: model.Block, member: model.Field, starts: Starts) -> Subject:
    offset = offset_in_block(block, member)
    size = model.fixed_size(member.type) if member.bit_range else member.own_size
    is_scaled = member.value is not None and re.fullmatch(r"raw [*/] \w+", member.value.text)
    return Subject(
        names=[member.name, *filter(None, [member.called])],
        means=member.means or member.gives,
        unit=f"{member.value.text} {member.unit}".strip()
        if is_scaled and member.value
        else member.unit,
        in_file=[] if offset is None else [start + offset for start in starts.roots],
        is_repeated=starts.is_repeated,
        in_block=offset,
        # The bytes of a block belong to its own fields.
        size=0 if member.blocks else size or 1,
    )


def _enum(spec: model.Spec, enum: model.Enum) -> Section:
    as_bits = _users(spec, lambda member: member.bits is enum)
    facts = [
        *labelled("Source", enum.notes.source),
        *labelled("The value of", _users(spec, lambda member: member.enum is enum)),
        *labelled("The bit numbers, from the lowest, of", as_bits),
        *([Point(["Files may hold other values."])] if enum.is_open else []),
        *labelled("Erratum", enum.notes.erratum),
        *labelled("On real files", enum.notes.evidence),
    ]
    rows = [
        Row(
            [
                [Code(name)],
                [doc],
                [words.literal(value)],
                [f"0x{1 << value:X}" if as_bits else ""],
                [Code(enum.means[value])] if value in enum.means else [],
            ],
            f"enum-{enum.name}.{name}",
            Subject([name], enum.means.get(value, "")),
        )
        for value, (name, doc) in enum.members.items()
    ]
    return Section(f"Enum {enum.name}", name=enum.name).add(
        Paragraph([enum.notes.doc]),
        Points("", facts),
        Table(["Name", "Meaning", "Value", "Mask", "In a volume"], rows),
    )


def _definitions(spec: model.Spec) -> list[Section]:
    said = BinaryWords(spec)
    entries: list[tuple[str, str, Text]] = [
        (name, "", [str(value)]) for name, value in spec.constants.items()
    ]
    for name, function in spec.functions.items():
        call = f"{name}({', '.join(parameter.name for parameter in function.parameters)})"
        is_test = said.is_condition(function.value.tree)
        value = (
            ["True if ", *said.holds(function.value)] if is_test else said.formula(function.value)
        )
        entries.append((call, function.notes.doc, value))
    for name, option in spec.options.items():
        doc = f"Chosen by the reader; the first is the default. {option.notes.doc}"
        entries.append((name, doc, codes(option.values)))
    rows = [
        Row([[Code(name)], [doc], value], f"named-value.{name.partition('(')[0]}")
        for name, doc, value in entries
    ]
    table = Table(["Name", "Meaning", "Definition"], rows)
    return [Section("Constants and functions").add(table)] if rows else []


def _collected(
    title: str, otherwise: str, spec: model.Spec, note: Callable[[model.Notes], str]
) -> Section:
    """One kind of note from all over the spec. Places that share a note share a row."""
    places: list[tuple[Code, model.Notes]] = []
    for block in _in_reading_order(spec):
        places.append((words.block_link(block), block.notes))
        for member in block.fields:
            link = Code(f"{block.name}.{member.name}", f"{block.name}.{member.name}")
            switch = model.switch_of(member.type)
            places += [(link, member.notes), *([(link, switch.notes)] if switch else [])]
    places += [(words.enum_link(enum), enum.notes) for enum in spec.enums.values()]
    places += [(Code(name), each.notes) for name, each in (spec.functions | spec.options).items()]
    if isinstance(spec.root, model.Switch):
        places.append((Code("file", "file-structure"), spec.root.notes))
    by_note: dict[str, list[Text]] = {}
    for link, notes in places:
        if note(notes):
            by_note.setdefault(note(notes), []).append([link])
    rows = [Row([joined(links, ", "), [text]]) for text, links in by_note.items()]
    overall = note(spec.notes) or ("" if rows else otherwise)
    return Section(title).add(Paragraph([overall]), Table(["Where", "Note"], rows))
