"""A tree spec, compiled. Generated code holds one as plain data. See docs/specs/tree-specs.md."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from datetime import datetime
from functools import cached_property, lru_cache
from typing import Any, Literal

from radarcodec.runtime.errors import RadarCodecError, suggest
from radarcodec.runtime.findings import Severity

Kind = Literal["attribute", "dimension", "variable", "group"]
Container = Literal["hdf5", "netcdf"]
Versions = tuple[str, ...]

TEXT_TYPES = ("text", "bool", "sequence", "words", "char", "string")
NUMBER = "{n}"
ANY_LENGTH = -1
_CF_PACKING = (
    "scale_factor",
    "add_offset",
    "_FillValue",
    "missing_value",
    "_Undetect",
    "_Unsigned",
)


@dataclass(frozen=True, eq=False)
class Formula:
    """An expression of the spec, and the function of a `Scope` that it was compiled to."""

    text: str
    run: Callable[[Any], Any]


ALWAYS = Formula("true", lambda scope: True)


@dataclass(frozen=True, eq=False)
class Format:
    """The form of a text. `calendar` is a strptime format that it must satisfy too."""

    pattern: str
    example: str
    doc: str
    calendar: str = ""
    template: str = ""

    def match(self, text: str) -> re.Match[str] | None:
        found = re.fullmatch(self.pattern, text, re.ASCII | re.DOTALL)
        if found and self.calendar:
            try:
                datetime.strptime("".join(found.groups("")) or text, self.calendar)
            except ValueError:
                return None
        return found


@dataclass(frozen=True, eq=False)
class Term:
    """One word of a vocabulary."""

    doc: str
    unit: str = ""
    versions: Versions | None = None
    deprecated: Versions = ()
    replaced_by: str = ""
    aliases: tuple[str, ...] = ()
    before: tuple[tuple[Versions, Term], ...] = ()

    def at(self, version: str) -> Term:
        return next((term for versions, term in self.before if version in versions), self)


@dataclass(frozen=True, eq=False)
class Enum:
    terms: Mapping[str, Term]
    source: str = ""
    unlisted: Severity | None = "error"
    """How bad another word is; None if it is allowed."""


@dataclass(frozen=True, eq=False)
class Item:
    """One row of a standard's table."""

    kind: Kind
    name: str
    accessor: str
    doc: str = ""
    source: str = ""
    erratum: str = ""
    aliases: tuple[str, ...] = ()
    layout: str = ""
    match: Formula | None = None
    first: int = 1
    inherits: bool = False
    not_inherited: tuple[str, ...] = ()
    home: tuple[str, ...] = ()
    required: Formula | None = None
    when: Formula | None = None
    only_when: Formula | None = None
    versions: Versions | None = None
    deprecated: Versions = ()
    replaced_by: str = ""
    types: tuple[str, ...] = ()
    shapes: tuple[Formula, ...] = ()
    dims: tuple[tuple[str, ...], ...] = ()
    columns: tuple[tuple[str, int], ...] = ()
    unit: str = ""
    label: str = ""
    tags: tuple[tuple[str, str], ...] = ()
    enum: str = ""
    format: str = ""
    one_of: tuple[str | int | float, ...] = ()
    low: Formula | None = None
    high: Formula | None = None
    equals: Formula | None = None
    severity: Severity = "error"
    assumed: str | int | float | bool | None = None
    default: Formula | None = None
    example: Formula | None = None
    metadata: str = ""
    metadata_value: Formula | None = None
    before: tuple[tuple[Versions, Item], ...] = ()
    other_names: tuple[str, ...] = ()
    """Those of its aliases that are its names in other versions, and wrong in this one."""
    affects_reading: bool | None = None
    possible: tuple[float, float] | None = None
    """The least and the most that physics allows, in its unit."""

    def at(self, version: str) -> Item:
        for versions, item in self.before:
            if version in versions:
                return item
        return self

    def exists_in(self, version: str) -> bool:
        return self.versions is None or version in self.versions

    @cached_property
    def many(self) -> bool:
        return NUMBER in self.name

    def numbered(self, index: int) -> str:
        return self.name.replace(NUMBER, str(self.first + index))

    def number_in(self, name: str) -> int | None:
        return self._number_in(name)

    @cached_property
    def _number_in(self) -> Callable[[str], int | None]:
        """It remembers, since the same few names come in every sweep."""
        head, _, tail = map(re.escape, self.name.partition(NUMBER))
        match = re.compile(f"{head}([0-9]{{1,9}}){tail}").fullmatch
        return lru_cache(256)(lambda name: int(found[1]) if (found := match(name)) else None)

    @cached_property
    def form(self) -> str:
        """What an attribute is in Python: str, bool, list, int, float, array or any."""
        forms = {_FORMS.get(name) or _FORMS[name[0]] for name in self.types}
        if forms == {"list"}:
            return "list"
        if len(forms) != 1 or any(shape.text == "[]" for shape in self.shapes):
            return "any"
        return "array" if self.shapes else forms.pop()


