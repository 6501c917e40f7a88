"""The page of a tree spec."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import pairwise
from pathlib import Path

from radarcodec.runtime.tree.schema import Enum, Formula, Item, Layout, Rule, Schema, Term, Versions
from radarcodec_tools.compiler.reference.page import (
    Code,
    Listing,
    Page,
    Paragraph,
    Point,
    Points,
    Row,
    Section,
    Table,
    Text,
    codes,
    joined,
    labelled,
    legend,
    optional,
    outline,
    plain,
)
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
    "Conditions are written as in Python. A name is an item of the nearest layout that has it, or "
    "a named expression; a dot goes into a group or to an attribute. `this` is the group or "
    "variable itself, `has(x)` says whether x is present, and `first(a, b)` is the first that is. "
    "A condition that needs something absent is false, and a rule that does holds.",
)


def page_of(path: Path) -> Page:
    schema, sources = load_schema(path), Sources(path)
    own = {key.value: value for key, value in sources.top.pairs()}
    evidence = own["evidence"].text() if "evidence" in own else ""
    sections = [
        Section("File structure").add(Listing("", outline(list(_outline(schema))))),
        legend(*_LEGEND),
        Section("Group and variable layouts"),
        *(_layout(schema, layout) for layout in schema.layouts.values()),
        *([Section("Lists of words")] if schema.enums else []),
        *(_enum(schema, name, enum) for name, enum in sorted(schema.enums.items())),
        *_tables(schema, sources),
        *_changes(schema),
        _errata(schema),
        Section("What is confirmed on real files").add(
            Paragraph([evidence or "The spec records no check against real files."])
        ),
    ]
    return Page(schema.name, schema.title, schema.doc, _facts(schema, own.get("extends")), sections)


def _facts(schema: Schema, extends: Node | None) -> Points:
    parent = [str(v.value) for _, v in extends.pairs()] if extends and extends.is_mapping else []
    storage = schema.attribute_storage
    facts = [
        *labelled("Name", [Code(schema.name)]),
        *labelled("Extends", " ".join(parent) or (extends.text() if extends else "")),
        *labelled("Container", "HDF5" if schema.container == "hdf5" else "netCDF"),
        *labelled("Versions", f"{', '.join(schema.versions)}; by default {schema.default_version}"),
        *labelled("Recognised by", [Code(schema.recognised_by.text)]),
        *labelled("A file's version", [Code(schema.version_of.text.removeprefix("''"))]),
        *labelled("True and false", codes(schema.booleans)),
    ]
    if storage is not None:
        how = (
            f"integers as {storage.integer}, reals as {storage.real}, text padded as "
            f"{storage.padding}, at most {storage.most_dimensions} dimensions ({storage.source})"
        )
        facts += labelled("Attributes", how)
    return Points("", facts)


def _outline(schema: Schema) -> Iterator[tuple[int, str, str]]:
    opened: set[str] = set()

    def members(layout: Layout, depth: int) -> Iterator[tuple[int, str, str]]:
        opened.add(layout.name)
        held = [item for item in layout.items if item.layout]
        # A long run of optional variables would hide the shape of the file.
        minor = [i for i in held if i.kind == "variable" and not i.required and not i.many]
        minor = minor if len(minor) > 6 else []
        for item in (item for item in held if item not in minor):
            remark = f"{item.layout}; {plain(_required(item)) or 'optional'}"
            remark = remark if len(remark) <= 70 else f"{item.layout}; required in some cases"
            yield depth, item.name + "/" * (item.kind == "group"), remark
            if item.layout not in opened:
                yield from members(schema.layouts[item.layout], depth + 1)
        if minor:
            yield depth, "...", f"{len(minor)} optional variables"

    yield 0, "/", schema.root
    yield from members(schema.layouts[schema.root], 1)


def _anchor(layout: Layout, item: Item) -> str:
    name = re.sub(r"[^\w.]", "", item.accessor if item.many else item.name, flags=re.ASCII)
    shares = any(other.name == item.name and other.kind != item.kind for other in layout.items)
    return f"{layout.name}.{name}" + f"-{item.kind}" * (shares and item.kind != "variable")


def _link(layout: Layout, item: Item) -> Code:
    return Code(f"{layout.name}.{item.name}", _anchor(layout, item))


def _formula(formula: Formula) -> str | Code:
    return formula.text if re.fullmatch(r"-?[\d.]+", formula.text) else Code(formula.text)


def _required(item: Item) -> Text:
    conditions = [f for f in (item.required, item.when) if f and f.text != "true"]
    parts: list[Text] = []
    if item.required is not None:
        where = [" in ", *codes(item.home, " or ")] if item.home else []
        when = [" if ", *codes((f.text for f in conditions), " and ")] if conditions else []
        parts.append(["required", *where, *when, " where allowed" * bool(item.only_when)])
    elif item.when is not None:
        parts.append(["optional, if ", Code(item.when.text)])
    if item.only_when is not None:
        parts.append(["allowed only if ", Code(item.only_when.text)])
    return joined(parts, "; ")


def _type(item: Item) -> Text:
    shapes = [*(shape.text for shape in item.shapes), *(f"[{', '.join(d)}]" for d in item.dims)]
    columns = ", ".join(f"{name} ({length} characters)" for name, length in item.columns)
    layout = [Code(item.layout, item.layout)] if item.layout else []
    return joined([layout, [", ".join(item.types)], [columns], codes(shapes, " or ")], "; ")


def _values(item: Item) -> Text:
    parts: list[Text] = [codes(item.one_of, " or ")]
    if item.equals is not None:
        parts.append(["always ", _formula(item.equals)])
    if item.possible:
        parts.append(["physically possible from {:g} to {:g}".format(*item.possible)])
    if item.low and item.high:
        parts.append([_formula(item.low), " to ", _formula(item.high)])
    elif bound := item.low or item.high:
        parts.append(["at least " if item.low else "at most ", _formula(bound)])
    if item.enum:
        parts.append([Code(item.enum, f"words-{_slug(item.enum)}")])
    if item.format:
        parts.append([Code(item.format, f"text-format.{_slug(item.format)}")])
    if item.severity != "error" and any(map(plain, parts)):
        parts.append(["advisory"])
    if item.assumed is not None:
        parts.append(["if absent, ", Code(str(item.assumed))])
    parts += [[Code(name), " is ", Code(value)] for name, value in item.tags]
    return joined(parts, "; ")


def _slug(name: str) -> str:
    return re.sub(r"[^a-z0-9_]", "", name.lower())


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


def _meaning(entry: Item | Term) -> Text:
    aliases = optional(entry.aliases, "Also spelt ", *codes(entry.aliases), ".")
    successor = optional(entry.replaced_by, "Replaced by ", Code(entry.replaced_by), ".")
    parts: list[Text] = [[entry.doc], aliases, successor]
    if isinstance(entry, Item):
        parts[0] = [entry.doc or entry.label]
        parts.append(["Any member for which ", Code(entry.match.text), "."] if entry.match else [])
        parts.append([f"Numbered from {entry.first}."] * (entry.many and not entry.match))
        but = [", except ", *codes(entry.not_inherited)] if entry.not_inherited else []
        parts.append(["Inherits from the groups of its name above", *but, "."] * entry.inherits)
    return joined(parts)


def _layout(schema: Schema, layout: Layout) -> Section:
    holders = [
        [_link(outer, item)]
        for outer in schema.layouts.values()
        for item in outer.items
        if item.layout == layout.name
    ]
    more = [[f"and {len(holders) - 8} more"]] if len(holders) > 8 else []
    facts = [
        *labelled("Source", layout.source),
        *labelled("The layout of", joined([*holders[:8], *more], ", ") or "the root group"),
        *([Point(["It holds nothing but what is listed."])] if layout.closed else []),
    ]
    if packing := layout.packing:
        formula = Code(f"raw * ({packing.scale.text}) + ({packing.offset.text})")
        facts += labelled("Decoding", [formula])
        for reason, code in packing.special:
            facts += labelled(f"The code for {reason.replace('_', ' ')}", [Code(code.text)])
    section = Section(layout.name, name=layout.name).add(Paragraph([layout.doc]), Points("", facts))
    for kind in ("group", "dimension", "variable", "attribute"):
        rows = [_item_row(schema, layout, item) for item in layout.items if item.kind == kind]
        columns = ["Type", "Unit", "Required", "Values", "Versions", "Meaning", "Source"]
        section.add(Table([kind.capitalize(), *columns], rows))
    errata = [
        Point([Code(item.name), f": {item.erratum}"], _anchor(layout, item))
        for item in layout.items
        if item.erratum
    ]
    rules = [_rule(schema, layout, rule) for rule in layout.rules]
    return section.add(Points("Rules", rules), Points("Errata", errata))


def _item_row(schema: Schema, layout: Layout, declared: Item) -> Row:
    item = declared.at(_last(schema, declared))
    cells = [
        [Code(item.name)],
        _type(item),
        [item.unit],
        _required(item),
        _values(item),
        [_span(schema, item.versions, item.deprecated)],
        _meaning(item),
        [item.source],
    ]
    return Row(cells, _anchor(layout, declared))


def _rule(schema: Schema, layout: Layout, rule: Rule) -> Point:
    when: Text = ["If ", Code(rule.when.text), ", then "] if rule.when else []
    remarks = ", ".join(filter(None, [rule.severity, _span(schema, rule.versions), rule.source]))
    text: Text = [Code(rule.name), ": ", *when, Code(rule.check.text)]
    return Point([*text, f". Otherwise: {rule.message} ({remarks})."], f"{layout.name}.{rule.at}")


def _enum(schema: Schema, name: str, enum: Enum) -> Section:
    others = {None: "allowed", "error": "an error", "warning": "a warning", "info": "noted"}
    facts = [*labelled("Source", enum.source), *labelled("Any other word", others[enum.unlisted])]
    rows, taken = [], set()
    for word, declared in enum.terms.items():
        term = declared.at(_last(schema, declared))
        anchor = f"words-{_slug(name)}.{re.sub(r'[^A-Za-z0-9_]', '', word)}"
        cells: list[Text] = [
            [Code(word)],
            [term.unit],
            [_span(schema, term.versions, term.deprecated)],
        ]
        rows.append(Row([*cells, _meaning(term)], "" if anchor in taken else anchor))
        taken.add(anchor)
    return Section(f"Words {_slug(name)}", name=name).add(
        Points("", facts), Table(["Word", "Unit", "Versions", "Meaning"], rows)
    )


def _written(node: Node) -> str:
    if isinstance(node.value, list):
        return f"[{', '.join(map(_written, node.value))}]"
    return " ".join(str(node.value).split())


def _tables(schema: Schema, sources: Sources) -> list[Section]:
    formats = [
        Row([[Code(n)], [Code(f.pattern)], [Code(f.example)], [f.doc]], f"text-format.{_slug(n)}")
        for n, f in schema.formats.items()
    ]
    named = [
        Row([[Code(name)], [Code(_written(nodes[-1]))]], f"named-value.{_slug(name)}")
        for name, nodes in sources.tables["define"].items()
    ]
    units = [Row([[name], codes(spellings)]) for name, spellings in schema.units.items()]
    sections = [
        Section("Text formats").add(Table(["Name", "Pattern", "Example", "Meaning"], formats)),
        Section("Named expressions").add(Table(["Name", "Value"], named)),
        Section("Spellings of units").add(Table(["Unit", "Spellings"], units)),
    ]
    return [section for section in sections if section.elements]


_ASPECTS: dict[str, Callable[[Item], Text]] = {
    "name": lambda item: [Code(item.name)],
    "type": _type,
    "unit": lambda item: [item.unit],
    "presence": lambda item: _required(item) or ["optional"],
    "values": _values,
    "meaning": _meaning,
}


def _differences(entry: Item | Term, old: str, new: str) -> Iterator[Text]:
    before, after = entry.at(old), entry.at(new)
    was, now = (e.versions is None or v in e.versions for e, v in ((before, old), (after, new)))
    if was != now:
        yield ["Added" if now else "Removed"]
    if now and new in after.deprecated and old not in before.deprecated:
        yield ["Deprecated"]
    if not (was and now):
        return
    pairs: list[tuple[str, Text, Text]] = [("unit", [before.unit], [after.unit])]
    if isinstance(before, Item) and isinstance(after, Item):
        # Another name brings other spellings with it.
        before = replace(before, aliases=after.aliases) if before.name != after.name else before
        pairs = [(name, aspect(before), aspect(after)) for name, aspect in _ASPECTS.items()]
    elif before.doc != after.doc:
        pairs.append(("meaning", [before.doc], [after.doc]))
    for name, first, second in pairs:
        if plain(first) != plain(second):
            sides = [side if plain(side) else ["none"] for side in (first, second)]
            yield [f"{name.capitalize()}: was ", *sides[0], ", now ", *sides[1]]


def _changes(schema: Schema) -> list[Section]:
    entries: list[tuple[Code, Item | Term]] = [
        (_link(layout, item), item) for layout in schema.layouts.values() for item in layout.items
    ]
    for name, enum in schema.enums.items():
        link = f"words-{_slug(name)}"
        entries += [(Code(f"{name}.{word}", link), term) for word, term in enum.terms.items()]
    section = Section("Changes by version")
    for old, new in pairwise(schema.versions):
        places: dict[tuple[str | Code, ...], list[Text]] = {}
        for place, entry in entries:
            for change in _differences(entry, old, new):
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
