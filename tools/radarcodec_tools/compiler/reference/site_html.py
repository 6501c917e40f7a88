"""The parts of the site that Markdown cannot lay out for both a wide and a narrow screen."""

from __future__ import annotations

import html
import re

from radarcodec_tools.compiler.reference import picture
from radarcodec_tools.compiler.reference.page import (
    Code,
    Link,
    Outline,
    Picture,
    Row,
    Table,
    Text,
    plain,
)

# A table is only as narrow as its longest words, so names and patterns get places to break.
_BREAK = re.compile(r"(?<=[^\W_]{2}[_./:,])(?=[^\W\d]{2})|(?<=\S{3}[|()\]])(?=\S{2})")
_LONG_RUN = re.compile(r"\S{1,16}(?=\S{2})|\S+|\s+")
_SHORTEST_BROKEN, _MANY_COLUMNS = 9, 6
_BRIEF_NAME, _BRIEF_CELL, _LONG_CELL = 18, 10, 40


def escaped(text: str) -> str:
    words = re.split(r"( +)", "".join(char if char.isprintable() else " " for char in text))
    return "".join("<wbr>".join(map(html.escape, _pieces(word))) for word in words)


def _pieces(word: str) -> list[str]:
    if len(word) < _SHORTEST_BROKEN:
        return [word]
    parts = _BREAK.split(word)
    return [
        run for part in parts for run in (_LONG_RUN.findall(part) if len(part) > 17 else [part])
    ]


def inline(text: Text) -> str:
    return "".join(map(_part, text))


def _part(part: str | Code | Link) -> str:
    if isinstance(part, str):
        return escaped(part)
    shown = f"<code>{escaped(part.text)}</code>" if isinstance(part, Code) else escaped(part.text)
    target = part.link if "#" in part.link else f"#{part.link}"
    return f'<a href="{html.escape(target)}">{shown}</a>' if part.link else shown


def element(shown: Picture | Table | Outline) -> str:
    match shown:
        case Picture():
            return _grid(shown)
        case Outline():
            return _outline(shown)
    return _table(shown)


def _table(table: Table) -> str:
    """On a narrow screen each row becomes a card, in which a cell shows the name of its column."""
    names = [html.escape(name) for name in table.columns]
    head = "".join(
        f'<th scope="col"{_width_class(table, index)}>{name}</th>'
        for index, name in enumerate(names)
    )

    def cell(name: str, text: Text) -> str:
        # A row's own name has room to stay whole.
        most = _BRIEF_NAME if name == names[0] else _BRIEF_CELL
        brief = ' class="brief"' * (0 < len(plain(text)) <= most)
        return f'<td data-column="{name}"{brief}>{inline(text)}</td>'

    def line(row: Row) -> str:
        anchor = f' id="{html.escape(row.anchor)}"' if row.anchor else ""
        return f"<tr{anchor}>{''.join(map(cell, names, row.cells))}</tr>"

    rows = "\n".join(map(line, table.rows))
    return f"<table>\n<thead><tr>{head}</tr></thead>\n<tbody>\n{rows}\n</tbody>\n</table>"


def _width_class(table: Table, column: int) -> str:
    """A few columns share the width well by themselves."""
    if len(table.columns) < _MANY_COLUMNS:
        return ""
    if table.columns[column] == "Meaning":
        return ' class="meaning"'
    lengths = [len(text) for row in table.rows if (text := plain(row.cells[column]))]
    return ' class="long"' * (sum(lengths) > _LONG_CELL * len(lengths))


def _outline(outline: Outline) -> str:
    lines = [
        f'<li style="--depth: {own.depth}">{inline(own.name)} '
        f"<small>{inline(own.remark)}</small></li>"
        for own in outline.branches
    ]
    return "\n".join(['<ul class="outline">', *lines, "</ul>"])


def _grid(shown: Picture) -> str:
    ruler = "".join(f"<i>{byte}</i>" for byte in range(picture.ROW))
    lines = [f"<div><b></b>{ruler}</div>"]
    for strip in picture.strips(shown):
        cells = [
            f'<a href="#{cell.anchor}" style="--bytes: {cell.size}"'
            + ' class="filler"' * cell.is_filler
            + f">{html.escape(cell.name).replace('_', '_<wbr>')}</a>"
            for cell in strip.cells
        ]
        lines.append(f"<div><b>{strip.label}</b>{''.join(cells)}</div>")
    return "\n".join(['<div class="picture">', *lines, "</div>"])
