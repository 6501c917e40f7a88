"""What the site's search looks through: an entry for each section and each row."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from radarcodec_tools.compiler.reference.page import (
    Page,
    Paragraph,
    Points,
    Row,
    Section,
    Table,
    plain,
)

Entry = tuple[str, str, str, str, dict[str, Any]]
"""The page, the anchor, the name and the text. theme/search.js explains the keys of the last."""

_SEARCHED_COLUMNS = ("Meaning", "Unit", "Quantity")


def search_entries(
    pages: Sequence[Page], other_names: Mapping[tuple[str, str], Sequence[str]]
) -> list[Entry]:
    entries: list[Entry] = []
    for page in pages:
        entries += _sections(page)
        for section, table, row in page.rows():
            entries.append(
                _row(page, section, table, row, other_names.get((page.name, row.anchor), ()))
            )
    return entries


def _listed(texts: Iterable[str]) -> str:
    return " | ".join(filter(None, texts))


def _notes(section: Section, about: str) -> Iterator[str]:
    for points in (element for element in section.elements if isinstance(element, Points)):
        yield from (plain(point.text) for point in points.points if point.about == about)


def _given(**keys: Any) -> dict[str, Any]:
    return {key: value for key, value in keys.items() if value not in (None, [])}


def _sections(page: Page) -> Iterator[Entry]:
    for section in page.sections:
        prose = [plain(own.text) for own in section.elements if isinstance(own, Paragraph)]
        text = _listed([*prose, *_notes(section, "")])
        keys = _given(heldAs=list(section.held_as), names=[section.name or section.title])
        yield page.name, section.anchor, section.name or section.title, text, keys


def _row(page: Page, section: Section, table: Table, row: Row, others: Sequence[str]) -> Entry:
    cells, subject = dict(zip(table.columns, map(plain, row.cells), strict=True)), row.subject
    own = subject.names[0] if subject.names else row.anchor.partition(".")[2]
    text = _listed(
        [*(cells.get(name, "") for name in _SEARCHED_COLUMNS), *_notes(section, row.anchor)]
    )
    keys = _given(
        section=section.name or None,
        names=list(subject.names) or [own],
        others=[
            name
            for name in dict.fromkeys([*others, subject.means])
            if name and name not in subject.names
        ],
        inFile=list(subject.in_file),
        isRepeated=subject.is_repeated or None,
        inBlock=subject.in_block,
        size=None if subject.in_block is None else subject.size,
    )
    return page.name, row.anchor, f"{section.name}.{own}".lstrip("."), text, keys
