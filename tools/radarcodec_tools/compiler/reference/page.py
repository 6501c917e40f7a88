"""A page of the reference before it is rendered. Its strings are plain text, never markup."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import TypeAlias


@dataclass(frozen=True)
class Code:
    """Literal text. `link` is the anchor of a section or row on the same page."""

    text: str
    link: str = ""


Text: TypeAlias = Sequence[str | Code]


@dataclass(frozen=True)
class Paragraph:
    text: Text


@dataclass(frozen=True)
class Row:
    cells: Sequence[Text]
    anchor: str = ""


@dataclass(frozen=True)
class Table:
    columns: Sequence[str]
    rows: Sequence[Row]

    def trimmed(self) -> Table:
        """Without the columns that are empty in every row."""
        kept = [i for i in range(len(self.columns)) if any(plain(r.cells[i]) for r in self.rows)]
        rows = [Row([row.cells[i] for i in kept], row.anchor) for row in self.rows]
        return Table([self.columns[i] for i in kept], rows)


@dataclass(frozen=True)
class Point:
    text: Text
    about: str = ""
    """The anchor of the row that it concerns."""


@dataclass(frozen=True)
class Points:
    label: str
    points: Sequence[Point]


@dataclass(frozen=True)
class Listing:
    label: str
    lines: Sequence[str]


@dataclass(frozen=True)
class Cell:
    """A field in a picture. Its size is None if that varies."""

    name: str
    size: int | None
    anchor: str
    is_filler: bool = False


@dataclass(frozen=True)
class Picture:
    cells: Sequence[Cell]


Element: TypeAlias = Paragraph | Table | Points | Listing | Picture


@dataclass
class Section:
    """`name` is what `spec show` finds it by; a section without one heads those that have one."""

    title: str
    elements: list[Element] = field(default_factory=list)
    name: str = ""

    @property
    def anchor(self) -> str:
        """As GitHub and MkDocs both derive it, since titles are only words and spaces."""
        return self.title.lower().replace(" ", "-")

    def add(self, *elements: Element) -> Section:
        """Add those that have any content."""
        for element in elements:
            match element:
                case Paragraph(text) if not plain(text):
                    continue
                case Table(rows=[]) | Points(points=[]) | Listing(lines=[]) | Picture([]):
                    continue
            self.elements.append(element.trimmed() if isinstance(element, Table) else element)
        return self


@dataclass
class Page:
    name: str
    title: str
    summary: str
    facts: Points
    sections: list[Section]


def plain(text: Text) -> str:
    return "".join(part if isinstance(part, str) else part.text for part in text)


def joined(texts: Iterable[Text], separator: str = " ") -> Text:
    parts: list[str | Code] = []
    for text in filter(plain, texts):
        parts += [separator, *text] if parts else text
    return parts


def codes(values: Iterable[object], separator: str = ", ") -> Text:
    return joined(([Code(str(value))] for value in values), separator)


def legend(*sentences: str) -> Section:
    """From the reference's own words, in which backticks mark code."""
    texts = ([Code(p) if i % 2 else p for i, p in enumerate(s.split("`"))] for s in sentences)
    return Section("How to read this page").add(Points("", [Point(text) for text in texts]))


def optional(condition: object, *parts: str | Code) -> Text:
    return parts if condition else []


def labelled(label: str, text: Text | str) -> list[Point]:
    """One point, or none if there is nothing to say."""
    parts = [text] if isinstance(text, str) else text
    return [Point([f"{label}: ", *parts])] if plain(parts) else []


def outline(rows: Sequence[tuple[int, str, str]]) -> list[str]:
    """Indented names, with their remarks in a column."""
    names = ["  " * depth + name for depth, name, _ in rows]
    width = max(map(len, names)) + 2
    return [(name.ljust(width) + row[2]).rstrip() for name, row in zip(names, rows, strict=True)]
