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


def lines_of(page: Page, name: str) -> Lines:
    """All of the page, the sections of this name, or the rows of this name."""
    sections = [section for section in page.sections if not name or section.name == name]
    rows = [
        (section, table, row)
        for section, table, row in _rows(page)
        if name in (row.anchor, row.anchor.partition(".")[2])
    ]
    if not name:
        yield page.title, "bold underline"
        yield from _element(Paragraph([page.summary]))
        yield from _element(page.facts)
    if not sections and not rows:
        known = [*(s.name for s in page.sections if s.name), *(r.anchor for *_, r in _rows(page))]
        raise RadarCodecError(f"{page.name} has nothing named {name!r}; {suggest(name, known)}")
    for index, section in enumerate(sections):
        if index or not name:
            yield "", ""
        yield section.title, "bold" if section.name else "bold underline"
        for element in section.elements:
            yield from _element(element)
    for section, table, row in () if sections else rows:
        yield from _row_alone(section, table, row)


def _rows(page: Page) -> Iterator[tuple[Section, Table, Row]]:
    for section in page.sections:
        for table in (element for element in section.elements if isinstance(element, Table)):
            yield from ((section, table, row) for row in table.rows if row.anchor)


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
        case Table():
            yield from _table(element)


def _table(table: Table) -> Lines:
    """The columns that do not fit go below each row."""
    rows = [[plain(cell) for cell in row.cells] for row in table.rows]
    if table.columns[0] == "Offset" and table.columns[-1] == "Source":
        # The block's own source is printed above it.
        for row in rows if len({row[-1] for row in rows} - {""}) == 1 and rows[0][-1] else ():
            row[-1] = ""
    widths = [max(map(len, column)) for column in zip(table.columns, *rows, strict=True)]
    beside = len(widths)
    if sum(widths) + 2 * beside > _width():
        widths = [min(width, _WIDEST_COLUMN) for width in widths]
        beside = table.columns.index("Meaning") if "Meaning" in table.columns else beside - 1
        long = [sum(len(row[i]) > widths[i] for row in rows) for i in range(beside)]
        beside = next((i for i in range(2, beside) if long[i] > len(rows) / 2), beside)
        while beside > 1 and sum(widths[:beside]) + 2 * beside > _width():
            beside -= 1
    yield "  ".join(map(str.ljust, table.columns[:beside], widths)).rstrip(), "bold"
    for row in rows:
        yield "  ".join(map(str.ljust, row[:beside], widths)).rstrip(), ""
        below = zip(table.columns[beside:], row[beside:], strict=True)
        rest = [cell if name == "Meaning" else f"[{name}: {cell}]" for name, cell in below if cell]
        yield from _wrapped(" ".join(rest), " " * 8, "dim")
