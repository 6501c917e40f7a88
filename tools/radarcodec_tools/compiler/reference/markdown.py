"""A page as Markdown that GitHub and MkDocs read alike."""

from __future__ import annotations

import re

from radarcodec_tools.compiler.reference import picture, site_html
from radarcodec_tools.compiler.reference.page import (
    Code,
    Element,
    Link,
    Listing,
    Outline,
    Page,
    Paragraph,
    Picture,
    Points,
    Row,
    Table,
    Text,
    joined,
)

# An underscore inside a word is no emphasis, and reads better as it is.
_SPECIAL = re.compile(r"[&<>\\`*\[\]|{}#~$]|(?<![^\W_])_|_(?![^\W_])")
_OPENS_A_BLOCK = re.compile(r"^(\d*)([-+=.)!:])(?=[-= ]|$)")
_NAMED = {"&": "&amp;", "<": "&lt;", ">": "&gt;"}


def escaped(text: str) -> str:
    return _SPECIAL.sub(lambda found: _NAMED.get(found[0], f"&#{ord(found[0])};"), _one_line(text))


def _one_line(text: str) -> str:
    return "".join(char if char.isprintable() else " " for char in text)


def inline(text: Text) -> str:
    line = "".join(escaped(p) if isinstance(p, str) else _code(p) for p in text).strip()
    return _OPENS_A_BLOCK.sub(lambda found: f"{found[1]}&#{ord(found[2])};", line)


def _code(code: Code | Link) -> str:
    if isinstance(code, Link):
        return f"[{escaped(code.text)}](#{code.link})"
    text = _one_line(code.text)
    # The two dialects differ on a bar or a backslash between backticks.
    plain = text.strip() and not set(text) & set("`|\\")
    span = f"`{text}`" if plain else f"<code>{escaped(text)}</code>"
    return f"[{span}](#{code.link})" if code.link else span


def render(page: Page, for_site: bool = False) -> str:
    parts = [
        f"<!-- Generated from the {page.name} spec by `radarcodec generate`. Do not edit. -->",
        f"# {escaped(page.title)}",
        inline([page.summary]),
        _element(page.facts, for_site),
    ]
    for section in page.sections:
        parts.append(f"{'###' if section.name else '##'} {escaped(section.title)}")
        parts += [_element(element, for_site) for element in section.elements]
    return "\n\n".join(filter(None, parts)) + "\n"


def _element(element: Element, for_site: bool) -> str:
    if for_site and isinstance(element, Picture | Table | Outline):
        return site_html.element(element)
    match element:
        case Paragraph(text):
            return inline(text)
        case Points(label, points):
            return _label(label) + "\n".join(f"- {inline(point.text)}" for point in points)
        case Listing(label, lines):
            return _label(label) + _fenced([_one_line(line) for line in lines])
        case Picture():
            return _fenced(picture.draw(element))
        case Outline(branches):
            return "\n".join(
                "    " * own.depth + f"- {inline(joined([own.name, own.remark], ' — '))}"
                for own in branches
            )
        case Table(columns, rows):
            head = [f"| {' | '.join(columns)} |", "|---" * len(columns) + "|"]
            return "\n".join([*head, *map(_row, rows)])


def _label(label: str) -> str:
    return f"**{escaped(label)}**\n\n" if label else ""


def _fenced(lines: list[str]) -> str:
    text = "\n".join(lines)
    fence = "`" * max([3, *(len(run) + 1 for run in re.findall("`+", text))])
    return f"{fence}text\n{text}\n{fence}"


def _row(row: Row) -> str:
    anchor = f'<a id="{row.anchor}"></a>' if row.anchor else ""
    return f"| {anchor}{' | '.join(map(inline, row.cells))} |"
