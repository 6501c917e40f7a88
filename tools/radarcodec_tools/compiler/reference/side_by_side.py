"""What each format calls a quantity or a setting, gathered from the specs and the adapters."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from radarcodec.runtime import units
from radarcodec.runtime.quantities import Quantity
from radarcodec_generated.cfradial1.schema import SCHEMA as CFRADIAL
from radarcodec_generated.quantities import QUANTITIES
from radarcodec_tools.compiler.reference.adapter_names import adapter_names
from radarcodec_tools.compiler.reference.page import (
    Code,
    Page,
    Paragraph,
    Points,
    Row,
    Section,
    Subject,
    Table,
    Text,
    joined,
    marked,
)

NAME = "side-by-side"
"""No spec can have this name."""

_ITEMS = [item for item in CFRADIAL.layouts[CFRADIAL.root].items if item.kind != "dimension"]
_SETTINGS = {item.name: item for item in _ITEMS}
_SPELLINGS = {alias: item.name for item in _ITEMS for alias in item.aliases}
_CFRADIAL_SPECS = ("cfradial1", "cfradial2", "ncas")
_ABOUT_QUANTITIES = (
    "The first column has the name and the unit that radarcodec uses. A format's own unit is given "
    "where it differs. CfRadial 1 lets a file name its fields freely, so its column has their "
    "`standard_name` and some usual names. DORADE does too, and has no column here."
)
_ABOUT_SETTINGS = (
    "The first column has the key in a volume's `metadata`. The others have the field from which "
    "it is worked out, with that field's unit: a wavelength stands under `frequency`, and a PRF "
    "under `prt`. `raw` is the stored number. An empty cell means only that neither the spec "
    "nor the tables of its reader name such a field."
)


class Name(NamedTuple):
    text: str
    unit: str = ""
    anchor: str = ""


class Comparison:
    def __init__(self, pages: Sequence[Page]) -> None:
        self._pages = pages
        self._names: dict[str, dict[str, list[Name]]] = defaultdict(lambda: defaultdict(list))
        """By quantity or setting, and then by page."""
        for page in pages:
            for means, name in _names_in(page):
                self._names[_SPELLINGS.get(means, means)][page.name].append(name)

    def _settings(self) -> list[str]:
        """Those that CfRadial alone has are on its own page."""
        is_alone = {page.name for page in self._pages} <= set(_CFRADIAL_SPECS)
        known = [key for key in _SETTINGS if self._names[key]]
        return [key for key in known if is_alone or self._names[key].keys() - set(_CFRADIAL_SPECS)]

    def page(self) -> Page:
        quantities: dict[str, Text] = {
            key: [Code(key), " ", row.long_name, f" ({row.units})" * (row.units not in (None, "1"))]
            for key, row in QUANTITIES.items()
            if self._names[key]
        }
        settings = {key: [Code(key)] for key in self._settings()}
        sections = [
            Section("Quantities").add(
                Paragraph(marked(_ABOUT_QUANTITIES)), self._table("Quantity", quantities)
            ),
            Section("Settings").add(
                Paragraph(marked(_ABOUT_SETTINGS)), self._table("Setting", settings)
            ),
        ]
        summary = "What each format calls a quantity or a setting, and in which unit it has it."
        return Page(NAME, "The formats side by side", summary, Points("", []), sections)

    def _table(self, heading: str, rows: Mapping[str, Text]) -> Table:
        def column(page: str) -> set[tuple[str, str]]:
            return {(key, name.text) for key in rows for name in self._names[key].get(page, ())}

        # An extension that has no names of its own needs no column.
        pages = [page.name for page in self._pages if column(page.name) - column(page.extends)]
        pages.sort(key=lambda page: -sum(page in names for names in self._names.values()))
        lines = [
            Row(
                [head, *(_cell(page, self._names[key].get(page, ()), key) for page in pages)],
                f"{heading.lower()}.{key}",
                Subject(self._spellings(key)),
            )
            for key, head in rows.items()
        ]
        return Table([heading, *pages], lines)

    def _spellings(self, key: str) -> list[str]:
        names = (name.text for own in self._names[key].values() for name in own)
        row = QUANTITIES.get(key)
        return [*dict.fromkeys([key, *([row.long_name] if row else []), *names])]

    def other_names(self) -> dict[tuple[str, str], list[str]]:
        """By the page and anchor of a row: what any format calls the same thing."""
        found: dict[tuple[str, str], list[str]] = defaultdict(list)
        for key in [*QUANTITIES, *self._settings()]:
            for page, names in self._names[key].items():
                for name in filter(lambda name: name.anchor, names):
                    found[page, name.anchor] += self._spellings(key)
        return found


def _cell(page: str, names: Sequence[Name], key: str) -> Text:
    usual = QUANTITIES[key].units if key in QUANTITIES else None
    by_unit: dict[str, dict[str, Code]] = defaultdict(dict)
    for name in names:
        is_usual = usual is not None and units.factor(name.unit, usual) == 1
        code = Code(name.text, f"{page}.html#{name.anchor}" if name.anchor else "")
        by_unit["" if is_usual else name.unit].setdefault(name.text, code)
    return joined(
        joined([*([code] for code in codes.values()), [unit]]) for unit, codes in by_unit.items()
    )


def _names_in(page: Page) -> Iterator[tuple[str, Name]]:
    """Each with the quantity or setting that it is."""
    words: dict[str, Name] = {}
    fields: dict[str, Name] = {}
    for _, table, row in page.rows():
        if row.subject.names:
            name = Name(row.subject.names[0], row.subject.unit, row.anchor)
            is_word = table.columns[0] in ("Word", "Name")
            for spelling in row.subject.names if is_word else row.subject.names[:1]:
                (words if is_word else fields).setdefault(spelling, name)
            if row.subject.means in (QUANTITIES if is_word else {*_SETTINGS, *_SPELLINGS}):
                yield row.subject.means, name
    family = page.extends or page.name
    for key, quantity in QUANTITIES.items():
        yield from ((key, name) for name in _quantity_names(family, key, quantity, words))
    for named in filter(lambda named: named.format == family, adapter_names()):
        known = fields.get(named.name, Name(named.name))
        yield named.means, known._replace(unit=named.unit or known.unit)


def _quantity_names(family: str, key: str, row: Quantity, words: Mapping[str, Name]) -> list[Name]:
    """By the table of quantities. `words` are those of the format's own enums."""
    if family in _CFRADIAL_SPECS:
        names = row.names.get("cfradial", ())
        # FM 301 has names such as TH that mean something else than in ODIM.
        listed = [words[name] for name in (key, *names) if name in words]
        moments = [own for own in listed if units.convertible(own.unit or "1", row.units or "1")]
        if family == "cfradial2" and moments:
            return moments[:1]
        usual = [Name(name) for name in names if "_" not in name and family != "cfradial2"]
        standard = [words.get(name, Name(name)) for name in filter(None, [row.standard_name])]
        return [*standard, *usual]
    own = [row.odim] if family == "odim" and row.odim else []
    return [
        words.get(name, Name(name))._replace(text=name)
        for name in (*own, *row.names.get(family, ()))
    ]
