"""The page of a tree spec."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import pairwise
from pathlib import Path

from radarcodec.runtime import units
from radarcodec.runtime.tree.schema import Enum, Item, Layout, Rule, Schema, Term, Versions
from radarcodec_tools.compiler.reference.page import (
    Branch,
    Code,
    Link,
    Outline,
    Page,
    Paragraph,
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
    legend,
    listed,
    optional,
    plain,
    rule_in_words,
)
from radarcodec_tools.compiler.reference.tree_conditions import TreeWords, Vocabulary, slug
from radarcodec_tools.compiler.spec.tree.loader import load_schema
from radarcodec_tools.compiler.spec.tree.sources import Sources
from radarcodec_tools.compiler.spec.yaml_nodes import Node

_LEGEND = (
    "A layout says what one kind of group or variable holds. `{n}` in a name stands for a number. "
    "The tables describe the last version that has each item, and the changes are listed by "
    "version. An item is optional unless it says otherwise.",
    "`u`, `i` and `f` are unsigned, signed and floating-point numbers of that many bits. "
    "`sequence` is text with commas, `words` text with spaces, and `same` the type of the "
    "variable. Shapes and dimensions are in brackets; a dimension with `*` may have any name.",
    "In a condition, a name is the item of that name in the same group, or in the nearest one "
    "above it. `what/object` is an item of the group `what`, and `time:units` an attribute of the "
    "variable `time`. What is said of an array must hold for each of its values. A condition that "
    "needs something absent is false, and a rule that does holds.",
)
# Of an optional item, such a `when` only says which examples get it.
_FOR_EXAMPLES = re.compile(r"true|false|name\(this\) == '\w+'")
_COLUMNS = ("Meaning", "Type", "Unit", "Presence", "Values", "Versions", "Source")


def page_of(path: Path) -> Page:
    schema, sources = load_schema(path), Sources(path)
    own = {key.value: value for key, value in sources.top.pairs()}
    evidence = own["evidence"].text() if "evidence" in own else ""
    vocabulary = Vocabulary(schema, sources)
    facts, changes = _facts(vocabulary, own.get("extends")), _changes(vocabulary)
    sections = [
        Section("File structure").add(Outline(list(_outline(vocabulary)))),
        legend(*_LEGEND),
        Section("Group and variable layouts"),
        *(_layout(vocabulary, layout) for layout in schema.layouts.values()),
        *([Section("Lists of words")] if schema.enums else []),
        *(_enum(schema, name, enum) for name, enum in sorted(schema.enums.items())),
        *_tables(vocabulary),
        *changes,
        _errata(schema),
        Section("What is confirmed on real files").add(
            Paragraph([evidence or "The spec records no check against real files."])
        ),
    ]
    return Page(schema.name, schema.title, schema.doc, facts, sections, sources.shipped_base)


def _facts(vocabulary: Vocabulary, extends: Node | None) -> Points:
    schema = vocabulary.schema
    words = vocabulary.within(schema.layouts[schema.root])
    has_version = "version_of" in vocabulary.sources.settings
    parent = [str(v.value) for _, v in extends.pairs()] if extends and extends.is_mapping else []
    storage = schema.attribute_storage
    facts = [
        *labelled("Name", [Code(schema.name)]),
        *labelled("Extends", " ".join(parent) or (extends.text() if extends else "")),
        *labelled("Container", "HDF5" if schema.container == "hdf5" else "netCDF"),
        *labelled("Versions", f"{', '.join(schema.versions)}; by default {schema.default_version}"),
        *labelled("A file is recognised if", words.condition(schema.recognised_by.text)),
        *labelled("A file's version", words.value(schema.version_of.text) if has_version else ""),
        *labelled("True and false", codes(schema.booleans)),
    ]
    if storage is not None:
        how = (
            f"integers as {storage.integer}, reals as {storage.real}, text padded as "
            f"{storage.padding}, at most {storage.most_dimensions} dimensions ({storage.source})"
        )
        facts += labelled("Attributes", how)
    return Points("", facts)


def _outline(vocabulary: Vocabulary) -> Iterator[Branch]:
    schema = vocabulary.schema
    opened: set[str] = set()

    def members(layout: Layout, depth: int) -> Iterator[Branch]:
        opened.add(layout.name)
        held = [item for item in layout.items if item.layout]
        # A long run of optional variables would hide the shape of the file.
        minor = [i for i in held if i.kind == "variable" and not i.required and not i.many]
        minor = minor if len(minor) > 6 else []
        for item in (item for item in held if item not in minor):
            need = _required(item, vocabulary.within(layout)) or ["optional"]
            if len(plain(need)) > 60:
                need = ["required in some cases" if item.required else "optional"]
            name = Code(item.name + "/" * (item.kind == "group"), _anchor(layout, item))
            yield Branch(depth, [name, ": ", Code(item.layout, item.layout)], need)
            if item.layout not in opened:
                yield from members(schema.layouts[item.layout], depth + 1)
        if minor:
            yield Branch(
                depth, [Link(f"{len(minor)} optional variables", _anchor(layout, minor[0]))]
            )

    yield Branch(0, [Code("/"), ": ", Code(schema.root, schema.root)])
    yield from members(schema.layouts[schema.root], 1)


def _anchor(layout: Layout, item: Item) -> str:
    name = re.sub(r"[^\w.]", "", item.accessor if item.many else item.name, flags=re.ASCII)
    shares = any(other.name == item.name and other.kind != item.kind for other in layout.items)
    return f"{layout.name}.{name}" + f"-{item.kind}" * (shares and item.kind != "variable")


def _link(layout: Layout, item: Item) -> Code:
    return Code(f"{layout.name}.{item.name}", _anchor(layout, item))


def _required(item: Item, words: TreeWords) -> Text:
    given = (item.only_when, item.when, item.required)
    conditions = [own.text for own in given if own and own.text != "true"]
    parts: list[Text] = []
    if item.required is not None:
        homes = listed([words.home(name) for name in item.home], "and")
        when = [" if ", *words.all_of(conditions)] if conditions else []
        parts.append(["required", " for " * bool(homes), *homes, *when])
        if item.only_when is not None and len(conditions) == 1:
            return [*parts[0], "; otherwise not allowed"]
    elif item.when is not None and not _FOR_EXAMPLES.fullmatch(item.when.text):
        parts.append(["optional; applies if ", *words.condition(item.when.text)])
    if item.only_when is not None:
        parts.append(["allowed only if ", *words.condition(item.only_when.text)])
    return joined(parts, "; ")


def _type(item: Item, words: TreeWords) -> Text:
    shapes: list[Text] = [
        ["one value"] if own.text == "[]" else words.value(own.text) for own in item.shapes
    ]
    shapes += [[Code(f"[{', '.join(dims)}]")] for dims in item.dims]
    columns = ", ".join(f"{name} ({length} characters)" for name, length in item.columns)
    layout = [Code(item.layout, item.layout)] if item.layout else []
    either = ". Or " if any(";" in plain(shape) for shape in shapes) else " or "
    return joined([layout, [", ".join(item.types)], [columns], joined(shapes, either)], "; ")


def _choices(item: Item) -> Text:
    """A choice that may be text or a number is named once."""
    spellings = dict.fromkeys(map(str, item.one_of))
    is_either = len(spellings) < len(set(item.one_of))
    choices = listed([[Code(spelling)] for spelling in spellings], "or")
    return [*choices, ", as text or as a number" * is_either]


def _values(item: Item, words: TreeWords) -> Text:
    parts: list[Text] = [_choices(item)]
    if item.equals is not None:
        value = words.value(item.equals.text)
        parts.append(["always " * (";" not in plain(value)), *value])
    if item.possible:
        parts.append(["physically possible from {:g} to {:g}".format(*item.possible)])
    if item.low and item.high:
        parts.append([*words.value(item.low.text), " to ", *words.value(item.high.text)])
    elif bound := item.low or item.high:
        parts.append(["at least " if item.low else "at most ", *words.value(bound.text)])
    if item.enum:
        parts.append([Code(item.enum, f"words-{slug(item.enum)}")])
    if item.format:
        parts.append([Code(item.format, f"text-format.{slug(item.format)}")])
    if item.severity != "error" and any(map(plain, parts)):
        parts.append(["advisory"])
    if item.assumed is not None:
        parts.append(["if absent, ", Code(str(item.assumed))])
    parts += [[Code(name), " is ", Code(value)] for name, value in item.tags]
    return joined(parts, "; ")


def _span(schema: Schema, versions: Versions | None, deprecated: Versions = ()) -> str:
    parts = []
    if versions is not None and not versions:
        parts.append("in no version of this spec")
    elif versions is not None:
        parts += [f"since {versions[0]}"] * (versions[0] != schema.versions[0])
        parts += [f"until {versions[-1]}"] * (versions[-1] != schema.versions[-1])
    return ", ".join(parts + [f"deprecated in {version}" for version in deprecated[:1]])


def _last(schema: Schema, entry: Item | Term) -> str:
    return (entry.versions or schema.versions)[-1]


def _meaning(entry: Item | Term, words: TreeWords | None = None) -> Text:
    aliases = optional(entry.aliases, "Also spelt ", *codes(entry.aliases), ".")
    successor = optional(entry.replaced_by, "Replaced by ", Code(entry.replaced_by), ".")
    parts: list[Text] = [[entry.doc], aliases, successor]
    if isinstance(entry, Item) and words is not None:
        parts[0] = [entry.doc or entry.label]
        if entry.match:
            test = words.of_member(entry).condition(entry.match.text)
            parts.append([f"A {entry.kind} of any name is one if ", *test, "."])
        parts.append([f"Numbered from {entry.first}."] * (entry.many and not entry.match))
        but = [", except ", *codes(entry.not_inherited)] if entry.not_inherited else []
        parts.append(["Inherits from the groups of its name above", *but, "."] * entry.inherits)
    return joined(parts)


def _layout(vocabulary: Vocabulary, layout: Layout) -> Section:
    schema, words = vocabulary.schema, vocabulary.within(layout)
    holders = [[_link(outer, item)] for outer, item in vocabulary.holders[layout.name]]
    more = [[f"and {len(holders) - 8} more"]] if len(holders) > 8 else []
    facts = [
        *labelled("Source", layout.source),
        *labelled("The layout of", joined([*holders[:8], *more], ", ") or "the root group"),
        *([Point(["It holds nothing but what is listed."])] if layout.closed else []),
    ]
    if packing := layout.packing:
        scale, offset = words.value(packing.scale.text), words.value(packing.offset.text)
        facts += labelled("Decoding", ["the code times ", *scale, ", plus ", *offset])
        for reason, code in packing.special:
            facts += labelled(f"The code for {reason.replace('_', ' ')}", words.value(code.text))
    held_as = [(outer.name, item.name) for outer, item in vocabulary.holders[layout.name]]
    section = Section(layout.name, name=layout.name, held_as=held_as)
    section.add(Paragraph([layout.doc]), Points("", facts))
    for kind in ("group", "dimension", "variable", "attribute"):
        items = [item for item in layout.items if item.kind == kind]
        rows = [_item_row(schema, layout, item, words) for item in items]
        section.add(Table([kind.capitalize(), *_COLUMNS], rows))
    errata = [
        Point([Code(item.name), f": {item.erratum}"], _anchor(layout, item))
        for item in layout.items
        if item.erratum
    ]
    rules = [_rule(vocabulary, layout, rule) for rule in layout.rules]
    return section.add(Points("Rules", rules), Points("Errata", errata))


def _item_row(schema: Schema, layout: Layout, declared: Item, words: TreeWords) -> Row:
    item = declared.at(_last(schema, declared))
    cells = [
        [Code(item.name)],
        _meaning(item, words),
        _type(item, words),
        [item.unit],
        _required(item, words),
        _values(item, words),
        [_span(schema, item.versions, item.deprecated)],
        [item.source],
    ]
    # The keys of a volume's metadata are CfRadial's own names.
    is_key = schema.container == "netcdf" and not layout.of_variable and item.kind != "dimension"
    names = [*dict.fromkeys([item.name, item.accessor, *item.aliases])]
    subject = Subject(names, item.metadata or item.accessor * is_key, _units(schema, declared))
    return Row(cells, _anchor(layout, declared), subject)


def _units(schema: Schema, entry: Item | Term) -> str:
    """The last unit, and then each earlier one."""
    versions = entry.versions or schema.versions
    found = [entry.at(versions[-1]).unit]
    for old, new in reversed(list(pairwise(versions))):
        if (was := entry.at(old).unit) and units.factor(was, entry.at(new).unit) != 1:
            found.append(f"{was} before {new}")
    return "; ".join(filter(None, found))


def _rule(vocabulary: Vocabulary, layout: Layout, rule: Rule) -> Point:
    words, own = vocabulary.within(layout), vocabulary.words_of_rule(layout, rule)
    demand = own or words.condition(rule.check.text)
    if rule.when:
        demand = [*demand, ". This applies if ", *words.condition(rule.when.text)]
    remarks = (rule.severity, _span(vocabulary.schema, rule.versions), rule.source)
    return Point(rule_in_words(rule.name, demand, *remarks), f"{layout.name}.{rule.at}")


def _enum(schema: Schema, name: str, enum: Enum) -> Section:
    others = {None: "allowed", "error": "an error", "warning": "a warning", "info": "noted"}
    facts = [*labelled("Source", enum.source), *labelled("Any other word", others[enum.unlisted])]
    rows, taken = [], set()
    for word, declared in enum.terms.items():
        term = declared.at(_last(schema, declared))
        anchor = f"words-{slug(name)}.{re.sub(r'[^A-Za-z0-9_]', '', word)}"
        span = _span(schema, term.versions, term.deprecated)
        cells: list[Text] = [[Code(word)], _meaning(term), [term.unit], [span]]
        subject = Subject([word, *term.aliases], unit=_units(schema, declared))
        rows.append(Row(cells, "" if anchor in taken else anchor, subject))
        taken.add(anchor)
    return Section(f"Words {slug(name)}", name=name).add(
        Points("", facts), Table(["Word", "Meaning", "Unit", "Versions"], rows)
    )


def _terms(vocabulary: Vocabulary) -> list[Row]:
    """Those that the page has used so far, and those that they use in turn."""
    rows: dict[str, Row] = {}
    while fresh := [name for name in vocabulary.terms if name not in rows]:
        for name in fresh:
            words = vocabulary.within(vocabulary.terms[name])
            cells = [[plain(words.term(name))], words.definition(name)]
            rows[name] = Row(cells, f"named-value.{slug(name)}", Subject([name]))
    return sorted(rows.values(), key=lambda row: plain(row.cells[0]))


def _tables(vocabulary: Vocabulary) -> list[Section]:
    schema = vocabulary.schema
    formats = [
        Row([[Code(n)], [f.doc], [Code(f.example)], [Code(f.pattern)]], f"text-format.{slug(n)}")
        for n, f in schema.formats.items()
    ]
    spelt = [Row([[name], codes(spellings)]) for name, spellings in schema.units.items()]
    sections = [
        Section("Text formats").add(Table(["Name", "Meaning", "Example", "Pattern"], formats)),
        Section("Terms in the conditions").add(Table(["Term", "Meaning"], _terms(vocabulary))),
        Section("Spellings of units").add(Table(["Unit", "Spellings"], spelt)),
    ]
    return [section for section in sections if section.elements]


_ASPECTS: dict[str, Callable[[Item, TreeWords], Text]] = {
    "name": lambda item, words: [Code(item.name)],
    "type": _type,
    "unit": lambda item, words: [item.unit],
    "presence": lambda item, words: _required(item, words) or ["optional"],
    "values": _values,
    "meaning": _meaning,
}


def _differences(entry: Item | Term, old: str, new: str, words: TreeWords) -> Iterator[Text]:
    before, after = entry.at(old), entry.at(new)
    was, now = (e.versions is None or v in e.versions for e, v in ((before, old), (after, new)))
    if was != now:
        yield ["Added" if now else "Removed"]
    if now and new in after.deprecated and old not in before.deprecated:
        yield ["Deprecated"]
    if not (was and now) or before is after:
        return
    pairs: list[tuple[str, Text, Text]] = [("unit", [before.unit], [after.unit])]
    if isinstance(before, Item) and isinstance(after, Item):
        # Another name brings other spellings with it.
        before = replace(before, aliases=after.aliases) if before.name != after.name else before
        pairs = [
            (name, aspect(before, words), aspect(after, words)) for name, aspect in _ASPECTS.items()
        ]
    elif before.doc != after.doc:
        pairs.append(("meaning", [before.doc], [after.doc]))
    for name, first, second in pairs:
        if plain(first) != plain(second):
            sides = [side if plain(side) else ["none"] for side in (first, second)]
            yield [f"{name.capitalize()}: was ", *sides[0], ", now ", *sides[1]]


def _changes(vocabulary: Vocabulary) -> list[Section]:
    schema = vocabulary.schema
    entries: list[tuple[Code, Item | Term, Layout]] = [
        (_link(own, item), item, own) for own in schema.layouts.values() for item in own.items
    ]
    for name, enum in schema.enums.items():
        link = f"words-{slug(name)}"
        root = schema.layouts[schema.root]
        entries += [(Code(f"{name}.{word}", link), term, root) for word, term in enum.terms.items()]
    section = Section("Changes by version")
    for old, new in pairwise(schema.versions):
        places: dict[tuple[str | Code | Link, ...], list[Text]] = {}
        for place, entry, home in entries:
            for change in _differences(entry, old, new, vocabulary.within(home)):
                places.setdefault(tuple(change), []).append([place])
        for layout, rule in ((each, r) for each in schema.layouts.values() for r in each.rules):
            if rule.versions is not None and (old in rule.versions) != (new in rule.versions):
                change = ["Rule added" if new in rule.versions else "Rule removed"]
                places.setdefault(tuple(change), []).append([Code(rule.name, layout.name)])
        rows = [Row([change, joined(where, ", ")]) for change, where in places.items()]
        none = "" if rows else ", the spec records no change in items or rules"
        section.add(Paragraph([f"From {old} to {new}{none}" + ".:"[bool(rows)]]))
        section.add(Table(["Change", "Where"], rows))
    return [section] if section.elements else []


def _errata(schema: Schema) -> Section:
    places: dict[str, list[Text]] = {}
    for layout in schema.layouts.values():
        for item in filter(lambda item: item.erratum, layout.items):
            places.setdefault(item.erratum, []).append([_link(layout, item)])
    rows = [Row([joined(links, ", "), [text]]) for text, links in places.items()]
    return Section("Known errata").add(
        Paragraph([] if rows else ["None is recorded."]), Table(["Where", "Note"], rows)
    )
