"""A page of the reference before it is rendered. Its strings are plain text, never markup."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import TypeAlias


@dataclass(frozen=True)
class Code:
    """Literal text. `link` is the anchor of a section or row, or on the site PAGE.html#ANCHOR."""

    text: str
    link: str = ""


@dataclass(frozen=True)
class Link:
    """Words that lead to an anchor on the same page."""

    text: str
    link: str


Text: TypeAlias = Sequence[str | Code | Link]


@dataclass(frozen=True)
class Paragraph:
    text: Text


@dataclass(frozen=True)
class Subject:
    """What a row is about, for the search and for the page that compares the formats."""

    names: Sequence[str] = ()
    """As the spec, the standard and files have it; the usual one first."""
    means: str = ""
    """The setting or quantity that a volume gets from it."""
    unit: str = ""
    in_file: Sequence[int] = ()
    """Where it starts, in the kinds of file in which that is fixed."""
    is_repeated: bool = False
    """Whether that is only where the first of many starts."""
    in_block: int | None = None
    size: int = 1


@dataclass(frozen=True)
class Row:
    cells: Sequence[Text]
    anchor: str = ""
    subject: Subject = Subject()


@dataclass(frozen=True)
class Table:
    columns: Sequence[str]
    rows: Sequence[Row]

    def trimmed(self) -> Table:
        """Without the columns that are empty in every row."""
        kept = [i for i in range(len(self.columns)) if any(plain(r.cells[i]) for r in self.rows)]
        rows = [replace(row, cells=[row.cells[i] for i in kept]) for row in self.rows]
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


@dataclass(frozen=True)
class Branch:
    depth: int
    name: Text
    remark: Text = ()


@dataclass(frozen=True)
class Outline:
    branches: Sequence[Branch]


Element: TypeAlias = Paragraph | Table | Points | Listing | Picture | Outline


@dataclass
class Section:
    """`name` is what `spec show` finds it by; a section without one heads those that have one."""

    title: str
    elements: list[Element] = field(default_factory=list)
    name: str = ""
    held_as: Sequence[tuple[str, str]] = ()
    """Each section that holds it, with the name that it has there."""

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
    extends: str = ""

    def rows(self) -> Iterator[tuple[Section, Table, Row]]:
        """Those that have an anchor."""
        for section in self.sections:
            for table in (element for element in section.elements if isinstance(element, Table)):
                yield from ((section, table, row) for row in table.rows if row.anchor)


def plain(text: Text) -> str:
    return "".join(part if isinstance(part, str) else part.text for part in text)


def joined(texts: Iterable[Text], separator: str = " ") -> Text:
    parts: list[str | Code | Link] = []
    for text in filter(plain, texts):
        parts += [separator, *text] if parts else text
    return parts


def codes(values: Iterable[object], separator: str = ", ") -> Text:
    return joined(([Code(str(value))] for value in values), separator)


def legend(*sentences: str) -> Section:
    return Section("How to read this page").add(Points("", [Point(marked(s)) for s in sentences]))


def optional(condition: object, *parts: str | Code | Link) -> Text:
    return parts if condition else []


def labelled(label: str, text: Text | str) -> list[Point]:
    """One point, or none if there is nothing to say."""
    parts = [text] if isinstance(text, str) else text
    return [Point([f"{label}: ", *parts])] if plain(parts) else []


def listed(texts: Sequence[Text], last: str) -> Text:
    """As in "a, b or c"."""
    return joined([joined(texts[:-1], ", "), *texts[-1:]], f" {last} ")


def marked(sentence: str) -> Text:
    """From words in which backticks mark code."""
    return [Code(part) if i % 2 else part for i, part in enumerate(sentence.split("`")) if part]


def rule_in_words(name: str, demand: Text, *remarks: str) -> Text:
    return [Code(name), f" ({', '.join(filter(None, remarks))}): ", *capitalised(demand), "."]


def capitalised(text: Text) -> Text:
    match [part for part in text if part != ""]:
        case [str(first), *rest]:
            return [first[:1].upper() + first[1:], *rest]
        case [Link(first, link), *rest]:
            return [Link(first[:1].upper() + first[1:], link), *rest]
    return text