_FORMS = {
    "text": "str",
    "bool": "bool",
    "sequence": "list",
    "words": "list",
    "same": "any",
    "reference": "any",
    "i": "int",
    "u": "int",
    "f": "float",
}


@dataclass(frozen=True, eq=False)
class Rule:
    """A relation between items. `broken_by` holds assignments that break it; None deletes."""

    name: str
    check: Formula
    message: str
    broken_by: tuple[tuple[str, Formula | None], ...]
    when: Formula | None = None
    at: str = ""
    severity: Severity = "error"
    source: str = ""
    versions: Versions | None = None
    affects_reading: bool | None = None
    """None leaves it to the item that is blamed."""
    shows: tuple[tuple[str, Formula], ...] = ()
    """The values that the message names in braces."""


@dataclass(frozen=True, eq=False)
class PackingRule:
    scale: Formula
    offset: Formula
    special: tuple[tuple[str, Formula], ...] = ()


@dataclass(frozen=True, eq=False)
class Layout:
    """What one kind of group or variable holds. A closed one holds nothing else."""

    name: str
    items: tuple[Item, ...] = ()
    rules: tuple[Rule, ...] = ()
    doc: str = ""
    source: str = ""
    of_variable: bool = False
    closed: bool = False
    packing: PackingRule | None = None

    @cached_property
    def by_accessor(self) -> dict[str, Item]:
        return {item.accessor: item for item in self.items if item.kind != "dimension"}

    @cached_property
    def attributes(self) -> dict[str, Item]:
        """By each name under which a file may hold them."""
        return self._by_name(("attribute",))

    @cached_property
    def members(self) -> dict[str, Item]:
        return self._by_name(("variable", "group"))

    @cached_property
    def families(self) -> tuple[Item, ...]:
        """The items that stand for any number of members."""
        return tuple(item for item in self.items if item.many)

    def _by_name(self, kinds: tuple[Kind, ...]) -> dict[str, Item]:
        items = [item for item in self.items if item.kind in kinds and not item.many]
        aliased = {alias: item for item in items for alias in item.aliases}
        return aliased | {item.name: item for item in items}


@dataclass(frozen=True, eq=False)
class AttributeStorage:
    """How every attribute of a file is stored, declared or not."""

    integer: str
    real: str
    padding: str
    most_dimensions: int
    source: str
    variable_length: bool = False
    before: tuple[tuple[Versions, AttributeStorage], ...] = ()

    def at(self, version: str) -> AttributeStorage:
        return next((then for versions, then in self.before if version in versions), self)


@dataclass(frozen=True, eq=False)
class Schema:
    name: str
    title: str
    container: Container
    versions: Versions
    default_version: str
    root: str
    layouts: Mapping[str, Layout]
    recognised_by: Formula
    version_of: Formula
    doc: str = ""
    booleans: tuple[str, str] = ("true", "false")
    enums: Mapping[str, Enum] = field(default_factory=dict)
    formats: Mapping[str, Format] = field(default_factory=dict)
    units: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """The spellings of each unit; the first is written."""
    attribute_storage: AttributeStorage | None = None
    classes: dict[str, type[Any]] = field(default_factory=dict)
    """The generated view of each layout, which puts itself here."""

    def checked_version(self, version: str) -> str:
        if version not in self.versions:
            known = ", ".join(self.versions)
            raise RadarCodecError(f"{self.title} has no version {version!r}; choose from {known}")
        return version

    def term(self, enum: str, word: object, version: str) -> Term | None:
        found = self.enums[enum].terms.get(word) if isinstance(word, str) else None
        return found and found.at(version)

    def affects_reading(self, item: Item) -> bool:
        """Whether a fault in the item can change the values, positions or times that are read."""
        if item.affects_reading is not None:
            return item.affects_reading
        is_packed = bool(item.layout and self.layouts[item.layout].packing)
        return is_packed or item.kind == "dimension" or item.accessor in self._decoding_accessors

    def rule_affects_reading(self, layout: Layout, rule: Rule) -> bool:
        if rule.affects_reading is not None or not rule.at:
            return bool(rule.affects_reading)
        *groups, last = rule.at.split(".")
        for accessor in groups:
            layout = self.layouts[layout.by_accessor[accessor].layout]
        return self.affects_reading(layout.by_accessor[last])

    @cached_property
    def _decoding_accessors(self) -> set[str]:
        """Of the items that packings and shapes name."""
        layouts = self.layouts.values()
        items = [item for layout in layouts for item in layout.items]
        formulas = [shape for item in items if item.kind == "variable" for shape in item.shapes]
        for rule in filter(None, (layout.packing for layout in layouts)):
            formulas += [rule.scale, rule.offset, *(code for _, code in rule.special)]
        named = {word for formula in formulas for word in re.findall(r"\w+", formula.text)}
        if self.container == "netcdf":
            named |= {item.accessor for item in items if item.name in _CF_PACKING}
        return named

    def unknown_item(self, layout: Layout, name: str) -> str:
        return f"{layout.name} has no item {name!r}; {suggest(name, layout.by_accessor)}"
