"""A page, a section or one row of it, for a terminal."""

from __future__ import annotations

import shutil
import textwrap
from collections.abc import Iterator

from radarcodec.runtime.errors import RadarCodecError, suggest
from radarcodec_tools.compiler.reference import picture
from radarcodec_tools.compiler.reference.page import (
    Element,
    Listing,
    Outline,
    Page,
    Paragraph,
    Picture,
    Points,
    Row,
    Section,
    Table,
    plain,
)

Lines = Iterator[tuple[str, str]]
"""Each line with its style."""

_WIDEST_COLUMN = 24
_PLACES = {"Offset": -1, "Size": -1, "Value": -1, "Mask": -1, "In file": 1}
"""Numbers read best at the start of a line."""


def lines_of(page: Page, name: str) -> Lines:
    """All of the page, the sections of this name, or the rows of this name."""
    sections = [section for section in page.sections if not name or section.name == name]
    rows = [
        (section, table, row)
        for section, table, row in page.rows()
        if name in (row.anchor, row.anchor.partition(".")[2])
    ]
    if not name:
        yield page.title, "bold underline"
        yield from _element(Paragraph([page.summary]))
        yield from _element(page.facts)
    if not sections and not rows:
        known = [*(s.name for s in page.sections if s.name), *(r.anchor for *_, r in page.rows())]
        raise RadarCodecError(f"{page.name} has nothing named {name!r}; {suggest(name, known)}")
    for index, section in enumerate(sections):
        if index or not name:
            yield "", ""
        yield section.title, "bold" if section.name else "bold underline"
        for element in section.elements:
            yield from _element(element)
    for section, table, row in () if sections else rows:
        yield from _row_alone(section, table, row)


def _row_alone(section: Section, table: Table, row: Row) -> Lines:
    yield row.anchor, "bold"
    for column, cell in zip(table.columns, row.cells, strict=True):
        if plain(cell):
            origin = ", from the start of the block" if column == "Offset" else ""
            yield from _wrapped(plain(cell) + origin, f"  {column:10}")
    for points in (element for element in section.elements if isinstance(element, Points)):
        for point in points.points:
            if point.about == row.anchor:
                yield from _wrapped(
                    f"{points.label}: {plain(point.text)}".removeprefix(": "), "  - "
                )


def _width() -> int:
    return max(shutil.get_terminal_size((100, 24)).columns, 50)


def _wrapped(text: str, first: str = "", style: str = "") -> Lines:
    indent = " " * len(first)
    for line in textwrap.wrap(text, _width(), initial_indent=first, subsequent_indent=indent):
        yield line, style


def _element(element: Element) -> Lines:
    yield "", ""
    if isinstance(element, Points | Listing) and element.label:
        yield element.label, "bold"
    match element:
        case Paragraph(text):
            yield from _wrapped(plain(text))
        case Points(_, points):
            for point in points:
                yield from _wrapped(plain(point.text), "- ")
        case Listing(_, lines):
            for line in lines:
                yield line, ""
        case Picture():
            for line in picture.draw(element):
                yield line, ""
        case Outline(branches):
            names = ["  " * branch.depth + plain(branch.name) for branch in branches]
            width = max(map(len, names)) + 2
            for name, branch in zip(names, branches, strict=True):
                yield (name.ljust(width) + plain(branch.remark)).rstrip(), ""
        case Table():
            yield from _table(element)


def _table(table: Table) -> Lines:
    """If it is too wide, the meaning and the columns that do not fit go below each row."""
    rows = [dict(zip(table.columns, map(plain, row.cells), strict=True)) for row in table.rows]
    columns = sorted(table.columns, key=lambda name: _PLACES.get(name, 0))
    if "Offset" in columns and len({row.get("Source") for row in rows} - {""}) == 1:
        # The block's own source is printed above it.
        columns = [name for name in columns if name != "Source" or not rows[0][name]]
    widths = {name: max(len(name), *(len(row[name]) for row in rows)) for name in columns}
    beside = list(columns)
    if sum(widths.values()) + 2 * len(beside) > _width():
        widths = {name: min(width, _WIDEST_COLUMN) for name, width in widths.items()}
        short = [
            n for n in columns if sum(len(row[n]) > widths[n] for row in rows) <= len(rows) / 2
        ]
        beside = [name for name in columns[:-1] if name in (table.columns[0], *short)]
        beside = [name for name in beside if name != "Meaning"]
        while len(beside) > 1 and sum(widths[name] + 2 for name in beside) > _width():
            beside.pop()
    yield "  ".join(name.ljust(widths[name]) for name in beside).rstrip(), "bold"
    for row in rows:
        # One long cell would push the others out of their columns.
        fits = [n for n in beside if len(row[n]) <= widths[n] or n == table.columns[0]]
        yield "  ".join((row[n] * (n in fits)).ljust(widths[n]) for n in beside).rstrip(), ""
        below = [name for name in table.columns if name in columns and name not in fits]
        rest = [row[n] if n == "Meaning" else f"[{n}: {row[n]}]" for n in below if row[n]]
        yield from _wrapped(" ".join(rest), " " * 8, "dim")
